"""Inputs on which other beam solvers were reported to go wrong."""

from dataclasses import replace

import pytest
import sympy as sp

from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError, UndecidedError
from reference_solutions.regions import value_at
from reference_solutions.structures import (
    CCW,
    CLAMP,
    CW,
    DOWN,
    PIN,
    RIGHT,
    ROLLER,
    UP,
    Direction,
    LineLoad,
    Member,
    MovableError,
    PointLoad,
    Support,
    solve,
    x,
)
from reference_solutions.units import deg
from tests.generators.beams import EI, assert_same, beam

F, q0, d, l = sp.symbols("F q0 d l", positive=True)
SIMPLE = {"A": PIN, "B": ROLLER}


def lifts(structure):
    return [solve(structure).reaction(node, UP) for node in structure.supports]


def test_a_force_at_a_symbolic_place():
    forces = PointLoad(F, "D", DOWN), PointLoad(F, "B", DOWN)
    structure = beam({"A": 0, "D": d, "B": l}, {"A": CLAMP}, *forces)
    solution = solve(structure)
    assert [solution.reaction("A", UP), solution.reaction("A", CCW)] == [2 * F, F * d + F * l]
    for ask in (lambda: solution.moment("A", "B"), lambda: solution.displacement("B", DOWN)):
        with pytest.raises(UndecidedError, match=r"assume: \[d < l\]"):
            ask()
    ordered = solve(replace(structure, assumptions=Assumptions((d < l,))))
    assert ordered.length("D", "B") == l - d
    assert_same(ordered.displacement("B", DOWN), F * (2 * l**3 + d**2 * (3 * l - d)) / (6 * EI))


def test_a_misspelt_support():
    with pytest.raises(ModelError, match="did you mean pin"):
        solve(beam({"A": 0, "B": l}, {"A": "pen", "B": ROLLER}))


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        (LineLoad((6, 0), ("A", "B"), DOWN), [12, 6]),
        (LineLoad((0, 6), ("B", "A"), DOWN), [12, 6]),
        (LineLoad(4, ("A", "C"), DOWN), [9, 3]),
        (LineLoad((0, 6), ("A", "C"), DOWN), [6, 3]),
        (PointLoad(7, "A", DOWN), [7, 0]),
        (PointLoad(7, "B", DOWN), [0, 7]),
    ],
)
def test_ramps_part_loads_and_loads_on_a_support(load, expected):
    assert lifts(beam({"A": 0, "C": 3, "B": 6}, SIMPLE, load)) == expected


def test_a_line_load_that_ends_at_the_origin():
    assert lifts(beam({"A": -4, "C": 0, "B": 4}, SIMPLE, LineLoad(1, ("A", "C"), DOWN))) == [3, 1]


def test_a_sine_load_on_a_cantilever():
    load = LineLoad(q0 * sp.sin(sp.pi * x / l), ("A", "B"), DOWN)
    assert lifts(beam({"A": 0, "B": l}, {"A": CLAMP}, load)) == [2 * q0 * l / sp.pi]


def test_a_force_on_a_hinge():
    supports, load = {"A": CLAMP, "B": ROLLER}, PointLoad(1, "G", DOWN)
    solution = solve(beam({"A": 0, "G": 1, "B": 2}, supports, load, EI=1, hinges={"G": "moment"}))
    assert solution.displacement("G", DOWN) == sp.Rational(1, 3)
    assert solution.moment("A", "B").values == [x - 1, 0]


@pytest.mark.parametrize("far_support", [ROLLER, PIN])
def test_three_hinges_in_a_line(far_support):
    with pytest.raises(MovableError, match="movable: A-G turns about A and G moves (up|down)"):
        solve(beam({"A": 0, "G": d, "B": 2 * d}, {"A": PIN, "B": far_support}, hinges={"G": "moment"}))


def test_moments():
    positions = {"A": 0, "C": 2.5, "B": 5}
    assert lifts(beam(positions, SIMPLE, PointLoad(10, "C", CCW))) == [2, -2]
    assert lifts(beam(positions, SIMPLE, PointLoad(10, "A", CW), PointLoad(10, "B", CCW))) == [0, 0]
    assert lifts(beam(positions, SIMPLE, PointLoad(10, "A", CW), PointLoad(5, "B", CW))) == [-3, 3]


def test_an_inclined_roller():
    way = Direction.at_angle(120 * deg)
    solution = solve(
        beam({"A": 0, "C": l, "B": 2 * l}, {"A": PIN, "B": Support((way,))}, PointLoad(F, "C", DOWN))
    )
    assert solution.reaction("B", way) == F / sp.sqrt(3)
    assert solution.reaction("A", RIGHT) == F / (2 * sp.sqrt(3))


@pytest.mark.parametrize("prop", [Support((UP,), moves={DOWN: d}), Support(moves={DOWN: d})])
def test_a_prop_that_settles(prop):
    assert lifts(beam({"A": 0, "B": l}, {"A": CLAMP, "B": prop})) == [3 * EI * d / l**3, -3 * EI * d / l**3]


def test_a_step_in_the_stiffness():
    cantilever = beam({"A": 0, "C": l, "B": 2 * l}, {"A": CLAMP}, PointLoad(F, "B", DOWN))
    solution = solve(replace(cantilever, members=(Member(("A", "C"), 2 * EI), Member(("B", "C"), EI))))
    assert solution.stiffness("A", "B").values == [2 * EI, EI]
    assert value_at(solution.slope("A", "B"), l, Assumptions()) == 3 * F * l**2 / (4 * EI)
    assert value_at(solution.deflection("A", "B"), l, Assumptions()) == 5 * F * l**3 / (12 * EI)
    assert solution.displacement("B", DOWN) == 3 * F * l**3 / (2 * EI)
