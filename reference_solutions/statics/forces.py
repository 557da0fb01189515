"""Loads in the plane or in space, and what a system of them adds up to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import sympy as sp

from reference_solutions.arithmetic import angle_of
from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
from reference_solutions.factoring import factored
from reference_solutions.regions import RegionFunction
from reference_solutions.statics.resultants import first_moment, resultant
from reference_solutions.statics.vectors import ZERO, Vector, X, vector_sum


@dataclass(frozen=True)
class Force:
    force: Vector
    at: Vector = ZERO

    @property
    def moment(self) -> Vector:
        """About the origin, as for every load."""
        return self.at.cross(self.force)


@dataclass(frozen=True)
class Couple:
    """A free moment. Where it acts matters only to the internal forces of a bar."""

    moment: Vector
    at: Vector = ZERO

    @property
    def force(self) -> Vector:
        return ZERO


@dataclass(frozen=True)
class LineForce:
    """q(x) times a unit `direction`, on the line `origin + x * heading`. By default that is the x axis."""

    q: RegionFunction
    direction: Vector
    origin: Vector = ZERO
    heading: Vector = X

    @property
    def force(self) -> Vector:
        return self.direction * resultant(self.q)

    @property
    def moment(self) -> Vector:
        return self.origin.cross(self.force) + self.heading.cross(self.direction) * first_moment(self.q)


@dataclass(frozen=True)
class LineTorque:
    """A moment about the x axis, q(x) for each length along it."""

    q: RegionFunction

    @property
    def force(self) -> Vector:
        return ZERO

    @property
    def moment(self) -> Vector:
        return X * resultant(self.q)


Load = Force | Couple | LineForce | LineTorque


@dataclass(frozen=True)
class ForceSystem:
    loads: Sequence[Load]
    assumptions: Assumptions = field(default_factory=Assumptions)

    @cached_property
    def resultant(self) -> Vector:
        return vector_sum(load.force for load in self.loads)

    @property
    def size(self) -> sp.Expr:
        return self.resultant.length(self.assumptions)

    @property
    def angle(self) -> sp.Expr:
        """The direction of a resultant in the plane, from x towards y, above -180° and up to 180°."""
        self._require_force()
        if self.assumptions.sign(self.resultant.z) != 0:
            raise ModelError("the resultant leaves the x-y plane; ask for its angle to one axis")
        return angle_of(self.resultant.x, self.resultant.y, self.assumptions)

    def angle_to(self, direction: Vector) -> sp.Expr:
        self._require_force()
        return sp.acos(factored(self.resultant.dot(direction.unit(self.assumptions)) / self.size))

    def moment(self, about: Vector = ZERO) -> Vector:
        return vector_sum([*(load.moment for load in self.loads), -about.cross(self.resultant)])

    def lever_arm(self, about: Vector = ZERO) -> sp.Expr:
        """The distance of the resultant's line of action from a point."""
        self._require_single_force()
        return factored(self.moment(about).length(self.assumptions) / self.size)

    def crossing(self, normal: Vector, through: Vector = ZERO) -> Vector:
        """Where the resultant's line of action meets the plane with this normal through this point."""
        self._require_single_force()
        across = factored(self.resultant.dot(normal))
        if self.assumptions.sign(across) == 0:
            raise ModelError("the resultant's line of action runs parallel to this plane or axis")
        # For r in the plane, n × (r × R) = r (n · R).
        return (through + normal.cross(self.moment(through)) * (1 / across)).factored()

    def _require_force(self) -> None:
        if self.resultant.is_zero(self.assumptions):
            raise ModelError("the forces add up to 0, so there is no resultant with a direction or position")

    def _require_single_force(self) -> None:
        self._require_force()
        if self.assumptions.sign(factored(self.resultant.dot(self.moment()))) != 0:
            raise ModelError("the loads reduce to a force and a moment about it, not to a single force")
