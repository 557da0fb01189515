"""When a function of x is right, in whatever form it comes."""

import pytest

from checker import check
from tests.checker.diagnosis.tasks import PART_LOAD, THIRD_POINT
from tests.marking import mark, marker

FOUR_POINT = """
given: {F: force, a: length, l: length}
assume: [2*a < l]
structure:
  nodes: {A: [0, 0], C: [a, 0], D: [l - a, 0], B: [l, 0]}
  members: [{nodes: [A, C, D, B]}]
  supports: {A: pin, B: roller}
  loads: [{force: F, at: C, direction: down}, {force: F, at: D, direction: down}]
ask:
  N: normal(A, B)
  M: moment(A, B)
  local: {value: "moment(A, B)", coordinate: local}
"""
IN_UNITS = PART_LOAD.replace("M: moment(A, B)", 'M: {value: "moment(A, B)", unit: kNm, x_unit: m}')


@pytest.mark.parametrize(
    "answer",
    [
        ["2/3 F x", "F a - F x/3"],
        "[2F x/3, F a - F x/3]",
        "2F x/3 - F <x - a>^1",
        "2F x/3 - F ⟨x - a⟩",
        r"\frac{2}{3} F x - F \langle x-a \rangle^1",
        "2F x/3 - F (x - a) Heaviside(x - a)",
        "2F x/3 - F Max(0, x - a)",
        "Min(2F x/3, F a - F x/3)",
        "Piecewise((2*F*x/3, x < a), (F*a - F*x/3, True))",
        "M(x) = F (x/6 + a/2 - abs(x - a)/2)",
        ["0,667 F x", "F a - 0,333 F x"],
        [
            "{from: 0, to: a/2, value: 2F x/3}",
            "{from: a/2, to: a, value: 2F x/3}",
            "{from: a, to: 3a, value: F a - F x/3}",
        ],
    ],
)
def test_forms_that_are_right(answer):
    assert mark(THIRD_POINT, M=answer)["M"].verdict == "correct"


@pytest.mark.parametrize(
    ("answer", "points"),
    [
        ("2F x/3", 0.5),
        (["F a - F x/3", "2F x/3"], 0),
        ("2F x/3 - F <x - 1001a/1000>^1", 0.5),
        ("Piecewise((2*F*x/3, x < 1000001*a/1000000), (F*a - F*x/3, True))", 0.5),
        ("2F x/3 - F <x - a>^1 + F a (<x - 2a>^0 - <x - 20001a/10000>^0)", 0.5),
        (["{from: 0, to: a, value: 2F x/3}", "{from: a, to: 2a, value: F a - F x/3}"], 0.5),
    ],
)
def test_each_region_counts_and_no_narrow_piece_is_missed(answer, points):
    assert mark(THIRD_POINT, M=answer)["M"].points == points


def test_a_list_of_another_length_is_an_error():
    for entries in (["2F x/3"], ["F x", "F x", "F x"]):
        found = mark(THIRD_POINT, M=entries)["M"]
        assert found.verdict == "error" and "2 regions" in found.message


def test_a_python_function_of_floats_may_be_rounded_too(tmp_path):
    (path := tmp_path / "answers.py").write_text("def B(F):\n    return 0.17 * float(F)")
    assert check(marker("given: {F: force}\nask: {B: F/6}").sheet, path)["B"].diagnosis == "rounding"


def test_a_run_of_equal_regions_may_be_one_entry():
    assert mark(FOUR_POINT, N=["0"])["N"].verdict == "correct"


def test_the_coordinate_restarts_only_where_the_sheet_says_so():
    result = mark(FOUR_POINT, M=["F x", "F a", "F (a - x)"], local=["F x1", "F a", "F (a - x3)"])
    assert (result["M"].verdict, result["local"].verdict) == ("partial", "correct")
    assert mark(FOUR_POINT, local=["F x", "F a", "F (a - x)"])["local"].verdict == "correct"


def test_the_tolerance_is_relative_to_the_largest_size_over_the_span():
    middle = "-0.375x² + 3x - 1.5"
    assert mark(IN_UNITS, M=["1.5x", middle, "12.04 - 1.5x"])["M"].verdict == "correct"
    assert mark(IN_UNITS, M=["1.5x", middle, "12.3 - 1.5x"])["M"].verdict == "partial"


def test_coefficients_within_the_tolerance_are_right_though_they_cancel():
    assert mark(IN_UNITS, M=["1.5x", "-0.375x² + 3x - 1.5", "12.1 - 1.49x"])["M"].verdict == "correct"


@pytest.mark.parametrize(
    "code",
    [
        "def M(x, F, a):\n    return 2*F*x/3 if x < a else F*a - F*x/3",
        "import math\ndef M(x, F, a):\n    return F*(x/6 + a/2 - math.fabs(x - a)/2)",
        "import numpy as np\ndef M(x, F, a):\n    return np.where(x < a, 2*F*x/3, F*a - F*x/3)",
        "from sympy import *\nx, F, a = symbols('x F a')\nM = 2*F*x/3 - F*SingularityFunction(x, a, 1)",
        "from sympy import *\nx, F, a = symbols('x F a', real=True)\ntask = {'M': [2/3*F*x, F*a - F*x/3]}",
    ],
)
def test_python_forms(tmp_path, code):
    (path := tmp_path / "answers.py").write_text(code)
    assert check(marker(THIRD_POINT).sheet, path)["M"].verdict == "correct"


def test_sympys_own_e_and_i_are_the_givens(tmp_path):
    code = "from sympy import *\nF, a = symbols('F a')\nw_C = 4*F*a**3/(9*E*I)"
    (path := tmp_path / "answers.py").write_text(code)
    result = check(marker(THIRD_POINT).sheet, path)
    assert (result["w_C"].verdict, result["Q"].verdict) == ("correct", "missing")


def test_an_unknown_function_left_in_place_gets_a_plain_message(tmp_path):
    (path := tmp_path / "answers.py").write_text("from sympy import *\nw = Function('w')(Symbol('x'))")
    found = check(marker(THIRD_POINT).sheet, path)["w"]
    assert found.points == 0 and "AttributeError" not in found.message
