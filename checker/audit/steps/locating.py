"""A written formula in the sheet's own names and coordinate.

Afterwards a region of a function is a name such as `M#1`, counted from 0, and apply(name, primes, position)
has its position in the x of the whole path.
"""

from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise
from typing import Literal

from checker.audit.steps.calculus import NOTHING, difference, is_zero, negative, total
from checker.audit.steps.comparison import Grid
from checker.audit.steps.knowledge import BOUND, Knowledge, X, value_of
from checker.audit.steps.naming import Naming
from checker.audit.steps.vocabulary import Curve
from checker.language import Message
from checker.notation.errors import NotationError
from checker.notation.formula import Call, Formula, Name, Number, call, has_unit, is_call, names, rewrite

Frame = Literal["usual", "global", "local", "backward", "from_end"]
"""Usually x runs along the whole path and x_2 from the start of its region. In the other frames both run
along the whole path, from the start of the region, back from its end, or back from the end of the path."""

_MARGIN = Decimal("1e-3")  # of the path's length, by which a rounded position may miss a cut


class BeyondTheEnd(NotationError):
    """A position that no member reaches, which is a mistake."""


@dataclass(frozen=True)
class Setting:
    """One way to understand an equation."""

    region: int = 0
    frame: Frame = "usual"
    after: bool = False  # the side that is meant where a function jumps
    at: Formula | None = None  # the one position at which it holds


class Locator:
    def __init__(self, naming: Naming, knowledge: Knowledge, setting: Setting, curve: Curve | None) -> None:
        self.naming, self.knowledge, self.setting = naming, knowledge, setting
        self.curve = curve  # whose regions the coordinates belong to
        self.bound: set[str] = set()

    def __call__(self, formula: Formula) -> Formula:
        return rewrite(formula, self._located)

    def _located(self, node: Formula) -> Formula | None:
        if isinstance(node, Name):
            return self._name(node.text)
        if is_call(node, "apply"):
            return self._applied(node)
        if is_call(node, "integral", "antiderivative", "derivative", "put"):
            return self._operation(node)
        return None

    def _name(self, written: str) -> Formula:
        if written in self.bound:
            return Name(written + BOUND)
        if (number := self.naming.coordinate(written)) is not None:
            origin, backward = self._origin(number, self.setting.region)
            return difference(origin, X) if backward else difference(X, origin)
        if found := self.naming.function(written):
            return self._region(found[0], found[1])
        return Name(self.naming.scalar(written) or written)

    def _region(self, name: str, region: int | None) -> Name:
        curve = self.naming.vocabulary.curve(name)
        assert curve
        region = self.setting.region if region is None else region
        return Name(f"{name}#{max(min(region, len(curve.formulas) - 1), 0)}")

    def _origin(self, number: int, region: int) -> tuple[Formula, bool]:
        """Where a coordinate starts, and whether it runs backward."""
        frame = self.setting.frame
        if not self.curve or frame == "global" or (frame == "usual" and not number):
            return NOTHING, False
        cuts = self.curve.cuts
        region = min(number - 1 if number > 0 else region, len(cuts) - 2)
        if frame in ("usual", "local"):
            return cuts[region], False
        return cuts[region + 1 if frame == "backward" else -1], True

    def along(self, value: Formula, number: int, region: int) -> Formula:
        """The value of a coordinate as a position on the path."""
        located, unit = self(value), self.naming.vocabulary.length_unit
        if unit and not names(value) and not has_unit(value):
            located = call("mul", located, unit)
        origin, backward = self._origin(number, region)
        return total(origin, negative(located) if backward else located)

    def _applied(self, node: Call) -> Formula:
        name, primes, *places = node.arguments
        assert isinstance(name, Name) and isinstance(primes, Number)
        number, place = 0, places[0] if places else X
        if is_call(place, "eq"):
            variable, place = place.arguments
            number = (isinstance(variable, Name) and self.naming.coordinate(variable.text)) or 0
        after = self.setting.after
        if is_call(place, "before", "after"):
            after, place = place.function == "after", place.arguments[0]
        runs = isinstance(place, Name) and self.naming.coordinate(place.text) is not None
        found = self.naming.function(name.text)
        if not found:
            return value_of(name, int(primes.value), X if runs else self(place))
        function, region = found
        region = number - 1 if region is None and number > 0 else region
        own = self.setting.region if region is None else region
        number = (isinstance(place, Name) and self.naming.coordinate(place.text)) or number
        position = X if runs else self.along(place, number, own)
        if not runs and (names(place) or has_unit(place)):
            self._require_on_the_path(function, position)
        if region is None and not runs and not self._is_no_length(place):
            region = self._region_at(function, position, after)
        value = value_of(self._region(function, region), int(primes.value), position)
        return negative(value) if primes.value % 2 and self._origin(number, own)[1] else value

    def _require_on_the_path(self, function: str, position: Formula) -> None:
        vocabulary = self.naming.vocabulary
        if not (curve := vocabulary.curve(function)) or not vocabulary.path or self.setting.frame != "usual":
            return
        share = self.knowledge.resolve(call("div", position, curve.cuts[-1]))
        if names(share) <= vocabulary.samples.keys() and not vocabulary.elsewhere:
            grid = Grid(vocabulary.samples, len(next(iter(vocabulary.samples.values()), [0])))
            if all(value > 1 + _MARGIN for value in grid.of(share)):
                raise BeyondTheEnd(
                    Message(
                        f"The position lies beyond the end of {function}.",
                        f"Die Stelle liegt hinter dem Ende von {function}.",
                    )
                )

    def _is_no_length(self, place: Formula) -> bool:
        """A bare number is no position among symbols, unless the solution counts in ξ = x/l."""
        vocabulary = self.naming.vocabulary
        if names(place) or has_unit(place) or is_zero(place) or vocabulary.length_unit or vocabulary.is_plain:
            return False
        if "xi" in self.naming.written or vocabulary.assigned:
            raise NotationError(Message("The position has no unit.", "Die Stelle hat keine Einheit."))
        return True

    def _region_at(self, function: str, position: Formula, after: bool) -> int | None:
        curve, place = self.naming.vocabulary.curve(function), self.knowledge.size(position)
        if not curve or place is None:
            return None
        cuts = [self.knowledge.size(cut) or Decimal(0) for cut in curve.cuts]
        margin = _MARGIN * (cuts[-1] - cuts[0])
        regions = [
            i for i, (start, end) in enumerate(pairwise(cuts)) if start - margin <= place <= end + margin
        ]
        if not regions:
            raise NotationError(
                Message(
                    f"The position is outside the span of {function}.",
                    f"Die Stelle liegt außerhalb von {function}.",
                )
            )
        return regions[-1 if after else 0]

    def _operation(self, node: Call) -> Formula:
        body, variable, *rest = node.arguments
        assert isinstance(variable, Name)
        number = self.naming.coordinate(variable.text)
        if number is None:
            rest, outer = [self(part) for part in rest], set(self.bound)
            if node.function in ("integral", "put"):
                self.bound.add(variable.text)
            located = call(node.function, self(body), self(variable), *rest)
            self.bound = outer
            return located
        if node.function in ("integral", "put"):
            rest = [self.along(limit, number, self.setting.region) for limit in rest]
        by_region = self._by_region(body, rest) if node.function == "integral" else None
        whole = by_region or call(node.function, self(body), X, *rest)
        odd = node.function != "put" and (node.function != "derivative" or rest[0] in _ODD)
        return negative(whole) if odd and self._origin(number, self.setting.region)[1] else whole

    def _by_region(self, body: Formula, limits: list[Formula]) -> Formula | None:
        """The integral of a function without an index, as the sum over the regions between the limits."""
        whole = [
            found[0] for name in names(body) if (found := self.naming.function(name)) and found[1] is None
        ]
        curve = self.naming.vocabulary.curve(min(whole)) if whole else None
        lower, upper = map(self.knowledge.size, limits)
        if not curve or lower is None or upper is None or lower >= upper:
            return None
        parts = []
        for region, (start, end) in enumerate(pairwise(curve.cuts)):
            low, high = self.knowledge.size(start) or 0, self.knowledge.size(end) or 0
            if low < upper and high > lower:
                inside = Locator(self.naming, self.knowledge, replace(self.setting, region=region), curve)
                span = start if low > lower else limits[0], end if high < upper else limits[1]
                parts.append(call("integral", inside(body), X, *span))
        return total(*parts)


_ODD = (Number(Decimal(1)), Number(Decimal(3)))
