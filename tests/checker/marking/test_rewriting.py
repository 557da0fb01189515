"""A rewritten answer stays right, and a perturbed one turns wrong."""

import sympy as sp
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.marking import mark

a, b, c = sp.symbols("a b c", positive=True)
FRACTIONS = st.builds(sp.Rational, st.integers(1, 12), st.integers(1, 12))
POSITIVE = st.recursive(
    st.sampled_from([a, b, c]) | FRACTIONS,
    lambda parts: st.one_of(
        st.builds(lambda p, q: p + q, parts, parts),
        st.builds(lambda p, q: p * q, parts, parts),
        st.builds(lambda p, q: p / q, parts, parts),
        st.builds(sp.sqrt, parts),
        st.builds(lambda p: 2 + sp.sin(p), st.sampled_from([a, b, a + c])),
    ),
    max_leaves=6,
).map(lambda value: a * value)
REWRITINGS = [
    sp.expand,
    sp.together,
    sp.factor_terms,
    lambda value: sp.expand(value * (b + 1)) / (b + 1),
    lambda value: value * sp.sin(c) ** 2 + value * sp.cos(c) ** 2,
    lambda value: sp.N(value, 6),
]
SPELLINGS = [
    str,
    sp.latex,
    lambda value: str(value).replace("**", "^").replace("*", " · ").replace(".", ",").replace("-", "−"),
]


def verdict(reference, answer):
    return mark(f"given: {{a: number, b: number, c: number}}\nask:\n  r: {reference}", r=answer)["r"].verdict


@given(POSITIVE, st.sampled_from(REWRITINGS), st.sampled_from(SPELLINGS))
def test_a_rewritten_answer_stays_right(reference, rewrite, spell):
    assume(reference.free_symbols)
    assert verdict(reference, spell(rewrite(reference))) == "correct"


@given(POSITIVE, st.integers(1, 40), st.sampled_from([1, a, b / c]), st.sampled_from(SPELLINGS))
def test_an_exact_answer_with_any_perturbation_is_wrong(reference, power, shape, spell):
    assume(reference.free_symbols)
    assert verdict(reference, spell(reference * (1 + shape / sp.Integer(10) ** power))) == "wrong"


@given(POSITIVE, st.floats(0.012, 0.5), st.sampled_from([1, -1]))
def test_a_decimal_beyond_the_tolerance_is_not_right(reference, error, sign):
    assert verdict(reference, f"{1 + sign * error:.5f} * ({reference})") != "correct"
