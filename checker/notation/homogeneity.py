"""The dimension of a formula, and the place where its terms do not fit."""

from collections.abc import Mapping
from fractions import Fraction

from checker.language import Message
from checker.notation.dimensions import NUMBER, Dimension
from checker.notation.errors import NotationError
from checker.notation.evaluation import evaluate
from checker.notation.formula import RELATIONS, Call, Formula, Name, Number, Unit, names
from checker.notation.printing import brief
from checker.notation.units import unit_size

Dimensions = Mapping[str, Dimension | None]


class DimensionError(NotationError):
    """Terms of different dimensions are added or compared, or a function is given more than a number."""


def dimension_of(formula: Formula, known: Dimensions) -> Dimension | None:
    """None where any dimension fits: for a bare zero, and for a name whose dimension is not known."""
    if isinstance(formula, Number):
        return NUMBER if formula.value else None
    if isinstance(formula, Name):
        return known.get(formula.text)
    if isinstance(formula, Unit):
        size = unit_size(formula.text)
        return size.dimension if size else None
    if formula.function == "apply":
        return _applied(formula, known)
    return combined(formula, [dimension_of(argument, known) for argument in formula.arguments])


def combined(node: Call, parts: list[Dimension | None]) -> Dimension | None:
    """The dimension of a call whose arguments have the dimensions `parts`."""
    name, arguments = node.function, node.arguments
    if name == "mul":
        return _product(arguments, parts)
    if name == "div":
        return None if parts[0] is None or parts[1] is None else parts[0] / parts[1]
    if name in ("add", "neg", "abs", "min", "max"):
        return _common(arguments, parts)
    if name == "piecewise":
        return _common(arguments[::2], parts[::2])
    if name == "sqrt":
        return None if parts[0] is None else parts[0] ** Fraction(1, 2)
    if name in ("pow", "macaulay"):
        return _power(node, parts)
    if name in (*RELATIONS, "atan2"):
        _common(arguments, parts)
    elif name in ("quantity", "list"):
        return None
    elif name not in ("sign", "heaviside"):
        for argument, part in zip(arguments, parts, strict=True):
            _require_number(argument, part)
    return NUMBER


def _applied(node: Call, known: Dimensions) -> Dimension | None:
    function, order = node.arguments[:2]
    assert isinstance(order, Number)
    own, coordinate = dimension_of(function, known), known.get("x")
    if len(node.arguments) > 2:
        position = node.arguments[2]
        _common((Name("x"), position), [coordinate, dimension_of(position, known)])
    return own if not order.value else own and coordinate and own / coordinate ** int(order.value)


def _product(factors: tuple[Formula, ...], parts: list[Dimension | None]) -> Dimension | None:
    total, zero = NUMBER, False
    for factor, part in zip(factors, parts, strict=True):
        if part is None and names(factor):
            return None
        zero = zero or part is None
        if part is not None and part is not NUMBER:
            total = part if total is NUMBER else total * part
    return None if zero and total == NUMBER else total


def _common(terms: tuple[Formula, ...], parts: list[Dimension | None]) -> Dimension | None:
    settled = [(term, part) for term, part in zip(terms, parts, strict=True) if part is not None]
    for term, part in settled[1:]:
        first, wanted = settled[0]
        if part != wanted:
            one, other = brief(first), brief(term)
            raise DimensionError(
                Message(
                    f"The terms do not fit together: {one} has the dimension {wanted.words.en}, "
                    f"but {other} has {part.words.en}.",
                    f"Die Terme passen nicht zusammen: {one} hat die Dimension {wanted.words.de}, "
                    f"{other} aber {part.words.de}.",
                )
            )
    return settled[0][1] if settled else None


def _power(node: Call, parts: list[Dimension | None]) -> Dimension | None:
    (base, exponent), (own, exponent_dimension) = node.arguments, parts
    _require_number(exponent, exponent_dimension)
    if own is None or own == NUMBER:
        return own
    if names(exponent):
        _require_number(base, own)
    power = exponent.value if isinstance(exponent, Number) else evaluate(exponent, {})[0]
    if not power.is_finite() or not -1000 < power < 1000 or (power and power.adjusted() < -9):
        _require_number(base, own)
    return own ** (int(power) if power == int(power) else Fraction(power).limit_denominator(24))


def _require_number(argument: Formula, dimension: Dimension | None) -> None:
    if dimension is not None and dimension != NUMBER:
        shown = brief(argument)
        raise DimensionError(
            Message(
                f"{shown} must be a pure number here, but has the dimension {dimension.words.en}.",
                f"{shown} muss hier eine reine Zahl sein, hat aber die Dimension {dimension.words.de}.",
            )
        )
