"""Checks for pieces that overlap, and for joints that cannot be what they say."""

from __future__ import annotations

import math
from itertools import combinations
from typing import TYPE_CHECKING

from reference_solutions.errors import ModelError
from reference_solutions.structures.geometry import sketches
from reference_solutions.structures.model import Member
from reference_solutions.structures.validation import name_of

if TYPE_CHECKING:
    from reference_solutions.structures.layout import Layout, Piece


def check_geometry(layout: Layout) -> None:
    for node in layout.ends:
        _check_order(layout, node)
        _check_sliding_hinge(layout, node)
    if layout.structure.members and len(layout.runs) > 1:
        _check_passed_nodes(layout)


def _check_order(layout: Layout, node: str) -> None:
    for first, second in combinations(layout.member_ends(node), 2):
        sense = 1 if first.is_start == second.is_start else -1
        if (
            layout.in_line(first.piece, second.piece)
            and layout.field.sign(first.piece.chord.dot(second.piece.chord)) == sense
        ):
            raise ModelError(
                f"the pieces {node}-{first.far} and {node}-{second.far} lie on top of each other; "
                "list a member's nodes in the order in which they follow each other"
            )


def _check_sliding_hinge(layout: Layout, node: str) -> None:
    ends = layout.member_ends(node)
    if set(layout.structure.hinges.get(node, ())) - {"moment"} and not (
        len(ends) == len(layout.ends[node]) == 2 and layout.in_line(ends[0].piece, ends[1].piece)
    ):
        raise ModelError(
            f"a shear or normal hinge joins two pieces in one line, and {node} is no such place; "
            "use `release` on the member that slides"
        )


def _check_passed_nodes(layout: Layout) -> None:
    """A member that runs through a node without naming it would silently not be joined there."""
    (sketch,) = sketches(layout.structure, 1)
    for piece in (piece for piece in layout.pieces if isinstance(piece.run, Member)):
        start, end = (sketch[node] for node in piece.nodes)
        length = math.dist(start, end)
        for node, at in sketch.items():
            is_near = math.isclose(math.dist(start, at) + math.dist(at, end), length)
            if is_near and node not in piece.run.nodes and _lies_within(layout, node, piece):
                raise ModelError(
                    f"the node {node} lies on {name_of(piece.run)}, which does not name it; "
                    f"list {node} between {piece.nodes[0]} and {piece.nodes[1]}"
                )


def _lies_within(layout: Layout, node: str, piece: Piece) -> bool:
    back, ahead = (layout.positions[end] - layout.positions[node] for end in piece.nodes)
    return layout.field.is_zero(back.cross(ahead)) and layout.field.sign(back.dot(ahead)) == -1
