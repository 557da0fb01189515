"""A function along a path, with one formula in each region."""

from dataclasses import dataclass

import sympy as sp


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
    def values(self) -> list[sp.Expr]:
        return [region.value for region in self.regions]
