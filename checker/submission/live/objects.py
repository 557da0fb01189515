"""The many types in which Python, NumPy and SymPy hold a number or a list, brought down to a few."""

import math
import sys
from collections.abc import Mapping, ValuesView
from decimal import Decimal
from fractions import Fraction
from typing import Any

import sympy as sp

from checker.language import Message
from checker.submission import lookup
from checker.submission.live.faults import Fault

NOT_FINITE = Message(
    "The result is not a finite real number. Look for a division by zero or the root of a negative number.",
    "Das Ergebnis ist keine endliche reelle Zahl. Suchen Sie nach einer Division durch null oder der Wurzel "
    "aus einer negativen Zahl.",
)
_NO_NUMBER = Message(
    "The function does not return a number for all values.",
    "Die Funktion liefert nicht für alle Werte eine Zahl.",
)


class NotANumber(Fault):
    pass


def plain(value: Any) -> Any:
    """A list for anything like one, and Python's own type for NumPy's numbers."""
    numpy = sys.modules.get("numpy")
    if numpy and isinstance(value, numpy.ndarray | numpy.generic):
        if value.size > lookup.MAX_ITEMS:
            raise Fault(lookup.TOO_LARGE)
        if value.dtype.kind == "f" and value.ndim == 0:
            return float(str(value))  # the digits that a float32 shows, not those of its double
        return value.tolist()
    if isinstance(value, sp.MatrixBase):
        return list(value) if 1 in value.shape else value.tolist()
    if isinstance(value, set | frozenset):
        return sorted(value, key=sp.default_sort_key)
    if isinstance(value, tuple | ValuesView | sp.Tuple | sp.FiniteSet | sp.NDimArray):
        return list(value)
    if isinstance(value, Fraction):
        return sp.Rational(value.numerator, value.denominator)
    if isinstance(value, Decimal) or type(value).__name__ == "mpf":
        return float(value)
    if isinstance(value, complex) and value.imag == 0:
        return value.real
    if isinstance(value, sp.Poly):
        return value.as_expr()
    return dict(value.items()) if isinstance(value, sp.Dict) else value


def as_float(value: Any, point: Mapping[str, float]) -> float:
    """The finite number that a result is, with the point's values for its symbols."""
    if isinstance(value, list) and len(value) == 1:
        value = plain(value[0])
    if isinstance(value, sp.Expr) and value.free_symbols:
        known = {lookup.key(name): number for name, number in point.items()}
        symbols = {symbol: lookup.key(str(symbol)) for symbol in value.free_symbols}
        if not set(symbols.values()) <= known.keys():
            raise NotANumber(_NO_NUMBER)
        value = value.xreplace({symbol: sp.Float(known[key]) for symbol, key in symbols.items()})
    if isinstance(value, bool) or not isinstance(value, int | float | complex | sp.Expr):
        raise NotANumber(_NO_NUMBER)
    try:
        number = complex(value)
    except (TypeError, OverflowError):
        raise NotANumber(_NO_NUMBER) from None
    if number.imag or not math.isfinite(number.real):
        raise NotANumber(NOT_FINITE)
    return number.real
