"""The stresses that internal forces cause in a section."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property

import sympy as sp

from reference_solutions.arithmetic import Value, magnitude
from reference_solutions.errors import ModelError
from reference_solutions.exact_values import exact
from reference_solutions.factoring import factored
from reference_solutions.regions import RegionFunction
from reference_solutions.sections import CrossSection, Place, ThinWalled
from reference_solutions.sections.cuts import Cut, Side
from reference_solutions.sections.fibres import Fibre
from reference_solutions.sections.geometry import Pair
from reference_solutions.stress.normal import NormalStress


@dataclass(frozen=True)
class InternalForces:
    """Along and about x, y and z, on the face that looks along x.

    N, M_y and M_z refer to the centroid; Q_y, Q_z and M_T to the shear centre.
    """

    N: sp.Expr = sp.S.Zero
    Q_y: sp.Expr = sp.S.Zero
    Q_z: sp.Expr = sp.S.Zero
    M_y: sp.Expr = sp.S.Zero
    M_z: sp.Expr = sp.S.Zero
    M_T: sp.Expr = sp.S.Zero

    def __post_init__(self) -> None:
        for force in fields(self):
            object.__setattr__(self, force.name, exact(getattr(self, force.name)))


@dataclass(frozen=True)
class LoadedSection:
    section: CrossSection
    forces: InternalForces

    @cached_property
    def normal(self) -> NormalStress:
        section = self.section
        gradient = section.stress_gradient(self.forces.M_y, self.forces.M_z)
        return NormalStress(
            factored(self.forces.N / section.area), gradient, section.centroid, section.admissible
        )

    def normal_stress(self, point: Pair) -> sp.Expr:
        self.section.require_material(point)
        return self.normal.at(point)

    def largest_normal(self, sign: int = 1) -> Fibre:
        """The largest normal stress and where it is, or with the sign -1 the smallest."""
        if self.normal.is_uniform:
            return Fibre(self.normal.mean, ())
        gradient = self.normal.gradient
        fibre = self.section.farthest(Place(sign * gradient.y, sign * gradient.z))
        return Fibre(factored(self.normal.at((0, 0)) + sign * fibre.value), fibre.places)

    def shear_stress_at_z(self, z: Value, side: Side | None = None) -> sp.Expr:
        """τ_xz from the transverse forces, as the mean over a cut at z: Q S / (I b) in principal axes."""
        return self._mean_shear(self.section.cut_at_z(z), side)

    def shear_stress_at_y(self, y: Value, side: Side | None = None) -> sp.Expr:
        """τ_xy from the transverse forces, as the mean over a cut at y."""
        return self._mean_shear(self.section.cut_at_y(y), side)

    @property
    def largest_torsion_stress(self) -> sp.Expr:
        return factored(magnitude(self.forces.M_T, self.section.admissible) / self.section.torsion_modulus)

    def torsion_stress_at(self, radius: Value) -> sp.Expr:
        """In a circle or ring, at this distance from the centre. It turns as the torque does."""
        if isinstance(self.section, ThinWalled):
            raise ModelError("in a thin-walled section, ask for the torsion stress along a path of nodes")
        stress = factored(self.forces.M_T * exact(radius) / self.section.torsion_constant)
        self.section.require_material(self.section.centroid.moved(Place.of((radius, 0))))
        return stress

    def shear_flow(self, *path: str) -> RegionFunction:
        """From the transverse forces, counted along the path."""
        return self._walls.along(path, self._flows)

    def shear_stress(self, *path: str) -> RegionFunction:
        """From the transverse forces, counted along the path."""
        return self._walls.along(path, self._wall_stresses)

    def torsion_stress(self, *path: str) -> RegionFunction:
        """In a closed cell, counted along the path. In open walls, its size at their faces."""
        return self._walls.along(path, self._torsion_stresses, directed=self._in_cell(path))

    def total_shear_stress(self, *path: str) -> RegionFunction:
        """From force and torque: in a cell, along the path; in open walls, the size at the worse face."""
        pairs = list(zip(self._wall_stresses, self._torsion_stresses, strict=True))
        if self.forces.M_T == 0 or self._in_cell(path):
            return self._walls.along(path, [force + torque for force, torque in pairs])
        return self._walls.along(path, [sp.Abs(force) + torque for force, torque in pairs], directed=False)

    def normal_stress_along(self, *path: str) -> RegionFunction:
        normal, strips = self.normal, self._walls.strips
        stresses = [normal.at((0, 0)) + normal.gradient.dot(strip.course) for strip in strips]
        return self._walls.along(path, stresses, directed=False)

    @property
    def _walls(self) -> ThinWalled:
        if not isinstance(self.section, ThinWalled):
            raise ModelError("only a thin-walled section has paths along walls")
        return self.section

    @cached_property
    def _flows(self) -> list[sp.Expr]:
        return self._walls.shear_flows(self.forces.Q_y, self.forces.Q_z)

    @property
    def _wall_stresses(self) -> list[sp.Expr]:
        return [flow / strip.thickness for flow, strip in zip(self._flows, self._walls.strips, strict=True)]

    @property
    def _torsion_stresses(self) -> list[sp.Expr]:
        torsion, torque = self._walls.torsion, self.forces.M_T
        size = magnitude(torque, self.section.admissible)
        indices = range(len(torsion.strips))
        return [(torque if torsion.in_cell(index) else size) * torsion.stress(index) for index in indices]

    def _in_cell(self, path: Sequence[str]) -> bool:
        kinds = {self._walls.torsion.in_cell(index) for index, _ in self._walls.steps(path)}
        if len(kinds) > 1:
            raise ModelError("ask for the torsion stress in the closed cell and in open walls separately")
        return kinds.pop()

    def _mean_shear(self, cut: Cut, side: Side | None) -> sp.Expr:
        if isinstance(self.section, ThinWalled):
            raise ModelError("in a thin-walled section, ask for the shear stress along a path of nodes")
        # The cut carries what the bending stress on the part beyond it gains along the bar.
        rate = self.section.stress_gradient(M_y=self.forces.Q_z, M_z=-self.forces.Q_y)
        flow = factored(rate.y * cut.first_moment_z + rate.z * cut.first_moment_y)
        width = cut.width(side)
        if width != 0:
            return factored(flow / width)
        if self.section.admissible.sign(flow) != 0:
            raise ModelError("there is no material at this cut to carry the shear force")
        return sp.S.Zero
