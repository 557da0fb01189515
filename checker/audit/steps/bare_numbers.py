"""Numbers that are written without their units, as in `A = 0.75 · 4 / 2 = 1.5 kN`."""

from collections.abc import Iterator
from decimal import Decimal

from checker.audit.steps.calculus import UNITY, has_call, is_zero, product
from checker.audit.steps.comparison import Grid
from checker.audit.steps.rounding import literals
from checker.audit.steps.vocabulary import Vocabulary
from checker.notation.dimensions import NUMBER, Dimension
from checker.notation.evaluation import arithmetic
from checker.notation.formula import (
    Formula,
    Name,
    Number,
    Unit,
    call,
    has_unit,
    is_call,
    names,
    rewrite,
    walk,
)
from checker.notation.units import unit_size

_METRIC = [
    (Decimal(force), Decimal(length)) for force in (1000, 1, 10**6) for length in ("1", "0.001", "0.01")
]
_INCH, _POUND = Decimal("0.0254"), Decimal("0.45359237") * Decimal("9.80665")
_IMPERIAL = [(force * _POUND, length * _INCH) for force in (1, 1000) for length in (12, 1)]


def omits_units(written: Formula) -> bool:
    """Whether the side, or a term or a limit in it, has a number and no unit."""
    written = rewrite(written, _as_pure_number)
    parts = [written]
    for node in walk(written):
        if is_call(node, "add", "integral"):
            parts += node.arguments
    return any(
        not has_unit(part) and not all(map(is_zero, literals(part))) for part in parts
    ) or _is_half_done(written)


def _as_pure_number(node: Formula) -> Formula | None:
    """The degree sign in `10 cos 30°` is no unit of the product."""
    return Name("ratio") if is_call(node, "sin", "cos", "tan", "cot") and has_unit(node) else None


def _is_half_done(written: Formula) -> bool:
    """A product such as `3 kN · 4 / 8`, with a unit on one number but not on a later one."""
    return any(
        is_call(node, "mul") and isinstance(node.arguments[-1], Number) and has_unit(node)
        for node in walk(written)
    )


def unit_of(result: Formula) -> Formula | None:
    """What is left of a result without its number."""
    if not has_unit(result) or names(result):
        return None
    if is_call(result, "neg"):
        return unit_of(result.arguments[0])
    if is_call(result, "mul", "div"):
        parts = [unit_of(part) or UNITY for part in result.arguments]
        if result.function == "div":
            return parts[0] if parts[1] == UNITY else call("div", *parts)
        return product(*parts)
    return result if isinstance(result, Unit) or is_call(result, "pow") else None


def in_unit_systems(
    left: Formula, right: Formula, grid: Grid, vocabulary: Vocabulary
) -> Iterator[tuple[Formula, Formula, Grid]]:
    """Both sides as pure numbers, in each usual pair of units for force and length."""
    used = {node.text for side in (left, right) for node in walk(side) if isinstance(node, Unit)}
    used |= set(vocabulary.task.context.units) if vocabulary.task else set()
    imperial = used & {"ft", "in", "lb", "lbf", "kip", "kips", "psi", "ksi"}
    for force, length in _IMPERIAL if imperial else _METRIC:
        system = _System(force, length)
        with arithmetic():
            values = {
                name: [value / system.size(vocabulary.dimensions.get(name, NUMBER)) for value in own]
                for name, own in grid.values.items()
            }
            sides = rewrite(left, system.number), rewrite(right, system.number)
        yield *sides, Grid(values, grid.count, grid.per_sample)


class _System:
    def __init__(self, force: Decimal, length: Decimal) -> None:
        self.force, self.length = force, length

    def size(self, dimension: Dimension) -> Decimal:
        force, length = (Decimal(float(power)) for power in (dimension.force, dimension.length))
        return self.force**force * self.length**length

    def number(self, node: Formula) -> Formula | None:
        unit = unit_size(node.text) if isinstance(node, Unit) else None
        return call("div", node, Number(self.size(unit.dimension))) if unit else None


def in_degrees(formula: Formula) -> Formula:
    """With `sin 30` as sin 30°."""

    def angle(node: Formula) -> Formula | None:
        if not is_call(node, "sin", "cos", "tan", "cot"):
            return None
        inner = node.arguments[0]
        bare = literals(inner) and not has_unit(inner) and not has_call(inner, "pi")
        return call(node.function, call("mul", inner, Unit("°"))) if bare and not names(inner) else node

    return rewrite(formula, angle)
