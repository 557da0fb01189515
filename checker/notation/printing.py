"""A formula as plain text that reads back as the same formula, and as LaTeX."""

import re
from collections.abc import Sequence
from decimal import Context

from checker.notation.formula import Call, Formula, Name, Number, Unit, rewrite
from checker.notation.names import GREEK

RELATION, SUM, PRODUCT, POWER, ATOM = range(5)
_SIGNS = {
    "eq": ("=", "="),
    "ne": ("!=", r"\ne"),
    "lt": ("<", "<"),
    "le": ("<=", r"\le"),
    "gt": (">", ">"),
    "ge": (">=", r"\ge"),
    "and": ("and", r"\land"),
    "or": ("or", r"\lor"),
}
_GREEK_NAMES = frozenset(GREEK.values())
_LATEX_FUNCTIONS = frozenset("sin cos tan cot sec csc sinh cosh tanh coth exp min max".split())


def plain(formula: Formula) -> str:
    return PlainPrinter().text(formula)


def brief(formula: Formula, limit: int = 80) -> str:
    text = plain(with_short_decimals(formula))
    return text if len(text) <= limit else text[: limit - 1] + "…"


def with_short_decimals(formula: Formula, digits: int = 6) -> Formula:
    """For showing what Python made of 7/6."""

    def rounded(part: Formula) -> Formula | None:
        if not isinstance(part, Number) or part.exact or len(part.value.as_tuple().digits) <= digits + 1:
            return None
        return Number(part.value.normalize(Context(digits, traps=[])), exact=False)

    return rewrite(formula, rounded)


def latex(formula: Formula, language: str = "en") -> str:
    return LatexPrinter("{,}" if language == "de" else ".").text(formula)


def name_parts(name: str) -> tuple[str, str]:
    """The stem and the index of `q0` or `sigma_max`. Anything but letters and digits is dropped."""
    stem, _, index = name.partition("_")
    if not index and (numbered := re.fullmatch(r"(\D+)(\d+)", stem)):
        stem, index = numbered.groups()
    stem, index = (re.sub(r"[^\w,]", "", part).replace("_", ",") for part in (stem, index))
    return GREEK.get(stem, stem), index


def latex_name(name: str) -> str:
    """`q0` as q_{0}, `sigma_max` as \\sigma_{max}."""
    stem, index = name_parts(name)
    if stem == "Delta" and len(index) == 1 and index.isalpha():
        return rf"\Delta {index}"
    stem = r"\varphi" if stem == "phi" else rf"\{stem}" if stem in _GREEK_NAMES else stem
    return f"{stem}_{{{index}}}" if index else stem


def _rank(node: Formula) -> int:
    if isinstance(node, Number):
        return SUM if node.value.is_signed() else PRODUCT if "E" in _digits(node) else ATOM
    if not isinstance(node, Call):
        return ATOM
    if node.function in _SIGNS:
        return RELATION
    ranks = {"add": SUM, "neg": SUM, "mul": PRODUCT, "div": PRODUCT, "pow": POWER, "macaulay": POWER}
    return ranks.get(node.function, ATOM)


def _digits(number: Number) -> str:
    value = number.value
    return f"{value:f}" if -6 < value.adjusted() < (40 if number.exact else 7) else f"{value:E}"


def is_unit(node: Formula) -> bool:
    if isinstance(node, Call) and node.function == "pow":
        return is_unit(node.arguments[0])
    if isinstance(node, Call) and node.function in ("mul", "div"):
        return all(map(is_unit, node.arguments))
    return isinstance(node, Unit)


class PlainPrinter:
    style = 0

    def text(self, node: Formula, least: int = RELATION) -> str:
        if isinstance(node, Number):
            text = self.number(_digits(node))
        elif isinstance(node, Name):
            text = self.name(node.text)
        elif isinstance(node, Unit):
            text = self.unit(node.text)
        else:
            text = self.call(node.function, node.arguments)
        return self.bracket(text) if _rank(node) < least else text

    def call(self, name: str, arguments: Sequence[Formula]) -> str:
        if name in _SIGNS:
            least = RELATION if name in ("and", "or") else SUM
            return f" {_SIGNS[name][self.style]} ".join(self.text(side, least) for side in arguments)
        if name == "add":
            first, *rest = (self.text(term, SUM) for term in arguments)
            return first + "".join(f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in rest)
        if name == "neg":
            return "-" + self.text(arguments[0], PRODUCT)
        if name == "mul":
            return self.product(arguments)
        if name == "apply":
            function, order, *position = arguments
            primes = "'" * int(order.value) if isinstance(order, Number) else ""
            return self.text(function) + primes + "".join(f"({self.text(place)})" for place in position)
        if name == "quantity":
            return self.function(self.text(arguments[0]), arguments[1:])
        return self.function(name, arguments)

    def number(self, digits: str) -> str:
        return digits.replace("E+", "e").replace("E", "e")

    def name(self, text: str) -> str:
        return text

    def unit(self, text: str) -> str:
        return text

    def bracket(self, text: str) -> str:
        return f"({text})"

    def product(self, factors: Sequence[Formula]) -> str:
        text = self.text(factors[0], PRODUCT)
        for before, factor in zip(factors, factors[1:], strict=False):
            spaced = is_unit(factor) and (isinstance(before, Number) or is_unit(before))
            joint = "" if spaced and factor == Unit("°") else " " if spaced else "*"
            text += joint + self.text(factor, PRODUCT)
        return text

    def function(self, name: str, arguments: Sequence[Formula]) -> str:
        if name == "div":
            return f"{self.text(arguments[0], PRODUCT)}/{self.text(arguments[1], POWER)}"
        if name == "pow":
            return f"{self.text(arguments[0], ATOM)}^{self.text(arguments[1], ATOM)}"
        if name == "macaulay":
            return f"<{self.text(arguments[0])}>^{self.text(arguments[1], ATOM)}"
        if name in ("pi", "euler", "true", "false"):
            return {"euler": "exp(1)", "pi": "pi"}.get(name, name.capitalize())
        parts = [self.text(argument) for argument in arguments]
        if name == "piecewise":
            pairs = zip(parts[::2], parts[1::2], strict=False)
            name, parts = "Piecewise", [f"({value}, {condition})" for value, condition in pairs]
        return f"[{', '.join(parts)}]" if name == "list" else f"{name}({', '.join(parts)})"


class LatexPrinter(PlainPrinter):
    style = 1

    def __init__(self, decimal_mark: str) -> None:
        self.decimal_mark = decimal_mark

    def number(self, digits: str) -> str:
        mantissa, _, power = digits.replace(".", self.decimal_mark).partition("E")
        return rf"{mantissa} \cdot 10^{{{int(power)}}}" if power else mantissa

    def name(self, text: str) -> str:
        return latex_name(text)

    def unit(self, text: str) -> str:
        if text in ("°", "deg"):
            return r"{}^\circ"
        return r"\%" if text == "%" else rf"\mathrm{{{re.sub(r'[^0-9A-Za-zμ°‰]', '', text)}}}"

    def bracket(self, text: str) -> str:
        return rf"\left({text}\right)"

    def product(self, factors: Sequence[Formula]) -> str:
        text = self.text(factors[0], PRODUCT)
        for before, factor in zip(factors, factors[1:], strict=False):
            part = self.text(factor, PRODUCT)
            dotted = not is_unit(factor) and (part[:1].isdigit() or part[:5] == r"\frac" or is_unit(before))
            text += (r" \cdot " if dotted else "" if part.startswith("{}^") else r"\,") + part
        return text

    def function(self, name: str, arguments: Sequence[Formula]) -> str:
        if name == "pow":
            return f"{self.text(arguments[0], ATOM)}^{{{self.text(arguments[1])}}}"
        parts = [self.text(argument) for argument in arguments]
        forms = {
            "div": r"\frac{{{}}}{{{}}}",
            "sqrt": r"\sqrt{{{}}}",
            "abs": r"\left|{}\right|",
            "macaulay": r"\langle {} \rangle^{{{}}}",
            "pi": r"\pi",
            "euler": r"\mathrm{{e}}",
            "true": r"\text{{otherwise}}" if self.decimal_mark == "." else r"\text{{sonst}}",
        }
        if name in forms:
            return forms[name].format(*parts)
        if name == "piecewise":
            rows = (
                f"{value} & {condition}" for value, condition in zip(parts[::2], parts[1::2], strict=False)
            )
            return r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}"
        if name == "list":
            return r"\left[" + r";\ ".join(parts) + r"\right]"
        inverse = {"asin": r"\arcsin", "acos": r"\arccos", "atan": r"\arctan"}
        head = rf"\{name}" if name in _LATEX_FUNCTIONS else inverse.get(name, rf"\operatorname{{{name}}}")
        return (r"\ln" if name == "log" and len(parts) == 1 else head) + self.bracket(", ".join(parts))
