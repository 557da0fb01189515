"""The measures of a model, twice: as the tutor wrote them, for labels, and as numbers, to draw with."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import cached_property
from itertools import pairwise

import sympy as sp

from checker.drawing.lettering import decimal, lettered
from checker.notation.dimensions import LENGTH, NUMBER
from checker.notation.formula import Formula, Name, Number, call, is_call, names, substitute
from checker.notation.printing import is_unit
from checker.notation.symbolic import to_sympy
from checker.sheet.context import x
from checker.sheet.display import in_task_units
from checker.sheet.document import Node
from checker.sheet.task import Task
from reference_solutions.assumptions import Assumptions, Point
from reference_solutions.sections.sketch import number

# How large a length without a value is drawn, by the letters that are usual for thicknesses and spans.
_PROPORTIONS = ((r"t(_\w+|\d*)|delta", 0.15), (r"[lLs]|ell", 2.6), (r"[BRDH]", 1.8), (r"h", 1.4))
_UNLIKE = (0.85, 1.25, 0.7)  # for p1 and p2, which must not look equal
_TRIALS = 12


class Measures:
    """In a written value every given is a symbol, even one that has a value."""

    def __init__(self, task: Task, language: str) -> None:
        self.task, self.context, self.language = task, task.context, language
        known = (*task.context.givens, *task.context.aliases)
        self._symbols = {name: sp.Symbol(name, positive=True) for name in known}
        self._meanings = {
            self._symbols[name]: value for name, value in task.context.values.items() if name in known
        }
        self._point = self._preferred

    def fit(self, assumptions: Assumptions, rows: Sequence[Iterable[sp.Expr]], roomy: float = 0.25) -> None:
        """Choose admissible values that keep each row's coordinates apart, by `roomy` of the whole."""
        preferred, rows = self._preferred, [set(row) for row in rows]
        if not preferred:
            return
        trials = assumptions.points(preferred, _TRIALS, 1.6, preferred)
        shaping = {free for row in rows for value in row for free in value.free_symbols} & preferred.keys()
        trials += [trial | {free: preferred[free] for free in preferred.keys() - shaping} for trial in trials]
        trials += [
            {free: abs(value) for free, value in trial.items()} for trial in trials if min(trial.values()) < 0
        ]

        def merit(trial: Point) -> float:
            places = [sorted(number(value, trial) for value in row) for row in rows if row]
            extent = max((row[-1] - row[0] for row in places), default=0) or 1
            gaps = [(high - low) / extent for row in places for low, high in pairwise(row)]
            strain = sum(abs(math.log(abs(trial[free]) / size)) for free, size in preferred.items())
            negative = sum(value < 0 for value in trial.values())
            return math.log(min([roomy, *gaps]) + 0.01) - 0.7 * strain - 9 * negative

        gaps = [relation.gts - relation.lts for relation in assumptions.relations]
        admissible = [trial for trial in trials if all(number(gap, trial) > 0 for gap in gaps)]
        self._point = max(admissible or trials, key=merit)

    def number(self, value: sp.Expr) -> float:
        """Of a value of the model."""
        return number(sp.S(value), self._point)

    def function(self, value: sp.Expr, coordinate: sp.Symbol = x) -> Callable[[float], float]:
        """0 where it has no value."""

        def at(position: float) -> float:
            found = number(value, {**self._point, coordinate: position})
            return found if math.isfinite(found) else 0.0

        return at

    def formula(self, node: Node) -> Formula | None:
        """None for a word such as `down`."""
        return self.context.written.get(node.path[2:]) if node.is_text else None

    def written(self, node: Node) -> sp.Expr:
        formula = self.formula(node)
        return sp.S.Zero if formula is None else to_sympy(formula, {"x": x, **self._symbols})

    def meaning(self, written: sp.Expr) -> sp.Expr:
        return written.xreplace(self._meanings)

    def size(self, written: sp.Expr) -> float:
        return self.number(self.meaning(written))

    def spellings(self, node: Node) -> dict[sp.Expr, sp.Expr]:
        """All that is written under a node, by its value in the model."""
        prefix = node.path[2:]
        formulas = (
            formula for path, formula in self.context.written.items() if path[: len(prefix)] == prefix
        )
        values = (to_sympy(formula, {"x": x, **self._symbols}) for formula in formulas)
        return {sp.expand(self.meaning(value)): value for value in values}

    def label(self, node: Node, negated: bool = False, coordinate: str = "x") -> str:
        """Letter for letter as it was written."""
        formula = self.formula(node)
        if formula is None or negated:
            return self.text(-self.written(node) if negated else self.written(node))
        return lettered(substitute(formula, {"x": Name(coordinate)}), self.language)

    def text(self, value: sp.Expr) -> str:
        """In the task's units. A plain quantity is a decimal where that is exact."""
        if value.is_Add and all(sp.denom(term) != 1 for term in value.args):
            value = sp.together(value)
        formula = in_task_units(value, self.context)
        return lettered(formula if names(formula) else _with_decimal(formula), self.language)

    def angle_text(self, angle: sp.Expr) -> str:
        constant, rest = angle.as_independent(*angle.free_symbols, as_Add=True)
        degrees = f"{decimal(math.degrees(float(constant)), self.language)}°"
        if not constant or not rest:
            return self.text(rest) if rest else degrees
        return (
            f"{degrees} − {self.text(-rest)}"
            if rest.could_extract_minus_sign()
            else f"{degrees} + {self.text(rest)}"
        )

    @cached_property
    def _preferred(self) -> Point:
        form, sizes = self.task.form, {}
        for name in form.samples:
            dimension, given = form.dimensions.get(name), self.context.givens.get(name)
            share = _UNLIKE[int(name[-1]) % len(_UNLIKE)] if name[-1] in "123456789" else 1.0
            if dimension in (LENGTH, NUMBER):
                share *= next((size for letters, size in _PROPORTIONS if re.fullmatch(letters, name)), 1.0)
            sizes[self.context.values[name]] = 0.6 if given and given.angle else share * form.size(dimension)
        return sizes


def _with_decimal(formula: Formula) -> Formula:
    """`5 kN/(2 m)` as `2.5 kN/m`."""
    if is_call(formula, "neg"):
        return call("neg", _with_decimal(formula.arguments[0]))
    if not is_call(formula, "div"):
        return formula
    (top, above), (bottom, below) = map(_split, formula.arguments)
    if 10**6 % bottom or not all(map(is_unit, (*above, *below))):
        return formula
    value = call("mul", Number(top / bottom), *above)
    return call("div", value, below[0] if len(below) == 1 else call("mul", *below)) if below else value


def _split(formula: Formula) -> tuple[Decimal, tuple[Formula, ...]]:
    """The number that a product begins with, and its other factors."""
    first, *rest = formula.arguments if is_call(formula, "mul") else (formula,)
    return (first.value, tuple(rest)) if isinstance(first, Number) else (Decimal(1), (first, *rest))
