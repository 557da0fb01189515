"""A line load: a band of arrows whose height follows the intensity."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass

from checker.drawing.arrows import arrow
from checker.drawing.canvas import Canvas
from checker.drawing.plane import cross, dot, unit
from checker.drawing.svg import BACK, LOAD, LOAD_TINT
from checker.language import Message

HEIGHT = 34.0
_SPACING = 19
_STEPS = 32


@dataclass(frozen=True)
class Band:
    """`height` is in pixels, for a share of the way from start to end. It is drawn along `rise`."""

    start: complex
    end: complex
    rise: complex
    height: Callable[[float], float]

    def foot(self, share: float) -> complex:
        return self.start + share * (self.end - self.start)

    def top(self, share: float) -> complex:
        return self.foot(share) + self.rise * self.height(share)

    def outward(self, share: float) -> complex:
        """Square to the base, on the side of the band."""
        normal = unit(self.end - self.start) * 1j
        return normal if dot(normal, self.rise) * self.height(share) >= 0 else -normal

    @property
    def is_reversed(self) -> bool:
        """Whether the load is negative anywhere."""
        return any(self.height(step / _STEPS) < -0.01 for step in range(_STEPS + 1))

    @property
    def outline(self) -> list[complex]:
        return [self.start, *(self.top(step / _STEPS) for step in range(_STEPS + 1)), self.end]


def counts_along(name: str, way: complex, language: str) -> str:
    """For a formula that has negative values, where the arrows of its band run against its sense."""
    sign = "→↗↑↖←↙↓↘"[round(cmath.phase(way) / (math.pi / 4)) % 8]
    return Message(f"{name} is positive along {sign}", f"{name} zählt in Richtung {sign} positiv")(language)


def is_axial(way: complex, along: complex) -> bool:
    """Whether arrows in this direction would lie too flat on their base to stand in a band."""
    return abs(cross(unit(way), unit(along))) < 0.2


def draw_band(canvas: Canvas, band: Band, way: complex, heads: int = 1) -> None:
    """`way` is the direction of the load where it is positive."""
    outline = without_straight_runs(band.outline)
    canvas.area([outline], LOAD_TINT)
    canvas.line([*outline, band.start], LOAD, 1, layer=BACK)
    axial = is_axial(way, band.end - band.start)
    count = max(2, round(abs(band.end - band.start) / (_SPACING * (1.5 if axial else 1))))
    for step in range(count + (not axial)):
        share = (step + 0.5 * axial) / count
        height, ends = band.height(share), [band.top(share), band.foot(share)]
        if abs(height) < 7:
            continue
        if axial:
            half = 10 * way * (1 if height > 0 else -1)
            ends = [sum(ends) / 2 - half, sum(ends) / 2 + half]
        elif dot(band.rise, way) > 0:
            ends.reverse()
        arrow(canvas, ends, LOAD, 0.9, heads, layer=BACK)


def without_straight_runs(points: list[complex]) -> list[complex]:
    triples = zip(points, points[1:], points[2:], strict=False)
    turns = [
        at
        for before, at, after in triples
        if abs(unit(at - before) - unit(after - at)) > 1e-4 or at in (before, after)
    ]
    return [points[0], *turns, points[-1]]
