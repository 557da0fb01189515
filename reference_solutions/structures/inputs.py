"""Makes exact SymPy values of whatever numbers, quantities and symbols a Python user puts in a model."""

from collections.abc import Callable
from dataclasses import fields, is_dataclass, replace
from numbers import Real
from typing import Any

import sympy as sp

from reference_solutions import units
from reference_solutions.errors import ModelError
from reference_solutions.structures.model import (
    CCW,
    CW,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Direction,
    PointLoad,
    Structure,
    x,
)

_NAMED_DIRECTIONS = {id(direction) for direction in (RIGHT, LEFT, UP, DOWN, CCW, CW)}


def exact(value: Any) -> sp.Expr:
    """A decimal becomes the fraction that it spells, and a quantity of SymPy's becomes one of ours."""
    if isinstance(value, sp.Expr):
        if value.is_Rational or value.is_Symbol:
            return value
        foreign = {atom: _exact_atom(atom) for atom in value.atoms() if atom.is_Float or _is_quantity(atom)}
        return value.xreplace(foreign)
    if isinstance(value, Real) and not isinstance(value, bool):
        return exact(sp.sympify(value, strict=True))
    raise ModelError(f"{value!r} is no value; give a number or a SymPy expression")


def exact_structure(structure: Structure) -> Structure:
    """The same structure in exact values, with the model's own x as the running coordinate."""
    symbols: set[sp.Symbol] = set()

    def convert(value: Any) -> sp.Expr:
        result = exact(value)
        symbols.update(result.free_symbols)
        return result

    structure = mapped(structure, convert)
    named_x = {symbol for symbol in symbols if symbol.name == "x"}
    if not named_x:
        return structure
    # An x that places a node or sizes a point load is a given, not the coordinate.
    symbols.clear()
    point_loads = [load for load in structure.loads if isinstance(load, PointLoad)]
    mapped((structure.nodes, structure.supports, point_loads), convert)
    if x in symbols:
        raise ModelError("x runs along a path, so no node, support or point load can depend on it")
    return mapped(structure, lambda value: value.xreplace(dict.fromkeys(named_x - symbols, x)))


def mapped(data: Any, convert: Callable[[Any], sp.Expr]) -> Any:
    """A copy of a model, or of a part of one, with every value converted."""
    if data is None or isinstance(data, str | bool) or id(data) in _NAMED_DIRECTIONS:
        return data
    if isinstance(data, tuple | list):
        return tuple(mapped(item, convert) for item in data)
    if isinstance(data, sp.Rel):
        relation = data.func(convert(data.lhs), convert(data.rhs))
        return relation if isinstance(relation, sp.Rel) else data
    if isinstance(data, sp.Basic | Real):
        return convert(data)
    if hasattr(data, "items"):
        return {mapped(key, convert): mapped(value, convert) for key, value in data.items()}
    if is_dataclass(data) and not isinstance(data, type):
        return replace(data, **{f.name: mapped(getattr(data, f.name), convert) for f in fields(data)})
    return convert(data)


def exact_direction(direction: Direction) -> Direction:
    if not isinstance(direction, Direction):
        raise ModelError(f"{direction!r} is no direction; use UP, CCW, Direction.at_angle(...) and the like")
    return mapped(direction, exact)


def _is_quantity(atom: sp.Basic) -> bool:
    return type(atom).__module__.startswith("sympy.physics.units")


def _exact_atom(atom: sp.Expr) -> sp.Expr:
    if atom.is_Float:
        return sp.Rational(str(atom))
    from sympy.physics import units as theirs  # already loaded by whoever made the quantity

    base = {theirs.kilogram: units.kg, theirs.meter: units.m, theirs.second: units.s, theirs.kelvin: units.K}
    if atom in (theirs.degree, theirs.radian, theirs.percent) or not isinstance(atom, theirs.Quantity):
        return atom.scale_factor
    converted = theirs.convert_to(atom, list(base)).xreplace(base)
    if any(map(_is_quantity, converted.atoms())):
        raise ModelError(f"the unit {atom} is not made of kilograms, metres, seconds and kelvins")
    return exact(converted)
