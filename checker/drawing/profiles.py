"""What is written on the shape of a load or diagram. It is only ever what the tutor wrote."""

import math
from collections.abc import Callable, Iterator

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
    return _nearest(value, _givens(measures, node))


def written_value(measures: Measures, value: float, node: Node) -> str:
    """The entry of a shape, such as the peak of a triangle, that has this value, or its negative."""
    return _nearest(value, list(_entries(measures, node)))


def _nearest(value: float, options: list[tuple[float, str]]) -> str:
    size, text = min(options, key=lambda option: abs(option[0] - value), default=(0, ""))
    return text if value and math.isclose(size, value, rel_tol=1e-3) else ""


def _givens(measures: Measures, node: Node) -> list[tuple[float, str]]:
    formula, context = measures.formula(node), measures.context
    used = sorted(names(formula) & context.givens.keys()) if formula else []
    return [(measures.number(context.values[name]), symbol(name)) for name in used]


def _entries(measures: Measures, node: Node) -> Iterator[tuple[float, str]]:
    if node.is_mapping:
        fields = node.entries()
        parts = [fields[key] for key in ("triangle", "parabola", "sine") if key in fields]
        for part in parts + (fields["through"].items()[1:] if "through" in fields else []):
            yield from _entries(measures, part)
    elif node.is_list:
        for part in node.items():
            yield from _entries(measures, part)
    elif measures.written(node).has(x):
        yield from _givens(measures, node)
    else:
        size = measures.size(measures.written(node))
        yield from ((size, measures.label(node)), (-size, measures.label(node, negated=True)))
