"""The names that a solution defines on its way, as in `R = q l`, and perhaps defines anew."""

from collections.abc import Sequence
from dataclasses import replace

from checker.audit.steps.bare_numbers import omits_units
from checker.audit.steps.calculus import has_call
from checker.audit.steps.comparison import Grid, dimension
from checker.audit.steps.judge import Judge, Ruling
from checker.audit.steps.knowledge import UNKNOWN, Definition, X, atoms, name_of, shown, unknowns
from checker.audit.steps.locating import Setting
from checker.audit.steps.rounding import exactly
from checker.audit.steps.settings import Settings
from checker.audit.steps.trials import Outcome, Step, Trial
from checker.audit.text.cues import Cue
from checker.audit.text.statements import Side, Statement
from checker.language import Message
from checker.notation.formula import Call, Formula, Name, call, has_unit, is_call, names
from checker.notation.printing import plain

_RUNNING = ("y", "z", "i", "j")  # a value of these names a place or a part, and defines nothing
_ASSIGNMENT = Message(
    "This gives a value to a symbol that has none on the sheet.",
    "Das gibt einer Größe einen Wert, die auf dem Blatt keinen hat.",
)


class OwnNames:
    def __init__(self, judge: Judge) -> None:
        self.judge, self.naming, self.knowledge = judge, judge.naming, judge.knowledge
        self.vocabulary = judge.naming.vocabulary

    def subject(self, statement: Statement, sides: Sequence[Side]) -> Formula | None:
        """What a statement gives a value: a name of its own, x, or a symbol. None if it makes a claim."""
        written = self.naming.readings(sides[0].text)[0]
        if not (isinstance(written, Name) or is_call(written, "apply")) or sides[0] != statement.sides[0]:
            return None
        name = name_of(written)
        if isinstance(written, Name) and self.naming.coordinate(name) is not None:
            return X
        if isinstance(written, Name) and (own := self.naming.scalar(name)):
            return Name(own) if own in self.vocabulary.samples else None
        if name in _RUNNING:
            return X
        if self.naming.function(name) or name in names(self.naming.readings(sides[1].text)[0]):
            return None
        atom = self._located(statement, written)
        earlier = self.knowledge.definitions.get(atom)
        if earlier is None:
            return atom if UNKNOWN + plain(atom) in names(self.knowledge.resolve(atom)) else None
        return None if self._spells_out(earlier, statement, sides) else atom

    def _spells_out(self, earlier: Definition, statement: Statement, sides: Sequence[Side]) -> bool:
        """Whether a name's new line goes on from its earlier one, or else uses the name anew."""
        adjacent = earlier.paragraph == statement.paragraph or statement.implied
        if earlier.kind == "principal":
            return False
        if Cue.CASE in statement.cues or (earlier.settled and earlier.kind != "fitted" and not adjacent):
            return False
        ruling = self.judge.rule(Step(statement, sides[0], sides[1]))
        trial = ruling.trial
        if ruling.open or not trial:
            return False
        if earlier.kind == "fitted":
            return True
        if trial.outcome is Outcome.OTHER_DIMENSION and not adjacent:
            return False
        if earlier.kind == "solved" or statement.implied or not earlier.settled:
            return True
        return bool(names(exactly(earlier.value))) and not names(trial.written[1])

    def define(self, subject: Formula, statement: Statement, sides: Sequence[Side]) -> Ruling:
        """`sides` are those after the subject."""
        written = [self.naming.readings(side.text)[0] for side in sides]
        self.judge.rounding.carry(written)
        marked = [self.judge.rounding.marked(own, is_input=True) for own in written]
        values = [
            value for value in (self._located(statement, own) for own in marked) if not _is_indefinite(value)
        ]
        if isinstance(subject, Name) and subject.text in self.vocabulary.samples:
            if values and Cue.SUPPOSED not in statement.cues:
                self._assign(subject.text, exactly(self.knowledge.resolve(values[-1])))
            return Ruling("unchecked", reason=_ASSIGNMENT)
        self._store(subject, statement, values)
        name = shown(subject)
        return Ruling("unchecked", reason=Message(f"This defines {name}.", f"Das definiert {name}."))

    def _assign(self, symbol: str, value: Formula) -> None:
        """From here on the solution is compared with that value, as in "with a = 2 m" or "for h = 2b"."""
        vocabulary = self.vocabulary
        if (
            names(value) <= vocabulary.samples.keys()
            and dimension(value, vocabulary) == vocabulary.dimensions[symbol]
        ):
            grid = Grid(vocabulary.samples, len(vocabulary.samples[symbol]))
            vocabulary.samples[symbol] = grid.of(value)
            vocabulary.assigned |= {symbol} if names(value) <= vocabulary.assigned else set()

    def _store(self, subject: Formula, statement: Statement, values: list[Formula]) -> None:
        """By the first side that has a value and its units, or else by the first."""
        knowledge, variable = self.knowledge, "x"
        if isinstance(subject, Call) and isinstance(place := knowledge.resolve(subject.arguments[2]), Name):
            variable, subject = (
                (place.text, Name(name_of(subject))) if unknowns(place) else (variable, subject)
            )
        earlier = knowledge.forget(subject)
        closed = [value for value in values if not unknowns(knowledge.resolve(value))]
        measured = closed and has_unit(closed[-1]) and not self._is_bare(closed[-1])
        value = next(
            (own for own in closed if not (measured and self._is_bare(own))), next(iter(values), None)
        )
        if Cue.CASE in statement.cues:
            value = value and self._as_case(value, statement, earlier)
        if value is not None:
            settled = bool(closed) or Cue.GENERAL in statement.cues
            definition = Definition(value, statement.line, "stated", variable, bare=self._is_bare(value))
            is_one_of_several = earlier is not None or (statement.stretch and "_" not in name_of(subject))
            definition = replace(
                definition, partial=bool(is_one_of_several) and Cue.CASE not in statement.cues
            )
            knowledge.define(
                subject,
                replace(definition, paragraph=statement.paragraph, settled=settled),
                Cue.CASE not in statement.cues,
            )

    def _is_bare(self, value: Formula) -> bool:
        used = [self.knowledge.definitions.get(atom) for atom in atoms(exactly(value))]
        return any(own and own.bare for own in used) or (not used and omits_units(exactly(value)))

    def _as_case(self, value: Formula, statement: Statement, earlier: Definition | None) -> Formula | None:
        if not statement.stretch:
            return None
        settings = Settings(self.naming, self.knowledge, statement, (X, X))
        start, end = map(settings.position, (statement.stretch.start, statement.stretch.end))
        before = earlier.value if earlier and earlier.paragraph == statement.paragraph else X
        inside = call("and", call("le", start or X, X), call("le", X, end or X))
        return call("piecewise", *(before.arguments if is_call(before, "piecewise") else ()), value, inside)

    def _located(self, statement: Statement, written: Formula) -> Formula:
        settings = Settings(self.naming, self.knowledge, statement, (written, written))
        if not settings.certain and settings.usage.running:
            return Name(f"{settings.usage.running[0][0]} (?)")
        return settings.locator(next(iter(settings), (Setting(), True))[0])(written)

    def forget(self, statement: Statement) -> None:
        """A name that is defined by something unreadable has no value from here on."""
        for written in self.naming.readings(statement.sides[0].text)[:1]:
            if (earlier := self.knowledge.definitions.get(written)) and earlier.kind == "stated":
                self.knowledge.forget(written)
                self.knowledge.meanings[name_of(written)] += 1

    def settle(self, trial: Trial) -> None:
        """Once a name's value is spelt out, it is free for another use."""
        head, definitions = exactly(trial.located[0]), self.knowledge.definitions
        if head in definitions:
            definitions[head] = replace(
                definitions[head], settled=True, paragraph=trial.step.statement.paragraph
            )


def _is_indefinite(formula: Formula) -> bool:
    return has_call(formula, "antiderivative")
