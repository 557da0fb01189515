"""Counting, mechanisms, the equilibrium of the whole, and the steps of the force method."""

import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
import sympy as sp

from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
from reference_solutions.structures import (
    CLAMP,
    CW,
    DOWN,
    GUIDE,
    LEFT,
    PIN,
    RIGHT,
    ROLLER,
    UP,
    Bar,
    BarRelease,
    Direction,
    HingeRelease,
    LineLoad,
    Member,
    MovableError,
    PointLoad,
    Structure,
    Support,
    SupportRelease,
    count,
    critical_values,
    determinant,
    equilibrium,
    flexibility,
    is_movable,
    load_resultants,
    solve,
)
from reference_solutions.units import deg
from tests.generators.beams import EI, assert_same, beam
from tests.generators.floats import axes, position, vector
from tests.generators.structures import pieces_of, random_structure

F, q, a, h, c, d, alpha = sp.symbols("F q a h c d alpha", positive=True)
POSITIONS = {"A": 0, "C": a, "B": 2 * a}
SQUARE = {"A": (0, 0), "B": (a, 0), "C": (a, a), "D": (0, a)}
SIMPLE = {"A": PIN, "B": ROLLER}


def arch(rise):
    return Structure(
        {"A": (0, 0), "G": (a, rise), "B": (2 * a, 0)},
        (Member(("A", "G", "B")),),
        hinges={"G": ("moment",)},
        supports={"A": PIN, "B": PIN},
    )


@pytest.mark.parametrize(
    ("structure", "motion"),
    [
        (beam(POSITIONS, dict.fromkeys("ACB", ROLLER)), "the whole structure slides to the"),
        (beam(POSITIONS, {"A": GUIDE}), "the whole structure slides (up|down)"),
        (beam(POSITIONS, {"A": PIN, "B": Support((RIGHT,))}), "the whole structure turns about A"),
        (beam(POSITIONS, {"A": CLAMP}, hinges={"C": "moment"}), "movable: C-B turns about C"),
        (beam(POSITIONS, {"A": ROLLER, "B": Support((Direction.along(-1, 1),))}), r"the point \(0, 2\*a\)"),
        (Structure(SQUARE, bars=tuple(map(Bar, pairwise("ABCDA"))), supports=SIMPLE), "C-D slides"),
        (arch(a * sp.sin(40 * deg) - a * sp.cos(50 * deg)), "A-G turns about A"),
    ],
)
def test_the_motion_is_named(structure, motion):
    with pytest.raises(MovableError, match=motion):
        solve(structure)


def has_rigid_motion(structure):
    """By the rank of the conditions on each piece's own rigid motion, and on the nodes'."""
    pieces, nodes, rows = pieces_of(structure), list(structure.nodes), []

    def row(index, unit, lever=(0, 0, 0)):
        entries = np.zeros(3 * (len(nodes) + len(pieces)))
        entries[3 * index : 3 * index + 3] = unit + np.cross(lever, [*unit[:2], 0])
        return entries

    for index, (run, *ends) in enumerate(pieces, len(nodes)):
        _, along, across = axes(structure, *ends)
        for node in ends:
            free = {
                *getattr(run, "release", {node: ("moment",)}).get(node, ()),
                *structure.hinges.get(node, ()),
            }
            for kind, unit in {"normal": along, "shear": across, "moment": np.array([0, 0, 1])}.items():
                if kind not in free:
                    rows.append(row(index, unit, position(structure, node)) - row(nodes.index(node), unit))
    for node, support in structure.supports.items():
        rows += [row(nodes.index(node), vector(way)) for way in (*support.holds, *support.springs)]
    matrix = np.array(rows)
    matrix = matrix[:, matrix.any(axis=0) | (np.arange(matrix.shape[1]) >= 3 * len(nodes))]
    return np.linalg.matrix_rank(matrix, tol=1e-9) < matrix.shape[1]


@pytest.mark.parametrize("seed", range(30))
def test_movability_against_a_numerical_rank(seed):
    structure = random_structure(random.Random(seed), common=True)
    weakened = replace(structure, supports=dict.fromkeys(structure.supports, ROLLER if seed % 2 else PIN))
    assert not has_rigid_motion(structure)
    assert is_movable(weakened) == has_rigid_motion(weakened)


def test_counting_a_truss_and_a_ring():
    truss = count(Structure(SQUARE, bars=tuple(map(Bar, pairwise("ABCDAC"))), supports=SIMPLE))
    ring = count(Structure(SQUARE, (Member(tuple("ABCDA")),), supports=SIMPLE))
    assert (truss.support_reactions, truss.joint_reactions, truss.bodies, truss.f) == (3, 12, 5, 0)
    assert (ring.bodies, ring.f) == (1, 3)


def test_critical_values():
    assert critical_values(arch(h - a), h) == (a,)
    roller = Support((Direction.at_angle(alpha),))
    assert critical_values(beam(POSITIONS, {"A": PIN, "B": roller}), alpha) == (sp.pi,)
    with pytest.raises(MovableError, match="for every a"):
        critical_values(arch(0), a)
    with pytest.raises(ModelError, match="not square"):
        determinant(beam(POSITIONS, {"A": PIN, "B": PIN}))


def test_a_critical_value_at_which_a_bar_lies_on_the_beam():
    """At h = c the tie points at the pin, and so cannot stop the beam from turning."""
    nodes = {"A": (0, 0), "B": (2 * a, 0), "C": (a, h - c)}
    tied = Structure(nodes, (Member(("A", "B")),), (Bar(("B", "C")),), supports={"A": PIN, "C": PIN})
    assert critical_values(tied, h) == (c,)


@pytest.mark.parametrize(
    ("bounds", "expected"),
    [((), {sp.atan(h / a), sp.atan(h / a) + sp.pi}), ((alpha < sp.pi / 2,), {sp.atan(h / a)})],
)
def test_a_roller_that_points_at_the_pin(bounds, expected):
    supports = {"A": PIN, "B": Support((Direction.at_angle(alpha),))}
    strut = Structure(
        {"A": (0, 0), "B": (a, h)}, (Member(("A", "B")),), supports=supports, assumptions=Assumptions(bounds)
    )
    assert set(critical_values(strut, alpha)) == expected


def test_equilibrium_of_the_whole():
    H, V, B = sp.symbols("H V B")
    structure = beam(POSITIONS, {}, LineLoad((0, q), ("A", "B"), DOWN), PointLoad(F * a, "C", CW))
    unknowns = {H: ("A", LEFT), V: ("A", UP), B: ("B", UP)}
    assert load_resultants(structure) == ((0, -q * a, -4 * q * a**2 / 3), (0, 0, -F * a))
    assert_same(
        equilibrium(structure, unknowns, "B"), [-H, V + B - q * a, 2 * q * a**2 / 3 - 2 * a * V - F * a]
    )
    assert_same(equilibrium(structure, unknowns, (0, h))[2], 2 * a * B - 4 * q * a**2 / 3 - F * a - h * H)


def test_support_moments_as_redundants():
    positions = {name: index * a for index, name in enumerate("ABCD")}
    structure = beam(positions, dict.fromkeys("BCD", ROLLER) | {"A": PIN}, LineLoad(q, ("A", "D"), DOWN))
    both = flexibility(structure, [HingeRelease("B"), HingeRelease("C")])
    assert both.load_terms == (q * a**3 / (12 * EI),) * 2
    assert both.matrix == ((2 * a / (3 * EI), a / (6 * EI)), (a / (6 * EI), 2 * a / (3 * EI)))
    assert both.redundants == (-q * a**2 / 10,) * 2
    one = flexibility(structure, [HingeRelease("B")])
    assert -one.load_terms[0] / one.matrix[0][0] == -q * a**2 / 10


def test_a_released_spring_and_its_settlement_count():
    structure = beam({"A": 0, "B": a}, {"A": CLAMP, "B": Support(springs={UP: c}, moves={DOWN: d})})
    steps = flexibility(structure, [SupportRelease("B", UP)])
    assert (steps.load_terms, steps.matrix) == ((d,), ((a**3 / (3 * EI) + 1 / c,),))


@pytest.mark.parametrize(
    ("release", "message"),
    [
        (SupportRelease("A", RIGHT), "released structure is movable: the whole structure slides"),
        (SupportRelease("B", RIGHT), "does not hold"),
        (BarRelease("A", "B"), "no bar joins"),
    ],
)
def test_a_bad_release(release, message):
    with pytest.raises(ModelError, match=message):
        flexibility(beam(POSITIONS, {"A": CLAMP, "B": ROLLER}), [release])
