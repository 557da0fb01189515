"""One run of `mechcheck grade`, from the download to the last output file."""

import re
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial

from checker.checking import Examiner
from checker.cohort import digests
from checker.cohort.corrections import TEMPLATE, passed_over, read_corrections
from checker.cohort.exports.files import write_exports
from checker.cohort.gradebook.matching import matched
from checker.cohort.gradebook.reading import Gradebook, read_gradebook
from checker.cohort.grader import Grader, load_examiner
from checker.cohort.intake.download import read_download
from checker.cohort.intake.hand_in import Download, HandIn
from checker.cohort.looks import with_shared_variants
from checker.cohort.overview import Overview
from checker.cohort.people import enrolled, told_apart
from checker.cohort.plan import CORRECTIONS, Plan
from checker.cohort.pool import Order, graded
from checker.cohort.rows import Row
from checker.cohort.store import FEEDBACK, Store
from checker.errors import UsageError
from checker.sheet.reader import Sheet
from checker.submission.confinement import require_protections

Progress = Callable[[int, int], None]  # hand-ins done, and in all

_WARM_FROM = 3  # hand-ins for each worker, from which warming up its server pays


@dataclass(frozen=True)
class Outcome:
    overview: Overview
    files: list[str]  # written to the output folder
    kept: int  # marks of an earlier run that still held


def grade(plan: Plan, progress: Progress = lambda done, total: None) -> Outcome:
    """Raises UsageError if the run cannot begin. Once it has, every student gets a row."""
    examiner = load_examiner(plan.sheet, plan.roster, plan.language)
    sheet, rules, store = examiner.sheet, digests.rules_digest(plan), Store(plan.out)
    _check_folders(plan)
    if plan.confine and not plan.allow_unconfined:
        require_protections()
    titles = (sheet.title.en, sheet.title.de, plan.sheet.stem)
    book = read_gradebook(plan.gradebook, plan.assignment, titles) if plan.gradebook else None
    with store.opened():
        download = _identified(read_download(plan, examiner.marker().request, store.spare), examiner, book)
        orders = _orders(plan, sheet, download.hand_ins, store)
        unapplied = passed_over(plan.out / CORRECTIONS, plan.corrections) if plan.corrections else []
        warm = len(orders) >= _WARM_FROM * plan.jobs
        grader = partial(Grader, plan, download.archive, rules, digests.machine_digest(), warm)
        rows, kept = {}, 0
        progress(0, len(orders))
        with closing(graded(orders, grader, plan.jobs)) as outcomes:
            for hand_in, record, is_kept in outcomes:
                doubts = (*(doubt(sheet.language) for doubt in hand_in.doubts), *record.doubts)
                rows[hand_in.student] = Row(hand_in, record, doubts)
                kept += is_kept
                progress(len(rows), len(orders))
        store.forget_all_but(rows)
        ordered = [rows[hand_in.student] for hand_in in download.hand_ins]
        if sheet.has_variants:
            ordered = with_shared_variants(ordered, sheet.language)
        overview = Overview(sheet, ordered, (*unapplied, *download.notices))
        overview, files = write_exports(overview, download.layout, book, store)
    return Outcome(overview, files, kept)


def _check_folders(plan: Plan) -> None:
    out = plan.out.resolve()
    if plan.submissions.resolve() in (out, out / FEEDBACK):
        raise UsageError(f"{plan.out}: the results need a folder apart from the submissions.")
    for path in filter(None, (plan.gradebook, plan.roster)):
        if path.resolve().parent == out and re.fullmatch(r"grades(\.\w\w)?\.csv", path.name):
            raise UsageError(f"{path}: the results would replace this file. Move or rename it.")
    if out.exists() and not out.is_dir():
        raise UsageError(f"{plan.out}: this is a file, and the results need a folder.")


def _identified(download: Download, examiner: Examiner, book: Gradebook | None) -> Download:
    if book:
        download = matched(download, book)
    hand_ins = enrolled(download.hand_ins, examiner.roster) if examiner.roster else download.hand_ins
    hand_ins, notices = told_apart(hand_ins)
    return replace(download, hand_ins=tuple(hand_ins), notices=(*download.notices, *notices))


def _orders(plan: Plan, sheet: Sheet, hand_ins: Sequence[HandIn], store: Store) -> list[Order]:
    path = plan.corrections or plan.out / CORRECTIONS
    if not plan.corrections and not path.exists():
        store.write(path, TEMPLATE(sheet.language))
    corrections = read_corrections(path, sheet, {hand_in.student: hand_in.name for hand_in in hand_ins})
    return [Order(hand_in, corrections.get(hand_in.student)) for hand_in in hand_ins]
