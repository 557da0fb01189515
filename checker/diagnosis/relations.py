"""The differential relations among a student's own answers. They are plain data, and give no result away."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from checker.diagnosis.curves import Curve
from checker.diagnosis.sampling import Numbers, Sampler, numbers_of
from checker.language import Message
from checker.marking.attempts import Attempt, Diagnosis, Mark
from checker.marking.probes import Probes
from checker.notation.formula import Formula

if TYPE_CHECKING:
    from checker.sheet.task import Task

_EXACT = 1e-5


@dataclass(frozen=True)
class Relation:
    """The derivative of `name`, of this order, is the answer `source` times each region's factor."""

    name: str
    source: str
    order: int
    factors: tuple[Formula, ...]
    law: str  # as a textbook writes it


def law_of(quantity: str, upward: bool = False) -> str:
    minus = "" if upward else "-"
    return {
        "normal": "N' = -n",
        "shear": "Q' = -q",
        "moment": "M' = Q",
        "slope": f"EI w'' = {minus}M",
        "deflection": f"EI w'' = {minus}M",
    }[quantity]


def relations_of(task: "Task") -> tuple[Relation, ...]:
    from checker.diagnosis.truth import ALONG_PATH, Truth
    from checker.notation.symbolic import from_sympy

    truth, found = Truth(task), []
    functions = list(truth.asked_as(*ALONG_PATH))
    for asked in functions:
        quantity, nodes = asked.origin.quantity, asked.origin.arguments
        for source in (other for other in functions if other.origin.arguments == nodes):
            pair, law = (quantity, source.origin.quantity), law_of(quantity, task.context.upward)
            factors = [asked.factor / source.factor] * task.form.questions[asked.name].regions
            if pair in (("slope", "moment"), ("deflection", "moment")):
                if any(truth.model.solution.thermal_curvature(*nodes).values):
                    continue
                factors = [factors[0] * bend for bend in truth.model.compliance(nodes).values]
            elif pair == ("deflection", "slope"):
                law = f"w' = {source.name}"
            elif pair != ("moment", "shear"):
                continue
            order = 1 + (pair == ("deflection", "moment"))
            found.append(Relation(asked.name, source.name, order, tuple(map(from_sympy, factors)), law))
    return tuple(found)


def broken(
    relations: Sequence[Relation], name: str, marks: Mapping[str, Mark], probes: Mapping[str, Probes]
) -> Diagnosis | None:
    """The first relation that the answer breaks. `probes` holds those of each answer of the task."""
    for relation in (relation for relation in relations if relation.name == name):
        attempts = [marks[own].attempt if own in marks else None for own in (name, relation.source)]
        if attempts[0] is None or attempts[1] is None:
            continue
        own, source = numbers_of(attempts[0], probes[name]), numbers_of(attempts[1], probes[relation.source])
        if own is None or source is None:
            continue
        factors = Sampler(probes[name].form).function(relation.factors, _cuts(own))
        expected = [curve * factor for curve, factor in zip(source, factors, strict=True)]
        slack = max(slack_of(attempts[0], probes[name]), slack_of(attempts[1], probes[name]))
        if failing := differing(own, relation.order, expected, slack):
            return not_met(relation.law, failing, own[0])
    return None


def _cuts(curves: Numbers) -> list[Sequence[float]]:
    return list(zip(*(curve.cuts for curve in curves), strict=True))


def slack_of(attempt: Attempt, probes: Probes) -> float:
    """By how much a law may be missed, as a share of the function's size."""
    return probes.question.rules.tolerance if attempt.inexact else _EXACT


def differing(curves: Numbers, order: int, expected: Numbers, slack: float) -> list[int]:
    """The regions in which a derivative is not the expected one."""
    failing = set()
    for curve, wanted in zip(curves, expected, strict=True):
        gap = curve.derivative(order) - wanted
        limit = max(slack, _EXACT * 100**order / 100) * max(wanted.size, curve.size / curve.length**order)
        failing |= {region for region, piece in enumerate(gap.pieces) if piece.size > limit}
    return sorted(failing)


def not_met(law: str, regions: Sequence[int], curve: Curve) -> Diagnosis:
    numbers, several = ", ".join(str(region + 1) for region in regions), len(regions) > 1
    place = Message(f" in region{'s' * several} {numbers}", f" in Bereich {numbers}")
    place = place if len(curve.pieces) > 1 else Message("", "")
    message = Message(
        f"{law} does not hold{place.en}. Differentiate your result, and check each term's sign and factor.",
        f"{law} ist{place.de} nicht erfüllt. Leiten Sie Ihr Ergebnis ab, und prüfen Sie Vorzeichen und "
        "Faktor jedes Terms.",
    )
    piece = curve.pieces[regions[0]]
    return Diagnosis("differential_relation", message, (piece.start + piece.end) / 2)
