"""The key that a sheet gives: it knows the model, so it can follow a mistake and name it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from checker.diagnosis import wording
from checker.diagnosis.fitting import likeliest_slip, on_the_surface
from checker.diagnosis.follow_through import Follower, Step
from checker.diagnosis.relations import slack_of
from checker.diagnosis.sampling import Numbers, columns_of, numbers_of, size_of
from checker.diagnosis.slips import Slipped, explains, slipped
from checker.diagnosis.truth import ALONG_PATH, Truth
from checker.marking.assembly import attempt_of
from checker.marking.attempts import Attempt, Diagnosis, Mark, Part
from checker.marking.equivalence import Match, Target, agrees, matches
from checker.marking.interpretation import X
from checker.marking.key import Key
from checker.notation.formula import call, substitute
from checker.sheet.task import Task

Marks = Mapping[str, Mark]

_CLERICAL = ("unit", "power_of_ten", "sign")


class TutorKey(Key):
    """Nothing is worked out before an answer is wrong."""

    def __init__(self, task: Task) -> None:
        super().__init__(task.form, task.references)
        self.task = task
        self._slip_targets: dict[tuple[Slipped, str], Target | None] = {}

    @cached_property
    def truth(self) -> Truth:
        return Truth(self.task)

    @cached_property
    def slips(self) -> list[Slipped]:
        return slipped(self.task)

    def follows(self, name: str, attempt: Attempt, marks: Marks) -> Mapping[int, Sequence[str]]:
        wrong = self._starts(name, marks, right=False)
        if not wrong or all(part.fault for part in attempt.parts):
            return {}
        found = self._by_own_formula(name, attempt, wrong)
        rounded = self._starts(name, marks, right=True)
        # A slip in writing a value down need not have gone into the work.
        worked = {other: own for other, own in wrong.items() if marks[other].diagnosis.code not in _CLERICAL}
        starts = {tuple(own): own for own in (wrong, wrong | rounded, worked) if own}
        for own in starts.values():
            for target, sources in self._outcomes(name, own, marks):
                named = [source for source in sources if source in wrong]
                for region in range(len(attempt.parts)) if named else ():
                    if region not in found and agrees(attempt, region, target):
                        found[region] = named
                if found.keys() >= set(marks[name].faulty_regions):
                    return found
        return found

    def explain(self, name: str, mark: Mark, marks: Marks) -> Diagnosis | None:
        assert mark.attempt
        if mark.attempt.fault or self.form.questions[name].count:
            return None
        shown = on_the_surface(mark, self._right(name))
        if shown and shown.code == "sign":
            return self._with_convention(name, shown)
        return (
            likeliest_slip(self.slips, self._slip_target, name, {**marks, name: mark}, self.probes)
            or shown
            or self._rounding(name, mark, marks)
            or self._with_origin(name, mark, self._law(name, marks))
        )

    def _right(self, name: str) -> Target:
        return self.target(name, self.references[name])

    def _numbers(self, name: str, marks: Marks) -> Numbers | None:
        attempt = marks[name].attempt
        usable = attempt and self.form.questions[name].kind in ("value", "function")
        return numbers_of(attempt, self.probes[name]) if attempt and usable else None

    def _starts(self, name: str, marks: Marks, right: bool) -> dict[str, Numbers]:
        """The other answers that are wrong, or else right but rounded. Zero is no start to work from."""
        found = {}
        for other, mark in marks.items():
            question = self.form.questions[other]
            if other == name or not mark.attempt or (mark.verdict == "correct") != right:
                continue
            if right and (not mark.attempt.inexact or question.sign_free or question.period):
                continue
            numbers = self._numbers(other, marks)
            if numbers and size_of(numbers) > 1e-6 * float(self._right(other).sizes[0]):
                found[other] = numbers
        return found

    def _outcomes(
        self, name: str, own: Mapping[str, Numbers], marks: Marks
    ) -> Iterator[tuple[Target, tuple[str, ...]]]:
        settled = {other for other, mark in marks.items() if mark.attempt} - own.keys() - {name}
        right = self._right(name)
        for version in Follower(self.truth, name, own, settled, self._steps).outcomes():
            inexact = any(
                (attempt := marks[source].attempt) and attempt.inexact for source in version.sources
            )
            columns = columns_of(version.numbers, self.probes[name])
            yield (
                replace(right, columns=columns, formulas=None, decimal=right.decimal or inexact),
                version.sources,
            )

    @cached_property
    def _steps(self) -> Step:
        if self.truth.model is None:
            return lambda follower, origin: ()
        from checker.diagnosis.integration import along_structure

        return along_structure

    def _by_own_formula(
        self, name: str, attempt: Attempt, wrong: Mapping[str, Numbers]
    ) -> dict[int, list[str]]:
        """The regions whose formula names wrong answers, and is right with the right ones."""
        questions = self.form.questions

        def mended(region: int, part: Part) -> Part:
            usable = (
                n for n in part.bindings if n in wrong and questions[n].cuts in ((), questions[name].cuts)
            )
            right = {n: self.references[n].formulas[region if questions[n].cuts else 0] for n in usable}
            return replace(part, bindings={**part.bindings, **right}) if right else part

        parts = [mended(region, part) for region, part in enumerate(attempt.parts)]
        if tuple(parts) == attempt.parts:
            return {}
        found = matches(attempt_of(parts, parts, self.probes[name]), self._right(name))
        return {
            region: [source for source in part.bindings if source in wrong]
            for region, part in enumerate(parts)
            if found[region] == Match.RIGHT and part is not attempt.parts[region]
        }

    def _with_convention(self, name: str, diagnosis: Diagnosis) -> Diagnosis:
        quantity = self.truth.asked[name].origin.quantity if name in self.truth.asked else ""
        if quantity in ("deflection", "slope"):
            quantity = "y-up" if self.task.context.upward else "z-down"
        hint = wording.CONVENTIONS.get(quantity)
        return replace(diagnosis, message=diagnosis.message + hint) if hint else diagnosis

    def _slip_target(self, slip: Slipped, name: str) -> Target | None:
        if (slip, name) not in self._slip_targets:
            reference = slip.reference(name)
            target = Target.of(reference, self.probes[name]) if reference else None
            self._slip_targets[slip, name] = target and replace(target, plain=self._right(name).plain)
        return self._slip_targets[slip, name]

    def _rounding(self, name: str, mark: Mark, marks: Marks) -> Diagnosis | None:
        """Whether the answer follows from right answers, as the student rounded them or to two digits."""
        assert mark.attempt
        rough = {
            other: [float(f"{value:.1e}") for value in self._right(other).columns[0][:3]]
            for other, question in self.form.questions.items()
            if other != name and question.kind == "value" and self._right(other).plain and not question.angle
        }
        for own in (self._starts(name, marks, right=True), rough):
            for target, sources in self._outcomes(name, own, marks) if own else ():
                if explains(mark.attempt, mark.faulty_regions, target):
                    return Diagnosis(
                        "rounding", wording.rounded_early(", ".join(sources)), excused=own is not rough
                    )
        return None

    def _with_origin(self, name: str, mark: Mark, broken: Diagnosis | None) -> Diagnosis | None:
        """Says so where the answer would be right with x counted the other way."""
        assert mark.attempt
        question = self.form.questions[name]
        if question.regions < 2 or not all(part.formula for part in mark.attempt.parts):
            return broken
        starts = (cut if question.local else call("neg", cut) for cut in question.cuts)
        parts = [
            replace(part, written=substitute(part.formula, {"x": call("add", X, start)}), bindings={})
            for part, start in zip(mark.attempt.parts, starts, strict=False)
            if part.formula
        ]
        if not explains(attempt_of(parts, parts, self.probes[name]), mark.faulty_regions, self._right(name)):
            return broken
        return replace(
            broken or mark.diagnosis, message=wording.RESTARTS if question.local else wording.RUNS_ON
        )

    def _law(self, name: str, marks: Marks) -> Diagnosis | None:
        truth, attempt = self.truth, marks[name].attempt
        asked = truth.asked.get(name)
        if truth.model is None or asked is None or attempt is None:
            return None
        stated = {
            one.name: [own * size for own, size in zip(numbers, truth.numbers(1 / one.factor), strict=True)]
            for one in truth.asked.values()
            if (numbers := self._numbers(one.name, marks))
        }
        slack = slack_of(attempt, self.probes[name])
        if name in stated and asked.origin.quantity in ALONG_PATH:
            from checker.diagnosis.laws import broken_law

            return broken_law(truth, asked, stated, slack)
        if name in stated and asked.origin.quantity in ("reaction", "hinge_force", "bar_force"):
            from checker.diagnosis.equilibrium import broken_sum

            return broken_sum(
                truth, asked, stated, [n for n in stated if marks[n].verdict != "correct"], slack
            )
        return None
