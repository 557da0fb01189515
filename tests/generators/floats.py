"""A structure's geometry and loads in floats, read from the model alone, for checks of the solver."""

from itertools import pairwise

import numpy as np
import sympy as sp
from numpy.polynomial import Polynomial

from reference_solutions.structures import LineLoad, TemperatureLoad, x

_VALUES = {"F": 1.3, "a": 0.7, "EI": 2.1}


def number(value) -> float:
    value = sp.S(value)
    return float(value.xreplace({symbol: _VALUES[symbol.name] for symbol in value.free_symbols}))


def polynomial(value) -> Polynomial:
    """Of a formula that is expanded in x."""
    coefficients = np.zeros(12)
    for term in sp.Add.make_args(sp.S(value)):
        coefficient, power = term.as_independent(x, as_Add=False)
        coefficients[0 if power == 1 else int(power.as_base_exp()[1])] += number(coefficient)
    return Polynomial(coefficients).trim()


def vector(direction) -> np.ndarray:
    return np.array([number(direction.right), number(direction.up), number(direction.ccw)])


def position(structure, node) -> np.ndarray:
    return np.array([*map(number, structure.nodes[node]), 0.0])


def axes(structure, start, end):
    """The length, and the unit vectors along x and z."""
    chord = position(structure, end) - position(structure, start)
    length = float(np.linalg.norm(chord))
    return length, chord / length, np.array([chord[1], -chord[0], 0.0]) / length


def about_origin(action, at) -> np.ndarray:
    return action + np.cross(at, [*action[:2], 0.0])


def _over_piece(structure, kind, start, end):
    """Each load on the piece: its sense, its own x as a function of the piece's, and its whole length."""
    for load in (load for load in structure.loads if isinstance(load, kind)):
        borders = np.cumsum([0.0, *(axes(structure, *pair)[0] for pair in pairwise(load.over))])
        for index, pair in enumerate(pairwise(load.over)):
            if pair == (start, end):
                yield load, 1, Polynomial([borders[index], 1]), borders[-1]
            elif pair == (end, start):
                yield load, -1, Polynomial([borders[index + 1], -1]), borders[-1]


def line_loads(structure, start, end):
    """n and q on a piece. The loads must name every node that they pass."""
    _, along, across = axes(structure, start, end)
    n = q = Polynomial([0.0])
    for load, sense, own_x, whole in _over_piece(structure, LineLoad, start, end):
        if isinstance(load.q, tuple):
            size = number(load.q[0]) + (number(load.q[1]) - number(load.q[0])) * own_x / whole
        else:
            size = polynomial(sp.expand(load.q))(own_x)
        if isinstance(load.direction, str):
            unit = sense * (along if load.direction == "axial" else across)
        else:
            unit = vector(load.direction)
        size = size * (abs(unit @ across) if load.projected else 1)
        n, q = n + size * (unit @ along), q + size * (unit @ across)
    return n, q


def thermal(structure, start, end):
    """The strain and the curvature from temperature on a piece."""
    strain = curvature = 0.0
    for load, sense, _, _ in _over_piece(structure, TemperatureLoad, start, end):
        strain += number(load.alpha * load.uniform)
        curvature += sense * number(load.alpha * load.gradient)
    return strain, curvature
