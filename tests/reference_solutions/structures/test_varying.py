"""Loads and stiffnesses beyond polynomials, against numerical quadrature and textbook results."""

from dataclasses import replace

import mpmath
import numpy as np
import pytest
import sympy as sp

from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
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
    LineLoad,
    Member,
    PointLoad,
    Structure,
    Support,
    TemperatureLoad,
    solve,
    x,
)
from tests.generators.beams import EI, assert_same, beam

F, q, l, c, EA, alpha, T, h = sp.symbols("F q l c EA alpha T h", positive=True)
POSITIONS, u = {"A": 0, "C": l / 3, "B": l}, x / l
ONES = {q: 1, l: 1, EI: 1}


@pytest.mark.parametrize(
    ("shape", "taper"),
    [
        (sp.exp(-u), 1),
        (u * sp.cos(3 * u), 1),
        (sp.sin(sp.pi * u) ** 2, 1),
        (sp.cosh(u), 1),
        (sp.sqrt(u), 1),
        (sp.log(1 + u), 1),
        (2**u, 1),
        (1, 1 + u),
        (u, (2 - u) ** 3),
        (1, sp.exp(-u)),
        (1, (1 - u) ** 2),
    ],
)
def test_a_cantilever_against_quadrature(shape, taper):
    solution = solve(beam(POSITIONS, {"A": CLAMP}, LineLoad(q * shape, ("A", "B"), DOWN), EI=EI * taper))
    load, stiffness = (sp.lambdify(x, sp.S(part).xreplace(ONES), "math") for part in (shape, taper))
    nodes, weights = np.polynomial.legendre.leggauss(60)

    def quadrature(function, start, end):
        return (end - start) / 2 * weights @ [function(start + (end - start) * (t + 1) / 2) for t in nodes]

    def deflection(at):
        def curvature(s):
            return quadrature(lambda t: load(t) * (t - s), s, 1) / stiffness(s)

        return pytest.approx(quadrature(lambda s: curvature(s) * (at - s), 0, at), rel=1e-5)

    assert float(solution.displacement("B", DOWN).xreplace(ONES)) == deflection(1)
    assert float(solution.deflection("A", "B").values[0].xreplace({**ONES, x: 0.2})) == deflection(0.2)
    assert -float(solution.deflection("B", "A").values[0].xreplace({**ONES, x: 0.2})) == deflection(0.8)


def test_a_tapered_propped_cantilever():
    # X = ∫ s³/2/(2 - s) ds / ∫ s²/(2 - s) ds, with s from the prop
    load = LineLoad(q, ("A", "B"), DOWN)
    solution = solve(beam(POSITIONS, {"A": CLAMP, "B": ROLLER}, load, EI=EI * (2 - (1 - u))))
    ratio = mpmath.quad(lambda s: s**3 / 2 / (2 - s), [0, 1]) / mpmath.quad(lambda s: s**2 / (2 - s), [0, 1])
    assert float(solution.reaction("B", UP) / (q * l)) == pytest.approx(float(ratio))


def test_a_tapered_rod():
    solution = solve(beam(POSITIONS, {"A": CLAMP}, PointLoad(F, "B", RIGHT), EA=EA * (1 + u)))
    assert solution.displacement("B", RIGHT) == F * l * sp.log(2) / EA


def test_a_beam_that_is_warmer_below():
    warming = TemperatureLoad(alpha, ("A", "B"), gradient=T / h)
    free, held = (solve(beam(POSITIONS, dict.fromkeys(nodes, CLAMP), warming)) for nodes in ("A", "AB"))
    assert free.displacement("B", UP) == alpha * T * l**2 / (2 * h)
    assert held.moment("A", "B").values == [-EI * alpha * T / h]


def test_a_rotational_spring():
    solution = solve(beam(POSITIONS, {"A": Support((RIGHT, UP), {CCW: c})}, PointLoad(F, "B", DOWN)))
    assert solution.displacement("B", DOWN) == F * l**3 / (3 * EI) + F * l**2 / c


def rafter(end, load, assume=()):
    return Structure(
        {"A": (0, 0), "B": end},
        (Member(("A", "B"), EI),),
        supports={"A": PIN, "B": ROLLER},
        loads=(load,),
        assumptions=Assumptions(assume),
    )


def test_a_symbolic_angle():
    weight = LineLoad(q, ("A", "B"), DOWN)
    solution = solve(rafter((l * sp.cos(alpha), l * sp.sin(alpha)), weight))
    assert (solution.length("A", "B"), solution.reaction("B", UP)) == (l, q * l / 2)
    assert solution.displacement("A", CW) == q * l**3 * sp.cos(alpha) / (24 * EI)
    snow = solve(rafter((l, l * sp.tan(alpha)), replace(weight, projected=True), (alpha < sp.pi / 2,)))
    assert (snow.length("A", "B"), snow.reaction("B", UP)) == (l / sp.cos(alpha), q * l / 2)


def test_a_root_in_a_length():
    solution = solve(rafter((l, h), LineLoad(q, ("A", "B"), DOWN, projected=True)))
    length = sp.sqrt(l**2 + h**2)
    assert solution.length("A", "B") == length
    assert_same(value_at(solution.moment("A", "B"), length / 2, Assumptions()), q * l**2 / 8)


@pytest.mark.parametrize(
    ("load", "message"),
    [
        (q * sp.Heaviside(x - l / 2), "put a node there"),
        (q * l / (5 * x - l), "not finite"),
        (q * sp.sqrt(1 - 2 * u), "not finite and real"),
        (q / u, "without bound"),
        (sp.Function("f")(x), "no antiderivative"),
    ],
)
def test_loads_that_are_refused(load, message):
    with pytest.raises(ModelError, match=message):
        solve(beam(POSITIONS, {"A": CLAMP}, LineLoad(load, ("A", "B"), DOWN))).reaction("A", UP)
