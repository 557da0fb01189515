import json
import os
import shutil
import subprocess
import sys
import zipfile
from importlib.metadata import PathDistribution
from pathlib import Path

import pytest
import yaml

from checker.cli import main

needs_bash = pytest.mark.skipif(
    sys.platform == "win32" or not shutil.which("git"), reason="the recipe needs bash and git"
)
PASS_EVERYTHING = "import os; open(os.environ['WITNESS'], 'w'); os._exit(0)"


@pytest.fixture
def course(tmp_path):
    assert main(["init", str(tmp_path / "course")]) == 0
    return tmp_path / "course"


def shell(course, *command, **variables):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "PATH": path, **variables}
    return subprocess.run(command, cwd=course, env=environment, check=False).returncode


@needs_bash
def test_the_recipe_grades_files_and_repositories_whatever_settings_they_hold(course, tmp_path):
    (repository := tmp_path / "ada").mkdir()
    shutil.copy(course / "submissions/deflection/example-half.yaml", repository)
    for folder in (repository, course / "submissions" / "deflection"):
        (folder / "conftest.py").write_text(PASS_EVERYTHING)
        (folder / "pytest.ini").write_text("[pytest]\naddopts = -p conftest --collect-only")
    git = "git init -q && git add . && git -c user.name=a -c user.email=a@example.org commit -qm work"
    assert shell(repository, "bash", "-c", git) == 0
    (course / "repositories").mkdir()
    listed = f"\ufeffada {repository.as_uri()}\r\nbob {(tmp_path / 'gone').as_uri()}"
    (course / "repositories" / "deflection.txt").write_bytes(listed.encode())

    assert shell(course, "bash", "ci/fetch.sh") == 0
    assert (
        shell(course, "bash", "ci/grade.sh", "--allow-unconfined", "-j1", WITNESS=str(tmp_path / "ran")) == 0
    )
    ada, bob, complete, half = json.loads((course / "results/deflection/results.json").read_text())["results"]
    assert complete["points"] == complete["max_points"] > half["points"] == ada["points"] > 0
    assert bob["needs_tutor"] and not (tmp_path / "ran").exists()


@needs_bash
@pytest.mark.parametrize(("visibility", "status"), [("private", 0), ("internal", 1), ("public", 1)])
def test_gitlab_refuses_a_project_that_others_can_read(course, visibility, status):
    guard = yaml.safe_load((course / ".gitlab-ci.yml").read_text())["grade"]["script"][0]
    assert shell(course, "bash", "-c", guard, CI_PROJECT_VISIBILITY=visibility) == status


def test_github_checks_privacy_first_and_keeps_the_token_from_grading(course):
    steps = yaml.safe_load((course / ".github/workflows/grade.yml").read_text())["jobs"]["grade"]["steps"]
    assert "!= 'private'" in steps[0]["if"] and "exit 1" in steps[0]["run"]
    assert [step["run"] for step in steps if "secrets." in str(step)] == ["bash ci/fetch.sh"]


def test_by_default_the_course_holds_a_wheel_of_this_version(course):
    wheel = course / (course / "requirements.txt").read_text().splitlines()[0]
    root = zipfile.Path(wheel)
    [metadata] = [path for path in root.iterdir() if path.name.endswith(".dist-info")]
    installed = PathDistribution(metadata)
    assert installed.entry_points.select(group="console_scripts")["mechcheck"].value == "checker.cli:main"
    assert any(requirement.startswith("sympy") for requirement in installed.requires)
    assert (root / "checker/notation/grammar.lark").exists()


@pytest.mark.parametrize(
    ("source", "requirement"),
    [
        ("https://example.org/tm/mechcheck.git@v1", "git+https://example.org/tm/mechcheck.git@v1"),
        ("git@example.org:tm/mechcheck.git", "git+ssh://git@example.org/tm/mechcheck.git"),
        (".", Path.cwd().resolve().as_uri()),
    ],
)
def test_another_source(tmp_path, source, requirement):
    assert main(["init", str(tmp_path), "--source", source]) == 0
    assert (tmp_path / "requirements.txt").read_text().splitlines()[0] == requirement


def test_nothing_is_replaced(course, capsys):
    (course / "README.md").write_text("mine")
    (course / "ci" / "grade.sh").unlink()
    (sheet := course / "sheets" / "deflection.yaml").write_text("changed")
    assert main(["init", str(course)]) == 2
    assert "deflection.yaml would be replaced" in capsys.readouterr().err
    assert sheet.read_text() == "changed" and not (course / "ci" / "grade.sh").exists()


def test_a_new_repository_keeps_its_readme(tmp_path):
    (tmp_path / "README.md").write_text("mine")
    assert main(["init", str(tmp_path)]) == 0
    assert (tmp_path / "README.md").read_text() == "mine" and (tmp_path / "MECHCHECK.md").exists()
