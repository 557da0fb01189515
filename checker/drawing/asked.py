"""What a task asks for, as far as a figure must show it. Only origins are read here, never results."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checker.sheet.asks import ask_fields
from checker.sheet.expressions import Evaluation
from checker.sheet.task import Task
from checker.sheet.values import Function, Traced, multiple_of


@dataclass(frozen=True)
class Asked:
    """A quantity that an answer needs. `sense` is 1 or -1 if the answer is a multiple of it, and else 0."""

    name: str
    quantity: str
    arguments: tuple[Any, ...]
    sense: int


def asked_of(task: Task) -> list[Asked]:
    found = []
    for name, value in {**_unknowns(task), **task.values}.items():
        factor, core = multiple_of(value)
        # A factor that holds another answer would have made the origin a formula.
        sense = task.context.assumptions.sign(factor) or 0
        if core is not value and core.answer:
            sense = 0  # the quantity has a name of its own
        for part in _parts(core):
            assert part.origin
            found.append(Asked(name, part.origin.quantity, part.origin.arguments, sense * (part is core)))
    return found


def asks_formula_of(task: Task, quantity: str) -> bool:
    """Whether a function that is part of the model, such as a load, is itself an answer."""
    cores = (multiple_of(value)[1] for value in task.values.values() if isinstance(value, Function))
    return any(core.origin and core.origin.quantity == quantity for core in cores)


def _unknowns(task: Task) -> dict[str, Traced]:
    """Those that equations name without asking for them."""
    evaluation = Evaluation(task.context, task.context.models)
    found: dict[str, Traced] = {}
    for answer, ask in task.asks.items():
        if unknowns := ask_fields(ask).get("unknowns"):
            for name, node in unknowns.entries().items():
                found[name] = evaluation.asked[name] = evaluation.value(node)
        evaluation.asked[answer] = task.values[answer]
    return found


def _parts(item: Any) -> Iterator[Traced]:
    """A value and all that it was made from, short of other answers."""
    if isinstance(item, Traced) and item.origin:
        yield item
        item = item.origin.arguments
    if isinstance(item, tuple):
        for part in item:
            if not (isinstance(part, Traced) and part.answer):
                yield from _parts(part)
