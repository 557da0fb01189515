"""Noticing answers that are right for another student's values."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from checker.marking.key import Key
from checker.marking.probes import Probes
from checker.marking.tasks import mark_task
from checker.notation.evaluation import Column, evaluate
from checker.notation.formula import Formula, names
from checker.sheet.document import SheetError
from checker.sheet.questions import Form, Reference
from checker.sheet.reader import Sheet
from checker.sheet.task import Task
from checker.submission.data import Value

_MOST_CANDIDATES = 3


@dataclass(frozen=True)
class Variant:
    students: Sequence[str]
    values: Mapping[str, str]
    form: Form
    references: Mapping[str, Reference]
    signature: Mapping[str, float]  # each result at one point


class OtherVariants:
    """The variants of one task. They are solved when first needed, and then searched by a few floats."""

    def __init__(self, sheet: Sheet, task: Task, students: Sequence[str]) -> None:
        self._sheet, self._task, self._students = sheet, task, students
        self._points: dict[str, dict[str, Column]] = {
            name: Probes(task.form, question).point(0)
            for name, question in task.form.questions.items()
            if question.kind in ("value", "function")
        }

    def fitting(self, own: Task, values: Mapping[str, Value]) -> Variant | None:
        """A variant for which the answers are clearly better than for the student's `own`.

        Among many variants one will match a single wrong number by chance, so it takes two answers where
        the task has two.
        """
        marks = mark_task(Key(own.form, own.references), values)
        right = {name for name, mark in marks.items() if mark.verdict == "correct"}
        given = {
            name: self._number(name, attempt.parts[0].formula)
            for name, mark in marks.items()
            if name in self._points.keys() - right and (attempt := mark.attempt) and not attempt.fault
        }
        needed = max(min(2, len(self._points)), (len(given) + 1) // 2, 1)
        if len(given) < needed:
            return None
        others = (variant for variant in self._variants if variant.values != own.variant)
        near = [(count, variant) for variant in others if (count := self._near(given, variant)) >= needed]
        for _, variant in sorted(near, key=lambda pair: -pair[0])[:_MOST_CANDIDATES]:
            marks = mark_task(Key(variant.form, variant.references), values)
            there = {name for name, mark in marks.items() if mark.verdict == "correct"}
            if there >= right and len(there - right) >= needed:
                return variant
        return None

    def _near(self, given: Mapping[str, float], variant: Variant) -> int:
        questions = self._task.form.questions
        return sum(
            abs(abs(given[name]) - abs(expected))
            <= (2 * questions[name].rules.tolerance + 1e-9) * abs(expected)
            for name, expected in variant.signature.items()
            if name in given
        )

    def _number(self, name: str, formula: Formula | None) -> float:
        if formula is None or names(formula) - self._points[name].keys():
            return float("nan")
        return float(evaluate(formula, self._points[name])[0])

    @cached_property
    def _variants(self) -> list[Variant]:
        return list(self._solved())

    def _solved(self) -> Iterator[Variant]:
        first = tuple(self._task.variant.values())  # a hand-out for nobody in particular has these
        alike: dict[tuple[str, ...], list[str]] = defaultdict(list, {first: []})
        for student in self._students:
            alike[self._sheet.drawn(self._task.name, student)].append(student)
        for students in alike.values():
            try:
                task = self._sheet.task_for(self._task.name, students[0]) if students else self._task
            except SheetError:
                continue  # it is reported when that student is marked
            signature = {name: self._number(name, task.references[name].formulas[0]) for name in self._points}
            yield Variant(students, task.variant, task.form, task.references, signature)
