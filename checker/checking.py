"""Marking submissions against a sheet. The command line, the plugin and the cohort run are faces of this."""

import os
from dataclasses import replace
from pathlib import Path

from checker.marking.key import Key
from checker.marking.results import mark_submission
from checker.result import Result
from checker.sheet.display import reference_text
from checker.sheet.reader import Sheet, load_sheet
from checker.sheet.task import Task
from checker.submission import Runner
from checker.submission.data import Request, Submission

PathLike = str | os.PathLike[str]


class Marker:
    """Marks any number of submissions against one sheet, or one student's variant of it."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.keys = [_key(task) for task in sheet.tasks.values()]

    @property
    def request(self) -> Request:
        return tuple(key.request for key in self.keys)

    def mark(self, submission: Submission, name: str, student: str, reveal: bool = False) -> Result:
        tasks = self.sheet.tasks
        result = mark_submission(
            self.keys,
            submission,
            name=name,
            student=student,
            language=self.sheet.language,
            reveal=(lambda task, answer: reference_text(tasks[task], answer)) if reveal else None,
        )
        return replace(result, variant={name: task.variant for name, task in tasks.items() if task.variant})

    def check(
        self, path: PathLike, runner: Runner, student: str | None = None, reveal: bool = False
    ) -> Result:
        path = Path(path)
        return self.mark(runner.read(path, self.request), path.name, student or path.stem, reveal)


def _key(task: Task) -> Key:
    return Key(task.form, task.references)


def check(
    sheet: Sheet | PathLike, submission: PathLike, *, student: str | None = None, reveal: bool = False
) -> Result:
    """Mark a notebook, a Python file or typed answers. `student` selects a variant.

    Raises SheetError for a faulty sheet. A faulty submission gives a result that names the cause.
    """
    sheet = sheet if isinstance(sheet, Sheet) else load_sheet(sheet, student=student)
    with Runner(hidden=[sheet.path]) as runner:
        return Marker(sheet.for_student(student or sheet.student)).check(submission, runner, student, reveal)
