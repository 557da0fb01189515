"""Cheap steps on SymPy formulas, in place of `simplify`."""

from collections.abc import Callable, Sequence
from typing import Any

import sympy as sp

from reference_solutions.assumptions import Assumptions
from reference_solutions.units import in_si

_MAX_FACTORED_OPERATIONS = 250


def multiplied_out(value: sp.Expr) -> sp.Expr:
    """Expanded, or in lowest terms where a sum of symbols divides it."""
    if not any(p.exp.is_negative and p.base.is_Add and p.base.free_symbols for p in value.atoms(sp.Pow)):
        return sp.expand(value, power_exp=False, log=False)
    if value.has(sp.Float, sp.CRootOf) or sp.count_ops(value) > _MAX_FACTORED_OPERATIONS:
        return value
    return sp.factor(value)


def vanishes(value: sp.Expr, assumptions: Assumptions) -> bool:
    """Whether the terms of a sum cancel to 60 digits, at seeded admissible points."""
    terms = sp.Add.make_args(in_si(value))
    for point in assumptions.points(value.free_symbols, 3):
        exact = {symbol: sp.Rational(number) for symbol, number in point.items()}
        sizes = [term.xreplace(exact).evalf(80) for term in terms]
        if abs(sum(sizes)) > 1e-60 * max(map(abs, sizes)):
            return False
    return True


def numeric(value: Any, symbols: Sequence[sp.Symbol], module: str = "mpmath") -> Callable[..., Any]:
    """A formula, or a tuple of them, as a function of numbers in SI units."""
    formula = in_si(sp.Tuple(*value) if isinstance(value, tuple) else value)
    roots = {root: root.eval_approx(130) for root in formula.atoms(sp.CRootOf)}
    return sp.lambdify(symbols, formula.xreplace(roots), module, dummify=True, docstring_limit=0)
