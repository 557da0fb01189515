"""The equilibrium of a body in space, and of each part that a cut takes off a bar."""

import math
from collections.abc import Iterator
from itertools import product

from checker.audit.sheets.laws import Condition
from checker.audit.sheets.segments import Point
from checker.notation.formula import Name, call
from checker.notation.symbolic import from_sympy
from reference_solutions.statics.forces import Couple, Force, LineForce, Load
from reference_solutions.statics.rigid_body import RigidBody
from reference_solutions.statics.space_bar import NAMES, SpaceBar
from reference_solutions.statics.vectors import Vector

Triple = tuple[float, ...]
Wrench = tuple[float, ...]  # a force, and its moment about the origin

_SUMS = ("ΣF_x", "ΣF_y", "ΣF_z", "ΣM_x", "ΣM_y", "ΣM_z")
_SHARES = (0.21, 0.77)  # of a region, where it is cut
_NOTHING = (0.0, 0.0, 0.0)


def conditions_in_space(body: RigidBody, bar: SpaceBar | None, point: Point) -> list[Condition]:
    reactions: list[Load] = [
        load
        for name, support in body.supports.items()
        for load in (Force(body.force(name), support.at), Couple(body.moment(name), support.at))
    ]
    loads = [*body.loads, *reactions]
    span = (
        max((abs(part) for own in body.supports.values() for part in _triple(own.at, point)), default=0) or 1
    )
    found = list(_sums([_wrench(load, point, math.inf) for load in loads], "", span))
    regions = enumerate(bar.internal_forces["N"].regions) if bar else ()
    for (index, region), share in product(regions, _SHARES):
        assert bar
        x = point.number(region.start) + share * point.number(region.end - region.start)
        inner = tuple(point.number(bar.internal_forces[name].values[index], x) for name in NAMES)
        cut = _about_the_origin(inner[:3], (x, 0, 0), inner[3:])
        found += _sums(
            [cut, *(_wrench(load, point, x) for load in loads)], f", x = {region.start}…{region.end}", span
        )
    return found


def _sums(wrenches: list[Wrench], where: str, span: float) -> Iterator[Condition]:
    for index, (what, terms) in enumerate(zip(_SUMS, zip(*wrenches, strict=True), strict=True)):
        yield Condition(
            "equilibrium", f"{what} = 0{where}", "force", tuple(t / (span if index > 2 else 1) for t in terms)
        )


def _triple(vector: Vector, point: Point) -> Triple:
    return tuple(map(point.number, (vector.x, vector.y, vector.z)))


def _about_the_origin(force: Triple, at: Triple, moment: Triple = _NOTHING) -> Wrench:
    levers = (at[j] * force[k] - at[k] * force[j] for j, k in ((1, 2), (2, 0), (0, 1)))
    return *force, *(own + lever for own, lever in zip(moment, levers, strict=True))


def _wrench(load: Load, point: Point, cut: float) -> Wrench:
    """Of as much of the load as lies before the cut."""
    if isinstance(load, Force | Couple):
        at = _triple(load.at, point)
        if at[0] > cut:
            return _NOTHING * 2
        moment = _triple(load.moment, point) if isinstance(load, Couple) else _NOTHING
        return _about_the_origin(_triple(load.force, point), at, moment)
    size = first_moment = 0.0
    for region in load.q.regions:
        start, end = (min(point.number(border), cut) for border in (region.start, region.end))
        size += point.integral(from_sympy(region.value), start, end)
        first_moment += point.integral(call("mul", Name("x"), from_sympy(region.value)), start, end)
    if not isinstance(load, LineForce):
        return *_NOTHING, size, 0.0, 0.0
    direction = _triple(load.direction, point)
    along = _about_the_origin(tuple(first_moment * part for part in direction), _triple(load.heading, point))
    return _about_the_origin(tuple(size * part for part in direction), _triple(load.origin, point), along[3:])
