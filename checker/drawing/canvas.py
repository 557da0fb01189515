"""An image that knows where it is crowded, and so finds a free place for each label."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from typing import TypeVar

from checker.drawing.occupancy import Occupancy
from checker.drawing.plane import UP, Box, turned, unit
from checker.drawing.svg import BACK, FAINT, FRONT, GREY, INK, MIDDLE, SIZE, SMALL, WHITE, Image, text_size

T = TypeVar("T")

_GAPS = (4, 8, 13, 18, 26, 36, 48, 64, 84, 110)
_TURNS = (0, *(sign * turn for turn in range(30, 180, 30) for sign in (1, -1)), 45, -45, 135, -135, 180)
_PLACES = sorted(((gap, turn) for gap in _GAPS for turn in _TURNS), key=lambda p: p[0] + abs(p[1]) / 14)
_NEEDS_LEADER = 30
_NEAR = [place for place in _PLACES if place[0] < _NEEDS_LEADER]
_NOTE_WIDTH = 330


@dataclass(frozen=True)
class _Label:
    text: str
    anchors: Sequence[complex]
    toward: complex
    colour: str
    size: float
    on_tint: bool


def beside(anchor: complex, toward: complex, size: complex, gap: float = 3) -> complex:
    """The centre of a box that keeps a gap to the anchor, and to a line across `toward` through it."""
    return anchor + toward * (gap + (abs(toward.real) * size.real + abs(toward.imag) * size.imag) / 2)


def cheapest(options: Iterable[tuple[float, T]], cost: Callable[[T], float]) -> T:
    """Each option comes with a penalty. Its cost is added, and worked out only while it can still win."""
    ordered = sorted(options, key=lambda option: option[0])
    least, best = math.inf, ordered[0][1]
    for penalty, option in ordered:
        if penalty >= least:
            break
        if (total := penalty + cost(option)) < least:
            least, best = total, option
    return best


def _near(anchor: complex, toward: complex, size: complex, gap: float) -> complex:
    """The centre of a box whose rim is nearest to the anchor in the given direction."""
    rim = toward / max(abs(toward.real), abs(toward.imag))
    return anchor + toward * gap + complex(rim.real * size.real, rim.imag * size.imag) / 2


class Canvas(Image):
    def __init__(self) -> None:
        super().__init__()
        self._ink, self._tints, self._texts = Occupancy(), Occupancy(), Occupancy()
        self._waiting: list[_Label] = []
        self._notes: dict[str, str] = {}

    def line(
        self,
        points: Sequence[complex],
        colour: str = INK,
        width: float = 1.2,
        dash: str = "",
        layer: int = MIDDLE,
    ) -> None:
        """A line at the BACK is in nothing's way."""
        super().line(points, colour, width, dash, layer)
        if layer != BACK:
            self._ink.add_line(points)
        for start, end in pairwise(points) if layer != BACK and width > 3 else ():
            for side in (0.5j, -0.5j):
                shift = side * width * unit(end - start)
                self._ink.add_line([start + shift, end + shift])

    def area(self, loops: Sequence[Sequence[complex]], fill: str, layer: int = BACK) -> None:
        super().area(loops, fill, layer)
        (self._tints if layer == BACK else self._ink).add_area(loops)

    def circle(self, centre: complex, radius: float, colour: str = INK, fill: str = WHITE) -> None:
        super().circle(centre, radius, colour, fill)
        self._ink.add_box(Box.centred(centre, 1.6 * radius * (1 + 1j)))

    def text(self, text: str, centre: complex, colour: str = INK, size: float = SIZE) -> None:
        super().text(text, centre, colour, size)
        self._texts.add_box(Box.centred(centre, text_size(text, size)))

    def badge(self, text: str, centre: complex, colour: str, size: float) -> None:
        """Text on a white patch, which hides what lies under it."""
        half = (text_size(text, size) + 2 + 1j) / 2
        self.area(
            [[centre + corner for corner in (half, -half.conjugate(), -half, half.conjugate())]], WHITE, FRONT
        )
        self.text(text, centre, colour, size)

    def reserve(self, points: Sequence[complex]) -> None:
        """Keep labels off a line at the BACK."""
        self._ink.add_line(points)

    def crowding(self, points: Sequence[complex]) -> float:
        """How much a line would run over. It may well cross a tinted area."""
        return (
            2 * self._ink.on_line(points) + 4 * self._texts.on_line(points) + self._tints.on_line(points) / 24
        )

    def box_crowding(self, centre: complex, size: complex, on_tint: bool = False) -> float:
        box = Box.centred(centre, size + 3)
        return (
            self._ink.in_box(box)
            + 4 * self._texts.in_box(box)
            + (0 if on_tint else self._tints.in_box(box) / 4)
        )

    def is_tinted(self, point: complex) -> bool:
        return bool(self._tints.in_box(Box.centred(point, 2 + 2j)))

    def label(
        self,
        text: str,
        at: complex | Sequence[complex],
        toward: complex = UP,
        colour: str = INK,
        size: float = SIZE,
        on_tint: bool = False,
    ) -> None:
        """Text near a point, or near one of several. It waits for `place_labels`, so lines come first."""
        if text:
            self._waiting.append(
                _Label(text, at if isinstance(at, Sequence) else [at], unit(toward), colour, size, on_tint)
            )

    def note(self, text: str, colour: str = GREY) -> None:
        """A line of the caption."""
        self._notes[text] = colour

    def place_labels(self) -> None:
        for label in self._waiting:
            self._place(label)
        self._waiting = []

    def svg(self, title: str) -> str:
        self.place_labels()
        box = self.bounds
        room = max(box.size.real, _NOTE_WIDTH)
        lines = [(line, colour) for note, colour in self._notes.items() for line in _wrapped(note, room)]
        for row, (line, colour) in enumerate(lines):
            super().text(line, complex(box.centre.real, box.bottom - 18 - 17 * row), colour, SMALL)
        self._notes = {}
        return super().svg(title)

    def _place(self, label: _Label) -> None:
        size = text_size(label.text, label.size)
        crowding, centre, rim, anchor = self._freest(label, size, _NEAR, label.on_tint)
        if crowding and not label.on_tint and label.colour == INK:
            # A name is better on top of a load than far from its node.
            covered, over, _, _ = self._freest(label, size, _NEAR, on_tint=True)
            if not covered:
                self.badge(label.text, over, label.colour, label.size)
                return
        if crowding:
            crowding, centre, rim, anchor = self._freest(label, size, _PLACES, label.on_tint)
        self.text(label.text, centre, label.colour, label.size)
        if abs(rim - anchor) > _NEEDS_LEADER:
            self.line([anchor + 4 * unit(rim - anchor), rim], FAINT, 0.8, layer=BACK)

    def _freest(
        self, label: _Label, size: complex, places: list[tuple[int, int]], on_tint: bool
    ) -> tuple[float, complex, complex, complex]:
        """The crowding at the best place, its centre, its point nearest to the anchor, and the anchor."""
        best = (math.inf, 0j, 0j, 0j)
        for (gap, turn), anchor in product(places, label.anchors):
            way = label.toward * turned(turn)
            centre = _near(anchor, way, size, gap)
            if (crowding := self.box_crowding(centre, size, on_tint)) < best[0]:
                best = crowding, centre, anchor + gap * way, anchor
                if not crowding:
                    break
        return best


def _wrapped(text: str, room: float) -> list[str]:
    first, *rest = text.split(" ")
    lines = [first]
    for word in rest:
        if text_size(f"{lines[-1]} {word}", SMALL).real > room:
            lines.append(word)
        else:
            lines[-1] += f" {word}"
    return lines
