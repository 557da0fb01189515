"""Units of SymPy and of pint, by their usual symbols."""

import sys
from typing import Any

import sympy as sp

from reference_solutions.units import BaseUnit as UnitSymbol

_NAMES = """
    meter:m millimeter:mm centimeter:cm decimeter:dm kilometer:km micrometer:µm inch:in foot:ft
    newton:N force_pound:lbf pascal:Pa bar:bar psi:psi joule:J watt:W kilogram:kg gram:g pound:lb
    second:s minute:min hour:h kelvin:K degree:deg radian:rad
"""
_SYMBOLS = dict(pair.split(":") for pair in _NAMES.split())


def with_unit_symbols(expression: sp.Basic) -> sp.Basic:
    """The expression with a `UnitSymbol` for each of SymPy's units."""
    units = sys.modules.get("sympy.physics.units")
    if units is None or not expression.has(units.Quantity, units.prefixes.Prefix):
        return expression
    base = [units.kilogram, units.meter, units.second, units.kelvin]
    unusual = [unit for unit in expression.atoms(units.Quantity) if str(unit.name) not in _SYMBOLS]
    expression = expression.xreplace({unit: units.convert_to(unit, base) for unit in unusual})
    prefixes = {prefix: prefix.scale_factor for prefix in expression.atoms(units.prefixes.Prefix)}
    symbols = {
        unit: UnitSymbol(_SYMBOLS.get(str(unit.name), str(unit.abbrev)), positive=True)
        for unit in expression.atoms(units.Quantity)
    }
    return expression.xreplace(prefixes | symbols)


def is_pint(value: Any) -> bool:
    return str(type(value).__module__).startswith("pint") and hasattr(value, "unit_items")


def pint_parts(quantity: Any) -> tuple[Any, sp.Expr]:
    """The magnitude and the unit."""
    unit = sp.S.One
    for name, power in quantity.unit_items():
        symbol = _SYMBOLS.get(name) or format(type(quantity)(1, name).units, "~")
        unit *= UnitSymbol(symbol, positive=True) ** sp.nsimplify(power)
    return quantity.magnitude, unit


def in_si(value: Any) -> Any:
    """The size of a quantity in SI units, or the very same object if it has no unit."""
    if is_pint(value):
        return value.to_base_units().magnitude
    units = sys.modules.get("sympy.physics.units")
    if not (units and isinstance(value, sp.Expr) and value.has(units.Quantity)):
        return value
    base = [units.kilogram, units.meter, units.second, units.kelvin]
    value = value.xreplace({units.degree: sp.pi / 180, units.radian: sp.S.One})
    return units.convert_to(value, base).xreplace(dict.fromkeys(base, sp.S.One))
