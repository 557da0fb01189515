"""Sparse polynomials with whole exponents of either sign, over the rationals with √2, √3 and √5.

A monomial is one integer, so that multiplying monomials is adding integers. Its lowest bits hold the
exponents of the three roots, and each generator has a signed 16-bit digit above them.
"""

from collections.abc import Iterator
from math import gcd
from typing import Any

from reference_solutions.errors import ModelError

ROOTS = {2: 0b000001, 3: 0b000100, 5: 0b010000}
"""The monomial of the square root of each prime."""

MAX_GENERATORS = 1000
_MAX_PRODUCT = 250_000
_ROOT_BITS, _DIGIT = 6, 16
_ROOT_MASK, _SQUARES = 0b111111, 0b101010
_HALF = 1 << (_DIGIT - 1)
_SIGNS = sum(_HALF << (_ROOT_BITS + _DIGIT * index) for index in range(MAX_GENERATORS))

Terms = dict[int, int]


class TooLargeError(ModelError):
    """The exact result has too many terms to work out."""

    def __init__(self) -> None:
        super().__init__(
            "the exact result is too large to work out; state every stiffness, give numbers for some of "
            "the symbols, or use fewer different lengths, slopes and stiffnesses"
        )


def monomial_of(generator: int) -> int:
    return 1 << (_ROOT_BITS + _DIGIT * generator)


def exponents(monomial: int) -> Iterator[tuple[int, int]]:
    """(generator, exponent) for each generator that occurs."""
    rest, generator = monomial >> _ROOT_BITS, 0
    while rest:
        exponent = (rest + _HALF) % (2 * _HALF) - _HALF
        if exponent:
            yield generator, exponent
        rest, generator = (rest - exponent) >> _DIGIT, generator + 1


def radicand(monomial: int) -> int:
    """The whole number whose square root is a factor of the monomial."""
    return (
        (2 if monomial & ROOTS[2] else 1)
        * (3 if monomial & ROOTS[3] else 1)
        * (5 if monomial & ROOTS[5] else 1)
    )


class Polynomial:
    """Whole coefficients over one positive `denominator`, in lowest terms. Never changed once made."""

    __slots__ = ("denominator", "terms")

    def __init__(self, terms: Terms, denominator: int = 1) -> None:
        if denominator != 1:
            common = gcd(denominator, *terms.values())
            if denominator < 0:
                common = -common
            if common != 1:
                terms = {monomial: coefficient // common for monomial, coefficient in terms.items()}
                denominator //= common
        self.terms = terms
        self.denominator = denominator

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __len__(self) -> int:
        return len(self.terms)

    def __eq__(self, other: object) -> bool:
        return type(other) is Polynomial and (self.terms, self.denominator) == (
            other.terms,
            other.denominator,
        )

    def __hash__(self) -> int:
        return hash(frozenset(self.terms))

    def __neg__(self) -> "Polynomial":
        return self.scaled(-1)

    def __add__(self, other: Any) -> Any:
        return self._plus(other, 1) if type(other) is Polynomial else NotImplemented

    def __sub__(self, other: Any) -> Any:
        return self._plus(other, -1) if type(other) is Polynomial else NotImplemented

    def _plus(self, other: "Polynomial", sign: int) -> "Polynomial":
        if not other.terms:
            return self
        if not self.terms and sign == 1:
            return other
        common = gcd(self.denominator, other.denominator)
        mine, theirs = other.denominator // common, sign * self.denominator // common
        terms = self.terms.copy() if mine == 1 else {m: c * mine for m, c in self.terms.items()}
        for monomial, coefficient in other.terms.items():
            if total := terms.get(monomial, 0) + coefficient * theirs:
                terms[monomial] = total
            else:
                del terms[monomial]
        return Polynomial(terms, self.denominator * mine)

    def __mul__(self, other: Any) -> Any:
        if type(other) is not Polynomial:
            return NotImplemented
        if not (self.terms and other.terms):
            return ZERO
        return Polynomial(_product(self.terms, other.terms), self.denominator * other.denominator)

    def scaled(self, numerator: int, denominator: int = 1) -> "Polynomial":
        """Times a fraction that is not zero."""
        return Polynomial({m: c * numerator for m, c in self.terms.items()}, self.denominator * denominator)

    def common_monomial(self) -> int:
        """Each generator to the lowest power that it has in any term."""
        monomials = (monomial & ~_ROOT_MASK for monomial in self.terms)
        lowest = next(monomials)
        for monomial in monomials:
            if (monomial - lowest) & _SIGNS:
                lowest += sum(e * monomial_of(g) for g, e in exponents(monomial - lowest) if e < 0)
        return lowest

    def normalizer(self) -> "Polynomial":
        """The one-term factor, roots aside, that gives the standard form of a divisor.

        That form has whole coefficients, no common factor, and a positive leading term without a root.
        """
        top = max(self.terms) & ~_ROOT_MASK
        leading = Polynomial({m - top: c for m, c in self.terms.items() if m >= top})
        factor = Polynomial({-self.common_monomial(): 1})
        for root in ROOTS.values():
            if any(monomial & root for monomial in leading.terms):
                conjugate = Polynomial({m: -c if m & root else c for m, c in leading.terms.items()})
                leading, factor = leading * conjugate, factor * conjugate
        product = self * factor
        sign = 1 if leading.terms[0] > 0 else -1
        return factor.scaled(sign * product.denominator, gcd(*product.terms.values()))

    def has_roots(self) -> bool:
        return any(monomial & _ROOT_MASK for monomial in self.terms)

    def divided(self, divisor: "Polynomial") -> "Polynomial | None":
        """The exact quotient by a divisor in standard form, or None where a remainder is left."""
        if len(self.terms) < 2:
            return None
        top, lowest = max(divisor.terms), self.common_monomial()
        leading, denominator = divisor.terms[top], self.denominator
        rest = self.terms.copy()
        quotient: Terms = {}
        while rest:
            highest = max(rest)
            if (highest - top - lowest) & _SIGNS:
                return None
            if rest[highest] % leading:
                if not divisor.has_roots():  # Gauss's lemma
                    return None
                scale = leading // gcd(leading, rest[highest])
                rest, quotient = ({m: c * scale for m, c in part.items()} for part in (rest, quotient))
                denominator *= scale
            quotient[highest - top] = step = rest[highest] // leading
            for monomial, coefficient in _product({highest - top: step}, divisor.terms).items():
                if remainder := rest.get(monomial, 0) - coefficient:
                    rest[monomial] = remainder
                else:
                    del rest[monomial]
        return Polynomial(quotient, denominator)


def _product(left: Terms, right: Terms) -> Terms:
    if len(left) == 1 == len(right):
        ((first, a),), ((second, b),) = left.items(), right.items()
        if not (first + second) & _SQUARES:
            return {first + second: a * b}
    elif len(left) * len(right) > _MAX_PRODUCT:
        raise TooLargeError
    terms: Terms = {}
    for first, a in left.items():
        for second, b in right.items():
            monomial, coefficient = first + second, a * b
            if squares := monomial & _SQUARES:
                monomial, coefficient = monomial - squares, coefficient * radicand(squares >> 1)
            terms[monomial] = terms.get(monomial, 0) + coefficient
    return terms if all(terms.values()) else {m: c for m, c in terms.items() if c}


ZERO = Polynomial({})
ONE = Polynomial({0: 1})
