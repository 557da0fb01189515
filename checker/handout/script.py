"""The template that is a Python file."""

from checker.handout.cells import HOW_TO_WRITE, literal, setup, task_code
from checker.handout.wording import sheet_comments, task_comments
from checker.language import Message
from checker.sheet.reader import Sheet

_INSTRUCTIONS = Message(
    "Put each answer in place of its three dots. Run this file to check your answers, and hand it in.",
    "Ersetzen Sie jeweils die drei Punkte durch Ihre Antwort. Führen Sie diese Datei zur Selbstkontrolle "
    "aus, und geben Sie sie ab.",
)


def script(sheet: Sheet, self_check_file: str) -> str:
    lines = [*sheet_comments(sheet, (_INSTRUCTIONS + HOW_TO_WRITE)(sheet.language)), "", *setup(sheet)]
    for number, task in enumerate(sheet.tasks.values(), 1):
        lines += ["", "", *task_comments(task, number, sheet), "", *task_code(task, sheet, with_options=True)]
    return "\n".join([*lines, "", "", f"self_check({literal(self_check_file)})", ""])
