"""A stiffness that is left out, or rigid, is asked for exactly where a result depends on it."""

from dataclasses import replace

import pytest
import sympy as sp

from reference_solutions.errors import ModelError
from reference_solutions.structures import (
    CLAMP,
    DOWN,
    LEFT,
    PIN,
    RIGHT,
    RIGID,
    ROLLER,
    UP,
    LineLoad,
    Member,
    PointLoad,
    Support,
    TemperatureLoad,
    solve,
    x,
)
from tests.generators.beams import EI, beam

F, q, a, c, d, EA, alpha, T = sp.symbols("F q a c d EA alpha T", positive=True)
POSITIONS, PINS = {"A": 0, "C": a, "B": 3 * a}, {"A": PIN, "B": PIN}


def test_two_pins_under_a_force_across():
    solution = solve(beam(POSITIONS, PINS, PointLoad(F, "C", DOWN)))
    assert (solution.degree, solution.reaction("A", RIGHT), solution.normal("A", "B").values) == (
        1,
        0,
        [0, 0],
    )


def test_a_force_on_one_of_two_pins_stays_there():
    for node in "AB":
        assert solve(beam(POSITIONS, PINS, PointLoad(F, node, RIGHT))).reaction(node, LEFT) == F


@pytest.mark.parametrize(
    ("load", "with_ea"),
    [
        (PointLoad(F, "C", RIGHT), -2 * F / 3),
        (LineLoad(q, ("A", "B"), "axial"), -3 * q * a / 2),
        (LineLoad((q, -q), ("A", "C"), "axial"), -q * a / 18),
        (TemperatureLoad(alpha, ("A", "B"), uniform=T), EA * alpha * T),
    ],
)
def test_two_pins_need_ea_only_for_the_axial_force(load, with_ea):
    loads = load, PointLoad(F, "C", DOWN)
    solution = solve(beam(POSITIONS, PINS, *loads))
    assert solution.reaction("A", UP) == 2 * F / 3
    assert solution.displacement("C", DOWN) == 4 * F * a**3 / (9 * EI)
    with pytest.raises(ModelError, match="EA of the member A-C-B"):
        solution.reaction("A", RIGHT)
    assert solve(beam(POSITIONS, PINS, *loads, EA=EA)).reaction("A", RIGHT) == with_ea


def test_where_a_warmed_beam_gives_way_depends_on_ea():
    solution = solve(beam(POSITIONS, PINS, TemperatureLoad(alpha, ("A", "C"), uniform=T)))
    with pytest.raises(ModelError, match="EA"):
        solution.displacement("C", RIGHT)


def test_a_span_without_axial_load_is_settled_beside_one_with_it():
    solution = solve(beam({**POSITIONS, "D": 4 * a}, {**PINS, "D": PIN}, PointLoad(F, "C", RIGHT)))
    assert solution.reaction("D", RIGHT) == 0


def test_one_missing_ei_cancels_from_the_reactions():
    solution = solve(
        beam({"A": 0, "B": a}, {"A": CLAMP, "B": ROLLER}, LineLoad(q, ("A", "B"), DOWN), EI=None)
    )
    assert solution.reaction("B", UP) == 3 * q * a / 8
    assert solution.displacement("B", DOWN) == 0
    for ask in (solution.deflection, solution.stiffness):
        with pytest.raises(ModelError, match="EI of the member A-B"):
            ask("A", "B")


def test_two_missing_ei_do_not_cancel():
    structure = beam(POSITIONS, {"A": PIN, "C": ROLLER, "B": ROLLER}, LineLoad(q, ("A", "C"), DOWN))
    solution = solve(replace(structure, members=(Member(("A", "C")), Member(("C", "B")))))
    with pytest.raises(ModelError, match="EI of the member"):
        solution.reaction("B", UP)


def test_a_rigid_beam_on_springs():
    supports = {"A": PIN, "C": Support(springs={UP: c}), "B": Support(springs={UP: c})}
    solution = solve(beam(POSITIONS, supports, PointLoad(F, "B", DOWN), EI=RIGID))
    assert [solution.reaction(node, UP) for node in "CB"] == [3 * F / 10, 9 * F / 10]
    assert solution.deflection("A", "C").values == [3 * F * x / (10 * a * c)]
    assert solution.stiffness("A", "C").values == [RIGID]


def test_a_rigid_beam_on_three_supports():
    supports = {"A": PIN, "C": ROLLER, "B": ROLLER}
    loaded = solve(beam(POSITIONS, supports, LineLoad(q, ("A", "B"), DOWN), EI=RIGID))
    forced = solve(beam(POSITIONS, {**supports, "C": Support(moves={DOWN: d})}, EI=RIGID))
    assert loaded.deflection("A", "B").values == [0, 0]
    for ask in (lambda: loaded.reaction("C", UP), lambda: forced.deflection("A", "B")):
        with pytest.raises(ModelError, match="in place of `rigid`"):
            ask()
