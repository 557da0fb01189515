"""Functions of x in floats, so that a student's answer can be differentiated and integrated in any form."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from operator import mul

from checker.marking.probes import NODES

_COUNT = len(NODES)
_TO_SERIES = [
    [(2 - (order == 0)) / _COUNT * math.cos(order * math.acos(2 * node - 1)) for node in NODES]
    for order in range(_COUNT)
]
_STEPS = 32  # in the search for extrema


@dataclass(frozen=True)
class Piece:
    """One region, as the polynomial through its values at Chebyshev's nodes."""

    start: float
    end: float
    values: Sequence[float]

    @classmethod
    def of(cls, function: Callable[[float], float], start: float, end: float) -> "Piece":
        return cls(start, end, [function(start + node * (end - start)) for node in NODES])

    @cached_property
    def series(self) -> list[float]:
        return [sum(map(mul, row, self.values)) for row in _TO_SERIES]

    @property
    def size(self) -> float:
        return max(map(abs, self.values))

    @property
    def ends(self) -> tuple[float, float]:
        return self(self.start), self(self.end)

    def __call__(self, x: float) -> float:
        return _sum_of_series(self.series, 2 * (x - self.start) / (self.end - self.start) - 1)

    def derivative(self) -> "Piece":
        series = [0.0] * (_COUNT + 1)
        for order in range(_COUNT - 1, 0, -1):
            series[order - 1] = series[order + 1] + 2 * order * self.series[order]
        series[0] /= 2
        return self._from_series(series, 2 / (self.end - self.start))

    def integral(self, at_start: float = 0.0) -> "Piece":
        own = [2 * self.series[0], *self.series[1:], 0.0, 0.0]
        series = [0.0, *((own[order - 1] - own[order + 1]) / (2 * order) for order in range(1, _COUNT + 1))]
        half = (self.end - self.start) / 2
        series[0] = at_start / half - _sum_of_series(series, -1)
        return self._from_series(series, half)

    def plus_line(self, at_start: float, at_end: float) -> "Piece":
        line = (at_start + node * (at_end - at_start) for node in NODES)
        return Piece(self.start, self.end, [a + b for a, b in zip(self.values, line, strict=True)])

    def stationary(self) -> list[float]:
        slope, found = self.derivative(), []
        for low, high in pairwise(
            self.start + (self.end - self.start) * i / _STEPS for i in range(_STEPS + 1)
        ):
            if (at_low := slope(low)) * slope(high) <= 0:
                for _ in range(40):
                    middle = (low + high) / 2
                    low, high = (middle, high) if slope(middle) * at_low > 0 else (low, middle)
                found.append(low)
        return found

    def _from_series(self, series: list[float], factor: float) -> "Piece":
        return Piece(self.start, self.end, [factor * _sum_of_series(series, 2 * node - 1) for node in NODES])


def _sum_of_series(series: Sequence[float], t: float) -> float:
    """Clenshaw's recurrence."""
    last = before = 0.0
    for coefficient in series[:0:-1]:
        last, before = coefficient + 2 * t * last - before, last
    return series[0] + t * last - before


@dataclass(frozen=True)
class Curve:
    """A function over all its regions, at one sample of the givens."""

    pieces: tuple[Piece, ...]

    @classmethod
    def of(cls, pieces: Iterable[Piece]) -> "Curve":
        return cls(tuple(pieces))

    @property
    def cuts(self) -> list[float]:
        return [self.pieces[0].start, *(piece.end for piece in self.pieces)]

    @property
    def length(self) -> float:
        return self.pieces[-1].end - self.pieces[0].start

    @property
    def size(self) -> float:
        return max(piece.size for piece in self.pieces)

    def piece_at(self, x: float, side: str | None = None) -> Piece:
        inner, slack = self.cuts[1:-1], 1e-9 * self.length
        return self.pieces[
            bisect_right(inner, x + slack) if side == "after" else bisect_left(inner, x - slack)
        ]

    def __call__(self, x: float, side: str | None = None) -> float:
        return self.piece_at(x, side)(x)

    def combined(self, other: "Curve", operation: Callable[[float, float], float]) -> "Curve":
        """With a curve of the same regions."""
        pairs = zip(self.pieces, other.pieces, strict=True)
        return Curve.of(Piece(a.start, a.end, list(map(operation, a.values, b.values))) for a, b in pairs)

    def __add__(self, other: "Curve") -> "Curve":
        return self.combined(other, lambda a, b: a + b)

    def __sub__(self, other: "Curve") -> "Curve":
        return self.combined(other, lambda a, b: a - b)

    def __mul__(self, factor: "Curve | float") -> "Curve":
        if isinstance(factor, Curve):
            return self.combined(factor, mul)
        return Curve.of(Piece(p.start, p.end, [factor * value for value in p.values]) for p in self.pieces)

    def derivative(self, order: int = 1) -> "Curve":
        return Curve.of(piece.derivative() for piece in self.pieces).derivative(order - 1) if order else self

    def integral(self, zero_at: float) -> "Curve":
        """The continuous antiderivative that vanishes at a position."""
        pieces: list[Piece] = []
        for piece in self.pieces:
            pieces.append(piece.integral(pieces[-1].ends[1] if pieces else 0.0))
        return Curve.of(pieces).shifted(-Curve.of(pieces)(zero_at))

    def shifted(self, by: float) -> "Curve":
        return Curve.of(piece.plus_line(by, by) for piece in self.pieces)

    def product_integral(self, other: "Curve") -> float:
        """With a curve over the same span, which may be cut elsewhere."""
        total = 0.0
        for start, end in pairwise(sorted({*self.cuts, *other.cuts})):
            if end - start > 1e-9 * self.length:
                first, second = (
                    Piece.of(one.piece_at((start + end) / 2), start, end) for one in (self, other)
                )
                total += Piece(start, end, list(map(mul, first.values, second.values))).integral().ends[1]
        return total

    def extremum(self, rank: Callable[[float], float]) -> tuple[float, float]:
        """The value that ranks highest, and its position."""
        places = ((p(x), x) for p in self.pieces for x in (p.start, *p.stationary(), p.end))
        return max(places, key=lambda place: rank(place[0]))
