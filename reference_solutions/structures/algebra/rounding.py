"""Solves a system in numbers to 200 digits, where so many different roots occur that exact is hopeless."""

from collections.abc import Mapping
from fractions import Fraction
from math import comb
from typing import Any

import mpmath
import sympy as sp

from reference_solutions.structures.algebra.elimination import Elimination, Vector
from reference_solutions.structures.algebra.field import Field
from reference_solutions.structures.algebra.generators import DIGITS, used_generators
from reference_solutions.structures.algebra.polynomial import Polynomial, TooLargeError
from reference_solutions.structures.algebra.quotient import Value, parts, total

_MAX_EXACT_TERMS = 200
_NOISE = Fraction(1, 10 ** (DIGITS - 30))


def solver_for(field: Field, columns: Mapping[Any, Vector]) -> "Elimination | RoundedElimination":
    """Exact, unless the matrix is numbers times units or scales and its determinant would be very long."""
    entries = [entry for column in columns.values() for entry in column.values()]
    generators = used_generators(parts(entry)[0] for entry in entries)
    roots = sum(field.generators.expressions[generator].is_number for generator in generators)
    if comb(roots + len(columns), roots) > _MAX_EXACT_TERMS:
        rounded = {key: _rounded(field, column) for key, column in columns.items()}
        if all(len(entry) < 2 for column in rounded.values() for entry in column.values()):
            return RoundedElimination(field, Elimination(field, rounded))
    return Elimination(field, columns)


class RoundedElimination:
    """Each number of a solution becomes a generator, so that what cancels later is still seen to be zero."""

    def __init__(self, field: Field, elimination: Elimination) -> None:
        self._field = field
        self._elimination = elimination

    def solve(self, right_side: Vector) -> Vector:
        solution = self._elimination.solve(_rounded(self._field, right_side))
        sizes = {key: _coefficients(value) for key, value in solution.items()}
        noise = _NOISE * max((abs(size) for terms in sizes.values() for size in terms.values()), default=0)
        return {
            key: total(self._term(monomial, size) for monomial, size in terms.items() if abs(size) > noise)
            for key, terms in sizes.items()
        }

    def _term(self, monomial: int, size: Fraction) -> Value:
        with mpmath.workdps(DIGITS):
            number = sp.Float(mpmath.mpf(size.numerator) / size.denominator, DIGITS)
        return Polynomial({monomial: 1}) * self._field.generators.polynomial(number)


def _coefficients(value: Value) -> dict[int, Fraction]:
    if not isinstance(value, Polynomial):
        raise TooLargeError
    return {monomial: Fraction(c, value.denominator) for monomial, c in value.terms.items()}


def _rounded(field: Field, vector: Vector) -> Vector:
    rounded = {}
    for key, value in vector.items():
        numerator, divisors = parts(value)
        result: Value = field.generators.rounded(numerator)
        for divisor, count in divisors.items():
            result = result * field.power(field.generators.rounded(divisor), -count)
        rounded[key] = result
    return rounded
