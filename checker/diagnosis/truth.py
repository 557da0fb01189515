"""The task's exact values as floats, and which of its answers are functions along a structure."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import sympy as sp

from checker.diagnosis.sampling import Numbers, Sampler
from checker.notation.symbolic import from_sympy
from checker.sheet.task import Task
from checker.sheet.values import Function, Origin, Scalar, Traced, multiple_of
from reference_solutions.regions import RegionFunction

ALONG_PATH = ("normal", "shear", "moment", "slope", "deflection")


@dataclass(frozen=True)
class Asked:
    """An answer that is a solver's quantity, or a multiple of one such as EI w."""

    name: str
    factor: sp.Expr
    origin: Origin


class Truth:
    """What is right in one task. It keeps whatever is worked out, for all submissions."""

    def __init__(self, task: Task) -> None:
        self.task, self.sampler = task, Sampler(task.form)
        self.model: Any = task.context.models.get("structure")
        self.memory: dict[Hashable, Any] = {}

    def numbers(self, exact: Traced | sp.Expr | RegionFunction) -> Numbers:
        if isinstance(exact, Scalar | Function):
            exact = exact.value if isinstance(exact, Scalar) else exact.function
        if exact not in self.memory:
            if isinstance(exact, RegionFunction):
                formulas = [from_sympy(value) for value in exact.values]
                self.memory[exact] = self.sampler.function(formulas, self.cuts(exact))
            else:
                self.memory[exact] = self.sampler.scalar(from_sympy(sp.S(exact)))
        return self.memory[exact]

    def cuts(self, function: RegionFunction) -> list[Numbers]:
        return [self.numbers(cut) for cut in function.cuts]

    @cached_property
    def asked(self) -> dict[str, Asked]:
        found = {}
        for name, value in self.task.values.items():
            factor, core = multiple_of(value)
            kind = self.task.form.questions[name].kind
            if core.origin and kind in ("value", "function") and _same_span(value, core):
                found[name] = Asked(name, factor, self.whole(core.origin))
        return found

    def asked_as(self, *quantities: str) -> Iterator[Asked]:
        return (asked for asked in self.asked.values() if asked.origin.quantity in quantities)

    def whole(self, origin: Origin) -> Origin:
        """With every node of its path named, so that two names of one path are equal."""
        if origin.quantity not in ALONG_PATH or self.model is None:
            return origin
        if ("path", origin.arguments) not in self.memory:
            self.memory["path", origin.arguments] = self.model.solution.path(*origin.arguments).nodes
        return Origin(origin.quantity, self.memory["path", origin.arguments])

    def along(self, quantity: str, nodes: tuple[str, ...]) -> Function:
        """As the sheet would get it, in the sheet's sign convention."""
        if (quantity, nodes) not in self.memory:
            function = self.model.along(quantity, nodes)
            self.memory[quantity, nodes] = Function(function, None, origin=Origin(quantity, nodes))
        return self.memory[quantity, nodes]


def _same_span(value: Traced, core: Traced) -> bool:
    if isinstance(value, Function) and isinstance(core, Function):
        return value.function.cuts[1:] == core.function.cuts[1:]
    return isinstance(value, Scalar)
