"""Splits a new denominator into the divisors that a Quotient keeps."""

from collections import Counter

import sympy as sp
from sympy.polys.rings import PolyRing

from reference_solutions.structures.algebra.polynomial import ONE, Polynomial, exponents, monomial_of

# Factoring more terms costs more than the cancelling that it allows is worth.
_MAX_FACTORED_TERMS = 24


class Factors:
    """Remembers each divisor met so far, since a larger denominator often holds an earlier one."""

    def __init__(self) -> None:
        self._known: list[Polynomial] = []

    def invert(self, polynomial: Polynomial) -> tuple[Polynomial, Counter[Polynomial]]:
        """The numerator and the divisors of 1 / polynomial."""
        numerator = polynomial.normalizer()
        rest = polynomial * numerator
        divisors: Counter[Polynomial] = Counter()
        for known in self._known:
            while (quotient := rest.divided(known)) is not None:
                normalizer = quotient.normalizer()
                numerator, rest = numerator * normalizer, quotient * normalizer
                divisors[known] += 1
        if rest != ONE:
            for factor, count in _irreducible(rest):
                self._known.append(factor)
                divisors[factor] += count
        return numerator, divisors


def _irreducible(polynomial: Polynomial) -> list[tuple[Polynomial, int]]:
    powers = {monomial: dict(exponents(monomial)) for monomial in polynomial.terms}
    linear = all(sum(term.values()) <= 1 for term in powers.values())
    if linear or len(polynomial) > _MAX_FACTORED_TERMS or polynomial.has_roots():
        return [(polynomial, 1)]
    used = sorted(set().union(*powers.values()))
    ring = PolyRing([sp.Symbol(f"g{generator}") for generator in used], sp.ZZ)
    element = ring({tuple(powers[m].get(g, 0) for g in used): c for m, c in polynomial.terms.items()})
    factors = []
    for factor, count in element.factor_list()[1]:
        terms = {
            sum(exponent * monomial_of(g) for g, exponent in zip(used, term, strict=True)): int(coefficient)
            for term, coefficient in factor.items()
        }
        factors.append((Polynomial(terms) * Polynomial(terms).normalizer(), count))
    return factors
