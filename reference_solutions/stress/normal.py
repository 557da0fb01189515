"""Normal stress under an axial force and skew bending: a plane over the section."""

from dataclasses import dataclass, field

import sympy as sp

from reference_solutions.arithmetic import Value
from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
from reference_solutions.exact_values import exact
from reference_solutions.factoring import factored
from reference_solutions.sections.geometry import Pair, Place


@dataclass(frozen=True)
class NormalStress:
    """σ = mean + gradient · (point - centroid), in the coordinates that the section was given in."""

    mean: sp.Expr
    gradient: Place
    centroid: Place
    assumptions: Assumptions = field(default_factory=Assumptions)

    def at(self, point: Pair) -> sp.Expr:
        return factored(self.mean + self.gradient.dot(Place.of(point).seen_from(self.centroid)))

    @property
    def is_uniform(self) -> bool:
        return all(self.assumptions.sign(slope) == 0 for slope in self.gradient)

    @property
    def neutral_angle(self) -> sp.Expr:
        """The direction of the neutral axis, from y towards z, above -90° and up to 90°."""
        self._require_bending()
        if self.assumptions.sign(self.gradient.z) == 0:
            return sp.pi / 2
        return sp.atan(factored(-self.gradient.y / self.gradient.z))

    def neutral_z(self, y: Value) -> sp.Expr:
        """Where the neutral axis passes this y."""
        return self._zero(self.at((exact(y), 0)), self.gradient.z, "z")

    def neutral_y(self, z: Value) -> sp.Expr:
        return self._zero(self.at((0, exact(z))), self.gradient.y, "y")

    def _zero(self, stress: sp.Expr, slope: sp.Expr, axis: str) -> sp.Expr:
        self._require_bending()
        if self.assumptions.sign(slope) == 0:
            raise ModelError(f"the neutral axis is parallel to {axis}, so it has no single {axis}")
        return factored(-stress / slope)

    def _require_bending(self) -> None:
        if self.is_uniform:
            raise ModelError("without a bending moment there is no neutral axis")
