"""Values and extrema of functions along a path."""

from itertools import pairwise

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError, UndecidedError
from reference_solutions.extrema import extremum
from reference_solutions.regions import Region, RegionFunction, value_at
from reference_solutions.structures import (
    x,
)

F, q, a, l = sp.symbols("F q a l", positive=True)
NONE = Assumptions()


def function(borders, *values):
    regions = (Region(sp.S(s), sp.S(e), sp.S(v)) for (s, e), v in zip(pairwise(borders), values, strict=True))
    return RegionFunction(x, tuple(regions))


def found(f, kind="maximum", *relations):
    result = extremum(f, kind, Assumptions(relations))
    return result.value, *result.positions


STEP = function((0, a, 3 * a), 2 * F, -F)


def test_values_inside_and_at_a_jump():
    assert [value_at(STEP, position, NONE) for position in (0, 0.5 * a, 3 * a)] == [2 * F, 2 * F, -F]
    assert [value_at(STEP, a, NONE, side) for side in ("before", "after")] == [2 * F, -F]
    assert value_at(function((0, a, 3 * a), 2 * F * x, F * (3 * a - x)), a, NONE) == 2 * F * a


@pytest.mark.parametrize(
    ("position", "side", "message"),
    [
        (a, None, "jumps"),
        (4 * a, None, "outside"),
        (0, "before", "outside"),
        (l, None, "assume"),
        (a, "left", "no side"),
    ],
)
def test_values_that_are_refused(position, side, message):
    with pytest.raises(ModelError, match=message):
        value_at(STEP, position, NONE, side)


def test_plateaus_and_both_sides_of_a_jump():
    assert found(STEP, "minimum") == (-F, (a, 3 * a))
    assert found(function((0, a, 2 * a, 3 * a, 4 * a), F * x, F * a, F * a, F * (4 * a - x))) == (
        F * a,
        (a, 3 * a),
    )
    assert found(function((0, a, 3 * a), F * x, F * (x - 3 * a)), "extreme") == (-2 * F * a, a)


def test_every_place_is_given():
    assert found(function((0, l), q * (x - l / 2) ** 2)) == (q * l**2 / 4, 0, l)
    assert found(function((0, l), F * sp.sin(3 * sp.pi * x / l))) == (F, l / 6, 5 * l / 6)


def test_an_extreme_of_both_signs_is_refused():
    with pytest.raises(ModelError, match="ask for the maximum or the minimum"):
        found(function((0, l), q * (l / 2 - x)), "extreme")


def test_a_place_that_depends_on_the_symbols():
    parabola = function((0, l), q * x * (2 * a - x))
    with pytest.raises(UndecidedError, match="assume"):
        found(parabola)
    assert found(parabola, "maximum", a < l) == (q * a**2, a)
    assert found(parabola, "maximum", a > l) == (2 * a * l * q - l**2 * q, l)


def test_a_stationary_point_without_a_formula_is_never_passed_over():
    wavy = function((0, l), F * sp.sin(sp.pi * x / l) + q * x**2 * (l - x) / l**2)
    with pytest.raises(UndecidedError):
        found(wavy)
    assert found(wavy, "minimum") == (0, 0, l)


def test_a_transcendental_place_has_120_digits():
    value, place = found(function((0, 2 * l), F * x * sp.exp(-(x**2) / l**2)))
    assert abs(place / l - 1 / sp.sqrt(2)).evalf(130) < 1e-115
    assert abs(value / (F * l) - 1 / sp.sqrt(2 * sp.E)).evalf(130) < 1e-115


@settings(max_examples=10)
@given(st.lists(st.integers(-9, 9), min_size=2, max_size=6), st.sampled_from(["maximum", "minimum"]))
def test_against_a_fine_grid(coefficients, kind):
    values = np.polyval(coefficients, np.linspace(0, 2, 20001))
    value, place, *_ = found(function((0, 2), sp.Poly(coefficients, x).as_expr()), kind)
    assert float(value) == pytest.approx(values.max() if kind == "maximum" else values.min(), abs=1e-5)
    assert np.polyval(coefficients, 0 if isinstance(place, tuple) else float(place)) == pytest.approx(
        float(value)
    )
