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


def power_coefficient(value: sp.Expr, x: sp.Symbol, power: int) -> sp.Expr:
    """Of that power of x in a sum, whose other terms may hold sines and the like."""
    terms = (term.as_independent(x, as_Add=False) for term in sp.Add.make_args(_opened(value, x)))
    return multiplied_out(sp.Add(*(coefficient for coefficient, rest in terms if rest == x**power)))


def _opened(value: sp.Expr, x: sp.Symbol) -> sp.Expr:
    """Multiplied out only where x stands, so that denominators stay in their factors."""
    kept = {part: sp.Dummy() for part in value.atoms(sp.Pow, sp.Function) if not part.has(x)}
    expanded = sp.expand(value.xreplace(kept), power_exp=False, log=False)
    return expanded.xreplace({dummy: part for part, dummy in kept.items()})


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
