"""An oblique direction, given by its angle to the horizontal or the vertical, or by a slope triangle."""

import cmath
import math

import sympy as sp

from checker.drawing.canvas import Canvas
from checker.drawing.measures import Measures
from checker.drawing.plane import arc, dot, is_upright, unit
from checker.drawing.svg import GREY, SMALL
from checker.sheet.document import Node


def mark_slant(canvas: Canvas, measures: Measures, node: Node, start: complex, ray: complex) -> None:
    """`node` holds the direction as it was written, and `ray` runs along it or against it from `start`."""
    if is_upright(ray):
        return
    if node.is_list:
        sides = [measures.written(part) for part in node.items()]
        _triangle(canvas, start, ray, [measures.text(-s if measures.size(s) < 0 else s) for s in sides])
    elif node.text().startswith("["):
        mark_angle(canvas, measures, sp.Float(cmath.phase(ray)), start, ray)
    elif measures.formula(node) is not None:
        mark_angle(canvas, measures, measures.written(node), start, ray)


def mark_angle(
    canvas: Canvas, measures: Measures, angle: sp.Expr, start: complex, ray: complex, radius: float = 27
) -> None:
    """From the axis that gives the simplest label: 180° + α is drawn as α to the horizontal."""
    size = measures.size(angle)
    nearest = round(size / (math.pi / 2))

    def awkwardness(quarter: int) -> tuple[bool, bool, int]:
        rest = angle - quarter * sp.pi / 2
        return (
            bool(rest.is_Add and rest.has(sp.pi)),
            abs(size - quarter * math.pi / 2) > math.pi / 2,
            quarter % 2,
        )

    quarter = min(range(nearest - 2, nearest + 3), key=awkwardness)
    rest, opening = angle - quarter * sp.pi / 2, size - quarter * math.pi / 2
    axis = unit(ray) * cmath.rect(1, -opening)
    radius += 12 * (abs(opening) < 0.45)
    canvas.line([start, start + axis * (radius + 9)], GREY, 0.8)
    canvas.line(arc(start, axis * radius, math.degrees(opening)), GREY, 0.9)
    middle = axis * cmath.rect(1, opening / 2)
    canvas.label(
        measures.angle_text(rest if opening > 0 else -rest), start + middle * radius, middle, GREY, SMALL + 1
    )


def _triangle(canvas: Canvas, start: complex, ray: complex, labels: list[str]) -> None:
    near, far = start + 14 * ray, start + 38 * ray
    corner = min(
        (complex(near.real, far.imag), complex(far.real, near.imag)),
        key=lambda at: canvas.box_crowding(at, 24 + 24j),
    )
    canvas.line([near, corner, far], GREY, 0.9)
    for end, other in ((near, far), (far, near)):
        level = abs(dot(unit(end - corner), 1)) > 0.5
        canvas.label(labels[not level], (end + corner) / 2, corner - other, GREY, SMALL)
