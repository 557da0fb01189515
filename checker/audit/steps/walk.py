"""One task's statements in order: what each defines, and what it claims."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from checker.audit.findings import Finding
from checker.audit.steps.chains import Chain, Link
from checker.audit.steps.comparison import is_constant
from checker.audit.steps.conditions import demands_a_position
from checker.audit.steps.judge import Judge, Ruling
from checker.audit.steps.knowledge import X
from checker.audit.steps.naming import Naming
from checker.audit.steps.open_equations import OpenEquations
from checker.audit.steps.own_names import OwnNames
from checker.audit.steps.record import Record
from checker.audit.steps.rounding import exactly, is_result, literals
from checker.audit.steps.trials import Step, Trial
from checker.audit.text.sides import lone_symbol
from checker.audit.text.statements import Side, Statement
from checker.notation.errors import TOO_LARGE, NotationError
from checker.notation.formula import Formula, Name, call, is_call

_LOOK_AHEAD = 3
_MOST_SIDES = 24
_COARSEST = Decimal("0.2")  # relative error that a rounding can have


class Walk:
    def __init__(self, naming: Naming) -> None:
        self.naming, self.judge = naming, Judge(naming)
        self.own, self.equations = OwnNames(self.judge), OpenEquations(self.judge.knowledge)
        self.record = Record(self.judge)
        self.condition: Trial | None = None  # the equation for x that the last statement ended with

    def through(self, statements: Sequence[Statement]) -> list[Finding]:
        for index, statement in enumerate(statements):
            heads = (
                lone_symbol(other.sides[0].text) for other in statements[index + 1 : index + 1 + _LOOK_AHEAD]
            )
            try:
                self._statement(statement, [head[0].text for head in heads if head and not head[1]])
            except (NotationError, RecursionError) as error:
                reason = error.message if isinstance(error, NotationError) else TOO_LARGE
                self.record.skip(statement, statement.sides, reason)
        self._catch_up()
        return self.record.final()

    def _statement(self, statement: Statement, solved_for: list[str]) -> None:
        if not (sides := self._readable(statement)):
            self.own.forget(statement)
            return
        subject = self.own.subject(statement, sides)
        before = dict(self.judge.knowledge.definitions)
        links = Chain(self.judge, statement, solved_for).through(sides[1:] if subject else sides)
        is_wrong = any(link.ruling.verdict == "fails" for link in links)
        if is_wrong:
            self.judge.knowledge.definitions = before  # constants that were fitted to a mistake
        opening = links[0].ruling.trial if links else None
        is_turned = opening and self.equations.turns_an_angle(opening)
        if is_turned or (is_wrong and self._blames_a_constant(links)):
            self._statement(replace(statement, sides=tuple(sides)), solved_for)
            return
        if subject:
            links = self._defined(subject, statement, sides, links)
        links = [self._learnt(link, is_wrong) for link in links]
        if subject != X and all(link.ruling.verdict == "holds" for link in links):
            is_its_value = subject and len(sides) > 2 and self._is_defined_as(subject, sides[-1])
            self._note_rounding(Step(statement, sides[1 if is_its_value else 0], sides[-1]))
        self.equations.catch_up()
        self.record.add(links)
        if subject and is_wrong and self._is_defined_as(subject, sides[-1]):
            self._doubt(subject, links)
        self.condition = (
            links[-1].ruling.trial if links and demands_a_position(links[-1].ruling.reason) else None
        )

    def _blames_a_constant(self, links: list[Link]) -> bool:
        """If a constant came in as `- C` and is used as `+ C`, that first sign is the wrong one."""
        definitions = self.judge.knowledge.definitions
        trial = next(link.ruling.trial for link in links if link.ruling.verdict == "fails")
        for atom, own in definitions.items() if trial else ():
            opposite = call("neg", own.value)
            if trial and own.subtracted and self.judge.holds_with(trial, atom, opposite):
                definitions[atom] = replace(own, value=opposite, subtracted=False)
                self.record.retract(own.line, atom, trial.step.right.line)
                return True
        return False

    def _readable(self, statement: Statement) -> list[Side]:
        """The sides that can be read, if there are two."""
        if len(statement.sides) > _MOST_SIDES:
            raise NotationError(TOO_LARGE)
        sides = [side for side in statement.sides if self.naming.readings(side.text)]
        for side in statement.sides:
            if isinstance(error := self.naming.read(side.text), NotationError):
                self.record.skip(statement, [side] if sides[1:] else statement.sides, error.message)
                if not sides[1:]:
                    return []
        return sides

    def _defined(
        self, subject: Formula, statement: Statement, sides: list[Side], links: list[Link]
    ) -> list[Link]:
        """A definition by itself is unchecked, unless an equation just before it tests the value."""
        step = Step(statement, sides[0], sides[1])
        if subject == X:
            ruling = self._as_root(statement, sides[1])
            return [Link(step, ruling), *links] if ruling else links
        ruling = self.own.define(subject, statement, sides[1:])
        if (test := self.equations.test_for(subject)) and (
            tested := self.judge.rule(test)
        ).verdict != "unchecked":
            return [Link(step, replace(tested, of_another=True)), *links]
        return links or [Link(step, ruling)]

    def _as_root(self, statement: Statement, side: Side) -> Ruling | None:
        """`... = 0 ⇒ x = 2a` must solve that equation."""
        condition = self.condition
        if (
            not condition
            or not statement.implied
            or statement.sides[0].text[0] != "x"
            or not (at := condition.settings.position(side.text))
        ):
            return None
        at = self.judge.rounding.marked(at) if is_result(at) else at
        places = ((region, frame) for frame in ("usual", "local") for region in condition.settings.regions)
        trials = [condition.at(at, region, frame) for region, frame in places]  # type: ignore[arg-type]
        met = next((trial for trial in trials if trial.outcome.agrees), None)
        return Ruling("holds" if met else "fails", met or trials[0], of_another=True)

    def _learnt(self, link: Link, is_wrong: bool) -> Link:
        trial = link.ruling.trial
        if trial and link.ruling.verdict != "unchecked":
            self.own.settle(trial)
        if not trial or not link.ruling.open or is_wrong:
            return link
        if self.record.inheritance.taints(trial):
            return replace(link, ruling=replace(link.ruling, open=False))
        solved = self.equations.take(trial)
        return Link(link.step, solved) if solved else link

    def _is_defined_as(self, subject: Formula, side: Side) -> bool:
        """In `R = 4.1 · 3.3 = 13.5 kN`, R takes the side with the unit, and cannot show its rounding."""
        own = self.judge.knowledge.definitions.get(subject)
        return own is not None and exactly(own.value) == self.naming.readings(side.text)[0]

    def _doubt(self, subject: Formula, links: list[Link]) -> None:
        """A name that took a miscalculated value passes the mistake on to the lines that use it."""
        wrong = [link.ruling for link in links if link.ruling.verdict == "fails"]
        if trial := wrong[-1].trial:
            self.record.inheritance.doubt(subject, trial)

    def _note_rounding(self, step: Step) -> None:
        """A name that is shown rounded may be used so in later lines."""
        if not is_result(self.naming.readings(step.right.text)[0]):
            return
        trial, rounding = self.judge.first_trial(step), self.judge.rounding
        head = exactly(trial.located[0])
        for left, right, grid in (
            ()
            if trial.unknowns or trial.is_indefinite
            else [(*trial.sides, trial.grid), *trial.without_units()]
        ):
            ratios = grid.of(call("div", right, left))
            if ratios[0].is_finite() and (error := abs(ratios[0] - 1)) < _COARSEST and is_constant(ratios):
                (number,) = literals(trial.written[1])
                rounding.meet(number.value / ratios[0])
                factor = rounding.shown(number, error) if error > Decimal("1e-12") else None
                if factor and (isinstance(head, Name) or is_call(head, "apply")):
                    self.judge.knowledge.roundings[head] = factor
                return

    def _catch_up(self) -> None:
        """A formula may come before the lines that define its names."""
        for step, finding in list(self.record.waiting):
            ruling = self.judge.rule(step)
            if ruling.verdict != "unchecked" and ruling.trial and self.equations.may_recheck(ruling.trial):
                self.record.findings.remove(finding)
                self.record.add([Link(step, ruling)])
