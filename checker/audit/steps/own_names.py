"""The names that a solution brings in on its way: defined, solved for, spelt out, and used anew."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from checker.audit.steps.calculus import difference
from checker.audit.steps.chains import Link
from checker.audit.steps.comparison import is_constant
from checker.audit.steps.judge import Judge, Ruling
from checker.audit.steps.knowledge import UNKNOWN, Definition, X, atoms, name_of, unknowns
from checker.audit.steps.locating import Setting
from checker.audit.steps.rounding import exactly, is_result, literals
from checker.audit.steps.settings import Settings
from checker.audit.steps.trials import Outcome, Step, Trial, trials_of
from checker.audit.steps.unknowns import solve_for
from checker.audit.text.cues import Cue
from checker.audit.text.statements import Side, Statement
from checker.language import Message
from checker.notation.formula import Call, Formula, Name, call, is_call, names, walk
from checker.notation.printing import plain

_ASSIGNMENT = Message(
    "This gives a value to a symbol that has none on the sheet.",
    "Das gibt einer Größe einen Wert, die auf dem Blatt keinen hat.",
)
_MOST_OPEN = 12


class OwnNames:
    def __init__(self, judge: Judge) -> None:
        self.judge, self.naming, self.knowledge = judge, judge.naming, judge.knowledge
        self.times_defined: Counter[str] = Counter()
        self.open: list[Link] = []  # equations with unknowns that could not be solved yet
        self.used_up: set[Step] = set()  # those that were

    def subject(self, statement: Statement, sides: Sequence[Side]) -> Formula | None:
        """The atom that a statement defines. None if it makes a claim."""
        written = self.naming.readings(sides[0].text)[0]
        if not (isinstance(written, Name) or is_call(written, "apply")) or sides[0] != statement.sides[0]:
            return None
        name = name_of(written)
        if self.naming.coordinate(name) is not None and isinstance(written, Name):
            return X
        if self.naming.scalar(name) in self.knowledge.vocabulary.samples and isinstance(written, Name):
            return Name(self.naming.scalar(name) or name)
        if self.naming.function(name) or (self.naming.scalar(name) and isinstance(written, Name)):
            return None
        atom = self._located(statement, written)
        earlier = self.knowledge.definitions.get(atom)
        if any(name in names(self.naming.readings(side.text)[0]) for side in sides[1:2]):
            return None
        if earlier is None:
            return atom if UNKNOWN + plain(atom) in names(self.knowledge.resolve(atom)) else None
        return None if self._spells_out(earlier, statement, sides) else atom

    def _spells_out(self, earlier: Definition, statement: Statement, sides: Sequence[Side]) -> bool:
        """Whether a name's new line goes on from its earlier one, or else uses the name anew."""
        adjacent = earlier.paragraph == statement.paragraph or statement.implied
        if Cue.CASE in statement.cues or (earlier.settled and earlier.kind != "fitted" and not adjacent):
            return False
        ruling = self.judge.rule(Step(statement, sides[0], sides[1]))
        if (
            ruling.open
            or not ruling.trial
            or (ruling.trial.outcome is Outcome.OTHER_DIMENSION and not adjacent)
        ):
            return False
        if earlier.kind != "stated" or statement.implied or not earlier.settled:
            return True
        return bool(names(exactly(earlier.value))) and not names(ruling.trial.written[1])

    def define(
        self, subject: Formula, statement: Statement, sides: Sequence[Side], links: list[Link]
    ) -> list[Link]:
        """The links of the statement, with one for the definition where there is no other."""
        step = Step(statement, sides[0], sides[1])
        if subject == X:
            return links
        if name_of(subject) in self.knowledge.vocabulary.samples:
            return links or [Link(step, Ruling("unchecked", reason=_ASSIGNMENT))]
        self._store(subject, statement, sides)
        shown = plain(subject)
        ruling = Ruling("unchecked", reason=Message(f"This defines {shown}.", f"Das definiert {shown}."))
        if links:
            self._note_rounding(
                next(
                    trials_of(
                        replace(step, right=sides[-1]), self.naming, self.knowledge, self.judge.rounding
                    )
                )
            )
        return links or [Link(step, self._meets_its_equation(subject) or ruling)]

    def _store(self, subject: Formula, statement: Statement, sides: Sequence[Side]) -> None:
        """By the first side that has a value, or else the first."""
        rounding, definitions = self.judge.rounding, self.knowledge.definitions
        earlier, variable = definitions.pop(subject, None), "x"
        self.knowledge.roundings.pop(subject, None)
        readings = [self.naming.readings(side.text)[0] for side in sides[1:]]
        values = [self._located(statement, rounding.marked(own, is_input=True)) for own in readings]
        closed = [
            own for own in values if not unknowns(self.knowledge.resolve(own)) and not _is_indefinite(own)
        ]
        with_units = [own for own in closed if not _lacks_units(own, closed[-1])]
        value = next(iter(with_units), next((own for own in values if not _is_indefinite(own)), None))
        if value is None or (Cue.CASE in statement.cues and not statement.stretch):
            return
        if (
            isinstance(subject, Call)
            and unknowns(place := self.knowledge.resolve(subject.arguments[2]))
            and isinstance(place, Name)
        ):
            variable, subject = place.text, Name(name_of(subject))
        if Cue.CASE in statement.cues:
            value = self._as_case(value, statement, earlier)
        else:
            self.times_defined[name_of(subject)] += 1
        settled = bool(closed) or Cue.GENERAL in statement.cues
        definitions[subject] = Definition(
            value, statement.line, "stated", variable, paragraph=statement.paragraph, settled=settled
        )

    def _as_case(self, value: Formula, statement: Statement, earlier: Definition | None) -> Formula:
        assert statement.stretch
        settings = Settings(self.naming, self.knowledge, statement, (X, X))
        start, end = map(settings.position, (statement.stretch.start, statement.stretch.end))
        inside = call("and", call("le", start or X, X), call("le", X, end or X))
        goes_on = earlier and earlier.paragraph == statement.paragraph and is_call(earlier.value, "piecewise")
        return call("piecewise", *(earlier.value.arguments if goes_on else ()), value, inside)  # type: ignore[union-attr]

    def _located(self, statement: Statement, written: Formula) -> Formula:
        settings = Settings(self.naming, self.knowledge, statement, (written, written))
        if not settings.certain and settings.usage.running:
            return Name("a function without its region")
        return settings.locator(Setting(settings.regions[0]))(written)

    def forget(self, statement: Statement) -> None:
        """A name that is defined by something unreadable has no value from here on."""
        for written in self.naming.readings(statement.sides[0].text)[:1]:
            if written in self.knowledge.definitions and self.knowledge.definitions[written].kind == "stated":
                del self.knowledge.definitions[written]
                self.times_defined[name_of(written)] += 1

    def learn(self, links: list[Link]) -> list[Link]:
        """Take what the links tell: roundings, and unknowns that they fix."""
        learnt = []
        for link in links:
            trial = link.ruling.trial
            if trial and link.ruling.verdict != "unchecked":
                self._settle(trial)
            if trial and link.ruling.open and not any(own.ruling.verdict == "fails" for own in links):
                link = self._solved(link) or link
                self.open += [link] * link.ruling.open
            learnt.append(link)
        if len(links) > 0 and all(link.ruling.verdict == "holds" for link in links):
            step = replace(links[-1].step, left=links[0].step.left, exact_left=False)
            self._note_rounding(next(trials_of(step, self.naming, self.knowledge, self.judge.rounding)))
        self._solve_open()
        return learnt

    def _settle(self, trial: Trial) -> None:
        head, definitions = exactly(trial.located[0]), self.knowledge.definitions
        if head in definitions:
            definitions[head] = replace(
                definitions[head], settled=True, paragraph=trial.step.statement.paragraph
            )

    def _note_rounding(self, trial: Trial) -> None:
        """A name that is shown rounded may be used so in later lines."""
        head, rounding = exactly(trial.located[0]), self.judge.rounding
        if trial.unknowns or not is_result(trial.written[1]) or trial.is_indefinite:
            return
        for sides in [(*trial.sides, trial.grid), *trial.without_units()]:
            ratios = sides[2].of(call("div", sides[0], sides[1]))
            if ratios[0].is_finite() and abs(ratios[0] - 1) < Decimal("0.2") and is_constant(ratios):
                rounding.meet(ratios[0] * literals(trial.written[1])[0].value)
                if abs(ratios[0] - 1) > Decimal("1e-12"):
                    factor = rounding.shown(abs(1 / ratios[0] - 1))
                    self.knowledge.roundings.update(
                        {head: factor} if isinstance(head, Name) or is_call(head, "apply") else {}
                    )
                return

    def _solved(self, link: Link) -> Link | None:
        """An equation with one unknown gives its value. A formula for one of the sheet's results does not."""
        trial = link.ruling.trial
        assert trial
        head = exactly(trial.located[0])
        if (
            len(trial.unknowns) != 1
            or trial.is_indefinite
            or not trial.settings.certain
            or _may_omit_units(trial)
        ):
            return None
        atom = self.knowledge.atom_of[min(trial.unknowns)]
        is_formula = isinstance(head, Name) and head != atom and isinstance(trial.written[0], Name)
        if (
            is_formula
            or Cue.SUPPOSED in link.step.statement.cues
            or Cue.AUXILIARY in link.step.statement.cues
        ):
            return None
        if (value := solve_for(Name(min(trial.unknowns)), difference(*trial.sides))) is None:
            return None
        statement = link.step.statement
        self.knowledge.definitions[atom] = Definition(
            value, statement.line, "solved", paragraph=statement.paragraph, settled=False
        )
        self.times_defined[name_of(atom)] += 1
        self.used_up.add(link.step)
        shown = plain(atom)
        return Link(
            link.step,
            Ruling("unchecked", trial, Message(f"This determines {shown}.", f"Das bestimmt {shown}.")),
        )

    def _solve_open(self) -> None:
        for link in self.open[-_MOST_OPEN:]:
            trial = link.ruling.trial
            assert trial
            if any(self.knowledge.atom_of[name] in self.knowledge.definitions for name in trial.unknowns):
                now = Link(link.step, replace(link.ruling, trial=trial.believing(None)))
                self.open[self.open.index(link)] = now
                if self.are_unique(now.ruling) and self._solved(now):
                    self.open.remove(now)
                    return self._solve_open()
        return None

    def _meets_its_equation(self, subject: Formula) -> Ruling | None:
        """A value of the one unknown of an equation just before must satisfy it."""
        last = self.open[-1] if self.open else None
        trial = last and last.ruling.trial
        if (
            not last
            or not trial
            or trial.unknowns != {UNKNOWN + plain(subject)}
            or isinstance(trial.written[0], Name)
        ):
            return None
        self.used_up.add(self.open.pop().step)
        ruling = self.judge.rule(last.step)
        return None if ruling.verdict == "unchecked" else ruling

    def _root(self, statement: Statement, side: Side) -> Ruling | None:
        return None

    def are_unique(self, ruling: Ruling) -> bool:
        """Whether each of the tutor's names in a step has had just one meaning."""
        trial = ruling.trial
        if not trial or trial.step in self.used_up:
            return False
        return all(self.times_defined[name_of(atom)] <= 1 for side in trial.located for atom in atoms(side))

    def as_stated(self, link: Link) -> Trial | None:
        """A wrong side as the value of the name that heads its chain."""
        head = link.step.statement.sides[0]
        if head == link.step.left or not self.naming.readings(head.text):
            return None
        return next(
            trials_of(replace(link.step, left=head), self.naming, self.knowledge, self.judge.rounding)
        )


def _is_indefinite(formula: Formula) -> bool:
    return any(is_call(node, "antiderivative") for node in walk(formula))


def _lacks_units(value: Formula, last: Formula) -> bool:
    from checker.audit.steps.bare_numbers import omits_units
    from checker.notation.formula import has_unit

    return has_unit(last) and value is not last and omits_units(exactly(value)) and not names(exactly(value))


def _may_omit_units(trial: Trial) -> bool:
    from checker.audit.steps.bare_numbers import omits_units

    return trial.knowledge.vocabulary.has_units and any(map(omits_units, trial.written))
