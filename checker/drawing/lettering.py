"""The text of labels: a string with marks for italics, indices and powers, set as SVG text."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from html import escape

from checker.notation.formula import Formula, Unit, is_call
from checker.notation.names import GREEK
from checker.notation.printing import ATOM, POWER, PRODUCT, PlainPrinter, is_unit, name_parts

FONT = "'Times New Roman','Liberation Serif',Times,serif"
_LETTERS = {name: letter for letter, name in GREEK.items()} | {
    "varphi": "φ",
    "vartheta": "ϑ",
    "varepsilon": "ε",
    "varrho": "ϱ",
}

_ITALIC, _INDEX, _POWER, _END = "\x01\x02\x03\x04"
_THIN = "\u2009"
_SMALL = 0.72
_WIDTHS = {  # in ems, of Times and the fonts that share its metrics
    **dict.fromkeys(" \u2009.,:;·'′|", 0.25),
    **dict.fromkeys("ijlft/()[]rIJ°-", 0.33),
    **dict.fromkeys("=+−<>", 0.6),
    **dict.fromkeys("mw∞", 0.74),
    **dict.fromkeys("MW→", 0.92),
}


def words(text: str) -> str:
    """Upright text, such as the name of a node."""
    return "".join(sign if sign.isprintable() else " " for sign in text)


@lru_cache(maxsize=4096)
def stem_and_index(name: str) -> tuple[str, str]:
    """`F1_h` is F with the index 1h, and `Delta_T` is ΔT."""
    stem, index = name_parts(name)
    if numbered := re.fullmatch(r"(\D+)(\d+)", stem):
        stem, index = numbered[1], numbered[2] + index
    if change := re.fullmatch("(?:Delta|Δ)([A-Za-z])", stem if stem != "Delta" else stem + index):
        stem, index = "Δ" + change[1], index * (stem != "Delta")
    return _LETTERS.get(stem, stem), _LETTERS.get(index, index)


def symbol(name: str) -> str:
    """`q0` or `sigma_max` in italics, with its index."""
    stem, index = stem_and_index(name)
    head = f"{_ITALIC}{stem}{_END}" + "′" * name.count("'")
    return head + f"{_INDEX}{index}{_END}" * bool(index)


def lettered(formula: Formula, language: str) -> str:
    """A formula on one line."""
    return _Lettering(language).text(formula).replace("-", "−")


def decimal(value: float, language: str, digits: int = 4) -> str:
    mantissa, _, power = f"{value + 0.0:.{digits}g}".partition("e")
    if power and 0 < int(power) < 6:
        mantissa, power = f"{float(f'{mantissa}e{power}'):.0f}", ""
    text = mantissa + f"·10{_POWER}{int(power or 0)}{_END}" * bool(power)
    return text.replace("-", "−").replace(".", "," if language == "de" else ".")


def unmarked(text: str) -> str:
    return re.sub("[\x01-\x04]", "", text)


@lru_cache(maxsize=4096)
def width(text: str) -> float:
    """In ems."""
    return sum(
        _WIDTHS.get(sign, 0.7 if sign.isupper() else 1.0 if sign > "\u2e7f" else 0.5)
        * (_SMALL if rise else 1)
        for run, _, rise in _runs(text)
        for sign in run
    )


@lru_cache(maxsize=4096)
def spans(text: str, size: float) -> str:
    """The content of an SVG text element. It shifts by dy, since not every browser has baseline-shift."""
    parts, level = [], 0.0
    for run, italic, rise in _runs(text):
        style = ' font-style="italic"' * italic + f' font-size="{size * _SMALL:.1f}"' * bool(rise)
        style += f' dy="{(level - rise) * size:.1f}"' * (rise != level)
        parts.append(f"<tspan{style}>{escape(run)}</tspan>" if style else escape(run))
        level = rise
    return "".join(parts)


def _runs(text: str) -> Iterator[tuple[str, bool, float]]:
    """Each stretch of text, whether it is italic, and its height above the baseline."""
    marks: list[str] = []
    for run in re.findall("[\x01-\x04]|[^\x01-\x04]+", text):
        if run == _END:
            marks = marks[:-1]
        elif run in (_ITALIC, _INDEX, _POWER):
            marks.append(run)
        else:
            yield run, _ITALIC in marks, 0.38 * marks.count(_POWER) - 0.22 * marks.count(_INDEX)


class _Lettering(PlainPrinter):
    def __init__(self, language: str) -> None:
        self.decimal_mark = "," if language == "de" else "."

    def number(self, digits: str) -> str:
        mantissa, _, power = digits.replace(".", self.decimal_mark).partition("E")
        return f"{mantissa}·10{_POWER}{int(power)}{_END}" if power else mantissa

    def name(self, text: str) -> str:
        return symbol(text)

    def unit(self, text: str) -> str:
        return "°" if text == "deg" else words(text)

    def product(self, factors: Sequence[Formula]) -> str:
        text = self.text(factors[0], PRODUCT)
        for before, factor in zip(factors, factors[1:], strict=False):
            part = self.text(factor, PRODUCT)
            if part[0].isdigit() or is_call(before, "div") and not is_unit(factor):
                text += "·"
            elif factor not in (Unit("°"), Unit("deg")):
                text += " " if is_unit(factor) else "" if text.isdigit() else _THIN
            text += part
        return text

    def function(self, name: str, arguments: Sequence[Formula]) -> str:
        if name == "pow":
            return f"{self.text(arguments[0], ATOM)}{_POWER}{self.text(arguments[1])}{_END}"
        if name == "sqrt":
            return "√" + self.text(arguments[0], ATOM)
        if name in ("sin", "cos", "tan") and not (angle := self.text(arguments[0], POWER)).startswith("("):
            return f"{name}{_THIN}{angle}"
        return "π" if name == "pi" else super().function(name, arguments)
