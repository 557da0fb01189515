"""Integrals of polynomials, sines and cosines and their products, by rule instead of by search."""

import sympy as sp
from sympy.simplify.fu import TR8

from reference_solutions.errors import ModelError
from reference_solutions.factoring import factored

x = sp.Symbol("x", real=True)
"""The running coordinate, and the variable of every integral."""


def integral(value: sp.Expr, start: sp.Expr, end: sp.Expr) -> sp.Expr:
    """The definite integral. Either bound may be x itself."""
    terms = []
    for coefficient, varying in _terms(value):
        primitive = _primitive(varying)
        if primitive is None:
            return _by_search(value, start, end)
        terms.append(coefficient * (primitive.xreplace({x: end}) - primitive.xreplace({x: start})))
    return sp.Add(*terms)


def in_powers(value: sp.Expr) -> sp.Expr:
    """A sum with one tidy coefficient for each power or other function of x."""
    return sp.Add(*(factored(coefficient) * varying for coefficient, varying in _terms(value)))


def _terms(value: sp.Expr) -> list[tuple[sp.Expr, sp.Expr]]:
    """Pairs of a coefficient and a function of x. The coefficients are not multiplied out."""
    if not value.has(x):
        return [(value, sp.S.One)]
    if value.is_Add:
        pairs = [pair for term in value.args for pair in _terms(term)]
    elif value.is_Mul or (value.is_Pow and value.exp.is_Integer and value.exp > 1):
        pairs = [(sp.S.One, sp.S.One)]
        for factor in value.args if value.is_Mul else [value.base] * int(value.exp):
            pairs = _collected([(a * b, f * g) for a, f in pairs for b, g in _terms(factor)])
    else:
        pairs = [(sp.S.One, value)]
    return _collected(pairs)


def _collected(pairs: list[tuple[sp.Expr, sp.Expr]]) -> list[tuple[sp.Expr, sp.Expr]]:
    sums: dict[sp.Expr, sp.Expr] = {}
    for coefficient, varying in pairs:
        sums[varying] = sums.get(varying, sp.S.Zero) + coefficient
    return [(coefficient, varying) for varying, coefficient in sums.items()]


def _primitive(term: sp.Expr) -> sp.Expr | None:
    """Of a power of x times sines and cosines of linear arguments. None for anything else."""
    power, wave = term.as_independent(sp.sin, sp.cos, as_Add=False)
    factor, degree = power.as_coeff_exponent(x)
    if factor != 1 or not (degree.is_Integer and degree >= 0):
        return None
    if wave == 1:
        return x ** (degree + 1) / (degree + 1)
    parts = []
    for coefficient, single in _terms(TR8(wave)):
        if single == 1:
            parts.append(coefficient * x ** (degree + 1) / (degree + 1))
        elif isinstance(single, sp.sin | sp.cos) and not single.args[0].diff(x).has(x):
            parts.append(coefficient * _by_parts(int(degree), single))
        else:
            return None
    return sp.Add(*parts)


def _by_parts(degree: int, wave: sp.Expr) -> sp.Expr:
    """∫ x^n f dx = x^n F - n x^(n-1) FF + ..., where each integration of a sine is -d/dx over its rate²."""
    rate = wave.args[0].diff(x)
    power, terms = x**degree, []
    for _ in range(degree + 1):
        wave = -wave.diff(x) / rate**2
        terms.append(power * wave)
        power = -power.diff(x)
    return sp.Add(*terms)


def _by_search(value: sp.Expr, start: sp.Expr, end: sp.Expr) -> sp.Expr:
    running = sp.Dummy(real=True)
    result = sp.integrate(value.xreplace({x: running}), (running, start, end))
    if result.has(sp.Integral, sp.oo, -sp.oo, sp.zoo, sp.nan):
        raise ModelError(f"{value} has no finite integral in closed form from {start} to {end}")
    return result
