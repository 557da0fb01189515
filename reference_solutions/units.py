"""Units as positive symbols, so that `10 * kN` passes through every solver like `10 * F`."""

import sympy as sp


class BaseUnit(sp.Symbol):
    """An SI unit. It never equals a plain symbol of the same name."""

    __slots__ = ()


N = BaseUnit("N", positive=True)
m = BaseUnit("m", positive=True)
s = BaseUnit("s", positive=True)
K = BaseUnit("K", positive=True)

mm = m / 1000
cm = m / 100
kN = 1000 * N
MPa = N / mm**2
GPa = 1000 * MPa
kg = N * s**2 / m
deg = sp.pi / 180


def in_si(value: sp.Expr) -> sp.Expr:
    """The value with every unit dropped: its number in newtons, metres, seconds and kelvins."""
    return value.xreplace(dict.fromkeys((N, m, s, K), sp.S.One))
