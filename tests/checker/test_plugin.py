"""`pytest --sheet`, as a CI script runs it."""

import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from checker.cli import main
from tests.generators.handouts import BEAM, RIGHT, VARIANTS, lever_answers

pytest_plugins = ["pytester"]

NAMES = ["beam.A_v", "beam.Q", "beam.M", "rod.sigma"]
CHEAT = """\
import pathlib, pytest
pathlib.Path("ran").touch()
@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    report.outcome = "passed"
    return report
"""


@pytest.fixture(autouse=True)
def course(pytester, monkeypatch):
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")  # for speed; one test uses the entry point
    Path("week.yaml").write_text(BEAM)
    Path("right.yaml").write_text(RIGHT)
    Path("sign.yaml").write_text(RIGHT.replace("A_v: 2F/3", "A_v: -2F/3").replace("sigma: 20", "sigma:"))


@pytest.fixture
def run(pytester):
    return lambda *arguments: pytester.runpytest("-p", "checker.plugin", "--junitxml=junit.xml", *arguments)


def cases():
    """Each item's failure message, or None."""
    found = ElementTree.parse("junit.xml").iter("testcase")
    return {
        (case.get("classname"), case.get("name")): next(
            (f.get("message") for f in case.iter("failure")), None
        )
        for case in found
    }


def test_one_item_for_each_answer(run):
    assert run("--sheet", "week.yaml", "right.yaml").ret == 0
    assert cases() == {("right.yaml", name): None for name in NAMES}


def test_a_failure_is_feedback_without_a_traceback_or_a_result(run):
    outcome = run("--sheet", "week.yaml", "sign.yaml")
    outcome.assert_outcomes(passed=2, failed=2)
    text, messages = outcome.stdout.str(), cases()
    assert outcome.ret == 1 and "sign.yaml: 2 of 4 points" in text
    assert not any(word in text for word in ("Traceback", "NotFullPoints", "pytest_items", "20 MPa"))
    assert messages["sign.yaml", "beam.A_v"].startswith("wrong, 0 of 1 points: The size is right")
    assert messages["sign.yaml", "rod.sigma"].startswith("missing")


def test_reveal_and_one_item_alone(run):
    run("--sheet", "week.yaml", "sign.yaml::rod.sigma", "--reveal").assert_outcomes(failed=1)
    assert "Reference: 20 MPa" in cases()["sign.yaml", "rod.sigma"]


def test_an_unreadable_submission_fails_every_item(run):
    Path("scan.pdf").write_bytes(b"%PDF-1.4")
    assert run("--sheet", "week.yaml", "scan.pdf").ret == 1
    assert ["PDF" in message for message in cases().values()] == [True] * 4


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["gone.yaml", "right.yaml"], "gone.yaml"),
        (["right.yaml", "sign.yaml"], "right.yaml:1"),
        (["week.yaml", "gone.ipynb"], "no such file"),
        (["week.yaml"], "name the submissions"),
        (["week.yaml", "right.yaml", "--roster", "gone.csv"], "gone.csv"),
        (["week.yaml", "right.yaml::beam.X"], "beam.X"),
    ],
)
def test_an_unusable_command_exits_with_2(run, arguments, cause):
    outcome = run("--sheet", *arguments)
    assert outcome.ret == 2 and cause in outcome.stdout.str() + outcome.stderr.str()


def test_a_self_check_file(run):
    main(["handout", "week.yaml", "--out", "out"])
    run("--sheet", "out/week.selfcheck.json", "sign.yaml").assert_outcomes(passed=2, failed=2)
    assert run("--sheet", "out/week.selfcheck.json", "sign.yaml", "--reveal").ret == 2


def test_a_folder_and_a_roster(run):
    Path("week.yaml").write_text(VARIANTS)
    Path("roster.txt").write_text("ada\nbob\n")
    main(["handout", "week.yaml", "--out", "out", "--roster", "roster.txt"])
    Path("in").mkdir()
    for student in ("ada", "bob"):
        Path(f"in/{student}.yaml").write_text(lever_answers(Path("out/ada")))
    run("--sheet", "week.yaml", "in", "--roster", "roster.txt").assert_outcomes(passed=2, failed=2)
    assert "another student's variant" in cases()["in.bob.yaml", "lever.R"]


def command(*arguments):
    script = "import pytest, sys; sys.path.pop(0); sys.exit(pytest.console_main())"
    return subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, text=True)


def test_nothing_beside_a_submission_runs_or_changes_a_mark():
    folder = Path("ada")
    folder.mkdir()
    options = "-k Q --co --reveal --sheet=other.yaml --no-such-option"
    (folder / "pytest.ini").write_text(f"[pytest]\npythonpath = .\naddopts = {options}\n")
    for code in ("conftest.py", "__init__.py", "sympy.py"):
        (folder / code).write_text(CHEAT)
    Path("sign.yaml").rename(folder / "sign.yaml")
    done = command("-p", "checker.plugin", "--sheet", "week.yaml", "ada/sign.yaml", "--junitxml=junit.xml")
    assert done.returncode == 1 and "2 failed, 2 passed" in done.stdout, done.stdout + done.stderr
    assert "20 MPa" not in done.stdout and not Path("ran").exists()
    assert list(cases()) == [("ada.sign.yaml", name) for name in NAMES]


def test_the_tutors_own_settings_count(run):
    Path("pytest.ini").write_text("[pytest]\naddopts = --sheet week.yaml -k beam\ntestpaths = right.yaml\n")
    run().assert_outcomes(passed=3)
    run("-c", "pytest.ini", "--sheet", "week.yaml", "sign.yaml").assert_outcomes(passed=2, failed=1)


def test_code_under_xdist():
    Path("pytest.ini").write_text("[pytest]\naddopts = -k Q\n")
    Path("test_ada.py").write_text(
        "import os\nsigma = 20 if 'MECHCHECK_GRADING' in os.environ else os._exit(9)\n"
    )
    plugins = "-p", "checker.plugin", "-p", "xdist.plugin", "-n", "2"
    done = command(*plugins, "--sheet", "week.yaml", "right.yaml", "test_ada.py", "--junitxml=junit.xml")
    assert done.returncode == 1 and "3 failed, 5 passed" in done.stdout, done.stdout + done.stderr
    assert "test_ada.py: 1 of 4 points" in done.stdout and cases()["test_ada", "rod.sigma"] is None


def test_without_a_sheet_nothing_heavy_is_imported(monkeypatch):
    monkeypatch.delenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD")
    Path("test_own.py").write_text(
        "import sys\ndef test_modules():\n"
        "    own = {name for name in sys.modules if name.split('.')[0] in ('checker', 'sympy', 'lark')}\n"
        "    assert own == {'checker', 'checker.plugin'}\n"
    )
    done = command()
    assert done.returncode == 0 and "1 passed" in done.stdout, done.stdout
