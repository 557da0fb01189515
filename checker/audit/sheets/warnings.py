"""What works, but is probably not what the tutor wants."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal

from checker.audit.answers import as_answer
from checker.audit.findings import Remark
from checker.diagnosis.slips import slipped
from checker.language import Message
from checker.marking.equivalence import agrees
from checker.marking.key import Key
from checker.marking.tasks import mark_task
from checker.notation.errors import NotationError
from checker.notation.formula import Number, call, names
from checker.notation.reading import read
from checker.sheet.task import Task

_NOT_FORMULAS = ("given", "title", "text", "assume")
_UNCHANGED = 1e-9


def unused_givens(task: Task) -> Iterator[Remark]:
    """A relation such as `F: q0*a` is of use to the students even if nothing else names it."""
    context = task.context
    scope = context.scope(along=True, more=dict.fromkeys(task.values))
    used = {name for formula in context.written.values() for name in names(formula)}
    texts = [
        text for key, node in task.node.entries().items() if key not in _NOT_FORMULAS for text in node.texts()
    ]
    for word in {word for text in texts for word in re.findall(r"[^\W\d][\w{}]*", text)}:
        with suppress(NotationError):
            used |= {name for reading in read(word.strip("{}"), scope) for name in names(reading.formula)}
        used |= {scope.find(word) or word}
    used |= {name for alias in used & context.aliases.keys() for name in names(context.aliases[alias][0])}
    for name, given in context.givens.items():
        if given.value is not None and names(given.value):
            used |= {name, *names(given.value)}
    for name in context.givens:
        if name not in used:
            message = Message(
                f"The given {name} is not used.", f"Die gegebene Größe {name} wird nicht verwendet."
            )
            yield Remark(
                "warning",
                "unused_given",
                task.name,
                task.node.entries()["given"].entries()[name].line,
                message,
            )


def wide_tolerances(task: Task) -> Iterator[Remark]:
    """Each answer that a known slip changes, and that then still passes as a decimal."""
    key, warned = Key(task.form, task.references), set()
    for slip in slipped(task):
        for name, reference in slip.references.items():
            if name in warned or slip.code == "rounding":
                continue
            decimals = [call("mul", Number(Decimal("1.0"), exact=False), part) for part in reference.formulas]
            mark = mark_task(key, {name: as_answer(task.form.questions[name], decimals)})[name]
            if mark.verdict != "correct" or not mark.attempt:
                continue
            right = key.target(name, task.references[name])
            if not all(agrees(mark.attempt, region, right, _UNCHANGED) for region in range(len(decimals))):
                warned.add(name)
                percent = f"{100 * task.form.questions[name].rules.tolerance:g}"
                message = Message(
                    f"With a tolerance of {percent}%, {name} passes in spite of a slip ({slip.code}): "
                    f"“{slip.message.en}” Narrow the tolerance, or change the values.",
                    f"Bei {percent.replace('.', ',')} % Toleranz besteht {name} trotz eines Fehlers "
                    f"({slip.code}): „{slip.message.de}“ Ändern Sie die Toleranz oder die Werte.",
                )
                yield Remark("warning", "wide_tolerance", task.name, task.asks[name].line, message)
