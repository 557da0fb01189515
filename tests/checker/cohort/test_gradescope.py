import json
import os
import subprocess
import sys
import zipfile

import pytest

from checker.cli import main

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Gradescope runs bash")


@pytest.fixture
def autograder(course):
    """Runs the zip's script as Gradescope does, with this Python in place of the one that setup.sh makes."""
    assert main(["gradescope", str(course.sheet), "--out", str(course.out), "--allow-unconfined"]) == 0
    with zipfile.ZipFile(course.out / "autograder.zip") as archive:
        assert all(
            archive.getinfo(name).external_attr >> 16 & 0o111 for name in ("setup.sh", "run_autograder")
        )
        archive.extractall(course.folder / "source")
    course.write("venv/bin/python", f'#!/bin/sh\nexec "{sys.executable}" "$@"').chmod(0o755)

    def run():
        environment = {**os.environ, "AUTOGRADER": str(course.folder)}
        subprocess.run(["bash", course.folder / "source" / "run_autograder"], env=environment, check=False)
        return json.loads((course.folder / "results" / "results.json").read_text())

    return run


def test_the_results_file(course, autograder):
    course.write("submission/answers.yaml", course.half)
    results = autograder()
    keys = ("name", "score", "max_score", "status", "visibility")
    assert results["score"] == 2
    assert [tuple(test[key] for key in keys) for test in results["tests"][1:]] == [
        ("beam.B_v", 1, 1, "passed", "after_due_date"),
        ("beam.M_C", 0, 2, "failed", "after_due_date"),
    ]


def test_there_is_a_results_file_even_without_python(course, autograder):
    (course.folder / "venv" / "bin" / "python").unlink()
    assert "tell your tutor" in autograder()["output"]
