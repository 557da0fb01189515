"""How far a formula may be off because its numbers are rounded."""

from collections.abc import Iterator
from decimal import Decimal

from checker.notation.formula import Call, Formula, Number

_MOST_NUMBERS = 24


def half_digit(number: Number, least_digits: int = 2) -> Decimal:
    """Half a unit in the last significant digit, or in the second if it has only one."""
    digits = len("".join(map(str, number.value.as_tuple().digits)).strip("0"))
    return Decimal(5).scaleb(number.value.adjusted() - max(digits, least_digits))


def nudged(formula: Formula, lone_integer: bool = False, least_digits: int = 2) -> list[Formula]:
    """For each decimal, the formula with that decimal raised by half a digit.

    With `lone_integer`, a whole number counts as rounded too if it is the only number, as in `170 N`.
    """
    found = list(_each_nudged(formula, least_digits))
    if lone_integer and len(found) == 1:
        return [found[0][1]]
    return [changed for number, changed in found if not number.exact][:_MOST_NUMBERS]


def _each_nudged(node: Formula, least_digits: int) -> Iterator[tuple[Number, Formula]]:
    if isinstance(node, Number) and node.value:
        yield node, Call("add", (node, Number(half_digit(node, least_digits))))
    elif isinstance(node, Call):
        arguments = node.arguments
        if node.function in ("pow", "macaulay"):
            arguments = () if arguments[0] == Number(Decimal(10)) else arguments[:1]
        for index, argument in enumerate(arguments):
            for number, changed in _each_nudged(argument, least_digits):
                yield (
                    number,
                    Call(node.function, (*node.arguments[:index], changed, *node.arguments[index + 1 :])),
                )
