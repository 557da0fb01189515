"""Marking one hand-in after another. Each worker process has one grader."""

import traceback
from dataclasses import replace
from pathlib import Path
from typing import Self

from markupsafe import Markup

from checker.checking import Examiner
from checker.cohort import digests
from checker.cohort.corrections import Correction, corrected
from checker.cohort.intake.hand_in import HandIn
from checker.cohort.intake.tree import open_zip
from checker.cohort.looks import PLAIN_PAGE, STALE_CORRECTION, failed_result, is_unreadable, looks_of
from checker.cohort.plan import Plan
from checker.cohort.rows import Record
from checker.cohort.store import Store
from checker.errors import UsageError
from checker.language import Message
from checker.report.html import feedback_page, page
from checker.report.terminal import result_table
from checker.result import Result
from checker.roster import read_roster
from checker.sheet.reader import load_sheet
from checker.submission import Runner
from checker.submission.data import Note, Request, Submission
from checker.submission.live.timing import OutOfTime, time_limit
from checker.submission.wording import clean

_ABSENT = Submission({}, (Note(Message("Nothing was handed in.", "Es wurde nichts abgegeben.")),))
_MARKING_SECONDS = 600.0  # beyond the limits on the student's code; only a fault takes so long


def load_examiner(sheet: Path, roster: Path | None, language: str | None) -> Examiner:
    return Examiner(load_sheet(sheet, language=language), read_roster(roster) if roster else None)


class Grader:
    def __init__(self, plan: Plan, archive: Path | None, rules: str, machine: str, warm: bool) -> None:
        """`rules` and `machine` are the digests with which the run began."""
        self._plan, self._store, self._basis = plan, Store(plan.out), (rules, machine)
        self._examiner = load_examiner(plan.sheet, plan.roster, plan.language)
        if digests.rules_digest(plan) != rules:
            raise UsageError(f"{plan.sheet}: the sheet or the roster changed during the run. Start it again.")
        self._archive = open_zip(archive) if archive else None
        self._runner = Runner(plan.limits, plan.confine, [plan.submissions, *plan.own_files], warm=warm)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._runner.close()
        if self._archive:
            self._archive.close()

    def grade(self, hand_in: HandIn, correction: Correction | None, failure: str = "") -> tuple[Record, bool]:
        """The record, and whether an earlier run made it. With a `failure`, marking is not tried again."""
        student = hand_in.student
        files = digests.files_digest(hand_in.files, self._archive, self._plan.limits)
        who = student, hand_in.label, hand_in.variant_id, hand_in.team, hand_in.absent
        key = digests.digest(self._basis, who, files, correction)
        if not self._plan.fresh and (record := self._store.record(student, key)):
            return record, True
        try:
            if failure:
                raise ChildProcessError(failure)
            limits = self._plan.limits
            with time_limit(2 * limits.candidates * limits.submission_seconds + _MARKING_SECONDS):
                record, feedback = self._finished(*self._marked(hand_in), correction)
        except (Exception, OutOfTime) as error:
            result = failed_result(self._examiner.sheet, hand_in)
            record = Record({}, [None] * len(result.answers), list(result.notes), failure=_cause(error))
            record, feedback = self._finished(result, record, correction)
        seen = digests.digest(files, len(record.looks))
        if (
            correction
            and not record.failure
            and self._store.is_stale(student, digests.digest(correction), seen)
        ):
            record = replace(record, doubts=[*record.doubts, STALE_CORRECTION(self._examiner.sheet.language)])
        self._store.keep(student, key, record, feedback)
        return record, False

    def _marked(self, hand_in: HandIn) -> tuple[Result, Record]:
        submission = _ABSENT

        def read(request: Request) -> Submission:
            nonlocal submission
            if not hand_in.absent:
                submission = self._runner.read_files(hand_in.label, hand_in.files, request, self._archive)
            return submission

        own = None if hand_in.team else hand_in.variant_id  # a team's file says whose values it uses
        result = self._examiner.examine(read, Path(hand_in.student), own, self._plan.reveal, named=bool(own))
        file, stated = (submission.metadata.get(key, "") for key in ("file", "student"))
        looks = [] if hand_in.absent else looks_of(result, submission)
        record = Record(
            {},
            [answer.evidence.fingerprint for answer in result.answers],
            looks,
            marked_as=own or self._examiner.identify(stated) or stated,
            unreadable=is_unreadable(submission),
            failure=submission.notes[-1].message.en if submission.machine_fault else "",
        )
        name = file or clean(hand_in.label, 200)
        return replace(result, student=hand_in.student, submission=name, needs_tutor=bool(looks)), record

    def _finished(self, result: Result, record: Record, correction: Correction | None) -> tuple[Record, str]:
        """The record with its result, corrected, and the student's page."""
        result, changes = corrected(result, correction) if correction else (result, [])
        by_hand = correction is not None and correction.sets_all_of(result)
        comment = correction.comment if correction else ""
        record = replace(record, result=result.to_dict(), changes=changes, comment=comment, by_hand=by_hand)
        try:
            sheet = None if record.failure else self._examiner.marker(record.marked_as).sheet
            return record, feedback_page(result, sheet, self._plan.reveal)
        except Exception as error:  # the mark still holds
            doubt = f"{PLAIN_PAGE(result.language)} {_cause(error)}"
            table = Markup("<pre>{}</pre>").format(result_table(result))
            return replace(record, doubts=[doubt]), page(result.student, table, result.language)


def _cause(error: BaseException) -> str:
    if isinstance(error, UsageError | ChildProcessError):
        return clean(str(error), 400)
    place = traceback.extract_tb(error.__traceback__)[-1]
    return clean(f"{type(error).__name__} in {Path(place.filename).name}:{place.lineno}: {error}", 400)
