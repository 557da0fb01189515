"""A tutor's corrections to marks. They live in a file of their own, so that every run applies them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from checker.cohort.gradebook.reading import number_of
from checker.cohort.rows import quoted
from checker.language import Message
from checker.report.words import points_text
from checker.result import FORMAT, AnswerResult, Result, Verdict, tidy_points
from checker.roster import same_id
from checker.sheet.document import Node, read_document
from checker.sheet.reader import Sheet
from checker.sheet.suggestions import nearest
from checker.text_files import read_text

TEMPLATE = Message(
    """\
# Corrections to marks. `mechcheck grade` applies this file unless --corrections names another,
# and never overwrites it. Name each student by the id or the name in grades.csv. For example:
#
# students:
#   ada:
#     beam.M: 1.5        # the points for one answer
#     comment: Right, in a coordinate of your own.
#   bob:
#     total: 7           # the points for the whole sheet
format: 1
students:
""",
    """\
# Korrekturen der Punkte. `mechcheck grade` wendet diese Datei an, sofern --corrections keine andere
# nennt, und überschreibt sie nie. Nennen Sie jede Person mit Kennung oder Namen wie in grades.csv:
#
# students:
#   ada:
#     balken.M: 1,5      # die Punkte für eine Antwort
#     comment: Richtig, in Ihrer eigenen Koordinate.
#   bob:
#     total: 7           # die Punkte für das ganze Blatt
format: 1
students:
""",
)

_ENTRY = re.compile(r"(?m)^(?![ \t]*(?:#|$|---|format *:|students *:\s*(?:#|$))).+")
_CORRECTED = Message("Corrected by your tutor.", "Von der Übungsleitung korrigiert.")


@dataclass(frozen=True)
class Correction:
    points: Mapping[str, float] = field(default_factory=dict)  # by `task.answer`
    total: float | None = None
    comment: str = ""

    def sets_all_of(self, result: Result) -> bool:
        return self.total is not None or len(self.points) == len(result.answers)


@dataclass(frozen=True)
class _WithTotal(Result):
    total: float = 0

    @property
    def points(self) -> float:
        return tidy_points(self.total)


def passed_over(usual: Path, chosen: Path) -> list[Message]:
    """A warning if the output folder's file holds corrections, while another one is applied."""
    text = read_text(usual) if usual.is_file() else ""
    if not _ENTRY.search(text) or text == read_text(chosen):
        return []
    return [
        Message(
            f"The corrections in {usual} were NOT applied, because --corrections names {chosen}. "
            "Move them there, or delete them.",
            f"Die Korrekturen in {usual} wurden NICHT angewendet, weil --corrections die Datei {chosen} "
            "nennt. Verschieben Sie sie dorthin, oder löschen Sie sie.",
        )
    ]


def read_corrections(path: Path, sheet: Sheet, students: Mapping[str, str]) -> dict[str, Correction]:
    """`students` has the name for each id. Raises UsageError for an entry that would have no effect."""
    if path.is_file() and not re.search(r"(?m)^\s*[^#\s]", read_text(path)):
        return {}
    fields = read_document(path).fields((), ("format", "students"))
    if "format" in fields and fields["format"].text() != str(FORMAT):
        raise fields["format"].error(f"this version of mechcheck reads format {FORMAT}")
    maxima = {
        f"{task.name}.{name}": question.points
        for task in sheet.tasks.values()
        for name, question in task.form.questions.items()
    }
    corrections = {}
    for name, node in fields["students"].entries().items() if "students" in fields else ():
        student = _student(name, node, students)
        if student in corrections:
            raise node.key_error(f"`{student}` stands here twice")
        corrections[student] = _correction(node, maxima)
    return corrections


def _student(label: str, node: Node, students: Mapping[str, str]) -> str:
    """By the id, or else by the whole name, with its words in any order."""
    found = [student for student in students if same_id(student) == same_id(label)]
    found = found or [student for student, name in students.items() if name and _words(name) == _words(label)]
    if len(found) > 1:
        raise node.key_error(f"several students are called `{label}`. Give the id: {', '.join(found)}")
    if not found:
        known = [*students, *filter(None, students.values())]
        raise node.key_error(f"there is no student `{label}`.{nearest(label, known)}")
    return found[0]


def _words(name: str) -> list[str]:
    return sorted(map(same_id, name.replace(",", " ").split()))


def _correction(node: Node, maxima: Mapping[str, float]) -> Correction:
    fields = dict(node.fields((), ("total", "comment", *maxima)))
    if not fields:
        raise node.error("give an answer's points, a `total` or a `comment`")
    total, comment = fields.pop("total", None), fields.pop("comment", None)
    return Correction(
        {name: _points(entry, maxima[name]) for name, entry in fields.items()},
        _points(total, sum(maxima.values())) if total else None,
        comment.text() if comment else "",
    )


def _points(node: Node, most: float) -> float:
    points = number_of(node.text())
    if points is None or points > most + 1e-4:
        raise node.error(f"expected points from 0 to {tidy_points(most)}, but found `{node.text()}`")
    return tidy_points(points)


def corrected(result: Result, correction: Correction) -> tuple[Result, list[str]]:
    """The result as the student is to see it, and each change in words for the tutor."""
    language, answers, changes = result.language, [], []

    def change(what: str, before: float, after: float) -> None:
        changes.append(f"{what}: {points_text(before, language)} → {points_text(after, language)}")

    for answer in result.answers:
        if (name := f"{answer.task}.{answer.name}") in correction.points:
            change(name, answer.points, correction.points[name])
            answer = _with_points(answer, correction.points[name], language)
        answers.append(replace(answer, needs_tutor=False))
    result = replace(result, answers=tuple(answers), needs_tutor=False)
    if correction.total is not None:
        change(Message("total", "gesamt")(language), result.points, correction.total)
        note = Message(
            "Your tutor has set the total.", "Die Übungsleitung hat die Gesamtpunktzahl festgelegt."
        )
        result = _WithTotal(
            **{**vars(result), "notes": (note(language), *result.notes)}, total=correction.total
        )
    if correction.comment:
        changes.append(correction.comment)
        result = replace(result, notes=(quoted(correction.comment, language), *result.notes))
    return result, changes


def _with_points(answer: AnswerResult, points: float, language: str) -> AnswerResult:
    if points == answer.points:
        return answer
    verdict: Verdict = "correct" if points >= answer.max_points else "partial" if points else "wrong"
    if verdict == "partial" and points > answer.points:  # what was said of it still holds
        return replace(
            answer, verdict=verdict, points=points, message=f"{_CORRECTED(language)} {answer.message}"
        )
    evidence = replace(answer.evidence, faulty_regions=(), faulty_position=None)
    return replace(
        answer,
        verdict=verdict,
        points=points,
        diagnosis=None,
        message=_CORRECTED(language),
        evidence=evidence,
    )
