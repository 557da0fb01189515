"""The ways from a student's own reactions, hinge forces and bar forces to what follows from them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import takewhile

import sympy as sp

from checker.sheet.task_type import Route
from checker.sheet.task_types.structure.model import StructureModel
from checker.sheet.values import Origin, Scalar, Value, multiple_of
from reference_solutions import structures as plane
from reference_solutions.regions import RegionFunction
from reference_solutions.structures import Direction, x
from reference_solutions.structures.conditions import direction_of, share

Joint = tuple[str, str | None]
"""A node, or where a hinge is cut the end of the member that leads from it to a second node."""


@dataclass(frozen=True)
class _Error:
    """By how much one of the student's forces is off, at the joint where it acts."""

    joint: Joint
    way: Direction
    size: sp.Expr


class _Forces:
    """The forces that a task asks, each as a symbol for the student's value."""

    def __init__(self, model: StructureModel, asked: Mapping[str, Value]) -> None:
        self.model, self.structure = model, model.structure
        self.inputs: dict[sp.Symbol, Scalar] = {}
        self.reactions: list[_Error] = []
        self.inner: list[_Error] = []
        self.hinges: set[Joint] = set()
        self.bars: dict[frozenset[str], sp.Expr] = {}
        for value in asked.values():
            core = multiple_of(value)[1]
            if isinstance(core, Scalar) and core.origin:
                self._add(core, core.origin)

    def _add(self, force: Scalar, origin: Origin) -> None:
        symbol = sp.Dummy(real=True)
        self.inputs[symbol], size = force, symbol - force.value
        if origin.quantity == "reaction":
            node, way = origin.arguments
            if self._is_new(self.reactions, (node, None), way):
                self.reactions.append(_Error((node, None), way, size))
        elif origin.quantity == "hinge_force":
            node, towards, way = origin.arguments
            end = (node, self.model.solution.path(node, towards).nodes[1])
            if self._is_new(self.inner, end, way):
                self.hinges.add(end)
                self.inner += [_Error(end, way, size), _Error((node, None), way, -size)]
        elif origin.quantity == "bar_force" and self._is_new_bar(pair := frozenset(origin.arguments)):
            self.bars[pair], ends = size, (origin.arguments, origin.arguments[::-1])
            self.inner += [_Error((a, None), direction_of(self.structure, a, b), size) for a, b in ends]

    def _is_new(self, errors: list[_Error], joint: Joint, way: Direction) -> bool:
        return all(share(error.way, way) == 0 for error in errors if error.joint == joint)

    def _is_new_bar(self, pair: frozenset[str]) -> bool:
        return pair not in self.bars and any(frozenset(bar.nodes) == pair for bar in self.structure.bars)

    def on_part(self, cut: tuple[str, ...], apart: bool) -> list[_Error]:
        """At the first node's side of a cut piece, or none in a ring. `apart` also cuts hinges and bars."""
        near, far = cut

        def joint(node: str, towards: str) -> Joint:
            return (node, towards) if apart and (node, towards) in self.hinges else (node, None)

        pieces = [piece for piece in self.model.pieces(bars=not apart) if {*piece} != {near, far}]
        part = [joint(near, far)]
        for reached in part:
            part += [joint(b, a) for a, b in pieces if joint(a, b) == reached and joint(b, a) not in part]
        errors = [*self.reactions, *(self.inner if apart else ())]
        return [] if joint(far, near) in part else [error for error in errors if error.joint in part]


def structure_routes(model: StructureModel, origin: Origin, asked: Mapping[str, Value]) -> Iterator[Route]:
    if origin.quantity in ("normal", "shear", "moment"):
        yield from _cuts(_Forces(model, asked), origin.quantity, origin.arguments)
    elif origin.quantity in ("bar_force", "hinge_force"):
        earlier = dict(takewhile(lambda item: multiple_of(item[1])[1].origin != origin, asked.items()))
        follow = _at_joints if origin.quantity == "bar_force" else _at_hinge
        yield from follow(_Forces(model, earlier), *origin.arguments)
    elif origin.quantity == "displacement" and model.structure.bars and not model.solution.degree:
        yield _stretched(_Forces(model, asked), *origin.arguments)


def _cuts(forces: _Forces, quantity: str, nodes: tuple[str, ...]) -> Iterator[Route]:
    """The method of sections, on the part before the cut and on the part after it."""
    right: RegionFunction = getattr(forces.model.solution, quantity)(*nodes)
    path, places = forces.model.solution.path(*nodes), forces.structure.nodes
    starts = [path.nodes.index(cut) for cut in path.cuts[:-1]]
    for apart in (False, True) if forces.inner or forces.structure.bars else (False,):
        for face in (1, -1):
            regions = []
            for region, start in zip(right.regions, starts, strict=True):
                near, far = path.nodes[start : start + 2]
                along = direction_of(forces.structure, near, far)
                value, run = region.value, x - region.start
                for error in forces.on_part((near, far)[::face], apart):
                    (own_right, own_up), way = places[error.joint[0]], error.way
                    arm = (
                        own_right - places[near][0] - run * along.right,
                        own_up - places[near][1] - run * along.up,
                    )
                    effect = {
                        "normal": share(way, along),
                        "shear": share(way, Direction(along.up, -along.right)),
                        "moment": way.ccw + arm[0] * way.up - arm[1] * way.right,
                    }
                    value -= face * effect[quantity] * error.size
                regions.append(replace(region, value=value))
            yield Route(RegionFunction(x, tuple(regions)), forces.inputs)


def _at_hinge(forces: _Forces, hinge: str, towards: str, way: Direction) -> Iterator[Route]:
    """The sum of forces on the part at either side of the hinge."""
    solution = forces.model.solution
    pair = hinge, solution.path(hinge, towards).nodes[1]
    for face in (1, -1) if not way.ccw else ():
        errors = forces.on_part(pair[::face], apart=False)
        change = sum(face * share(error.way, way) * error.size for error in errors)
        yield Route(solution.hinge_force(hinge, towards, way) + change, forces.inputs)


def _at_joints(forces: _Forces, first: str, second: str) -> Iterator[Route]:
    """The method of joints, wherever at most one other bar is still unknown."""
    structure, right = forces.structure, forces.model.solution.bar_force(first, second)
    for node, far in ((first, second), (second, first)):
        if any(node in member.nodes for member in structure.members):
            continue
        others = [n for n in forces.model.neighbours(node) - {far} if frozenset((node, n)) not in forces.bars]
        unknown = [direction_of(structure, node, other) for other in sorted(others)]
        sums = [Direction(way.up, -way.right) for way in unknown] or [plane.RIGHT, plane.UP]
        errors = [error for error in (*forces.reactions, *forces.inner) if error.joint == (node, None)]
        for way in sums if len(unknown) < 2 else ():
            if (own := share(direction_of(structure, node, far), way)) != 0:
                yield Route(right - sum(share(e.way, way) * e.size for e in errors) / own, forces.inputs)


def _stretched(forces: _Forces, node: str, way: Direction, side: str | None = None) -> Route:
    """Virtual work of the bar forces."""
    solution = forces.model.solution
    unit = plane.solve(replace(forces.structure, loads=(plane.PointLoad(sp.S.One, node, way, side),)))
    change = sum(
        forces.bars.get(frozenset(bar.nodes), 0)
        * unit.bar_force(*bar.nodes)
        * solution.length(*bar.nodes)
        / bar.EA
        for bar in forces.structure.bars
        if bar.EA not in (None, plane.RIGID) and not bar.EA.has(x)
    )
    return Route(solution.displacement(node, way, side) + change, forces.inputs)
