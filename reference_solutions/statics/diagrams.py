"""The usual shapes of line loads and of moment diagrams, as functions of x over a span (start, end)."""

from collections.abc import Sequence
from typing import Literal

import sympy as sp

from reference_solutions.arithmetic import Value
from reference_solutions.assumptions import Assumptions
from reference_solutions.calculus import in_powers, x
from reference_solutions.errors import ModelError
from reference_solutions.exact_values import exact
from reference_solutions.factoring import factored
from reference_solutions.regions import Region, RegionFunction

Span = tuple[Value, Value]
End = Literal["start", "end"]

_NOTHING_ASSUMED = Assumptions()


def formula(value: Value, span: Span) -> RegionFunction:
    """A constant, or any expression in `x`."""
    start, end = _bounds(span)
    return RegionFunction(x, (Region(start, end, exact(value)),))


def linear(first: Value, last: Value, span: Span) -> RegionFunction:
    """A trapezoid, or a triangle where one of the two values is 0."""
    return formula(in_powers(exact(first) + (exact(last) - exact(first)) * _fraction(span)), span)


def triangle(
    peak: Value, at: Value, span: Span, assumptions: Assumptions = _NOTHING_ASSUMED
) -> RegionFunction:
    """From 0 up to the peak at a position within the span, and back to 0."""
    start, end = _bounds(span)
    rise, fall = assumptions.sign(exact(at) - start), assumptions.sign(end - exact(at))
    if -1 in (rise, fall):
        raise ModelError(f"the peak at {at} lies outside the span from {start} to {end}")
    flanks = [linear(0, peak, (start, at))] if rise != 0 else []
    flanks += [linear(peak, 0, (at, end))] if fall != 0 else []
    return RegionFunction(x, tuple(flank.regions[0] for flank in flanks))


def parabola(vertex: tuple[Value, Value], through: tuple[Value, Value], span: Span) -> RegionFunction:
    """From the (position, value) of its vertex and of one more point."""
    (x0, q0), (x1, q1) = map(exact, vertex), map(exact, through)
    if factored(x1 - x0) == 0:
        raise ModelError("a parabola needs a second point at another position than its vertex")
    return formula(in_powers(q0 + (q1 - q0) * (x - x0) ** 2 / (x1 - x0) ** 2), span)


def full_parabola(peak: Value, span: Span) -> RegionFunction:
    """0 at both ends, with its vertex in the middle."""
    start, end = _bounds(span)
    return parabola(((start + end) / 2, peak), (start, 0), span)


def half_parabola(first: Value, last: Value, vertex: End, span: Span) -> RegionFunction:
    """From one value to the other, with a level tangent at the named end."""
    start, end = (span[0], first), (span[1], last)
    return parabola(start, end, span) if vertex == "start" else parabola(end, start, span)


def half_sine(peak: Value, span: Span) -> RegionFunction:
    """0 at both ends."""
    return formula(exact(peak) * sp.sin(sp.pi * _fraction(span)), span)


def quarter_sine(peak: Value, at: End, span: Span) -> RegionFunction:
    """With its crest at the named end, and 0 at the other."""
    wave = sp.cos if at == "start" else sp.sin
    return formula(exact(peak) * wave(sp.pi * _fraction(span) / 2), span)


def shifted(diagram: RegionFunction, by: Value) -> RegionFunction:
    """The same shape, farther along x."""
    step = exact(by)
    regions = (Region(r.start + step, r.end + step, r.value.xreplace({x: x - step})) for r in diagram.regions)
    return RegionFunction(x, tuple(regions))


def joined(pieces: Sequence[RegionFunction], assumptions: Assumptions = _NOTHING_ASSUMED) -> RegionFunction:
    """Pieces in order as one function, which is 0 in the gaps between them."""
    regions: list[Region] = []
    for region in (region for piece in pieces for region in piece.regions):
        if assumptions.sign(region.end - region.start) == -1:
            raise ModelError(f"the span from {region.start} to {region.end} runs backwards; swap its ends")
        gap = assumptions.sign(region.start - regions[-1].end) if regions else 0
        if gap == -1:
            raise ModelError(f"the piece from {region.start} begins before the one ahead of it has ended")
        if gap != 0:
            regions.append(Region(regions[-1].end, region.start, sp.S.Zero))
        regions.append(region)
    return RegionFunction(x, tuple(regions))


def _bounds(span: Span) -> tuple[sp.Expr, sp.Expr]:
    start, end = map(exact, span)
    if _NOTHING_ASSUMED.sign(end - start) in (0, -1):
        raise ModelError(f"a span must end after it starts, but it is from {start} to {end}")
    return start, end


def _fraction(span: Span) -> sp.Expr:
    start, end = _bounds(span)
    return (x - start) / factored(end - start)
