"""Free torsion: Bredt's formulas for a closed cell, and l t³/3 for each open wall."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from reference_solutions.arithmetic import largest, total
from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
from reference_solutions.factoring import factored
from reference_solutions.sections.thin_walled.network import Network
from reference_solutions.sections.thin_walled.shear import compliance
from reference_solutions.sections.thin_walled.walls import Strip


@dataclass(frozen=True)
class Torsion:
    strips: Sequence[Strip]
    network: Network
    assumptions: Assumptions

    @property
    def cell_area(self) -> sp.Expr:
        """A_m, the area within the midline of the cell."""
        if not self.network.cell:
            raise ModelError("the section is open, so its midline encloses no area")
        return factored(self.assumptions.compare(self._swept_area, sp.S.Zero) * self._swept_area)

    @cached_property
    def constant(self) -> sp.Expr:
        open_walls = (strip for index, strip in enumerate(self.strips) if index not in self._cell)
        return total([self._cell_constant, *(s.length * s.thickness**3 / 3 for s in open_walls)])

    @property
    def modulus(self) -> sp.Expr:
        stresses = [self.stress(index) for index in range(len(self.strips))]
        sizes = [self.assumptions.compare(stress, sp.S.Zero) * stress for stress in stresses]
        return factored(1 / largest(sizes, self.assumptions))

    def in_cell(self, index: int) -> bool:
        return index in self._cell

    def stress(self, index: int) -> sp.Expr:
        """For a unit torque: along a wall of the cell, from start to end; in an open wall, at its faces."""
        thickness = self.strips[index].thickness
        if index not in self._cell:
            return factored(thickness / self.constant)
        share = self._cell_constant / self.constant
        return factored(self._cell[index] * share / (2 * self._swept_area * thickness))

    @cached_property
    def _cell(self) -> dict[int, int]:
        return dict(self.network.cell)

    @cached_property
    def _swept_area(self) -> sp.Expr:
        """Positive if the walk round the cell turns from y towards z."""
        return total(
            sense * self.strips[i].integral(self.strips[i].lever) / 2 for i, sense in self.network.cell
        )

    @cached_property
    def _cell_constant(self) -> sp.Expr:
        if not self.network.cell:
            return sp.S.Zero
        return factored(4 * self._swept_area**2 / compliance(self.strips, self.network))
