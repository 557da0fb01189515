"""Line loads and product integrals against the course's tables and against quadrature."""

import mpmath
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from reference_solutions.assumptions import Assumptions
from reference_solutions.calculus import integral, x
from reference_solutions.errors import ModelError, UndecidedError
from reference_solutions.statics import diagrams
from reference_solutions.statics.resultants import position, product_integral, resultant

a, b, l, q0, p, k, p2, k2 = sp.symbols("a b l q0 p k p2 k2", positive=True)
SPAN = (0, l)


@pytest.mark.parametrize(
    ("load", "size", "at"),
    [
        (diagrams.formula(q0, SPAN), q0 * l, l / 2),
        (diagrams.linear(0, q0, SPAN), q0 * l / 2, 2 * l / 3),
        (diagrams.linear(q0, 0, (a, a + l)), q0 * l / 2, a + l / 3),
        (diagrams.parabola((0, q0), (l, 0), SPAN), 2 * q0 * l / 3, 3 * l / 8),
        (diagrams.half_parabola(0, q0, "start", SPAN), q0 * l / 3, 3 * l / 4),
        (diagrams.half_parabola(0, q0, "end", SPAN), 2 * q0 * l / 3, 5 * l / 8),
        (diagrams.triangle(q0, a, SPAN), q0 * l / 2, (a + l) / 3),
        (diagrams.half_sine(q0, (a, a + l)), 2 * q0 * l / sp.pi, a + l / 2),
        (diagrams.quarter_sine(q0, "end", SPAN), 2 * q0 * l / sp.pi, 2 * l / sp.pi),
        (diagrams.quarter_sine(q0, "start", SPAN), 2 * q0 * l / sp.pi, l - 2 * l / sp.pi),
        (diagrams.formula(q0 * sp.sqrt(x / l), SPAN), 2 * q0 * l / 3, 3 * l / 5),
        (
            diagrams.joined([diagrams.formula(q0, SPAN), diagrams.formula(q0, (2 * l, 3 * l))]),
            2 * q0 * l,
            3 * l / 2,
        ),
    ],
)
def test_s4_resultants(load, size, at):
    assert (resultant(load), sp.expand(position(load))) == (size, at)


def test_s4_formula_of_the_parabola():
    assert diagrams.parabola((0, q0), (l, 0), SPAN).values == [q0 - q0 * x**2 / l**2]


@pytest.mark.parametrize(
    ("one", "other", "factor"),
    [
        (diagrams.formula(p, SPAN), diagrams.formula(k, SPAN), 1),
        (diagrams.linear(0, p, SPAN), diagrams.linear(0, k, SPAN), sp.Rational(1, 3)),
        (diagrams.linear(0, p, SPAN), diagrams.linear(k, 0, SPAN), sp.Rational(1, 6)),
        (diagrams.full_parabola(p, SPAN), diagrams.formula(k, SPAN), sp.Rational(2, 3)),
        (diagrams.full_parabola(p, SPAN), diagrams.linear(0, k, SPAN), sp.Rational(1, 3)),
        (diagrams.full_parabola(p, SPAN), diagrams.full_parabola(k, SPAN), sp.Rational(8, 15)),
        (diagrams.half_parabola(0, p, "end", SPAN), diagrams.linear(0, k, SPAN), sp.Rational(5, 12)),
        (diagrams.triangle(p, a, SPAN), diagrams.linear(0, k, SPAN), (1 + a / l) / 6),
        (diagrams.formula(p, SPAN), diagrams.triangle(k, a, SPAN), sp.Rational(1, 2)),
        (diagrams.triangle(p, a, SPAN), diagrams.triangle(k, a, SPAN), sp.Rational(1, 3)),
        (
            diagrams.linear(p, p2, SPAN),
            diagrams.linear(k, k2, SPAN),
            (p * (2 * k + k2) + p2 * (k + 2 * k2)) / (6 * p * k),
        ),
    ],
)
def test_d8_product_integrals(one, other, factor):
    assert sp.cancel(product_integral(one, other) - factor * p * k * l) == 0


def test_two_inner_peaks_need_their_order():
    one, other = diagrams.triangle(p, a, SPAN), diagrams.triangle(k, b, SPAN)
    with pytest.raises(UndecidedError):
        product_integral(one, other)
    table = p * k * l * (2 - (b - a) ** 2 / (b * (l - a))) / 6
    assert sp.cancel(product_integral(other, one, Assumptions((a < b,))) - table) == 0


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: position(diagrams.linear(-q0, q0, SPAN)), "adds up to 0"),
        (lambda: diagrams.linear(0, q0, (l, 0)), "end after it starts"),
        (lambda: diagrams.triangle(q0, 2 * l, SPAN), "outside the span"),
        (lambda: diagrams.joined([diagrams.formula(q0, SPAN)] * 2), "begins before"),
        (lambda: resultant(diagrams.formula(1 / x, SPAN)), "no finite integral"),
        (lambda: product_integral(diagrams.formula(p, SPAN), diagrams.formula(k, (0, a))), "same span"),
    ],
)
def test_faulty_diagrams_are_refused(build, message):
    with pytest.raises(ModelError, match=message):
        build()


@given(st.integers(0, 3), st.integers(0, 2), st.integers(0, 2), st.integers(1, 2))
def test_integrals_agree_with_quadrature(degree, sines, cosines, rate):
    value = (x + 1) ** degree * sp.sin(rate * x + 1) ** sines * sp.cos(x) ** cosines
    expected = mpmath.quad(sp.lambdify(x, value, "mpmath"), [1, 2])
    assert float(integral(value, sp.S(1), sp.S(2))) == pytest.approx(float(expected))
