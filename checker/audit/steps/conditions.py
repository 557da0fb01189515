"""Equations that are not true of the task's results, and yet no mistake: they do not claim to be."""

from decimal import Decimal

from checker.audit.steps.calculus import UNITY, has_call, is_zero, put
from checker.audit.steps.comparison import Grid, agree, grid_for, is_constant
from checker.audit.steps.knowledge import ROUNDED, atoms, name_of
from checker.audit.steps.rounding import exactly, literals
from checker.audit.steps.settings import Usage
from checker.audit.steps.trials import Outcome, Trial
from checker.audit.text.cues import Cue
from checker.language import Message
from checker.notation.formula import Formula, Name, call, has_decimal, has_unit, names
from checker.notation.terms import terms
from checker.sheet.values import multiple_of

_CONDITION = Message("This is a condition, not a claim.", "Das ist eine Bedingung, keine Behauptung.")
_FOR_X = Message(
    "This is an equation for x, not an identity.", "Das ist eine Gleichung für x, keine Identität."
)
_SOME_POSITION = Message(
    "This holds at some position at most, and none is stated.",
    "Das gilt höchstens an einer Stelle, und es ist keine angegeben.",
)
_NUMBERS = Message(
    "Numbers stand for givens that have no value on the sheet.",
    "Hier stehen Zahlen für Größen, die auf dem Blatt keinen Wert haben.",
)
_APPROXIMATION = Message("This is an approximation.", "Das ist eine Näherung.")
_GENERAL = Message(
    "This is a general formula, not one for this task.",
    "Das ist eine allgemeine Formel, keine für diese Aufgabe.",
)
_AUXILIARY = Message(
    "This seems to be about a released system or a unit load, not the task's own.",
    "Das gehört wohl zu einem Hilfssystem, nicht zum System der Aufgabe.",
)
_OF_THE_FORCE_METHOD = ("delta", "redundant")


def excuse(trial: Trial, solved_for_x: bool) -> Message | None:
    """Why a step that does not hold is left unchecked. `solved_for_x`: the next lines give a value of x."""
    cues = trial.step.statement.cues
    if Cue.SUPPOSED in cues:
        return _CONDITION
    if Cue.AUXILIARY in cues and _names_a_result(trial):
        return _AUXILIARY
    if _is_unit_load(trial):
        return _AUXILIARY
    if member := _other_member(trial):
        return Message(
            f"This holds along {member}, but the sheet asks about another part.",
            f"Das gilt entlang {member}; das Blatt fragt aber nach einem anderen Teil.",
        )
    if _has_numbers_for_symbols(trial):
        return _NUMBERS
    if trial.outcome is Outcome.OTHER_DIMENSION:
        return None
    if "x" in trial.grid.values and trial.grid.varies(trial.grid.of(trial.residual)):
        return _along_x(trial, solved_for_x)
    return _among_symbols(trial)


def demands_a_position(reason: Message) -> bool:
    """Whether that is the excuse of an equation for x."""
    return reason in (_FOR_X, _SOME_POSITION)


def _results(trial: Trial) -> set[str]:
    """The names in the step that are not givens."""
    found = {name_of(atom) for side in trial.located for atom in atoms(exactly(side))}
    return found - trial.knowledge.vocabulary.givens.keys() - {"x"}


def _names_a_result(trial: Trial) -> bool:
    task = trial.knowledge.vocabulary.task
    model = task and task.context.models.get("structure")
    origins = [
        multiple_of(task.values[name])[1].origin for name in _results(trial) if task and name in task.values
    ]
    of_the_method = any(origin and origin.quantity in _OF_THE_FORCE_METHOD for origin in origins)
    return bool(model and _results(trial)) and not of_the_method


def _is_unit_load(trial: Trial) -> bool:
    """`B = 1` for a redundant."""
    task = trial.knowledge.vocabulary.task
    model = task and task.context.models.get("structure")
    is_one = (
        isinstance(trial.written[0], Name)
        and trial.written[1] == UNITY
        and not is_zero(exactly(trial.sides[0]))
    )
    return bool(model and is_one and trial.misfit and model.solution.degree)


def _other_member(trial: Trial) -> str | None:
    """A solution may go through all members of a frame with the same letters."""
    functions = {name for name in _results(trial) if "#" in name}
    for path, formulas in trial.knowledge.vocabulary.elsewhere if functions else ():
        beliefs: dict[Formula, Formula] = {
            Name(n): formulas[n.partition("#")[0]] for n in functions if n.partition("#")[0] in formulas
        }
        if beliefs and trial.believing(beliefs).outcome.agrees:
            return "–".join(path)
    return None


def _symbols(side: Formula) -> set[str]:
    return {name for name in names(side) if not name.startswith(ROUNDED) and name != "x"}


def _has_numbers_for_symbols(trial: Trial) -> bool:
    """As in `F a = 3750 Nm`, where F and a are symbols."""
    vocabulary = trial.knowledge.vocabulary
    for own, other, written in zip(trial.sides, trial.sides[::-1], trial.written, strict=True):
        missing = (_symbols(other) - _symbols(own)) & (vocabulary.samples.keys() - vocabulary.assigned)
        is_measure = any(not number.exact or number.value > 9 for number in literals(written))
        if missing and (has_unit(written) or ((is_measure or has_unit(own)) and not _symbols(own))):
            return not _is_constant(trial, other, missing)
    return False


def _is_constant(trial: Trial, side: Formula, symbols: set[str]) -> bool:
    moved = trial.grid.of(side, dict.fromkeys(symbols, Decimal("1.2345")))
    return all(is_constant(pair) for pair in zip(moved, trial.grid.of(side), strict=True))


def _along_x(trial: Trial, solved_for_x: bool) -> Message | None:
    """The sides differ by something that depends on x."""
    usage = trial.settings.usage
    if any(has_call(side, "integral", "antiderivative", "put") for side in trial.written):
        return None
    both_vary = all(trial.grid.varies(trial.grid.of(side)) for side in trial.sides)
    if not usage.running:
        return _FOR_X if _is_equation_for_x(trial, both_vary, solved_for_x) else None
    if usage.spells_x or (len(usage.running) == 1 and both_vary):
        return None
    if len(usage.running) > 1:
        return _FOR_X if solved_for_x else None
    constant = next(side for side in trial.written if not Usage.of(trial.settings.naming, side).running)
    is_bare = not usage.coordinates and not usage.regions
    is_met = _holds_at_an_end(trial) or (is_zero(constant) and _crosses_zero(trial))
    return _SOME_POSITION if is_bare or solved_for_x or isinstance(constant, Name) or is_met else None


def _is_equation_for_x(trial: Trial, both_vary: bool, solved_for_x: bool) -> bool:
    """Of a step without the sheet's functions. Within a chain, sides that both vary rewrite each other."""
    is_alone = len(trial.step.statement.sides) == 2
    if both_vary:
        return is_alone and (solved_for_x or names(trial.written[0]) != names(trial.written[1]))
    return is_alone or solved_for_x or is_zero(trial.written[1]) or bool(_results(trial))


def _holds_at_an_end(trial: Trial) -> bool:
    curve, region = trial.settings.curve, trial.setting.region
    for end in curve.cuts[region : region + 2] if curve else ():
        left, right = (put(side, "x", end) for side in trial.sides)
        if agree(left, right, grid_for(trial.knowledge.vocabulary, call("add", left, right), None)):
            return True
    return False


def _crosses_zero(trial: Trial) -> bool:
    values = [value for value in trial.grid.of(trial.residual)[: trial.grid.per_sample] if value.is_finite()]
    return min(values, default=0) <= 0 <= max(values, default=0)


def _among_symbols(trial: Trial) -> Message | None:
    """Sides whose ratio depends on the symbols differ by more than a number or a sign."""
    step, (left, right) = trial.step, trial.written
    statement = step.statement
    if is_zero(right) or is_zero(left):
        if step.right.approximate:
            return _APPROXIMATION
        is_balance = _results(trial) and len(statement.sides) == 2 and not isinstance(left, Name)
        return _CONDITION if not is_balance and _can_vanish(trial.residual, trial.grid) else None
    if not _symbols(trial.residual) or is_constant(trial.grid.of(call("div", *trial.sides))):
        return _GENERAL if _is_from_the_book(trial) and not _symbols(trial.residual) else None
    task = trial.knowledge.vocabulary.task
    is_thin = Cue.THIN in statement.cues or (task and "thin_walled" in task.context.models)
    if (step.right.approximate and not has_decimal(right)) or (is_thin and _leading(trial)):
        return _APPROXIMATION
    if _is_from_the_book(trial):
        return _GENERAL
    has_result = any(trial.knowledge.of_sheet(name) for name in _results(trial))
    relates = _symbols(trial.sides[0]) != _symbols(trial.sides[1]) and len(statement.sides) == 2
    return _CONDITION if relates and not has_result and _can_vanish(trial.residual, trial.grid) else None


def _is_from_the_book(trial: Trial) -> bool:
    """A result as a formula in several letters and no units, after words such as "for a rectangle"."""
    statement, (left, right) = trial.step.statement, trial.written
    is_formula = isinstance(left, Name) and len(names(right)) > 1 and not has_unit(right)
    return (
        Cue.GENERAL in statement.cues
        and is_formula
        and len(statement.sides) == 2
        and not trial.settings.usage.running
    )


def _leading(trial: Trial) -> bool:
    """Whether the sides agree once one of the symbols is very small."""
    ratio = call("div", *trial.sides)
    return any(
        all(abs(value - 1) < Decimal("1e-6") for value in trial.grid.of(ratio, {symbol: Decimal("1e-12")}))
        for symbol in _symbols(trial.residual)
    )


def _can_vanish(residual: Formula, grid: Grid) -> bool:
    """Whether it has terms of both signs, so that some values of the symbols make it zero."""
    residual = exactly(residual)
    if has_call(residual, "integral"):
        return False
    found = terms(residual, {name: grid.of(Name(name))[:1] for name in names(residual)})
    return (
        found is None
        or len({value > 0 for value in found.values()}) > 1
        or any(name.startswith("#") for monomial in found for name, _ in monomial)
    )
