"""The largest and smallest values of a function along a path, and where it reaches them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

import mpmath
import sympy as sp

from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError, UndecidedError
from reference_solutions.formulas import multiplied_out, numeric
from reference_solutions.regions import Region, RegionFunction
from reference_solutions.stationary import DIGITS, Search, closed_zeros
from reference_solutions.units import in_si

Kind = Literal["maximum", "minimum", "extreme"]
Position: TypeAlias = sp.Expr | tuple[sp.Expr, sp.Expr]

_MERITS: dict[str, Callable[[Any], Any]] = {"maximum": lambda v: v, "minimum": lambda v: -v, "extreme": abs}
_TRIALS = ((16, 2.0), (24, 30.0), (16, 1e3))  # (points, ratio of sizes)
_DECIDING_DIGITS = 80
_SAME = 1e-45


@dataclass(frozen=True)
class Extremum:
    value: sp.Expr
    positions: tuple[Position, ...]
    """Every place where the value is reached, in order. A plateau is its (start, end)."""


@dataclass(frozen=True)
class _Place:
    """A candidate at one set of values of the symbols."""

    region: Region
    position: Position | None
    """None where it was only found by search, and has no formula."""
    start: Any
    end: Any
    value: Any


def extremum(function: RegionFunction, kind: Kind, assumptions: Assumptions) -> Extremum:
    """Signed. The extreme is the one of larger size. At a jump both sides count.

    The candidates are exact. Which of them wins is decided at seeded admissible points of very different
    sizes, and UndecidedError is raised unless it is the same one at all of them.
    """
    if kind not in _MERITS:
        raise ModelError(f"{kind!r} is no kind of extremum; use 'maximum', 'minimum' or 'extreme'")
    x = function.coordinate
    parts = sp.Tuple(*(part for r in function.regions for part in (r.start, r.end, r.value)))
    symbols = sorted(in_si(parts).free_symbols - {x}, key=str)
    points = [p for trial in _TRIALS for p in assumptions.points(symbols, *trial)] if symbols else [{}]
    with mpmath.workdps(_DECIDING_DIGITS):
        samples = [[mpmath.mpf(point[symbol]) for symbol in symbols] for point in points]
        candidates = [_Candidates(region, x, symbols, samples) for region in function.regions]
        first, *others = (
            _winners([place for region in candidates for place in region.at(values)], kind)
            for values in samples
        )
        if any(_formulas(other) != _formulas(first) for other in others) or not first:
            raise UndecidedError(
                f"where the {kind} lies depends on the sizes of {', '.join(map(str, symbols))}; "
                "relate them to each other, give them values, or bound them under `assume`"
            )
        if len({mpmath.sign(place.value) for place in first}) > 1 and kind == "extreme":
            raise ModelError(
                "the maximum and the minimum have the same size, so the extreme has no one sign; "
                "ask for the maximum or the minimum"
            )
        positions = _merged(first)
    best = min(first, key=lambda place: (sp.S(place.position).has(sp.Float), sp.count_ops(place.position)))
    value = best.region.value.xreplace({} if isinstance(best.position, tuple) else {x: best.position})
    value = multiplied_out(value)
    return Extremum(value.evalf(DIGITS) if value.has(sp.Float) else _shorter(value), positions)


def _shorter(value: sp.Expr) -> sp.Expr:
    """In factors where a root of symbols has spread over several terms."""
    has_root = any(power.base.free_symbols and not power.exp.is_Integer for power in value.atoms(sp.Pow))
    return min(value, sp.factor(value), key=sp.count_ops) if has_root and sp.count_ops(value) < 150 else value


class _Candidates:
    """The ends of a region and its stationary points."""

    def __init__(self, region: Region, x: sp.Symbol, symbols: list[sp.Symbol], samples: list[list[Any]]):
        self._region = region
        self._value = numeric(region.value, [x, *symbols])
        self._is_plateau = x not in region.value.free_symbols
        self._search = None
        zeros, rest = (
            ([], sp.S.One) if self._is_plateau else closed_zeros(region.value.diff(x), x, region.end)
        )
        if x in rest.free_symbols:
            self._search = Search(rest, x, (region.start, region.end), symbols)
            shares = self._search.fixed_shares(samples[:3])
            zeros += [multiplied_out(region.start + share * (region.end - region.start)) for share in shares]
        self._positions = (region.start, region.end, *zeros)
        self._numbers = numeric(self._positions, symbols)

    def at(self, values: Sequence[Any]) -> list[_Place]:
        region, numbers = self._region, self._numbers(*values)
        start, end = map(mpmath.mpf, numbers[:2])
        if self._is_plateau:
            return [_Place(region, (region.start, region.end), start, end, self._value(start, *values))]
        margin = _SAME * (end - start)
        places = [(region.start, start), (region.end, end)]
        for position, number in zip(self._positions[2:], map(mpmath.mpc, numbers[2:]), strict=True):
            if abs(number.imag) < margin and start + margin < number.real < end - margin:
                places.append((position, number.real))
        for share in self._search.shares(values) if self._search else ():
            places.append((None, start + share * (end - start)))
        return [_Place(region, position, at, at, self._value(at, *values)) for position, at in places]


def _winners(places: list[_Place], kind: Kind) -> list[_Place]:
    """The best places in order, and none if a place without a formula beats them."""
    merit = _MERITS[kind]
    margin = _SAME * max(abs(place.value) for place in places)
    best = max(merit(place.value) for place in places)
    winners = [p for p in places if p.position is not None and merit(p.value) >= best - margin]
    return sorted(winners, key=lambda place: place.start)


def _formulas(places: list[_Place]) -> set[tuple[Region, Position | None]]:
    return {(place.region, place.position) for place in places}


def _merged(places: list[_Place]) -> tuple[Position, ...]:
    """Places that touch, as one."""
    margin = _SAME * max(abs(place.end) for place in places)
    runs: list[list[_Place]] = []
    for place in places:
        if not runs or place.start > max(earlier.end for earlier in runs[-1]) + margin:
            runs.append([])
        runs[-1].append(place)
    positions = []
    for run in runs:
        plateaus = [place.position for place in run if isinstance(place.position, tuple)]
        positions.append((plateaus[0][0], plateaus[-1][1]) if plateaus else run[0].position)
    return tuple(positions)
