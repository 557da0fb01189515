"""Integrals of diagrams: the resultant of a line load, and the product integrals of virtual work."""

import sympy as sp

from reference_solutions.arithmetic import Value, total
from reference_solutions.assumptions import Assumptions
from reference_solutions.calculus import integral, x
from reference_solutions.errors import ModelError
from reference_solutions.exact_values import exact
from reference_solutions.factoring import factored
from reference_solutions.regions import RegionFunction

_NOTHING_ASSUMED = Assumptions()


def resultant(load: RegionFunction) -> sp.Expr:
    """∫ q dx."""
    return total(integral(region.value, region.start, region.end) for region in load.regions)


def first_moment(load: RegionFunction, about: Value = 0) -> sp.Expr:
    """∫ q (x - about) dx."""
    lever = x - exact(about)
    return total(integral(region.value * lever, region.start, region.end) for region in load.regions)


def position(load: RegionFunction, assumptions: Assumptions = _NOTHING_ASSUMED) -> sp.Expr:
    """The x at which the resultant acts."""
    size = resultant(load)
    if assumptions.sign(size) == 0:
        raise ModelError("the load adds up to 0, so it has no resultant force with a position")
    return factored(first_moment(load) / size)


def product_integral(
    one: RegionFunction, other: RegionFunction, assumptions: Assumptions = _NOTHING_ASSUMED
) -> sp.Expr:
    """∫ P K dx of two diagrams over the same span."""
    return total(integral(P * K, start, end) for start, end, P, K in common_regions(one, other, assumptions))


def common_regions(
    one: RegionFunction, other: RegionFunction, assumptions: Assumptions
) -> list[tuple[sp.Expr, sp.Expr, sp.Expr, sp.Expr]]:
    """The start, the end and both formulas of each stretch on which neither changes."""
    left, right = list(one.regions), list(other.regions)
    if any(
        assumptions.sign(gap) != 0 for gap in (left[0].start - right[0].start, left[-1].end - right[-1].end)
    ):
        raise ModelError("the two diagrams of a product integral must cover the same span")
    stretches, start = [], left[0].start
    while left and right:
        # A diagram's last region reaches the end of the span, so no other region ends later.
        both_go_on = len(left) > 1 and len(right) > 1
        order = assumptions.compare(left[0].end, right[0].end) if both_go_on else len(right) - len(left)
        end = left[0].end if order <= 0 else right[0].end
        stretches.append((start, end, left[0].value, right[0].value))
        left, right, start = left[order <= 0 :], right[order >= 0 :], end
    return stretches
