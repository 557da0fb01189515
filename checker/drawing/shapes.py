"""Figures of the task types `line_load` and `diagrams`."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import sympy as sp

from checker.drawing.arrows import arrow
from checker.drawing.asked import asks_formula_of
from checker.drawing.bands import Band, counts_along, draw_band
from checker.drawing.canvas import Canvas
from checker.drawing.dimensions import Station, dimension
from checker.drawing.lettering import symbol
from checker.drawing.measures import Measures
from checker.drawing.plane import DOWN, LEFT, RIGHT, UP
from checker.drawing.profiles import peak_share, written_value
from checker.drawing.svg import AXES, GREY, INK, LOAD, MATERIAL, SMALL
from checker.language import Message
from checker.sheet.context import x
from checker.sheet.document import Node
from checker.sheet.values import Function
from reference_solutions.regions import Region, RegionFunction

_LOAD = Message("The line load", "Die Streckenlast")
_DIAGRAM = Message("The diagram {}", "Der Verlauf {}")
_KINDS = {"parabola": Message("parabola", "Parabel"), "sine": Message("sine", "Sinus")}


@dataclass(frozen=True)
class Profile:
    """A function of the model, in numbers."""

    measures: Measures
    function: RegionFunction

    def of(self, region: Region) -> Callable[[float], float]:
        """The true values, by the share of the region."""
        start, end = map(self.measures.number, (region.start, region.end))
        at = self.measures.function(region.value, self.function.coordinate)
        return lambda share: at(start + share * (end - start))

    def bands(
        self, place: Callable[[float], complex], rise: complex, height: float
    ) -> Iterator[tuple[Region, Band]]:
        """`place` gives the point of the base at an x."""
        values = {region: self.of(region) for region in self.function.regions if region.value != 0}
        factor = height / (max((abs(q(peak_share(q))) for q in values.values()), default=1) or 1)
        for region, q in values.items():
            start, end = (place(self.measures.number(border)) for border in (region.start, region.end))
            yield region, Band(start, end, rise, _scaled(q, factor))

    def marks(
        self, region: Region, node: Node, hidden: bool, signed: bool = False
    ) -> list[tuple[float, str]]:
        """Labels by the share of the region. A formula that is `hidden` shows only the givens in it."""
        q, measures = self.of(region), self.measures
        if node.is_text and measures.written(node).has(x) and not hidden:
            return [(min(max(peak_share(q), 0.25), 0.75), measures.label(node))]
        shares = sorted({0.0, peak_share(q), 1.0}) if region.value.has(x) else [0.5]
        marks = [
            (share, written_value(measures, q(share) if signed else abs(q(share)), node)) for share in shares
        ]
        return [mark for mark in marks if mark[1]]


def line_load_figures(load: RegionFunction, measures: Measures) -> Iterator[str]:
    node = measures.node
    borders = [sp.S.Zero, *_borders(load)]
    measures.fit(measures.context.assumptions, [borders])
    low, high = (bound(map(measures.number, borders)) for bound in (min, max))
    canvas, profile, scale = Canvas(), Profile(measures, load), 320 / (high - low)
    canvas.line([low * scale, high * scale], INK, 3.2)
    written = set()
    for region, band in profile.bands(lambda position: position * scale + 4j, UP, 52):
        draw_band(canvas, band, DOWN)
        shape = _piece_at(measures, node, region)
        for share, text in profile.marks(region, shape, asks_formula_of(measures.task, "intensity")):
            if (mark := (round(band.top(share).real), text)) not in written:
                canvas.label(text, band.top(share), band.outward(share), LOAD)
                written.add(mark)
        _name_kind(canvas, measures, shape, band)
        if band.is_reversed and shape.is_text and measures.written(shape).has(x):
            canvas.note(counts_along(symbol("q"), DOWN, measures.language), LOAD)
    canvas.line([-8j, -22j], AXES, 1.1)
    arrow(canvas, [-15j, 38 - 15j], AXES, 1.1)
    canvas.label(symbol("x"), 38 - 15j, RIGHT, AXES)
    _dimension(canvas, measures, borders, scale)
    yield canvas.svg(_LOAD(measures.language))


def diagram_figures(diagrams: Mapping[str, Function], measures: Measures) -> Iterator[str]:
    node = measures.node
    measures.fit(
        measures.context.assumptions, [[b for own in diagrams.values() for b in _borders(own.function)]]
    )
    for name, diagram in diagrams.items():
        shape, borders = node.entries()["shapes"].entries()[name], _borders(diagram.function)
        canvas, profile, scale = (
            Canvas(),
            Profile(measures, diagram.function),
            130 / measures.number(borders[-1]),
        )
        canvas.line([0, 130], INK, 1.8)
        written = set()
        for region, band in profile.bands(_scaled(float, scale), UP, 42):
            canvas.area([band.outline], MATERIAL)
            canvas.line(band.outline, INK, 1.2)
            for share, text in profile.marks(
                region, shape, asks_formula_of(measures.task, "diagram"), signed=True
            ):
                if (mark := (round(band.top(share).real), text)) not in written:
                    canvas.label(text, band.top(share), band.outward(share))
                    written.add(mark)
            _name_kind(canvas, measures, shape, band)
        canvas.label(symbol(name), -6 + 8j, LEFT)
        arrow(canvas, [130, 152], AXES, 1)
        canvas.label(symbol("x"), 152, RIGHT, AXES)
        _dimension(canvas, measures, borders, scale)
        yield canvas.svg(_DIAGRAM(measures.language).format(name))


def _scaled(function: Callable[[float], float], factor: float) -> Callable[[float], float]:
    return lambda value: factor * function(value)


def _borders(function: RegionFunction) -> list[sp.Expr]:
    return [function.regions[0].start, *(region.end for region in function.regions)]


def _piece_at(measures: Measures, node: Node, region: Region) -> Node:
    middle = measures.number((region.start + region.end) / 2)
    pieces = [piece.entries() for piece in node.listed()]
    return next(
        own["q"] for own in pieces if measures.size(measures.written(own["over"].items()[1])) > middle
    )


def _name_kind(canvas: Canvas, measures: Measures, shape: Node, band: Band) -> None:
    """A parabola and a sine look alike."""
    for kind in _KINDS.keys() & (shape.entries().keys() if shape.is_mapping else set()):
        anchors = [band.top(share) for share in (0.75, 0.25)]
        canvas.label(_KINDS[kind](measures.language), anchors, band.outward(0.75), GREY, SMALL)


def _dimension(canvas: Canvas, measures: Measures, borders: list[sp.Expr], scale: float) -> None:
    stations = [Station(measures.spelt(at), measures.number(at) * scale) for at in borders]
    dimension(canvas, measures, stations, DOWN)
