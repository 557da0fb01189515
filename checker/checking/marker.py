"""Marking against one sheet, or one variant of it."""

import os
from dataclasses import replace
from pathlib import Path

from checker.diagnosis.key import TutorKey
from checker.marking.key import Key
from checker.marking.results import mark_submission
from checker.result import Result
from checker.sheet.display import reference_text
from checker.sheet.reader import Sheet
from checker.submission import Runner
from checker.submission.data import Request, Submission

PathLike = str | os.PathLike[str]


class Marker:
    """Marks any number of submissions against one sheet, or one student's variant of it.

    Tasks that it has in common with the marker it is `like` share that one's keys.
    """

    def __init__(self, sheet: Sheet, like: "Marker | None" = None) -> None:
        known = dict(zip(like.sheet.tasks.values(), like.keys, strict=True)) if like else {}
        self.sheet: Sheet = sheet
        self.keys: list[Key] = [known.get(task) or TutorKey(task) for task in sheet.tasks.values()]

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
