"""The tutor's own LaTeX commands, expanded."""

import re
from dataclasses import dataclass

from checker.audit.text.tokens import argument, with_breaks

_DEFINITION = re.compile(
    r"\\(?P<kind>(?:new|renew|provide)command|DeclareRobustCommand|DeclareMathOperator|DeclareSIUnit|[gex]?def)"
    r"\*?\s*\{?\s*\\(?P<name>[A-Za-z]+)\s*\}?"
    r"(?:\s*\[(?P<count>\d)\](?:\s*\[(?P<default>[^\[\]]*)\])?|(?P<parameters>(?:#\d)+))?"
)
_COMMAND = re.compile(r"\\([A-Za-z]+|.)")
_OPTION = re.compile(r"\s*\[([^\[\]]*)\]")
_DEEPEST = 12
_MOST_GROWTH = 200_000  # signs, so that a command that calls itself comes to an end


@dataclass(frozen=True)
class _Macro:
    body: str
    count: int
    default: str | None


def expand_macros(text: str) -> str:
    """The text without the definitions, and with each command replaced from its definition on."""
    expansion, parts, start = _Expansion(), [], 0
    while match := _DEFINITION.search(text, start):
        body, end = argument(text, match.end())
        parts += [expansion.of(text[start : match.start()]), with_breaks("", text[match.start() : end])]
        body = rf"\operatorname{{{body}}}" if match["kind"] == "DeclareMathOperator" else body
        count = int(match["count"] or len(match["parameters"] or "") // 2)
        expansion.macros[match["name"]] = _Macro(" ".join(body.split()), count, match["default"])
        start = end
    return "".join(parts) + expansion.of(text[start:])


class _Expansion:
    def __init__(self) -> None:
        self.macros: dict[str, _Macro] = {}
        self.growth = 0

    def of(self, text: str, depth: int = 0) -> str:
        parts, start = [], 0
        for match in _COMMAND.finditer(text) if self.macros and depth < _DEEPEST else ():
            if match.start() < start or match[1] not in self.macros or self.growth > _MOST_GROWTH:
                continue
            body, end = _filled(self.macros[match[1]], text, match.end())
            self.growth += len(body) + 1
            body = self.of(body, depth + 1)
            gap = " " if body[:1].isalpha() and text[match.start() - 1 : match.start()].isalpha() else ""
            after = " " if text[end : end + 1].isalpha() else ""
            parts += [text[start : match.start()], with_breaks(gap + body + after, text[match.start() : end])]
            start = end
        return "".join(parts) + text[start:]


def _filled(macro: _Macro, text: str, end: int) -> tuple[str, int]:
    arguments = []
    if macro.default is not None:
        option = _OPTION.match(text, end)
        arguments.append(option[1] if option else macro.default)
        end = option.end() if option else end
    while len(arguments) < macro.count:
        found, end = argument(text, end)
        arguments.append(found)
    by_number = {f"#{number}": found for number, found in enumerate(arguments, 1)}
    return re.sub(r"#\d", lambda match: by_number.get(match[0], ""), macro.body), end
