"""A formula as MathML, straight from its tree. Whatever a student wrote in it is escaped."""

from collections.abc import Sequence
from functools import lru_cache
from html import escape

from markupsafe import Markup

from checker.drawing.lettering import stem_and_index, words
from checker.notation.formula import Call, Formula, Number, Unit, has_unit, is_call
from checker.notation.printing import ATOM, POWER, PRODUCT, RELATION, SUM, PlainPrinter, is_unit

_SIGNS = {"eq": "=", "ne": "≠", "lt": "&lt;", "le": "≤", "gt": "&gt;", "ge": "≥", "and": "∧", "or": "∨"}
_HEADS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "heaviside": "H"}
_MINUS, _DOT, _SPACE = "<mo>−</mo>", "<mo>·</mo>", '<mspace width="0.17em"></mspace>'


def math(formula: Formula, language: str = "en") -> Markup:
    return Markup(f'<math displaystyle="true">{_MathML(language).text(formula)}</math>')


def wrapping_math(formula: Formula, language: str = "en") -> Markup:
    """With each term as a formula of its own, since browsers break no line inside one."""
    pieces = _MathML(language).pieces(formula)
    return Markup("<wbr>".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces))


def _fenced(left: str, text: str, right: str) -> str:
    tall = "true" if "<mfrac>" in text or "<mtable" in text else "false"
    return f'<mrow><mo stretchy="{tall}">{left}</mo>{text}<mo stretchy="{tall}">{right}</mo></mrow>'


def _is_units(formula: Formula) -> bool:
    return all(map(is_unit, formula.arguments)) if is_call(formula, "mul") else is_unit(formula)


def _word(text: str) -> str:
    return f"<mn>{text}</mn>" if text.isdigit() else f"<mi>{escape(text)}</mi>"


@lru_cache(maxsize=1024)
def _symbol(text: str) -> str:
    if not text.replace("_", "").isalnum():
        return f"<mtext>{escape(words(text))}</mtext>"
    stem, index = stem_and_index(text)
    product = len(stem) <= 3 and stem.isalpha() and stem[0].isupper()
    head = f"<mrow>{''.join(map(_word, stem))}</mrow>" if product and len(stem) > 1 else _word(stem)
    return f"<msub>{head}{_word(index)}</msub>" if index else head


class _MathML(PlainPrinter):
    def __init__(self, language: str) -> None:
        self.german = language == "de"

    def pieces(self, formula: Formula) -> list[str]:
        if is_call(formula, "eq"):
            left, right = (self.pieces(side) for side in formula.arguments)
            return [*left, f"<mo>=</mo>{right[0]}", *right[1:]]
        if not is_call(formula, "add"):
            return [self.text(formula)]
        first, *rest = (self.text(term, SUM) for term in formula.arguments)
        signed = (("−", term[len(_MINUS) :]) if term.startswith(_MINUS) else ("+", term) for term in rest)
        return [first, *(f'<mo form="infix">{sign}</mo>{term}' for sign, term in signed)]

    def call(self, name: str, arguments: Sequence[Formula]) -> str:
        if name in _SIGNS:
            sides = (self.text(side, RELATION if name in ("and", "or") else SUM) for side in arguments)
            return f"<mo>{_SIGNS[name]}</mo>".join(f"<mrow>{side}</mrow>" for side in sides)
        if name == "add":
            return "".join(self.pieces(Call(name, tuple(arguments))))
        if name == "neg":
            return _MINUS + self.text(arguments[0], PRODUCT)
        if name == "mul":
            return self.product(arguments)
        if name == "apply":
            function, order, *position = arguments
            primes = "′" * min(int(order.value), 9) if isinstance(order, Number) else ""
            head = self.text(function) + f"<mtext>{primes}</mtext>" * bool(primes)
            return head + "".join(self.bracket(self.text(place)) for place in position)
        if name == "quantity":
            return self.text(arguments[0]) + self.bracket("<mo>,</mo>".join(map(self.text, arguments[1:])))
        return self.function(name, arguments)

    def number(self, digits: str) -> str:
        mantissa, _, power = digits.removeprefix("-").partition("E")
        text = _MINUS * digits.startswith("-") + f"<mn>{mantissa.replace('.', ',.'[not self.german])}</mn>"
        exponent = power.removeprefix("+").replace("-", "−")
        return text + f"{_DOT}<msup><mn>10</mn><mn>{exponent}</mn></msup>" * bool(power)

    def name(self, text: str) -> str:
        return _symbol(text)

    def unit(self, text: str) -> str:
        return f"<mtext>{'°' if text == 'deg' else escape(words(text))}</mtext>"

    def bracket(self, text: str) -> str:
        return _fenced("(", text, ")")

    def product(self, factors: Sequence[Formula]) -> str:
        text = self.text(factors[0], PRODUCT)
        for before, factor in zip(factors, factors[1:], strict=False):
            part = self.text(factor, PRODUCT)
            dotted = part.startswith(("<mn>", "<mfrac>", "<msup><mrow><mn>"))
            ends_in_unit = _is_units(before.arguments[1] if is_call(before, "div") else before)
            dotted = dotted or (ends_in_unit and not is_unit(factor))
            text += (_DOT if dotted else "" if factor in (Unit("°"), Unit("deg")) else _SPACE) + part
        return text

    def function(self, name: str, arguments: Sequence[Formula]) -> str:
        if name == "pow":
            base, power = self.text(arguments[0], ATOM), self.text(arguments[1])
            return f"<msup><mrow>{base}</mrow><mrow>{power}</mrow></msup>"
        if name == "div" and _is_units(arguments[1]) and has_unit(arguments[0]):
            return f"{self.text(arguments[0], PRODUCT)}<mtext>/</mtext>{self.text(arguments[1], POWER)}"
        parts = [f"<mrow>{self.text(argument)}</mrow>" for argument in arguments]
        match name:
            case "div" | "sqrt":
                tag = "mfrac" if name == "div" else "msqrt"
                return f"<{tag}>{''.join(parts)}</{tag}>"
            case "abs":
                return _fenced("|", parts[0], "|")
            case "macaulay":
                return f"<msup>{_fenced('⟨', parts[0], '⟩')}{parts[1]}</msup>"
            case "pi" | "euler":
                return "<mi>π</mi>" if name == "pi" else "<mtext>e</mtext>"
            case "true":
                return f"<mtext>{'sonst' if self.german else 'otherwise'}</mtext>"
            case "piecewise":
                cases = zip(parts[::2], parts[1::2], strict=False)
                rows = "".join(f"<mtr><mtd>{value}</mtd><mtd>{where}</mtd></mtr>" for value, where in cases)
                return _fenced("{", f"<mtable>{rows}</mtable>", "")
            case "list":
                return _fenced("[", "<mo>;</mo>".join(parts), "]")
        head = "ln" if name == "log" and len(parts) == 1 else _HEADS.get(name, name)
        return f"<mtext>{escape(head)}</mtext>" + self.bracket("<mo>;</mo>".join(parts)) * bool(parts)
