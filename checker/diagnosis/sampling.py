"""Exact values and students' answers as floats, at the first few samples of the givens."""

import math
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from checker.diagnosis.curves import Curve, Piece
from checker.marking.attempts import Attempt
from checker.marking.probes import CURVE_SAMPLES, NODES, Probes
from checker.notation.evaluation import NAN, Column, evaluate
from checker.notation.formula import Formula, names
from checker.sheet.questions import Form

Numbers = Sequence[Any]
"""For each sample a float, or for a function a Curve."""

_DIGITS = 40


def numbers_of(attempt: Attempt, probes: Probes) -> Numbers | None:
    """None where the answer has a wrong dimension, no value, or a break inside a region."""
    if attempt.fault:
        return None
    if not probes.is_function:
        values = [float(value) for value in attempt.columns[0][:CURVE_SAMPLES]]
        return values if all(abs(value) < 1e100 for value in values) else None
    regions = [[list(map(float, own)) for own in probes.by_sample(c[: probes.like])] for c in attempt.columns]
    if not all(abs(value) < 1e100 for region in regions for own in region for value in own):
        return None
    curves = [
        Curve.of(
            Piece(float(start[sample]), float(end[sample]), region[sample][: len(NODES)])
            for start, end, region in zip(probes.cuts, probes.cuts[1:], regions, strict=False)
        )
        for sample in range(CURVE_SAMPLES)
    ]
    for index, piece in enumerate(curves[0].pieces):
        others = zip(probes.positions[index][len(NODES) :], regions[index][0][len(NODES) :], strict=False)
        if any(
            abs(piece(float(x)) - value) > 1e-3 * curves[0].size for x, value in others if piece.start < x
        ):
            return None
    return curves


def columns_of(numbers: Numbers, probes: Probes) -> tuple[Column, ...]:
    """The values at the probes, as far as they are known."""
    if not probes.is_function:
        regions = [list(numbers)]
    else:
        regions = [
            [
                curve.pieces[region](float(x))
                for curve, own in zip(numbers, probes.by_sample(positions), strict=False)
                for x in own
            ]
            for region, positions in enumerate(probes.positions)
        ]
    return tuple([*map(Decimal, values), *[NAN] * (probes.count - len(values))] for values in regions)


def size_of(numbers: Numbers) -> float:
    """At the first sample."""
    return numbers[0].size if isinstance(numbers[0], Curve) else abs(numbers[0])


def is_finite(numbers: Numbers) -> bool:
    if isinstance(numbers[0], Curve):
        return all(math.isfinite(sum(piece.values)) for curve in numbers for piece in curve.pieces)
    return all(map(math.isfinite, numbers))


class Sampler:
    """Evaluates formulas in the givens of one task. `inputs` gives the values of further names."""

    def __init__(self, form: Form) -> None:
        self.givens: dict[str, Column] = {name: own[:CURVE_SAMPLES] for name, own in form.samples.items()}
        self.givens |= {
            name: evaluate(value, self.givens, CURVE_SAMPLES) for name, value in form.values.items()
        }

    def scalar(self, formula: Formula, inputs: Mapping[str, Numbers] | None = None) -> list[float]:
        values = {**self.givens, **{name: list(map(Decimal, own)) for name, own in (inputs or {}).items()}}
        return list(map(float, evaluate(formula, values, CURVE_SAMPLES, _DIGITS)))

    def function(
        self,
        formulas: Sequence[Formula],
        cuts: Sequence[Sequence[float]],
        inputs: Mapping[str, Numbers] | None = None,
    ) -> list[Curve]:
        """`cuts` holds each cut's position at each sample."""
        regions, count = [], len(NODES)
        for region, formula in enumerate(formulas):
            spans, used = list(zip(cuts[region], cuts[region + 1], strict=True)), names(formula)
            known = {name: own for name, own in {**self.givens, **(inputs or {})}.items() if name in used}
            values = {name: _at_nodes(own, region) for name, own in known.items()}
            values["x"] = [Decimal(start + node * (end - start)) for start, end in spans for node in NODES]
            column = list(map(float, evaluate(formula, values, CURVE_SAMPLES * count, _DIGITS)))
            regions.append(
                [Piece(*span, column[i * count : (i + 1) * count]) for i, span in enumerate(spans)]
            )
        return [Curve(pieces) for pieces in zip(*regions, strict=True)]


def _at_nodes(numbers: Numbers, region: int) -> Column:
    if isinstance(numbers[0], Curve):
        return [Decimal(value) for curve in numbers for value in curve.pieces[region].values]
    return [value for value in map(Decimal, numbers) for _ in NODES]
