"""Loads and stiffnesses that vary along a member: each must be one smooth formula."""

import sympy as sp

from reference_solutions.errors import ModelError
from reference_solutions.structures.algebra.curve import Curve
from reference_solutions.structures.algebra.field import Field
from reference_solutions.structures.algebra.quotient import Value
from reference_solutions.structures.model import x

_BROKEN = (
    *(sp.Piecewise, sp.Heaviside, sp.DiracDelta, sp.SingularityFunction),
    *(sp.Abs, sp.sign, sp.Min, sp.Max, sp.floor, sp.ceiling, sp.Mod),
)
# The very ends are left out, since a stiffness may taper to zero where the moment does.
_PLACES = [
    sp.Rational(1, 10**6),
    *(sp.Rational(step, 12) for step in range(1, 12)),
    1 - sp.Rational(1, 10**6),
]


def profile(field: Field, expression: sp.Expr, length: Value, user: str) -> Curve:
    """The expression as a curve on 0 < x < length, once it is known to be smooth there."""
    if x in expression.free_symbols:
        if any(x in part.free_symbols for part in expression.atoms(*_BROKEN)):
            raise ModelError(
                f"{user} changes its formula on the way; put a node there and give each part on its own"
            )
        for part in expression.atoms(sp.Pow, sp.log, sp.tan):
            if x in part.free_symbols and not _is_finite(field, part, length):
                raise ModelError(f"{user} is not finite and real all along, because of {part}")
    return Curve.of(field, expression)


def signs_along(field: Field, expression: sp.Expr, length: Value) -> set[int | None]:
    """The signs at evenly spaced places. None stands for one that depends on the symbols."""
    if x not in expression.free_symbols:
        return {field.sign(field.value(expression))}
    span = field.raw(length)
    return {field.assumptions.sign(expression.xreplace({x: place * span})) for place in _PLACES}


def _is_finite(field: Field, part: sp.Expr, length: Value) -> bool:
    if isinstance(part, sp.log):
        return not signs_along(field, part.args[0], length) & {0, -1}
    base, exponent = (sp.cos(*part.args), -sp.S.One) if isinstance(part, sp.tan) else part.args
    if exponent.is_Integer and exponent > 0:
        return True
    signs = signs_along(field, base, length)
    if exponent.is_negative and (0 in signs or {1, -1} <= signs):
        return False
    return exponent.is_Integer or -1 not in signs
