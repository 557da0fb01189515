"""Habits of handwriting that Python takes otherwise, and what to write instead. No value is guessed."""

import ast
import keyword
import re
from collections.abc import Collection, Iterator
from itertools import pairwise

from checker.language import Message

POWER = Message(
    "In Python, write a power with **, as in x**2.", "Schreiben Sie eine Potenz in Python mit **, etwa x**2."
)
PRODUCT = Message(
    "In Python, every product needs a *, as in 3*a or 2*(a + b).",
    "In Python braucht jedes Produkt ein *, etwa 3*a oder 2*(a + b).",
)
DECIMAL_POINT = Message(
    "In Python, a comma separates entries. Write a decimal with a point, as in 2.5.",
    "In Python trennt ein Komma Einträge. Schreiben Sie Dezimalzahlen mit Punkt, etwa 2.5.",
)
DEGREES = Message(
    "In Python, write an angle such as 30° as 30*pi/180.",
    "Schreiben Sie einen Winkel wie 30° in Python als 30*pi/180.",
)

_NOT_CODE = re.compile(r""""[^"]*"|'[^']*'|#.*""")
_TOKEN = re.compile(r"\d+\.?\d*(?:[eE][-+]?\d+)?|\w+|\S")
_COMMA_IN_NUMBER = re.compile(r"(?<![\w.])\d+,\d")
_ABOUT_TUPLES = re.compile(r"tuple|sequence|argument.*given", re.I)


def advice(error: BaseException, line: str, names: Collection[str]) -> list[Message]:
    """For an error in this line of code, where these names are defined."""
    code, text = _NOT_CODE.sub("''", line), " ".join(part for part in error.args if type(part) is str)
    if isinstance(error, SyntaxError):
        found = {
            DECIMAL_POINT: _COMMA_IN_NUMBER.search(code) and ("octal" in text or _lacks_sign(code)),
            PRODUCT: _lacks_sign(code) or re.search("[·⋅×]", code),
            POWER: re.search("[²³⁴^]", code),
            DEGREES: "°" in code,
        }
    else:
        found = {
            DECIMAL_POINT: _COMMA_IN_NUMBER.search(code) and _ABOUT_TUPLES.search(text),
            PRODUCT: "not callable" in text or (isinstance(error, NameError) and _joins(error.name, names)),
            POWER: "^" in code and isinstance(error, TypeError),
        }
    return [message for message, applies in found.items() if applies]


def _lacks_sign(code: str) -> bool:
    """As in `3a`, `2 F` and `(a + b)(a - b)`."""
    tokens = ["," if keyword.iskeyword(token) else token for token in _TOKEN.findall(code)]
    return any(
        (left[-1].isalnum() or left == ")") and (right[0].isalnum() or (right == "(" and left[0].isdigit()))
        for left, right in pairwise(tokens)
    )


def _joins(name: str | None, names: Collection[str]) -> bool:
    """As `Fa` joins `F` and `a`."""
    return any(name[:cut] in names and name[cut:] in names for cut in range(1, len(name))) if name else False


def unnoticed(statement: ast.stmt) -> Iterator[tuple[int, Message]]:
    """What runs without an error and gives another value than was meant, each with its line."""
    for node in ast.walk(statement):
        match node:
            case ast.BinOp(op=ast.BitXor(), right=exponent) if _is_whole(_edge(exponent, "left")):
                yield exponent.lineno, POWER
            case ast.Assign(
                targets=[ast.Name() | ast.Subscript()], value=ast.Tuple(elts=entries) as held
            ) if held.col_offset == next(iter(entries), statement).col_offset and any(_splits(entries)):
                yield held.lineno, DECIMAL_POINT  # B = 3,94
            case ast.BinOp(left=ast.Tuple(elts=entries)) | ast.BinOp(right=ast.Tuple(elts=entries)):
                if len(entries) == 2 and any(_splits(entries)):
                    yield node.lineno, DECIMAL_POINT  # 2*(5,7 - x)
            case ast.List(elts=entries) if any(_splits(entries)) and not all(_tight(entries)):
                yield node.lineno, DECIMAL_POINT  # [5,83 - x, 3,46]


def _tight(entries: list[ast.expr]) -> Iterator[bool]:
    """For each comma, whether it stands without a space."""
    for before, after in pairwise(entries):
        yield (before.end_lineno, before.end_col_offset) == (after.lineno, after.col_offset - 1)


def _splits(entries: list[ast.expr]) -> Iterator[bool]:
    """For each comma, whether it stands between digits."""
    for tight, (before, after) in zip(_tight(entries), pairwise(entries), strict=True):
        yield tight and _is_whole(_edge(before, "right")) and _is_whole(_edge(after, "left"))


def _edge(node: ast.expr, side: str) -> ast.expr:
    while isinstance(node, ast.BinOp | ast.UnaryOp):
        node = getattr(node, side) if isinstance(node, ast.BinOp) else node.operand
    return node


def _is_whole(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and type(node.value) is int
