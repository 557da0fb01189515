"""One side of an equation as a formula.

The notation's grammar does the reading. Before it does, each symbol, function value, integral and derivative
is put aside under a letter of its own, for in LaTeX `Ah` is a product whatever the task's names are.

Beyond the notation's own forms, a formula may hold apply(name, primes[, position]), integral(body, variable,
lower, upper), antiderivative(body, variable), derivative(body, variable, order) and put(body, variable,
value). A position may be eq(coordinate, value), before(value) or after(value).
"""

import re
from collections.abc import Set
from dataclasses import dataclass, replace

from checker.audit.text.operators import Operation, operation_at
from checker.audit.text.pieces import is_unit_text
from checker.audit.text.symbols import Found, Symbol, decorated, symbol_at
from checker.audit.text.tokens import argument, bracket_end
from checker.language import Message
from checker.notation.errors import TOO_LARGE, NotationError
from checker.notation.formula import Formula, Name, call, integer, is_call, names, substitute, walk
from checker.notation.latex import UPRIGHT, is_known_command
from checker.notation.reading import read
from checker.notation.words import FUNCTION_NAMES, Scope

OF_A_VARIABLE = "()"
"""The mark of a function that has the letter of one of the sheet's values, as q(x) has beside a given q."""

_FIRST_LETTER = 0x4E00  # a block of letters without case, which no formula uses
_LONGEST, _DEEPEST, _MOST_READINGS = 2500, 6, 6
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*(?:[eE][-+]?\d+)?")
_MIXED_NUMBER = re.compile(r"(?<![\w^.,])(\d+)(\\t?frac\{\d\}\{\d\})")
_SIZE = re.compile(r"\\(?:left|right)(?![A-Za-z])\s*(?=[()\[\]]|\\[{}])")
_ITALIC_UNIT = re.compile(
    r"(?:m/s|[kM]?N(?:[cm]?m)?|[kMG]?Pa|[cdmk]?m|kg|rad|kips?|[pk]si|lbf?|ft|Grad|deg)(?![A-Za-z_'(])"
)
_FUNCTION = re.compile(r"(?:arc)?(?:sin|cos|tan|cot)h?|sqrt|exp|ln")
_MODULUS = re.compile(r"([EG])(?:\s|\\[,;]|\\cdot\b)*([IAJ])")
_COORDINATE = re.compile(r"\s*(?:[xyzs]|\\xi)(?:_\s*\{?\w+\}?)?\s*")
_NOT_READ = Message("It cannot be read as a formula.", "Das ist nicht als Formel lesbar.")


@dataclass(frozen=True)
class Lexicon:
    """What reading must know of a task's names. All are keys."""

    known: Set[str] = frozenset()
    givens: Set[str] = frozenset()
    function_stems: Set[str] = frozenset()  # of the sheet's functions
    own_functions: Set[str] = frozenset()
    words: tuple[str, ...] = ()  # names of several letters, the longest first

    def is_function(self, symbol: Symbol) -> bool:
        sheets = symbol.stem in self.function_stems and symbol.key not in self.known
        return sheets or symbol.key in self.function_stems or symbol.key in self.own_functions


def read_side(text: str, lexicon: Lexicon) -> list[Formula]:
    """Each reading, the plainest first. Raises NotationError where there is none."""
    if len(text) > _LONGEST:
        raise NotationError(TOO_LARGE)
    text = _SIZE.sub("", " ".join(text.replace("&", " ").replace(r"\:", " ").replace(":", "/").split()))
    if bar := re.fullmatch(r"([^|]*?)(?<!\\right)(?:\||\\vert)\s*(_.*)", text):
        text = f"[{bar[1]}]{bar[2]}"
    reader = _Reader(lexicon)
    readings = reader.readings(text)
    if (mixed := _MIXED_NUMBER.sub(r"(\1 + \2)", text)) != text:
        readings += reader.readings(mixed)
    return readings + _Reader(lexicon, multiplies=True).readings(text) if reader.in_doubt else readings


def lone_symbol(text: str) -> tuple[Symbol, bool] | None:
    """The symbol that a side consists of, and whether it is written as a function of a coordinate."""
    found = symbol_at(text, 0)
    rest = _SIZE.sub("", text[found.end :]).strip() if found else ""
    if found and (not rest or (rest[0] + rest[-1] == "()" and _COORDINATE.fullmatch(rest[1:-1]))):
        return found.symbol, bool(rest)
    return None


class _Reader:
    def __init__(self, lexicon: Lexicon, multiplies: bool = False) -> None:
        self.lexicon, self.multiplies = lexicon, multiplies
        self.in_doubt = False  # whether q(l - x) was met, which may be a value or a product
        self.depth = 0

    def readings(self, text: str) -> list[Formula]:
        if self.depth > _DEEPEST:
            raise NotationError(TOO_LARGE)
        self.depth += 1
        letters: dict[Formula, str] = {}
        source, start, counted = "", 0, False
        while start < len(text):
            part, start = self.next(text, start, counted)
            if isinstance(part, str):
                counted = counted or part[-1:].isdigit() or "mathrm" in part
            else:
                part = letters.setdefault(part, chr(_FIRST_LETTER + len(letters)))
                part += " " * text[start : start + 1].isdigit()
            source += part
        self.depth -= 1
        meanings = {letter: formula for formula, letter in letters.items()}
        try:
            found = [reading.formula for reading in read(source, Scope(dict.fromkeys(meanings)))]
        except NotationError as error:
            raise (
                error if max(error.message.en) < chr(_FIRST_LETTER) else NotationError(_NOT_READ)
            ) from None
        found = [
            f for f in found if names(f) <= meanings.keys() and not any(is_call(p, "list") for p in walk(f))
        ]
        if not found:
            raise NotationError(_NOT_READ)
        return [substitute(formula, meanings) for formula in found[:_MOST_READINGS]]

    def one(self, text: str) -> Formula:
        return self.readings(text)[0]

    def next(self, text: str, start: int, counted: bool) -> tuple[str | Formula, int]:
        """Text for the grammar, or a formula, and where it ends. `counted` says that a number came before."""
        if match := _NUMBER.match(text, start):
            return match[0], match.end()
        if operation := operation_at(text, start):
            return self.operation(operation), operation.end
        if match := re.compile(UPRIGHT + r"(?=\{)").match(text, start):
            return self.upright(text, match.end(), counted)
        if match := _FUNCTION.match(text, start):
            return f" {match[0]}", match.end()
        if (match := _ITALIC_UNIT.match(text, start)) and self.is_unit(match, counted):
            return rf"\mathrm{{{match[0]}}} ", match.end()
        if found := self.symbol(text, start):
            return self.applied(found, text, start)
        match = re.compile(r"\\([A-Za-z]+)|\\?.").match(text, start)
        assert match
        if match[1] and not is_known_command(match[1]) and match[1] not in FUNCTION_NAMES:
            raise NotationError(
                Message(f"{match[0]} is not read here.", f"{match[0]} wird hier nicht gelesen.")
            )
        return match[0] + " " * (match[0] == r"\circ"), match.end()

    def upright(self, text: str, start: int, counted: bool) -> tuple[str | Formula, int]:
        body, end = argument(text, start)
        word = body.strip()
        if word in FUNCTION_NAMES and word != "min":
            return f" {word}", end
        if is_unit_text(re.sub(r"^[\d.,\s]+", "", word)) and (counted or start > 10 or len(word) > 1):
            return rf"\mathrm{{{body}}} ", end
        if word.isalpha():
            return self.applied(decorated(Symbol(word), text, end), text, start)
        return self.one(word), end

    def is_unit(self, match: re.Match[str], counted: bool) -> bool:
        """Whether letters in italics are a unit, as in `5 kN`."""
        word, known = match[0], self.lexicon.known
        if len(word) > 1:
            return is_unit_text(word) and word not in known and not (word[0] in "PG" and word[0] in known)
        before, after = match.string[: match.start()][-20:], match.string[match.end() :]
        in_units = re.search(r"(?:\d\}?|N|/|N\}\{)(?:\s|\\[,;: ]|~|\\cdot)*$", before) or re.match(
            r"\s*(?:/|\}\s*\{)\s*[cm]?m\b", after
        )
        return counted and bool(in_units) and word not in self.lexicon.givens

    def symbol(self, text: str, start: int) -> Found | None:
        known = self.lexicon.known
        if (match := _MODULUS.match(text, start)) and match[2] != "J":
            joined = match[1] + match[2]
            if any(name.startswith(joined) for name in known) or (
                match[0] == joined and match[1] not in known
            ):
                return decorated(Symbol(joined), text, match.end())
        if (match := re.compile(r"([A-Za-z]+)_?([A-Za-z0-9]*)").match(text, start)) and len(match[0]) > 1:
            if match[2] and Symbol(match[1], match[2]).key in known and len(match[1]) == 1:
                return decorated(Symbol(match[1], match[2]), text, match.end())
            if word := next((word for word in self.lexicon.words if match[1].startswith(word)), None):
                return decorated(Symbol(word), text, start + len(word))
        return symbol_at(text, start)

    def applied(self, found: Found, text: str, start: int) -> tuple[str | Formula, int]:
        symbol, primes, end = found
        if symbol.text == "e" and "e" not in self.lexicon.known and text.startswith("^", end):
            return call("euler"), end
        if symbol.stem == "x" and primes:
            symbol, primes = replace(symbol, mark="'" * primes), 0
        name, opening = Name(symbol.text), end + text.startswith(" (", end)
        closing = bracket_end(text, opening) if text.startswith("(", opening) else None
        inside = text[opening + 1 : closing - 1] if closing else ""
        if closing and self.takes_position(
            Found(symbol, primes, end), inside, not start and closing == len(text)
        ):
            name = (
                Name(replace(symbol, mark=OF_A_VARIABLE).text) if symbol.key in self.lexicon.known else name
            )
            return call("apply", name, integer(primes), self.position(inside)), closing
        return call("apply", name, integer(primes)) if primes else name, end

    def takes_position(self, found: Found, inside: str, whole: bool) -> bool:
        if found.primes or "=" in inside:
            return True
        if found.symbol.key in self.lexicon.known and inside.strip() in ("x", "y", "z", "s"):
            self.in_doubt |= not whole
            return whole or not self.multiplies
        if found.symbol.key in self.lexicon.givens or found.symbol.stem == "x":
            return False
        is_sum = bool(re.search(r"[^\s^{]\s*[-+]\s*[^\s}]", inside))
        if self.lexicon.is_function(found.symbol):
            self.in_doubt |= is_sum and not whole
            return whole or not (is_sum and self.multiplies)
        return (whole and not is_sum) or bool(
            _COORDINATE.fullmatch(inside) and found.symbol.key not in self.lexicon.known
        )

    def position(self, text: str) -> Formula:
        coordinate, _, value = text.rpartition("=")
        side = re.search(r"(?:[_^]\s*\{?)?\s*([-+])\s*\}?\s*$", value)
        position = self.one(value[: side.start()] if side else value)
        if side:
            position = call("before" if side[1] == "-" else "after", position)
        return call("eq", self.one(coordinate), position) if coordinate else position

    def operation(self, operation: Operation) -> Formula:
        body, limits = self.one(operation.body), [self.one(limit) for limit in operation.limits]
        variable = self.one(operation.variable) if operation.variable else self.variable_in(body)
        if not isinstance(variable, Name):
            raise NotationError(_NOT_READ)
        if operation.kind != "between":
            return call(operation.kind if limits else "antiderivative", body, variable, *limits)
        values = [call("put", body, variable, limit) for limit in limits]
        return call("add", values[1], call("neg", values[0])) if values[1:] else values[0]

    def variable_in(self, body: Formula) -> Formula:
        """What the limits of `[...]_a^b` are put in for."""
        candidates = [name for name in names(body) if name[0] in "xyzs" and name not in self.lexicon.known]
        candidates = candidates or [
            name for name in names(body) if Symbol.of(name).key not in self.lexicon.known
        ]
        if len(candidates) != 1:
            raise NotationError(_NOT_READ)
        return Name(candidates[0])
