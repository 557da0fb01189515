"""Problems beyond the bundled course, against results from tables and from calculation by hand."""

from functools import cache
from pathlib import Path

import pytest
import yaml

from checker import check, load_sheet
from checker.report.references import references_json
from checker.sheet.display import reference_text

TEXTBOOK = Path(__file__).parent / "textbook"
SHEETS = sorted(path.stem for path in TEXTBOOK.glob("*.yaml"))


@cache
def sheet_named(name):
    return load_sheet(TEXTBOOK / f"{name}.yaml")


def faults(sheet, path):
    return [(a.task, a.name, a.message) for a in check(sheet, path).answers if a.verdict != "correct"]


@pytest.mark.parametrize("name", SHEETS)
def test_the_solver_agrees(name):
    assert faults(sheet_named(name), TEXTBOOK / "answers" / f"{name}.yaml") == []


@pytest.mark.parametrize("name", SHEETS)
def test_what_solve_prints_can_be_typed_back(name, tmp_path):
    typed = {}
    for answer in references_json(sheet_named(name))["answers"]:
        typed.setdefault(answer["task"], {})[answer["name"]] = answer["value"]
    (tmp_path / "typed.yaml").write_text(yaml.safe_dump(typed, allow_unicode=True, width=999), "utf-8")
    assert faults(sheet_named(name), tmp_path / "typed.yaml") == []


@pytest.mark.parametrize(
    ("place", "text"),
    [
        ("statics.trapezoid.Q", "9 kN - 2 kN/m*x - 0.25 kN/m^2*x^2"),
        ("statics.warren.S_2", "5*sqrt(3)/3*kN ≈ 2.88675 kN"),
        ("statics.overhang_imperial.M_C", "2800/3*lbf ft ≈ 933.333 lbf ft"),
        ("statics.inclined_roller.A_H", "F*tan(alpha)/3"),
        ("statics.pulley.M_A", "-sqrt(3)*F*a/2 ≈ -0.866025*F*a"),
        ("deformation.sized_beam.sigma", "12 N/mm^2"),
        ("deformation.warm_bar.u", "0.09 mm"),
        ("deformation.propped_uniform.w", "q0/(48*E*I)*(3*l^2*x^2 - 5*l*x^3 + 2*x^4)"),
        ("sections.sheet_metal.s_1", "(35 + 5*sqrt(265))*MPa ≈ 116.394 MPa"),
        ("sections.zed.beta", "atan(3/2) ≈ 56.3099°"),
    ],
)
def test_results_are_shown_as_a_textbook_has_them(place, text):
    sheet, task, name = place.split(".")
    assert reference_text(sheet_named(sheet).tasks[task], name) == text
