"""What a task says: its text, its givens and its figures."""

from functools import lru_cache

from markupsafe import Markup

from checker.drawing import task_figures
from checker.language import Message
from checker.notation.formula import Formula, Name, call
from checker.report.html.mathml import math
from checker.report.html.pages import render
from checker.report.html.texts import prose
from checker.sheet.task import Task

GIVEN = Message("Given", "Gegeben")


def given_formulas(task: Task) -> list[Formula]:
    givens = task.context.givens.items()
    return [call("eq", Name(name), given.value) if given.value else Name(name) for name, given in givens]


@lru_cache(maxsize=64)
def statement(task: Task, language: str) -> Markup:
    """Without the task's title, and with nothing that derives from a result."""
    givens = [math(formula, language) for formula in given_formulas(task)]
    return render(
        "statement",
        text=prose(task.text(language)) if task.text else "",
        given=GIVEN(language),
        givens=givens,
        figures=[Markup(figure) for figure in task_figures(task, language)],
    )
