"""A self-check as a notebook or a terminal shows it."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from markupsafe import Markup

from checker.language import Message
from checker.report.terminal import result_table
from checker.report.words import printable, total_text
from checker.result import AnswerResult, Result

_TITLE = Message("Self-check", "Selbstkontrolle")

# Translucent colours suit a dark theme too.
_FRAME = Markup('<div class="tex2jax_ignore mathjax_ignore" style="max-width:60em">{}</div>')
_LINE = Markup("<p><b>{}</b>: {}</p>")
_NOTE = Markup("<p>{}</p>")
_WARNING = Markup('<p style="padding:.5em .8em;border-radius:3px;background:rgba(255,170,0,.22)">⚠ {}</p>')


@dataclass(frozen=True)
class Report:
    result: Result
    warnings: Sequence[str] = ()

    def __repr__(self) -> str:
        return result_table(replace(self.result, notes=(*self.result.notes, *self.warnings)))

    def _repr_html_(self) -> str:
        result, language = self.result, self.result.language
        tasks = [tuple(own) for _, own in groupby(result.answers, key=lambda answer: answer.task)]
        parts = [self._task(answers, alone=len(tasks) == 1) for answers in tasks]
        if len(tasks) > 1:
            parts.append(
                _LINE.format(_TITLE(language), total_text(result.points, result.max_points, language))
            )
        parts += [_NOTE.format(printable(note)) for note in result.notes]
        parts += [_WARNING.format(printable(warning)) for warning in self.warnings]
        return str(_FRAME.format(Markup().join(parts)))

    def _task(self, answers: tuple[AnswerResult, ...], alone: bool) -> Markup:
        """One line is enough for a task that is untouched, or that is right and one of several."""
        from checker.report.html import verdict_table

        part, task = replace(self.result, answers=answers, notes=()), answers[0].task
        if {(answer.verdict, answer.message) for answer in answers} == {("missing", answers[0].message)}:
            return _LINE.format(task, printable(answers[0].message))
        if not alone and all(answer.passed for answer in answers):
            return _LINE.format(task, "✓ " + total_text(part.points, part.max_points, part.language))
        return verdict_table(part)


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
