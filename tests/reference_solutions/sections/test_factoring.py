"""Factoring keeps the value, and finds zeros and fractions that hide behind roots and sines."""

import pytest
import sympy as sp
from hypothesis import assume, given
from hypothesis import strategies as st

from reference_solutions.factoring import factored
from reference_solutions.sections import Section, circle

a, b = sp.symbols("a b", positive=True)

leaves = st.sampled_from(
    [
        a,
        b,
        sp.S(2),
        -sp.S.Half,
        sp.pi,
        sp.sqrt(2),
        sp.sqrt(a**2 + b**2),
        sp.sin(a),
        sp.cos(a),
        sp.cos(sp.pi / 9),
    ]
)
formulas = st.recursive(
    leaves,
    lambda parts: st.builds(
        lambda one, other, way: [one + other, one - other, one * other, one / other, (one + other) ** 2][way],
        *(parts, parts, st.integers(0, 4)),
    ),
    max_leaves=10,
)


@given(formulas)
def test_the_value_stays_the_same(formula):
    assume(not formula.has(sp.zoo, sp.nan))
    point = {a: sp.Rational(7, 10), b: sp.Rational(19, 13)}
    value = formula.xreplace(point).evalf(30)
    assume(value.is_finite and abs(value) < 1e20)
    assert float(factored(formula).xreplace(point).evalf(30)) == pytest.approx(float(value))


def test_a_near_miss_is_not_taken_for_a_fraction():
    assert factored(a * sp.sqrt(2) - a * sp.sqrt(2 + sp.Rational(1, 10**30))) != 0


def test_three_holes_on_a_bolt_circle_leave_the_centroid_in_the_middle():
    angles = (sp.rad(20 + 120 * index) for index in range(3))
    holes = [circle(a, (5 * a * sp.cos(angle), 5 * a * sp.sin(angle))).as_hole() for angle in angles]
    section = Section([circle(10 * a), *holes])
    assert (*section.centroid, section.inertia.yz) == (0, 0, 0)
    assert section.inertia.y == sp.pi * a**4 * (10**4 - 3 - 2 * 3 * 25) / 4
