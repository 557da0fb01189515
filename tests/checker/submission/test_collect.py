import random
from dataclasses import replace
from decimal import Decimal

import pytest
import sympy as sp

from checker.notation.formula import Name, Number, Unit, call, integer, walk
from checker.submission.data import Expression, Failed, Items, Missing, Record, Table, Text
from checker.submission.live.collect import collect

START = "import functools, math, types, numpy as np, sympy as sp\nF, a, EI, x = sp.symbols('F a EI x')\n"
RAMP = [0, 6, 12, 12]  # F x up to x = a, then F a


@pytest.fixture
def answers(asked):
    def read(code, request=asked, **options):
        namespace = {"__name__": "__main__"}
        exec(START + code, namespace)
        found = collect(namespace, request, **options).answers
        return {name: value for (task, name), value in found.items() if task == "beam"}

    return read


@pytest.mark.parametrize(
    "code",
    [
        "beam = {'A_v': 2*F/3}",
        "beam = {'Av': 2*F/3}",
        "A = sp.Symbol('A_v'); beam = sp.solve(3*A - 2*F, A, dict=True)",
        "beam = types.SimpleNamespace(A_v=2*F/3)",
        "class beam:\n  def A_v(F): return 2*F/3",
        "class B:\n  def A_v(self, F): return 2*F/3\nbeam = B()",
        "def beam(a, F): return {'A_v': 2*F/3}",
        "def beam(**givens): return {'A_v': 2*givens['F']/3}",
        "A_v = 2*F/3; Av = 0",
        "beam = None; A_v = lambda F, share=3: 2*F/share",
        "A_v = lambda F=1: 2*F/3",
        "A_v = lambda: 2*F/3",
    ],
)
def test_where_an_answer_may_be(answers, numbers, code):
    value = answers(code)["A_v"]
    assert isinstance(value, Expression)
    assert numbers(value) == [4] * 4


@pytest.mark.parametrize(
    "code",
    [
        "from sympy import *",
        "from sympy import *; beam = {'Q': Q}",
        "from sympy.abc import Q",
        "Q = sp.Symbol('Q')",
        "Q = None",
        "Q = [..., None]",
        "beam = {'Q': '...'}",
        "def Q(x): pass",
        "def Q(x): return ...",
        "def beam(F): ...",
        "Q = [{'from': 0, 'to': a, 'value': ...}]",
    ],
)
def test_blanks_and_imported_names_are_missing(answers, code):
    assert isinstance(answers(code)["Q"], Missing)


@pytest.mark.parametrize(
    ("code", "named"),
    [("baem = {'A_v': F}", "baem"), ("beam = {'a_v': F}", "a_v"), ("beam = {}; A_v = F", "outside")],
)
def test_a_missing_answer_says_what_is_there(answers, code, named):
    assert named in answers(code)["A_v"].reason.en


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("0.1", Expression(Number(Decimal("0.1"), exact=False))),
        ("sp.Float(0.1)", Expression(Number(Decimal("0.1"), exact=False))),
        ("sp.Rational(1, 3).evalf(3)", Expression(Number(Decimal("0.333"), exact=False))),
        ("np.float32(0.1)", Expression(Number(Decimal("0.1"), exact=False))),
        ("np.int64(3)", Expression(integer(3))),
        ("sp.Rational(-2, 3)", Expression(call("neg", call("div", integer(2), integer(3))))),
        ("sp.Symbol('q_0')", Expression(Name("q_0"))),
        ("sp.Eq(F, a)", Expression(call("eq", Name("F"), Name("a")))),
        ("True", Text("True")),
        ("'24,64 mm'", Text("24,64 mm")),
        ("sp.Matrix([F, a])", Items((Expression(Name("F")), Expression(Name("a"))))),
        ("{F}", Items((Expression(Name("F")),))),
        ("{'to': a, 'value': 'F'}", Record({"to": Expression(Name("a")), "value": Text("F")})),
        ("sp.Eq(sp.Function('w1')(x).diff(x).subs(x, 0), 0)", Text("w1'(0) = 0")),
        ("sp.Function('w')(x).diff(x, 2).subs(x, a)", Text("w''(a)")),
    ],
)
def test_objects_as_values(answers, code, expected):
    assert answers(f"M = {code}")["M"] == expected


@pytest.mark.parametrize(
    "code",
    [
        "M = sp.Piecewise((F*x, x < a), (F*a, True))",
        "M = F*x - F*sp.SingularityFunction(x, a, 1) + sp.SingularityFunction(x, a, -1)",
        "M = F*x - F*(x - a)*sp.Heaviside(x - a)",
        "M = F*sp.Min(x, a)",
        "M = F*(x + a - abs(x - a))/2",
        "M = sp.Integral(F, (x, 0, 1)) * sp.Min(x, sp.Derivative(a*x, x))",
        "M = sp.Lambda((x, F, a), F*sp.Min(x, a))",
        "def M(x):\n  if x < a: return F*x\n  return F*a",
        "def M(x):\n  if 0 <= x <= a: return F*x\n  elif x <= 3*a: return F*a\n  raise ValueError",
        "def M(x): return F*min(x, a)",
        "def M(x): return np.where(x < a, F*x, F*a)",
        "left = F*x\ndef M(x, a): return (left if x < a else left.subs(x, a))",
        "def M(x, a, A_v): return (A_v - 1)*min(x, a)",
    ],
)
def test_functions_that_become_formulas(answers, numbers, code):
    value = answers(code)["M"]
    assert isinstance(value, Expression)
    assert numbers(value) == RAMP


@pytest.mark.parametrize(
    "code",
    [
        "def M(x, F, a): return F*x if x < a else F*a",
        "def M(a, *, F, x): return math.fabs(F)*min(x, a)",
        "def M(x, F, a): return np.where(x < a, F*x, F*a)",
        "def M(x, F, a):\n  m = F*x\n  m[x > a] = F*a\n  return m",
        "def M(x, F, a, E, I): return E*I/4*F*min(x, a)",
        "M = sp.lambdify((x, F, a), sp.Piecewise((F*x, x < a), (F*a, True)))",
        "M = np.vectorize(lambda x, F, a: F*x if x < a else F*a)",
        "M = functools.partial(lambda k, x, F, a: k*F*min(x, a), 2, F=3)",
        "def beam(F, a, x): return {'M': F*min(x, a)}",
        "def beam(F, a): return {'M': lambda x: F*x if x < a else F*a}",
        "kept = {}\ndef beam(F, a, x):\n  kept['A_v'] = kept['M'] = F*min(x, a)\n  return kept",
        "def M(x, F, a): return F*a if x in (3, 5) else F*x",
        "def M(x, F, a): return F*min(x, a) if isinstance(x, float) else 0",
        "def M(x, F, a):\n  try: return F*min(x, a)\n  except TypeError: return None",
        "def M(x): return F*math.fabs(x) if x < 2 else F*a",
        "A_v = F\ndef M(x, a, A_v): return math.fabs(A_v)*min(x, a)",
    ],
)
def test_functions_that_become_tables(answers, code):
    assert answers(code)["M"] == Table(tuple(RAMP), bare=False)


@pytest.mark.parametrize(
    "code",
    [
        "M = [lambda x, F: F*x, lambda F, a: math.fabs(F*a)]",
        "def M(x, F, a): return math.fabs(F)*x, F*a",
        "def beam(x, F, a): return {'M': np.array([math.fabs(F)*x, F*a])}",
    ],
)
def test_a_list_of_regions(answers, numbers, code):
    assert numbers(answers(code)["M"]) == [[0, 6, 18, 30], [12] * 4]


def test_a_function_of_x_alone_gets_x_in_its_unit(answers, asked):
    task = replace(asked[0], answers=(replace(asked[0].answers[2], coordinate_scale=0.5),))
    assert answers("def M(x): return min(x, 4)", (task,))["M"] == Table((0, 2, 4, 4), bare=True)
    assert answers("def M(x, a): return min(x, a)", (task,))["M"] == Table((0, 1, 2, 2), bare=False)


def test_a_table_says_why_it_has_a_gap(answers):
    table = answers("def M(x): return 3/math.fabs(x)")["M"]
    assert table.values == (None, 3, 1, 0.6)
    assert "ZeroDivisionError" in table.failure.en


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("line = F*x**2\ndef M(x): return line.diff(x)", [0, 12, 36, 60]),
        ("def M(x, F):\n  assert F != 0\n  return (F*x**2).subs(x, 1) + sp.sympify(0)", [6] * 4),
    ],
)
def test_algebra_gets_the_students_own_symbols(answers, numbers, code, expected):
    assert numbers(answers(code)["M"]) == expected


def test_a_function_that_swells_with_symbols_gets_floats(answers):
    code = "def M(F):\n  while not isinstance(F, float): pass\n  return F"
    assert answers(code, seconds=0.4)["M"] == Table((6,) * 4)


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("F/(3*E*I)", 0.5),
        ("F*E*I", 24),
        ("F/(E*I)**2", 0.375),
        ("F/(E*I) + a/(E*I + 4)", 1.75),
        ("F/E", 0.75),
    ],
)
def test_folded_constants_are_the_givens(answers, numbers, code, expected):
    assert numbers(answers(f"from sympy import E, I\nM = {code}")["M"]) == [expected] * 4


def test_e_is_eulers_number_in_a_task_without_a_modulus(answers, asked):
    task = replace(asked[0], givens={"F": True})
    assert answers("M = sp.E", (task,))["M"] == Expression(call("euler"))


@pytest.mark.parametrize(
    "code",
    [
        "from sympy.physics.units import kilo, newton, mm\nM = 3*kilo*newton*mm",
        "import pint\nunits = pint.UnitRegistry()\nM = 3*units.kN*units.mm",
    ],
)
def test_quantities_keep_their_units(answers, numbers, code):
    value = answers(code)["M"]
    assert Unit("mm") in walk(value.formula)
    assert numbers(value) == [3] * 4


@pytest.mark.parametrize(
    ("code", "named"),
    [
        ("M = float('nan')", "finite"),
        ("M = F/sp.S(0)", "finite"),
        ("M = (-1)**0.5", "finite"),
        ("M = F/sp.I", "imaginary"),
        ("M = object()", "object"),
        ("M = 10**5000", "too long"),
        ("M = []; M += [M, M]", "too long"),
        ("def M(x, load): return load*x", "load"),
        ("def M(x): return undefined", "undefined"),
        ("def M(x): raise SystemExit", "ends Python"),
        ("beam = {'M': F, 'M_': a}", "more than once"),
        ("def beam(F): return F", "dict"),
        ("A_v = 4\ndef M(x, A_v): return math.fabs(A_v)", "SI units"),
    ],
)
def test_what_cannot_be_marked_says_why(answers, code, named):
    value = answers(code)["M"]
    assert isinstance(value, Failed)
    assert named in value.reason.en


@pytest.mark.parametrize("evaluate", [True, False])
def test_a_formula_has_the_value_of_its_expression(asked, numbers, evaluate):
    chance, (F, a, x) = random.Random(3), sp.symbols("F a x")
    leaves = [F, a, x, sp.Rational(-2, 3), sp.Float(-0.17), sp.pi, sp.SingularityFunction(x, a / 4, 2)]

    def grown(depth):
        if not depth:
            return chance.choice(leaves)
        left, right = grown(depth - 1), grown(depth - 1)
        power = sp.Pow(1 + right**2, chance.choice([-2, -1, -0.5, sp.Rational(-1, 2)]), evaluate=evaluate)
        return chance.choice([sp.Add, sp.Mul])(left, chance.choice([right, -right, power]), evaluate=evaluate)

    for expression in (grown(3) for _ in range(15)):
        expected = [float(expression.subs({F: 6, a: 2, x: position})) for position in (0, 1, 3, 5)]
        assert numbers(collect({"M": expression}, asked).answers["beam", "M"]) == expected
