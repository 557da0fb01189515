"""Which steps a task's solution has."""

from collections.abc import Callable
from typing import Any

from checker.language import Message
from checker.sheet.reader import Sheet
from checker.sheet.task import Task
from checker.worked import sections, statics
from checker.worked.document import WorkedSheet, WorkedTask
from checker.worked.pen import Pen
from checker.worked.results import write_results
from checker.worked.structure import write_structure

_TITLE = Message("Sample solution: {}", "Musterlösung: {}")
_VARIANT = Message("These are the values of {}.", "Dies sind die Zahlenwerte von {}.")

# By model key, in their order. A model without an entry gets its results alone.
_STEPS: dict[str, Callable[[Pen, Any], None]] = {
    "structure": write_structure,
    "forces": statics.write_forces,
    "body": statics.write_body,
    "space_bar": statics.write_body,
    "internal_forces": statics.write_cut,
    "section": sections.write_section,
    "thin_walled": sections.write_section,
    "sections": sections.write_sections,
}


def solution_of(sheet: Sheet) -> WorkedSheet:
    language = sheet.language
    texts = [sheet.text(language)] if sheet.text else []
    if sheet.student and sheet.has_variants:
        texts.append(_VARIANT(language).format(f"`{sheet.student.replace('`', '')}`"))
    tasks = tuple(_worked(task, language) for task in sheet.tasks.values())
    return WorkedSheet(_TITLE(language).format(sheet.title(language)), "\n\n".join(texts), language, tasks)


def _worked(task: Task, language: str) -> WorkedTask:
    pen = Pen(task, language)
    for key in filter(task.context.models.__contains__, _STEPS):
        _STEPS[key](pen, task.context.models[key])
    write_results(pen)
    return WorkedTask(
        task, f"{task.name}: {task.title(language)}" if task.title else task.name, tuple(pen.blocks)
    )
