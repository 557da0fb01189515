"""The value of each name at some line of a solution: from the sheet, or from the lines before."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import count, islice
from typing import Literal

from checker.audit.steps.calculus import column, derivative, put
from checker.audit.steps.vocabulary import Vocabulary
from checker.audit.text.sides import OF_A_VARIABLE
from checker.notation.errors import TOO_LARGE, NotationError
from checker.notation.formula import Call, Formula, Name, Number, call, integer, is_call, names, rewrite, walk
from checker.notation.printing import plain

X = Name("x")
UNKNOWN, ROUNDED = "?", "±"
"""What a name starts with that has no value, and one that is a factor of about 1 for a rounding error."""

BOUND = " runs"  # what the name of a variable of integration ends with

_MOST_NAMES = 400  # looked up for one formula
_MOST_NODES = 6000
_HIGHEST_DERIVATIVE = 4


def value_of(name: Name, primes: int, position: Formula) -> Formula:
    """An atom: a name, or a function's value or derivative."""
    return name if not primes and position == X else call("apply", name, integer(primes), position)


def atoms(formula: Formula) -> Iterator[Formula]:
    if isinstance(formula, Name) or is_call(formula, "apply"):
        yield formula
    elif isinstance(formula, Call):
        for part in formula.arguments:
            yield from atoms(part)


def name_of(atom: Formula) -> str:
    name = atom.arguments[0] if isinstance(atom, Call) else atom
    assert isinstance(name, Name)
    return name.text


def shown(atom: Formula) -> str:
    return plain(atom).replace(f"^{OF_A_VARIABLE}", "").replace(BOUND, "")


def unknowns(formula: Formula) -> set[str]:
    return {name for name in names(formula) if name.startswith(UNKNOWN)}


@dataclass(frozen=True)
class Definition:
    """What the solution says of a name of its own.

    It is `stated` as name = value, `solved` from an equation, or `fitted` so that a general solution is the
    sheet's function. An angle is taken as `principal` value where its sine, cosine or tangent is stated.
    """

    value: Formula
    line: int
    kind: Literal["stated", "solved", "fitted", "principal"]
    variable: str = "x"
    fitted_to: str = ""
    bare: bool = False  # it holds numbers whose units were left out
    partial: bool = False  # it may be the formula of just one region of a function
    subtracted: bool = False  # a fitted constant that came in with a minus sign
    paragraph: int = 0
    settled: bool = True  # its value has been spelt out, so that the name may be used anew


class Knowledge:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.definitions: dict[Formula, Definition] = {}
        self.roundings: dict[Formula, Formula] = {}  # the factor by which an atom was shown rounded
        self.atom_of: dict[str, Formula] = {}  # by the name that stands for an unknown atom
        self.frames_met: set[str] = set()  # ways to count x that the solution has been seen to use
        self.meanings: Counter[str] = Counter()  # how often each name has been defined
        self._bound = count()

    def define(self, atom: Formula, definition: Definition, is_new: bool = True) -> None:
        self.definitions[atom] = definition
        self.meanings[name_of(atom)] += is_new

    def forget(self, atom: Formula) -> Definition | None:
        self.roundings.pop(atom, None)
        return self.definitions.pop(atom, None)

    def resolve(self, formula: Formula, beliefs: Mapping[Formula, Formula] | None = None) -> Formula:
        """A located formula in the free givens, x, and unknowns. `beliefs` overrule what is known."""
        resolved = _Resolution(self, beliefs or {}).of(formula)
        if next(islice(walk(resolved), _MOST_NODES, None), None):
            raise NotationError(TOO_LARGE)
        return resolved

    def size(self, located: Formula) -> Decimal | None:
        """The value at the first sample of the givens, where there is one."""
        resolved, samples = self.resolve(located), self.vocabulary.samples
        free = {name for name in names(resolved) if not name.startswith(ROUNDED)}
        if not free <= samples.keys():
            return None
        values = {name: samples[name][:1] if name in free else [Decimal(1)] for name in names(resolved)}
        value = column(resolved, values, 1)[0]
        return value if value.is_finite() else None

    def of_sheet(self, name: str) -> Formula | None:
        vocabulary = self.vocabulary
        function, _, region = name.partition("#")
        if region.isdigit() and (curve := vocabulary.curve(function)):
            return curve.formulas[int(region)]
        return vocabulary.givens.get(name) or vocabulary.answers.get(name)

    def fresh_variable(self) -> Name:
        return Name(f"∫{next(self._bound)}")


class _Resolution:
    def __init__(self, knowledge: Knowledge, beliefs: Mapping[Formula, Formula]) -> None:
        self.knowledge, self.beliefs = knowledge, beliefs
        self.open: list[Formula] = []
        self.work = 0

    def of(self, formula: Formula) -> Formula:
        return rewrite(formula, self._node)

    def _node(self, node: Formula) -> Formula | None:
        if isinstance(node, Name) and node.text.startswith(UNKNOWN):
            return self._node(self.knowledge.atom_of[node.text])
        if isinstance(node, Name) and (node == X or node.text.startswith((ROUNDED, "∫"))):
            return node
        if isinstance(node, Name) or is_call(node, "apply"):
            return self._atom(node)
        if is_call(node, "integral", "derivative", "put"):
            return self._operation(node)
        return None

    def _operation(self, node: Call) -> Formula:
        body, variable, *rest = map(self.of, node.arguments)
        if not isinstance(variable, Name):
            raise NotationError(TOO_LARGE)
        if node.function == "put":
            return put(body, variable.text, rest[0])
        if node.function == "derivative":
            return derivative(body, variable.text, int(rest[0].value) if isinstance(rest[0], Number) else 1)
        bound = self.knowledge.fresh_variable()
        return call("integral", put(body, variable.text, bound), bound, *rest)

    def _atom(self, atom: Formula) -> Formula:
        self.work += 1
        if self.work > _MOST_NAMES or len(self.open) > 30:
            raise NotationError(TOO_LARGE)
        value = None
        if atom not in self.open:
            self.open.append(atom)
            value = self._believed(atom) or self._known(atom)
            self.open.pop()
        if value is None:
            self.knowledge.atom_of[name := UNKNOWN + plain(atom)] = atom
            return Name(name)
        factor = self.knowledge.roundings.get(atom)
        return call("mul", value, factor) if factor else value

    def _believed(self, atom: Formula) -> Formula | None:
        if atom in self.beliefs:
            return self.of(self.beliefs[atom])
        found = ((order, self.beliefs.get(lower)) for order, lower in _lower_derivatives(atom))
        return next((self._derived(atom, self.of(value), order) for order, value in found if value), None)

    def _known(self, atom: Formula) -> Formula | None:
        definitions = self.knowledge.definitions
        if value := self.knowledge.of_sheet(name_of(atom)):
            is_function = "#" in name_of(atom)
            return self._derived(atom, value, 0) if is_function or isinstance(atom, Name) else None
        if atom in definitions:
            return self.of(definitions[atom].value)
        for order, lower in _lower_derivatives(atom):
            if definition := definitions.get(lower):
                if definition.partial and isinstance(atom, Call) and atom.arguments[2] != X:
                    return None
                value, variable = self.of(definition.value), definition.variable
                if variable in names(value) or definition.kind == "solved":
                    return self._derived(atom, value, order, variable)
        return None

    def _derived(self, atom: Formula, value: Formula, order: int, variable: str = "x") -> Formula:
        """The atom, from the formula of its function's derivative of that order."""
        if not isinstance(atom, Call):
            return value
        value = derivative(value, variable, _primes(atom) - order)
        position = self.of(atom.arguments[2])
        return value if position == Name(variable) else put(value, variable, position)


def _primes(atom: Formula) -> int:
    order = atom.arguments[1] if isinstance(atom, Call) else None
    primes = int(order.value) if isinstance(order, Number) else 0
    if primes > _HIGHEST_DERIVATIVE:
        raise NotationError(TOO_LARGE)
    return primes


def _lower_derivatives(atom: Formula) -> list[tuple[int, Formula]]:
    if not isinstance(atom, Call):
        return []
    return [(order, value_of(Name(name_of(atom)), order, X)) for order in range(_primes(atom) + 1)]
