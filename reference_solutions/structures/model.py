"""A plane structure as data. Coordinates are (right, up); moments and rotations count counter-clockwise."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

import sympy as sp

from reference_solutions.assumptions import Assumptions

x = sp.Symbol("x", real=True)
"""The running coordinate along a path, from its first node."""

RIGID = sp.oo
Release = Literal["moment", "shear", "normal"]


@dataclass(frozen=True)
class Direction:
    """A unit vector in the plane, or a sense of turning (`ccw` is 1 or -1)."""

    right: sp.Expr = sp.S.Zero
    up: sp.Expr = sp.S.Zero
    ccw: sp.Expr = sp.S.Zero

    @classmethod
    def at_angle(cls, angle: sp.Expr) -> "Direction":
        """Counter-clockwise from right, in radians."""
        return cls(sp.cos(angle), sp.sin(angle))

    @classmethod
    def along(cls, right: sp.Expr, up: sp.Expr) -> "Direction":
        length = sp.sqrt(sp.factor_terms(sp.S(right) ** 2 + sp.S(up) ** 2))
        return cls(right / length, up / length)

    @property
    def across(self) -> "Direction":
        """A quarter turn clockwise: the z of a path that runs this way."""
        return Direction(self.up, -self.right)

    def __neg__(self) -> "Direction":
        return Direction(-self.right, -self.up, -self.ccw)


RIGHT, UP, CCW = Direction(right=sp.S.One), Direction(up=sp.S.One), Direction(ccw=sp.S.One)
LEFT, DOWN, CW = -RIGHT, -UP, -CCW


@dataclass(frozen=True)
class Member:
    """A run of straight pieces, rigidly joined at its nodes. No EA means that it does not stretch.

    EI and EA may depend on `x`, from the first node. `release` frees this member alone at one of its ends.
    At an inner node it pins the member, which runs on unbroken, to the others there.
    """

    nodes: tuple[str, ...]
    EI: sp.Expr | None = None
    EA: sp.Expr | None = None
    release: Mapping[str, tuple[Release, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Bar:
    """A straight link, pinned at both ends."""

    nodes: tuple[str, str]
    EA: sp.Expr | None = None


@dataclass(frozen=True)
class Support:
    """What holds a node. `moves` prescribes a displacement, such as a settlement."""

    holds: tuple[Direction, ...] = ()
    springs: Mapping[Direction, sp.Expr] = field(default_factory=dict)
    moves: Mapping[Direction, sp.Expr] = field(default_factory=dict)


PIN = Support((RIGHT, UP))
ROLLER = Support((UP,))
CLAMP = Support((RIGHT, UP, CCW))
GUIDE = Support((RIGHT, CCW))
SLEEVE = Support((UP, CCW))


@dataclass(frozen=True)
class PointLoad:
    """A force, or a moment where the direction is CW or CCW.

    At a hinge that does not pass it on, `side` names the next node of the member that it acts on.
    """

    size: sp.Expr
    at: str
    direction: Direction
    side: str | None = None


@dataclass(frozen=True)
class LineLoad:
    """A load along a path: a constant, a pair (start, end) or an expression in `x`.

    It is per length of member, or with `projected` per length across its direction.
    """

    q: sp.Expr | tuple[sp.Expr, sp.Expr]
    over: tuple[str, ...]
    direction: Direction | Literal["normal", "axial"]
    projected: bool = False


@dataclass(frozen=True)
class TemperatureLoad:
    """Warming along a path: `uniform` on the axis, and `gradient` per length along z."""

    alpha: sp.Expr
    over: tuple[str, ...]
    uniform: sp.Expr = sp.S.Zero
    gradient: sp.Expr = sp.S.Zero


Load = PointLoad | LineLoad | TemperatureLoad


@dataclass(frozen=True)
class Structure:
    nodes: Mapping[str, tuple[sp.Expr, sp.Expr]]
    members: tuple[Member, ...] = ()
    bars: tuple[Bar, ...] = ()
    hinges: Mapping[str, tuple[Release, ...]] = field(default_factory=dict)
    supports: Mapping[str, Support] = field(default_factory=dict)
    loads: tuple[Load, ...] = ()
    assumptions: Assumptions = field(default_factory=Assumptions)


@dataclass(frozen=True)
class SupportRelease:
    """Frees a support in one direction. The redundant is the reaction in that direction."""

    node: str
    direction: Direction


@dataclass(frozen=True)
class BarRelease:
    """Cuts the bar between two nodes. The redundant is its force, tension positive."""

    a: str
    b: str


@dataclass(frozen=True)
class HingeRelease:
    """Inserts a moment hinge. The redundant is M there, along the first member that has the node."""

    node: str
