"""Seeded random structures that are not movable: frames, beams and mixtures with bars."""

import math
import random
from dataclasses import replace
from itertools import combinations, pairwise

import sympy as sp

from reference_solutions.structures import (
    CCW,
    CLAMP,
    CW,
    DOWN,
    GUIDE,
    LEFT,
    PIN,
    RIGHT,
    ROLLER,
    SLEEVE,
    UP,
    Bar,
    Direction,
    LineLoad,
    Member,
    PointLoad,
    Structure,
    Support,
    TemperatureLoad,
    count,
    is_movable,
    x,
)

F, a, EI = sp.symbols("F a EI", positive=True)

_STEPS = [(2, 0), (3, 0), (1, 0), (4, 0), (0, 2), (0, 3), (0, -2), (4, 3), (3, -4), (2, 2), (2, -1), (3, 2)]
_OBLIQUE = [Direction.along(3, 4), Direction.along(-1, 1), Direction.at_angle(-sp.pi / 3)]


def random_structure(
    rng: random.Random,
    *,
    symbolic: bool = False,
    straight: bool = False,
    common: bool = False,
    max_degree: int = 3,
) -> Structure:
    """A loaded structure whose members all have EI and EA.

    `symbolic` writes it in F, a and EI instead of plain numbers. `straight` gives one level beam.
    `common` keeps to what finite-element programs have too: no inclined roller, shear or normal hinge,
    temperature, or load beyond a linear one.
    """
    draw = _Draw(rng, common, *((F, a, EI) if symbolic else (sp.S.One,) * 3))
    while True:
        structure = draw.supported(draw.frame(straight))
        if 0 <= count(structure).f <= max_degree and not is_movable(structure):
            return replace(structure, loads=draw.loads(structure))


def pieces_of(structure: Structure) -> list[tuple[Member | Bar, str, str]]:
    return [(run, *pair) for run in (*structure.members, *structure.bars) for pair in pairwise(run.nodes)]


def turns(structure: Structure, node: str) -> bool:
    """Whether any member is rigidly joined to the node."""
    return "moment" not in structure.hinges.get(node, ()) and any(
        node in member.nodes and "moment" not in member.release.get(node, ()) for member in structure.members
    )


def slides(structure: Structure, node: str) -> bool:
    return bool(set(structure.hinges.get(node, ())) - {"moment"})


def _is_clear(points, pairs):
    """No two nodes coincide, and none lies on a piece that it does not end."""
    return len(set(points.values())) == len(points) and not any(
        math.isclose(math.dist(points[p], at) + math.dist(at, points[q]), math.dist(points[p], points[q]))
        for p, q in pairs
        for node, at in points.items()
        if node not in (p, q)
    )


class _Draw:
    def __init__(self, rng, common, force, length, stiffness):
        self.rng, self.common = rng, common
        self.force, self.length, self.stiffness = force, length, stiffness

    def size(self):
        return sp.Rational(self.rng.randint(1, 6), self.rng.choice((1, 1, 2)))

    def chance(self, probability):
        return self.rng.random() < probability

    def frame(self, straight):
        points, runs = self._skeleton(straight)
        pairs = [pair for run in runs for pair in pairwise(run)]
        links = [
            pair
            for pair in combinations(points, 2)
            if pair not in pairs and pair[::-1] not in pairs and _is_clear(points, [pair])
        ]
        links = self.rng.sample(links, min(len(links), self.rng.choice((0, 0, 1, 2))))
        if links and self.chance(0.3):
            runs.append(links.pop())  # a closed ring
        area = self.stiffness / self.length**2
        members = [
            Member(run, self.size() * self.stiffness, 10 * self.size() * area, self._release(run))
            for run in runs
        ]
        structure = Structure(
            {name: (right * self.length, up * self.length) for name, (right, up) in points.items()},
            tuple(members),
            tuple(Bar(link, self.size() * area) for link in links),
        )
        return replace(structure, hinges=self._hinges(structure, points))

    def _skeleton(self, straight):
        steps = _STEPS[:4] if straight else _STEPS
        while True:
            points, runs = {"A": (0, 0)}, []
            for _ in range(self.rng.randint(1, 3)):
                run, step = [max(points) if straight else self.rng.choice(list(points))], None
                for _ in range(self.rng.randint(1, 3)):
                    step = step if step and self.chance(0.4) else self.rng.choice(steps)
                    right, up = points[run[-1]]
                    run.append(chr(ord("A") + len(points)))
                    points[run[-1]] = (right + step[0], up + step[1])
                runs.append(tuple(run[::-1] if self.chance(0.3) else run))
            if _is_clear(points, [pair for run in runs for pair in pairwise(run)]):
                return points, runs

    def _release(self, run):
        kinds = ("moment",) if self.common else ("moment", "moment", "shear", "normal")
        return {run[self.rng.choice((0, -1))]: (self.rng.choice(kinds),)} if self.chance(0.2) else {}

    def _hinges(self, structure, points):
        hinges = {}
        for node, at in points.items():
            ends = [points[p if q == node else q] for _, p, q in pieces_of(structure) if node in (p, q)]
            if len(ends) > 1 and self.chance(0.25):
                through = math.isclose(math.dist(ends[0], at) + math.dist(at, ends[1]), math.dist(*ends[:2]))
                inner = any(node in member.nodes[1:-1] for member in structure.members)
                may_slide = len(ends) == 2 and through and inner and not self.common
                hinges[node] = (self.rng.choice(("moment", "shear", "normal")) if may_slide else "moment",)
        return hinges

    def supported(self, structure):
        nodes = [node for node in structure.nodes if not slides(structure, node)]
        chosen = self.rng.sample(nodes, self.rng.randint(1, min(4, len(nodes))))
        return replace(structure, supports={node: self._support(turns(structure, node)) for node in chosen})

    def _support(self, may_clamp):
        kinds = [PIN, PIN, ROLLER, ROLLER, Support((RIGHT,)), *[CLAMP, CLAMP, GUIDE, SLEEVE] * may_clamp]
        support = self.rng.choice(kinds)
        if not self.common and self.chance(0.15):
            support = Support((self.rng.choice(_OBLIQUE),))
        *others, last = support.holds
        lever = 1 if last.ccw else self.length
        if self.chance(0.2):
            return Support(tuple(others), {last: self.size() * self.stiffness / (self.length * lever**2)})
        if self.chance(0.2):
            return replace(support, moves={-last: self.size() * self._turn() * lever})
        return support

    def _turn(self):
        return self.force * self.length**2 / self.stiffness

    def loads(self, structure):
        kinds = [self._point_load, self._line_load] * 2 + [self._temperature] * (not self.common)
        return tuple(self.rng.choice(kinds)(structure) for _ in range(self.rng.randint(1, 3)))

    def _point_load(self, structure):
        run, *ends = self.rng.choice(pieces_of(structure))
        node, far = self.rng.sample(ends, 2)
        if isinstance(run, Member) and self.chance(0.3) and (turns(structure, node) or not self.common):
            side = None if turns(structure, node) else far
            return PointLoad(self.size() * self.force * self.length, node, self.rng.choice((CW, CCW)), side)
        direction = self.rng.choice([DOWN, DOWN, UP, LEFT, RIGHT, *_OBLIQUE])
        return PointLoad(self.size() * self.force, node, direction, far if slides(structure, node) else None)

    def _stretch(self, structure):
        nodes = self.rng.choice(structure.members).nodes
        first, last = sorted(self.rng.sample(range(len(nodes)), 2))
        return nodes[first : last + 1][:: self.rng.choice((1, 1, -1))]

    def _line_load(self, structure):
        q = self.force / self.length
        shapes = [self.size() * q, (0 * q, self.size() * q), (self.size() * q, -self.size() * q)]
        shapes += [q * (1 - (x / self.length) ** 2 / 4)] * (not self.common)
        direction = self.rng.choice([DOWN, DOWN, RIGHT, _OBLIQUE[0], "normal", "axial"])
        projected = isinstance(direction, Direction) and self.chance(0.3)
        return LineLoad(self.rng.choice(shapes), self._stretch(structure), direction, projected)

    def _temperature(self, structure):
        return TemperatureLoad(self._turn(), self._stretch(structure), self.size(), self.size() / self.length)
