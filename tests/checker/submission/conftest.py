import json
import math
import operator

import pytest

from checker.notation.formula import Name, Number, Unit
from checker.submission import Limits, Runner
from checker.submission.data import AnswerRequest, Expression, Items, Table, TaskRequest

GIVENS = {"F": 6.0, "a": 2.0, "EI": 4.0}
XS = (0.0, 1.0, 3.0, 5.0)
UNITS = {"N": 1.0, "kN": 1e3, "m": 1.0, "mm": 1e-3, "deg": math.pi / 180, "s": 1.0}
FUNCTIONS = {
    **{name: getattr(operator, name) for name in ("pow", "lt", "le", "gt", "ge", "eq", "ne", "abs", "neg")},
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "exp", "log")},
    "add": lambda *terms: sum(terms),
    "mul": lambda *factors: math.prod(factors),
    "div": operator.truediv,
    "and": lambda *tests: all(tests),
    "or": lambda *tests: any(tests),
    "min": min,
    "max": max,
    "pi": lambda: math.pi,
    "euler": lambda: math.e,
    "true": lambda: True,
    "heaviside": lambda x: float(x > 0),
    "macaulay": lambda x, power: x**power if x > 0 else 0,
    "piecewise": lambda *parts: next(
        value for value, test in zip(parts[::2], parts[1::2], strict=True) if test
    ),
}


def _evaluate(formula, names):
    if isinstance(formula, Number):
        return float(formula.value)
    if isinstance(formula, Name | Unit):
        return (names if isinstance(formula, Name) else UNITS)[formula.text]
    return FUNCTIONS[formula.function](*(_evaluate(argument, names) for argument in formula.arguments))


def _numbers(value):
    if isinstance(value, Items):
        return [_numbers(item) for item in value.items]
    if isinstance(value, Table):
        return pytest.approx(list(value.values))
    assert isinstance(value, Expression), value
    names = {**GIVENS, "E": 8.0, "I": 0.5, "A_v": 7.0}
    return pytest.approx([_evaluate(value.formula, {**names, "x": x}) for x in XS])


@pytest.fixture(scope="session")
def numbers():
    """A value at F = 6, a = 2, EI = 4 (E = 8, I = 0.5), A_v = 7 and x = 0, 1, 3, 5."""
    return _numbers


@pytest.fixture(scope="session")
def asked():
    """Two tasks with the same givens. Both ask `B_v`, so that name is not unique."""
    points = tuple({**GIVENS, "x": x} for x in XS)

    def task(name, *answers):
        requests = tuple(AnswerRequest(answer, points, ("x",)) for answer in answers)
        return TaskRequest(name, dict.fromkeys(GIVENS, True), requests)

    return task("beam", "A_v", "B_v", "M", "Q"), task("frame", "B_v", "N")


@pytest.fixture(scope="session")
def runner():
    limits = Limits(cell_seconds=5, memory_bytes=2**30, output_bytes=100_000, processes=4, threads=20)
    with Runner(limits, warm=True) as shared:
        yield shared


@pytest.fixture(scope="session")
def impatient_runner():
    with Runner(Limits(cell_seconds=0.6, file_bytes=2**20, zip_bytes=2**20)) as shared:
        yield shared


@pytest.fixture
def notebook(tmp_path):
    def write(*cells, name="week3.ipynb"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        content = [{"cell_type": "code", "source": cell.splitlines(keepends=True)} for cell in cells]
        path.write_text(json.dumps({"nbformat": 4, "cells": content}, ensure_ascii=False), encoding="utf-8")
        return path

    return write


@pytest.fixture
def run(runner, notebook, asked):
    """Read a notebook whose first cell declares F, a, EI and x, and whose other cells are these."""
    declarations = "import sympy as sp\nF, a, EI, x = sp.symbols('F a EI x')"
    return lambda *cells, on=runner: on.read(notebook(declarations, *cells), asked)
