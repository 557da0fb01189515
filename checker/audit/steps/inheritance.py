"""Telling a new mistake from one that only follows from an earlier line.

A wrong line leaves a belief: the value that the solution now takes a name to have. A later line inherits
if it holds under such beliefs, or if it is what an earlier equation gives under them.
"""

from collections.abc import Mapping
from dataclasses import replace

from checker.audit.steps.bare_numbers import unit_of
from checker.audit.steps.calculus import difference
from checker.audit.steps.comparison import agree, is_constant
from checker.audit.steps.knowledge import ROUNDED, X, atoms, name_of
from checker.audit.steps.rounding import exactly, is_result, literals
from checker.audit.steps.trials import Trial
from checker.audit.steps.unknowns import solve_for
from checker.audit.steps.unwritten import unwritten_laws
from checker.notation.errors import NotationError
from checker.notation.formula import Formula, Number, call, integer, rewrite

Beliefs = Mapping[Formula, Formula]

_MOST_BELIEFS, _MOST_EQUATIONS = 8, 14


class Inheritance:
    def __init__(self) -> None:
        self.beliefs: dict[Formula, Formula] = {}
        self.lines: dict[Formula, int] = {}  # of the mistake behind each belief
        self.equations: list[tuple[Trial, int | None]] = []  # with the line of its mistake, if it is wrong
        self.tainted: set[Trial] = set()
        self.wrong_numbers: dict[Number, tuple[Formula, int]] = {}  # the factor that mends each

    def note(self, trial: Trial, mistake: int | None = None) -> None:
        """Take note of a step, and of the line of the mistake that makes it wrong."""
        self.equations.append((trial, mistake))
        if mistake is None:
            return
        if (claim := claim_of(trial)) is not None:
            self.beliefs.pop(claim[0], None)
            self.beliefs[claim[0]], self.lines[claim[0]] = claim[1], mistake
        if is_result(trial.written[1]) and not trial.unknowns:
            ratios = trial.grid.of(call("div", *trial.sides))
            if ratios[0].is_finite() and is_constant(ratios):
                self.wrong_numbers[literals(trial.written[1])[0]] = Number(ratios[0]), mistake

    def doubt(self, atom: Formula, trial: Trial) -> None:
        """The atom has the right side of a wrong step as its value, but may be meant as the left."""
        value = trial.located[0]
        if trial.misfit and (unit := unit_of(trial.written[1])):
            value = call("mul", value, unit)
        self.beliefs[atom], self.lines[atom] = value, self.lines.get(atom, trial.step.right.line)

    def taints(self, trial: Trial) -> bool:
        """Whether an open equation is for constants that only a wrong line brought in. If so it is noted."""
        sought = {trial.knowledge.atom_of[name] for name in trial.unknowns}
        lines = [self.lines[atom] for atom, value in self.beliefs.items() if sought & set(atoms(value))]
        if lines:
            self.equations.append((trial, min(lines)))
            self.tainted.add(trial)
        return bool(lines)

    def origin(self, trial: Trial) -> int | None:
        """The line of the mistake that a wrong step follows from."""
        if not any(mistake for _, mistake in self.equations):
            return None
        return (
            self._by_belief(trial)
            or self._by_number(trial)
            or self._by_equation(trial)
            or self._by_error(trial)
        )

    def _by_belief(self, trial: Trial) -> int | None:
        for atom in list(self.beliefs)[: -_MOST_BELIEFS - 1 : -1]:
            if _holds(trial, {atom: self.beliefs[atom]}):
                return self.lines[atom]
        return (
            self._needed(trial, self.beliefs)
            if len(self.beliefs) > 1 and _holds(trial, self.beliefs)
            else None
        )

    def _needed(self, trial: Trial, beliefs: Beliefs, new: Formula | None = None) -> int | None:
        """The first mistake without whose belief the trial would not hold."""
        others = [atom for atom in beliefs if atom != new][-2 * _MOST_BELIEFS :]
        lines = (self.lines[atom] for atom in others if not _holds(trial, _without(beliefs, atom)))
        return min(lines, default=None)

    def _behind(self, equation: Trial, beliefs: Beliefs) -> int | None:
        """The first mistake about a name in the equation."""
        used = {name_of(atom) for side in equation.located for atom in atoms(side)}
        return min((self.lines[atom] for atom in beliefs if name_of(atom) in used), default=None)

    def _by_number(self, trial: Trial) -> int | None:
        """A wrong result that is used as a number."""
        for number in {
            number for side in trial.written for number in literals(side)
        } & self.wrong_numbers.keys():
            factor, line = self.wrong_numbers[number]
            mended = {number: call("mul", number, factor)}
            left, right = (rewrite(side, mended.get) for side in trial.located)  # type: ignore[arg-type]
            if _holds(replace(trial, located=(left, right)), {}):
                return line
        return None

    def _by_equation(self, trial: Trial) -> int | None:
        """Solve the step for one of its names, and see whether an earlier equation gives just that."""
        for atom in _results(trial)[:4]:
            if (value := solve_for(atom, difference(*trial.located))) is None:
                continue
            written = [entry for entry in self.equations if self._mentions(entry[0], atom)][-_MOST_EQUATIONS:]
            laws = [(law, None) for law in unwritten_laws(trial, self.beliefs) if self._mentions(law, atom)]
            for equation, mistake in (*written[::-1], *laws):
                if line := self._gives(equation, mistake, atom, value):
                    return line
        return None

    def _gives(self, equation: Trial, mistake: int | None, atom: Formula, value: Formula) -> int | None:
        """The mistake through which the equation gives the atom that value."""
        if mistake and (equation in self.tainted or _holds(equation, {atom: value})):
            return mistake
        everything = _without(self.beliefs, atom)
        functions = {own: believed for own, believed in everything.items() if "#" in name_of(own)}
        for earlier in filter(None, [everything] if functions == everything else [everything, functions]):
            beliefs = {**earlier, atom: value}
            if _holds(equation, beliefs) and not _holds(equation, earlier):
                return mistake or self._needed(equation, beliefs, atom) or self._behind(equation, earlier)
        return None

    def _by_error(self, trial: Trial) -> int | None:
        """A function that is off by just what a constant of integration was off by."""
        wrong = [(own, line) for own, line in self.equations if line and not own.settings.usage.running]
        for earlier, line in wrong[-_MOST_BELIEFS:] if trial.settings.usage.running else ():
            for power, factorial in ((0, 1), (1, 1), (2, 1), (2, 2), (3, 1), (3, 6)):
                term = call("mul", earlier.residual, call("pow", X, integer(power)))
                mended = call("add", trial.located[1], call("div", term, integer(factorial)))
                if _holds(replace(trial, located=(trial.located[0], mended)), {}):
                    return line
        return None

    def _mentions(self, equation: Trial, atom: Formula) -> bool:
        used = {name_of(own) for side in equation.located for own in atoms(side)}
        believed = (value for own, value in self.beliefs.items() if name_of(own) in used)
        return name_of(atom) in used or any(atom in atoms(value) for value in believed)


def claim_of(trial: Trial) -> tuple[Formula, Formula] | None:
    """The one name that a step gives a value of, and that value."""
    left = [atom for atom in _results(trial) if atom in atoms(trial.located[0])]
    subjects = left if len(left) == 1 else _results(trial)
    is_whole = trial.step.left == trial.step.statement.sides[0]
    if len(subjects) != 1 or not is_whole or trial.is_indefinite or trial.setting.at is not None:
        return None
    if exactly(trial.located[0]) == subjects[0]:
        return subjects[0], trial.located[1]
    value = solve_for(subjects[0], difference(*trial.located))
    return None if value is None else (subjects[0], value)


def _results(trial: Trial) -> list[Formula]:
    """The atoms that are not givens."""
    givens = trial.knowledge.vocabulary.givens
    found = (atom for side in trial.located for atom in atoms(side))
    return list(
        dict.fromkeys(
            a for a in found if (n := name_of(a)) not in givens and n != "x" and n[0] not in ROUNDED + "∫"
        )
    )


def _without(beliefs: Beliefs, atom: Formula) -> dict[Formula, Formula]:
    return {own: value for own, value in beliefs.items() if own != atom}


def _holds(trial: Trial, beliefs: Beliefs) -> bool:
    """A belief may have the wrong dimension, so that values alone count."""
    try:
        believed = trial.believing(beliefs)
        return believed.outcome.agrees or bool(believed.misfit and agree(*believed.sides, believed.grid))
    except (NotationError, RecursionError):
        return False
