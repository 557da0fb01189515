"""Stresses in a section from its internal forces, and the plane state of stress at a point."""

from reference_solutions.stress.normal import NormalStress
from reference_solutions.stress.plane import PlaneStress
from reference_solutions.stress.section import InternalForces, LoadedSection

__all__ = ["InternalForces", "LoadedSection", "NormalStress", "PlaneStress"]
