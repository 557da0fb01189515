"""The values of a section's symbols at which it can be built: sizes are positive and no parts clash."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import sympy as sp

from reference_solutions.assumptions import Assumptions, Point
from reference_solutions.errors import ModelError, UndecidedError
from reference_solutions.sections.geometry import Arc
from reference_solutions.sections.layout import Layout, describe, lay_out
from reference_solutions.sections.shapes import Shape
from reference_solutions.units import in_si

# (points, ratio of sizes) at which a section is tried before it counts as faulty.
_SEARCH = ((1, 2.0), (30, 2.0), (200, 10.0), (200, 100.0))
_WIDEST_SPREAD = 300.0  # beyond it, a thin clash would pass for rounding


class PartError(ModelError):
    """A part, given by its index, does not fit with the others."""

    def __init__(self, message: str, part: int = 0) -> None:
        super().__init__(message)
        self.part = part


@dataclass(frozen=True)
class Admissible(Assumptions):
    """Assumptions that also know that a hole `b` wide lies within a plate `B` wide, so that b < B."""

    parts: tuple[Shape, ...] = ()

    @classmethod
    def of(cls, parts: Sequence[Shape], stated: Assumptions) -> "Admissible":
        sizes = [
            (f"the {name} of {describe(parts, index)}", size)
            for index, part in enumerate(parts)
            for name, size in part.sizes
        ]
        return cls(with_positive(sizes, stated).relations, tuple(parts))

    def sign(self, value: sp.Expr) -> int | None:
        sign = Assumptions(self.relations).sign(value)
        return super().sign(value) if sign is None else sign

    def points(
        self,
        symbols: Iterable[sp.Symbol],
        count: int,
        spread: float = 2.0,
        sizes: Mapping[sp.Symbol, float] | None = None,
    ) -> list[Point]:
        """Up to `count` values at which the parts fit. There may be none within a narrow spread."""
        wanted, spread = self._symbols.union(symbols), min(spread, _WIDEST_SPREAD)
        fitting: list[Point] = []
        for point in self._draws(wanted, count, spread, {**self._like_sizes, **(sizes or {})}):
            if self.layout(point).fault is None:
                fitting.append(point)
            if len(fitting) == count:
                break
        if spread == _WIDEST_SPREAD and len(fitting) < count / 4:
            raise UndecidedError(
                "the parts fit together only for few values of their sizes; "
                "state how the sizes compare, as in `assume: [2*t < b]`"
            )
        return fitting

    def example(self, sizes: Mapping[sp.Symbol, float] | None = None) -> Point:
        """Values at which the parts fit, near `sizes` if possible. Raises ModelError if there are none."""
        faults = []
        for count, spread in _SEARCH if self._symbols else _SEARCH[:1]:
            for point in super().points(self._symbols, count, spread, {**self._like_sizes, **(sizes or {})}):
                fault = self.layout(point).fault
                if fault is None:
                    return point
                faults.append(fault)
        cause, part = max(faults, key=faults.count)
        raise PartError(f"{cause}; check the sizes and positions", part)

    def layout(self, point: Point) -> Layout:
        return _layout(self.parts, tuple((symbol, point[symbol]) for symbol in self._symbols))

    @cached_property
    def _symbols(self) -> frozenset[sp.Symbol]:
        symbols = {symbol for part in self.parts for edge in part.edges for symbol in edge.free_symbols}
        return frozenset(symbol for symbol in symbols if in_si(symbol).is_Symbol)

    @cached_property
    def _like_sizes(self) -> dict[sp.Symbol, float]:
        """Where some lengths have values, the symbolic ones are tried at about their size, not at 1 m."""
        edges = [edge for part in self.parts for edge in part.edges] if self._symbols else []
        arcs = [edge for edge in edges if isinstance(edge, Arc)]
        lengths = sp.Tuple(*(value for edge in edges for value in edge.start), *(arc.radius for arc in arcs))
        terms = (term for value in in_si(lengths) for term in sp.Add.make_args(value))
        fixed = [abs(float(term)) for term in terms if term.is_number and term != 0]
        angles = sp.Tuple(*lengths.atoms(sp.sin, sp.cos), *(arc.last for arc in arcs)).free_symbols
        return dict.fromkeys(self._symbols - angles, max(fixed)) if fixed else {}

    def _draws(
        self,
        symbols: frozenset[sp.Symbol],
        count: int,
        spread: float,
        sizes: Mapping[sp.Symbol, float] | None,
    ) -> Iterator[Point]:
        for batch in (count, 4 * count, 16 * count):
            yield from Assumptions(self.relations).points(symbols, batch, spread, sizes)


def with_positive(sizes: Iterable[tuple[str, sp.Expr]], stated: Assumptions) -> Assumptions:
    """The assumptions, and that each named size is positive. Raises ModelError where one never is."""
    relations = list(stated.relations)
    for name, size in sizes:
        sign = 1 if size.is_positive else stated.sign(size)
        if sign is None:
            relations.append(sp.StrictGreaterThan(size, 0, evaluate=False))
        elif sign <= 0:
            raise ModelError(f"{name} must be positive, but it is {size}")
    return Assumptions(tuple(dict.fromkeys(relations)))


@lru_cache(maxsize=1024)
def _layout(parts: tuple[Shape, ...], values: tuple[tuple[sp.Symbol, float], ...]) -> Layout:
    return lay_out(parts, dict(values))
