"""Which written numbers may be rounded, and by how much.

Such a number gets a factor whose name holds its largest relative error. The factor is 1, and is moved by that
error to see what the rounding does to a side.
"""

from bisect import bisect_left, insort
from collections.abc import Sequence
from decimal import Decimal
from itertools import count

from checker.audit.steps.calculus import UNITY
from checker.audit.steps.knowledge import ROUNDED
from checker.audit.steps.vocabulary import Vocabulary
from checker.notation.evaluation import ZERO, arithmetic
from checker.notation.formula import Call, Formula, Name, Number, Unit, call, has_unit, is_call, names
from checker.notation.terms import terms

_SAME = Decimal("1e-12")
_DEGREE = (Unit("°"), Unit("deg"))
_MOST_DRIFT = Decimal("0.01")


def error_of(factor: str) -> Decimal:
    return Decimal(factor[len(ROUNDED) :].partition(" ")[0])


def exactly(formula: Formula) -> Formula:
    """Without the factors for rounding."""
    if not isinstance(formula, Call):
        return UNITY if _is_factor(formula) else formula
    parts = formula.arguments
    if formula.function == "mul" and len(parts) == 2 and _is_factor(parts[1]):
        return exactly(parts[0])
    return Call(formula.function, tuple(map(exactly, parts)))


def _is_factor(node: Formula) -> bool:
    return isinstance(node, Name) and node.text.startswith(ROUNDED)


def literals(formula: Formula) -> list[Number]:
    """The numbers, but for exponents and powers of ten."""
    if is_call(formula, "pow", "macaulay"):
        return [] if formula.arguments[0] == Number(Decimal(10)) else literals(formula.arguments[0])
    if is_call(formula, "apply"):
        return [number for place in formula.arguments[2:] for number in literals(place)]
    if isinstance(formula, Call):
        return [number for part in formula.arguments for number in literals(part)]
    return [formula] if isinstance(formula, Number) else []


def is_result(formula: Formula) -> bool:
    """One number, perhaps times units and names."""
    return len(literals(formula)) == 1 and _is_product(formula)


def _is_product(node: Formula) -> bool:
    if is_call(node, "div"):
        return _is_product(node.arguments[0]) and not literals(node.arguments[1])
    if is_call(node, "pow"):
        return not literals(node)
    return not isinstance(node, Call) or (
        is_call(node, "mul", "neg", "pi") and all(map(_is_product, node.arguments))
    )


class Rounding:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.drift = ZERO  # the relative errors of the results that were shown rounded, added up
        self.rounded_results: set[Decimal] = set()
        self._mantissas: list[Decimal] = []  # of the values met so far
        self._numbers = count()
        point = {name: column[:1] for name, column in vocabulary.samples.items()} | {"x": [Decimal(1)]}
        curves = [
            part for curve in vocabulary.asked_curves.values() for part in (*curve.formulas, *curve.cuts)
        ]
        for formula in (*vocabulary.givens.values(), *vocabulary.answers.values(), *curves):
            for value in (terms(formula, point) or {}).values():
                self.meet(value)
        for _, size in vocabulary.task.context.constants if vocabulary.task else ():
            self.meet(Decimal(repr(size)))

    def meet(self, value: Decimal) -> None:
        if value.is_finite() and value:
            insort(self._mantissas, _mantissa(value))

    def shown(self, number: Number, error: Decimal) -> Formula:
        """The factor for a result that was shown as this number, with this relative error."""
        if len(number.value.as_tuple().digits) > 1:
            self.rounded_results.add(number.value)
        self.drift = min(self.drift + error, _MOST_DRIFT)
        return self._factor(error * Decimal("1.05"))

    def marked(
        self,
        written: Formula,
        approximate: bool = False,
        drift: Decimal = ZERO,
        is_input: bool = False,
        coarse: bool = False,
    ) -> Formula:
        """With a factor on each number that may be rounded. What a chain starts from `is_input`."""
        result = is_result(written) and not is_input
        result = result and (approximate or not names(written) or not literals(written)[0].exact)

        def mark(node: Formula, measured: bool = False, in_sine: bool = False) -> Formula:
            if isinstance(node, Number) and node.value:
                unit = _last_digit(node, approximate) if result else self._input_error(node, measured)
                if coarse and not unit:
                    unit = self._coarse_error(node, approximate and len(literals(written)) == 1)
                error = max(unit / abs(node.value), unit / abs(node.value) / 2 + drift)
                return call("mul", node, self._factor(error)) if unit else node
            if in_sine and _is_odd_angle(node):
                return call("mul", node, self._factor(1 / literals(node)[0].value / 2))
            if not isinstance(node, Call) or not literals(node):
                return node
            if is_call(node, "pow", "macaulay"):
                return call(node.function, mark(node.arguments[0]), node.arguments[1])
            if is_call(node, "apply", "derivative"):
                return (
                    node
                    if node.function == "derivative"
                    else call("apply", *node.arguments[:2], mark(node.arguments[2]))
                )
            place = is_call(node, "mul") and has_unit(node), is_call(node, "sin", "cos", "tan", "cot")
            return call(node.function, *(mark(part, *place) for part in node.arguments))

        with arithmetic():
            return mark(written)

    def _input_error(self, number: Number, measured: bool) -> Decimal:
        """A decimal is exact if it is a value met so far. A whole number is, unless it rounds one."""
        unit = _last_digit(number)
        digits, mantissa = len(number.value.as_tuple().digits), _mantissa(number.value)
        reach = unit.scaleb(-number.value.adjusted())
        near = self._mantissas[
            bisect_left(self._mantissas, mantissa - reach + _SAME) : bisect_left(
                self._mantissas, mantissa + reach - _SAME
            )
        ]
        is_met = any(abs(other - mantissa) < _SAME for other in near)
        rounds = any(abs(other - mantissa) >= _SAME for other in near)
        if number.value in self.rounded_results:
            return unit
        if number.exact and not is_met and digits >= (3 if measured else 5) and number.value % 10:
            return unit
        if number.exact:
            return (
                unit
                if rounds and not is_met and digits >= (2 if measured else 3) and abs(mantissa) != 1
                else ZERO
            )
        return ZERO if (is_met and not rounds) or number.value == Decimal("0.5") else unit

    def _coarse_error(self, number: Number, is_estimate: bool) -> Decimal:
        """Of a whole number that was worked out on the side. Multiples of 12 come from formulas."""
        if not number.exact or not 10 < number.value < 10**9:
            return ZERO
        if is_estimate and number.value > 99:
            return _last_digit(number, approximate=True)
        if not number.value % 10 or not number.value % 12 or _mantissa(number.value) in self._mantissas:
            return ZERO
        follows_one = any(own.as_tuple().exponent == 0 for own in self.rounded_results)
        return Decimal("0.5") if number.value > 99 or follows_one else ZERO

    def carry(self, sides: Sequence[Formula]) -> None:
        """What a chain works out from a rounded result is rounded too."""
        *before, last = sides
        if is_result(last) and any(
            n.value in self.rounded_results for side in before for n in literals(side)
        ):
            self.rounded_results |= {n.value for n in literals(last) if len(n.value.as_tuple().digits) > 1}

    def _factor(self, error: Decimal) -> Name:
        return Name(f"{ROUNDED}{error:.15E} {next(self._numbers)}")


def _is_odd_angle(node: Formula) -> bool:
    """Whole degrees such as 37° may be rounded, unlike 30° or 45°."""
    if not is_call(node, "mul") or len(node.arguments) != 2 or node.arguments[1] not in _DEGREE:
        return False
    number = node.arguments[0]
    return isinstance(number, Number) and number.exact and 5 < number.value < 360 and number.value % 5 != 0


def _mantissa(value: Decimal) -> Decimal:
    return abs(value).scaleb(-value.adjusted())


def _last_digit(number: Number, approximate: bool = False) -> Decimal:
    """Zeros at the end of a whole number may only fill places. A lone digit must be the nearest one."""
    _, digits, exponent = number.value.as_tuple()
    unit = Decimal(1).scaleb(int(exponent))
    if not number.exact:
        return unit
    if len(digits) == 1 and not approximate:
        return unit / 2
    if approximate and len(digits) == 2 and digits[1] in (0, 5):
        return 5 * unit
    zeros = len(digits) - len("".join(map(str, digits)).rstrip("0"))
    return unit.scaleb(max(min(zeros, len(digits) - (2 if approximate else 3)), 0))
