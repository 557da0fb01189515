"""How a model is read: its values, paths and regions, and the message for each fault."""

import subprocess
import sys
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
import sympy as sp
from sympy.physics import units

from reference_solutions.errors import ModelError
from reference_solutions.structures import (
    CCW,
    CLAMP,
    CW,
    DOWN,
    PIN,
    RIGHT,
    ROLLER,
    UP,
    Bar,
    Direction,
    LineLoad,
    Member,
    PointLoad,
    Structure,
    Support,
    solve,
    x,
)
from reference_solutions.units import kN
from tests.generators.beams import EI, beam

F, q, a, h = sp.symbols("F q a h", positive=True)
POSITIONS, SIMPLE = {"A": 0, "C": a, "B": 2 * a}, {"A": PIN, "B": ROLLER}
BEAM = beam(POSITIONS, SIMPLE, PointLoad(F, "C", DOWN))
HINGED = beam(POSITIONS, {"A": CLAMP, "B": ROLLER}, PointLoad(F, "C", DOWN), hinges={"C": "moment"})
SLIDING = replace(HINGED, hinges={"C": ("shear",)})
RING = Structure(
    {"A": (0, 0), "B": (a, 0), "C": (a, h), "D": (0, h)},
    (Member(("A", "B", "C", "D", "A"), EI),),
    supports=SIMPLE,
)
TIED = replace(RING, members=(Member(("A", "D", "C", "B"), EI),), bars=(Bar(("A", "B")),))


def test_plain_numbers_are_read_exactly():
    solution = solve(
        beam({"A": 0, "C": 0.1, "B": Fraction(3, 10)}, SIMPLE, PointLoad(np.float64(0.3), "C", DOWN))
    )
    assert solution.reaction("B", UP) == sp.Rational(1, 10)


def test_quantities_of_sympy_and_any_x():
    load = LineLoad(
        3 * units.kilo * units.newton / units.meter**2 * sp.Symbol("x"),
        ("A", "B"),
        Direction.at_angle(-90 * units.degree),
    )
    assert solve(beam({"A": 0, "B": 200 * units.cm}, SIMPLE, load)).reaction("B", UP) == 4 * kN


def test_an_x_that_places_a_node_is_a_given():
    given = sp.Symbol("x", positive=True)
    solution = solve(beam({"A": 0, "B": given}, SIMPLE, LineLoad(F / given, ("A", "B"), DOWN)))
    assert solution.reaction("B", UP) == F / 2


def test_a_direction_is_scaled_to_unit_length():
    assert solve(BEAM).reaction("B", Direction(3, 4)) == 2 * F / 5
    assert solve(BEAM).reaction("B", RIGHT) == solve(BEAM).reaction("A", CW) == 0


def test_regions_are_cut_only_where_something_happens():
    names = "ABCDEFGHI"
    structure = replace(
        beam(
            {name: index for index, name in enumerate(names)},
            {"A": CLAMP, "I": ROLLER},
            hinges={"H": "moment"},
        ),
        members=(Member(tuple("ABC"), EI), Member(tuple("EDC"), EI), Member(tuple("EFGHI"), 2 * EI)),
        loads=(LineLoad((0, q), ("D", "G"), DOWN),),
    )
    path = solve(structure).path("A", "I")
    assert (path.nodes, path.positions, path.cuts) == (tuple(names), tuple(range(9)), tuple("ADEGHI"))
    assert solve(structure).path("G", "B").cuts == tuple("GEDB")


def test_a_path_is_the_shortest_way_not_that_of_fewest_pieces():
    structure = Structure(
        {"A": (0, 0), "C": (a, 0), "D": (2 * a, 0), "B": (3 * a, 0), "E": (a, -h)},
        (Member(tuple("ACDB"), EI),),
        (Bar(("A", "E")), Bar(("E", "B"))),
        supports=SIMPLE,
    )
    assert solve(structure).path("A", "B").nodes == tuple("ACDB")
    assert solve(RING).path("A", "D", "C").cuts == tuple("ADC")


def test_a_moment_on_one_side_of_a_hinge():
    on_left, on_right = (solve(replace(HINGED, loads=(PointLoad(F * a, "C", CCW, side),))) for side in "AB")
    assert (on_left.reaction("B", UP), on_right.reaction("B", UP)) == (0, -F)


def test_a_force_on_one_side_of_a_hinge_is_passed_on_only_from_the_carried_side():
    on_left, on_right = (solve(loaded(HINGED, PointLoad(F, "C", DOWN, side))) for side in "AB")
    assert [on_left.hinge_force("C", side, UP) for side in "AB"] == [0, 0]
    assert [on_right.hinge_force("C", side, UP) for side in "AB"] == [-F, F]


def test_importing_and_solving_load_nothing_beyond_sympy():
    script = """
import sys, sympy
before = set(sys.modules)
from reference_solutions.structures import *
F, a, EI = sympy.symbols("F a EI", positive=True)
nodes, supports = {"A": (0, 0), "C": (a, 0), "B": (3 * a, 0)}, {"A": PIN, "B": ROLLER}
beam = Structure(nodes, (Member(tuple(nodes), EI),), supports=supports, loads=(PointLoad(F, "C", DOWN),))
solve(beam).deflection("A", "B")
own = {"reference_solutions", *sys.stdlib_module_names}
print([name for name in set(sys.modules) - before if name.split(".")[0] not in own])
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "[]\n"


def loaded(structure, *loads):
    return replace(structure, loads=loads)


LOOSE = {**BEAM.nodes, "D": (a, -a)}
FAULTS = {
    "no member and no bar": Structure({}),
    "unknown node CC .did you mean C": loaded(BEAM, PointLoad(F, "CC", DOWN)),
    "member A-Z names the unknown node Z": replace(BEAM, members=(Member(("A", "Z")),)),
    "node D is on no member": replace(BEAM, nodes=LOOSE),
    "load at D needs the node D": replace(BEAM, nodes=LOOSE, loads=(PointLoad(F, "D", DOWN),)),
    "a support needs the node D": replace(BEAM, nodes=LOOSE, supports={"D": PIN}),
    "needs two coordinates": replace(BEAM, nodes={**BEAM.nodes, "C": (a,)}),
    "zero length between A and C": beam({"A": 0, "C": sp.sin(a) ** 2 + sp.cos(a) ** 2 - 1}, {}),
    "on top of each other": beam({"A": 0, "B": 2 * a, "C": a}, SIMPLE),
    "both join": replace(BEAM, bars=(Bar(("C", "A")),)),
    "list C between A and B": replace(BEAM, nodes=LOOSE, members=(Member(("A", "B")), Member(("C", "D")))),
    "not one of its ends": replace(BEAM, members=(Member(tuple("ACB"), release={"C": ("moment",)}),)),
    "give a tuple of": replace(BEAM, hinges={"C": "moment"}),
    "two pieces in one line": replace(RING, hinges={"C": ("shear",)}),
    "same direction twice": replace(BEAM, supports={"A": PIN, "B": Support((UP, DOWN))}),
    "which side of the hinge at C": replace(SLIDING, supports={"A": CLAMP, "C": ROLLER}),
    "spring at C acts on no member": replace(HINGED, supports={**SIMPLE, "C": Support(springs={CCW: F})}),
    "spring at B has the stiffness": replace(BEAM, supports={"A": PIN, "B": Support(springs={UP: -F})}),
    "EI of the member A-C-B is": beam(POSITIONS, SIMPLE, EI=EI * (1 - x / a)),
    "`side` .* A or B": loaded(HINGED, PointLoad(F, "C", CW)),
    "does not pass it on": SLIDING,
    "across the bar A-B": loaded(TIED, LineLoad(q, ("A", "B"), DOWN)),
    "would bend the bar": loaded(TIED, PointLoad(F, "A", CW, "B")),
    "cannot be cw or ccw": loaded(BEAM, LineLoad(q, ("A", "B"), CW)),
    "has no projection": loaded(BEAM, LineLoad(q, ("A", "B"), "axial", projected=True)),
    "no direction": loaded(BEAM, PointLoad(F, "C", "down")),
    "is no value": loaded(BEAM, PointLoad("F", "C", DOWN)),
    "x runs along a path": loaded(BEAM, PointLoad(F * x, "C", DOWN)),
    "limit is 500": beam({f"P{index}": index for index in range(502)}, {}),
    "limit is 120": beam({f"P{i}": i for i in range(50)}, {f"P{i}": CLAMP for i in range(50)}),
}


@pytest.mark.parametrize("message", FAULTS)
def test_a_faulty_model_is_refused(message):
    with pytest.raises(ModelError, match=message):
        solve(FAULTS[message])


QUESTIONS = {
    "no support at C": lambda: solve(BEAM).reaction("C", UP),
    "unknown node Z": lambda: solve(BEAM).moment("A", "Z"),
    "runs back over itself": lambda: solve(BEAM).moment("A", "B", "C"),
    "twice in a row": lambda: solve(BEAM).moment("A", "A"),
    "may be A-B-C or A-D-C": lambda: solve(RING).moment("A", "C"),
    "name the side": lambda: solve(HINGED).displacement("C", CW),
    "no single bar": lambda: solve(replace(TIED, bars=())).bar_force("A", "C"),
    "varies between": lambda: solve(loaded(BEAM, PointLoad(F, "C", RIGHT))).bar_force("A", "B"),
}


@pytest.mark.parametrize("message", QUESTIONS)
def test_a_question_without_one_answer_is_refused(message):
    with pytest.raises(ModelError, match=message):
        QUESTIONS[message]()
