"""Exact values on the way into a solver, and tidy ones on the way out, without `simplify`."""

from collections.abc import Iterable

import sympy as sp

from reference_solutions.assumptions import Assumptions

Value = sp.Expr | int | float

_MOST_TERMS_TO_FACTOR = 40


def exact(value: Value) -> sp.Expr:
    """The value with each float read as the decimal that it prints as."""
    value = sp.sympify(value, strict=True)
    return value.xreplace({number: sp.Rational(str(number)) for number in value.atoms(sp.Float)})


def tidy(value: sp.Expr) -> sp.Expr:
    """One fraction, in factors where that is cheap."""
    if not value.has(sp.Add):
        return value
    numerator, denominator = value.as_numer_denom()
    powers = [
        *map(_as_power, sp.Mul.make_args(_in_factors(numerator))),
        *((base, -power) for base, power in map(_as_power, sp.Mul.make_args(_in_factors(denominator)))),
    ]
    return _with_few_minus_signs(powers)


def total(terms: Iterable[sp.Expr]) -> sp.Expr:
    return tidy(sp.Add(*terms))


def magnitude(value: sp.Expr, assumptions: Assumptions) -> sp.Expr:
    """The absolute value, written without bars where the sign is known."""
    sign = assumptions.sign(value)
    return sp.Abs(value) if sign is None else sign * value


def root(square: sp.Expr, assumptions: Assumptions) -> sp.Expr:
    """The square root, with whole squares taken out of it."""
    if assumptions.sign(square) == 0:
        return sp.S.Zero
    return sp.sqrt(tidy(square)).replace(sp.Abs, lambda value: magnitude(value, assumptions))


def angle_of(first: sp.Expr, second: sp.Expr, assumptions: Assumptions) -> sp.Expr:
    """The angle of a vector from the first axis towards the second, above -π and up to π."""
    along, across = assumptions.sign(first), assumptions.sign(second)
    if along == 0 and across is not None:
        return across * sp.pi / 2
    if not along or (along < 0 and across is None):
        return sp.atan2(second, first)
    acute = sp.atan(tidy(second / first)) if across != 0 else sp.S.Zero
    if along > 0:
        return acute
    return acute - sp.pi if across == -1 else acute + sp.pi


def _as_power(factor: sp.Expr) -> tuple[sp.Expr, int]:
    return (factor.base, int(factor.exp)) if factor.is_Pow and factor.exp.is_Integer else (factor, 1)


def _with_few_minus_signs(powers: list[tuple[sp.Expr, int]]) -> sp.Expr:
    """The product, with each sum's common factor in front, and most of its terms positive."""
    coefficient, factors = sp.S.One, []
    for base, power in powers:
        content, rest = base.primitive() if base.is_Add else base.as_coeff_Mul()
        if rest.is_Add and rest.could_extract_minus_sign():
            content, rest = -content, -rest
        coefficient *= content**power
        factors.append(rest**power)
    product = sp.Mul(*factors)
    for factor in sp.Mul.make_args(product) if coefficient.is_negative else ():
        if factor.is_Add and 2 * sum(term.could_extract_minus_sign() for term in factor.args) == len(
            factor.args
        ):
            return sp.Mul(-coefficient, -factor, product / factor)
    return coefficient * product


def _in_factors(product: sp.Expr) -> sp.Expr:
    if product.is_Mul:
        return sp.Mul(*map(_in_factors, product.args))
    if product.is_Pow and product.exp.is_Integer:
        return _in_factors(product.base) ** product.exp
    if not product.is_Add:
        return product
    # Roots of sums and functions stay as they are: expanding inside them only makes them longer.
    kept = {part: sp.Dummy() for part in product.atoms(sp.Abs, sp.atan, sp.atan2, sp.asin, sp.Max, sp.Min)}
    expanded = _without_sine_squares(_expand(product.xreplace(kept)))
    terms = sp.Add.make_args(expanded)
    scaled_number = len({term.as_independent(*term.free_symbols, as_Add=False)[1] for term in terms}) == 1
    cheap = len(terms) <= _MOST_TERMS_TO_FACTOR and not scaled_number
    factors = sp.factor(expanded) if cheap else sp.factor_terms(expanded)
    return factors.xreplace({dummy: part for part, dummy in kept.items()})


def _expand(value: sp.Expr) -> sp.Expr:
    return value.expand(power_base=False, power_exp=False, log=False, basic=False)


def _without_sine_squares(value: sp.Expr) -> sp.Expr:
    """Use sin² + cos² = 1 where it shortens the sum."""
    for sine in sorted(value.atoms(sp.sin), key=sp.default_sort_key):
        if value.has(sine**2):
            other = _expand(value.xreplace({sine**2: 1 - sp.cos(*sine.args) ** 2}))
            value = min(value, other, key=lambda form: len(sp.Add.make_args(form)))
    return value
