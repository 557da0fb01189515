"""The ruling on one step."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from checker.audit.findings import Verdict
from checker.audit.steps.calculus import has_call
from checker.audit.steps.conditions import excuse
from checker.audit.steps.knowledge import UNKNOWN, Definition, Knowledge, atoms, name_of, shown, unknowns
from checker.audit.steps.locating import BeyondTheEnd
from checker.audit.steps.naming import Naming
from checker.audit.steps.rounding import Rounding, exactly
from checker.audit.steps.trials import Outcome, Step, Trial, trials_of
from checker.audit.steps.unknowns import fitted, is_constant_name
from checker.audit.steps.wording import differing_terms, terms_of
from checker.language import Message
from checker.notation.errors import TOO_LARGE, NotationError
from checker.notation.formula import Formula, Name, Number, call, names, walk

NO_REASON = Message("", "")
_REASONS = {
    Outcome.NO_VALUE: Message("A side has no value here.", "Eine Seite hat hier keinen Wert."),
    Outcome.SAME_DIGITS: Message(
        "The digits agree. Without units, the power of ten cannot be checked.",
        "Die Ziffern stimmen. Ohne Einheiten lässt sich die Zehnerpotenz nicht prüfen.",
    ),
}
_OTHER_FRAME = Message(
    "This holds only if x starts elsewhere than on the sheet, which is not stated.",
    "Das gilt nur, wenn x anders als auf dem Blatt gezählt wird; das ist nicht angegeben.",
)


@dataclass(frozen=True)
class Ruling:
    verdict: Verdict
    trial: Trial | None = None
    reason: Message = NO_REASON
    constants: dict[Formula, Definition] = field(default_factory=dict)  # that the step fixes
    open: bool = False  # unchecked for its unknown names alone
    of_another: bool = False  # the trial is that of an earlier equation, with this step's value put in


class Judge:
    def __init__(self, naming: Naming) -> None:
        self.naming = naming
        self.knowledge = Knowledge(naming.vocabulary)
        self.rounding = Rounding(naming.vocabulary)

    def rule(self, step: Step, solved_for: Sequence[str] = ()) -> Ruling:
        """`solved_for` names what the next statements give a value of."""
        try:
            return self._rule(step, solved_for)
        except NotationError as error:
            return Ruling("fails" if isinstance(error, BeyondTheEnd) else "unchecked", reason=error.message)
        except RecursionError:
            return Ruling("unchecked", reason=TOO_LARGE)

    def holds_with(self, trial: Trial, atom: Formula, value: Formula) -> bool:
        """Whether a wrong step would hold if a name that the tutor defined had another value."""
        definitions = self.knowledge.definitions
        self.knowledge.definitions = {**definitions, atom: replace(definitions[atom], value=value)}
        ruling = self.rule(trial.step)
        self.knowledge.definitions = definitions
        return ruling.verdict == "holds"

    def first_trial(self, step: Step) -> Trial:
        return next(trials_of(step, self.naming, self.knowledge, self.rounding))

    def _rule(self, step: Step, solved_for: Sequence[str]) -> Ruling:
        trials: list[Trial] = []
        vacuous = None
        for trial in trials_of(step, self.naming, self.knowledge, self.rounding):
            if _is_vacuous(trial):
                vacuous = vacuous or trial
                continue
            if trial.outcome.agrees and not trial.settings.everywhere:
                if not trial.admitted and any(map(_has_the_opposite_sign, trials)):
                    break  # a sign slip is likelier than an x from the other end that is not stated
                if not trial.admitted and vacuous:
                    break
                self.knowledge.frames_met.add(trial.setting.frame)
                return Ruling("holds", trial) if trial.admitted else Ruling("unchecked", trial, _OTHER_FRAME)
            trials.append(trial)
        if vacuous and not any(map(_has_the_opposite_sign, trials)):
            return Ruling("holds", vacuous)
        first = trials[0]
        if first.settings.everywhere and not first.unknowns:
            regions = [[t for t in trials if t.setting.region == region] for region in first.settings.regions]
            trials = next((own for own in regions if not any(t.outcome.agrees for t in own)), [])
            if not trials:
                return Ruling("holds", first)
        if ruling := self._with_constants([trial for trial in trials if trial.setting.at is None]):
            return ruling
        if first.unknowns and not _is_algebra(first, solved_for):
            return Ruling("unchecked", first, _unknown(first.unknowns), open=True)
        return _failure(trials, any(name.startswith("x") for name in solved_for))

    def _with_constants(self, trials: list[Trial]) -> Ruling | None:
        """A general solution holds if some values of its constants make it the sheet's function."""
        first = trials[0]
        if not first.settings.usage.running and not (first.unknowns and first.is_indefinite):
            return None
        fits = [(trial, found) for trial in trials if (found := self._fit(trial)) is not None]
        good = [(trial, found) for trial, found in fits if found]
        if not good:
            fitting = [trial for trial, _ in fits if trial.admitted]
            decisive = first.unknowns and fitting and first.settings.usage.spells_x
            return Ruling("fails", _likeliest(fitting)) if decisive else None
        trial, constants = good[0]
        if not trial.admitted:
            return Ruling("unchecked", trial, _OTHER_FRAME)
        regions = {other.setting.region for other, _ in good if other.admitted}
        known = len(regions) == 1 or (trial.step.statement.stretch and trial.setting == first.setting)
        return Ruling("holds", trial, constants=constants if known else {})

    def _fit(self, trial: Trial) -> dict[Formula, Definition] | None:
        """None if there are no constants to fit, and empty if no values fit."""
        functions = [name_of(atom) for side in trial.located for atom in atoms(side) if "#" in name_of(atom)]
        purpose = _family(functions[0]) if functions else ""
        definitions = self.knowledge.definitions
        reused = {
            atom: definitions[atom]
            for side in trial.located
            for atom in atoms(side)
            if atom in definitions and definitions[atom].fitted_to not in ("", purpose)
        }
        self.knowledge.definitions = {atom: own for atom, own in definitions.items() if atom not in reused}
        try:
            free = trial.believing(None)
            usable = free.unknowns and all(map(is_constant_name, free.unknowns))
            values = fitted(free.unknowns, free.residual) if usable else None
            if values is None:
                return None
            constants = {self.knowledge.atom_of[name]: value for name, value in values.items()}
            line = trial.step.right.line
            holds = trial.believing(constants).outcome.agrees
            return {
                atom: Definition(
                    value,
                    line,
                    "fitted",
                    fitted_to=purpose,
                    bare=trial.omits_units,
                    subtracted=call("neg", atom) in walk(trial.written[1]),
                )
                for atom, value in constants.items()
                if holds
            }
        finally:
            self.knowledge.definitions = definitions


def _is_vacuous(trial: Trial) -> bool:
    """A law such as EI w'' = -M, tried in a region where it says 0 = 0 whatever its sign."""
    settings = trial.settings
    is_law = (
        trial.admitted and not (settings.certain or settings.everywhere) and len(settings.usage.running) > 1
    )
    return is_law and trial.outcome.agrees and _has_the_opposite_sign(trial)


def _has_the_opposite_sign(trial: Trial) -> bool:
    left, right = trial.located
    return trial.admitted and replace(trial, located=(left, call("neg", right))).outcome.agrees


def _family(function: str) -> str:
    """Constants may be numbered anew in each region, and for the deflection."""
    name, _, region = function.partition("#")
    return f"{'forces' if name[0] in 'NQVMq' else 'deflection'} {region}"


def _unknown(unknown: set[str]) -> Message:
    listed = ", ".join(sorted(shown(Name(name.removeprefix(UNKNOWN))) for name in unknown))
    return Message(
        f"Neither the sheet nor an earlier line gives {listed}.",
        f"Weder das Blatt noch eine frühere Zeile legt {listed} fest.",
    )


def _is_algebra(trial: Trial, solved_for: Sequence[str]) -> bool:
    """Whether a step with unknown names only rewrites its left side, and is no equation for them."""
    left, right = (names(exactly(side)) for side in trial.sides)
    if unknowns(trial.sides[0]) != unknowns(trial.sides[1]) or any(
        isinstance(s, Name | Number) for s in trial.written
    ):
        return False
    if len(trial.step.statement.sides) > 2 or has_call(
        trial.written[0], "integral", "antiderivative", "derivative"
    ):
        return True
    is_solved = any(UNKNOWN + name in trial.unknowns for name in solved_for)
    is_linear = len(left) == 1 and not has_call(trial.residual, "pow")
    has_same_names = left == right and names(trial.written[0]) == names(trial.written[1])
    return has_same_names and not is_solved and not is_linear and not _balances_other_terms(trial)


def _balances_other_terms(trial: Trial) -> bool:
    """As in `A h + B l = A l + B h`: sums of one degree that have no term in common."""
    left, right = (terms_of(side, trial) or {} for side in trial.sides)
    degrees = {sum(power for _, power in monomial) for monomial in (*left, *right)}
    return min(len(left), len(right)) > 1 and len(degrees) == 1 and not left.keys() & right.keys()


def _failure(trials: list[Trial], solved_for_x: bool) -> Ruling:
    admitted = [trial for trial in trials if trial.admitted and trial.setting.at is None] or trials
    if doubtful := next((trial for trial in admitted if trial.outcome is Outcome.SAME_DIGITS), None):
        return Ruling("unchecked", doubtful, _REASONS[doubtful.outcome])
    trial = _likeliest(admitted)
    if trial.outcome in _REASONS:
        return Ruling("unchecked", trial, _REASONS[trial.outcome])
    candidates = [
        other
        for other in admitted
        if other.written == trial.written and other.setting.frame == trial.setting.frame
    ]
    reason = next(filter(None, (excuse(other, solved_for_x) for other in candidates)), None)
    return Ruling("unchecked", trial, reason) if reason else Ruling("fails", trial)


def _likeliest(trials: list[Trial]) -> Trial:
    """The first reading whose dimensions fit; without a stated region, in the one that it is most like."""
    first = next((trial for trial in trials if not trial.misfit), trials[0])
    if first.settings.certain:
        return first
    rivals = [
        t
        for t in trials
        if t.written == first.written and replace(t.setting, region=0) == replace(first.setting, region=0)
    ]
    return min(rivals, key=_distance)


def _distance(trial: Trial) -> tuple[int, bool]:
    found = differing_terms(trial)
    return (
        99 if found is None else sum(2 - (one == -other) for _, one, other in found)
    ), trial.setting.region != trial.settings.regions[0]
