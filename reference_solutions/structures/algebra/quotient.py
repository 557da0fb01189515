"""Rational functions whose denominator stays in factors, so that cancelling is trial division, not a gcd."""

from collections.abc import Iterable, Mapping
from typing import Any

from reference_solutions.structures.algebra.polynomial import ONE, ZERO, Polynomial

Divisors = Mapping[Polynomial, int]


class Quotient:
    """A numerator that is not zero, over powers of divisors in standard form."""

    __slots__ = ("divisors", "numerator")

    def __init__(self, numerator: Polynomial, divisors: Divisors) -> None:
        self.numerator = numerator
        self.divisors = divisors

    def __len__(self) -> int:
        return len(self.numerator) + sum(map(len, self.divisors))

    def __neg__(self) -> "Quotient":
        return self.scaled(-1)

    def __add__(self, other: "Value") -> Any:
        if not other:
            return self
        numerator, divisors = parts(other)
        common = {d: max(self.divisors.get(d, 0), divisors.get(d, 0)) for d in (*self.divisors, *divisors)}
        summed = _widened(self.numerator, self.divisors, common) + _widened(numerator, divisors, common)
        return cancelled(summed, common)

    __radd__ = __add__

    def __sub__(self, other: "Value") -> Any:
        return self + -other

    def __rsub__(self, other: "Value") -> Any:
        return -self + other

    def __mul__(self, other: "Value") -> Any:
        if not other:
            return ZERO
        numerator, divisors = parts(other)
        left, theirs = parts(cancelled(self.numerator, divisors))
        right, mine = parts(cancelled(numerator, self.divisors))
        both = {d: mine.get(d, 0) + theirs.get(d, 0) for d in (*mine, *theirs)}
        return Quotient(left * right, both) if both else left * right

    __rmul__ = __mul__

    def scaled(self, numerator: int, denominator: int = 1) -> "Quotient":
        return Quotient(self.numerator.scaled(numerator, denominator), self.divisors)


Value = Polynomial | Quotient
"""An exact value. Its `len` measures its size, and it is false where it is formally zero."""


def parts(value: Value) -> tuple[Polynomial, Divisors]:
    return (value.numerator, value.divisors) if isinstance(value, Quotient) else (value, {})


def cancelled(numerator: Polynomial, divisors: Divisors) -> Value:
    if not numerator:
        return ZERO
    left = {}
    for divisor, count in divisors.items():
        while count and (quotient := numerator.divided(divisor)) is not None:
            numerator, count = quotient, count - 1
        if count:
            left[divisor] = count
    return Quotient(numerator, left) if left else numerator


def power(base: Value, exponent: int) -> Any:
    result: Value = ONE
    for _ in range(exponent):
        result = result * base
    return result


def total(values: Iterable[Value]) -> Value:
    result: Value = ZERO
    for value in values:
        result = result + value
    return result


def _widened(numerator: Polynomial, divisors: Divisors, common: Divisors) -> Polynomial:
    for divisor, count in common.items():
        for _ in range(count - divisors.get(divisor, 0)):
            numerator = numerator * divisor
    return numerator
