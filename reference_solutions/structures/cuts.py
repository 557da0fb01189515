"""Where a path is cut into regions."""

from itertools import pairwise

from reference_solutions.structures.algebra.curve import Curve
from reference_solutions.structures.elasticity import stiffness_of
from reference_solutions.structures.layout import Layout
from reference_solutions.structures.model import PointLoad
from reference_solutions.structures.paths import Leg


def regions_of(layout: Layout, legs: list[Leg]) -> list[list[Leg]]:
    """The legs, grouped into the runs on which one formula holds."""
    structure = layout.structure
    marked = {*structure.supports, *structure.hinges}
    for load in structure.loads:
        marked.update([load.at] if isinstance(load, PointLoad) else [load.over[0], load.over[-1]])
    regions = [[legs[0]]]
    for before, after in pairwise(legs):
        if after.entry.node in marked or not _runs_on(layout, before, after):
            regions.append([])
        regions[-1].append(after)
    return regions


def _runs_on(layout: Layout, before: Leg, after: Leg) -> bool:
    ends = layout.ends[after.entry.node].values()
    return (
        len(ends) == 2
        and not any(end.releases for end in ends)
        and layout.in_line(before.piece, after.piece)
        and (before.piece.run is after.piece.run or all(_same(before, after, name) for name in ("EI", "EA")))
    )


def _same(before: Leg, after: Leg, name: str) -> bool:
    first, second = stiffness_of(before.piece, name), stiffness_of(after.piece, name)
    if isinstance(first, Curve) and isinstance(second, Curve):
        return (before.onto_path(first) - after.onto_path(second)).is_zero()
    if name == "EA":  # none and rigid mean the same
        return not isinstance(first, Curve) and not isinstance(second, Curve)
    return first is second
