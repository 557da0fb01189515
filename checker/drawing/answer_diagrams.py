"""The diagram of what a student answered, with its faults marked."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from checker.drawing import plots
from checker.drawing.lettering import decimal, lettered, symbol
from checker.drawing.plots import Curve, Plot
from checker.drawing.svg import ASKED, SMALL, Image, text_size
from checker.notation.dimensions import NUMBER
from checker.notation.evaluation import evaluate
from checker.notation.formula import Formula
from checker.sheet.task import Task
from checker.sheet.usual_units import usual_unit
from checker.sheet.values import Function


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
        unit = labelled(own, language) if own else ("", 1.0)
    return Scales(plots.points_down(task, function), tuple(lettered(cut, language) for cut in cuts), unit)


def labelled(unit: Formula, language: str) -> tuple[str, float]:
    return lettered(unit, language), float(evaluate(unit, {})[0])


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
    return image.svg(plots.TITLE(language).format(name))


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
