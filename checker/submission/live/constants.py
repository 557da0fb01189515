"""SymPy's `E` and `I` are Euler's number and the imaginary unit. In mechanics they are givens."""

from typing import Any

import sympy as sp

from checker.language import Message
from checker.submission import lookup
from checker.submission.data import Request, TaskRequest
from checker.submission.live.faults import Fault

_UNCLEAR = Message(
    "The result holds the imaginary unit I. If you mean the given I, declare it first: I = symbols('I').",
    "Das Ergebnis enthält die imaginäre Einheit I. Falls die gegebene Größe I gemeint ist, deklarieren Sie "
    "sie zuerst: I = symbols('I').",
)


class ImportedConstant(sp.Symbol):
    """Takes the place of an imported `E` or `I`, so that SymPy does not fold `1/I` into `-I`."""

    __slots__ = ()


_E, _I = ImportedConstant("E", positive=True), ImportedConstant("I", positive=True)


def has_modulus(task: TaskRequest) -> bool:
    return any(key == "E" or key.startswith(("EI", "EA")) for key in map(lookup.key, task.givens))


def has_inertia(task: TaskRequest) -> bool:
    names = [*task.givens, *(answer.name for answer in task.answers)]
    return any(key in ("I", "EI") for key in map(lookup.key, names))


def rebind_constants(namespace: dict[str, Any], request: Request) -> None:
    if namespace.get("E") is sp.E and any(map(has_modulus, request)):
        namespace["E"] = _E
    if namespace.get("I") is sp.I and any(map(has_inertia, request)):
        namespace["I"] = _I


def restore_givens(expression: sp.Basic, task: TaskRequest) -> sp.Basic:
    """The expression with E and I as this task means them."""
    if not has_modulus(task):
        expression = expression.xreplace({_E: sp.E})
    elif not _names(expression) & {"E", "EI", "EA"} and expression.has(sp.E, sp.exp):
        expression = _unfold(expression, has_inertia(task))
    if has_inertia(task) and expression.has(sp.I):
        raise Fault(_UNCLEAR)  # I and 1/I cannot be told apart any more
    return expression


def _names(expression: sp.Basic) -> set[str]:
    return {lookup.key(symbol.name) for symbol in expression.atoms(sp.Symbol)}


def _unfold(expression: sp.Basic, with_inertia: bool) -> sp.Basic:
    """`1/(E*I)` has become `-I*exp(-1)`. The power of E tells which power of I stood beside it."""
    factors = sp.Mul.make_args(expression) if isinstance(expression, sp.Expr) else ()
    for factor in factors:
        base, power = factor.as_base_exp()
        if base is sp.E and power.is_Integer:
            rest = sp.Mul(*(_unfold(other, with_inertia) for other in factors if other is not factor))
            if power.is_odd:
                paired = sp.I in factors
            else:
                paired = sp.I not in factors and not any(name.startswith(("I", "A")) for name in _names(rest))
            return rest * _E**power * ((_I / sp.I) ** power if paired and with_inertia else 1)
    if not expression.has(sp.E, sp.exp) or not expression.args:
        return expression
    return expression.func(*(_unfold(argument, with_inertia) for argument in expression.args))
