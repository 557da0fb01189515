"""The diagram of a reference result, for a worked solution."""

import math
from collections.abc import Callable

import sympy as sp

from checker.drawing import plots
from checker.drawing.canvas import Canvas
from checker.drawing.lettering import lettered, symbol, width
from checker.drawing.measures import Measures
from checker.drawing.plane import UP
from checker.drawing.plots import Plot
from checker.drawing.svg import ASKED, SMALL
from checker.sheet.legible import legible
from checker.sheet.task import Task
from checker.sheet.values import Function
from reference_solutions.regions import Region

_STEPS = 36
_DIGITS = 4
_LONGEST = 7  # ems of a value that is still written on a diagram


def reference_diagram(task: Task, function: Function, label: str, language: str) -> str:
    """With its values at the ends of the regions and at each peak. `label` is a name such as `M_y`."""
    measures, regions = Measures(task, language), function.function.regions
    borders = [regions[0].start, *(region.end for region in regions)]
    measures.fit(task.context.assumptions, [borders])
    curve = [_sampled(measures, region, function.function.coordinate) for region in regions]
    canvas, downward = Canvas(), plots.points_down(task, function)
    plot = Plot.fitting([curve], downward)
    plots.draw_curve(canvas, plot, curve)
    plots.draw_axes(canvas, plot, symbol(label), downward)
    written: set[tuple[int, int]] = set()
    for pairs in (
        pairs for region, pairs in zip(regions, curve, strict=True) if _is_constant(region, function)
    ):
        written |= {_pixel(plot.at(*end)) for end in (pairs[0], pairs[-1])}  # its middle has the label
    for region, pairs in zip(regions, curve, strict=True):
        for index, place in _notable(region, pairs, function.function.coordinate, measures):
            at, value = plot.at(*pairs[index]), region.value.xreplace({function.function.coordinate: place})
            if abs(at.imag) > 0.05 and _pixel(at) not in written:
                written.add(_pixel(at))
                inward = 0.5 * ((index == 0) - (index == _STEPS)) * (at.real < 1)
                canvas.label(
                    _value_text(measures, value),
                    at,
                    UP * math.copysign(1, at.imag) + inward,
                    ASKED,
                    SMALL + 1,
                )
    canvas.place_labels()
    plots.draw_borders(canvas, plot, curve, [measures.text(border) for border in borders])
    return canvas.svg(plots.TITLE(language).format(label))


def _is_constant(region: Region, function: Function) -> bool:
    return not region.value.has(function.function.coordinate)


def _pixel(point: complex) -> tuple[int, int]:
    return round(point.real), round(point.imag)


def _sampled(measures: Measures, region: Region, coordinate: sp.Symbol) -> list[tuple[float, float]]:
    start, end, at = (
        measures.number(region.start),
        measures.number(region.end),
        measures.function(region.value, coordinate),
    )
    positions = (start + (end - start) * step / _STEPS for step in range(_STEPS + 1))
    return [(position, at(position)) for position in positions]


def _notable(
    region: Region, pairs: list[tuple[float, float]], coordinate: sp.Symbol, measures: Measures
) -> list[tuple[int, sp.Expr]]:
    """The ends of a region and its peaks, by the nearest sample and the position."""
    if not region.value.has(coordinate):
        return [(_STEPS // 2, region.start)]
    found = [(0, region.start), (_STEPS, region.end)]
    derivative = region.value.diff(coordinate)
    slope = measures.function(derivative, coordinate)
    steepest = max(abs(slope(position)) for position, _ in pairs)
    for index in range(1, _STEPS):
        before, here, after = (value for _, value in pairs[index - 1 : index + 2])
        if here == before or (here - before) * (after - here) > 0:
            continue
        peak = _root(slope, pairs[index - 1][0], pairs[index + 1][0])
        share = (peak - pairs[0][0]) / (pairs[-1][0] - pairs[0][0])
        simple = sp.Rational(share).limit_denominator(200)
        place = region.start + (simple if abs(simple - share) < 1e-9 else share) * (region.end - region.start)
        # The peak is there for all values of the symbols only if the slope vanishes term by term.
        terms = sp.Add.make_args(sp.expand(derivative.xreplace({coordinate: place})))
        if all(abs(measures.number(term)) < 1e-7 * steepest for term in terms):
            found.append((index, place))
    return found


def _root(function: Callable[[float], float], low: float, high: float) -> float:
    rises = function(high) > function(low)
    for _ in range(48):
        middle = (low + high) / 2
        low, high = (low, middle) if (function(middle) > 0) == rises else (middle, high)
    return low


def _value_text(measures: Measures, value: sp.Expr) -> str:
    """Exact where that is short, else as a decimal, and not at all where that is long too."""
    value = sp.expand(value)
    forms = (0, _DIGITS) if measures.task.form.samples and not value.has(sp.Float) else (_DIGITS,)
    texts = (lettered(legible(value, measures.context, digits=digits), measures.language) for digits in forms)
    return next((text for text in texts if width(text) <= _LONGEST), "")
