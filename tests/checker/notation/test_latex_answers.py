"""Students may type their answers in LaTeX."""

import pytest

from checker import check
from checker.sheet.reader import load_sheet

SHEET = """
tasks:
  t:
    given: {F: force, a: length, alpha: angle}
    ask:
      root: sqrt(2)*F/3
      part: F*(sin(alpha) + cos(alpha)^2)
      load: {value: 2.5 kN, unit: kN}
      stress: {value: 165.9 MPa, unit: MPa}
      angle: {value: 30 deg, unit: deg}
      M:
        value: [F*x^3/a^2, F*x^3/a^2 - F*(x - a)^3/a^2]
        over: [0, a, 2*a]
"""


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    path = tmp_path_factory.mktemp("latex") / "sheet.yaml"
    path.write_text(SHEET)
    return load_sheet(path)


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        ("root", r"\frac{\sqrt{2}}{3} \cdot F"),
        ("root", r"$\tfrac13\sqrt2\,F$"),
        ("root", r"{\sqrt[4]{4} F \over 3}"),
        ("part", r"F \left[ \sin\alpha + \cos^2\alpha \right]"),
        ("load", r"2{,}5 \text{ kN}"),
        ("load", r"2\,500\,\mathrm{N}"),
        ("load", r"\SI{2,5}{\kilo\newton}"),
        ("stress", r"165{,}9\,\mathrm{\frac{N}{mm^{2}}}"),
        ("stress", r"\qty{16.59}{\kilo\newton\per\centi\metre\squared}"),
        ("stress", r"1.659 \times 10^{2}\ \text{N/mm}^2"),
        ("angle", r"30^\circ"),
        ("angle", r"30^{\circ}"),
        ("angle", r"\frac{\pi}{6}\,\mathrm{rad}"),
        ("M", r"\frac{F}{a^2} \left( x^3 - \langle x-a\rangle^3 \right)"),
        ("M", r"\begin{cases} Fx^3/a^2 & 0 \le x < a \\ F (3x^2/a - 3x + a) & \text{sonst} \end{cases}"),
    ],
)
def test_a_right_answer_in_latex_is_correct_and_twice_it_is_not(sheet, tmp_path, name, answer):
    verdicts = []
    for text in (answer, rf"2 \cdot ({answer.strip('$')})"):
        (tmp_path / "answers.yaml").write_text(f"t:\n  {name}: {text}\n")
        verdicts.append(check(sheet, tmp_path / "answers.yaml")[name].verdict)
    assert verdicts == ["correct", "wrong"]
