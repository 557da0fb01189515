"""What a task states about its section, and no figure shows."""

from collections.abc import Iterator

from checker.language import Message
from checker.notation.formula import Formula, Name, call, names
from checker.notation.printing import latex
from checker.notation.symbolic import to_sympy
from checker.sheet.document import Node
from checker.sheet.task import Task
from checker.sheet.values import Scalar

_HAS = Message("The section has {}.", "Der Querschnitt hat {}.")
_CARRIES = Message("The section carries {}.", "Schnittgrößen im Querschnitt: {}.")
_SIDES = {
    "before": Message("just before", "unmittelbar vor"),
    "after": Message("just after", "unmittelbar hinter"),
}


def section_statements(task: Task, language: str) -> Iterator[str]:
    models = task.node.entries()
    if "inertia" in models:
        yield from _listed(_HAS, models["inertia"], task, language)
    if forces := models.get("internal_forces"):
        if "at" in forces.entries():
            yield _place(forces.entries(), task, language)
        else:
            yield from _listed(_CARRIES, forces, task, language)


def _listed(sentence: Message, model: Node, task: Task, language: str) -> Iterator[str]:
    """Without what the student is asked to work out."""
    answers = {value.value for value in task.values.values() if isinstance(value, Scalar)}
    stated = []
    for name, node in model.entries().items():
        formula = _written(node, task)
        is_derived = names(formula) and not isinstance(formula, Name)
        if not (is_derived and {(own := to_sympy(formula, task.context.values)), -own} & answers):
            stated.append(formula if formula == Name(name) else call("eq", Name(name), formula))
    if not all(isinstance(one, Name) for one in stated):
        yield sentence(language).format("; ".join(f"${latex(one, language)}$" for one in stated))


def _place(fields: dict[str, Node], task: Task, language: str) -> str:
    side = _SIDES[fields["side"].text()] if "side" in fields else Message("at", "bei")
    position = f"${latex(call('eq', Name('x'), _written(fields['at'], task)), language)}$"
    path = "–".join(node.text() for node in fields["along"].items()) if "along" in fields else ""
    en, de = (f", with $x$ along {path}", f", mit $x$ entlang {path}") if path else ("", "")
    return Message(
        f"The section lies {side.en} {position}{en}.", f"Der Querschnitt liegt {side.de} {position}{de}."
    )(language)


def _written(node: Node, task: Task) -> Formula:
    return task.context.unaliased(task.context.written[node.path[2:]])
