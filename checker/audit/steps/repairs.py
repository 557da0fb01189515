"""Which line is to blame, where a wrong step is spread over several."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from checker.audit.steps.judge import Judge
from checker.audit.steps.trials import Step, Trial, trials_of
from checker.audit.text.statements import Side
from checker.notation.errors import NotationError

_MOST_REPAIRS = 260
_INDEX = re.compile(r"_\s*(?:\{[^{}]*\}|\w)")


def line_to_blame(trial: Trial, judge: Judge, left_is_sure: bool) -> int:
    """The line on which one other sign or digit would mend the step, and else the right side's first."""
    step = trial.step
    sides = [step.right] if left_is_sure else [step.right, step.left]
    if len({line for side in sides for line in (side.line, side.last_line)}) > 1:
        repairs = (
            (side, *repair) for signs in (True, False) for side in sides for repair in _repairs(side, signs)
        )
        for side, mended, line in islice(repairs, _MOST_REPAIRS):
            other = replace(step, right=mended) if side is step.right else replace(step, left=mended)
            if judge.naming.readings(mended.text) and _holds(other, trial, judge):
                return line
    return step.right.line


def _holds(step: Step, like: Trial, judge: Judge) -> bool:
    """Only constants that are still to be fitted need the whole, slow ruling."""
    if like.unknowns:
        return judge.rule(step).verdict == "holds"
    try:
        trials = trials_of(step, judge.naming, judge.knowledge, judge.rounding)
        return next((own.outcome.agrees for own in trials if own.setting == like.setting), False)
    except NotationError:
        return False


def _repairs(side: Side, signs: bool) -> Iterator[tuple[Side, int]]:
    text = side.text
    for match in re.finditer(
        "[-+]" if signs else "[0-9]", _INDEX.sub(lambda index: "_" * len(index[0]), text)
    ):
        for other in ("+-" if signs else "0123456789").replace(match[0], ""):
            mended = text[: match.start()] + other + text[match.end() :]
            yield replace(side, text=mended), side.line + text.count("\n", 0, match.start())
