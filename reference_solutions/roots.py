"""The values of one symbol at which a formula is zero, as far as the assumptions admit them."""

import sympy as sp

from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
from reference_solutions.regions import RegionFunction, covers
from reference_solutions.stationary import closed_zeros

_HIGHEST_DEGREE = 4


def admissible_roots(formula: sp.Expr, symbol: sp.Symbol, assumptions: Assumptions) -> list[sp.Expr]:
    """For an angle, those within one turn. A value on the very border of an assumption counts."""
    numerator, _ = sp.fraction(sp.together(formula))
    found: list[sp.Expr] = []
    for factor in sp.Mul.make_args(sp.factor(numerator)):
        for root in _zeros(factor.as_base_exp()[0], symbol) if factor.has(symbol) else ():
            is_new = all(assumptions.sign(root - other) != 0 for other in found)
            if is_new and _is_admissible(root, symbol, assumptions):
                found.append(root)
    return sorted(found, key=sp.default_sort_key)


def inner_zeros(function: RegionFunction, assumptions: Assumptions) -> tuple[sp.Expr, ...]:
    """Where a function is zero, short of its two ends. A jump across zero does not count."""
    x, found = function.coordinate, list[sp.Expr]()
    ends = function.regions[0].start, function.regions[-1].end
    for region in function.regions:
        zeros, rest = closed_zeros(region.value, x, region.end)
        if region.value == 0 or rest.has(x):
            cause = "is zero throughout" if region.value == 0 else "has zeros without a formula"
            raise ModelError(
                f"the function {cause} from {region.start} to {region.end}; ask for another path"
            )
        for zero in (zero for zero in zeros if not zero.has(sp.I)):
            if any(assumptions.sign(zero - known) == 0 for known in (*ends, *found)):
                continue
            if covers(region, zero, assumptions):
                found.append(zero)
    return tuple(found)


def _zeros(factor: sp.Expr, symbol: sp.Symbol) -> list[sp.Expr]:
    real = sp.Dummy(real=True)
    equation = sp.expand_trig(factor.xreplace({symbol: real}))
    sin, cos = sp.sin(real), sp.cos(real)
    by_sin, by_cos = (sp.S(equation.xreplace({sin: s, cos: 1 - s})) for s in (sp.S.One, sp.S.Zero))
    if equation.has(sin) and sp.expand(equation - by_sin * sin - by_cos * cos) == 0:
        zeros: list[sp.Expr] | None = [sp.atan(sp.cancel(-by_cos / by_sin))]
    else:
        zeros = _solved(equation, real)
    if zeros is None:
        raise ModelError(f"the condition {factor} = 0 cannot be solved for {symbol}")
    if not equation.has(sin, cos):
        return zeros
    # `solve` lists only some angles of a turn.
    turned = (zero + half_turns * sp.pi for zero in zeros for half_turns in (0, 1, 2))
    within = (angle for angle in turned if Assumptions().sign(2 * sp.pi - angle) == 1)
    return [angle for angle in within if Assumptions().sign(equation.xreplace({real: angle})) == 0]


def _solved(equation: sp.Expr, real: sp.Symbol) -> list[sp.Expr] | None:
    """None where the roots have no formula that anyone would write."""
    polynomial = equation.as_poly(real)
    if polynomial is not None and polynomial.degree() > 2 and len(polynomial.terms()) > 2:
        if (scaled := _in_numbers(polynomial)) is not None:
            return scaled
        if polynomial.degree() > _HIGHEST_DEGREE or any(power % 2 for (power,) in polynomial.monoms()):
            return None
    try:
        return [root for root in sp.solve(equation, real) if not root.has(sp.I)]
    except NotImplementedError:
        return None


def _in_numbers(polynomial: sp.Poly) -> list[sp.Expr] | None:
    """The real roots, if they are numbers times one scale, as those of 3a³ - 6a²l + l³ are times l."""
    coefficients = [sp.cancel(c / polynomial.LC()) for c in polynomial.all_coeffs()]
    last = coefficients[-1]
    scale = last.as_independent(*last.free_symbols, as_Add=False)[1] ** sp.Rational(1, polynomial.degree())
    numbers = [sp.cancel(c / scale**power) for power, c in enumerate(coefficients)]
    if not all(number.is_Rational for number in numbers):
        return None
    return [scale * root for root in sp.Poly(numbers, sp.Dummy()).real_roots()]


def _is_admissible(value: sp.Expr, symbol: sp.Symbol, assumptions: Assumptions) -> bool:
    gaps = ((relation.gts - relation.lts).xreplace({symbol: value}) for relation in assumptions.relations)
    has_wrong_sign = symbol.is_positive and assumptions.sign(value) in (-1, 0)
    return not has_wrong_sign and all(assumptions.sign(gap) != -1 for gap in gaps)
