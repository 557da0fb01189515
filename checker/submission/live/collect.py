"""The answers that a namespace holds, as values. The grader and the self-check both use this."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from types import FunctionType
from typing import Any

from checker.submission.data import AnswerRequest, Missing, Request, Submission, TaskRequest, Value
from checker.submission.limits import Limits
from checker.submission.live.calls import Caller
from checker.submission.live.evaluation import Evaluation
from checker.submission.live.faults import describe
from checker.submission.live.finding import Finder
from checker.submission.live.inspection import reachable_functions
from checker.submission.live.timing import time_limit
from checker.submission.wording import clean

UNBOUND = object()


def collect(namespace: dict[str, Any], request: Request, seconds: float = Limits.cell_seconds) -> Submission:
    """Every requested answer. Functions are called in this process, for at most `seconds` for each answer."""
    collector = Collector(namespace, request)
    answers = {
        (task.name, answer.name): collector.answer(task, answer, seconds)
        for task in request
        for answer in task.answers
    }
    student = collector.student()
    return Submission(answers, metadata={"student": student} if student else {})


class Collector:
    def __init__(self, namespace: dict[str, Any], request: Request) -> None:
        self._namespace = namespace
        self._finder = Finder(namespace, request)
        self._callers: dict[object, Caller] = {}

    def student(self) -> str:
        name = self._namespace.get("student")
        return clean(name) if isinstance(name, str) and name.strip(". …?") else ""

    def functions(self, task: TaskRequest, answer: AnswerRequest) -> list[FunctionType]:
        """The student's functions that working out this answer may call, its own first."""
        try:
            source = self._finder.find(task, answer.name)
            return [] if isinstance(source, Missing) else reachable_functions(source.root)
        except BaseException:  # `answer` will report it
            return []

    def answer(
        self,
        task: TaskRequest,
        answer: AnswerRequest,
        seconds: float,
        globals_: Mapping[str, Any] | None = None,
    ) -> Value:
        """One answer, worked out with these globals in place of the present ones."""
        globals_ = globals_ or {}
        try:
            with time_limit(seconds):
                source = self._finder.find(task, answer.name)
                if isinstance(source, Missing):
                    return source
                key = (task.name, *((name, id(value)) for name, value in globals_.items()))
                if key not in self._callers:
                    self._callers[key] = Caller(self._namespace, task)
                with _rebound(self._namespace, globals_):
                    return Evaluation(self._callers[key], self._finder, answer, seconds).value(source)
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            return describe(error, self._namespace)


@contextmanager
def _rebound(namespace: dict[str, Any], values: Mapping[str, Any]) -> Iterator[None]:
    def bind(values: Mapping[str, Any]) -> None:
        for name, value in values.items():
            if value is UNBOUND:
                namespace.pop(name, None)
            else:
                namespace[name] = value

    final = {name: namespace.get(name, UNBOUND) for name in values}
    bind(values)
    try:
        yield
    finally:
        bind(final)
