"""Which value a global variable had for an answer's function.

Python looks a global up when the function is called, which here is after the last cell. By then `F` or `a`
may have been bound anew for a later task or a plot.
"""

import builtins
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from types import ModuleType
from typing import Any

import sympy as sp

from checker.submission import lookup
from checker.submission.data import Request, TaskRequest
from checker.submission.live.collect import UNBOUND
from checker.submission.live.effects import Target
from checker.submission.live.faults import Place
from checker.submission.live.finding import is_imported


@dataclass(frozen=True)
class _Step:
    place: Place
    reads: set[str]
    tasks: set[str]  # whose answers it sets


@dataclass(frozen=True)
class _Change:
    step: int
    old: Any
    new: Any


@dataclass(frozen=True)
class Bindings:
    """The globals to put back. For the `doubtful` ones, the student may as well mean the later value."""

    earlier: Mapping[str, Any]
    doubtful: Mapping[str, Place]


class History:
    def __init__(self, namespace: dict[str, Any], request: Request, watched: set[str]) -> None:
        """The `watched` names are those that some function reads."""
        self._namespace, self._request = namespace, request
        self._steps: list[_Step] = []
        self._values = {name: namespace.get(name, UNBOUND) for name in watched}
        self._contents: dict[str, dict[Any, Any]] = {}
        self._changes: dict[str, list[_Change]] = defaultdict(list)
        self._set_at: dict[tuple[str, str], int] = {}
        self._setters = _setters(request)

    def record(self, place: Place, reads: set[str], written: Iterable[Target]) -> None:
        """Call this after each statement."""
        step = len(self._steps)
        paths = {tuple(lookup.key(str(part)) for part in target[:2]) for target in written}
        answers = [answer for path in paths for answer in self._setters.get(path, ())]
        self._set_at.update(dict.fromkeys(answers, step))
        self._steps.append(_Step(place, reads, {task for task, _ in answers}))
        for name, old in self._values.items():
            new = self._values[name] = self._namespace.get(name, UNBOUND)
            if new is not old:
                self._changes[name].append(_Change(step, old, new))
            elif type(new) is dict and _overwritten(self._contents.get(name, {}), new):
                self._changes[name].append(_Change(step, self._contents[name], new))
            if type(new) is dict:
                self._contents[name] = new.copy()

    def bindings(self, task: TaskRequest, answer: str, defined: Place | None) -> Bindings:
        """For an answer whose function, if that is known, was `defined` at this place."""
        answered = self._set_at.get((task.name, answer), len(self._steps))
        start = min(answered, self._step_at(defined, answered))
        names = {lookup.key(name) for name in task.givens}
        names |= {lookup.key(name) for asked in task.answers for name in asked.coordinates}
        earlier, doubtful = {}, {}
        for name, changes in self._changes.items():
            for change in (change for change in changes if change.step > start):
                keep = self._keeps_old(name, change, task.name, names, start, answered)
                if keep is not False:
                    earlier[name] = change.old
                    if keep is None:
                        doubtful[name] = self._steps[change.step].place
                    break
        return Bindings(earlier, doubtful)

    def _step_at(self, place: Place | None, default: int) -> int:
        if place is None:
            return default
        steps = enumerate(self._steps)
        return max(
            (i for i, s in steps if s.place.file == place.file and s.place.line <= place.line),
            default=default,
        )

    def _keeps_old(
        self, name: str, change: _Change, task: str, symbols: set[str], start: int, answered: int
    ) -> bool | None:
        """Whether the function means the value from before the change; None if that cannot be told."""
        old = change.old
        if old is UNBOUND:
            return hasattr(builtins, name) and change.step > answered
        if old is None or old is ...:
            return False
        if isinstance(old, sp.Symbol) and lookup.key(old.name) in symbols:
            return True
        if isinstance(old, ModuleType) or is_imported(name, old):
            return True if is_imported(name, change.new) else None
        if change.step > answered and self._serves_another_task(name, change.step, task):
            return True
        file = self._steps[change.step].place.file
        if file == self._steps[start].place.file and file != Place.file_of(None) and change.step <= answered:
            return False
        # An unknown, such as a constant of integration, that is solved for afterwards.
        return False if isinstance(old, sp.Symbol) and isinstance(change.new, sp.Expr) else None

    def _serves_another_task(self, name: str, step: int, task: str) -> bool:
        """Whether the next answer to be set is another task's, and the new value is read on the way there."""
        read = False
        for later in self._steps[step:]:
            read = read or name in later.reads
            if later.tasks:
                others = [other for other in self._request if other.name in later.tasks - {task}]
                return any(read or name in other.givens for other in others)
        return False


def _setters(request: Request) -> dict[tuple[str, ...], list[tuple[str, str]]]:
    """The answers that an assignment to each path sets."""
    setters = defaultdict(list)
    unique = lookup.unique_answers(request)
    for task in request:
        for answer in task.answers:
            task_key, key = lookup.key(task.name), lookup.key(answer.name)
            for path in [(task_key,), (task_key, key), *([(key,)] if key in unique else [])]:
                setters[path].append((task.name, answer.name))
    return setters


def _overwritten(before: dict[Any, Any], after: dict[Any, Any]) -> bool:
    return any(
        old is not None and old is not ... and after.get(key) is not old for key, old in before.items()
    )
