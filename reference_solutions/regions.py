"""A function along a path, with one formula in each region."""

from dataclasses import dataclass
from typing import Literal

import sympy as sp

from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
from reference_solutions.exact_values import exact
from reference_solutions.formulas import multiplied_out, vanishes

__all__ = ["Region", "RegionFunction", "covers", "value_at"]


@dataclass(frozen=True)
class Region:
    start: sp.Expr
    end: sp.Expr
    value: sp.Expr


@dataclass(frozen=True)
class RegionFunction:
    """Regions in order and without gaps. Each formula is in the one coordinate of the whole path."""

    coordinate: sp.Symbol
    regions: tuple[Region, ...]

    @property
    def cuts(self) -> list[sp.Expr]:
        """Where the regions begin or end, both ends included."""
        return [self.regions[0].start, *(region.end for region in self.regions)]

    @property
    def values(self) -> list[sp.Expr]:
        return [region.value for region in self.regions]


def value_at(
    function: RegionFunction,
    position: sp.Expr,
    assumptions: Assumptions,
    side: Literal["before", "after"] | None = None,
) -> sp.Expr:
    """The value at a position. Where the function jumps, `side` says which of the two is meant."""
    if side not in (None, "before", "after"):
        raise ModelError(f"{side!r} is no side; use `before` or `after`")
    position = exact(position)
    regions = [region for region in function.regions if covers(region, position, assumptions, side)]
    if not regions:
        span = f"{function.regions[0].start} to {function.regions[-1].end}"
        place = f"just {side} {position}" if side else str(position)
        raise ModelError(f"{place} is outside the span, which runs from {span}")
    first, *others = (
        multiplied_out(region.value.xreplace({function.coordinate: position})) for region in regions
    )
    if not all(vanishes(other - first, assumptions) for other in others):
        raise ModelError(f"the function jumps at {position}; say whether `before` or `after` is meant")
    return first


def covers(region: Region, position: sp.Expr, assumptions: Assumptions, side: str | None = None) -> bool:
    if assumptions.sign(position - region.start) == -1 or assumptions.sign(position - region.end) == 1:
        return False
    at_start, at_end = (assumptions.compare(position, border) == 0 for border in (region.start, region.end))
    return not (at_start and side == "before" or at_end and side == "after")
