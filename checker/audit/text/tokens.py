"""Small tools for LaTeX source. Whatever changes a text keeps its line breaks, so that lines stay true."""

import re
from collections.abc import Callable, Iterator

_TOKEN = re.compile(r"\\(?:begin|end)\s*\{[^{}]*\}|\\[A-Za-z]+|\\.|.", re.DOTALL)
_OPENING = frozenset(("{", "(", "[", r"\{", r"\langle", r"\lbrack", r"\lbrace", "⟨"))
_CLOSING = frozenset(("}", ")", "]", r"\}", r"\rangle", r"\rbrack", r"\rbrace", "⟩"))
_BRACES = re.compile(r"\\.|[{}]", re.DOTALL)
_LONGEST_ARGUMENT = 5000


def tokens(text: str, start: int = 0) -> Iterator[tuple[re.Match[str], int]]:
    """Each command or sign, with the number of brackets and environments around it."""
    depth = 0
    for match in _TOKEN.finditer(text, start):
        if match[0] in _CLOSING or match[0].startswith("\\end"):
            depth = max(depth - 1, 0)
        yield match, depth
        depth += match[0] in _OPENING or match[0].startswith("\\begin")


def outermost(pattern: re.Pattern[str], text: str) -> Iterator[re.Match[str]]:
    """The matches that start outside all brackets."""
    end = 0
    for token, depth in tokens(text):
        if not depth and token.start() >= end and (match := pattern.match(text, token.start())):
            end = match.end()
            yield match


def bracket_end(text: str, opening: int) -> int | None:
    """The place just after the bracket that closes the one at `opening`."""
    closing = (token for token, depth in tokens(text, opening) if not depth and token.start() > opening)
    return next((token.end() for token in closing), None)


def argument(text: str, start: int) -> tuple[str, int]:
    """A command's argument without its braces, and where it ends."""
    while text[start : start + 1].isspace():
        start += 1
    if text.startswith("{", start):
        depth = 0
        for brace in _BRACES.finditer(text, start, start + _LONGEST_ARGUMENT):
            depth += (brace[0] == "{") - (brace[0] == "}")
            if not depth:
                return text[start + 1 : brace.start()], brace.end()
    token = _TOKEN.match(text, start)
    return (token[0], token.end()) if token else ("", start)


def with_breaks(new: str, old: str) -> str:
    """The new text with as many line breaks as the old one."""
    missing = old.count("\n") - new.count("\n")
    return new + "\n" * missing if missing >= 0 else new.replace("\n", " ", -missing)


def blank(pattern: str, text: str, filling: str = " ") -> str:
    return re.sub(pattern, lambda match: with_breaks(filling, match[0]), text)


def replace_command(pattern: str, count: int, build: Callable[..., str], text: str) -> str:
    """Replace each command and its `count` arguments by what `build` makes of them, from the inside out."""
    for match in reversed(list(re.finditer(pattern, text))):
        arguments, end = [], match.end()
        for _ in range(count):
            found, end = argument(text, end)
            arguments.append(found)
        text = text[: match.start()] + with_breaks(build(*arguments), text[match.start() : end]) + text[end:]
    return text
