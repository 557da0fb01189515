"""Mohr's circle. Second moments of area and plane stresses turn by the same rule."""

from dataclasses import dataclass, field

import sympy as sp

from reference_solutions.arithmetic import angle_of, order, root
from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
from reference_solutions.factoring import factored


@dataclass(frozen=True)
class MohrCircle:
    """The circle of (I_y, I_z, I_yz) or (σ_x, σ_y, τ_xy). Angles count from the first axis to the second."""

    first: sp.Expr
    second: sp.Expr
    mixed: sp.Expr
    assumptions: Assumptions = field(default_factory=Assumptions)

    @property
    def center(self) -> sp.Expr:
        return factored((self.first + self.second) / 2)

    @property
    def radius(self) -> sp.Expr:
        return root(self._half_difference**2 + self.mixed**2, self.assumptions)

    @property
    def largest(self) -> sp.Expr:
        return self._principal(1)

    @property
    def smallest(self) -> sp.Expr:
        return self._principal(-1)

    @property
    def angle_1(self) -> sp.Expr:
        """The axis of the largest value, above -90° and up to 90°."""
        if self.assumptions.sign(self._half_difference) == 0 == self.assumptions.sign(self.mixed):
            raise ModelError("both principal values are equal, so every axis is a principal axis")
        self._require_order()
        return angle_of(self._half_difference, self.mixed, self.assumptions) / 2

    @property
    def angle_2(self) -> sp.Expr:
        return self.angle_1 + sp.pi / 2

    def in_turned_axes(self, angle: sp.Expr) -> tuple[sp.Expr, sp.Expr, sp.Expr]:
        """The first, second and mixed value in axes that are turned by the angle."""
        cos, sin = sp.cos(2 * angle), sp.sin(2 * angle)
        swing = self._half_difference * cos + self.mixed * sin
        mixed = self.mixed * cos - self._half_difference * sin
        return factored(self.center + swing), factored(self.center - swing), factored(mixed)

    @property
    def _half_difference(self) -> sp.Expr:
        return factored((self.first - self.second) / 2)

    def _require_order(self) -> None:
        """Where the given axes are the principal ones, it must be known which has the larger value."""
        if self.assumptions.sign(self.mixed) == 0:
            order(self.first, self.second, self.assumptions)

    def _principal(self, sign: int) -> sp.Expr:
        self._require_order()
        radius = self.radius
        value = self.center + sign * radius
        has_root = any(not power.exp.is_Integer for power in radius.atoms(sp.Pow))
        return value if has_root else factored(value)
