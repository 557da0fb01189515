"""The regions, coordinates and positions in which a step may be meant, the likeliest first."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import pairwise

from checker.audit.steps.calculus import has_call
from checker.audit.steps.knowledge import Knowledge, atoms, name_of
from checker.audit.steps.locating import Frame, Locator, Setting
from checker.audit.steps.naming import Naming
from checker.audit.steps.vocabulary import Curve
from checker.audit.text.statements import Statement
from checker.notation.errors import NotationError
from checker.notation.formula import Call, Formula, call, is_call, names, rewrite

_OTHER_FRAMES: tuple[Frame, ...] = ("local", "backward", "from_end")


@dataclass(frozen=True)
class Usage:
    """What some written sides use."""

    running: tuple[tuple[str, int | None], ...]  # the sheet's functions of x, with the regions that they name
    placed: tuple[tuple[str, int | None], ...]  # those at a position
    coordinates: frozenset[int]
    spells_x: bool  # a coordinate stands in it other than as a function's argument

    @classmethod
    def of(cls, naming: Naming, *sides: Formula) -> "Usage":
        def has_x(formula: Formula) -> bool:
            return any(naming.coordinate(name) is not None for name in names(formula))

        running: list[tuple[str, int | None]] = []
        placed: list[tuple[str, int | None]] = []
        for atom in (atom for side in sides for atom in atoms(side)):
            if function := naming.function(name_of(atom)):
                place = atom.arguments[2] if isinstance(atom, Call) and atom.arguments[2:] else None
                is_placed = place is not None and (is_call(place, "eq") or not has_x(place))
                (placed if is_placed else running).append(function)
        numbers = (naming.coordinate(name) for side in sides for name in names(side))
        bare = [
            rewrite(side, lambda node: call("true") if is_call(node, "apply") else None) for side in sides
        ]
        coordinates = frozenset(number for number in numbers if number is not None)
        return cls(tuple(running), tuple(placed), coordinates, any(map(has_x, bare)))

    @property
    def regions(self) -> list[int]:
        indexed = {region for _, region in self.running if region is not None}
        return sorted(indexed or {number - 1 for number in self.coordinates if number > 0})


class Settings:
    """For one step. An unstated frame or region is not `admitted`: a step that needs it stays unchecked."""

    def __init__(
        self, naming: Naming, knowledge: Knowledge, statement: Statement, sides: tuple[Formula, Formula]
    ) -> None:
        self.naming, self.knowledge, self.statement, self.sides = naming, knowledge, statement, sides
        self.usage = Usage.of(naming, *sides)
        vocabulary, functions = naming.vocabulary, (*self.usage.running, *self.usage.placed)
        self.curve: Curve | None = next(iter(vocabulary.asked_curves.values()), None)
        self.local = False
        if functions:
            self.curve = vocabulary.curve(functions[0][0])
            question = vocabulary.task.form.questions.get(functions[0][0]) if vocabulary.task else None
            self.local = bool(question and question.local)
        self.regions, self.certain = self._regions()

    @property
    def everywhere(self) -> bool:
        """Whether it is written for all regions at once, as with Macaulay's brackets."""
        stepped = any(has_call(side, "macaulay", "heaviside") for side in self.sides)
        return stepped and not self.usage.regions

    def __iter__(self) -> Iterator[tuple[Setting, bool]]:
        usage = self.usage
        frames: list[Frame] = ["local", "usual"] if self.local else ["usual"]
        if usage.coordinates - {0}:
            frames = ["usual", "global", "backward", "from_end"]
        for frame in frames:
            for region in self.regions:
                yield Setting(region, frame), True
                if any(region is None for _, region in usage.placed):
                    yield Setting(region, frame, after=True), True
        yield from ((setting, True) for setting in self._at_one_position())
        if self.curve and (usage.placed or usage.running):
            likely = _OTHER_FRAMES if usage.running else ("local", *self.knowledge.frames_met)
            others = [frame for frame in _OTHER_FRAMES if frame in likely and frame not in frames]
            yield from ((Setting(region, frame), False) for frame in others for region in self.regions)

    def locator(self, setting: Setting) -> Locator:
        return Locator(self.naming, self.knowledge, setting, self.curve)

    def position(self, text: str | None) -> Formula | None:
        """A written position as a formula in the givens."""
        readings = self.naming.readings(text) if text else []
        try:
            located = self.locator(Setting()).along(readings[0], 0, 0) if readings else None
            return (
                self.knowledge.resolve(located)
                if located and self.knowledge.size(located) is not None
                else None
            )
        except NotationError:
            return None

    def _at_one_position(self) -> Iterator[Setting]:
        """Two regions meet at their border. A value may be that at a position which is named nearby."""
        usage = self.usage
        if not self.curve or (usage.spells_x and usage.running):
            return
        if len(usage.regions) == 2 and usage.regions[1] == usage.regions[0] + 1:
            yield Setting(
                usage.regions[1], at=self.curve.cuts[min(usage.regions[1], len(self.curve.cuts) - 1)]
            )
        has_constant_side = any(
            not (own := Usage.of(self.naming, side)).running and not own.spells_x for side in self.sides
        )
        if (
            has_constant_side
            and (usage.running or usage.spells_x)
            and (at := self.position(self.statement.position))
        ):
            place = self.knowledge.size(at) or 0
            inside = [i for i, (start, end) in enumerate(self._spans) if start <= place <= end]
            yield from (replace(Setting(region), at=at) for region in usage.regions[-1:] or inside)

    @cached_property
    def _spans(self) -> list[tuple[Decimal, Decimal]]:
        cuts = self.curve.cuts if self.curve else ()
        return list(pairwise(self.knowledge.size(cut) or Decimal(0) for cut in cuts))

    def _regions(self) -> tuple[list[int], bool]:
        """The regions to try, and whether the first is known to be the one meant."""
        usage, count = self.usage, len(self.curve.formulas) if self.curve else 1
        if count == 1 or not (usage.running or usage.placed or usage.coordinates):
            return [0], True
        whole = Usage.of(
            self.naming, *(f for side in self.statement.sides for f in self.naming.readings(side.text)[:1])
        )
        named = [min(region, count - 1) for region in (usage.regions or whole.regions)[-1:]]
        stated, firm = self._stated(named)
        if named or firm:
            return named or stated, True
        if not usage.running and not any(region is None for _, region in usage.placed):
            return stated[:1] or [0], True
        return list(dict.fromkeys([*stated, *range(count)])), False

    def _stated(self, named: list[int]) -> tuple[list[int], bool]:
        """The regions of the stated stretch. One that starts at 0 may be in a coordinate of its own."""
        stretch, spans = self.statement.stretch, self._spans
        if not stretch:
            return [], False
        numbered = [stretch.region - 1] if stretch.region and stretch.region <= len(spans) else []
        start, end = (
            self._size(text, spans[0][0] if first else spans[-1][1])
            for text, first in ((stretch.start, True), (stretch.end, False))
        )
        if start is None or end is None or not (stretch.start or stretch.end):
            return numbered, False
        margin = (spans[-1][1] - spans[0][0]) / 1000
        inside = [i for i, (low, high) in enumerate(spans) if low + margin < end and high - margin > start]
        as_long = [
            i for i, (low, high) in enumerate(spans) if i and abs(high - low - end) < margin and not start
        ]
        own = [region for region in as_long if region in (named or numbered or as_long)]
        if own and (named or numbered or not any(abs(high - end) < margin for _, high in spans)):
            self.local = True
            return own, stretch.firm
        return (inside or numbered), stretch.firm and bool(inside) and not own

    def _size(self, text: str | None, default: Decimal) -> Decimal | None:
        if text is None:
            return default
        position = self.position(text)
        return self.knowledge.size(position) if position else None
