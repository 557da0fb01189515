"""Shear flow from a transverse force, and the shear centre.

A flow acts on the face that looks along the bar, and counts along its wall from start to end.
"""

from collections import defaultdict
from collections.abc import Sequence

import sympy as sp

from reference_solutions.arithmetic import total
from reference_solutions.calculus import in_powers, integral, x
from reference_solutions.factoring import factored
from reference_solutions.sections.thin_walled.network import Network, ends
from reference_solutions.sections.thin_walled.walls import Strip


def balancing_flows(strips: Sequence[Strip], network: Network, rates: Sequence[sp.Expr]) -> list[sp.Expr]:
    """The flow in each wall that balances a normal stress growing along the bar, and twists nothing.

    `rates` is that growth in each wall, as a function of x. Along a wall, the flow falls by t times it.
    """
    arriving: dict[str, sp.Expr] = defaultdict(lambda: sp.S.Zero)
    flows = [sp.S.Zero] * len(strips)
    for index, sense in network.inward:
        strip = strips[index]
        entry, exit_node = ends(strip.wall, sense)
        begins, finishes = (sp.S.Zero, strip.length)[::sense]
        flow = sense * arriving.pop(entry, sp.S.Zero) - integral(strip.thickness * rates[index], begins, x)
        arriving[exit_node] = factored(arriving[exit_node] + sense * flow.xreplace({x: finishes}))
        flows[index] = flow
    if network.cell:
        # Closing the slit adds the constant flow at which its two faces do not slide: ∮ q/t ds = 0.
        slip = total(s * strips[i].integral(flows[i]) / strips[i].thickness for i, s in network.cell)
        closing = factored(-slip / compliance(strips, network))
        for index, sense in network.cell:
            flows[index] += sense * closing
    return [in_powers(flow) for flow in flows]


def compliance(strips: Sequence[Strip], network: Network) -> sp.Expr:
    """∮ ds/t round the cell."""
    return total(strips[index].length / strips[index].thickness for index, _ in network.cell)


def torque_of(strips: Sequence[Strip], flows: Sequence[sp.Expr]) -> sp.Expr:
    """The moment of the flows about the origin."""
    return total(strip.integral(flow * strip.lever) for strip, flow in zip(strips, flows, strict=True))
