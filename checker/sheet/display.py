"""Results as a reader wants them: in the task's own units, exact, and as decimals where that helps."""

from dataclasses import dataclass
from decimal import Decimal

import sympy as sp

from checker.notation.dimensions import FORCE, LENGTH, Dimension
from checker.notation.formula import Call, Formula, Name, Number, Unit, call, integer, is_call, rewrite
from checker.notation.printing import plain
from checker.notation.symbolic import from_sympy, to_sympy
from checker.sheet.context import Context
from checker.sheet.questions import Question
from checker.sheet.task import Task
from checker.sheet.values import Equations, Function, Scalar, ValueSet
from reference_solutions import units

_DIGITS = 6


@dataclass(frozen=True)
class Shown:
    """One line of a result. A function has one for each region, and a set one for each member."""

    exact: Formula
    decimal: Formula | None = None
    start: Formula | None = None
    end: Formula | None = None


def shown(task: Task, name: str) -> list[Shown]:
    value, question, context = task.values[name], task.form.questions[name], task.context
    if isinstance(value, Scalar):
        return [shown_value(value.value, context, question)]
    if isinstance(value, ValueSet):
        return [shown_value(member, context, question) for member in value.values]
    if isinstance(value, Function):
        return _regions(value, context, question)
    if isinstance(value, Equations):
        return [Shown(_equation(zero, context, question)) for zero in value.zeros]
    groups = task.references[name].groups
    if question.kind == "choice":
        return [Shown(Name(", ".join(groups[0]) or "none"))]
    return [Shown(Name(" > ".join(" = ".join(group) for group in groups)))]


def reference_text(task: Task, name: str) -> str:
    """On one line, in the notation that students type."""
    lines = [
        plain(line.exact) + (f" ≈ {plain(line.decimal)}" if line.decimal else "")
        for line in shown(task, name)
    ]
    return lines[0] if len(lines) == 1 else f"[{'; '.join(lines)}]"


def in_task_units(value: sp.Expr, context: Context) -> Formula:
    return from_sympy(_converted(value, context), ordered=True)


def shown_value(value: sp.Expr, context: Context, question: Question | None = None) -> Shown:
    unit = question and (question.unit or (Unit("°") if question.angle else None))
    if unit and not (number := value / to_sympy(unit, {})).free_symbols:
        decimal = None if number.is_Integer else call("mul", _rounded(number), unit)
        return Shown(call("mul", from_sympy(number, ordered=True), unit), decimal)
    value = _converted(value, context)
    number, rest = sp.factor_terms(value).as_independent(*value.free_symbols, as_Add=False)
    if (
        rest.is_Add
        or number.is_Integer
        or (number.is_Rational and rest.atoms(sp.Symbol) - rest.atoms(units.BaseUnit))
    ):
        return Shown(from_sympy(value, ordered=True))
    rounded = _rounded(number)
    decimal = rounded if rest == 1 else call("mul", rounded, from_sympy(rest, ordered=True))
    return (
        Shown(decimal) if value.has(sp.CRootOf, sp.Float) else Shown(from_sympy(value, ordered=True), decimal)
    )


def _rounded(number: sp.Expr) -> Formula:
    digits = Decimal(f"{float(number):.{_DIGITS}g}")
    return call("neg", Number(-digits, exact=False)) if digits < 0 else Number(digits, exact=False)


def _converted(value: sp.Expr, context: Context) -> sp.Expr:
    bases: dict[sp.Symbol, Dimension] = {units.N: FORCE, units.m: LENGTH}
    usual = {base: next(iter(context.units_of(dimension)), base.name) for base, dimension in bases.items()}
    return value.xreplace(
        {
            base: units.BaseUnit(name, positive=True) * base / to_sympy(Unit(name), {})
            for base, name in usual.items()
        }
    )


def _regions(value: Function, context: Context, question: Question) -> list[Shown]:
    x, lines = value.function.coordinate, []
    for index, region in enumerate(value.function.regions):
        formula = sp.expand(region.value.xreplace({x: x + region.start})) if question.local else region.value
        first = index * value.constants
        for power in range(value.constants):
            formula += sp.Symbol(f"C{first + value.constants - power}") * x**power
        start, end = (in_task_units(border, context) for border in (region.start, region.end))
        lines.append(Shown(in_task_units(formula, context), None, start, end))
    return lines


def _equation(zero: sp.Expr, context: Context, question: Question) -> Formula:
    def spelt(part: Formula) -> Formula | None:
        if not isinstance(part, Name) or "@" not in part.text:
            return None
        letter, _, place = part.text.partition("@")
        region, end = map(int, place.split("."))
        name = Name(letter.rstrip("'") + (str(region + 1) if question.regions > 1 else ""))
        position = in_task_units(to_sympy(question.cuts[region + end], context.values), context)
        return Call("apply", (name, integer(letter.count("'")), position))

    left = rewrite(in_task_units(zero, context), spelt)
    return call("eq", left.arguments[0] if is_call(left, "neg") else left, integer(0))
