"""Whether two resolved sides agree: in dimension, and in value at sample points, within their rounding."""

import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from checker.audit.steps.calculus import column, difference, has_call
from checker.audit.steps.knowledge import ROUNDED
from checker.audit.steps.rounding import error_of
from checker.audit.steps.vocabulary import Vocabulary
from checker.notation.dimensions import NUMBER, Dimension
from checker.notation.evaluation import ONE, ZERO, Column, arithmetic
from checker.notation.formula import Call, Formula, Name, call, is_call, names, rewrite, substitute, walk
from checker.notation.homogeneity import dimension_of

SAMPLES = 3
_INSIDE = (Decimal("0.13"), Decimal("0.52"), Decimal("0.91"))
_NOISE = Decimal("1e-12")
_STRICT = 1 - Decimal("1e-9")  # a whole unit off in the last digit is no rounding
_RATIONAL = frozenset(("add", "neg", "mul", "div", "pow", "pi"))


@dataclass(frozen=True)
class Grid:
    """The points of a comparison: samples of the givens, and for each some positions."""

    values: Mapping[str, Column] = field(default_factory=dict)
    count: int = 1
    per_sample: int = 1

    def of(self, formula: Formula, moved: Mapping[str, Decimal] | None = None) -> Column:
        values = {name: self.values.get(name) or self._made_up(name) for name in names(formula)}
        return column(formula, values | {name: [value] for name, value in (moved or {}).items()}, self.count)

    def _made_up(self, name: str) -> Column:
        """A name without a value gets the same arbitrary ones wherever it stands."""
        if name.startswith(ROUNDED):
            return [ONE]
        seeds = (zlib.crc32(f"{index // self.per_sample}{name}".encode()) for index in range(self.count))
        return [ONE + Decimal(seed * 2654435761 % 99991) / 99991 for seed in seeds]

    def varies(self, values: Column) -> bool:
        """Whether the values change with the position."""
        rows = (values[start : start + self.per_sample] for start in range(0, self.count, self.per_sample))
        return any(not is_constant(row) for row in rows)


def is_constant(values: Column, tolerance: Decimal = _NOISE) -> bool:
    finite = [value for value in values if value.is_finite()]
    with arithmetic():
        return not finite or max(finite) - min(finite) <= tolerance * max(map(abs, finite))


def grid_for(vocabulary: Vocabulary, formula: Formula, span: tuple[Formula, Formula] | None) -> Grid:
    """A polynomial is also compared at 0 and far out, where one coefficient counts alone."""
    used = {name for name in names(formula) if not name.startswith(ROUNDED)}
    samples = SAMPLES if vocabulary.samples or used - {"x"} else 1
    givens = Grid({name: values[:samples] for name, values in vocabulary.samples.items()}, samples)
    if "x" not in used or "x" in givens.values:
        return givens
    length = Decimal(repr(vocabulary.task.form.length)) if vocabulary.task else ONE
    starts, ends = map(givens.of, span) if span else ([ZERO] * samples, [length] * samples)
    rational = all(node.function in _RATIONAL for node in walk(formula) if isinstance(node, Call))
    positions = []
    with arithmetic():
        for start, end in zip(starts, ends, strict=True):
            positions += [start + share * (end - start) for share in _INSIDE] + [ZERO, 20 * end] * rational
    each = len(positions) // samples
    spread = {name: [value for value in own for _ in range(each)] for name, own in givens.values.items()}
    return Grid({**spread, "x": positions}, len(positions), each)


def agree(left: Formula, right: Formula, grid: Grid, allowance: Decimal = ZERO) -> bool | None:
    """None where a side has no value. `allowance` is relative."""
    with arithmetic():
        pairs = list(zip(grid.of(left), grid.of(right), strict=True))
        valid = [index for index, (one, other) in enumerate(pairs) if (one - other).is_finite()]
        if not valid:
            return None
        gaps = [one - other for one, other in pairs]
        if not any(gaps[index] for index in valid):
            return True
        residual = difference(left, right)
        room = [(_NOISE + allowance) * abs(size) for size in grid.of(_magnitude(residual))]
        slack = [ZERO] * grid.count
        for moved in _rounding_effects(residual, gaps, grid):
            slack = [own + more for own, more in zip(slack, moved, strict=True)]
        return all(abs(gaps[i]) <= room[i] or abs(gaps[i]) < _STRICT * slack[i] for i in valid)


def _rounding_effects(residual: Formula, gaps: list[Decimal], grid: Grid) -> Iterator[list[Decimal]]:
    """How far each rounding can move the residual towards zero."""
    for name in sorted(name for name in names(residual) if name.startswith(ROUNDED))[:60]:
        ends = [grid.of(residual, {name: ONE + sign * error_of(name)}) for sign in (1, -1)]
        yield [_effect(gap, pair) for gap, *pair in zip(gaps, *ends, strict=True)]


def _effect(gap: Decimal, ends: list[Decimal]) -> Decimal:
    """At an extremum both ends move away from zero, and the true value lies between them."""
    moves = [end - gap for end in ends if end.is_finite()]
    helpful = [move for move in moves if move * gap < 0] or moves * (len(moves) == 2)
    return max(map(abs, helpful), default=ZERO)


def _magnitude(node: Formula) -> Formula:
    """The size that a formula would have if none of its terms cancelled."""
    if is_call(node, "add", "mul", "neg"):
        return call("mul" if node.function == "neg" else node.function, *map(_magnitude, node.arguments))
    if is_call(node, "div"):
        return call("div", _magnitude(node.arguments[0]), call("abs", node.arguments[1]))
    return call("abs", node)


def dimension(formula: Formula, vocabulary: Vocabulary) -> Dimension | None:
    """Raises DimensionError where the terms do not fit together."""

    def as_product(node: Formula) -> Formula | None:
        if not is_call(node, "integral") or not isinstance(bound := node.arguments[1], Name):
            return None
        body, _, lower, upper = (rewrite(part, as_product) for part in node.arguments)
        span = call("add", upper, lower)
        return call("mul", substitute(body, {bound.text: span}), span)

    factors = {name: NUMBER for name in names(formula) if name.startswith(ROUNDED)}
    formula = rewrite(formula, as_product) if has_call(formula, "integral") else formula
    return dimension_of(formula, vocabulary.dimensions | factors)
