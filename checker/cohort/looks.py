"""Why a human should look at a submission."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from checker.cohort.intake.hand_in import HandIn
from checker.cohort.rows import Row
from checker.language import Message
from checker.result import AnswerResult, Result, tidy_points
from checker.roster import same_id
from checker.sheet.reader import Sheet
from checker.submission.data import Failed, Submission
from checker.submission.wording import clean

STALE_CORRECTION = Message(
    "The submission, or how it ran, has changed since your correction. Edit or remove that.",
    "Die Abgabe oder ihr Ablauf hat sich seit Ihrer Korrektur geändert. Ändern oder entfernen Sie diese.",
)
PLAIN_PAGE = Message("Its feedback page is only a table:", "Die Rückmeldung ist nur eine Tabelle:")
_FITS = Message("These values for {} were given to: {}.", "Diese Werte zu {} gingen an: {}.")
_NO_ANSWER = Message("No answer was found in it.", "Darin wurde keine Antwort gefunden.")
_NONE_READ = Message("No answer could be read.", "Keine Antwort konnte gelesen werden.")
_FAILED = Message(
    "This submission could not be marked, through no fault of yours. A tutor has to look at it.",
    "Diese Abgabe ließ sich nicht bewerten; das liegt nicht an Ihnen. Die Übungsleitung muss sie ansehen.",
)


def is_unreadable(submission: Submission) -> bool:
    values = submission.answers.values()
    return "file" not in submission.metadata and any(isinstance(value, Failed) for value in values)


def looks_of(result: Result, submission: Submission) -> list[str]:
    language = result.language
    if is_unreadable(submission):
        return list(result.notes)
    for_student = {note.message(language) for note in submission.notes if not note.needs_tutor}
    looks = [note for note in result.notes if note not in for_student] if result.needs_tutor else []
    looks += [
        f"{answer.task}.{answer.name}: {answer.message}"
        for answer in result.answers
        if (answer.needs_tutor or answer.diagnosis == "ambiguous") and answer.message not in looks
    ]
    looks += [
        _FITS(language).format(task, ", ".join(others[:10]))
        for task, others in result.fits_variant_of.items()
        if others
    ]
    verdicts = {answer.verdict for answer in result.answers}
    if not looks and verdicts <= {"missing", "error"}:
        first = next((answer.message for answer in result.answers if answer.verdict == "error"), None)
        looks = [f"{_NONE_READ(language)} {first}" if first else _NO_ANSWER(language)]
    return looks


def failed_result(sheet: Sheet, hand_in: HandIn) -> Result:
    message = _FAILED(sheet.language)
    answers = tuple(
        AnswerResult(task.name, name, "error", 0, tidy_points(question.points), None, message, None, True)
        for task in sheet.tasks.values()
        for name, question in task.form.questions.items()
    )
    return Result(clean(hand_in.label, 200), hand_in.student, answers, (message,), True, sheet.language)


def with_shared_variants(rows: Sequence[Row], language: str) -> list[Row]:
    """With a doubt on each of several submissions that were marked with one student's values."""
    users = defaultdict(set)
    for row in rows:
        if row.record.marked_as and not row.hand_in.absent:
            users[same_id(row.record.marked_as)].add(row.hand_in.team or row.student)

    def doubted(row: Row) -> Row:
        own = row.record.marked_as
        others = users[same_id(own)] - {row.hand_in.team or row.student}
        if not others or row.hand_in.absent:
            return row
        names = clean(", ".join(sorted(others)), 200)
        doubt = Message(
            f"Marked with the values for {own}, as was: {names}.",
            f"Mit den Werten für {own} bewertet, ebenso wie: {names}.",
        )
        return replace(row, doubts=(*row.doubts, doubt(language)))

    return list(map(doubted, rows))
