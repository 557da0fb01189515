"""Which law a wrong N, Q, M, w' or w breaks, and where."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

from checker.diagnosis import wording
from checker.diagnosis.curves import Curve, Piece
from checker.diagnosis.relations import differing, law_of, not_met
from checker.diagnosis.sampling import Numbers
from checker.diagnosis.truth import Asked, Truth
from checker.language import Message
from checker.marking.attempts import Diagnosis
from reference_solutions.structures import CCW, Direction
from reference_solutions.structures.conditions import direction_of, share

_LETTERS = {"normal": "N", "shear": "Q", "moment": "M", "slope": "w'", "deflection": "w"}
_RELEASES = {"N": "normal", "Q": "shear", "M": "moment", "w": "shear", "w'": "moment"}
_BOUNDARY, _TRANSITION = "boundary_condition", "transition_condition"


def broken_law(truth: Truth, asked: Asked, stated: Mapping[str, Numbers], slack: float) -> Diagnosis | None:
    """`stated` holds the student's answers, each divided by the factor with which it is asked."""
    quantity, nodes = asked.origin.quantity, asked.origin.arguments
    own, right = stated[asked.name], truth.numbers(truth.along(quantity, nodes))
    law, order = law_of(quantity, truth.model.upward), 1 + (quantity == "deflection")
    expected = [[curve.derivative(order) for curve in right], *_from_own(truth, asked, stated)]
    if failing := set.intersection(*(set(differing(own, order, one, slack)) for one in expected)):
        lever = quantity == "moment" and _wrong_lever(truth, nodes, own[0] - right[0], min(failing), slack)
        return lever or not_met(law, sorted(failing), own[0])
    letters = [_LETTERS[quantity], *["w'"] * (quantity == "deflection")]
    faults = [
        fault
        for order, letter in enumerate(letters)
        for mine, true in zip(own, right, strict=True)
        for fault in _Function(
            truth, nodes, letter, mine.derivative(order), true.derivative(order), slack
        ).faults()
    ]
    if not faults:
        return None
    _, code, message, cut = min(faults, key=lambda fault: fault[0])
    return Diagnosis(code, wording.holds_but(law) + message, own[0].cuts[cut])


def _from_own(truth: Truth, asked: Asked, stated: Mapping[str, Numbers]) -> Iterator[Numbers]:
    """What the derivative must be by the student's other answers."""
    quantity, nodes = asked.origin.quantity, asked.origin.arguments
    for other in truth.asked_as(*_LETTERS):
        if other.origin.arguments != nodes or other.name not in stated:
            continue
        pair, curves = (quantity, other.origin.quantity), stated[other.name]
        if pair == ("moment", "shear"):
            yield curves
        elif pair == ("deflection", "slope"):
            yield [curve.derivative() for curve in curves]
        elif pair in (("deflection", "moment"), ("slope", "moment")):
            slopes, moments = (truth.numbers(truth.along(name, nodes)) for name in ("slope", "moment"))
            rows = zip(slopes, curves, moments, truth.numbers(truth.model.compliance(nodes)), strict=True)
            yield [slope.derivative() + (mine - moment) * bend for slope, mine, moment, bend in rows]


def _wrong_lever(
    truth: Truth, nodes: tuple[str, ...], gap: Curve, region: int, slack: float
) -> Diagnosis | None:
    """Whether M is off just as it is with a triangle's resultant at the middle or at the other third."""
    load, piece = truth.numbers(truth.along("load", nodes))[0].pieces[region], gap.pieces[region]
    ends = list(map(abs, load.ends))
    if (
        not load.size
        or min(ends) > 1e-9 * load.size
        or load.derivative().derivative().size > 1e-6 * load.size
    ):
        return None
    tip, rate = (load.start, load.end)[ends.index(min(ends))], load.derivative().values[0]
    for surplus in (1, 0.5):
        slip = Piece.of(lambda x, k=surplus: -k * rate * (x - tip) ** 3 / 6, load.start, load.end)  # type: ignore[misc]
        if (Curve((piece,)) - Curve((slip,))).size <= max(3 * slack, 1e-4) * slip.size:
            return Diagnosis("lever_arm", wording.LEVER_IN_CUT, (load.start + load.end) / 2)
    return None


Fault = tuple[int, str, Message, int]
"""Its rank, its code, what fails, and the number of the cut."""


@dataclass(frozen=True)
class _Function:
    truth: Truth
    nodes: tuple[str, ...]
    letter: str
    own: Curve
    right: Curve
    slack: float

    def faults(self) -> Iterator[Fault]:
        """Conditions that hold whatever the loads rank before those that need a reaction."""
        model, letter = self.truth.model, self.letter
        limit, is_force = self.slack * (self.right.size or self.own.size), letter in "NQM"
        gap, cuts, place = self.own - self.right, model.solution.path(*self.nodes).cuts, -1
        for index, (node, x) in enumerate(zip(cuts, gap.cuts, strict=True)):
            place = self.nodes.index(node, place + 1)
            around = self.nodes[max(place - 1, 0) : place + 2]
            before, after = gap(x, "before"), gap(x, "after")
            off, jumps = max(abs(before), abs(after)) > limit, abs(after - before) > limit
            if not off:
                continue
            zero = max(abs(self.right(x, side)) for side in ("before", "after")) <= 1e-9 * self.right.size
            ways = [self._way(*pair) for pair in pairwise(around)]
            held = any(share(way, hold) != 0 for way in ways for hold in model.restraints(node))
            released = _RELEASES[letter] in model.releases(node)
            alone = model.neighbours(node) <= set(around)
            where = wording.place(node, self._kind(node, end=len(ways) == 1))
            if not is_force and held or len(ways) == 1 and is_force and (released or (alone and not held)):
                yield 0, _BOUNDARY, wording.not_as_prescribed(letter, where, zero), index
            elif len(ways) == 1:
                yield 2 if is_force else 4, _BOUNDARY, wording.not_as_joined(letter, where, held), index
            elif is_force and released:
                yield 1, _TRANSITION, wording.not_as_prescribed(letter, where, zero), index
            elif jumps and not released:
                plain = share(*ways) == 1 and (not is_force or (alone and not held))
                steady = abs(self.right(x, "before") - self.right(x, "after")) <= 1e-9 * self.right.size
                yield 1 if plain else 3, _TRANSITION, wording.wrong_jump(letter, where, steady), index

    def _way(self, start: str, end: str) -> Direction:
        """The direction in which a support bears on this function."""
        along = direction_of(self.truth.model.structure, start, end)
        if self.letter in ("M", "w'"):
            return CCW
        return along if self.letter == "N" else along.across

    def _kind(self, node: str, end: bool) -> str:
        model = self.truth.model
        if model.releases(node) and not (self.letter in ("w", "w'") and model.restraints(node)):
            return "hinge"
        if restraints := model.restraints(node):
            return "clamp" if len(restraints) == 3 else "support"
        return "free end" if end and len(model.neighbours(node)) == 1 else "node"
