"""One task's statements in order: what each defines, what it claims, and what is found."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from checker.audit.findings import Finding
from checker.audit.steps.chains import Chain, Link
from checker.audit.steps.explanation import Explainer, Explanation
from checker.audit.steps.inheritance import Inheritance
from checker.audit.steps.judge import Judge, Ruling
from checker.audit.steps.naming import Naming
from checker.audit.steps.own_names import OwnNames
from checker.audit.steps.trials import Outcome, Step
from checker.audit.text.sides import lone_symbol
from checker.audit.text.statements import Side, Statement
from checker.language import Message
from checker.notation.errors import TOO_LARGE, NotationError
from checker.notation.formula import names

_HOLDS = Message("This holds.", "Das stimmt.")
_HOLDS_BARE = Message(
    "This holds, with the units that are left out.", "Das stimmt, mit den weggelassenen Einheiten."
)
_DIFFERS = Message("The two sides are not equal.", "Die beiden Seiten sind nicht gleich.")
_LOOK_AHEAD = 3
_MOST_SIDES = 24


class Walk:
    def __init__(self, naming: Naming) -> None:
        self.naming, self.judge = naming, Judge(naming)
        self.own = OwnNames(self.judge)
        self.inheritance = Inheritance()
        self.explainer = Explainer(self.judge.knowledge, self.inheritance)
        self.votes: Counter[str] = Counter()  # for and against each name that is only taken for the sheet's
        self.findings: list[Finding] = []
        self.waiting: list[tuple[Step, Finding]] = []  # for names that are defined further on

    def through(self, statements: Sequence[Statement]) -> list[Finding]:
        for index, statement in enumerate(statements):
            following = statements[index + 1 : index + 1 + _LOOK_AHEAD]
            heads = (lone_symbol(other.sides[0].text) for other in following)
            count = len(self.findings)
            try:
                self._statement(statement, [head[0].text for head in heads if head and not head[1]])
            except (NotationError, RecursionError) as error:
                reason = error.message if isinstance(error, NotationError) else TOO_LARGE
                self.findings.append(Finding(statement.line, "unchecked", _text(statement.sides), reason))
            self._in_passage(count, statement)
        self._catch_up()
        return self.findings

    def _statement(self, statement: Statement, solved_for: list[str]) -> None:
        if len(statement.sides) > _MOST_SIDES:
            raise NotationError(TOO_LARGE)
        sides = [side for side in statement.sides if self.naming.readings(side.text)]
        for side in statement.sides:
            if isinstance(error := self.naming.read(side.text), NotationError):
                written = _text(statement.sides if len(sides) < 2 else [side])
                self.findings.append(Finding(side.line, "unchecked", written, error.message))
                if len(sides) < 2:
                    return self.own.forget(statement)
        subject = self.own.subject(statement, sides)
        before = dict(self.judge.knowledge.definitions)
        links = Chain(self.judge, statement, solved_for).through(sides[1:] if subject else sides)
        if any(link.ruling.verdict == "fails" for link in links):
            self.judge.knowledge.definitions = before
        if subject:
            links = self.own.define(subject, statement, sides, links)
        links = self.own.learn(links)
        self._report(links)

    def _report(self, links: list[Link]) -> None:
        """One finding for each line, and one more for a side there that nothing bears out."""
        explanations: dict[int, Explanation] = {}
        for link in links:
            if link.ruling.verdict == "fails":
                first = link.repeats and (
                    explanations[id(link.repeats)].inherits or link.repeats.step.right.line
                )
                explanations[id(link)] = self._explained(link, first)
            elif link.ruling.verdict == "holds" and link.ruling.trial:
                self.inheritance.note(link.ruling.trial)
            self._vote(link, explanations.get(id(link)))
        compared = {
            side
            for link in links
            if link.ruling.verdict != "unchecked"
            for side in (link.step.left, link.step.right)
        }
        for line, group in groupby(links, lambda link: link.step.right.line):
            self.findings += self._on_one_line(line, list(group), explanations, compared)

    def _on_one_line(
        self, line: int, links: list[Link], explanations: dict[int, Explanation], compared: set[Side]
    ) -> Iterator[Finding]:
        wrong = [link for link in links if link.ruling.verdict == "fails"]
        held = [link for link in links if link.ruling.verdict == "holds"]
        skipped = [
            link
            for link in links
            if link.ruling.verdict == "unchecked" and not {link.step.left, link.step.right} <= compared
        ]
        if wrong:
            link = next((link for link in wrong if not explanations[id(link)].inherits), wrong[0])
            found = explanations[id(link)]
            yield Finding(
                line, "fails", link.step.text, found.message, None, found.expected, found.code, found.inherits
            )
            return
        if skipped or not held:
            link = (skipped or links)[0]
            written = (
                link.step.text if held else _text([links[0].step.left, *(own.step.right for own in links)])
            )
            yield (finding := Finding(line, "unchecked", written, link.ruling.reason))
            self.waiting += [(link.step, finding)] * (link.ruling.open and len(skipped) == 1)
        if held:
            bare = any(
                link.ruling.trial and link.ruling.trial.outcome is Outcome.AGREES_BARE for link in held
            )
            sides = [side for side in held[0].step.statement.sides if self.naming.readings(side.text)]
            start = 0 if sides[0].line == line and not skipped else sides.index(held[0].step.left)
            yield Finding(
                line,
                "holds",
                _text(sides[start : sides.index(held[-1].step.right) + 1]),
                _HOLDS_BARE if bare else _HOLDS,
            )

    def _explained(self, link: Link, inherits: int | None) -> Explanation:
        trial = link.ruling.trial
        assert trial
        try:
            found = self.explainer.explain(trial, inherits)
        except (NotationError, RecursionError):
            found = Explanation(_DIFFERS, inherits=inherits)
        line = link.step.right.line
        self.inheritance.note(trial, found.inherits or line)
        if stated := self.own.as_stated(link):
            self.inheritance.note(stated, found.inherits or line)
        return found

    def _vote(self, link: Link, explanation: Explanation | None) -> None:
        trial = link.ruling.trial
        if trial and link.ruling.verdict != "unchecked" and not (explanation and explanation.inherits):
            for guess in {self.naming.guess_behind(name) for side in trial.written for name in names(side)}:
                self.votes.update({guess: -1 if explanation else 1} if guess else {})

    def _catch_up(self) -> None:
        """A formula may come before the lines that define its names."""
        for step, finding in self.waiting:
            ruling: Ruling = self.judge.rule(step)
            if ruling.verdict != "unchecked" and self.own.are_unique(ruling):
                self.findings = [own for own in self.findings if replace(own, passage=0) != finding]
                count = len(self.findings)
                self._report([Link(step, ruling)])
                self._in_passage(count, step.statement)

    def _in_passage(self, start: int, statement: Statement) -> None:
        self.findings[start:] = [replace(own, passage=statement.passage) for own in self.findings[start:]]


def _text(sides: Sequence[Side]) -> str:
    return " ".join((sides[0].text + "".join(f" {side.relation} {side.text}" for side in sides[1:])).split())
