"""Synthetic students hand in answers with known slips, and answers that are wrong for no reason."""

import random
from collections import Counter

import numpy as np

from tests.generators.students import Beam, Profile, typed
from tests.marking import mark

LAWS = (None, "equilibrium", "differential_relation", "boundary_condition", "transition_condition")
_OTHER_UNIT = {"kN": "N", "kNm": "kNcm", "mm": "cm", "mm^2": "cm^2", "mm^4": "cm^4"}


def run(problems, seed=0):
    """Counts by (slip or `unrelated`, outcome)."""
    dice, counts = random.Random(seed), Counter()
    for number in range(problems):
        problem = (Beam, Beam, Profile)[number % 3].random(dice)
        right, digits = problem.solved(), dice.choice([3, 4])
        for slip, values, texts in _handed_in(problem, right, dice):
            written = {name: typed(value, problem.UNITS[name], digits) for name, value in values.items()}
            result = mark(
                problem.task(), **written | {n: typed(values[n], u, digits) for n, u in texts.items()}
            )
            for name, value in values.items():
                given, true = _samples(problem, value), _samples(problem, right[name])
                if name in texts or abs(given - true).max() > 0.06 * abs(true).max() + 1e-6:
                    negated = np.allclose(given, -true, rtol=0.01)
                    counts[slip, _outcome(slip, result[name], negated)] += 1
    return counts


def _handed_in(problem, right, dice):
    for slip in problem.SLIPS:
        if values := problem.slipped(slip, dice):
            yield slip, values, {}
    singles = [name for name, value in right.items() if not isinstance(value, list) and abs(value) > 1e-6]
    name = dice.choice(singles)
    yield "unit", {name: right[name]}, {name: _OTHER_UNIT[problem.UNITS[name]]}
    yield "power_of_ten", {name: right[name] * 10 ** dice.choice([-5, 5])}, {}
    name = dice.choice(list(right))
    yield "sign", {name: _times(right[name], -1)}, {}
    for _ in range(3):
        yield (
            "unrelated",
            {name: _times(value, 3 ** dice.uniform(-1, 1)) for name, value in right.items()},
            {},
        )


def _times(value, factor):
    return [region * factor for region in value] if isinstance(value, list) else value * factor


def _samples(problem, value):
    if not isinstance(value, list):
        return np.array([value])
    spans = zip(problem.cuts, problem.cuts[1:], value, strict=False)
    return np.concatenate([region(np.linspace(start, end, 7)) for start, end, region in spans])


def _outcome(slip, answer, negated):
    if answer.verdict in ("correct", "follow_through"):
        return answer.verdict
    if answer.diagnosis == slip or (negated and answer.diagnosis == "sign"):
        return "named rightly"
    return "no slip named" if answer.diagnosis in LAWS else "named wrongly"


def rates(counts):
    """The share of slips that get their cause, and of unrelated answers that get a named slip."""
    slips = {
        key: count for key, count in counts.items() if key[0] != "unrelated" and key[1] != "follow_through"
    }
    unrelated = sum(count for (slip, _), count in counts.items() if slip == "unrelated")
    named = sum(count for (_, outcome), count in slips.items() if outcome == "named rightly")
    return named / sum(slips.values()), counts["unrelated", "named wrongly"] / unrelated
