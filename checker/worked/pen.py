"""Writes the steps of one task: its words, its names and its chains of equations."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, count

import sympy as sp

from checker.drawing.asked import asked_of
from checker.language import Message
from checker.notation.dimensions import LENGTH
from checker.notation.formula import Formula, Name, Number, Unit, is_call, walk
from checker.notation.names import name_key
from checker.notation.printing import PRODUCT, RELATION, LatexPrinter, plain
from checker.sheet.legible import legible
from checker.sheet.task import Task
from checker.sheet.values import Scalar
from checker.worked.document import Block, Heading, Line, Paragraph
from reference_solutions.errors import ModelError
from reference_solutions.regions import Region
from reference_solutions.units import BaseUnit

DIGITS = 5
_LONGEST_EXACT = 24  # signs of a plain number

Side = Formula | str
"""A formula, or LaTeX."""
Steps = dict[str, Callable[..., Iterable[Side]]]
"""By quantity, what gives the sides that lead to a value, from the pen, the value and its arguments."""


class _Printer(LatexPrinter):
    """Knows one more call: `dot` is a product that shows its signs."""

    def text(self, node: Formula, least: int = RELATION) -> str:
        if not is_call(node, "dot"):
            return super().text(node, least)
        text = r" \cdot ".join(self.text(factor, PRODUCT) for factor in node.arguments)
        return self.bracket(text) if least > PRODUCT else text


class Pen:
    def __init__(self, task: Task, language: str) -> None:
        self.task, self.context, self.language = task, task.context, language
        self.asked = asked_of(task)
        self.blocks: list[Block] = []
        self.ways: dict[str, list[Formula]] = {}  # by answer, where an earlier step lets it be read off
        self._printer = _Printer("{,}" if language == "de" else ".")
        self._said: set[Hashable] = set()
        self._names: dict[Hashable, str] = {}
        in_use = (*task.values, *task.form.dimensions, *(entry.name for entry in self.asked))
        self._taken = set(map(name_key, in_use))

    def asks(self, *quantities: str) -> bool:
        return any(entry.quantity in quantities for entry in self.asked)

    def first_time(self, topic: Hashable) -> bool:
        is_new = topic not in self._said
        self._said.add(topic)
        return is_new

    def heading(self, text: Message, *parts: object) -> None:
        self.blocks.append(Heading(self.words(text, *parts)))

    def say(self, text: Message, *parts: object) -> None:
        self.blocks.append(Paragraph(self.words(text, *parts)))

    def words(self, text: Message, *parts: object) -> str:
        """Each {} takes a part. One that is a formula or a value is set as mathematics."""
        formulas = (self.value(part) if isinstance(part, sp.Expr) else part for part in parts)
        filled = [self.inline(part) if isinstance(part, Formula) else part for part in formulas]
        return text(self.language).format(*filled) if parts else text(self.language)

    def line(self, *sides: Side, label: str = "", region: Region | None = None) -> None:
        """A side that repeats the one before it is left out."""
        links, last = [self.tex(sides[0])], self.tex(sides[0])
        for side in sides[1:]:
            if (text := self.tex(side)).replace(r" \cdot ", r"\,") != last.replace(r" \cdot ", r"\,"):
                is_near = side is sides[-1] and _is_rounded(side)
                links.append((r"\approx " if is_near else "= ") + text)
            last = text
        if len(links) > 1:
            self.blocks.append(Line(tuple(links), label, self.tex(self.span(region)) if region else ""))

    @contextmanager
    def optional(self) -> Iterator[None]:
        """Steps that are left out as a whole if they need something that the model leaves open."""
        start = len(self.blocks)
        try:
            yield
        except ModelError:
            del self.blocks[start:]

    def tex(self, side: Side) -> str:
        return side if isinstance(side, str) else self._printer.text(side)

    def inline(self, side: Side) -> str:
        return f"${self.tex(side)}$"

    def span(self, region: Region) -> str:
        return rf"{self.tex(self.value(region.start))} \le x \le {self.tex(self.value(region.end))}"

    def value(self, value: sp.Expr, unit: Formula | None = None) -> Formula:
        """In decimals where the task has units or the number is unwieldy, and else exact."""
        exact = legible(value, self.context, unit)
        in_decimals = self.context.units or (not value.free_symbols and len(plain(exact)) > _LONGEST_EXACT)
        return (
            legible(value, self.context, unit, DIGITS) if in_decimals and self._is_numeric(value) else exact
        )

    def exact(self, value: sp.Expr) -> Formula:
        return legible(value, self.context)

    def angle(self, value: sp.Expr) -> Formula:
        return self.value(value, Unit("°")) if value else self.value(value)

    def outcome(self, value: sp.Expr, unit: Formula | None = None) -> list[Formula]:
        """The end of a chain: the value, and its decimals if they tell more."""
        return [self.value(value, unit), legible(value, self.context, unit, DIGITS)]

    def name(self, meaning: Hashable, usual: str, value: sp.Expr | None = None) -> Name:
        """The usual name, with a further index if the sheet or another step means something else by it."""
        if meaning not in self._names:
            options = chain([usual], (f"{usual}_{index}" for index in chain("abcdefgh", count(1))))
            name = next(n for n in options if name_key(n) not in self._taken or self._stands_for(n, value))
            self._names[meaning] = name
            self._taken.add(name_key(name))
        return Name(self._names[meaning])

    def answer(self, quantity: str, *arguments: Hashable) -> Name | None:
        """The name under which just this is asked."""
        for name, value in self.task.values.items():
            if value.origin and (value.origin.quantity, value.origin.arguments) == (quantity, arguments):
                return Name(name)
        return None

    def _stands_for(self, name: str, value: sp.Expr | None) -> bool:
        known = {name: own.value for name, own in self.task.values.items() if isinstance(own, Scalar)}
        own = {name_key(key): size for key, size in (self.context.values | known).items()}.get(name_key(name))
        return own is not None and value is not None and self.context.assumptions.sign(own - value) == 0

    def _is_numeric(self, value: sp.Expr) -> bool:
        """An angle in degrees does not yet make a task one in numbers."""
        return not value.free_symbols or value.has(BaseUnit) or bool(self.context.units_of(LENGTH))


def _is_rounded(side: Side) -> bool:
    numbers = [] if isinstance(side, str) else [part for part in walk(side) if isinstance(part, Number)]
    return any(not number.exact and len(number.value.as_tuple().digits) == DIGITS for number in numbers)
