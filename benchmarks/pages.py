"""Times figures and feedback pages: `python benchmarks/pages.py`.

Each figure is the least CPU time of several runs. The yardstick is matplotlib writing one plain curve as SVG.
"""

import io
import statistics
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from matplotlib.figure import Figure

import reference_solutions
from checker import check
from checker.drawing import task_figures
from checker.report.html import feedback_page
from checker.result import Result
from checker.sheet.reader import load_sheet
from checker.sheet.task import Task

COURSE = Path(reference_solutions.__file__).parent / "course"
RUNS = 7


def least_time(work: Callable[[int], object]) -> float:
    """In milliseconds. `work` gets the number of the run."""
    times = []
    for run in range(RUNS):
        start = time.process_time()
        work(run)
        times.append(time.process_time() - start)
    return 1000 * min(times)


def one_curve(_: int) -> None:
    figure = Figure(figsize=(4, 2))
    figure.subplots().plot(range(24), [step**2 for step in range(24)])
    figure.savefig(io.StringIO(), format="svg")


def draw_anew(task: Task, _: int) -> None:
    task_figures(replace(task), "en")


def with_own_curves(result: Result, run: int) -> Result:
    """As of a student whose diagrams nobody else has."""
    answers = []
    for answer in result.answers:
        curve = tuple(
            tuple((x, value * (2 + run)) for x, value in region) for region in answer.evidence.curve
        )
        answers.append(replace(answer, evidence=replace(answer.evidence, curve=curve)))
    return replace(result, answers=tuple(answers))


def main() -> None:
    sheets = [load_sheet(path) for path in sorted(COURSE.glob("*.yaml"))]
    tasks = [task for sheet in sheets for task in sheet.tasks.values() if task.context.models]
    drawing = [least_time(partial(draw_anew, task)) for task in tasks]
    sheet = load_sheet(COURSE / "internal_forces.yaml")
    result = check(sheet, COURSE / "solutions" / "internal_forces.yaml")
    others = [with_own_curves(result, run) for run in range(RUNS)]
    about = (
        f"{len(result.answers)} answers, {sum(bool(own.evidence.curve) for own in result.answers)} diagrams"
    )
    times = {
        "matplotlib, one curve": least_time(one_curve),
        f"figures of a task, median of {len(tasks)}": statistics.median(drawing),
        "figures of the slowest task": max(drawing),
        f"page of {about}, seen before": least_time(lambda _: feedback_page(result, sheet)),
        "that page, every diagram new": least_time(lambda run: feedback_page(others[run], sheet)),
    }
    for name, taken in times.items():
        print(f"{name:50} {taken:6.1f} ms  {taken / times['matplotlib, one curve']:5.2f}")


if __name__ == "__main__":
    main()
