"""Plane stress. Angles count from x towards y, and τ_xy acts along y on the face that looks along x."""

from dataclasses import dataclass, field

import sympy as sp

from reference_solutions.arithmetic import Value, largest, magnitude, root
from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import UndecidedError
from reference_solutions.exact_values import exact
from reference_solutions.sections.mohr import MohrCircle


@dataclass(frozen=True)
class PlaneStress:
    sigma_x: Value = 0
    sigma_y: Value = 0
    tau_xy: Value = 0
    assumptions: Assumptions = field(default_factory=Assumptions)

    @property
    def circle(self) -> MohrCircle:
        return MohrCircle(exact(self.sigma_x), exact(self.sigma_y), exact(self.tau_xy), self.assumptions)

    @property
    def sigma_1(self) -> sp.Expr:
        """The larger principal stress in the plane. The third one, across the plane, is 0."""
        return self.circle.largest

    @property
    def sigma_2(self) -> sp.Expr:
        return self.circle.smallest

    @property
    def tau_max(self) -> sp.Expr:
        """The largest shear stress in the plane."""
        return self.circle.radius

    @property
    def shear_angle(self) -> sp.Expr:
        """The normal of the face on which the shear stress is +τ_max."""
        return self.circle.angle_1 - sp.pi / 4

    @property
    def von_mises(self) -> sp.Expr:
        sigma_x, sigma_y, tau = map(exact, (self.sigma_x, self.sigma_y, self.tau_xy))
        return root(sigma_x**2 + sigma_y**2 - sigma_x * sigma_y + 3 * tau**2, self.assumptions)

    @property
    def tresca(self) -> sp.Expr:
        """The largest difference of two principal stresses, with the 0 across the plane among them."""
        radius, center = self.circle.radius, magnitude(self.circle.center, self.assumptions)
        if self.circle.first * self.circle.second == 0:  # as in a beam: σ_1 and σ_2 never share a sign
            return 2 * radius
        try:
            return radius + largest((radius, center), self.assumptions)
        except UndecidedError:
            return radius + sp.Max(radius, center)

    def rotated(self, angle: Value) -> "PlaneStress":
        """The same state, in axes that are turned by the angle."""
        return PlaneStress(*self.circle.in_turned_axes(exact(angle)), self.assumptions)
