"""Generated students' notebooks for sheet.yaml, and the timing of a command that grades them."""

import json
import os
import random
import resource
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

SHEET = Path(__file__).with_name("sheet.yaml")
SETUP = 'import sympy as sp\nF, a, EI, x = sp.symbols("F a EI x", positive=True)'
CELLS = {
    "A_v": """A, B = sp.symbols("A B")
reactions = sp.solve([A + B - F, {lever}*a*B - a*F], [A, B])
A_v = reactions[A]""",
    "B_v": "B_v = reactions[B]",
    "M": "M = [A_v*x, sp.expand(A_v*x - F*(x - a))]",
    "w": """C = sp.symbols("C1:5")
w1 = sp.integrate(sp.integrate({sign}M[0]/EI, x), x) + C[0]*x + C[1]
w2 = sp.integrate(sp.integrate({sign}M[1]/EI, x), x) + C[2]*x + C[3]
conditions = [w1.subs(x, 0), w2.subs(x, 3*a), (w1 - w2).subs(x, a), {transition}]
constants = sp.solve(conditions, C)
w = [w1.subs(constants), w2.subs(constants)]""",
    "w_C": "w_C = sp.simplify(w[0].subs(x, a))",
    "phi_A": "phi_A = w[0].diff(x).subs(x, 0){factor}",
}
_RIGHT = {"lever": "3", "sign": "-", "transition": "(w1 - w2).diff(x).subs(x, a)", "factor": ""}
_SLIPS = {"lever": "2", "sign": "", "transition": "w1.diff(x).subs(x, a)", "factor": " * 2"}


def cell(source: str, name: str, **nbgrader: object) -> dict:
    """With nbgrader's metadata, which the other graders ignore."""
    roles = {"grade": False, "solution": False, "locked": False, "task": False, **nbgrader}
    metadata = {"nbgrader": {**roles, "grade_id": name, "schema_version": 3}}
    return {
        "cell_type": "code",
        "id": name,
        "metadata": metadata,
        "source": source,
        "execution_count": None,
        "outputs": [],
    }


def notebook(student: int | None, tests: dict[str, str] | None = None) -> str:
    """Each of four slips is made by one student in five. Without a student, it is the sample solution."""
    chance = random.Random(student)
    choices = {key: _SLIPS[key] if student and chance.random() < 0.2 else _RIGHT[key] for key in _RIGHT}
    cells = [cell(f"# student {student}\n{SETUP}", "setup", solution=True)]
    for name, code in CELLS.items():
        cells.append(cell(code.format(**choices), name, solution=True))
        cells.append(cell(tests[name] if tests else "", f"test_{name}", grade=True, locked=True, points=1))
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    return json.dumps(
        {"nbformat": 4, "nbformat_minor": 5, "metadata": {"kernelspec": kernel}, "cells": cells}
    )


def write_cohort(folder: Path, count: int) -> Path:
    """In nbgrader's layout. Returns the folder `submitted`."""
    for student in range(1, count + 1):
        path = folder / "submitted" / f"s{student:04}" / "bending" / "bending.ipynb"
        path.parent.mkdir(parents=True)
        path.write_text(notebook(student))
    return folder / "submitted"


def grade_command(submitted: Path, out: Path, jobs: int) -> list:
    return [sys.executable, "-m", "checker", "grade", SHEET, submitted, "--out", out, "--jobs", str(jobs)]


def results(out: Path) -> list[dict]:
    found = json.loads((out / "results.json").read_text())["results"]
    assert all(result["status"] == "marked" for result in found), "a notebook was not marked in full"
    return found


class Seconds(NamedTuple):
    cpu: float  # of the command and all its processes
    wall: float


def timed(command: list, watch=lambda pid: None, **options) -> Seconds:
    """`watch` is called with the process id, once a second."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    with open(os.devnull, "w") as nowhere:
        process = subprocess.Popen(command, stdout=nowhere, stderr=nowhere, **options)
        while process.poll() is None:
            watch(process.pid)
            with suppress(subprocess.TimeoutExpired):
                process.wait(1)
    after, wall = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter() - start
    if process.returncode:
        raise SystemExit(f"This failed: {' '.join(map(str, command))}")
    return Seconds(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, wall)
