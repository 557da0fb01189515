"""CPU time of `self_check` for each task of the bundled course, in a shell that has SymPy loaded.

Run: python benchmarks/selfcheck.py
"""

import statistics
import time
from pathlib import Path

import sympy  # noqa: F401 (a hand-out's first cell loads it)
import yaml
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

ROOT = Path(__file__).parents[1]
COURSE, TEMPLATES = ROOT / "reference_solutions" / "course", ROOT / "student_templates"


def spoilt(answer: str | list[str]) -> str | list[str]:
    """Wrong by a factor that no slip explains, so that every hint is tried."""
    return [f"1.37 ({entry})" for entry in answer] if isinstance(answer, list) else f"1.37 ({answer})"


def seconds(shell: InteractiveShell, sheet: str, task: str, answers: dict) -> float:
    shell.user_ns[task] = answers
    file = str(TEMPLATES / f"{sheet}.selfcheck.json")
    start = time.process_time()
    with capture_output() as captured:
        shell.run_cell(f"from checker import self_check\nself_check({file!r}, {task!r})").raise_error()
    spent = time.process_time() - start
    assert "text/html" in captured.outputs[0].data
    return spent


def main() -> None:
    shell = InteractiveShell.instance()
    tasks = [
        (path.stem, task, answers)
        for path in sorted((COURSE / "solutions").glob("*.yaml"))
        for task, answers in yaml.load(path.read_bytes(), yaml.BaseLoader).items()
    ]
    print(f"first call, with imports: {seconds(shell, *tasks[0]):.2f} s")
    for label, change in (("right", lambda answer: answer), ("wrong", spoilt)):
        times = {
            task: seconds(shell, sheet, task, {name: change(answer) for name, answer in answers.items()})
            for sheet, task, answers in tasks
        }
        slowest = max(times, key=times.__getitem__)
        median = statistics.median(times.values())
        print(f"all answers {label}: median {median:.3f} s, at most {times[slowest]:.3f} s ({slowest})")


if __name__ == "__main__":
    main()
