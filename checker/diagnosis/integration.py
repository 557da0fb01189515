"""Follow-through along a structure: from Q to M, from M to w, and from w to a displacement."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, islice, pairwise

import sympy as sp

from checker.diagnosis.curves import Curve
from checker.diagnosis.follow_through import Follower, Version
from checker.diagnosis.sampling import Numbers
from checker.diagnosis.truth import Truth
from checker.sheet.values import Origin
from reference_solutions import structures as plane
from reference_solutions.errors import ModelError
from reference_solutions.structures import Direction, Structure
from reference_solutions.structures.conditions import direction_of, share

Nodes = tuple[str, ...]
Bending = dict[Nodes, Numbers]
"""For each path, by how much the student's M/EI is off."""

_DERIVATIVES = {"moment": "shear", "deflection": "slope"}
_INTEGRALS = {derivative: integral for integral, derivative in _DERIVATIVES.items()}
_MOST_SYSTEMS, _MOST_REGIONS = 12, 8


def along_structure(follower: Follower, origin: Origin) -> Iterator[Version]:
    quantity, nodes = origin.quantity, origin.arguments
    if quantity == "displacement":
        yield from _read_off(follower, *nodes)
        yield from _by_virtual_work(follower, *nodes)
    # Of a function and its derivative, the one that is asked later follows from the other.
    other = _DERIVATIVES.get(quantity) or _INTEGRALS.get(quantity)
    if other and follower.place(Origin(other, nodes)) < follower.place(origin):
        for (curves,), sources in follower.choices([follower.truth.along(other, nodes)]):
            if quantity in _DERIVATIVES:
                yield from _integrated(follower, origin, curves, sources)
            else:
                yield Version([curve.derivative() for curve in curves], sources)
    if quantity in ("deflection", "slope"):
        yield from _bent(follower, quantity, nodes)


def _integrated(follower: Follower, origin: Origin, slopes: Numbers, sources: Nodes) -> Iterator[Version]:
    """The constant comes from either end, a hinge or a support, or from the student's own reactions."""
    right = follower.truth.numbers(follower.truth.along(origin.quantity, origin.arguments))
    first, last = right[0], len(right[0].pieces)
    zeros = [index for index, x in enumerate(first.cuts) if abs(first(x)) < 1e-9 * first.size]
    bases = [(Version(right), {0, last, *zeros} if origin.quantity == "moment" or not zeros else {*zeros})]
    for base, anchors in bases + [(one, {0, last}) for one in follower.by_routes(origin)]:
        for anchor in sorted(anchors):
            curves = [
                curve + (slope - curve.derivative()).integral(curve.cuts[anchor])
                for curve, slope in zip(base.numbers, slopes, strict=True)
            ]
            yield Version(curves, (*base.sources, *sources))


def _read_off(follower: Follower, node: str, way: Direction, side: str | None = None) -> Iterator[Version]:
    truth = follower.truth
    solution, sign = truth.model.solution, truth.model.sense
    right = truth.numbers(solution.displacement(node, way, side))
    towards = side and solution.path(node, side).nodes[1]
    for asked in truth.asked_as("deflection", *["slope"] * bool(way.ccw)):
        quantity, nodes = asked.origin.quantity, asked.origin.arguments
        function, positions = truth.along(quantity, nodes), solution.path(*nodes).positions
        for index, pair in enumerate(pairwise(nodes)):
            if node not in pair or (towards and towards not in pair):
                continue
            part = truth.numbers(-sign * way.ccw or sign * share(_across(truth, *pair), way))
            at, end = (
                truth.numbers(positions[index + pair.index(node)]),
                ("after", "before")[pair.index(node)],
            )
            order = int(bool(way.ccw) and quantity == "deflection")
            for (curves,), sources in follower.choices([function]) if abs(part[0]) > 1e-9 else ():
                rows = zip(right, part, curves, truth.numbers(function), at, strict=True)
                yield Version([r + p * (c - t).derivative(order)(x, end) for r, p, c, t, x in rows], sources)


def _by_virtual_work(
    follower: Follower, node: str, way: Direction, side: str | None = None
) -> Iterator[Version]:
    truth = follower.truth
    right = truth.numbers(truth.model.solution.displacement(node, way, side))
    for bending, sources in _bendings(follower, []):
        for system in range(len(_primary_systems(truth))):
            shifts = _shift(truth, system, bending, node, way, side)
            yield Version([value + shift for value, shift in zip(right, shifts, strict=True)], sources)


def _bent(follower: Follower, quantity: str, nodes: Nodes) -> Iterator[Version]:
    """Each region is integrated twice. Virtual work gives the deflections at its ends."""
    truth = follower.truth
    cuts = [nodes.index(cut, 0) for cut in truth.model.solution.path(*nodes).cuts]
    if len(cuts) > _MOST_REGIONS + 1 or cuts != sorted(cuts):
        return
    right = truth.numbers(truth.along(quantity, nodes))
    for bending, sources in _bendings(follower, [nodes]):
        for system in range(len(_primary_systems(truth))):
            regions = []
            for region, (start, end) in enumerate(pairwise(cuts)):
                z = _across(truth, nodes[start], nodes[end])
                ends = (nodes[start], z, nodes[start + 1]), (nodes[end], z, nodes[end - 1])
                shifts = zip(*(_shift(truth, system, bending, *one) for one in ends), strict=True)
                hanging = ((curve * -1.0).pieces[region].integral().integral() for curve in bending[nodes])
                regions.append(
                    [p.plus_line(a, b - p.ends[1]) for p, (a, b) in zip(hanging, shifts, strict=True)]
                )
            changes = (Curve(own).derivative(quantity == "slope") for own in zip(*regions, strict=True))
            yield Version([r + c * truth.model.sense for r, c in zip(right, changes, strict=True)], sources)


def _bendings(follower: Follower, first: list[Nodes]) -> Iterator[tuple[Bending, Nodes]]:
    truth, paths, covered = follower.truth, [], set[frozenset[str]]()
    asked = [asked.origin.arguments for asked in truth.asked_as("moment")]
    for nodes in [*first, *asked, *(member.nodes for member in truth.model.structure.members)]:
        if covered.isdisjoint(pieces := set(map(frozenset, pairwise(nodes)))):
            covered |= pieces
            paths.append(nodes)
    moments = [truth.along("moment", nodes) for nodes in paths]
    for picked, sources in follower.choices(moments if len(paths) <= _MOST_REGIONS else []):
        bending: Bending = {}
        for nodes, moment, curves in zip(paths, moments, picked, strict=True):
            rows = zip(
                curves, truth.numbers(moment), truth.numbers(truth.model.compliance(nodes)), strict=True
            )
            bending[nodes] = [(own - right) * bend * -truth.model.sense for own, right, bend in rows]
        yield bending, sources


def _shift(
    truth: Truth, system: int, bending: Bending, node: str, way: Direction, side: str | None
) -> Numbers:
    """By how much the node moves further, because the bending is off."""
    side = side if any(truth.model.releases(node)) else None
    if (key := ("unit load", system, node, way, side)) not in truth.memory:
        load = plane.PointLoad(sp.S.One, node, way, side)
        truth.memory[key] = plane.solve(replace(_primary_systems(truth)[system], loads=(load,)))
    works = [
        map(Curve.product_integral, curves, truth.numbers(truth.memory[key].moment(*nodes)))
        for nodes, curves in bending.items()
    ]
    return [sum(sample) for sample in zip(*works, strict=True)]


def _primary_systems(truth: Truth) -> list[Structure]:
    """The ways to leave out surplus support conditions, of which a student needs only so many."""
    if "primary systems" not in truth.memory:
        structure = replace(truth.model.structure, loads=())
        holds = [(node, way) for node in structure.supports for way in truth.model.restraints(node)]
        found = []
        for dropped in islice(combinations(holds, truth.model.solution.degree), 4 * _MOST_SYSTEMS):
            kept = [hold for hold in holds if hold not in dropped]
            supports = {node: plane.Support(tuple(w for n, w in kept if n == node)) for node, _ in kept}
            try:
                found.append(plane.solve(replace(structure, supports=supports)).structure)
            except ModelError:
                continue
        truth.memory["primary systems"] = found[:_MOST_SYSTEMS]
    return truth.memory["primary systems"]


def _across(truth: Truth, start: str, end: str) -> Direction:
    return direction_of(truth.model.structure, start, end).across
