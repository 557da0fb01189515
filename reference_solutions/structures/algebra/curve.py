"""A function of x with exact coefficients: a polynomial, and where a load needs them, sines and the like."""

from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp

from reference_solutions.errors import ModelError
from reference_solutions.structures.algebra.elimination import add_to
from reference_solutions.structures.algebra.field import Field
from reference_solutions.structures.algebra.integrals import antiderivative, substituted
from reference_solutions.structures.algebra.polynomial import ONE, ZERO
from reference_solutions.structures.algebra.quotient import Value, power, total
from reference_solutions.structures.model import x

Coefficients = dict[int, Value]
"""A polynomial in x, by power."""

_PLAIN = sp.S.One
_MAX_DEGREE = 40


@dataclass(frozen=True, slots=True)
class Curve:
    """A sum of polynomials in x, each times its kernel: 1, or an expression such as sin(πx/l)."""

    field: Field
    parts: Mapping[sp.Expr, Coefficients]

    @classmethod
    def polynomial(cls, field: Field, *coefficients: Value) -> "Curve":
        terms = {degree: value for degree, value in enumerate(coefficients) if value}
        return cls(field, {_PLAIN: terms} if terms else {})

    @classmethod
    def of(cls, field: Field, expression: sp.Expr) -> "Curve":
        if expression == x:
            return cls.polynomial(field, ZERO, ONE)
        if x not in expression.free_symbols:
            return cls.polynomial(field, field.value(expression))
        if expression.is_Add or expression.is_Mul:
            operands = [cls.of(field, argument) for argument in expression.args]
        elif expression.is_Pow and expression.exp.is_Integer and 0 < expression.exp <= _MAX_DEGREE:
            operands = [cls.of(field, expression.base)] * int(expression.exp)
        elif isinstance(expression, sp.log):
            return cls._logarithm(field, *expression.args)
        else:
            return cls(field, {expression: {0: ONE}})
        result = operands[0]
        for operand in operands[1:]:
            result = result + operand if expression.is_Add else result * operand
        return result

    @classmethod
    def _logarithm(cls, field: Field, inner: sp.Expr) -> "Curve":
        """log |u|, as log(u/u0) + log |u0|: so one logarithm has one kernel, and that has no unit."""
        start = inner.xreplace({x: sp.S.Zero})
        if not (start.is_finite and (sign := field.assumptions.sign(start))):
            return cls(field, {sp.log(inner): {0: ONE}})
        constant = cls.polynomial(field, field.value(sp.log(sign * start)))
        ratio = cls.of(field, inner).times(field.inverse(field.value(start)))
        return constant + cls(field, {sp.log(ratio._raw()): {0: ONE}})

    def __bool__(self) -> bool:
        return bool(self.parts)

    def __neg__(self) -> "Curve":
        return self.times(-ONE)

    def __add__(self, other: "Curve") -> "Curve":
        if not (self.parts and other.parts):
            return self if self.parts else other
        parts = {kernel: dict(terms) for kernel, terms in self.parts.items()}
        for kernel, terms in other.parts.items():
            add_to(parts.setdefault(kernel, {}), terms)
        return Curve(self.field, {kernel: terms for kernel, terms in parts.items() if terms})

    def __sub__(self, other: "Curve") -> "Curve":
        return self + -other

    def __mul__(self, other: "Curve") -> "Curve":
        result = Curve(self.field, {})
        for kernel, terms in self.parts.items():
            for other_kernel, other_terms in other.parts.items():
                product: Coefficients = {}
                for degree, value in terms.items():
                    add_to(product, {degree + k: v for k, v in other_terms.items()}, value)
                both = other_kernel if kernel is _PLAIN else kernel * other_kernel
                result += Curve(self.field, {both: product})
        return result

    def times(self, factor: Value) -> "Curve":
        if not factor:
            return Curve(self.field, {})
        parts = {kernel: {k: v * factor for k, v in terms.items()} for kernel, terms in self.parts.items()}
        return Curve(self.field, parts)

    def integral(self, start: Value = ZERO) -> "Curve":
        """The antiderivative that has the value `start` at x = 0."""
        plain = {k + 1: value.scaled(1, k + 1) for k, value in self.parts.get(_PLAIN, {}).items()}
        if start:
            plain[0] = start
        result = Curve(self.field, {_PLAIN: plain} if plain else {})
        for kernel, terms in self.parts.items():
            if kernel is not _PLAIN:
                for degree, value in terms.items():
                    part = Curve.of(self.field, antiderivative(degree, kernel))
                    result += (part - Curve.polynomial(self.field, part.at(ZERO))).times(value)
        return result

    def at(self, position: Value) -> Value:
        return total(self._part_at(kernel, terms, position) for kernel, terms in self.parts.items())

    def _part_at(self, kernel: sp.Expr, terms: Coefficients, position: Value) -> Value:
        value: Value = ZERO
        for degree in range(max(terms, default=-1), -1, -1):
            value = value * position + terms.get(degree, ZERO)
        if kernel is _PLAIN:
            return value
        factor = substituted(kernel, self.field.raw(position))
        if not factor.has(sp.zoo, sp.nan, sp.oo, -sp.oo):
            return value * self.field.value(factor)
        if not value and isinstance(kernel, sp.log):  # u log u tends to 0
            return ZERO
        raise ModelError(
            f"a result grows without bound at an end of a member, as {kernel} does; "
            "keep the loads finite and the stiffness above zero there"
        )

    def shifted(self, offset: Value, reverse: bool = False) -> "Curve":
        """f(offset + x), or f(offset - x) in reverse."""
        if not (offset or reverse):
            return self
        result = Curve(self.field, {})
        for kernel, terms in self.parts.items():
            row = [terms.get(degree, ZERO) for degree in range(max(terms, default=-1) + 1)]
            for low in range(len(row) - 1 if offset else 0):  # Horner's scheme
                for k in range(len(row) - 2, low - 1, -1):
                    row[k] = row[k] + offset * row[k + 1]
            part = Curve.polynomial(self.field, *(-v if reverse and k % 2 else v for k, v in enumerate(row)))
            if kernel is not _PLAIN:
                inner = self.field.raw(offset) + (-x if reverse else x)
                part *= Curve.of(self.field, substituted(kernel, inner))
            result += part
        return result

    def is_constant(self) -> bool:
        return all(kernel is _PLAIN and terms.keys() <= {0} for kernel, terms in self.parts.items())

    def is_zero(self) -> bool:
        return all(self.field.is_zero(value) for terms in self.parts.values() for value in terms.values())

    def expression(self) -> sp.Expr:
        """The tidy formula, expanded in x."""
        return self.field.settled(self._raw())

    def _raw(self) -> sp.Expr:
        return sp.Add(*(self._part(kernel, terms) for kernel, terms in self.parts.items()))

    def _part(self, kernel: sp.Expr, terms: Coefficients) -> sp.Expr:
        coordinate = self.field.value(x)
        if kernel is _PLAIN and self.field.is_plain(terms.values()):
            return self.field.raw(total(value * power(coordinate, k) for k, value in terms.items()))
        coefficients = {k: sp.Add.make_args(self.field.raw(value)) for k, value in terms.items()}
        return sp.Add(
            *(sp.Mul(term, x**k, kernel) for k, summands in coefficients.items() for term in summands)
        )
