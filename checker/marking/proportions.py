"""Where a task mixes values with symbols, there are no like sizes. So each symbol is tried at many."""

from collections.abc import Sequence
from decimal import Decimal

from checker.marking.branches import tests_of
from checker.marking.probes import NODES, Probes
from checker.notation.evaluation import Column, arithmetic, evaluate
from checker.notation.formula import Formula, has_unit, names, walk

_FACTORS = [Decimal(1).scaleb(power) for power in (-9, -6, -4, -2, 2, 4, 6, 9)]


def every_term_counts(
    given: Formula, references: Sequence[Formula], region: int, probes: Probes, tolerance: Decimal
) -> bool:
    """Whether the formula stays within the tolerance as one symbol after another outweighs the rest."""
    form, question = probes.form, probes.question
    is_mixed = any(map(has_unit, references)) or not all(map(names, form.values.values()))
    branches = any(tests_of(node) for formula in (given, *references) for node in walk(formula))
    if not is_mixed or branches or question.period or names(given) - {"x", *form.samples}:
        return True
    symbols = names(references[region]) & form.samples.keys() - {
        n for cut in question.cuts for n in names(cut)
    }

    def values(formula: Formula, region: int, symbol: str, factor: Decimal) -> Column:
        point = probes.point(region)
        point[symbol] = [point[symbol][0] * factor]
        if probes.is_function:
            point["x"] = probes.positions[region][: len(NODES) : 3]
        return evaluate(formula, point, len(point.get("x", [0])) if probes.is_function else 1)

    with arithmetic():
        for symbol, factor in ((symbol, factor) for symbol in sorted(symbols) for factor in _FACTORS):
            right = [values(formula, own, symbol, factor) for own, formula in enumerate(references)]
            limit = tolerance * max(abs(value) for column in right for value in column)
            pairs = zip(values(given, region, symbol, factor), right[region], strict=True)
            if any(abs(own - value) > limit for own, value in pairs):
                return False
    return True
