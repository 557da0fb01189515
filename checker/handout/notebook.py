"""The template that is a notebook."""

import json
import re
from base64 import b64encode
from collections.abc import Iterator
from html import escape
from typing import Any

from checker.drawing import task_figures
from checker.handout.blanks import blanks
from checker.handout.cells import HOW_TO_WRITE, literal, setup, task_code
from checker.handout.wording import GIVEN, givens, heading, preface, remarks
from checker.language import Message
from checker.notation.formula import Formula, call, is_call
from checker.notation.printing import is_unit, latex
from checker.sheet.reader import Sheet
from checker.sheet.task import Task

_INSTRUCTIONS = Message(
    "Run the next cell first, with Shift+Enter. In each task, put your answers in place of the three dots "
    "and run its cell: the self-check appears below it.",
    "Führen Sie zuerst die nächste Zelle aus, mit Umschalt+Eingabe. Ersetzen Sie in jeder Aufgabe die drei "
    "Punkte durch Ihre Antworten, und führen Sie die Zelle aus: Darunter erscheint die Selbstkontrolle.",
)
_HANDING_IN = Message(
    "## Before you hand in\n\nSave the notebook, then run the last cell. It checks the whole sheet, and "
    "whether the saved notebook gives the same answers from top to bottom.",
    "## Vor der Abgabe\n\nSpeichern Sie das Notebook, und führen Sie dann die letzte Zelle aus. Sie prüft "
    "das ganze Blatt, und ob das gespeicherte Notebook von oben nach unten dieselben Antworten liefert.",
)
_FIGURE = Message("Figure", "Skizze")
_TIMES = re.compile(r"(\$[^$]*\$|`[^`]*`)|(?<=[\w)])\*(?=[\w(])")

Cell = tuple[str, str]  # its type and its source


def notebook(sheet: Sheet, self_check_file: str) -> str:
    """In format 4.4, which has no cell ids to clash when a student copies a cell in an old front end."""
    content = {
        "cells": [_written(kind, source) for kind, source in _cells(sheet, literal(self_check_file))],
        "metadata": {
            "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
            "language_info": {"name": "python"},
        },
        "nbformat": 4,
        "nbformat_minor": 4,
    }
    return json.dumps(content, indent=1, ensure_ascii=False) + "\n"


def _cells(sheet: Sheet, file: str) -> Iterator[Cell]:
    language = sheet.language
    yield _markdown(f"# {sheet.title(language)}", *preface(sheet), (_INSTRUCTIONS + HOW_TO_WRITE)(language))
    yield "code", "\n".join(setup(sheet))
    for number, task in enumerate(sheet.tasks.values(), 1):
        yield _markdown(f"## {heading(task, number, language)}", *_statement(task, sheet))
        if figures := task_figures(task, language):
            yield "markdown", "\n".join(_image(figure, _FIGURE(language)) for figure in figures)
        code = task_code(task, sheet, with_options=False)
        yield "code", "\n".join([*code, f"self_check({file}, {literal(task.name)})"])
    yield _markdown(_HANDING_IN(language))
    yield "code", f"self_check({file})"


def _statement(task: Task, sheet: Sheet) -> Iterator[str]:
    language = sheet.language
    if task.text:
        yield task.text(language)
    if listed := givens(task):
        yield f"**{GIVEN(language)}:** " + "; ".join(f"${_given(given, language)}$" for given in listed)
    yield from remarks(task, sheet)
    for blank in blanks(task, language):
        if options := [f"- `{key}`: {text}" for key, text in blank.options(typeset=True)]:
            yield "\n".join([f"`{blank.name}`:", "", *options])


def _given(given: Formula, language: str) -> str:
    """A unit such as kN/m stays on the line."""
    if is_call(given, "eq") and is_call(value := given.arguments[1], "div") and is_unit(value.arguments[1]):
        above, below = value.arguments
        if not is_call(above, "add"):
            return f"{latex(call('eq', given.arguments[0], above), language)}/{latex(below, language)}"
    return latex(given, language)


def _markdown(*paragraphs: str) -> Cell:
    """The * of `2*a` stays a sign."""
    return "markdown", _TIMES.sub(lambda found: found[1] or r"\*", "\n\n".join(paragraphs))


def _image(svg: str, label: str) -> str:
    """Front ends differ on attachments and on inline SVG, but all show an image with its data."""
    source = f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"
    return f'<img alt="{escape(label)}" style="display:inline-block;vertical-align:middle" src="{source}">'


def _written(kind: str, source: str) -> dict[str, Any]:
    cell = {"cell_type": kind, "metadata": {}, "source": source.splitlines(keepends=True)}
    return cell | {"execution_count": None, "outputs": []} if kind == "code" else cell
