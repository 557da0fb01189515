"""Slips that show in the answer alone: its sign, its unit, a power of ten, or degrees for radians."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from checker.language import Message
from checker.marking.assembly import attempt_of
from checker.marking.attempts import Attempt, Diagnosis
from checker.marking.probes import Probes
from checker.notation.dimensions import NUMBER
from checker.notation.evaluation import arithmetic, evaluate
from checker.notation.formula import Formula, Number, Unit, call, integer, rewrite, walk
from checker.notation.printing import brief

SIGN = Diagnosis(
    "sign",
    Message(
        "The size is right, but not the sign. Compare with the direction that counts as positive.",
        "Der Betrag stimmt, das Vorzeichen nicht. Vergleichen Sie mit der Richtung, die positiv zählt.",
    ),
)
_POWER_OF_TEN = Diagnosis(
    "power_of_ten",
    Message(
        "The digits are right, but a power of ten is off. Check the exponents and each conversion of units.",
        "Die Ziffern stimmen, die Zehnerpotenz nicht. Prüfen Sie die Exponenten und jede Umrechnung.",
    ),
)
_DEGREES = Diagnosis(
    "degrees",
    Message(
        "Degrees and radians are mixed up. Write the angle with its unit, ° or rad.",
        "Grad und Bogenmaß sind verwechselt. Schreiben Sie den Winkel mit Einheit, ° oder rad.",
    ),
)
_CONFUSED = (
    ("mm", "cm", "m"),
    ("N", "kN", "MN"),
    ("Pa", "kPa", "MPa", "GPa"),
    ("in", "ft"),
    ("lbf", "kip"),
    ("psi", "ksi"),
)
_DEGREE = call("div", call("pi"), integer(180))


def mendings(
    attempt: Attempt, probes: Probes, ratio: Decimal | None = None
) -> Iterator[tuple[Diagnosis, Attempt]]:
    """The answer with one such slip undone. `ratio`, the right value over the given one, saves work."""
    if attempt.fault or probes.question.count:
        return

    def scaled(diagnosis: Diagnosis, factors: Sequence[Formula]) -> Iterator[tuple[Diagnosis, Attempt]]:
        for factor in factors:
            size = evaluate(factor, {})[0]
            if ratio is None or 0.8 < ratio / size < 1.25:
                yield diagnosis, _times(attempt, factor, size)

    yield SIGN, _times(attempt, integer(-1), Decimal(-1))
    if probes.question.dimension == NUMBER and (probes.question.angle or probes.form.has_units):
        yield from scaled(_DEGREES, [_DEGREE, call("div", integer(1), _DEGREE)])
    yield from _other_units(attempt, probes)
    powers = range(-12, 13) if ratio is None else [(abs(ratio) * 2).adjusted()]
    yield from scaled(
        _POWER_OF_TEN, [Number(Decimal(1).scaleb(power)) for power in powers if 0 < abs(power) < 30]
    )


def _times(attempt: Attempt, factor: Formula, size: Decimal) -> Attempt:
    with arithmetic():
        columns = tuple([size * value for value in column] for column in attempt.columns)
    parts = tuple(replace(p, written=p.written and call("mul", factor, p.written)) for p in attempt.parts)
    return replace(attempt, parts=parts, columns=columns)


def _other_units(attempt: Attempt, probes: Probes) -> Iterator[tuple[Diagnosis, Attempt]]:
    nodes = (node for part in attempt.parts if part.written for node in walk(part.written))
    for unit in dict.fromkeys(node.text for node in nodes if isinstance(node, Unit)):
        for other in (other for group in _CONFUSED if unit in group for other in group if other != unit):
            parts = [
                replace(p, written=p.written and _swapped(p.written, unit, other)) for p in attempt.parts
            ]
            message = Message(
                f"The digits are right, but not for this unit. "
                f"Check the conversion between {unit} and {other}.",
                f"Die Ziffern passen, aber nicht zur Einheit. "
                f"Prüfen Sie die Umrechnung zwischen {unit} und {other}.",
            )
            shown = attempt.read_as[0] if len(attempt.read_as) == 1 else None
            if shown and not any(isinstance(node, Unit) for node in walk(shown)) and probes.question.unit:
                asked = brief(probes.question.unit)
                message += Message(
                    f"A bare number is read in {asked}.", f"Eine Zahl ohne Einheit gilt in {asked}."
                )
            yield Diagnosis("unit", message), attempt_of(parts, parts, probes)


def _swapped(formula: Formula, unit: str, other: str) -> Formula:
    return rewrite(formula, lambda node: Unit(other) if node == Unit(unit) else None)
