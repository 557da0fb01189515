"""Putting a student's own text, and a refusal of their file, into messages."""

from checker.language import Message
from checker.submission.data import Failed, Note, Request, Submission

QUOTE_LENGTH = 120


def clean(text: str, length: int = QUOTE_LENGTH) -> str:
    """One line of bounded length, free of control characters."""
    printable = "".join(char if char.isprintable() else " " for char in text[: 4 * length])
    line = " ".join(printable.split())
    return line if len(line) <= length else line[: length - 1] + "…"


class Unreadable(Exception):
    """A file, folder or zip from which no answer can be had."""

    def __init__(self, en: str, de: str, *, needs_tutor: bool = False) -> None:
        super().__init__(en)
        self.message = Message(en, de)
        self.needs_tutor = needs_tutor

    def submission(self, request: Request) -> Submission:
        failed = Failed(self.message, self.needs_tutor)
        answers = {(task.name, answer.name): failed for task in request for answer in task.answers}
        return Submission(answers, (Note(self.message, self.needs_tutor),))


def too_large(name: str, limit: int) -> Unreadable:
    size = f"{limit / 2**20:.3g} MB"
    return Unreadable(
        f"“{clean(name)}” is larger than the limit of {size}.",
        f"„{clean(name)}“ ist größer als die erlaubten {size}.",
        needs_tutor=True,
    )
