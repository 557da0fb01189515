"""Marking against a self-check file, with the engine that grades."""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from checker.errors import UsageError
from checker.language import Message
from checker.marking.results import mark_submission
from checker.result import Result
from checker.roster import same_id
from checker.selfcheck.file import NEWER, SelfCheckError, read_self_check
from checker.selfcheck.key import SealedKey
from checker.submission import Runner
from checker.submission.data import Request, Submission

_NO_REVEAL = "a self-check file holds no results to reveal. --reveal needs the tutor's sheet"


class SelfChecker:
    def __init__(self, path: str | os.PathLike[str], language: str | None = None) -> None:
        self.path, self.file = Path(path), read_self_check(path)
        self.language = language or self.file.language
        try:
            self.keys = {name: SealedKey(vault) for name, vault in self.file.vaults.items()}
        except (KeyError, TypeError):
            raise SelfCheckError(path, NEWER) from None

    @property
    def request(self) -> Request:
        return tuple(key.request for key in self.keys.values())

    @property
    def answer_names(self) -> list[str]:
        """Of the answers that can be checked, as `task.name`."""
        questions = ((task, q) for task, key in self.keys.items() for q in key.form.questions.values())
        return [f"{task}.{question.name}" for task, question in questions if question.rules.selfcheck]

    def page(self, result: Result, reveal: bool = False) -> str:
        """A self-check file has no statements, no figures and nothing to reveal."""
        from checker.report.html import feedback_page

        return feedback_page(result, None, forms={name: key.form for name, key in self.keys.items()})

    def refuse(self, student: str | None = None, roster: object = None, reveal: bool = False) -> None:
        """Raises UsageError for options that only the tutor's sheet can serve."""
        own = self.file.student
        if reveal:
            raise UsageError(f"{self.path}: {_NO_REVEAL}.")
        if roster:
            raise UsageError(f"{self.path}: a self-check file is for one student. --roster needs the sheet.")
        if student and own and same_id(student) != same_id(own):
            raise UsageError(f"{self.path}: this file checks the values of {own}, not of {student}.")

    def check(
        self, path: str | os.PathLike[str], runner: Runner, student: str | None = None, reveal: bool = False
    ) -> Result:
        self.refuse(student, reveal=reveal)
        return self.mark(runner.read(path, self.request), Path(path).name, student or Path(path).stem)

    def mark(self, submission: Submission, name: str, student: str, tasks: Iterable[str] = ()) -> Result:
        """Answers that the tutor withholds are left out of the result, and named in a note."""
        keys = [self.keys[task] for task in tasks or self.keys]
        own, stated = self.file.student, submission.metadata.get("student")
        result = mark_submission(keys, submission, name=name, student=own or student, language=self.language)
        checked, labels = set(self.answer_names), {f"{a.task}.{a.name}": a for a in result.answers}
        withheld = {label: answer for label, answer in labels.items() if label not in checked}
        notes = [_withheld(withheld)(self.language)] if withheld else []
        notes += [f"{n}: {a.message}" for n, a in withheld.items() if a.verdict in ("missing", "error")]
        if own and stated and same_id(own) != same_id(stated):
            notes.append(_of_another(own, stated)(self.language))
        answers = tuple(answer for label, answer in labels.items() if label in checked)
        return replace(result, answers=answers, notes=(*result.notes, *notes))


def _withheld(labels: Iterable[str]) -> Message:
    listed = ", ".join(labels)
    return Message(
        f"Not part of the self-check, but marked in grading: {listed}.",
        f"Ohne Selbstkontrolle, wird aber bewertet: {listed}.",
    )


def _of_another(own: str, stated: str) -> Message:
    return Message(
        f"This self-check file has the values of {own}, but your file names “{stated}”. Use your own files.",
        f"Diese Selbstkontrolle gilt für die Werte von {own}, Ihre Datei nennt aber „{stated}“. "
        "Verwenden Sie Ihre eigenen Dateien.",
    )
