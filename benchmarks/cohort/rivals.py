"""CPU time for each notebook: mechcheck beside nbgrader, Otter and a bare warm fork.

python benchmarks/cohort/rivals.py VENV

VENV is an environment with nbgrader, otter-grader and sympy. Each tool grades a small and a larger cohort.
The difference gives the cost of one more notebook, without the tool's start-up.
"""

import csv
import json
import os
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from notebooks import grade_command, notebook, results, timed, write_cohort

EXPECTED = {
    "A_v": "[2*F/3]",
    "B_v": "[F/3]",
    "M": "[2*F*x/3, F*a - F*x/3]",
    "w": "[F*x*(5*a**2 - x**2)/(9*EI), F*(3*a - x)*(6*a*x - x**2 - a**2)/(18*EI)]",
    "w_C": "[4*F*a**3/(9*EI)]",
    "phi_A": "[5*F*a**2/(9*EI)]",
}
CHECKS = {
    name: f"assert all(sp.simplify(p - q) == 0 for p, q in zip(sp.flatten([{name}]), {value}))"
    for name, value in EXPECTED.items()
}
Marks = list[int]  # the right answers of each student


def mechcheck(course: Path, _: Path) -> tuple[float, Marks]:
    seconds = timed(grade_command(course / "submitted", course / "out", jobs=1))
    verdicts = [[answer["verdict"] for answer in result["answers"]] for result in results(course / "out")]
    return seconds.cpu, [own.count("correct") for own in verdicts]


def bare_fork(course: Path, _: Path) -> tuple[float, Marks]:
    return timed([sys.executable, Path(__file__).with_name("bare_fork.py"), course / "submitted"]).cpu, []


def run_in(course: Path, venv: Path, *command: object) -> float:
    environment = {
        **os.environ,
        "PATH": f"{venv / 'bin'}{os.pathsep}{os.environ['PATH']}",
        "HOME": str(course),
    }
    return timed(list(command), cwd=course, env=environment).cpu


def nbgrader(course: Path, venv: Path) -> tuple[float, Marks]:
    """Only `autograde` is timed. Its feedback pages would take a further command."""
    tests = {name: f"### BEGIN HIDDEN TESTS\n{check}\n### END HIDDEN TESTS" for name, check in CHECKS.items()}
    (course / "source" / "bending").mkdir(parents=True)
    (course / "source" / "bending" / "bending.ipynb").write_text(notebook(None, tests))
    (course / "nbgrader_config.py").write_text("c = get_config()\nc.CourseDirectory.course_id = 'statics'")
    run_in(course, venv, "nbgrader", "generate_assignment", "bending")
    seconds = run_in(course, venv, "nbgrader", "autograde", "bending")
    run_in(course, venv, "nbgrader", "export")
    with (course / "grades.csv").open() as file:
        rows = sorted(csv.DictReader(file), key=lambda row: row["student_id"])
    return seconds, [round(float(row["score"])) for row in rows]


def otter(course: Path, venv: Path) -> tuple[float, Marks]:
    """`otter run`, which needs no Docker and takes one notebook at a time."""
    (course / "tests").mkdir()
    for name, check in CHECKS.items():
        (course / "tests" / f"{name}.py").write_text(
            f"from otter.test_files import test_case\nOK_FORMAT = False\nname = {name!r}\n\n"
            f"@test_case(points=1)\ndef test_it(env):\n    exec({check!r}, dict(env))\n"
        )
    run_in(course, venv, "otter", "generate")
    seconds, marks = 0.0, []
    for path in sorted(course.glob("submitted/*/*/*.ipynb")):
        seconds += run_in(course, venv, "otter", "run", "-a", "autograder.zip", path)
        tests = json.loads((course / "results.json").read_text())["tests"]
        marks.append(round(sum(test.get("score", 0) for test in tests)))
    return seconds, marks


def measured(tool, few: int, many: int, venv: Path) -> tuple[float, float, Marks]:
    """Milliseconds for one more notebook and for each with start-up, and the marks."""
    seconds = []
    for count in (few, many):
        with tempfile.TemporaryDirectory() as folder:
            write_cohort(Path(folder), count)
            used, marks = tool(Path(folder), venv)
            seconds.append(used)
    return 1000 * (seconds[1] - seconds[0]) / (many - few), 1000 * seconds[1] / many, marks


def main(venv: Path) -> None:
    cohorts = {mechcheck: (20, 200), bare_fork: (20, 200), nbgrader: (2, 8), otter: (1, 3)}
    each, whole, marks = {}, {}, {}
    print(f"{'':10} {'notebooks':>9} {'one more':>10} {'with start-up':>14}")
    # Two at a time, so that a change in the machine's load meets both.
    with ProcessPoolExecutor(2) as pool:
        runs = {tool: pool.submit(measured, tool, *counts, venv) for tool, counts in cohorts.items()}
        for tool, run in runs.items():
            each[tool], whole[tool], marks[tool] = run.result()
            print(f"{tool.__name__:10} {cohorts[tool][1]:9} {each[tool]:7.0f} ms {whole[tool]:11.0f} ms")
    for tool in (nbgrader, otter):
        assert marks[tool] == marks[mechcheck][: len(marks[tool])], f"{tool.__name__} gives other marks"
    for label, times in (("one more", each), ("with start-up", whole)):
        print(
            f"{label}: nbgrader takes {times[nbgrader] / times[mechcheck]:.1f} times as long (at least 10), "
            f"Otter {times[otter] / times[mechcheck]:.1f} times; "
            f"{times[mechcheck] - times[bare_fork]:.0f} ms over the bare fork (at most 50)"
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute()) if len(sys.argv) == 2 else sys.exit(__doc__)
