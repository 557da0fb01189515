"""Marking a general solution, whose free constants may have any names."""

from collections.abc import Sequence
from decimal import Decimal

from checker.language import Message
from checker.marking.attempts import Attempt, Diagnosis, Part
from checker.marking.linear_algebra import rank
from checker.marking.probes import CURVE_SAMPLES, Probes
from checker.notation.evaluation import Column, arithmetic, evaluate
from checker.notation.formula import Formula, names
from checker.sheet.questions import Reference

_POINTS = 11
_MOST_CONSTANTS = 12
_EXACT = Decimal("1e-40")


def general_faults(attempt: Attempt, probes: Probes, reference: Reference) -> list[Diagnosis | None]:
    """For each region, what is wrong with it."""
    tolerant = attempt.inexact or reference.decimal
    tolerance = Decimal(repr(max(probes.question.rules.tolerance, 1e-11))) if tolerant else _EXACT
    return [
        part.fault or _fault(part, region, particular, probes, tolerance)
        for region, (part, particular) in enumerate(zip(attempt.parts, reference.formulas, strict=True))
    ]


def _fault(
    part: Part, region: int, particular: Formula, probes: Probes, tolerance: Decimal
) -> Diagnosis | None:
    order = probes.question.constants
    formula = part.formula
    constants = sorted(names(formula) - {"x", *probes.form.samples, *part.tables}) if formula else []
    too_few = Diagnosis(
        "constants",
        Message(
            f"A general solution needs {order} independent constants of integration in each region.",
            f"Die allgemeine Lösung braucht je Bereich {order} unabhängige Integrationskonstanten.",
        ),
    )
    if formula is None or len(constants) > _MOST_CONSTANTS:
        return too_few
    for sample in range(CURVE_SAMPLES):
        with arithmetic():
            start, end = (cut[sample] for cut in probes.cuts[region : region + 2])
            point = probes.point(region, sample) | {
                name: [column[sample]] for name, column in part.tables.items()
            }
            point["x"] = [start + (end - start) * (index + 1) / (_POINTS + 1) for index in range(_POINTS)]
            point |= {name: [Decimal(index + 2).sqrt()] for index, name in enumerate(constants)}
            given = evaluate(formula, point, _POINTS)
            changes = [
                _minus(evaluate(formula, {**point, name: [point[name][0] + 1]}, _POINTS), given)
                for name in constants
            ]
            expected = _differences(evaluate(particular, point, _POINTS), order)
            allowed = tolerance * max(map(abs, expected)) + _EXACT * max(map(abs, given))
            if not all(
                abs(gap) <= allowed for gap in _minus(_differences(given, order), expected)
            ) or not all(
                abs(value) <= _EXACT * max(map(abs, change))
                for change in changes
                for value in _differences(change, order)
            ):
                return Diagnosis(
                    "differential_relation",
                    Message(
                        "It does not solve the differential equation. Differentiate it to check.",
                        "Die Differentialgleichung ist nicht erfüllt. Leiten Sie zur Probe ab.",
                    ),
                )
        if rank(([float(value) for value in change] for change in changes), 1e-12) < order:
            return too_few
    return None


def _minus(left: Column, right: Column) -> list[Decimal]:
    return [a - b for a, b in zip(left, right, strict=True)]


def _differences(values: Sequence[Decimal], order: int) -> Sequence[Decimal]:
    """Those of a polynomial below that order vanish."""
    for _ in range(order):
        values = _minus(values[1:], values[:-1])
    return values
