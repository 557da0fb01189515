"""A self-check as a notebook shows it. Styles are inline and translucent, to suit any front end and theme."""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from markupsafe import Markup

from checker.language import Message
from checker.notation.formula import Formula, Name, walk
from checker.report.html import math
from checker.report.terminal import result_table
from checker.report.words import VERDICTS, printable, total_text
from checker.result import AnswerResult, Result

_TITLE = Message("Self-check", "Selbstkontrolle")
_BADGES = {
    "correct": ("✓", "#17703a"),
    "follow_through": ("→", "#0b6a80"),
    "partial": ("◐", "#8a5a00"),
    "wrong": ("✗", "#b3261e"),
    "missing": ("…", "#5b6675"),
    "error": ("!", "#7b2fa0"),
}
_MOST_NODES = 150  # of a formula that is shown

_FRAME = Markup(
    '<div class="tex2jax_ignore mathjax_ignore" style="max-width:60em;margin:.4em 0;padding:.5em .9em;'
    'border-left:4px solid {};background:rgba(128,128,128,.07);line-height:1.45">'
    "<div><b>{}</b> · {}</div>{}{}</div>"
)
_ROW = Markup(
    '<div style="display:flex;flex-wrap:wrap;gap:.1em .9em;align-items:baseline;padding:.3em 0;'
    'border-top:1px solid rgba(128,128,128,.2)"><span style="flex:0 0 7.8em">{}</span>'
    '<span style="flex:0 0 5em;font-family:monospace">{}</span>'
    '<div style="flex:1 1 16em;min-width:0;overflow-x:auto;overflow-y:hidden">{}</div></div>'
)
_BADGE = Markup(
    '<span style="padding:.1em .6em;border-radius:1em;color:#fff;background:{};font-size:.9em;'
    'white-space:nowrap">{} {}</span>'
)
_WARNING = Markup('<div style="margin-top:.4em;padding:.4em .7em;background:rgba(255,170,0,.2)">⚠ {}</div>')
_NOTE = Markup('<div style="margin-top:.4em;opacity:.8">{}</div>')


@dataclass(frozen=True)
class Report:
    result: Result
    warnings: Sequence[str] = ()

    def __repr__(self) -> str:
        return result_table(replace(self.result, notes=(*self.result.notes, *self.warnings)))

    def _repr_html_(self) -> str:
        result, language = self.result, self.result.language
        tasks = [(task, list(own)) for task, own in groupby(result.answers, key=lambda answer: answer.task)]
        rows = [row for task, own in tasks for row in _task(task, own, language, whole=len(tasks) == 1)]
        done = result.answers and result.passed and not self.warnings
        remarks = [*map(_NOTE.format, result.notes), *map(_WARNING.format, self.warnings)]
        total = total_text(result.points, result.max_points, language)
        colour = _BADGES["correct" if done else "missing"][1]
        return str(
            _FRAME.format(colour, _TITLE(language), total, Markup().join(rows), Markup().join(remarks))
        )


def _task(task: str, answers: list[AnswerResult], language: str, whole: bool) -> Iterator[Markup]:
    """Among several tasks, only what needs work gets a row of its own."""
    blank = [answer for answer in answers if answer.verdict == "missing"]
    right = [] if whole else [answer for answer in answers if answer.verdict == "correct"]
    if not whole:
        yield Markup('<div style="margin-top:.5em;font-family:monospace"><b>{}</b></div>').format(task)
    if right:
        yield _row("correct", "", ", ".join(answer.name for answer in right), language)
    for answer in (answer for answer in answers if answer not in (*blank, *right)):
        read = Markup("; &ensp;").join(_formula(formula, language) for formula in answer.evidence.read_as)
        hint = "" if answer.verdict == "correct" else answer.message
        lines = (Markup("<div>{}</div>").format(line) for line in (read, hint) if line)
        yield _row(answer.verdict, answer.name, Markup().join(lines), language)
    for message in dict.fromkeys(answer.message for answer in blank):
        names = ", ".join(answer.name for answer in blank if answer.message == message)
        yield _row(
            "missing", "", Markup('{} <span style="opacity:.7">· {}</span>').format(names, message), language
        )


def _row(verdict: str, name: str, content: str, language: str) -> Markup:
    sign, colour = _BADGES[verdict]
    return _ROW.format(_BADGE.format(colour, sign, VERDICTS[verdict](language)), name, content)


def _formula(formula: Formula, language: str) -> Markup:
    if isinstance(formula, Name) and not (formula.text.isidentifier() and len(formula.text) < 4):
        return Markup("{}").format(formula.text)  # the options of a choice or a ranking
    return math(formula, language) if sum(1 for _ in walk(formula)) <= _MOST_NODES else Markup("…")


def show(report: Report) -> None:
    if _shell() is None:
        show_text(repr(report))
    else:
        from IPython.display import display

        display(report)


def show_text(text: str) -> None:
    """Whatever the console's encoding."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    lines = "\n".join(map(printable, text.splitlines()))
    print(lines.encode(encoding, "replace").decode(encoding))


def _shell() -> Any:
    ipython = sys.modules.get("IPython")
    return ipython and ipython.get_ipython()
