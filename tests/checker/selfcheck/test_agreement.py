"""Self-check and grading give the same verdict and the same points."""

from decimal import Decimal
from functools import cache

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from checker import load_sheet
from checker.marking.key import Key
from checker.marking.tasks import mark_task
from checker.notation.formula import Call, Name, Number, call, integer, substitute
from checker.notation.symbolic import from_sympy, to_sympy
from checker.selfcheck.marker import SelfChecker
from checker.submission.data import Expression, Items, Text
from tests.generators.handouts import COURSE, SHEETS, TEMPLATES

EXAMPLES = 150 if settings().derandomize else 7500  # the profiles quick and thorough


@cache
def questions(*kinds):
    """Each with the key of grading, less follow-through, and that of the self-check."""
    if kinds:
        return [(key, own, name) for key, own, name in questions() if key.form.questions[name].kind in kinds]
    found = []
    for sheet in SHEETS:
        sealed = SelfChecker(TEMPLATES / f"{sheet}.selfcheck.json").keys
        for task in load_sheet(COURSE / f"{sheet}.yaml").tasks.values():
            key = Key(task.form, task.references)
            found += [(key, sealed[task.name], name) for name in task.values]
    return found


def assert_agree(key, sealed, name, value):
    graded, checked = (mark_task(one, {name: value})[name] for one in (key, sealed))
    assert (checked.verdict, checked.share) == (graded.verdict, graded.share), (key.form.name, name, value)
    return graded.verdict


def scaled(formula, factor):
    return formula if factor == 1 else call("mul", Number(Decimal(repr(factor)), exact=False), formula)


def term_by_term(formula, factors, digits):
    """Multiplied out, with each coefficient scaled and rounded."""
    terms = to_sympy(formula, _Symbols()).expand().as_ordered_terms()
    parts = []
    for index, term in enumerate(terms):
        number, rest = term.as_independent(*term.free_symbols, as_Add=False)
        rounded = Decimal(f"{float(number) * factors[index % len(factors)]:.{digits}g}")
        parts.append(call("mul", Number(rounded, exact=False), from_sympy(rest)))
    return Call("add", tuple(parts))


class _Symbols(dict):
    def __missing__(self, name):
        return sp.Symbol(name, positive=True)


near = st.floats(0.985, 1.015) | st.floats(0.93, 1.07)
factors = st.just(1) | near | st.floats(-3, 3) | st.sampled_from([-1, 0, 10, 1e-3, 0.99, 1.01])


def handed_in(key, name, formulas):
    question = key.form.questions[name]
    if question.local:
        shifts = (call("add", Name("x"), cut) for cut in question.cuts)
        formulas = [
            substitute(formula, {"x": shift}) for formula, shift in zip(formulas, shifts, strict=False)
        ]
    values = tuple(map(Expression, formulas))
    return values[0] if question.kind == "value" else Items(values)


@settings(max_examples=EXAMPLES)
@given(st.data())
def test_scaled_values_functions_and_sets(data):
    key, sealed, name = data.draw(st.sampled_from(questions("value", "function", "set")))
    formulas = [scaled(formula, data.draw(factors)) for formula in key.references[name].formulas]
    assert_agree(key, sealed, name, handed_in(key, name, formulas))


@settings(max_examples=EXAMPLES // 2)
@given(st.data(), st.lists(st.just(1) | near, min_size=1, max_size=4), st.integers(2, 4))
def test_rounded_coefficients(data, factors, digits):
    key, sealed, name = data.draw(st.sampled_from(questions("value", "function")))
    formulas = [term_by_term(formula, factors, digits) for formula in key.references[name].formulas]
    assert_agree(key, sealed, name, handed_in(key, name, formulas))


@settings(max_examples=EXAMPLES // 5)
@given(st.data(), st.floats(-0.03, 0.03) | st.sampled_from([1e-15, 1e-6]))
def test_a_zero_is_relative_to_the_largest_result(data, share):
    zeros = [
        one for one in questions("value", "function") if integer(0) in one[0].references[one[2]].formulas
    ]
    key, sealed, name = data.draw(st.sampled_from(zeros))
    dimension = key.form.questions[name].dimension
    alike = (n for n, q in key.form.questions.items() if q.dimension == dimension and q.kind != "choice")
    small = scaled(data.draw(st.sampled_from([f for n in alike for f in key.references[n].formulas])), share)
    formulas = [small if formula == integer(0) else formula for formula in key.references[name].formulas]
    assert_agree(key, sealed, name, handed_in(key, name, formulas))


@settings(max_examples=EXAMPLES // 5)
@given(st.data())
def test_choices_and_rankings(data):
    key, sealed, name = data.draw(st.sampled_from(questions("choice", "ranking")))
    question = key.form.questions[name]
    keys = data.draw(st.permutations([option.key for option in question.options]))
    if question.kind == "choice":
        text = ", ".join(keys[: data.draw(st.integers(0, 3))]) or data.draw(
            st.sampled_from(["none", "what?"])
        )
    else:
        text = keys[0] + "".join(data.draw(st.sampled_from([" > ", " = "])) + one for one in keys[1:])
    assert_agree(key, sealed, name, Text(text))


SINE = "q0 (2L/pi)^4 sin(pi x/(2L))"
CUBIC = "A1 x^3 + A2 x^2 + A3 x + A4"


@pytest.mark.parametrize(
    ("task", "name", "entries", "verdict"),
    [
        ("sine", "EIw", [f"{SINE} + {CUBIC}", CUBIC, CUBIC], "correct"),
        ("sine", "EIw", [f"0.1643 q0 L^4 sin(pi x/(2L)) + {CUBIC}", CUBIC, CUBIC], "correct"),
        ("sine", "EIw", [f"2 {SINE} + {CUBIC}", CUBIC, f"q0 x^4/24 + {CUBIC}"], "partial"),
        ("sine", "EIw", [f"q0 x^4/24 + {CUBIC}"] * 3, "wrong"),
        ("sine", "conditions", ["w1(0) = 0", "w1'(0) = 0", "w2(2L) = 0"], "partial"),
        ("post", "sums", ["A = 0"], "wrong"),
        ("links", "det", ["2 (h - l)"], "correct"),
        ("links", "h_crit", ["S1 (h - l)/F"], "error"),
        ("links", "h_crit", ["l", "2 l"], "partial"),
        ("links", "h_crit", ["none"], "wrong"),
        ("principal", "phi_1", ["182.65°"], "correct"),
        ("principal", "phi_2", ["-87.35"], "correct"),
    ],
)
def test_other_forms(task, name, entries, verdict):
    key, sealed, _ = next(one for one in questions() if (one[0].form.name, one[2]) == (task, name))
    value = Items(tuple(map(Text, entries))) if len(entries) > 1 else Text(entries[0])
    assert assert_agree(key, sealed, name, value) == verdict
