"""Calling a function with floats at each requested point."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

from checker.language import Message
from checker.submission.data import AnswerRequest, Table
from checker.submission.live.calls import Caller, Numbers, Reached
from checker.submission.live.faults import Fault, describe
from checker.submission.live.finding import Finder, Source
from checker.submission.live.objects import NotANumber, as_float, plain
from checker.submission.live.quantities import in_si

_AGREEMENT = 1e-7
_ROUNDING = 1e-12
_MAX_OWN_ANSWERS_DEEP = 8

Point = Mapping[str, float]


class _NoOwnValue(Fault):
    pass


@dataclass(frozen=True)
class Samples:
    answer: AnswerRequest
    outcomes: tuple[Reached | BaseException, ...]  # one for each point
    namespace: Mapping[str, Any]

    @property
    def results(self) -> list[Any]:
        return [outcome.value for outcome in self.outcomes if isinstance(outcome, Reached)]

    @property
    def errors(self) -> list[BaseException]:
        return [outcome for outcome in self.outcomes if isinstance(outcome, BaseException)]

    def need_symbols(self) -> bool:
        """Whether floats were not enough, because the function also uses global symbols or other answers."""
        return (
            not self.results
            or any(isinstance(error, TypeError | Fault) for error in self.errors)
            or any(map(_has_symbols, self.results))
        )

    def table(self) -> Table:
        """Global symbols in the results get the point's values, unless x was passed in another unit."""
        values: list[float | None] = []
        failure = None
        bare = all(outcome.bare for outcome in self.outcomes if isinstance(outcome, Reached))
        substitute = not bare or self.answer.coordinate_scale == 1
        for outcome, point in zip(self.outcomes, self.answer.points, strict=True):
            try:
                if isinstance(outcome, BaseException):
                    raise outcome
                result = in_si(outcome.value)
                values.append(as_float(plain(result), point if substitute else {}))
                bare &= result is outcome.value and not _has_symbols(result)
            except (Exception, Fault) as error:
                values.append(None)
                failure = failure or describe(error, self.namespace).reason
        return Table(tuple(values), bare, failure)


class Sampler:
    def __init__(self, caller: Caller, finder: Finder, answer: AnswerRequest) -> None:
        self._caller, self._finder, self._answer = caller, finder, answer

    def sample(self, source: Source) -> Samples:
        samples = self._sample(source, as_arrays=False)
        if not samples.results:
            with_arrays = self._sample(source, as_arrays=True)
            return with_arrays if with_arrays.results else samples
        return samples

    def _sample(self, source: Source, as_arrays: bool) -> Samples:
        outcomes: list[Reached | BaseException] = []
        for point in self._answer.points:
            try:
                numbers = replace(self._numbers(point), as_arrays=as_arrays)
                reached = self._caller.reach(source, numbers, remember=not as_arrays)
                result = plain(reached.value)
                if as_arrays and isinstance(result, list) and len(result) == 1:
                    result = plain(result[0])
                outcomes.append(replace(reached, value=result))
            except (Exception, _NoOwnValue) as error:
                outcomes.append(error)
        return Samples(self._answer, tuple(outcomes), self._caller.namespace)

    def _numbers(self, point: Point, depth: int = 0) -> Numbers:
        return Numbers(
            point,
            self._answer.coordinate_scale,
            own_answer=lambda name: self._own_answer(name, point, depth + 1),
            other_coordinate=math.nan if self._answer.coordinates else 0.0,
        )

    def _own_answer(self, name: str, point: Point, depth: int) -> float:
        """The student's own value in SI units. A bare number or a text will not do: its unit is not known."""
        source = self._finder.find(self._caller.task, name)
        if depth <= _MAX_OWN_ANSWERS_DEEP and isinstance(source, Source):
            reached = self._caller.reach(source, self._numbers(point, depth))
            result = plain(in_si(reached.value))
            known_unit = not reached.bare or _has_symbols(result) or in_si(reached.value) is not reached.value
            if isinstance(result, sp.Expr | int | float) and (known_unit or result == 0):
                return as_float(result, point)
        raise _NoOwnValue(
            Message(
                f"The function needs {name} as a number in SI units. Work it out inside the function.",
                f"Die Funktion braucht {name} als Zahl in SI-Einheiten. Berechnen Sie es in der Funktion.",
            )
        )

    def contradicts(self, table: Table, symbolic: Any) -> bool:
        """Whether the table shows that the result for symbols does not hold for all numbers."""
        pairs = [
            (value, point)
            for value, point in zip(table.values, self._answer.points, strict=True)
            if value is not None
        ]
        if symbolic is None or not pairs:
            return bool(pairs)
        allowed = _AGREEMENT * max(abs(value) for value, _ in pairs)
        if symbolic == 0:  # where symbols cancel exactly, floats leave a rounding error
            allowed = _ROUNDING * max(abs(given) for _, point in pairs for given in (1.0, *point.values()))
        expected = ((value, self._at(symbolic, point, table.bare)) for value, point in pairs)
        return any(other is not None and abs(value - other) > allowed for value, other in expected)

    def _at(self, symbolic: Any, point: Point, bare: bool) -> float | None:
        scale = self._answer.coordinate_scale if bare else 1.0
        scaled = {name: point[name] / scale for name in self._answer.coordinates if name in point}
        try:
            return as_float(in_si(symbolic), self._caller.with_factors({**point, **scaled}))
        except (Exception, NotANumber):
            return None


def _has_symbols(result: Any) -> bool:
    return isinstance(result, sp.Basic) and bool(result.free_symbols)
