"""The names of one task's solution: the sheet's, the coordinates, and the tutor's own."""

import re
from collections.abc import Iterator, Sequence, Set
from functools import cache

from checker.audit.steps.calculus import has_call
from checker.audit.steps.knowledge import name_of
from checker.audit.steps.vocabulary import Vocabulary
from checker.audit.text.cues import region_number
from checker.audit.text.sides import Lexicon, lone_symbol, read_side
from checker.audit.text.statements import Statement
from checker.audit.text.symbols import Symbol
from checker.notation.errors import NotationError
from checker.notation.formula import Formula, Name, is_call, names, walk
from checker.notation.names import GREEK, name_key

ANOTHER = -1


class Naming:
    """`doubted` holds names that seemed to be the sheet's, but that the solution uses for something else."""

    def __init__(self, vocabulary: Vocabulary, statements: Sequence[Statement]) -> None:
        self.vocabulary = vocabulary
        self.lexicon = _lexicon(vocabulary, statements)
        self.doubted: Set[str] = frozenset()
        self.read = cache(self._read)
        readings = [found[0] for s in statements for side in s.sides if (found := self.readings(side.text))]
        self.written = {Symbol.of(name).key for reading in readings for name in names(reading)}
        self.arguments = {
            place.text
            for node in (node for reading in readings for node in walk(reading) if is_call(node, "apply"))
            for place in node.arguments[2:]
            if isinstance(place, Name) and place.text[0] in "szy" and self._indexed(name_of(node))[0]
        }
        self.own_indices = set(self._not_by_region(statements, readings))

    def _read(self, text: str) -> list[Formula] | NotationError:
        try:
            return read_side(text, self.lexicon)
        except NotationError as error:
            return error

    def readings(self, text: str) -> list[Formula]:
        found = self.read(text)
        return found if isinstance(found, list) else []

    def scalar(self, written: str) -> str | None:
        return None if written in self.doubted else self.vocabulary.scalar(Symbol.of(written), self.written)

    def function(self, written: str) -> tuple[str, int | None] | None:
        """The sheet's function, and its region from 0."""
        found = None if self.scalar(written) else self.vocabulary.function(Symbol.of(written))
        if not found or found[0] in self.doubted or (found[1] is not None and found[0] in self.own_indices):
            return None
        return found[0], None if found[1] is None else found[1] - 1

    def coordinate(self, written: str) -> int | None:
        """0 for x, the region's number for x_1, x_2, ..., and ANOTHER for x' or the s of M(s)."""
        symbol = Symbol.of(written)
        if symbol.key in self.vocabulary.by_key or (symbol.stem != "x" and written not in self.arguments):
            return None
        if not symbol.index:
            return 0 if written == "x" else ANOTHER if self.vocabulary.asked_curves else None
        curves = self.vocabulary.asked_curves.values()
        number = region_number(symbol.index)
        return number if number and any(number <= len(curve.formulas) for curve in curves) else None

    def guess_behind(self, written: str) -> str | None:
        """The entry for `doubted`, where the sheet does not spell the name so."""
        if found := self.function(written):
            return None if found[0] in self.vocabulary.asked_curves else found[0]
        return written if self.scalar(written) and Symbol.of(written).mark else None

    def _not_by_region(self, statements: Sequence[Statement], readings: list[Formula]) -> Iterator[str]:
        """The functions whose indices count load cases: there is an M_0, too many, or w = w_1 + w_2."""
        for written in {name for reading in readings for name in names(reading)}:
            name, number = self._indexed(written)
            curve = self.vocabulary.curve(name)
            regions = len(curve.formulas) if curve else 0
            is_beyond = number is not None and not 0 < number <= regions
            if is_beyond and (regions == 1 or self._is_function(written, readings)):
                yield name
        for statement in statements:
            whole, parts, *_ = (self.readings(side.text)[:1] for side in statement.sides)
            if whole and parts and has_call(parts[0], "add"):
                indexed = [found for found in map(self._indexed, names(parts[0])) if found[1] is not None]
                for name, number in map(self._indexed, names(whole[0])):
                    if number is None and sum(other == name for other, _ in indexed) > 1:
                        yield name

    def _indexed(self, written: str) -> tuple[str, int | None]:
        return (not self.scalar(written) and self.vocabulary.function(Symbol.of(written))) or ("", None)

    def _is_function(self, written: str, readings: list[Formula]) -> bool:
        """A lone M_0 may be a value, such as the moment at x = 0."""
        return self._indexed(written)[1] != 0 or any(
            is_call(node, "apply", "integral") and written in names(node)
            for r in readings
            for node in walk(r)
        )


def _lexicon(vocabulary: Vocabulary, statements: Sequence[Statement]) -> Lexicon:
    lone = [found for statement in statements if (found := lone_symbol(statement.sides[0].text))]
    scalars = [*vocabulary.givens, *vocabulary.answers]
    stems = (re.sub(r"[_\d].*", "", name) for name in (*scalars, *vocabulary.asked_curves))
    givens = {name_key(name) for name in vocabulary.givens}
    words = {
        stem
        for stem in stems
        if len(stem) > 1 and stem not in GREEK.values() and not (stem[:2] == "EI" and stem not in givens)
    }
    return Lexicon(
        known={name_key(name) for name in scalars},
        givens=givens | {symbol.key for symbol, _ in lone if symbol.key == "m"},
        function_stems={
            key for name in vocabulary.function_names for key in (name_key(name), name.partition("_")[0])
        },
        own_functions={symbol.key for symbol, is_function in lone if is_function},
        words=tuple(sorted(words, key=len, reverse=True)),
    )
