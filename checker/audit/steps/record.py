"""The findings of one task, made from the rulings on its steps."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby

from checker.audit.findings import Finding
from checker.audit.steps.calculus import has_call
from checker.audit.steps.chains import Link
from checker.audit.steps.explanation import NOT_EQUAL, Explainer, Explanation
from checker.audit.steps.inheritance import Inheritance
from checker.audit.steps.judge import Judge
from checker.audit.steps.knowledge import atoms, name_of
from checker.audit.steps.repairs import line_to_blame
from checker.audit.steps.trials import Outcome, Step, Trial
from checker.audit.text.cues import Cue
from checker.audit.text.statements import Side, Statement
from checker.language import Message
from checker.notation.dimensions import STRESS
from checker.notation.errors import NotationError
from checker.notation.formula import Formula, Name, is_call

_HOLDS = Message("This holds.", "Das stimmt.")
_OF_A_PART = Message(
    "The name seems to stand for a part here, not for the result on the sheet.",
    "Der Name steht hier wohl für einen Teil, nicht für das Ergebnis des Blatts.",
)
_HOLDS_BARE = Message(
    "This holds, with the units that are left out.", "Das stimmt, mit den weggelassenen Einheiten."
)


class Record:
    def __init__(self, judge: Judge) -> None:
        self.judge, self.inheritance = judge, Inheritance()
        self.explainer = Explainer(judge.knowledge, self.inheritance)
        self.findings: list[Finding] = []
        self.waiting: list[tuple[Step, Finding]] = []  # for names that may be defined further on
        self.confirmed: set[str] = set()  # the names whose right value is stated
        self.of_a_part: dict[int, str] = {}  # by line, those with another value after words such as "web"
        self.votes: Counter[str] = Counter()  # for and against each name that is only taken for the sheet's

    def final(self) -> list[Finding]:
        """A name that has its right value elsewhere may also serve for a part, as in `web: I_y = ...`."""
        lines = {line for line, name in self.of_a_part.items() if name in self.confirmed}
        return [
            Finding(own.line, "unchecked", own.written, _OF_A_PART, passage=own.passage)
            if own.verdict == "fails" and (own.inherits or own.line) in lines
            else own
            for own in self.findings
        ]

    def skip(self, statement: Statement, sides: Sequence[Side], reason: Message) -> Finding:
        line = sides[min(1, len(sides) - 1)].line
        self.findings.append(Finding(line, "unchecked", _text(sides), reason, passage=statement.passage))
        return self.findings[-1]

    def retract(self, line: int, constant: Formula, used_in: int) -> None:
        """The last formula of a line that seemed to hold has the wrong sign on a constant."""
        name = name_of(constant)
        message = Message(
            f"{name} has the opposite sign to that in {{{used_in}}}.",
            f"{name} hat das umgekehrte Vorzeichen wie in {{{used_in}}}.",
        )
        for index in [i for i, own in enumerate(self.findings) if (own.line, own.verdict) == (line, "holds")][
            -1:
        ]:
            self.findings[index] = replace(
                self.findings[index], verdict="fails", message=message, diagnosis="sign"
            )

    def add(self, links: list[Link]) -> None:
        """One finding for each line of a chain, and one more for a side there that nothing bears out."""
        wrong: dict[Step, Finding] = {}
        for link in links:
            if link.ruling.verdict == "fails":
                first = wrong.get(link.repeats.step) if link.repeats else None
                wrong[link.step] = self._mistake(
                    link, (first.inherits or first.line) if first else None, link is links[0]
                )
            elif link.ruling.verdict == "holds" and link.ruling.trial:
                self._note_equation(link.ruling.trial, links[0])
            self._vote(link, wrong.get(link.step))
            self._note_head(link, wrong.get(link.step))
        judged = [link.step for link in links if link.ruling.verdict != "unchecked"]
        compared = {side for step in judged for side in (step.left, step.right)}
        for _, group in groupby(links, lambda link: link.step.right.line):
            own = list(group)
            if mistakes := [wrong[link.step] for link in own if link.step in wrong]:
                self.findings.append(min(mistakes, key=lambda finding: finding.inherits is not None))
            else:
                self._add_line(own, compared)

    def _note_equation(self, trial: Trial, first: Link) -> None:
        """A later side of a chain is an equation for its head too."""
        self.inheritance.note(trial)
        if (
            (head := first.ruling.trial)
            and trial.step.left != head.step.left
            and not has_call(trial.written[1], "antiderivative")
        ):
            written, located = (head.written[0], trial.written[1]), (head.located[0], trial.located[1])
            self.inheritance.note(replace(head, written=written, located=located))

    def _note_head(self, link: Link, mistake: Finding | None) -> None:
        """Only a property of a section or a stress has parts."""
        head = link.ruling.trial.located[0] if link.ruling.trial else None
        task = self.judge.naming.vocabulary.task
        question = task.form.questions.get(head.text) if task and isinstance(head, Name) else None
        if (
            not question
            or not question.dimension
            or (question.dimension.force and question.dimension != STRESS)
        ):
            return
        if link.ruling.verdict == "holds" and link.step.right.line not in self.of_a_part:
            self.confirmed.add(question.name)
        elif mistake and Cue.PART in link.step.statement.cues:
            self.of_a_part[mistake.line] = question.name

    def _add_line(self, links: list[Link], compared: set[Side]) -> None:
        statement = links[0].step.statement
        held = [link for link in links if link.ruling.verdict == "holds"]
        skipped = [link for link in links if not {link.step.left, link.step.right} <= compared]
        if skipped or not held:
            link = (skipped or links)[0]
            sides = [link.step.left, *(own.step.right for own in ([link] if held else links))]
            finding = self.skip(statement, sides, link.ruling.reason)
            self.waiting += [(link.step, finding)] if link.ruling.open and len(skipped) == 1 else []
        if held:
            line, head = held[0].step.right.line, statement.sides[0]
            sides = [
                *[head] * (head.line == line and not skipped),
                held[0].step.left,
                *(own.step.right for own in held),
            ]
            bare = any(own.ruling.trial and own.ruling.trial.outcome is Outcome.AGREES_BARE for own in held)
            message, written = _HOLDS_BARE if bare else _HOLDS, _text(list(dict.fromkeys(sides)))
            self.findings.append(Finding(line, "holds", written, message, passage=statement.passage))

    def _mistake(self, link: Link, inherits: int | None, is_first: bool) -> Finding:
        trial, step = link.ruling.trial, link.step
        if trial is None:
            return Finding(
                step.right.line, "fails", step.text, link.ruling.reason, passage=step.statement.passage
            )
        stated = self._for_the_head(step) or trial
        try:
            found = self.explainer.explain(trial, stated, inherits)
        except (NotationError, RecursionError):
            found = Explanation(NOT_EQUAL, inherits=inherits)
        line = step.right.line
        if link.ruling.of_another:
            other = trial.step.right.line
            unmet = Message(f"This does not satisfy {{{other}}}.", f"Das erfüllt {{{other}}} nicht.")
            found = Explanation(unmet, inherits=found.inherits)
        elif not found.inherits:
            line = line_to_blame(trial, self.judge, left_is_sure=not is_first)
        for own in dict.fromkeys((trial, stated)):
            self.inheritance.note(own, found.inherits or line)
        details = found.expected, found.code, found.inherits, step.statement.passage
        return Finding(line, "fails", step.text, found.message, None, *details)

    def _for_the_head(self, step: Step) -> Trial | None:
        """A later side of a chain, as the value of its first."""
        head = step.statement.sides[0]
        if head != step.left and self.judge.naming.readings(head.text):
            with suppress(NotationError):
                return self.judge.first_trial(replace(step, left=head))
        return None

    @property
    def doubted(self) -> set[str]:
        """The names that were only taken for the sheet's, and that the solution does not bear out."""
        return {name for name, votes in self.votes.items() if votes <= -2}

    def _vote(self, link: Link, mistake: Finding | None) -> None:
        """One wrong M(x) is a mistake. Two, an opposite sign, or a wrong bare M may mean something else."""
        trial, naming = link.ruling.trial, self.judge.naming
        if trial and link.ruling.verdict != "unchecked" and not (mistake and mistake.inherits):
            for atom in {atom for side in trial.written for atom in atoms(side)}:
                is_clear = mistake and is_call(atom, "apply") and mistake.diagnosis != "sign"
                if guess := naming.guess_behind(name_of(atom)):
                    self.votes[guess] += 2 if not mistake else -1 if is_clear else -2


def _text(sides: Sequence[Side]) -> str:
    return " ".join((sides[0].text + "".join(f" {side.relation} {side.text}" for side in sides[1:])).split())
