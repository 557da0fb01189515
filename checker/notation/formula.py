"""A formula as an inert tree. Building one computes nothing, so it is safe for anything a student wrote."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeGuard

MAX_DEPTH = 100
MAX_NODES = 20_000


@dataclass(frozen=True, slots=True)
class Number:
    """A literal with the digits it was written with. It is not `exact` if it was a decimal or a float."""

    value: Decimal
    exact: bool = True


@dataclass(frozen=True, slots=True)
class Name:
    text: str


@dataclass(frozen=True, slots=True)
class Unit:
    text: str


@dataclass(frozen=True, slots=True)
class Call:
    """An operator or function of `ARITY`, or one of three forms that have no value of their own.

    These are list(item, ...), apply(function, number of primes[, position]), and
    quantity(name, argument, ...) for what a sheet asks of a solver, with each argument's text as a Name.
    """

    function: str
    arguments: tuple["Formula", ...] = ()


Formula = Number | Name | Unit | Call

_UNARY = (
    "sqrt exp abs sign floor ceiling sin cos tan cot sec csc asin acos atan acot asec acsc "
    "sinh cosh tanh coth sech csch asinh acosh atanh acoth"
)
FUNCTIONS: dict[str, tuple[int, int]] = {
    **dict.fromkeys(_UNARY.split(), (1, 1)),
    "log": (1, 2),  # natural, or to the base given second
    "atan2": (2, 2),
    "min": (1, MAX_NODES),
    "max": (1, MAX_NODES),
    "heaviside": (1, 1),
}
RELATIONS = ("eq", "ne", "lt", "le", "gt", "ge")
ARITY: dict[str, tuple[int, int]] = {
    **FUNCTIONS,
    **dict.fromkeys(("pi", "euler", "true", "false"), (0, 0)),
    **dict.fromkeys(("add", "mul", "and", "or"), (1, MAX_NODES)),
    **dict.fromkeys(("div", "pow", *RELATIONS), (2, 2)),
    **dict.fromkeys(("neg", "not"), (1, 1)),
    "macaulay": (2, 2),  # <argument>^power
    "piecewise": (2, MAX_NODES),  # value, condition, value, condition, ...
}
"""The least and the most arguments of everything that has a value."""


def call(function: str, *arguments: Formula) -> Call:
    return Call(function, arguments)


def integer(value: int) -> Number:
    return Number(Decimal(value))


def is_call(formula: Formula, *functions: str) -> TypeGuard[Call]:
    return isinstance(formula, Call) and formula.function in functions


def depth(formula: Formula) -> int:
    levels, layer = 0, [formula]
    while layer:
        levels += 1
        layer = [argument for node in layer if isinstance(node, Call) for argument in node.arguments]
    return levels


def walk(formula: Formula) -> Iterator[Formula]:
    stack = [formula]
    while stack:
        node = stack.pop()
        yield node
        if isinstance(node, Call):
            stack.extend(reversed(node.arguments))


def names(formula: Formula) -> set[str]:
    return {node.text for node in walk(formula) if isinstance(node, Name)}


def has_decimal(formula: Formula) -> bool:
    return any(isinstance(node, Number) and not node.exact for node in walk(formula))


def has_unit(formula: Formula) -> bool:
    return any(isinstance(node, Unit) for node in walk(formula))


def rewrite(formula: Formula, rule: Callable[[Formula], Formula | None]) -> Formula:
    """Replace each outermost node for which the rule gives a formula."""
    replacement = rule(formula)
    if replacement is not None:
        return replacement
    if isinstance(formula, Call):
        return Call(formula.function, tuple(rewrite(argument, rule) for argument in formula.arguments))
    return formula


def substitute(formula: Formula, values: Mapping[str, Formula]) -> Formula:
    return rewrite(formula, lambda node: values.get(node.text) if isinstance(node, Name) else None)
