"""Marking submissions against a sheet. The command line, the plugin and the cohort run are faces of this."""

from typing import TYPE_CHECKING

from checker.checking.examiner import Examiner
from checker.checking.marker import Marker, PathLike
from checker.result import Result
from checker.roster import read_roster
from checker.selfcheck import is_self_check_file
from checker.sheet.reader import Sheet, load_sheet
from checker.submission import Runner

if TYPE_CHECKING:
    from checker.selfcheck.marker import SelfChecker

__all__ = ["Examiner", "Marker", "check", "open_examiner"]


def open_examiner(
    sheet: Sheet | PathLike,
    student: str | None = None,
    roster: PathLike | None = None,
    language: str | None = None,
    reveal: bool = False,
) -> "Examiner | SelfChecker":
    """For a sheet or a self-check file. Raises UsageError if it is faulty, or cannot serve these options."""
    if not isinstance(sheet, Sheet) and is_self_check_file(sheet):
        from checker.selfcheck.marker import SelfChecker

        checker = SelfChecker(sheet, language)
        checker.refuse(student, roster, reveal)
        return checker
    listed = read_roster(roster) if roster else None
    if listed and student:
        listed.require(student)
    return Examiner(sheet if isinstance(sheet, Sheet) else load_sheet(sheet, language=language), listed)


def check(
    sheet: Sheet | PathLike,
    submission: PathLike,
    *,
    student: str | None = None,
    roster: PathLike | None = None,
    reveal: bool = False,
) -> Result:
    """Mark a notebook, a Python file or typed answers. `student` and `roster` select a variant.

    `sheet` may also be a self-check file.
    Raises SheetError for a faulty sheet. A faulty submission gives a result that names the cause.
    """
    examiner = open_examiner(sheet, student, roster, reveal=reveal)
    with Runner(hidden=[sheet.path if isinstance(sheet, Sheet) else sheet]) as runner:
        return examiner.check(submission, runner, student, reveal)
