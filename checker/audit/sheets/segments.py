"""A structure's geometry and loads at one sample of the givens, worked out without the solver."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate, pairwise

import sympy as sp

from checker.audit.steps.calculus import column, derivative
from checker.notation.formula import Formula, Name, Number, call, substitute
from checker.notation.symbolic import from_sympy
from reference_solutions.structures import Bar, Direction, LineLoad, Member, Solution, Structure


@dataclass(frozen=True)
class Segment:
    """A straight piece between two nodes. Vectors are complex numbers, right + up·i."""

    start: str
    end: str
    along: complex
    length: float
    offset: float  # from its member's first node
    EI: sp.Expr | None
    EA: sp.Expr | None
    is_bar: bool

    @property
    def across(self) -> complex:
        """The z axis, to the right of the way."""
        return -1j * self.along


def dot(one: complex, other: complex) -> float:
    return one.real * other.real + one.imag * other.imag


class Point:
    """One value for each given that is a symbol."""

    def __init__(self, values: Mapping[str, Decimal]) -> None:
        self.values = {name: [value] for name, value in values.items()}

    def number(self, value: sp.Expr | Formula, x: float = 0.0, order: int = 0) -> float:
        """The value, or a derivative, at a position."""
        formula = from_sympy(value) if isinstance(value, sp.Basic) else value
        return float(column(derivative(formula, "x", order), {"x": [Decimal(x)], **self.values}, 1)[0])

    def integral(self, formula: Formula, start: float, end: float) -> float:
        limits = Number(Decimal(start)), Number(Decimal(end))
        return self.number(call("integral", substitute(formula, {"x": Name("∫")}), Name("∫"), *limits))


class Sample(Point):
    def __init__(self, structure: Structure, solution: Solution, values: Mapping[str, Decimal]) -> None:
        self.structure, self.solution = structure, solution
        super().__init__(values)
        self.points = {name: complex(*map(self.number, point)) for name, point in structure.nodes.items()}
        self.segments = list(self._segments())

    def vector(self, direction: Direction) -> complex:
        return complex(self.number(direction.right), self.number(direction.up))

    def stretch(self, segment: Segment, normal: sp.Expr) -> float:
        """∫ N/EA dx."""
        if segment.EA is None or segment.EA.is_infinite:
            return 0.0
        shifted = {"x": call("add", Name("x"), Number(Decimal(segment.offset)))}
        strain = call("div", from_sympy(normal), substitute(from_sympy(segment.EA), shifted))
        return self.integral(strain, 0.0, segment.length)

    def line_load(self, segment: Segment, x: float) -> complex:
        """Per length of the segment."""
        loads = (load for load in self.structure.loads if isinstance(load, LineLoad))
        return sum((self._intensity(load, segment, x) for load in loads), 0j)

    def _intensity(self, load: LineLoad, segment: Segment, x: float) -> complex:
        nodes = self.solution.path(*load.over).nodes
        places = dict(zip(nodes, self._distances(nodes), strict=True))
        legs = list(pairwise(nodes))
        way = ((segment.start, segment.end) in legs) - ((segment.end, segment.start) in legs)
        if not way:
            return 0j
        place, along = places[segment.start] + way * x, way * segment.along
        if isinstance(load.q, tuple):
            first, last = map(self.number, load.q)
            size = first + (last - first) * place / places[nodes[-1]]
        else:
            size = self.number(load.q, place)
        named = {"normal": -1j * along, "axial": along}
        direction = named[load.direction] if isinstance(load.direction, str) else self.vector(load.direction)
        return size * direction * (abs(dot(direction, segment.across)) if load.projected else 1)

    def _distances(self, nodes: tuple[str, ...]) -> list[float]:
        return list(
            accumulate((abs(self.points[b] - self.points[a]) for a, b in pairwise(nodes)), initial=0.0)
        )

    def _segments(self) -> Iterator[Segment]:
        parts: list[Member | Bar] = [*self.structure.members, *self.structure.bars]
        for part in parts:
            for (start, end), offset in zip(pairwise(part.nodes), self._distances(part.nodes), strict=False):
                span = self.points[end] - self.points[start]
                length = math.hypot(span.real, span.imag)
                EI = getattr(part, "EI", None)
                yield Segment(start, end, span / length, length, offset, EI, part.EA, isinstance(part, Bar))
