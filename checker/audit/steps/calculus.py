"""Derivatives of formulas, exactly, and definite integrals, by Gauss's rule."""

import math
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import cache

from checker.language import Message
from checker.notation.errors import TOO_LARGE, NotationError
from checker.notation.evaluation import NAN, ZERO, Column, arithmetic, evaluate
from checker.notation.formula import Call, Formula, Name, Number, call, integer, is_call, names, rewrite

NOTHING, UNITY = integer(0), integer(1)

_RULES = (
    (6, 7, False),
    (20, 24, False),
    (32, 40, True),
)  # nodes, nodes of the cross-check, smoothing of ends
_AGREEMENT = Decimal("1e-14")
_MOST_POINTS = 12_000
_OUTER: dict[str, Callable[[Formula], Formula]] = {
    "sin": lambda u: call("cos", u),
    "cos": lambda u: call("neg", call("sin", u)),
    "tan": lambda u: call("pow", call("cos", u), integer(-2)),
    "sinh": lambda u: call("cosh", u),
    "cosh": lambda u: call("sinh", u),
    "exp": lambda u: call("exp", u),
    "log": lambda u: call("div", UNITY, u),
    "sqrt": lambda u: call("div", UNITY, call("mul", integer(2), call("sqrt", u))),
    "atan": lambda u: call("div", UNITY, call("add", UNITY, call("pow", u, integer(2)))),
    "abs": lambda u: call("sign", u),
    "heaviside": lambda _: NOTHING,
}


def is_zero(formula: Formula) -> bool:
    return isinstance(formula, Number) and not formula.value


def has_call(formula: Formula, *functions: str) -> bool:
    nodes = [formula]
    for node in nodes:
        if isinstance(node, Call):
            if node.function in functions:
                return True
            nodes += node.arguments
    return False


def total(*terms: Formula) -> Formula:
    kept = [term for term in terms if not is_zero(term)]
    return NOTHING if not kept else kept[0] if len(kept) == 1 else call("add", *kept)


def product(*factors: Formula) -> Formula:
    kept = [factor for factor in factors if factor != UNITY] or [UNITY]
    return NOTHING if any(map(is_zero, kept)) else kept[0] if len(kept) == 1 else call("mul", *kept)


def negative(formula: Formula) -> Formula:
    return formula if is_zero(formula) else call("neg", formula)


def difference(left: Formula, right: Formula) -> Formula:
    return total(left, negative(right))


def put(formula: Formula, name: str, value: Formula) -> Formula:
    """The formula with a value for a name, and without the terms that this makes zero."""
    if not isinstance(formula, Call):
        return value if isinstance(formula, Name) and formula.text == name else formula
    parts = [put(part, name, value) for part in formula.arguments]
    if formula.function in ("add", "mul"):
        return (total if formula.function == "add" else product)(*parts)
    if parts and is_zero(parts[0]) and _keeps_zero(formula.function, parts):
        return NOTHING
    return call(formula.function, *parts)


def _keeps_zero(function: str, parts: list[Formula]) -> bool:
    if function != "pow":
        return function in ("neg", "div", "sqrt")
    exponent = NAN if names(parts[1]) else column(parts[1], {}, 1)[0]
    return exponent.is_finite() and exponent > 0


def pruned(formula: Formula) -> Formula:
    """Without the terms that have a factor 0, and so any dimension."""
    return put(formula, "", NOTHING)


def derivative(formula: Formula, name: str = "x", order: int = 1) -> Formula:
    for _ in range(order):
        formula = _derivative(formula, name)
    return formula


def _derivative(node: Formula, name: str) -> Formula:
    if not isinstance(node, Call):
        return UNITY if node == Name(name) else NOTHING
    function, parts = node.function, node.arguments
    if function == "antiderivative" and parts[1] == Name(name):
        return parts[0]
    slopes = [_derivative(part, name) for part in (parts[::2] if function == "piecewise" else parts)]
    if all(map(is_zero, slopes)):
        return NOTHING
    if function in ("add", "neg"):
        return total(*slopes) if function == "add" else negative(slopes[0])
    if function == "mul":
        return total(*(product(*parts[:i], slope, *parts[i + 1 :]) for i, slope in enumerate(slopes)))
    if function == "div":
        above = difference(slopes[0], product(node, slopes[1]))
        return call("div", above, parts[1])
    if function in ("pow", "macaulay") and is_zero(slopes[1]):
        return product(parts[1], _lowered(node), slopes[0])
    if function == "pow":
        return product(node, _derivative(product(parts[1], call("log", parts[0])), name))
    if function == "piecewise":
        return call(function, *(part for pair in zip(slopes, parts[1::2], strict=False) for part in pair))
    if function == "integral" and isinstance(bound := parts[1], Name):
        lower, upper = (product(put(parts[0], bound.text, parts[i]), slopes[i]) for i in (2, 3))
        inner = NOTHING if is_zero(slopes[0]) else call(function, slopes[0], *parts[1:])
        return total(inner, difference(upper, lower))
    if function in _OUTER and len(parts) == 1:
        return product(_OUTER[function](parts[0]), slopes[0])
    raise NotationError(Message("This derivative is not worked out.", "Diese Ableitung wird nicht gebildet."))


def _lowered(power: Call) -> Formula:
    base, exponent = power.arguments
    lower = Number(exponent.value - 1) if isinstance(exponent, Number) else difference(exponent, UNITY)
    return UNITY if is_zero(lower) and power.function == "pow" else call(power.function, base, lower)


def column(formula: Formula, values: Mapping[str, Column], count: int) -> Column:
    """As `evaluate`, with definite integrals. One that Gauss's rule cannot settle has no value."""
    integrals: dict[str, Column] = {}

    def worked_out(node: Formula) -> Formula | None:
        if not is_call(node, "integral"):
            return None
        integrals[name := f"∫ {len(integrals)}"] = _integral(node, values, count)
        return Name(name)

    formula = rewrite(formula, worked_out) if has_call(formula, "integral") else formula
    return evaluate(formula, {**values, **integrals}, count)


def _integral(node: Call, values: Mapping[str, Column], count: int) -> Column:
    with arithmetic():
        for nodes, more, smoothed in _RULES:
            rough, fine = (_quadrature(node, values, count, _rule(n, smoothed)) for n in (nodes, more))
            pairs = list(zip(rough, fine, strict=True))
            if all(abs(one - other) <= _AGREEMENT * size for (one, _), (other, size) in pairs):
                return [value if abs(value) > _AGREEMENT * size else ZERO for value, size in fine]
    return [NAN] * count


def _quadrature(
    node: Call, values: Mapping[str, Column], count: int, rule: list[tuple[Decimal, Decimal]]
) -> list[tuple[Decimal, Decimal]]:
    """At each point the integral, and that of the integrand's size."""
    body, bound, *limits = node.arguments
    assert isinstance(bound, Name)
    if count * len(rule) > _MOST_POINTS:
        raise NotationError(TOO_LARGE)
    spans = list(zip(*(column(limit, values, count) for limit in limits), strict=True))
    spread: dict[str, Column] = {
        name: [value for value in values[name] for _ in rule] if len(values[name]) > 1 else values[name]
        for name in names(body) & values.keys()
    }
    spread[bound.text] = [lower + share * (upper - lower) for lower, upper in spans for share, _ in rule]
    heights = iter(column(body, spread, count * len(rule)))
    rows = [[weight * (upper - lower) * next(heights) for _, weight in rule] for lower, upper in spans]
    return [(sum(row, ZERO), sum(map(abs, row), ZERO)) for row in rows]


@cache
def _rule(count: int, smoothed: bool) -> list[tuple[Decimal, Decimal]]:
    """Gauss and Legendre's nodes and weights on 0..1. The substitution 3t² - 2t³ smooths a root at an end."""
    if smoothed:
        return [(t * t * (3 - 2 * t), weight * 6 * t * (1 - t)) for t, weight in _rule(count, False)]
    rule = []
    for index in range(count):
        root = Decimal(math.cos(math.pi * (index + 0.75) / (count + 0.5)))
        for _ in range(7):
            before, value = Decimal(1), root
            for degree in range(2, count + 1):
                before, value = value, ((2 * degree - 1) * root * value - (degree - 1) * before) / degree
            slope = count * (root * value - before) / (root * root - 1)
            root -= value / slope
        rule.append(((1 + root) / 2, 1 / ((1 - root * root) * slope * slope)))
    return rule
