"""The course's problems, solved from their geometry, against its recomputed results."""

from dataclasses import replace

import pytest
import sympy as sp

from reference_solutions.assumptions import Assumptions
from reference_solutions.extrema import extremum
from reference_solutions.regions import value_at
from reference_solutions.structures import (
    CCW,
    CLAMP,
    CW,
    DOWN,
    LEFT,
    PIN,
    RIGHT,
    RIGID,
    ROLLER,
    UP,
    Bar,
    BarRelease,
    Direction,
    LineLoad,
    Member,
    PointLoad,
    Structure,
    SupportRelease,
    count,
    critical_values,
    determinant,
    flexibility,
    is_movable,
    resultant,
    solve,
    x,
)
from reference_solutions.units import deg, kN, m
from tests.generators.beams import EI, assert_same, beam

F, P, M0, q0, a, h, l = sp.symbols("F P M0 q0 a h l", positive=True)
R, NONE = sp.Rational, Assumptions()
SIMPLE = {"A": PIN, "B": ROLLER}


def test_s1_beam_with_a_post():
    structure = Structure(
        {"A": (0, 0), "P": (m, 0), "C": (4 * m, 0), "T": (4 * m, 2 * m), "B": (6 * m, 0)},
        (Member(("A", "P", "C", "B")), Member(("C", "T"), RIGID)),
        supports={"A": ROLLER, "B": PIN},
        loads=(PointLoad(10 * kN, "P", Direction.at_angle(-50 * deg)), PointLoad(5 * kN, "T", RIGHT)),
    )
    solution, A = solve(structure), (50 * sp.sin(50 * deg) - 10) / 6 * kN
    assert_same(solution.reaction("A", UP), A)
    assert_same(solution.reaction("B", UP), 10 * kN * sp.sin(50 * deg) - A)
    assert_same(solution.reaction("B", LEFT), (10 * sp.cos(50 * deg) + 5) * kN)
    assert solution.path("A", "B").cuts == ("A", "P", "C", "B")


def test_s2_counting_is_necessary_but_not_sufficient():
    supports = {"A": PIN, "B": ROLLER, "C": ROLLER, "D": ROLLER}
    positions = {name: index for index, name in enumerate("ABGHCD")}
    counted = count(beam(positions, supports, hinges={"G": "moment", "H": "moment"}))
    assert (counted.support_reactions, counted.joint_reactions, counted.bodies, counted.f) == (5, 4, 3, 0)
    rollers = beam({"A": 0, "B": a, "C": 2 * a}, dict.fromkeys("ABC", ROLLER))
    assert count(rollers).f == 0
    assert is_movable(rollers)
    assert determinant(rollers) == 0


def test_s3_body_on_three_links():
    structure = Structure(
        {"O": (0, 0), "P": (0, -h), "Q": (-l, 0), "1": (a, -h), "2": (a - l, -a), "3": (0, -a)},
        (Member(("P", "O", "Q")),),
        (Bar(("P", "1")), Bar(("Q", "2")), Bar(("O", "3"))),
        supports=dict.fromkeys("123", PIN),
        loads=(PointLoad(F, "O", RIGHT),),
    )
    forces = [solve(structure).bar_force(*bar.nodes) for bar in structure.bars]
    assert_same(forces, [F * l / (h - l), -sp.sqrt(2) * F * h / (h - l), F * h / (h - l)])
    assert_same(determinant(structure) ** 2, (l - h) ** 2 / 2)
    assert critical_values(structure, h) == (l,)
    assert critical_values(structure, a) == ()


@pytest.mark.parametrize(
    ("q", "expected"),
    [
        (q0, (q0 * l, l / 2)),
        ((0, q0), (q0 * l / 2, 2 * l / 3)),
        (q0 * (1 - x**2 / l**2), (2 * q0 * l / 3, 3 * l / 8)),
    ],
)
def test_s4_resultants(q, expected):
    assert resultant(beam({"A": 0, "B": l}, {}), LineLoad(q, ("A", "B"), DOWN)) == expected


def test_s5_three_hinged_frame():
    structure = Structure(
        {"A": (0, 0), "P": (0, a), "B": (0, 2 * a), "C": (4 * a, 5 * a), "D": (6 * a, 5 * a)},
        (Member(("A", "P", "B", "C", "D")),),
        hinges={"B": ("moment",)},
        supports={"A": PIN, "D": PIN},
        loads=(PointLoad(F, "P", RIGHT), LineLoad((0, F / a), ("B", "C"), "normal")),
    )
    solution = solve(structure)
    assert solution.degree == 0
    assert solution.bodies == (("A", "P", "B"), ("B", "C", "D"))
    reactions = [solution.reaction(node, way) for node in "AD" for way in (LEFT, UP)]
    assert reactions == [F / 2, 29 * F / 18, 2 * F, 7 * F / 18]
    assert [solution.hinge_force("B", "A", way) for way in (RIGHT, UP)] == [-F / 2, -29 * F / 18]
    assert solution.normal("B", "C").values == [-41 * F / 30]
    assert solution.shear("B", "C").values == [89 * F / 90 - F * x**2 / (10 * a**2)]
    assert solution.moment("B", "C").values == [89 * F * x / 90 - F * x**3 / (30 * a**2)]


def test_s6_oblique_force():
    loads = PointLoad(1, "C", DOWN), PointLoad(2.5, "D", Direction.at_angle(210 * deg))
    solution, H = solve(beam({"A": 0, "C": 2, "D": 6, "B": 8}, SIMPLE, *loads)), 5 * sp.sqrt(3) / 4
    assert [solution.reaction("A", RIGHT), solution.reaction("B", UP)] == [H, R(19, 16)]
    assert solution.normal("A", "B").values == [-H, -H, 0]
    assert solution.shear("A", "B").values == [R(17, 16), R(1, 16), R(-19, 16)]
    assert solution.moment("A", "B").values == [17 * x / 16, x / 16 + 2, R(19, 2) - 19 * x / 16]


def test_s7_part_load():
    solution = solve(beam({"A": 0, "C": 2, "D": 6, "B": 8}, SIMPLE, LineLoad(0.75, ("C", "D"), DOWN)))
    assert solution.shear("A", "B").values == [R(3, 2), 3 - 3 * x / 4, R(-3, 2)]
    assert solution.moment("A", "B").values == [3 * x / 2, -3 * x**2 / 8 + 3 * x - R(3, 2), 12 - 3 * x / 2]


def test_s8_and_s9_rising_load():
    load = LineLoad(F * x / (4 * a**2), ("A", "B"), DOWN)
    cantilever, simple = (solve(beam({"A": 0, "B": 4 * a}, held, load)) for held in ({"A": CLAMP}, SIMPLE))
    assert cantilever.shear("A", "B").values == [2 * F - F * x**2 / (8 * a**2)]
    assert cantilever.moment("A", "B").values == [-F * x**3 / (24 * a**2) + 2 * F * x - 16 * F * a / 3]
    assert simple.moment("A", "B").values == [2 * F * x / 3 - F * x**3 / (24 * a**2)]
    largest = extremum(simple.moment("A", "B"), "maximum", NONE)
    assert (largest.value, largest.positions) == (16 * sp.sqrt(3) * F * a / 27, (4 * a / sp.sqrt(3),))


def test_s10_hinged_beam():
    positions = {"A": 0, "G": 2 * a, "B": 3 * a, "P": 4 * a, "C": 5 * a}
    loads = LineLoad((0, F / a), ("A", "G"), DOWN), PointLoad(F, "P", DOWN)
    solution = solve(beam(positions, {**SIMPLE, "C": ROLLER}, *loads, EI=None, hinges={"G": "moment"}))
    assert [solution.reaction(node, UP) for node in "ABC"] == [F / 3, 3 * F / 2, F / 6]
    assert solution.hinge_force("G", "A", UP) == 2 * F / 3
    assert solution.shear("A", "C").values == [F / 3 - F * x**2 / (4 * a**2), -2 * F / 3, 5 * F / 6, -F / 6]
    assert solution.moment("A", "C").values == [
        F * x / 3 - F * x**3 / (12 * a**2),
        4 * F * a / 3 - 2 * F * x / 3,
        5 * F * x / 6 - 19 * F * a / 6,
        5 * F * a / 6 - F * x / 6,
    ]


def test_d1_force_at_the_third_point():
    solution = solve(beam({"A": 0, "C": a, "B": 3 * a}, SIMPLE, PointLoad(F, "C", DOWN)))
    w = [F * (5 * a**2 * x - x**3) / 9, F * (x**3 - 9 * a * x**2 + 19 * a**2 * x - 3 * a**3) / 18]
    assert solution.moment("A", "B").values == [2 * F * x / 3, F * a - F * x / 3]
    assert solution.deflection("A", "B").values == [sp.expand(part / EI) for part in w]
    assert solution.displacement("C", DOWN) == 4 * F * a**3 / (9 * EI)


def test_d2_propped_cantilever():
    solution = solve(beam({"A": 0, "B": l}, {"A": ROLLER, "B": CLAMP}, LineLoad((0, q0), ("A", "B"), DOWN)))
    assert solution.reaction("A", UP) == q0 * l / 10
    assert value_at(solution.moment("A", "B"), l, NONE) == -q0 * l**2 / 15
    slope = q0 * l**3 * (5 * (x / l) ** 4 - 6 * (x / l) ** 2 + 1) / (120 * EI)
    assert_same(solution.slope("A", "B").values, [slope])


def test_d3_three_supports():
    structure = beam(
        {"A": 0, "B": 2 * l / 3, "C": l}, {**SIMPLE, "C": ROLLER}, LineLoad(q0, ("A", "C"), DOWN)
    )
    solution, steps = solve(structure), flexibility(structure, [SupportRelease("B", UP)])
    assert [solution.reaction(node, UP) / (q0 * l) for node in "ABC"] == [R(13, 48), R(11, 16), R(1, 24)]
    assert solution.displacement("A", CW) == 5 * q0 * l**3 / (648 * EI)
    assert steps.load_terms == (-11 * q0 * l**4 / (972 * EI),)
    assert steps.matrix == ((4 * l**3 / (243 * EI),),)
    assert steps.redundants == (11 * q0 * l / 16,)


def test_d4_sine_load():
    q = q0 * sp.sin(sp.pi * x / (2 * l))
    loads = LineLoad(q, ("A", "G"), DOWN), PointLoad(F, "P", DOWN)
    positions = {"A": 0, "G": 2 * l, "P": 5 * l / 2, "B": 3 * l}
    solution = solve(beam(positions, {"A": CLAMP, "B": PIN}, *loads, hinges={"G": "moment"}))
    assert solution.degree == 1
    assert solution.load("A", "B").values == [q, 0, 0]
    assert_same(solution.reaction("A", UP), F / 2 + 4 * q0 * l / sp.pi)
    assert_same(value_at(solution.moment("A", "B"), 0, NONE), -F * l - 4 * q0 * l**2 / sp.pi)
    at_hinge = 4 * F * l**3 / 3 + 16 * q0 * l**4 * (1 / (3 * sp.pi) - 1 / sp.pi**3)
    assert_same(EI * solution.displacement("G", DOWN), at_hinge)
    assert_same(EI * solution.deflection("A", "B").values[0].diff(x, 4), q)


CANTILEVER, b = {"A": CLAMP}, l - a
HALF, WHOLE = LineLoad(q0, ("A", "C"), DOWN), LineLoad(q0, ("A", "B"), DOWN)
RISING = replace(WHOLE, q=(0, q0))
TABLE = [
    (SIMPLE, PointLoad(P, "C", DOWN), [P * x * (3 * l**2 - 4 * x**2) / 48]),
    (SIMPLE, PointLoad(P, "D", DOWN), [P * b * x * (l**2 - b**2 - x**2) / (6 * l)]),
    (SIMPLE, PointLoad(M0, "B", CCW), [M0 * x * (l**2 - x**2) / (6 * l)]),
    (SIMPLE, WHOLE, [q0 * x * (x**3 - 2 * l * x**2 + l**3) / 24]),
    (
        SIMPLE,
        HALF,
        [
            q0 * x * (16 * x**3 - 24 * l * x**2 + 9 * l**3) / 384,
            q0 * l * (8 * x**3 - 24 * l * x**2 + 17 * l**2 * x - l**3) / 384,
        ],
    ),
    (SIMPLE, RISING, [q0 * x * (3 * x**4 - 10 * l**2 * x**2 + 7 * l**4) / (360 * l)]),
    (CANTILEVER, PointLoad(P, "B", DOWN), [P * x**2 * (3 * l - x) / 6]),
    (CANTILEVER, PointLoad(P, "C", DOWN), [P * x**2 * (3 * l / 2 - x) / 6, P * l**2 * (3 * x - l / 2) / 24]),
    (CANTILEVER, WHOLE, [q0 * x**2 * (x**2 - 4 * l * x + 6 * l**2) / 24]),
    (CANTILEVER, PointLoad(M0, "B", CCW), [-M0 * x**2 / 2]),
    (
        CANTILEVER,
        HALF,
        [q0 * x**2 * (x**2 - 2 * l * x + 3 * l**2 / 2) / 24, q0 * l**3 * (4 * x - l / 2) / 192],
    ),
    (
        CANTILEVER,
        replace(WHOLE, q=(q0, 0)),
        [q0 * x**2 * (10 * l**3 - 10 * l**2 * x + 5 * l * x**2 - x**3) / (120 * l)],
    ),
]


def table_deflection(supports, load):
    structure = beam({"A": 0, "D": a, "C": l / 2, "B": l}, supports, load, EI=1, assume=[2 * a < l])
    return solve(structure).deflection("A", "B")


@pytest.mark.parametrize(("supports", "load", "expected"), TABLE)
def test_d6_table_of_twelve(supports, load, expected):
    assert_same(table_deflection(supports, load).values[: len(expected)], expected)


@pytest.mark.parametrize(
    ("load", "value", "position"), [(HALF, 0.006563, 0.4598), (RISING, 0.006522, 0.5193)]
)
def test_d6_largest_deflections(load, value, position):
    largest = extremum(table_deflection(SIMPLE, load), "extreme", NONE)
    assert not largest.value.has(sp.Float)
    assert float(largest.value.xreplace({q0: 1, l: 1})) == pytest.approx(value, abs=1e-6)
    assert [float(place / l) for place in largest.positions] == pytest.approx([position], abs=1e-4)


def test_d7_virtual_forces():
    frame = Structure(
        {"A": (0, 0), "B": (0, l), "C": (l, l)},
        (Member(("A", "B", "C"), EI),),
        supports={"A": CLAMP},
        loads=(PointLoad(F, "C", DOWN),),
    )
    braced, root = replace(frame, bars=(Bar(("A", "C"), 3 * EI / (5 * l**2)),)), sp.sqrt(2)
    steps, S = flexibility(braced, [BarRelease("A", "C")]), -5 * root * F / (4 * (1 + 5 * root))
    assert_same(steps.load_terms, [5 * root * F * l**3 / (12 * EI)])
    assert_same(steps.matrix[0], [(1 + 5 * root) * l**3 / (3 * EI)])
    assert_same([*steps.redundants, solve(braced).bar_force("C", "A")], [S, S])
    pushed = solve(replace(frame, loads=(*frame.loads, PointLoad(P, "B", LEFT))))
    assert_same(pushed.displacement("B", CCW), (P - 2 * F) * l**2 / (2 * EI))
