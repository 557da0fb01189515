"""A chain a = b = c, judged link by link."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from checker.audit.steps.judge import Judge, Ruling
from checker.audit.steps.rounding import is_result, literals
from checker.audit.steps.trials import Outcome, Step, Trial
from checker.audit.text.statements import Side, Statement
from checker.language import Message
from checker.notation.formula import names

_ROUGHLY = Decimal("0.03")
_BROKEN = Message("The step before it cannot be read.", "Der Schritt davor ist nicht lesbar.")


@dataclass(frozen=True)
class Link:
    """What came of one side: the ruling on it, against the side that it was compared with."""

    step: Step
    ruling: Ruling
    repeats: "Link | None" = None  # the wrong link that this one rightly goes on from


class Chain:
    """Each side is compared with the one before it, and with earlier ones where that is unchecked, wrong
    or without units. A result must follow from the numbers before it, or else be the true value."""

    def __init__(self, judge: Judge, statement: Statement, solved_for: Sequence[str]) -> None:
        self.judge, self.statement, self.solved_for = judge, statement, solved_for
        self.links: list[Link] = []

    def through(self, sides: Sequence[Side]) -> list[Link]:
        for index, side in enumerate(sides[1:], 1):
            link = self._link(sides[:index], side)
            self.judge.knowledge.definitions.update(link.ruling.constants)
            self.links.append(link)
        return self.links

    def _rule(self, step: Step) -> Link:
        ruling, sides = self.judge.rule(step, self.solved_for), self.statement.sides
        between = sides[sides.index(step.left) + 1 : sides.index(step.right)]
        if ruling.verdict == "fails" and not all(map(self._is_a_value, between)):
            ruling = Ruling("unchecked", reason=_BROKEN)
        return Link(step, ruling)

    def _is_a_value(self, side: Side) -> bool:
        """What cannot be read may be the end of one equation and the start of the next."""
        return bool(self.judge.naming.readings(side.text) or re.search(r"\\(?:sum|int)", side.text))

    def _link(self, before: Sequence[Side], side: Side) -> Link:
        step = Step(self.statement, before[-1], side)
        anchored = bool(self.links) and all(own.ruling.verdict == "holds" for own in self.links)
        link = self._rule(replace(step, exact_left=anchored and self._is_result(side)))
        wrong = self.links[-1] if self.links and self.links[-1].ruling.verdict == "fails" else None
        if wrong:
            return self._after(wrong, link, side)
        if link.ruling.verdict == "holds":
            return self._confirmed(link, before[0]) if len(before) > 1 else link
        for earlier in before[:-1]:
            other = self._rule(Step(self.statement, earlier, side))
            if other.ruling.verdict == "holds" and (link.ruling.verdict != "fails" or anchored):
                return other
            if other.ruling.verdict == "fails" and link.ruling.verdict == "unchecked" and link.ruling.open:
                return other
        if link.ruling.verdict == "fails" and self._puts_in_numbers(step):
            again = self._rule(replace(step, coarse=True))
            if again.ruling.verdict == "holds":
                return again
        if link.ruling.verdict == "fails" and self._has_drifted(step):
            again = self._rule(replace(step, drift=self.judge.rounding.drift))
            return again if again.ruling.verdict == "holds" else link
        return link

    def _after(self, wrong: Link, link: Link, side: Side) -> Link:
        """The side after a wrong one is right again, goes on from the mistake, or has one of its own."""
        first = wrong.repeats or wrong
        direct = self._rule(Step(self.statement, first.step.left, side))
        if direct.ruling.verdict != "fails":
            return direct if direct.ruling.verdict == "holds" else link
        goes_on = (
            link.ruling.verdict != "fails"
            or self._rule(replace(link.step, exact_left=False)).ruling.verdict != "fails"
        )
        return replace(direct, repeats=first) if goes_on else link

    def _confirmed(self, link: Link, head: Side) -> Link:
        """A link that held but for units or a constant is also compared with the head of the chain."""
        trial = link.ruling.trial
        assert trial
        earlier = self.links[-1].ruling
        is_weak = trial.is_indefinite or trial.outcome is Outcome.AGREES_BARE or trial.unknowns
        if not is_weak and earlier.verdict == "holds" and not (earlier.trial and _is_loose(earlier.trial)):
            return link
        direct = self._rule(replace(link.step, left=head, exact_left=False))
        if direct.ruling.verdict == "fails" and direct.ruling.trial:
            is_rounded = any(not number.exact for side in trial.written for number in literals(side))
            is_rounded = is_rounded or self.links[-1].step.coarse
            return link if is_rounded and direct.ruling.trial.compared(_ROUGHLY).agrees else direct
        return direct if direct.ruling.constants else link

    def _is_result(self, side: Side) -> bool:
        return is_result(self.judge.naming.readings(side.text)[0])

    def _puts_in_numbers(self, step: Step) -> bool:
        """Unlike plain arithmetic, `I = 179 + 214` and `w ≈ l/978` may hold rounded whole numbers."""
        left, right = (self.judge.naming.readings(side.text)[0] for side in (step.left, step.right))
        is_numeric = not names(right) or step.right.approximate
        return bool(names(left)) and is_numeric and not is_result(right)

    def _has_drifted(self, step: Step) -> bool:
        """A result that is only stated may have been worked out from rounded ones."""
        left = self.judge.naming.readings(step.left.text)[0]
        return (
            bool(self.judge.rounding.drift and names(left))
            and (step.left, step.right) == self.statement.sides
        )


def _is_loose(trial: Trial) -> bool:
    return trial.is_indefinite or trial.outcome is Outcome.AGREES_BARE
