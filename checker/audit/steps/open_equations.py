"""Equations for names that have no value yet. They give that value, or put it to the test when it comes."""

from dataclasses import replace

from checker.audit.steps.calculus import difference, negative
from checker.audit.steps.judge import Ruling
from checker.audit.steps.knowledge import UNKNOWN, Definition, Knowledge, atoms, name_of, shown, unknowns
from checker.audit.steps.rounding import exactly
from checker.audit.steps.trials import Step, Trial
from checker.audit.steps.unknowns import solve_for
from checker.audit.text.cues import Cue
from checker.language import Message
from checker.notation.formula import Call, Formula, Name, call, is_call
from checker.notation.printing import plain

_MOST_OPEN = 12
_NOT_OF_THE_TASK = {Cue.SUPPOSED, Cue.AUXILIARY}


class OpenEquations:
    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.open: list[Trial] = []
        self.angle: tuple[Formula, Step] | None = None  # if the last equation gave only a principal value
        self.unsure: dict[Formula, Call] = {}  # the inverse function behind each angle of unsure quadrant
        self.used_up: set[Step] = set()  # each gave a value, and so cannot be checked by it

    def take(self, trial: Trial) -> Ruling | None:
        """The ruling on an equation that determines its one unknown. Any other is kept."""
        self.angle = None
        if (atom := self._solve(trial) or self._solve_for_angle(trial)) is None:
            self.open = [*self.open[-_MOST_OPEN:], trial]
            return None
        name = shown(atom)
        return Ruling("unchecked", trial, Message(f"This determines {name}.", f"Das bestimmt {name}."))

    def catch_up(self) -> None:
        """Solve those that have only one unknown left."""
        knowledge = self.knowledge
        for index, trial in enumerate(self.open):
            if any(knowledge.atom_of[name] in knowledge.definitions for name in trial.unknowns):
                self.open[index] = trial = trial.believing(None)
                if self.may_recheck(trial) and self._solve(trial):
                    del self.open[index]
                    self.catch_up()
                    return

    def test_for(self, atom: Formula) -> Step | None:
        """The equation just before, if that atom is its one unknown."""
        if self.angle and self.angle[0] == atom:
            step, self.angle = self.angle[1], None
            return step
        last = self.open[-1] if self.open else None
        if not last or last.unknowns != {UNKNOWN + plain(atom)} or isinstance(last.written[0], Name):
            return None
        self.used_up.add(self.open.pop().step)
        return last.step

    def may_recheck(self, trial: Trial) -> bool:
        """Only if each of the tutor's names in it has had just one meaning."""
        meanings = (self.knowledge.meanings[name_of(atom)] for side in trial.located for atom in atoms(side))
        return trial.step not in self.used_up and max(meanings, default=0) <= 1

    def _solve(self, trial: Trial) -> Formula | None:
        """A formula for a result, such as I = b h³/12, is not solved for h."""
        statement, head = trial.step.statement, exactly(trial.located[0])
        is_named = isinstance(trial.written[1], Name) and not trial.settings.usage.running
        if len(trial.unknowns) != 1 or trial.is_indefinite or not (trial.settings.certain or is_named):
            return None
        unknown = min(trial.unknowns)
        atom = self.knowledge.atom_of[unknown]
        if (isinstance(head, Name) and head != atom and not is_named) or statement.cues & _NOT_OF_THE_TASK:
            return None
        if (value := solve_for(Name(unknown), difference(*trial.sides))) is None:
            return None
        definition = Definition(value, statement.line, "solved", bare=trial.omits_units)
        self.knowledge.define(atom, replace(definition, paragraph=statement.paragraph, settled=False))
        self.used_up.add(trial.step)
        return atom

    def _solve_for_angle(self, trial: Trial) -> Formula | None:
        """`sin α = 0.6` gives the acute angle, until a line states another one that has this sine."""
        head, ratio, statement = exactly(trial.located[0]), trial.located[1], trial.step.statement
        if not is_call(head, "sin", "cos", "tan") or statement.cues & _NOT_OF_THE_TASK:
            return None
        angle, size = head.arguments[0], self.knowledge.size(ratio)
        if trial.unknowns != {UNKNOWN + plain(angle)} or unknowns(trial.sides[1]) or not size or size < 0:
            return None
        value = call(f"a{head.function}", ratio)
        self.knowledge.define(angle, Definition(value, statement.line, "principal"))
        self.used_up.add(trial.step)
        self.angle, self.unsure[angle] = (angle, trial.step), value
        for earlier in self.open:
            self.turns_an_angle(earlier)
        return angle

    def turns_an_angle(self, trial: Trial) -> bool:
        """A second function of an angle fixes its quadrant. Whether that is not the first one."""
        head, definitions = exactly(trial.located[0]), self.knowledge.definitions
        if not is_call(head, "sin", "cos", "tan"):
            return False
        angle = head.arguments[0]
        acute, own = self.unsure.get(angle), definitions.get(angle)
        if not acute or not own or own.value != acute or acute.function == f"a{head.function}":
            return False
        del self.unsure[angle]
        other = _other_angle(acute)
        if trial.believing(None).outcome.agrees or not trial.believing({angle: other}).outcome.agrees:
            return False
        definitions[angle] = replace(own, value=other)
        return True


def _other_angle(acute: Call) -> Formula:
    """The second angle that has this sine, cosine or tangent."""
    if acute.function == "acos":
        return negative(acute)
    return call("add", call("pi"), acute if acute.function == "atan" else negative(acute))
