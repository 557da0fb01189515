"""Level beams in one line of a test."""

import sympy as sp

from reference_solutions.assumptions import Assumptions
from reference_solutions.structures import Member, Structure

EI = sp.Symbol("EI", positive=True)


def beam(positions, supports, *loads, EI=EI, EA=None, hinges=None, assume=()):
    """One member through the named positions."""
    return Structure(
        {name: (position, 0) for name, position in positions.items()},
        (Member(tuple(positions), EI, EA),),
        hinges={node: (kind,) for node, kind in (hinges or {}).items()},
        supports=supports,
        loads=loads,
        assumptions=Assumptions(tuple(assume)),
    )


def assert_same(actual, expected):
    """Exactly equal: two values, or two lists of them."""
    pairs = zip(actual, expected, strict=True) if isinstance(expected, list | tuple) else [(actual, expected)]
    for one, other in pairs:
        assert not one.has(sp.Float)
        assert sp.expand(sp.numer(sp.together(one - other))) == 0, f"{one} is not {other}"
