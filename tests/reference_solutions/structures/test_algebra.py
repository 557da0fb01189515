"""The solver's own arithmetic against SymPy's, and what happens beyond its reach."""

from itertools import pairwise

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
from reference_solutions.structures import (
    CW,
    DOWN,
    PIN,
    ROLLER,
    UP,
    Bar,
    PointLoad,
    Structure,
    solve,
    x,
)
from reference_solutions.structures.algebra.field import Field
from reference_solutions.units import m
from tests.generators.beams import beam
from tests.generators.floats import axes

a, b, c = sp.symbols("a b c", positive=True)
ATOMS = [a, b, c, a, b, sp.S(2), sp.S(-3), sp.sqrt(2), sp.sqrt(15), sp.sqrt(13), sp.pi, sp.sin(a), sp.cos(a)]
POINT = {a: sp.Rational(7, 5), b: sp.Rational(11, 3), c: sp.Rational(2, 7)}
products = st.lists(st.sampled_from(ATOMS), min_size=1, max_size=3).map(lambda factors: sp.Mul(*factors))
sums = st.lists(products, min_size=1, max_size=3).map(lambda terms: sp.Add(*terms)).filter(lambda s: s != 0)


@given(sums, sums, sums, sums)
def test_arithmetic_agrees_with_sympy(p, q, r, s):
    field, expression = Field(Assumptions()), p / q - r * s / (q * p) + s / r
    assert abs((field.expression(field.value(expression)) - expression).xreplace(POINT).evalf(50)) < 1e-40


@given(sums, sums)
def test_a_common_factor_cancels(p, q):
    field = Field(Assumptions())
    first, second = field.value(p), field.value(q)
    assert first * second * field.inverse(second) == first


@given(st.lists(st.tuples(*[st.integers(-3, 3)] * 5), max_size=5))
def test_results_are_in_sympys_own_form(terms):
    expression = sp.Add(*(sp.Rational(k, 2) * a**i * b**j * x**n * m**u for k, i, j, n, u in terms))
    field = Field(Assumptions())
    assert field.expression(field.value(expression)) == expression


def test_hidden_relations_are_seen():
    field = Field(Assumptions())
    assert field.is_zero(field.value(sp.sin(2 * a) - 2 * sp.sin(a) * sp.cos(a)))
    assert not field.is_zero(field.value(sp.sin(a) ** 2 + sp.cos(a) ** 2 - 1 + sp.Rational(1, 10**60)))


def test_a_truss_with_many_different_roots_is_solved_to_120_digits():
    lower, upper, heights = "ABCDEFG", "abcdefg", (2.1, 2.7, 3.3, 3.9, 3.3, 2.7, 2.1)
    nodes = {name: (2 * i, 0) for i, name in enumerate(lower)} | {
        name: (2 * i, heights[i]) for i, name in enumerate(upper)
    }
    pairs = [*pairwise(lower), *pairwise(upper), *zip(lower, upper, strict=True)]
    pairs += [*zip(lower[:-1], upper[1:], strict=True), *zip(upper[:-1], lower[1:], strict=True)]
    bars, load = tuple(Bar(pair, 1) for pair in pairs), PointLoad(c, "d", DOWN)
    structure = Structure(nodes, bars=bars, supports={"A": PIN, "G": ROLLER}, loads=(load,))
    solution = solve(structure)
    force = solution.bar_force("A", "b") / c
    assert force.is_Float
    assert abs(force - solution.bar_force("G", "f") / c) < 1e-110
    assert solution.reaction("A", UP) == c / 2
    energy = sum(float(solution.bar_force(*pair) / c) ** 2 * axes(structure, *pair)[0] for pair in pairs)
    assert float(solution.displacement("d", DOWN) / c) == pytest.approx(energy, rel=1e-12)


def test_too_many_symbols_are_refused():
    lengths = sp.symbols("l1:13", positive=True)
    positions = {f"P{index}": sum(lengths[:index]) for index in range(13)}
    structure = beam(positions, dict.fromkeys(positions, ROLLER) | {"P0": PIN}, PointLoad(c, "P0", CW))
    with pytest.raises(ModelError, match="too large"):
        solve(structure).reaction("P0", UP)
