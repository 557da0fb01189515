"""A set of equations: each must hold wherever the reference's do, and together they must say as much."""

import math
import random
from dataclasses import replace
from decimal import Decimal
from itertools import product

from checker.language import Message
from checker.marking.assembly import entries_of
from checker.marking.attempts import Diagnosis, Mark, Part, Refusal, counted
from checker.marking.interpretation import Interpreter, X
from checker.marking.linear_algebra import rank
from checker.marking.probes import CURVE_SAMPLES, Probes
from checker.notation.alternatives import Readings, cheapest, fitting
from checker.notation.dimensions import Dimension
from checker.notation.evaluation import Column, arithmetic, evaluate
from checker.notation.formula import Formula, Name, Number, call, integer, is_call, names, rewrite, substitute
from checker.notation.homogeneity import DimensionError, dimension_of
from checker.notation.names import name_key
from checker.notation.printing import brief
from checker.notation.words import Scope
from checker.sheet.questions import Reference, end_value
from checker.submission.data import Items, Record, Text, Value

_LETTERS = {"w": "w", "v": "w", "M": "M", "My": "M", "Q": "Q", "Qz": "Q", "V": "Q"}
_ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"]
_STEP = Decimal("1e-20")

Rows = list[list[float]]


class _Unfit(Exception):
    def __init__(self, code: str | None, en: str, de: str) -> None:
        self.diagnosis = Diagnosis(code, Message(en, de))


def mark_equations(value: Value, interpreter: Interpreter, probes: Probes, reference: Reference) -> Mark:
    return _Equations(interpreter, probes, reference).mark(value)


class _Equations:
    def __init__(self, interpreter: Interpreter, probes: Probes, reference: Reference) -> None:
        self.interpreter, self.probes, self.reference = interpreter, probes, reference
        self.form, self.question = probes.form, probes.question
        self.functions = self._functions() if self.question.cuts else {}
        dimensions: dict[str, Dimension | None] = {**self.question.unknowns}
        dimensions |= {n: dimensions[end_value(letter, 0, 0)] for n, (letter, _) in self.functions.items()}
        own = interpreter.scope
        hidden = {name_key(name) for name in dimensions}
        known = {name: dimension for name, dimension in own.names.items() if name_key(name) not in hidden}
        self.scope: Scope = replace(own, names=known | dimensions, functions=frozenset(self.functions))
        self.points = [self._solution(sample) for sample in range(CURVE_SAMPLES)]

    def _functions(self) -> dict[str, tuple[str, int | None]]:
        """w, w2, w_II and so on, with the letter and region that each means."""
        regions = range(self.question.regions)
        marks = {"": None, **{str(r + 1): r for r in regions}, **dict(zip(_ROMAN, regions, strict=False))}
        spelt = {
            name + mark: (letter, region)
            for name, letter in _LETTERS.items()
            for mark, region in marks.items()
        }
        givens = set(map(name_key, self.form.givens))
        return {name: meaning for name, meaning in spelt.items() if name not in givens}

    def _solution(self, sample: int) -> dict[str, Column]:
        """A point at which the reference's equations hold, and nothing else does."""
        point: dict[str, Column] = {name: [column[sample]] for name, column in self.form.samples.items()}
        generator = random.Random(sample)
        for name, dimension in self.question.unknowns.items():
            point.setdefault(name, [Decimal(repr(self.form.size(dimension) * generator.uniform(0.5, 2)))])
        return point | {name: evaluate(root, point) for name, root in self.reference.solution.items()}

    def mark(self, value: Value) -> Mark:
        if isinstance(value, Record):
            value = Items(tuple(value.fields.values()))
        if isinstance(value, Text) and "\n" in value.text.strip():
            value = Items(tuple(Text(line) for line in value.text.splitlines() if line.strip()))
        rows: Rows = []
        faults, read_as, inexact = [], [], self.reference.decimal
        for number, entry in enumerate(entries_of(value, self.interpreter, self.scope), 1):
            if not isinstance(entry, list):
                raise Refusal(
                    "Write the equations as text or with SymPy.",
                    "Schreiben Sie die Gleichungen als Text oder mit SymPy.",
                )
            formula, outcome = self._weigh(entry)
            read_as.append(formula)
            if isinstance(outcome, Diagnosis):
                label = Message(f"Equation {number}:", f"Gleichung {number}:")
                faults.append(Diagnosis(outcome.code, label + outcome.message))
            else:
                rows += outcome[0]
                inexact |= outcome[1]
        needed = len(self.reference.solution)
        found = min(rank(rows, max(2 * self.question.rules.tolerance, 1e-9) if inexact else 1e-9), needed)
        incomplete = Diagnosis(
            "incomplete",
            Message(
                f"What you state holds, but it makes {found} independent equations, and {needed} are needed.",
                f"Ihre Gleichungen gelten, aber nur {found} sind unabhängig; nötig sind {needed}.",
            ),
        )
        return counted(found, max(needed, found + len(faults)), (faults or [incomplete])[0], tuple(read_as))

    def _weigh(self, readings: Readings) -> tuple[Formula, tuple[Rows, bool] | Diagnosis]:
        outcomes: list[tuple[Formula, tuple[Rows, bool] | Diagnosis]] = []
        for reading in fitting(readings, self.scope, None) or cheapest(readings)[:1]:
            try:
                outcomes.append((reading.formula, self._rows(reading.formula)))
            except _Unfit as unfit:
                if not reading.thousands or not outcomes:
                    outcomes.append((reading.formula, unfit.diagnosis))
        for other, outcome in outcomes[1:]:
            if isinstance(outcome, Diagnosis) != isinstance(outcomes[0][1], Diagnosis):
                raise Refusal.ambiguous(outcomes[0][0], other)
        return outcomes[0]

    def _rows(self, formula: Formula) -> tuple[Rows, bool]:
        """The gradient of each equation in a chain, and whether any holds a decimal."""
        try:
            dimension_of(formula, self.scope.names)
        except DimensionError as error:
            raise _Unfit("dimension", error.message.en, error.message.de) from None
        links = formula.arguments if is_call(formula, "and") else (formula,)
        zeros = [
            call("add", link.arguments[0], call("neg", link.arguments[1])) if is_call(link, "eq") else link
            for link in links
        ]
        sides = dict.fromkeys(self._at_ends(zero, side) for zero, side in product(zeros, (0, -1)))
        parts = [
            self.interpreter.bound(Part(zero, zero), {}, frozenset(self.question.unknowns)) for zero in sides
        ]
        return [self._gradient(part, formula) for part in parts], any(part.inexact for part in parts)

    def _at_ends(self, zero: Formula, side: int) -> Formula:
        """With the unknowns for w1(a) and the like. `side` picks the region where the name does not."""

        def unknown(node: Formula) -> Formula | None:
            if isinstance(node, Name) and node.text in self.functions:
                node = call("apply", node, integer(0))
            if not is_call(node, "apply"):
                return None
            name, primes, *position = node.arguments
            assert isinstance(name, Name) and isinstance(primes, Number)
            letter, region = self.functions[name.text]
            ends = [end for end in self._ends(position) if region in (None, end[0])]
            order = int(primes.value) + {"w": 0, "M": 2, "Q": 3}[letter]
            if not ends or order > 3 or (letter == "w" and order > 1 and not self.question.stiffness):
                shown = brief(node)
                raise _Unfit(
                    None,
                    f"{shown} is not w, w', M or Q at an end of its region.",
                    f"{shown} ist nicht w, w', M oder Q an einem Rand seines Bereichs.",
                )
            value = Name(end_value(("w", "w'", "M", "Q")[order], *ends[side]))
            return (
                call("div", value, self.question.stiffness[ends[side][0]])
                if letter == "w" and order > 1
                else value
            )

        return rewrite(zero, unknown) if self.functions else zero

    def _ends(self, position: list[Formula]) -> list[tuple[int, int]]:
        place = substitute(position[0], self.form.values) if position else X
        if names(place) - self.form.samples.keys():
            return []
        at, cuts = float(evaluate(place, self.points[0])[0]), [float(cut[0]) for cut in self.probes.cuts]
        ends = product(range(self.question.regions), (0, 1))
        return [(region, end) for region, end in ends if abs(cuts[region + end] - at) <= 1e-9 * cuts[-1]]

    def _gradient(self, part: Part, shown: Formula) -> list[float]:
        if part.fault:
            raise _Unfit(part.fault.code, part.fault.message.en, part.fault.message.de)
        assert part.formula
        used = [name for name in self.question.unknowns if name in names(part.formula)]
        sizes = {name: Decimal(repr(self.form.size(self.question.unknowns[name]))) for name in used}
        tolerance = self.question.rules.tolerance if part.inexact or self.reference.decimal else 0
        for sample, point in enumerate(self.points):
            with arithmetic():
                moved = {n: [point[n][0] + _STEP * sizes[n] * (n == m) for m in (None, *used)] for n in used}
                tables = {name: [column[sample]] for name, column in part.tables.items()}
                rest, *others = evaluate(part.formula, {**point, **tables, **moved}, len(used) + 1)
                slopes = {
                    name: float((other - rest) / _STEP) for name, other in zip(used, others, strict=True)
                }
                terms = [abs(slope * float(point[name][0] / sizes[name])) for name, slope in slopes.items()]
            allowed = tolerance * max(terms, default=0) + (1e-11 if tolerance else 1e-40) * max(
                map(abs, slopes.values()), default=0
            )
            if not abs(float(rest)) <= allowed or not all(map(math.isfinite, slopes.values())):
                text = brief(shown)
                raise _Unfit(self._law(used), f"{text} does not hold here.", f"{text} gilt hier nicht.")
        return [slopes.get(name, 0.0) for name in self.question.unknowns]

    def _law(self, used: list[str]) -> str | None:
        if not self.functions:
            return "equilibrium" if any(self.question.unknowns[name].force for name in used) else None
        outer = ("@0.0", f"@{self.question.regions - 1}.1")
        return "boundary_condition" if all(name.endswith(outer) for name in used) else "transition_condition"
