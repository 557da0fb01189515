"""A formula that mixes names with bare numbers, as `12 - B` does where forces are asked in kN."""

from checker.notation.dimensions import FORCE, LENGTH, Dimension
from checker.notation.formula import Formula, Name, Unit, call, has_unit, integer, names, substitute, walk
from checker.notation.units import unit_size
from checker.sheet.questions import Form, Question


def in_numbers(formula: Formula, form: Form, question: Question) -> Formula | None:
    """With each name as its number in the task's units. None if one of them has no such number."""
    if has_unit(formula) or not names(formula):
        return None
    units = {name: _unit_of(name, form, question) for name in names(formula)}
    if None in units.values():
        return None
    return substitute(formula, {name: call("div", Name(name), unit) for name, unit in units.items() if unit})


def _unit_of(name: str, form: Form, question: Question) -> Formula | None:
    if name in form.questions:
        return form.questions[name].unit
    if name not in form.values:
        return question.x_unit if name not in form.dimensions or name == "x" else None
    dimension, factors = form.dimensions[name], list[Formula]([integer(1)])
    for base, power in ((FORCE, dimension.force), (LENGTH, dimension.length)):
        if power and (unit := _base_unit(base, form, question)) and power.denominator == 1:
            factors.append(call("pow", unit, integer(int(power))))
        elif power:
            return None
    return call("mul", *factors)


def _base_unit(dimension: Dimension, form: Form, question: Question) -> Unit | None:
    """The answer's own unit of force or length, or else the task's first."""
    stated = (unit for one in (question, *form.questions.values()) for unit in (one.x_unit, one.unit) if unit)
    units = (node for unit in stated for node in walk(unit) if isinstance(node, Unit))
    return next(
        (unit for unit in units if (size := unit_size(unit.text)) and size.dimension == dimension), None
    )
