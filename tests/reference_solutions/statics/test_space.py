"""Force systems, rigid bodies and bars in space."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from reference_solutions.assumptions import Assumptions
from reference_solutions.calculus import x
from reference_solutions.errors import ModelError, UndecidedError
from reference_solutions.statics import (
    Couple,
    Force,
    ForceSystem,
    LineForce,
    LineTorque,
    RigidBody,
    SpaceBar,
    Support,
    Vector,
    diagrams,
)
from reference_solutions.statics.vectors import ZERO, X, Y, Z

a, h, l, F, q0 = sp.symbols("a h l F q0", positive=True)
triples = st.tuples(*[st.integers(-4, 4)] * 3)
CLAMPED = {"A": Support.clamp(ZERO)}


def test_resultant_in_the_plane():
    system = ForceSystem([Force(Y * (4 * F), X * a), Force(X * (-3 * F), Y * a), Couple(Z * (F * a))])
    assert (system.size, system.angle) == (5 * F, sp.pi - sp.atan(sp.Rational(4, 3)))
    assert (system.moment(), system.moment(X * a)) == (Z * (8 * F * a), Z * (4 * F * a))
    assert (system.lever_arm(), system.crossing(Y), system.crossing(X)) == (
        8 * a / 5,
        X * (2 * a),
        Y * (8 * a / 3),
    )


def test_resultant_in_space():
    system = ForceSystem([Force(Vector.of(F, 2 * F, 0)), Force(Z * (2 * F), Y * a)])
    assert (system.size, system.angle_to(X)) == (3 * F, sp.acos(sp.Rational(1, 3)))
    with pytest.raises(ModelError, match="not to a single force"):
        system.lever_arm()
    with pytest.raises(ModelError, match="add up to 0"):
        _ = ForceSystem([Force(X), Force(-X, Y)]).angle


def test_s3_body_on_three_links():
    links = {"1": Support(Y * -h, (X,)), "2": Support(X * -l, (X - Y,)), "3": Support(ZERO, (-Y,))}
    body = RigidBody({**links, "plane": Support(ZERO, (Z,), (X, Y))}, [Force(X * F)])
    expected = F * l / (h - l), -sp.sqrt(2) * F * h / (h - l), F * h / (h - l)
    assert [
        sp.cancel(body.link_force(name) / force) for name, force in zip("123", expected, strict=True)
    ] == [1] * 3


@given(st.lists(st.tuples(triples, triples.filter(any)), min_size=7, max_size=7))
def test_six_links_agree_with_a_numeric_solution(lines):
    *links, (at, force) = lines
    supports = {str(i): Support(Vector.of(*p), (Vector.of(*d),)) for i, (p, d) in enumerate(links)}
    body = RigidBody(supports, [Force(Vector.of(*force), Vector.of(*at)), Couple(ZERO)])
    matrix = np.array([np.array([*d, *np.cross(p, d)]) / np.linalg.norm(d) for p, d in links]).T
    if np.linalg.matrix_rank(matrix) < 6:
        with pytest.raises(ModelError, match="movable"):
            body.force("0")
    else:
        expected = np.linalg.solve(matrix, -np.array([*force, *np.cross(at, force)]))
        assert [float(body.link_force(name)) for name in supports] == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(
    ("supports", "message"),
    [
        (
            [Support.ball(Y * a), Support.ball(Y * a + X * l)],
            r"turn about the axis along \(1, 0, 0\) through \(0, a, 0\)",
        ),
        ([Support(ZERO, (X, Z), (X, Y, Z))], r"slide along \(0, 1, 0\)"),
        ([Support.clamp(ZERO), Support(X * l, (Z,))], "indeterminate: 7 reactions .* at B"),
        ([Support.link(X, X)], "length 0"),
        ([], "movable"),
    ],
)
def test_a_body_that_is_not_determinate_is_refused(supports, message):
    with pytest.raises(ModelError, match=message):
        _ = RigidBody(dict(zip("AB", supports, strict=False)), [Force(Z * F, Y)]).reactions


def test_the_head_of_a_tripod_has_three_conditions():
    head, feet = Z * (4 * a), [Vector.at_angle(turn * 2 * sp.pi / 3) * (3 * a) for turn in range(3)]
    legs = {name: Support.link(head, foot) for name, foot in zip("ABC", feet, strict=True)}
    tripod = RigidBody(legs, [Force(Z * -F, head)])
    assert [tripod.link_force(leg) for leg in legs] == [-5 * F / 12] * 3
    with pytest.raises(ModelError, match="slide along"):
        RigidBody({"A": legs["A"], "B": legs["B"]}, tripod.loads).force("A")
    with pytest.raises(ModelError, match="can turn"):
        RigidBody(legs, [Force(Z * -F, X * a)]).force("A")


def test_c7_cantilever():
    loads = [
        Couple(X * (2 * F * a), X * (20 * a)),
        Force(X * F, Vector.of(20 * a, -a / 2, 0)),
        LineForce(diagrams.formula(F / (50 * a), (10 * a, 20 * a)), Z),
    ]
    forces = SpaceBar(20 * a, CLAMPED, loads).internal_forces
    at_clamp = {name: force.values[0].subs(x, 0) for name, force in forces.items()}
    assert at_clamp == {"N": F, "Q_y": 0, "Q_z": F / 5, "M_y": -3 * F * a, "M_z": F * a / 2, "M_T": 2 * F * a}


def test_d1_as_a_shaft_on_two_bearings():
    bearings = {"A": Support(ZERO, (X, Y, Z), (X,)), "B": Support(X * (3 * a), (Y, Z))}
    bar = SpaceBar(3 * a, bearings, [Force(Z * F, X * a + Y * h)])
    assert bar.internal_forces["M_y"].values == [2 * F * x / 3, F * a - F * x / 3]
    assert bar.internal_forces["M_T"].values == [F * h, 0]
    assert (bar.body.force("B"), bar.body.moment("A")) == (Z * (-F / 3), X * (-F * h))


@given(st.integers(0, 2), st.integers(3, 5), triples, triples, st.integers(0, 5))
def test_the_differential_relations_and_the_free_ends_hold(start, end, direction, offset, clamp):
    q, origin, way = diagrams.linear(1, 3, (start, end)), Vector.of(0, *offset[1:]), Vector.of(*direction)
    bar = SpaceBar(7, {"A": Support.clamp(X * (clamp + 1))}, [LineForce(q, way, origin), LineTorque(q)])
    columns = [force.values for force in bar.internal_forces.values()]
    rows = list(zip(bar.internal_forces["N"].regions, *columns, strict=True))
    for region, N, Q_y, Q_z, M_T, M_y, M_z in rows:
        load = q.values[0] if start <= region.start < end else 0
        force, moment = way * load, (origin.cross(way) + X) * load
        rates = [*-force, -moment.x, Q_z - moment.y, -Q_y - moment.z]
        values = N, Q_y, Q_z, M_T, M_y, M_z
        assert [sp.expand(value.diff(x) - rate) for value, rate in zip(values, rates, strict=True)] == [0] * 6
    assert {value.subs(x, at) for row, at in ((rows[0], 0), (rows[-1], 7)) for value in row[1:]} == {0}


def test_a_load_must_be_known_to_lie_on_the_bar():
    with pytest.raises(ModelError, match="not on the bar"):
        _ = SpaceBar(l, CLAMPED, [Force(Z * F, X * (2 * l))]).internal_forces
    with pytest.raises(UndecidedError, match="assume"):
        _ = SpaceBar(l, CLAMPED, [Force(Z * F, X * a)]).internal_forces
    bar = SpaceBar(l, CLAMPED, [Force(Z * F, X * a)], Assumptions((a < l,)))
    assert bar.internal_forces["Q_z"].values == [F, 0]
