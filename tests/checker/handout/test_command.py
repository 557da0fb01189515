import json
import os
import re
import subprocess
import sys

import pytest

from checker import check
from checker.cli import main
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
