"""One step of a chain, understood in one way and put to the test."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto
from functools import cached_property
from itertools import islice, product

from checker.audit.steps import bare_numbers
from checker.audit.steps.calculus import (
    NOTHING,
    derivative,
    difference,
    has_call,
    is_zero,
    negative,
    pruned,
    put,
    total,
)
from checker.audit.steps.comparison import Grid, agree, dimension, grid_for, is_constant
from checker.audit.steps.knowledge import Knowledge, atoms, unknowns
from checker.audit.steps.locating import Frame, Setting
from checker.audit.steps.naming import Naming
from checker.audit.steps.rounding import Rounding, is_result
from checker.audit.steps.settings import Settings
from checker.audit.text.cues import Cue
from checker.audit.text.statements import Side, Statement
from checker.language import Message
from checker.notation.errors import NotationError
from checker.notation.evaluation import ZERO
from checker.notation.formula import Formula, Name, call, has_unit, integer, is_call, walk
from checker.notation.homogeneity import DimensionError

_MOST_PAIRS = 12
_NESTED_INTEGRAL = Message("This integral is not worked out.", "Dieses Integral wird nicht ausgewertet.")


class Outcome(Enum):
    AGREES = auto()
    AGREES_BARE = auto()  # once a side's numbers are given units
    SAME_DIGITS = auto()  # a side without units is off by a power of ten
    NO_VALUE = auto()
    DIFFERS = auto()
    OTHER_DIMENSION = auto()

    @property
    def agrees(self) -> bool:
        return self in (Outcome.AGREES, Outcome.AGREES_BARE)


@dataclass(frozen=True)
class Step:
    statement: Statement
    left: Side
    right: Side
    exact_left: bool = False  # the left side's numbers count as they stand
    drift: Decimal = ZERO  # a further relative error of the right side's numbers
    coarse: bool = False  # the right side's whole numbers may be rounded too

    @property
    def text(self) -> str:
        return " ".join(f"{self.left.text} {self.right.relation} {self.right.text}".split())


@dataclass(frozen=True, eq=False)
class Trial:
    step: Step
    knowledge: Knowledge
    settings: Settings
    setting: Setting
    written: tuple[Formula, Formula]
    marked: tuple[Formula, Formula]  # with the factors for rounding
    located: tuple[Formula, Formula]
    admitted: bool = True
    beliefs: Mapping[Formula, Formula] | None = None

    def believing(self, beliefs: Mapping[Formula, Formula] | None) -> "Trial":
        """The same trial afresh, with what is known now."""
        return replace(self, beliefs=beliefs)

    def at(self, position: Formula, region: int, frame: Frame) -> "Trial":
        """The same equation at one value of its coordinate."""
        locator = self.settings.locator(Setting(region, frame))
        origin = locator.along(NOTHING, max(self.settings.usage.coordinates, default=0), region)
        left, right = (locator(self.marked[0]), locator(self.marked[1]))
        return replace(
            self, setting=Setting(region, frame, at=total(origin, position)), located=(left, right)
        )

    @cached_property
    def is_indefinite(self) -> bool:
        return any(has_call(side, "antiderivative") for side in self.written)

    @cached_property
    def sides(self) -> tuple[Formula, Formula]:
        """Resolved. Where there is an indefinite integral, these are the derivatives of the sides."""
        left, right = (self.knowledge.resolve(side, self.beliefs) for side in self.located)
        for _ in range(5) if self.is_indefinite else ():
            integral = next((n for n in walk(difference(left, right)) if is_call(n, "antiderivative")), None)
            if integral is None:
                break
            if not isinstance(variable := integral.arguments[1], Name) or sum(1 for _ in walk(left)) > 2000:
                raise NotationError(_NESTED_INTEGRAL)
            left, right = derivative(left, variable.text), derivative(right, variable.text)
        if self.setting.at is not None:
            left, right = put(left, "x", self.setting.at), put(right, "x", self.setting.at)
        return left, right

    @cached_property
    def residual(self) -> Formula:
        return call("add", self.sides[0], call("neg", self.sides[1]))

    @cached_property
    def unknowns(self) -> set[str]:
        return unknowns(self.residual)

    @cached_property
    def grid(self) -> Grid:
        curve = self.settings.curve
        region = min(self.setting.region, len(curve.formulas) - 1) if curve else 0
        span = (curve.cuts[region], curve.cuts[region + 1]) if curve else None
        return grid_for(self.knowledge.vocabulary, self.residual, span)

    @cached_property
    def misfit(self) -> Message | None:
        """Why the dimensions do not agree."""
        try:
            one, other = (
                dimension(side if is_result(own) else pruned(side), self.knowledge.vocabulary)
                for side, own in zip(self.sides, self.written, strict=True)
            )
        except DimensionError:
            return Message(
                "Its terms have different dimensions.", "Die Terme haben verschiedene Dimensionen."
            )
        if one is None or other is None or one == other:
            return None
        return Message(
            f"The left side has the dimension {one.words.en}, but the right side {other.words.en}.",
            f"Die linke Seite hat die Dimension {one.words.de}, die rechte aber {other.words.de}.",
        )

    @cached_property
    def outcome(self) -> Outcome:
        return self.compared()

    def compared(self, allowance: Decimal = ZERO) -> Outcome:
        worst = Outcome.OTHER_DIMENSION
        if not self.misfit:
            found = agree(*self.sides, self.grid, allowance)
            if found or any(agree(*sides, self.grid, allowance) for sides in self._as_meant()):
                return Outcome.AGREES
            if found is None:
                return Outcome.NO_VALUE
            worst = Outcome.DIFFERS
        bare = list(self.without_units())
        if any(agree(*attempt, allowance) for attempt in bare):
            return Outcome.AGREES_BARE
        if bare and self.misfit and not all(map(has_unit, self.written)) and self._same_digits(*bare[0]):
            return Outcome.SAME_DIGITS
        return Outcome.DIFFERS if bare else worst

    def _as_meant(self) -> Iterator[tuple[Formula, Formula]]:
        """What else the sides may be where a sign, a half turn or a degree sign goes without saying."""
        left, right = self.sides
        if (degrees := (bare_numbers.in_degrees(left), bare_numbers.in_degrees(right))) != self.sides:
            yield degrees
        task, head = self.knowledge.vocabulary.task, self.located[0]
        question = task.form.questions.get(head.text) if task and isinstance(head, Name) else None
        directed = (
            Cue.DIRECTED in self.step.statement.cues and self.step.right == self.step.statement.sides[-1]
        )
        is_size = not any(is_call(node, "neg") for node in walk(self.written[1]))
        if (directed and is_size) or (question and question.sign_free):
            yield negative(left), right
        if question and question.period:
            yield from (
                (call("add", left, call("mul", integer(n), question.period)), right) for n in (1, -1, 2)
            )

    @cached_property
    def omits_units(self) -> bool:
        """Here, or where a name in it was defined."""
        used = (self.knowledge.definitions.get(atom) for side in self.located for atom in atoms(side))
        return any(map(bare_numbers.omits_units, self.written)) or any(own and own.bare for own in used)

    def without_units(self) -> Iterator[tuple[Formula, Formula, Grid]]:
        vocabulary, (left, right) = self.knowledge.vocabulary, self.sides
        omits = [bare_numbers.omits_units(side) for side in self.written]
        has_units = vocabulary.has_units or any(map(has_unit, self.written))
        if not has_units or not (self.omits_units or vocabulary.is_plain):
            return
        left, right = bare_numbers.in_degrees(left), bare_numbers.in_degrees(right)
        if omits[0] and not has_unit(left) and (unit := bare_numbers.unit_of(self.written[1])):
            yield call("mul", left, unit), right, self.grid
        if omits[1] and not has_unit(right) and (unit := self._unit_for_the_right()):
            yield left, call("mul", right, unit), self.grid
        if self.misfit or is_zero(self.written[1]) or self.unknowns:
            yield from bare_numbers.in_unit_systems(left, right, self.grid, vocabulary)

    def _unit_for_the_right(self) -> Formula | None:
        task, head = self.knowledge.vocabulary.task, self.located[0]
        question = task.form.questions.get(head.text) if task and isinstance(head, Name) else None
        return question.unit if question else bare_numbers.unit_of(self.written[0])

    def _same_digits(self, left: Formula, right: Formula, grid: Grid) -> bool:
        ratios = grid.of(call("div", left, right))
        if not (ratios[0].is_finite() and ratios[0] > 0 and is_constant(ratios, Decimal("0.01"))):
            return False
        power = call("pow", integer(10), integer((2 * ratios[0]).adjusted()))
        return bool(agree(left, call("mul", power, right), grid))


def trials_of(step: Step, naming: Naming, knowledge: Knowledge, rounding: Rounding) -> Iterator[Trial]:
    """In each setting, each pair of readings. Raises NotationError if not even the first can be made."""
    pairs = list(
        islice(product(naming.readings(step.left.text), naming.readings(step.right.text)), _MOST_PAIRS)
    )
    settings = Settings(naming, knowledge, step.statement, pairs[0])
    first = step.left == step.statement.sides[0]
    marked = [
        (
            left if step.exact_left else rounding.marked(left, step.left.approximate, is_input=first),
            rounding.marked(right, step.right.approximate, step.drift, coarse=step.coarse),
        )
        for left, right in pairs
    ]
    for index, (setting, admitted) in enumerate(settings):
        for written, (left, right) in zip(pairs, marked, strict=True):
            try:
                locator = settings.locator(setting)
                yield Trial(
                    step,
                    knowledge,
                    settings,
                    setting,
                    written,
                    (left, right),
                    (locator(left), locator(right)),
                    admitted,
                )
            except NotationError:
                if not index:
                    raise
