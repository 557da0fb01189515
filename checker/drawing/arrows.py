"""Straight and turning arrows, and the search for a free place for one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.drawing.canvas import Canvas, beside, cheapest
from checker.drawing.plane import RIGHT, arc, placed, turned, unit
from checker.drawing.svg import BACK, DOTTED, MIDDLE, Image, text_size

LENGTH = 46


@dataclass(frozen=True)
class Shaft:
    """A place for an arrow. `outward` says whether its tip, or its tail, is the end away from the point."""

    inner: complex
    outer: complex
    outward: bool
    penalty: float = 0

    @property
    def ray(self) -> complex:
        return unit(self.outer - self.inner)


def arrow(
    image: Image,
    points: Sequence[complex],
    colour: str,
    width: float = 1.8,
    heads: int = 1,
    dash: str = "",
    layer: int = MIDDLE,
) -> None:
    """Along the points, with its head at the last. Two heads make it a moment about its own direction."""
    tip, length = points[-1], 3.5 + 3.8 * width
    shaft = [point for point in points if abs(point - tip) > 0.8 * length] or [points[0]]
    heading = unit(tip - shaft[-1])
    image.line([*shaft, tip - 0.7 * length * heading], colour, width, dash, layer)
    for head in range(heads):
        corners = placed([0, -1 + 0.33j, -1 - 0.33j], tip - 0.8 * head * length * heading, heading * length)
        image.area([corners], colour, layer)


def shafts(
    at: complex, way: complex, pulling: float = 5, clear: float = 4, length: float = LENGTH
) -> Iterator[Shaft]:
    """Places for an arrow that acts at a point: on its line of action if possible, or else beside it.

    `pulling` is the penalty for starting at the point rather than ending there.
    """
    for outward in (False, True):
        ray, penalty = (way, pulling) if outward else (-way, 0.0)
        for gap, more, extra in (
            (0, 0, 0),
            (0, 24, 2),
            (0, 46, 3),
            (0, 70, 5),
            (14, 0, 6),
            (28, 0, 6),
            (46, 0, 9),
            (76, 0, 20),
        ):
            start = at + ray * (clear + gap)
            yield Shaft(start, start + ray * (length + more), outward, penalty + extra)
        for side in (13j, -13j, 26j, -26j, 40j, -40j):
            start = at + ray * (clear + side)
            yield Shaft(start, start + ray * length, outward, penalty + 6 + abs(side) / 2)


def _freest(canvas: Canvas, options: Iterator[Shaft], label: str) -> Shaft:
    size = text_size(label)

    def cost(shaft: Shaft) -> float:
        ray, start = shaft.ray, shaft.inner + 4 * shaft.ray
        lines = sum(canvas.crowding([start + ray * side, shaft.outer + ray * side]) for side in (0, 4j, -4j))
        return lines + min(canvas.box_crowding(beside(shaft.outer, ray, size), size), 16)

    return cheapest(((shaft.penalty, shaft) for shaft in options), cost)


def pointer(
    canvas: Canvas,
    at: complex,
    options: Iterator[Shaft],
    label: str,
    colour: str,
    heads: int = 1,
    dash: str = "",
) -> Shaft:
    """A labelled arrow in the freest of the places. A dotted line ties it to a point that it has left."""
    shaft = _freest(canvas, options, label)
    ends = [shaft.inner, shaft.outer]
    arrow(canvas, ends if shaft.outward else ends[::-1], colour, 1.4 if dash else 1.9, heads, dash)
    if abs(shaft.inner - at) > 12:
        canvas.line([at, shaft.inner], colour, 0.9, DOTTED, BACK)
    canvas.label(label, shaft.outer, shaft.ray, colour)
    return shaft


def turning(
    canvas: Canvas,
    at: complex,
    sense: float,
    label: str,
    colour: str,
    facing: complex = RIGHT,
    dash: str = "",
) -> None:
    """An arrow about a point, counter-clockwise for a positive sense, if possible on the `facing` side."""
    size = text_size(label)

    def bow(radius: float, middle: complex) -> list[complex]:
        sweep = min(170, 3800 / radius) * (1 if sense > 0 else -1)
        return arc(at, radius * middle * turned(-sweep / 2), sweep)

    def cost(option: tuple[int, int]) -> float:
        radius, middle = option[0], facing * turned(option[1])
        points = bow(radius, middle)
        heads = 0.6 * canvas.box_crowding(points[-2], 10 + 10j)
        text = min(canvas.box_crowding(beside(at + radius * middle, middle, size), size) / 4, 6)
        return canvas.crowding(points[::3]) + heads + text

    places = ((radius, turn) for radius in (21, 30, 42, 56) for turn in range(-135, 181, 45))
    radius, turn = cheapest(((radius / 2 + abs(turn) / 60, (radius, turn)) for radius, turn in places), cost)
    middle = facing * turned(turn)
    points = bow(radius, middle)
    arrow(canvas, points, colour, 1.4 if dash else 1.8, dash=dash)
    canvas.label(label, [at + radius * middle, points[-3], points[2]], middle, colour)
