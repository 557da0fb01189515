"""A whole sheet, read and solved."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from checker.language import LANGUAGES, Message
from checker.sheet.document import Node, read_document
from checker.sheet.questions import Rules
from checker.sheet.settings import RULE_KEYS, read_message, read_rules
from checker.sheet.task import CONVENTIONS, Task, read_task
from checker.sheet.variants import Draw

FORMAT = "1"
SHEET_KEYS = ("format", "title", "text", "language", "convention", "seed", *RULE_KEYS)


@dataclass(frozen=True, eq=False)
class Sheet:
    path: Path
    title: Message
    text: Message | None
    language: str
    tasks: Mapping[str, Task]
    student: str | None  # whose variant this is
    document: Node

    @property
    def has_variants(self) -> bool:
        return any(task.variant for task in self.tasks.values())

    @property
    def max_points(self) -> float:
        return sum(
            question.points for task in self.tasks.values() for question in task.form.questions.values()
        )

    def for_student(self, student: str | None) -> "Sheet":
        """The sheet with that student's own values."""
        if not self.has_variants or student == self.student:
            return self
        fixed = {name: task for name, task in self.tasks.items() if not task.variant}
        return _read(self.path, self.document, student, self.language, fixed)

    def task_for(self, name: str, student: str) -> Task:
        """One task with that student's own values."""
        others = {other: task for other, task in self.tasks.items() if other != name}
        return _read(self.path, self.document, student, self.language, others).tasks[name]

    def drawn(self, name: str, student: str) -> tuple[str, ...]:
        """That student's values in one task, without solving it."""
        task, draw = self.tasks[name], _draw(self.document, student)
        return tuple(draw(name, g, task.node.entries()["given"].entries()[g]).text() for g in task.variant)


def load_sheet(
    path: str | os.PathLike[str], *, student: str | None = None, language: str | None = None
) -> Sheet:
    """Read and solve a sheet. Raises SheetError, which gives the file, the line and the cause."""
    return _read(Path(path), read_document(Path(path)), student, language, {})


def _draw(document: Node, student: str | None) -> Draw:
    seed = document.entries().get("seed")
    return Draw(seed.text() if seed else "", student)


def _read(
    path: Path, document: Node, student: str | None, language: str | None, solved: Mapping[str, Task]
) -> Sheet:
    if not document.is_mapping:
        raise document.error("a sheet starts with `format: 1`, and has its tasks under `tasks:`")
    stated = document.entries().get("format")
    if stated and stated.text() != FORMAT:
        raise stated.error(f"this version of mechcheck reads format {FORMAT}, not {stated.text()}")
    fields = document.fields(["tasks"], SHEET_KEYS)
    own_language = fields["language"].choice(LANGUAGES, "language") if "language" in fields else "en"
    convention = (
        fields["convention"].choice(CONVENTIONS, "convention") if "convention" in fields else "z-down"
    )
    rules = read_rules(fields, Rules())
    draw = _draw(document, student)
    tasks = {}
    for name, node in fields["tasks"].entries().items():
        if not re.fullmatch(r"[^\W\d]\w*", name):
            raise node.key_error(
                f"`{name}` cannot name a task, for students use it as a Python name. "
                "Use letters, digits and _, and start with a letter"
            )
        tasks[name] = solved.get(name) or read_task(name, node, rules, convention, draw)
    if not tasks:
        raise fields["tasks"].error("the sheet has no task")
    title = read_message(fields.get("title")) or Message(path.stem, path.stem)
    return Sheet(
        path, title, read_message(fields.get("text")), language or own_language, tasks, student, document
    )
