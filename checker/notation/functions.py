"""The formula that a named function, a chain of relations or a list stands for."""

from collections.abc import Sequence

from checker.language import Message
from checker.notation.errors import NotationError
from checker.notation.formula import ARITY, Call, Formula, Name, Unit, call, integer, is_call

_OTHER_ARITY = {"singularity": (3, 3), "heaviside": (1, 2), "piecewise": (1, 1000)}


def apply(function: str, arguments: Sequence[Formula]) -> Formula:
    least, most = _OTHER_ARITY.get(function) or ARITY.get(function, (1, 1))
    if not least <= len(arguments) <= most:
        raise NotationError(
            Message(
                f"{function}(…) has the wrong number of arguments.",
                f"{function}(…) hat die falsche Anzahl an Argumenten.",
            )
        )
    first = arguments[0]
    if function == "piecewise":
        return _piecewise(arguments)
    if function == "singularity":
        return call("macaulay", call("add", first, call("neg", arguments[1])), arguments[2])
    if function == "heaviside":
        return call(function, first)
    if function == "cbrt":
        return call("pow", first, call("div", integer(1), integer(3)))
    if function == "radians":
        return call("mul", first, Unit("°"))
    if function == "degrees":
        return call("div", call("mul", first, integer(180)), call("pi"))
    if function.startswith("log") and function != "log":
        return call("log", first, integer(int(function[3:][:9])))
    return Call(function, tuple(arguments))


def _piecewise(pieces: Sequence[Formula]) -> Formula:
    pairs = [piece.arguments for piece in pieces if is_call(piece, "list") and len(piece.arguments) == 2]
    if len(pairs) != len(pieces):
        raise NotationError(
            Message(
                "Piecewise takes pairs of a value and a condition, as in Piecewise((F, x < a), (0, True)).",
                "Piecewise erwartet Paare aus Wert und Bedingung, etwa Piecewise((F, x < a), (0, True)).",
            )
        )
    return Call("piecewise", tuple(part for pair in pairs for part in pair))


def listing(*items: Formula) -> Formula:
    """Items that each carry a condition are one function."""
    pieces = [item for item in items if is_call(item, "piecewise") and len(item.arguments) == 2]
    if len(pieces) == len(items):
        return Call("piecewise", tuple(part for piece in pieces for part in piece.arguments))
    return Call("list", items)


def chain(relations: Sequence[str], sides: Sequence[Formula]) -> Formula:
    links = [call(relation, sides[index], sides[index + 1]) for index, relation in enumerate(relations)]
    return links[0] if len(links) == 1 else Call("and", tuple(links))


def at(function: Name, primes: int, places: Sequence[Formula]) -> Formula:
    """`w'(0)` and `w'(x = 0)` as apply(w, 1, 0)."""
    if len(places) > 1:
        name = function.text
        raise NotationError(
            Message(f"{name}(…) takes one position.", f"{name}(…) erwartet genau eine Stelle.")
        )
    positions = [place.arguments[1] if is_call(place, "eq") else place for place in places]
    return call("apply", function, integer(primes), *positions)


def side_by_side(first: str, second: str) -> NotationError:
    return NotationError(
        Message(
            f"The numbers {first} and {second} stand side by side. Put *, + or a comma between them.",
            f"Die Zahlen {first} und {second} stehen nebeneinander. Dazwischen fehlt *, + oder ein Komma.",
        )
    )
