"""Python numbers and SymPy objects as inert formulas."""

import math
from decimal import Decimal
from itertools import count
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from checker.language import Message
from checker.notation.formula import (
    FUNCTIONS,
    MAX_DEPTH,
    MAX_NODES,
    Formula,
    Name,
    Number,
    Unit,
    call,
    integer,
)
from checker.submission.data import Expression, TaskRequest, Text, Value
from checker.submission.live.constants import restore_givens
from checker.submission.live.faults import Fault
from checker.submission.live.objects import NOT_FINITE, plain
from checker.submission.live.quantities import UnitSymbol, is_pint, pint_parts, with_unit_symbols
from checker.submission.live.unknown_functions import plain_notation
from checker.submission.lookup import TOO_LARGE
from checker.submission.wording import clean

_CALLS = {
    **{getattr(sp, name): name for name in FUNCTIONS if isinstance(getattr(sp, name, None), type)},
    sp.Add: "add",
    sp.Mul: "mul",
    sp.Pow: "pow",
    sp.Abs: "abs",
    sp.Min: "min",
    sp.Max: "max",
    sp.Eq: "eq",
    sp.Ne: "ne",
    sp.Lt: "lt",
    sp.Le: "le",
    sp.Gt: "gt",
    sp.Ge: "ge",
    sp.And: "and",
    sp.Or: "or",
    sp.Not: "not",
}
_CONSTANTS = {sp.pi: "pi", sp.E: "euler", sp.true: "true", sp.false: "false"}
_NOT_FINITE = (sp.nan, sp.oo, -sp.oo, sp.zoo, sp.I)
_UNEVALUATED = (sp.Integral, sp.Derivative, sp.Subs, sp.Sum, sp.Product, sp.Limit, sp.UnevaluatedExpr)
_MAX_BITS = 3000


class Converter:
    """For one answer, whose parts share a bound on their size. Raises `Fault` on what has no formula."""

    def __init__(self, task: TaskRequest) -> None:
        self._task = task
        self._nodes = count(1)

    def value(self, result: Any) -> Value:
        if isinstance(result, bool | sp.logic.boolalg.BooleanAtom):
            return Text(str(bool(result)))
        if is_pint(result):
            magnitude, unit = pint_parts(result)
            return Expression(call("mul", self._formula(plain(magnitude)), self._node(unit, 2)))
        if isinstance(result, sp.Basic) and result.has(AppliedUndef):
            return Text(plain_notation(self._prepared(result)))
        return Expression(self._formula(result))

    def piecewise(self, branches: list[tuple[Any, sp.Basic]]) -> Formula:
        return call("piecewise", *(self._formula(part) for branch in branches for part in branch))

    def _formula(self, result: Any) -> Formula:
        if isinstance(result, sp.Basic):
            return self._node(self._prepared(result), 2)
        if isinstance(result, int):
            return _integer(result)
        if isinstance(result, float | complex):
            return _decimal(result)
        raise _unsupported(type(result).__name__)

    def _prepared(self, expression: sp.Basic) -> sp.Basic:
        if expression.has(*_UNEVALUATED):
            expression = _done(expression)
        return with_unit_symbols(restore_givens(expression, self._task))

    def _node(self, node: sp.Basic, depth: int) -> Formula:
        if next(self._nodes) > MAX_NODES or depth > MAX_DEPTH:
            raise Fault(TOO_LARGE)
        if node.is_Atom:
            return _atom(node)

        def parts(*arguments: sp.Basic) -> list[Formula]:
            return [self._node(argument, depth + 1) for argument in arguments]

        if node.func in _CALLS:
            return call(_CALLS[node.func], *parts(*node.args))
        if isinstance(node, sp.Piecewise):
            return call(
                "piecewise", *parts(*(part for pair in node.args if pair[0] is not sp.nan for part in pair))
            )
        if isinstance(node, sp.SingularityFunction):
            variable, offset, power = node.args
            return integer(0) if power.is_negative else call("macaulay", *parts(variable - offset, power))
        if isinstance(node, sp.Heaviside):
            return call("heaviside", *parts(node.args[0]))
        if isinstance(node, sp.DiracDelta):
            return integer(0)  # like a bracket to a negative power, it is zero in every region
        if isinstance(node, sp.ITE | sp.Xor | sp.Implies):
            return self._node(node.to_nnf(), depth)
        if isinstance(node, sp.re | sp.conjugate | sp.im):  # of symbols that were not declared real
            return integer(0) if isinstance(node, sp.im) else self._node(node.args[0], depth)
        if isinstance(node, sp.Mod):
            return self._node(node.rewrite(sp.floor), depth + 1)
        if node.is_number and (number := node.evalf()).is_Float:
            return _atom(number)
        raise _unsupported(type(node).__name__)


def _done(expression: sp.Basic) -> sp.Basic:
    """With integrals and derivatives worked out. SymPy would decide a relation while doing so."""
    if expression.is_Relational:
        return expression.func(*(side.doit() for side in expression.args), evaluate=False)
    return expression.doit()


def _atom(node: sp.Basic) -> Formula:
    if isinstance(node, sp.Symbol):
        return Unit(node.name) if isinstance(node, UnitSymbol) else Name(clean(node.name) or "?")
    if isinstance(node, sp.Rational):
        return _integer(node.p) if node.q == 1 else call("div", _integer(node.p), _integer(node.q))
    if isinstance(node, sp.Float):
        # A Float of few digits, as from round() or evalf(3), means the digits that it shows.
        return _decimal(float(node) if node._prec >= 53 else float(str(node)))
    if node in _CONSTANTS:
        return call(_CONSTANTS[node])
    if node in _NOT_FINITE:
        raise Fault(NOT_FINITE)
    if isinstance(node, sp.NumberSymbol):
        return _decimal(float(node))
    raise _unsupported(type(node).__name__)


def _integer(value: int) -> Number:
    if value.bit_length() > _MAX_BITS:
        raise Fault(TOO_LARGE)
    return integer(int(value))


def _decimal(value: float | complex) -> Number:
    if isinstance(value, complex) or not math.isfinite(value):
        raise Fault(NOT_FINITE)
    return Number(Decimal(repr(float(value))), exact=False)


def _unsupported(kind: str) -> Fault:
    kind = clean(kind)
    return Fault(
        Message(
            f"The answer holds “{kind}”, which cannot be marked. Give a number, a formula or a function.",
            f"Die Antwort enthält „{kind}“ und kann so nicht bewertet werden. "
            "Geben Sie eine Zahl, eine Formel oder eine Funktion an.",
        )
    )
