"""The equations that a solution relies on without writing them down, along which a mistake is handed on."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise, product

from checker.audit.steps.calculus import NOTHING, difference
from checker.audit.steps.knowledge import Knowledge, X, name_of, value_of
from checker.audit.steps.locating import Setting
from checker.audit.steps.trials import Trial
from checker.notation.formula import Formula, Name, call

Equation = tuple[Formula, Formula]

_DERIVATIVES = {
    ("deflection", "moment"): 2,
    ("deflection", "slope"): 1,
    ("slope", "moment"): 1,
    ("moment", "shear"): 1,
    ("shear", "load"): 1,
}


def unwritten_laws(like: Trial, believed: Iterable[Formula]) -> Iterator[Trial]:
    """Those of the functions among the believed atoms, each as a trial in the place of that one."""
    regions = sorted({name_of(atom) for atom in believed if "#" in name_of(atom)})
    functions = dict.fromkeys(name.partition("#")[0] for name in regions)
    equations = [equation for name in regions for equation in _differential(like.knowledge, name)]
    equations += [equation for name in functions for equation in _at_the_cuts(like.knowledge, name)]
    setting = Setting(like.setting.region)
    return (replace(like, located=sides, written=(NOTHING, NOTHING), setting=setting) for sides in equations)


def _differential(knowledge: Knowledge, believed: str) -> Iterator[Equation]:
    """Such as w'' = -M/EI, with the factor that the right functions have."""
    vocabulary, (function, _, region) = knowledge.vocabulary, believed.partition("#")
    for upper, lower in product(vocabulary.quantities, repeat=2) if vocabulary.path else ():
        order = _DERIVATIVES.get((vocabulary.quantities[upper], vocabulary.quantities[lower]))
        if order and function in (upper, lower) and vocabulary.curve(upper) and vocabulary.curve(lower):
            one, other = value_of(Name(f"{upper}#{region}"), order, X), Name(f"{lower}#{region}")
            yield call("mul", one, knowledge.resolve(other)), call("mul", other, knowledge.resolve(one))


def _at_the_cuts(knowledge: Knowledge, function: str) -> Iterator[Equation]:
    """The values and jumps of a function and its slope."""
    curve = knowledge.vocabulary.curve(function)
    spans = list(enumerate(pairwise(curve.cuts))) if curve else []
    for order in (0, 1):
        ends = [value_of(Name(f"{function}#{region}"), order, cut) for region, span in spans for cut in span]
        jumps = [difference(*pair) for pair in zip(ends[1::2], ends[2::2], strict=False)]
        yield from ((side, knowledge.resolve(side)) for side in (*ends, *jumps))
