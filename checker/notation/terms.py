"""A formula multiplied out, so that its coefficients can be compared one by one."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

from checker.notation.evaluation import ONE, ZERO, Column, arithmetic, evaluate
from checker.notation.formula import Call, Formula, Name, is_call, names

Monomial = frozenset[tuple[str, Fraction | int]]
Terms = dict[Monomial, Decimal]

_MOST_TERMS = 400
_CONSTANT: Monomial = frozenset()


class _TooManyTerms(Exception):
    pass


def terms(formula: Formula, point: Mapping[str, Column]) -> Terms | None:
    """The coefficient of each product of names, or None if there are too many.

    `point` decides which branch of a piecewise formula counts. What cannot be multiplied out, such as a
    sine, counts as one more name, known by its value at that point.
    """
    try:
        with arithmetic():
            expanded = _Expansion(point).of(formula)
            return expanded if all(value.is_finite() for value in expanded.values()) else None
    except _TooManyTerms:
        return None


class _Expansion:
    def __init__(self, point: Mapping[str, Column]) -> None:
        self.point = point
        self.work = 0

    def value(self, formula: Formula) -> Decimal:
        return evaluate(formula, self.point)[0]

    def of(self, node: Formula) -> Terms:
        if isinstance(node, Name):
            return {frozenset({(node.text, 1)}): ONE}
        if not isinstance(node, Call) or not names(node):
            return _constant(self.value(node))
        name, arguments = node.function, node.arguments
        if name == "add":
            return _sum([pair for term in arguments for pair in self.of(term).items()])
        if name == "neg":
            return {monomial: -value for monomial, value in self.of(arguments[0]).items()}
        if name == "mul":
            product = _constant(ONE)
            for factor in arguments:
                product = self.times(product, self.of(factor))
            return product
        if name == "div":
            return self.times(self.of(arguments[0]), self.power(arguments[1], -ONE))
        if name == "sqrt":
            return self.power(arguments[0], Decimal("0.5"))
        if name in ("pow", "macaulay") and not names(arguments[1]):
            if name == "macaulay" and not self.value(node):
                return {}
            return self.power(arguments[0], self.value(arguments[1]))
        return self.branch(node)

    def branch(self, node: Call) -> Terms:
        value, arguments = self.value(node), node.arguments
        if node.function in ("heaviside", "sign", "lt", "le", "gt", "ge", "and", "or"):
            return _constant(value)
        if node.function == "abs":
            return self.times(_constant(self.value(arguments[0]).compare(ZERO)), self.of(arguments[0]))
        if node.function in ("min", "max"):
            return self.of(next((part for part in arguments if self.value(part) == value), arguments[0]))
        if node.function == "piecewise":
            pairs = zip(arguments[::2], arguments[1::2], strict=False)
            return self.of(next((part for part, holds in pairs if self.value(holds) == 1), arguments[0]))
        return _opaque(value, 1)

    def power(self, base: Formula, exponent: Decimal) -> Terms:
        if not exponent.is_finite() or abs(exponent) > 30 or (exponent and exponent.adjusted() < -9):
            raise _TooManyTerms
        power = Fraction(exponent).limit_denominator(24)
        if is_call(base, "mul") and power.denominator == 1:
            parts = [self.power(factor, exponent) for factor in base.arguments]
        elif len(expanded := self.of(base)) == 1:
            ((monomial, value),) = expanded.items()
            return {frozenset((name, own * power) for name, own in monomial if power): value**exponent}
        elif power.denominator == 1 and power >= 0:
            parts = [expanded] * power.numerator
        else:
            scale = max(map(abs, expanded.values()), default=ONE)
            parts = [_opaque(self.value(base) / scale, power), _constant(scale**exponent)]
        product = _constant(ONE)
        for part in parts:
            product = self.times(product, part)
        return product

    def times(self, left: Terms, right: Terms) -> Terms:
        self.work += len(left) * len(right)
        if len(left) * len(right) > _MOST_TERMS or self.work > 20 * _MOST_TERMS:
            raise _TooManyTerms
        return _sum([(_merged(a, b), left[a] * right[b]) for a in left for b in right])


def _constant(value: Decimal) -> Terms:
    return {_CONSTANT: value} if value else {}


def _opaque(value: Decimal, power: Fraction | int) -> Terms:
    sign = -ONE if value < 0 and power.numerator % 2 else ONE
    return {frozenset({(f"#{abs(value):.11E}", power)}): sign}


def _merged(left: Monomial, right: Monomial) -> Monomial:
    powers = dict(left)
    for name, power in right:
        powers[name] = powers.get(name, 0) + power
    return frozenset((name, power) for name, power in powers.items() if power)


def _sum(pairs: list[tuple[Monomial, Decimal]]) -> Terms:
    total: Terms = {}
    largest: Terms = {}
    for monomial, value in pairs:
        total[monomial] = total.get(monomial, ZERO) + value
        largest[monomial] = max(largest.get(monomial, ZERO), abs(value))
    noise = Decimal("1e-13")  # what floats leave where terms cancel
    return {
        monomial: value for monomial, value in total.items() if not abs(value) <= noise * largest[monomial]
    }
