"""Thin-walled sections, described by the midline of their walls."""

from reference_solutions.sections.thin_walled.section import ThinWalled
from reference_solutions.sections.thin_walled.walls import Wall

__all__ = ["ThinWalled", "Wall"]
