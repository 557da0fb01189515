"""Figures of cross-sections. None marks the centroid, the shear centre or a principal axis."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import sympy as sp

from checker.drawing.asked import Asked, asked_of
from checker.drawing.canvas import Canvas
from checker.drawing.conventions import axis, positive_angle
from checker.drawing.lettering import symbol
from checker.drawing.measures import Measures
from checker.drawing.sections.solid import solid_view
from checker.drawing.sections.thin_walled import thin_walled_view
from checker.drawing.sections.view import View, asks_angle
from checker.language import Message
from checker.sheet.document import Node
from reference_solutions.sections import Section, ThinWalled
from reference_solutions.sections.geometry import Arc

_AXES = Message("The axes of the section", "Die Achsen des Querschnitts")


def section_figures(section: Section | ThinWalled, measures: Measures) -> Iterator[str]:
    node = measures.node
    asked = asked_of(measures.task)
    yield _view(section, node, measures, asked, 190).finish(asked)


def named_section_figures(sections: Mapping[str, Section | ThinWalled], measures: Measures) -> Iterator[str]:
    nodes, every = measures.node.entries(), asked_of(measures.task)
    for name, section in sections.items():
        asked = [replace(e, arguments=e.arguments[1:]) for e in every if e.arguments[:1] == (name,)]
        yield _view(section, nodes[name], measures, asked, 120).finish(asked, name)


def inertia_figures(_: object, measures: Measures) -> Iterator[str]:
    """There is no shape to draw, but an angle needs its sense."""
    if asks_angle(asked_of(measures.task)):
        canvas = Canvas()
        axis(canvas, 0, -70, "y")
        axis(canvas, 0, -70j, "z")
        positive_angle(canvas, 0, -40, symbol("phi"))
        yield canvas.svg(_AXES(measures.language))


def _view(
    section: Section | ThinWalled, node: Node, measures: Measures, asked: list[Asked], size: float
) -> View:
    edges = section.edges if isinstance(section, Section) else [strip.edge for strip in section.strips]
    corners = [corner for edge in edges for corner in (edge.start, edge.end)]
    for rim in (edge for edge in edges if isinstance(edge, Arc)):
        corners += [rim.at(quarter * sp.pi / 2) for quarter in range(4)]
    measures.fit(section.admissible, list(zip(*corners, strict=True)), roomy=0.1)
    if isinstance(section, Section):
        return solid_view(section, node, measures, asked, size)
    return thin_walled_view(section, node, measures, asked, size)
