"""What is written on the shape of a load or diagram. It is only ever what the tutor wrote."""

import math
from collections.abc import Callable

from checker.drawing.lettering import symbol
from checker.drawing.measures import Measures
from checker.notation.formula import names
from checker.sheet.context import x
from checker.sheet.document import Node

_STEPS = 240


def peak_share(function: Callable[[float], float]) -> float:
    """Where between 0 and 1 it is largest in size. Of equal places, the one nearest to the middle."""
    shares = (step / _STEPS for step in range(_STEPS + 1))
    sizes = {share: abs(function(share)) for share in shares}
    largest = max(sizes.values())
    return min(
        (share for share, size in sizes.items() if size >= largest * (1 - 1e-9)), key=lambda s: abs(s - 0.5)
    )


def named_value(measures: Measures, value: float, node: Node) -> str:
    """The given of a formula that has this value, if there is one."""
    formula = measures.formula(node)
    for name in sorted(names(formula) & measures.context.givens.keys()) if formula else ():
        if value and math.isclose(measures.number(measures.context.values[name]), value, rel_tol=1e-4):
            return symbol(name)
    return ""


def written_value(measures: Measures, value: float, node: Node) -> str:
    """The entry of a shape, such as the peak of a triangle, that has this value in size."""
    if node.is_text:
        written = measures.written(node)
        if written.has(x):
            return named_value(measures, abs(value), node)
        size = measures.size(written)
        fits = value and math.isclose(abs(size), abs(value), rel_tol=1e-3)
        return measures.label(node, negated=size * value < 0) if fits else ""
    if node.is_list:
        parts = node.items()
    else:
        fields = node.entries()
        parts = [fields[key] for key in ("triangle", "parabola", "sine") if key in fields]
        parts += fields["through"].items()[1:] if "through" in fields else []
    return next(filter(None, (written_value(measures, value, part) for part in parts)), "")
