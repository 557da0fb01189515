"""One answer as a value. A function is tried with symbols, then with floats, then branch by branch."""

import math
from collections.abc import Mapping
from itertools import count
from typing import Any

import sympy as sp

from checker.language import Message
from checker.submission import lookup
from checker.submission.data import AnswerRequest, Expression, Failed, Missing, Table, Value
from checker.submission.live.calls import Caller, Numbers, Reached
from checker.submission.live.faults import Fault, describe
from checker.submission.live.finding import Finder, Source, is_blank
from checker.submission.live.formulas import Converter
from checker.submission.live.inspection import makes_decisions
from checker.submission.live.objects import NotANumber, as_float, plain
from checker.submission.live.timing import OutOfTime, time_limit
from checker.submission.live.tracing import trace
from checker.submission.wording import clean

_AGREEMENT = 1e-7
_MAX_OWN_ANSWERS_DEEP = 8

Outcome = Reached | BaseException
Point = Mapping[str, float]


class Evaluation:
    def __init__(self, caller: Caller, finder: Finder, answer: AnswerRequest, seconds: float) -> None:
        self._caller, self._finder, self._answer, self._seconds = caller, finder, answer, seconds
        self._converter = Converter(caller.task)
        self._parts = count()

    def value(self, source: Source) -> Value:
        if next(self._parts) > lookup.MAX_ITEMS or len(source.keys) > lookup.MAX_NESTING:
            raise Fault(lookup.TOO_LARGE)
        try:
            with time_limit(
                self._seconds / 2
            ):  # an iteration that is quick with floats can swell with symbols
                reached = self._caller.reach(source)
        except (Exception, OutOfTime) as error:
            return self._without_symbols(source, error)
        result = plain(reached.value)
        if reached.called and makes_decisions(source.root) and (table := self._contradiction(source, result)):
            return table
        return self._container(source, result) or self._leaf(result)

    def _container(self, source: Source, result: Any) -> Value | None:
        if isinstance(result, list):
            return lookup.list_value(self.value(source.part(index)) for index in range(len(result)))
        if isinstance(result, Mapping):
            return lookup.record_value({clean(str(key)): self.value(source.part(str(key))) for key in result})
        return None

    def _leaf(self, result: Any) -> Value:
        if isinstance(result, Missing):
            return result
        if isinstance(result, str):
            return lookup.text_value(result)
        return Missing() if is_blank(self._answer.name, result) else self._converter.value(result)

    def _without_symbols(self, source: Source, error: BaseException) -> Value:
        outcomes = self._at_points(source)
        results = [plain(outcome.value) for outcome in outcomes if isinstance(outcome, Reached)]
        if results and (container := self._container(source, max(results, key=_length))):
            return container
        if results and len(results) == len(outcomes) and all(map(self._is_blank, results)):
            return self._leaf(results[0])
        table = self._table(outcomes)
        needs_symbols = any(isinstance(outcome, TypeError | Fault) for outcome in outcomes)
        needs_symbols |= not results or not all(isinstance(result, int | float | None) for result in results)
        if (None in table.values or not outcomes) and needs_symbols:
            if not isinstance(error, OutOfTime) and (traced := self._traced(source)):
                return traced
            table = self._table(outcomes, substitute=True)
        if any(value is not None for value in table.values):
            return table
        cause = next((outcome for outcome in outcomes if isinstance(outcome, BaseException)), error)
        failed = describe(cause, self._caller.namespace)
        return Failed(table.failure or failed.reason, failed.needs_tutor)

    def _is_blank(self, result: Any) -> bool:
        return isinstance(result, Missing) or is_blank(self._answer.name, result)

    def _at_points(self, source: Source) -> list[Outcome]:
        outcomes: list[Outcome] = []
        for point in self._answer.points:
            try:
                outcomes.append(self._caller.reach(source, self._numbers(point)))
            except (Exception, _NoOwnValue) as error:
                outcomes.append(error)
        return outcomes

    def _numbers(self, point: Point, depth: int = 0) -> Numbers:
        scale = self._answer.coordinate_scale
        return Numbers(point, scale, lambda name: self._own_answer(name, point, depth + 1))

    def _own_answer(self, name: str, point: Point, depth: int) -> float:
        """The student's own value in SI units. A bare number or a text will not do, for its unit is not known."""
        source = self._finder.find(self._caller.task, name)
        if depth <= _MAX_OWN_ANSWERS_DEEP and isinstance(source, Source):
            reached = self._caller.reach(source, self._numbers(point, depth))
            result = plain(reached.value)
            if not reached.bare or getattr(result, "free_symbols", None) or result == 0:
                return as_float(result, point)
        raise _NoOwnValue(
            Message(
                f"The function needs {name} as a number in SI units. Work it out inside the function.",
                f"Die Funktion braucht {name} als Zahl in SI-Einheiten. Berechnen Sie es in der Funktion.",
            )
        )

    def _table(self, outcomes: list[Outcome], *, substitute: bool = False) -> Table:
        """With `substitute`, global symbols in the results get the point's values."""
        values: list[float | None] = []
        failure = None
        bare = all(outcome.bare for outcome in outcomes if isinstance(outcome, Reached))
        substitute &= not bare or self._answer.coordinate_scale == 1
        for outcome, point in zip(outcomes, self._answer.points, strict=True):
            try:
                if isinstance(outcome, BaseException):
                    raise outcome
                result = plain(outcome.value)
                values.append(as_float(result, point if substitute else {}))
                bare &= not getattr(result, "free_symbols", None)
            except (Exception, Fault) as error:
                values.append(None)
                failure = failure or describe(error, self._caller.namespace).reason
        return Table(tuple(values), bare, failure)

    def _traced(self, source: Source) -> Value | None:
        try:
            branches = trace(lambda: plain(self._caller.reach(source, remember=False).value))
            if branches and (
                container := self._container(source, max((r for r, _ in branches), key=_length))
            ):
                return container
            if not branches or not all(isinstance(result, sp.Expr | int | float) for result, _ in branches):
                return None
            return Expression(self._converter.piecewise(branches))
        except Exception:
            return None

    def _contradiction(self, source: Source, symbolic: Any) -> Table | None:
        """What floats give, if that is not what symbols gave: `x == 0` is simply false for a symbol."""
        if not (isinstance(symbolic, sp.Expr | int | float) or symbolic is None):
            return None
        try:
            with time_limit(self._seconds / 4):
                outcomes = self._at_points(source)
                table = self._table(outcomes, substitute=True)
                expected = [self._symbolic_at(symbolic, point, table.bare) for point in self._answer.points]
        except (OutOfTime, Fault):
            return None
        pairs = [(one, other) for one, other in zip(table.values, expected, strict=True) if one is not None]
        if symbolic is None:
            return table if pairs else None
        size = max((abs(one) for one, _ in pairs), default=0.0)
        differs = any(other is not None and abs(one - other) > _AGREEMENT * size for one, other in pairs)
        return table if differs and size > _noise(symbolic, self._answer.points) else None

    def _symbolic_at(self, symbolic: Any, point: Point, bare: bool) -> float | None:
        if bare:
            scale, coordinates = self._answer.coordinate_scale, self._answer.coordinates
            point = {name: value / scale if name in coordinates else value for name, value in point.items()}
        try:
            return as_float(symbolic, point)
        except (Exception, NotANumber):
            return None


class _NoOwnValue(Fault):
    pass


def _noise(symbolic: Any, points: tuple[Point, ...]) -> float:
    """Where symbols cancel exactly, floats leave a rounding error, which is no contradiction."""
    if symbolic != 0:
        return -math.inf
    return 1e-12 * max(abs(value) for point in points for value in (1.0, *point.values()))


def _length(result: Any) -> int:
    return len(result) if isinstance(result, list | Mapping) else -1
