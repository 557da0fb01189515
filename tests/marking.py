"""Marks typed answers against one task, both given as text."""

import textwrap
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

from checker import load_sheet
from checker.checking import Marker
from checker.submission.typed.answers import read_typed

COURSE = Path(__file__).parents[1] / "reference_solutions" / "course"


def _indented(text, spaces):
    return textwrap.indent(textwrap.dedent(text).strip("\n"), " " * spaces) + "\n"


@lru_cache(maxsize=64)
def marker(task, language="en"):
    """The task is called `task`, and its first line is line 3 of the sheet."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "sheet.yaml")
        path.write_text("tasks:\n  task:\n" + _indented(task, 4), encoding="utf-8")
        return Marker(load_sheet(path, language=language))


def mark(task, language="en", **answers):
    """An answer is a text, or a list of texts."""
    lines = []
    for name, answer in answers.items():
        listed = isinstance(answer, list)
        lines += [f"{name}:", *(f"  - {one}" for one in answer)] if listed else [f"{name}: {answer}"]
    own = marker(task, language)
    return own.mark(
        read_typed("task:\n" + _indented("\n".join(lines), 2), own.request), "answers.yaml", "student"
    )


def verdicts(result):
    """Of the answers that were given, as `verdict` or `verdict: diagnosis`."""
    return {
        answer.name: answer.verdict + (f": {answer.diagnosis}" if answer.diagnosis else "")
        for answer in result.answers
        if answer.verdict != "missing"
    }
