"""One answer as a value. A function is tried with symbols, then with floats, then branch by branch."""

from collections.abc import Mapping
from itertools import count
from typing import Any

import sympy as sp

from checker.submission import lookup
from checker.submission.data import AnswerRequest, Expression, Failed, Missing, Value
from checker.submission.live.calls import Caller
from checker.submission.live.faults import Fault, describe
from checker.submission.live.finding import Finder, Source, is_blank
from checker.submission.live.formulas import Converter
from checker.submission.live.inspection import does_algebra, makes_decisions, reachable_functions
from checker.submission.live.objects import plain
from checker.submission.live.sampling import Sampler
from checker.submission.live.timing import OutOfTime, time_limit
from checker.submission.live.tracing import trace
from checker.submission.wording import clean

# Shares of an answer's time. An iteration that is quick with floats can swell without end with symbols.
_FOR_SYMBOLS, _FOR_CROSS_CHECK = 0.7, 0.2


class Evaluation:
    def __init__(self, caller: Caller, finder: Finder, answer: AnswerRequest, seconds: float) -> None:
        self._caller, self._answer, self._seconds = caller, answer, seconds
        self._sampler = Sampler(caller, finder, answer)
        self._converter = Converter(caller.task)
        self._parts = count()

    def value(self, source: Source) -> Value:
        if next(self._parts) > lookup.MAX_ITEMS or len(source.keys) > lookup.MAX_NESTING:
            raise Fault(lookup.TOO_LARGE)
        try:
            with time_limit(_FOR_SYMBOLS * self._seconds):
                reached = self._caller.reach(source)
        except (Exception, OutOfTime) as error:
            return self._without_symbols(source, error)
        result = plain(reached.value)
        if reached.called and (from_floats := self._cross_check(source, result)):
            return from_floats
        return self._container(source, [result]) or self._leaf(result)

    def _container(self, source: Source, results: list[Any]) -> Value | None:
        """If the results are lists or mappings, each of their parts is worked out by itself."""
        containers = [result for result in results if isinstance(result, list | Mapping)]
        if not containers:
            return None
        if isinstance(longest := max(containers, key=len), list):
            return lookup.list_value(self.value(source.part(index)) for index in range(len(longest)))
        return lookup.record_value({clean(str(key)): self.value(source.part(str(key))) for key in longest})

    def _leaf(self, result: Any) -> Value:
        if isinstance(result, str):
            return lookup.text_value(result)
        if self._is_blank(result):
            return result if isinstance(result, Missing) else Missing()
        return self._converter.value(result)

    def _is_blank(self, result: Any) -> bool:
        return isinstance(result, Missing) or is_blank(self._answer.name, result)

    def _cross_check(self, source: Source, symbolic: Any) -> Value | None:
        """What floats give, if that is not what symbols gave: `x == 0` is simply false for a symbol."""
        if not isinstance(symbolic, sp.Expr | int | float | None):
            return None
        functions = reachable_functions(source.root)
        if does_algebra(functions) or not makes_decisions(functions):
            return None
        try:
            with time_limit(_FOR_CROSS_CHECK * self._seconds):
                table = self._sampler.sample(source).table()
                return table if self._sampler.contradicts(table, symbolic) else None
        except (OutOfTime, Fault):
            return None

    def _without_symbols(self, source: Source, error: BaseException) -> Value:
        traceable = isinstance(error, TypeError)
        if traceable and does_algebra(reachable_functions(source.root)) and (traced := self._traced(source)):
            return traced
        samples = self._sampler.sample(source)
        if container := self._container(source, samples.results):
            return container
        if samples.results and not samples.errors:
            first = samples.results[0]
            if all(map(self._is_blank, samples.results)) or _is_one_text(samples.results):
                return self._leaf(first)
        if traceable and samples.need_symbols() and (traced := self._traced(source)):
            return traced
        table = samples.table()
        if any(value is not None for value in table.values):
            return table
        failed = describe([*samples.errors, error][0], self._caller.namespace)
        return Failed(table.failure or failed.reason, failed.needs_tutor)

    def _traced(self, source: Source) -> Value | None:
        try:
            branches = trace(lambda: plain(self._caller.reach(source, remember=False).value))
        except Exception:
            return None
        results = [result for result, _ in branches]
        if container := self._container(source, results):
            return container
        if not results or not all(isinstance(result, sp.Expr | int | float) for result in results):
            return None
        if not self._answer.coordinates and all(result == results[0] for result in results):
            return self._leaf(results[0])  # the branches were for the task's other answers
        return Expression(self._converter.piecewise(branches))


def _is_one_text(results: list[Any]) -> bool:
    return all(isinstance(result, str) and result == results[0] for result in results)
