import json
import os
import re
import subprocess
import sys

import pytest

from checker import check
from checker.cli import main
from checker.handout.wording import comment
from tests.generators.handouts import BEAM, VARIANTS, filled, lever_answers

AWKWARD = """\
format: 1
title: "<b>Odd</b> names"
tasks:
  a:
    text: "Two lines,\\nraise SystemExit \\"\\"\\" <script>alert(1)</script> and 2*F*l."
    given: {lambda: length, N: force, m: mass, c: {dimension: number, sign: any}}
    ask:
      a: lambda*c
      symbols: N*lambda
  class:
    given: {a: 2 m, N: 3 kN}
    ask:
      M: {value: N*a, selfcheck: false}
      kN: N/2
"""


@pytest.fixture
def handout(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(sheet, *options):
        (tmp_path / "week.yaml").write_text(sheet, encoding="utf-8")
        return main(["handout", "week.yaml", "--out", "out", *options])

    return run


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_blank_script_runs_without_mechcheck(handout, tmp_path):
    handout(BEAM)
    start = "import runpy, sys; sys.modules['checker'] = None; runpy.run_path('out/week.py')"
    done = subprocess.run([sys.executable, "-c", start], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert "needs the package mechcheck" in done.stdout


def test_the_files_do_not_depend_on_the_process(handout, tmp_path):
    handout(BEAM)
    command = [sys.executable, "-m", "checker", "handout", "week.yaml", "--out", "again"]
    subprocess.run(command, env={**os.environ, "PYTHONHASHSEED": "7"}, check=True, capture_output=True)
    assert contents(tmp_path / "again") == contents(tmp_path / "out")


def test_each_blank_says_what_is_asked(handout, tmp_path):
    handout(BEAM, "--language", "de")
    code = (tmp_path / "out/week.py").read_text(encoding="utf-8")
    assert "A_v = ...  # Auflagerkraft in A, positiv nach oben" in code
    assert "    ...,  # 0 < x < a\n    ...,  # a < x < 3*a\n" in code
    assert "sigma = ...  # in MPa" in code
    for name in ("week.py", "week.ipynb", "week.html", "week.answers.yaml"):
        text = " ".join((tmp_path / "out" / name).read_text(encoding="utf-8").replace("#", "").split())
        assert "mindestens 3 gültigen Stellen" in text and "gestrichelten Faser" in text


def test_names_that_python_or_another_task_has_taken(handout, tmp_path):
    handout(AWKWARD)
    first, second = (tmp_path / "out/week.py").read_text(encoding="utf-8").split("# 2. class")
    first = filled(first, {"a_": "c*lambda_", "symbols_": "N*lambda_"})
    (tmp_path / "done.py").write_text(
        first + "#" + filled(second, {"M": "N*a_", "kN": "N/2"}), encoding="utf-8"
    )
    result = check("week.yaml", "done.py")
    assert (result.points, result.notes) == (4, ())
    page = (tmp_path / "out/week.html").read_text(encoding="utf-8")
    assert "<script" not in page and "<b>Odd" not in page and "no self-check" in page


def test_a_region_that_is_left_blank_costs_only_itself(handout, tmp_path):
    handout(BEAM)
    code = (tmp_path / "out/week.py").read_text(encoding="utf-8")
    (tmp_path / "done.py").write_text(filled(code, {"A_v": "F", "Q": "[..., F/3]", "M": "[2*F*x/3, ...]"}))
    for key in ("week.yaml", "out/week.selfcheck.json"):
        result = check(key, "done.py")
        assert [(result[name].verdict, result[name].points) for name in "QM"] == [
            ("wrong", 0),
            ("partial", 0.5),
        ]
        assert result["M"].message == "Check region 2. An entry is blank."


def test_an_edited_file_is_kept(handout, tmp_path, capsys):
    handout(BEAM)
    (tmp_path / "out/week.py").write_text("A_v = 3  # an evening's work")
    before = contents(tmp_path / "out")
    assert handout(BEAM.replace("6 kN", "9 kN")) == 2
    assert "week.py" in capsys.readouterr().err and contents(tmp_path / "out") == before
    assert handout(BEAM, "--force") == 0
    assert "evening" not in (tmp_path / "out/week.py").read_text(encoding="utf-8")


def test_untouched_files_follow_the_sheet_even_with_other_line_ends(handout, tmp_path):
    handout(BEAM)
    script = tmp_path / "out/week.py"
    script.write_bytes(script.read_bytes().replace(b"\n", b"\r\n"))
    assert handout(BEAM.replace("6 kN", "9 kN")) == 0
    assert "F = 9 kN" in script.read_text(encoding="utf-8")


def test_a_file_from_elsewhere_is_kept(handout, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/week.ipynb").write_text("the tutor's own")
    assert handout(BEAM) == 2
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["week.ipynb"]


def test_a_sheet_among_the_hand_outs_is_pointed_out(handout, tmp_path, capsys):
    assert handout(BEAM, "--out", ".") == 0
    assert "Do not give it to students" in capsys.readouterr().err
    assert (tmp_path / "week.yaml").read_text() == BEAM


def test_each_student_has_their_own_values(handout, tmp_path):
    (tmp_path / "roster.txt").write_text("ada\nbob\n../eve\nCON\n")
    assert handout(VARIANTS, "--roster", "roster.txt") == 0
    folders = sorted(path for path in (tmp_path / "out").iterdir() if path.is_dir())
    assert len({lever_answers(folder) for folder in folders}) == 4
    assert not (tmp_path / "eve").exists() and "CON" not in [folder.name for folder in folders]
    for folder in folders:
        student = json.loads((folder / "week.selfcheck.json").read_text())["student"]
        assert re.search(f'^student = "{student}"', (folder / "week.py").read_text(encoding="utf-8"), re.M)
        (tmp_path / "a.yaml").write_text(lever_answers(folder))
        assert check("week.yaml", "a.yaml", student=student).passed
        assert [check(one / "week.selfcheck.json", "a.yaml").passed for one in folders] == [
            one == folder for one in folders
        ]


def test_variants_without_a_student_are_pointed_out(handout, capsys):
    assert handout(VARIANTS) == 0
    assert "first values" in capsys.readouterr().err


def test_a_variant_that_cannot_be_solved_names_its_student(handout, tmp_path, capsys):
    (tmp_path / "roster.txt").write_text("\n".join("abcdefghij"))
    sheet = "tasks:\n  t:\n    given: {n: [1, 0]}\n    ask: {r: 1/n}\n"
    assert handout(sheet, "--roster", "roster.txt") == 2
    assert re.search("values drawn for [a-j]", capsys.readouterr().err)
    assert not (tmp_path / "out").exists()


SECTIONS = """\
format: 1
language: de
tasks:
  tee:
    given: {M: 2.5 kNm, F: 4 kN, l: 1.5 m, b: 100.5 mm, t: 12.5 mm, c: 75 mm, I: 1940 cm^4}
    section: [{rectangle: [b, t], center: [0, t/2]}, {rectangle: [t, c], center: [0, t + c/2]}]
    internal_forces: {M_y: M, Q_z: F, M_z: F*l}
    ask:
      z_S: centroid_z()
      tau: shear_stress_at_z(t, after)
      secret: normal_stress(0, centroid_z())
      M_z: internal_force(M_z)
  known:
    inertia: {I_y: 2230 cm^4, I_z: 1046 cm^4}
    ask: {I_eta: inertia_eta(30 deg)}
"""


def test_a_sections_hand_out_leaves_nothing_to_guess(handout, tmp_path):
    handout(SECTIONS)
    typed, script = ((tmp_path / f"out/week.{kind}").read_text("utf-8") for kind in ("answers.yaml", "py"))
    for text in (typed, script):
        assert "Schnittgrößen im Querschnitt: M_y = M; Q_z = F." in text  # M_z is asked
        assert "z des Schwerpunkts, von der Oberkante aus, positiv nach unten" in text
        assert "τ_xz bei z = 12,5 mm, auf der Seite der größeren" in text
        assert "Normalspannung bei" not in text  # it would give the centroid away
        assert "I_y = 2230 cm^4" in text and "um 30° gedrehten" in text and "I = 1940 cm^4" in text
    assert "l = 1,5 m;" in typed and "l = 1.5 m;" in script
    assert all(
        "im Querschnitt:" in (tmp_path / f"out/week.{kind}").read_text("utf-8") for kind in ("html", "ipynb")
    )


def test_no_comment_breaks_within_a_value():
    for length in range(70, 100):
        assert any("M = 25 kN m" in line for line in comment("a" * length + " M = 25 kN m"))


MEASURED = """\
tasks:
  beam:
    structure:
      nodes: {A: [0, 0], C: [1.7 m, 0], B: [3.1037 m, 0]}
      members: [{nodes: [A, C, B]}]
      supports: {A: pin, B: roller}
      loads: [{force: 10 kN, at: C, direction: down}]
    ask:
      B: {value: "reaction(B, up)", unit: kN}
      Q: {value: "shear(A, B)", unit: kN}
"""


def test_the_page_of_a_self_check_shows_regions_units_and_short_decimals(handout, tmp_path):
    handout(MEASURED)
    (tmp_path / "ada.py").write_text("B = 7/6\nQ = [1, 2]")
    main(["check", "out/week.selfcheck.json", "ada.py", "--html", "ada.html"])
    text = re.sub(r"<[^>]*>|\s", "", (tmp_path / "ada.html").read_text("utf-8"))
    assert "1.7m&lt;x&lt;3.1037m" in text and "1.16667inkN" in text


def test_solve_leaves_a_long_fraction_to_json(tmp_path, capsys):
    (sheet := tmp_path / "week.yaml").write_text(MEASURED)
    main(["solve", str(sheet)])
    assert "B = 5.47733 kN\n" in capsys.readouterr().out  # 10 kN * 1.7/3.1037
    main(["solve", str(sheet), "--language", "de"])
    assert "-5,47733 kN    für 1,7 m < x < 3,1037 m" in capsys.readouterr().out
    main(["solve", str(sheet), "--json"])
    assert "170000/31037" in json.loads(capsys.readouterr().out)["answers"][0]["value"]
