"""Names that the tutor brings in: solving an equation for one, and fitting constants of integration."""

import re

from checker.audit.steps.calculus import NOTHING, derivative, is_zero, negative, put
from checker.audit.steps.knowledge import UNKNOWN
from checker.notation.errors import NotationError
from checker.notation.formula import Formula, Name, call, is_call, names, rewrite, walk

_SOUGHT = "sought value"
_CONSTANT = re.compile(r"[CcKk](?:_.*)?(?:\^.*)?|[ABDabd]_(?:\d+|[IVX]+,?\d)")
_HIGHEST_POWER = 4


def is_constant_name(unknown: str) -> bool:
    """Whether it is spelt as constants of integration are."""
    return bool(_CONSTANT.fullmatch(unknown.removeprefix(UNKNOWN)))


def solve_for(atom: Formula, residual: Formula) -> Formula | None:
    """The value of the atom that makes the residual zero, if that is linear in it."""
    residual = rewrite(
        residual, lambda node: Name(_SOUGHT) if node == atom else node if is_call(node, "apply") else None
    )
    operations = ("integral", "antiderivative", "derivative", "put")
    if any(is_call(node, *operations) and _SOUGHT in names(node) for node in walk(residual)):
        return None
    try:
        slope = derivative(residual, _SOUGHT)
    except NotationError:
        return None
    if is_zero(slope) or _SOUGHT in names(slope):
        return None
    return call("div", negative(put(residual, _SOUGHT, NOTHING)), slope)


def fitted(constants: set[str], residual: Formula) -> dict[str, Formula] | None:
    """The constants with which the residual and its first derivatives are zero at x = 0.

    None unless each constant comes with a power of x of its own, as in a general solution.
    """
    by_power: dict[int, str] = {}
    for constant in constants:
        factor = derivative(residual, constant)
        if names(factor) & constants or is_zero(factor):
            return None
        powers = range(_HIGHEST_POWER + 1)
        power = next((n for n in powers if is_zero(derivative(factor, "x", n + 1))), None)
        if power is None or by_power.setdefault(power, constant) != constant:
            return None
    values = {}
    for power, constant in by_power.items():
        value = solve_for(Name(constant), put(derivative(residual, "x", power), "x", NOTHING))
        if value is None:
            return None
        values[constant] = value
    return values
