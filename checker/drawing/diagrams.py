"""Diagrams of results: of a reference for a worked solution, and of what a student answered."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import sympy as sp

from checker.drawing import plots
from checker.drawing.canvas import Canvas
from checker.drawing.lettering import decimal, lettered, symbol, width
from checker.drawing.measures import Measures
from checker.drawing.plane import UP
from checker.drawing.plots import Curve, Plot
from checker.drawing.svg import ASKED, SMALL, Image, text_size
from checker.language import Message
from checker.notation.dimensions import NUMBER
from checker.notation.evaluation import evaluate
from checker.notation.formula import Formula
from checker.sheet.legible import legible
from checker.sheet.task import Task
from checker.sheet.usual_units import usual_unit
from checker.sheet.values import Function, multiple_of
from reference_solutions.regions import Region

_TITLE = Message("Diagram of {}", "Verlauf von {}")
_STEPS = 36
_DIGITS = 4
_LONGEST = 7  # ems of a value that is still written on a diagram


@dataclass(frozen=True)
class Scales:
    """How a student's diagram is labelled. Nothing in it comes from a result."""

    downward: bool = False
    borders: tuple[str, ...] = ()
    unit: tuple[str, float] | None = (
        None  # its name and its size in SI units, if the values are plain numbers
    )


def scales_of(task: Task, name: str, cuts: Sequence[Formula], language: str) -> Scales:
    """Where a task has symbols, a curve is taken at sample values, and its numbers would mean nothing."""
    function, question = task.values[name], task.form.questions[name]
    assert isinstance(function, Function)
    unit = None
    if not task.form.samples and question.dimension is not None:
        own = question.unit or (
            usual_unit(question.dimension, task.context) if question.dimension != NUMBER else None
        )
        unit = (lettered(own, language), float(evaluate(own, {})[0])) if own else ("", 1.0)
    return Scales(_points_down(task, function), tuple(lettered(cut, language) for cut in cuts), unit)


def _points_down(task: Task, function: Function) -> bool:
    """As in the textbooks, M and w are drawn on the side of z."""
    origin = multiple_of(function)[1].origin
    return not task.context.upward and origin is not None and origin.quantity in ("moment", "deflection")


def answer_diagram(
    name: str,
    curve: Curve,
    language: str,
    scales: Scales,
    faulty_regions: Sequence[int] = (),
    faulty_position: float | None = None,
    reference: Curve = (),
) -> str:
    """Its scale is set by the curves that it shows, and by nothing else."""
    image, plot = Image(), Plot.fitting([curve, reference], scales.downward)
    plots.draw_curve(image, plot, curve, faulty_regions)
    if reference:
        plots.overlay(image, plot, reference)
    plots.draw_axes(image, plot, symbol(name), scales.downward)
    if scales.unit:
        _extremes(image, plot, curve, scales.unit, language)
    if faulty_position is not None:
        plots.mark_position(image, plot, faulty_position)
    plots.draw_borders(image, plot, curve, scales.borders)
    return image.svg(_TITLE(language).format(name))


def reference_diagram(task: Task, function: Function, label: str, language: str) -> str:
    """With its values at the ends of the regions and at each peak. `label` is a name such as `M_y`."""
    measures, regions = Measures(task, language), function.function.regions
    borders = [regions[0].start, *(region.end for region in regions)]
    measures.fit(task.context.assumptions, [borders])
    curve = [_sampled(measures, region, function.function.coordinate) for region in regions]
    canvas, downward = Canvas(), _points_down(task, function)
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
    return canvas.svg(_TITLE(language).format(label))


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


def _extremes(image: Image, plot: Plot, curve: Curve, unit: tuple[str, float], language: str) -> None:
    for sign in (1, -1):
        position, value = max((_peak(region, sign) for region in curve), key=lambda pair: sign * pair[1])
        at = plot.at(position, value)
        if sign * value > 0 and abs(at.imag) > 0.5:
            text = f"{decimal(value / unit[1], language, 3)} {unit[0]}".strip()
            half = text_size(text, SMALL).real / 2
            across = min(max(at.real, half + 6), plots.WIDTH - half - 4)
            image.text(text, complex(across, at.imag + math.copysign(10, at.imag)), ASKED, SMALL)


def _peak(region: Sequence[tuple[float, float]], sign: int) -> tuple[float, float]:
    """A peak lies between the samples, so it is taken from the parabola through the nearest three."""
    pairs = [pair for pair in region if math.isfinite(pair[1])] or [(0.0, 0.0)]
    index = max(range(len(pairs)), key=lambda index: sign * pairs[index][1])
    if not 0 < index < len(pairs) - 1:
        return pairs[index]
    (x0, y0), (x1, y1), (x2, y2) = pairs[index - 1 : index + 2]
    if not x0 < x1 < x2:
        return x1, y1
    before, after = (y1 - y0) / (x1 - x0), (y2 - y1) / (x2 - x1)
    bend = (after - before) / (x2 - x0)
    shift = -(before + bend * (x1 - x0)) / (2 * bend) if bend else 0.0
    return x1 + shift, y1 - bend * shift * shift
