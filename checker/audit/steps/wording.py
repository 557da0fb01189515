"""What a side should have been, in the units and the manner in which it is written."""

from decimal import Decimal
from fractions import Fraction

from checker.audit.steps.bare_numbers import unit_of
from checker.audit.steps.calculus import NOTHING, UNITY, has_call, product, total
from checker.audit.steps.comparison import dimension, is_constant
from checker.audit.steps.knowledge import UNKNOWN
from checker.audit.steps.rounding import exactly
from checker.audit.steps.trials import Trial
from checker.notation.dimensions import FORCE, LENGTH, NUMBER, Dimension
from checker.notation.errors import NotationError
from checker.notation.evaluation import ZERO, evaluate
from checker.notation.formula import (
    Formula,
    Name,
    Number,
    Unit,
    call,
    has_decimal,
    has_unit,
    integer,
    names,
    walk,
)
from checker.notation.terms import Monomial, Terms, terms
from checker.notation.units import unit_size

_DIGITS = 6
_MOST_TERMS = 12


def terms_of(side: Formula, trial: Trial) -> Terms | None:
    """A resolved side multiplied out, if it is a short sum of products."""
    side = exactly(side)
    if not names(side) or has_call(side, "integral"):
        values = trial.grid.of(side)
        return (
            ({frozenset(): values[0]} if values[0] else {})
            if values[0].is_finite() and is_constant(values)
            else None
        )
    found = terms(side, {name: trial.grid.of(Name(name))[:1] for name in names(side)})
    opaque = any(name.startswith("#") for monomial in found or () for name, _ in monomial)
    return None if found is None or opaque or len(found) > _MOST_TERMS else found


def differing_terms(trial: Trial) -> list[tuple[Monomial, Decimal, Decimal]] | None:
    """Each product of names whose coefficients differ by more than a rounding could explain."""
    left, right = (terms_of(side, trial) for side in trial.sides)
    if left is None or right is None:
        return None
    pairs = [
        (monomial, left.get(monomial, ZERO), right.get(monomial, ZERO)) for monomial in {**left, **right}
    ]
    slack = Decimal("0.005") if has_decimal(trial.written[1]) else Decimal("1e-9")
    return [(monomial, one, other) for monomial, one, other in pairs if abs(one - other) > slack * abs(one)]


def spelt(side: Formula, trial: Trial) -> Formula | None:
    """A resolved side as a reader wants it."""
    found = terms_of(side, trial)
    if found is None:
        ratios = trial.grid.of(call("div", side, trial.sides[1]))
        if not ratios[0].is_finite() or not is_constant(ratios):
            return None
        found = terms_of(call("mul", Number(ratios[0]), trial.sides[1]), trial)
    try:
        own = dimension(exactly(side), trial.knowledge.vocabulary)
    except NotationError:
        own = None
    ordered = sorted((found or {}).items(), key=lambda term: -dict(term[0]).get("x", 0))
    return None if found is None else total(*(term(*entry, own, trial) for entry in ordered))


def term(monomial: Monomial, coefficient: Decimal, whole: Dimension | None, trial: Trial) -> Formula:
    if not coefficient:
        return NOTHING
    dimensions = trial.knowledge.vocabulary.dimensions
    for name, power in monomial:
        whole = whole / dimensions[name] ** power if whole and name in dimensions else None
    unit = _unit(whole, trial)
    size = abs(coefficient) / evaluate(unit, {})[0]
    fraction = Fraction(size).limit_denominator(20_000)
    is_exact = abs(fraction - Fraction(size)) < 1e-13 * float(size) and size < 10**9
    above, below = _powers(monomial, 1), _powers(monomial, -1)
    if is_exact and (fraction.denominator == 1 or not (has_decimal(trial.written[1]) or has_unit(unit))):
        above, below = [integer(fraction.numerator), unit, *above], [integer(fraction.denominator), *below]
    else:
        above = [_decimal(size), unit, *above]
    if above[0] == UNITY and unit != UNITY:
        above[:2] = [call("mul", UNITY, unit)]
    formula = product(*above) if product(*below) == UNITY else call("div", product(*above), product(*below))
    return call("neg", formula) if coefficient < 0 else formula


def _decimal(size: Decimal) -> Number:
    digits = max(_DIGITS, min(size.adjusted() + 1, 9))
    return Number(Decimal(f"{size:.{digits}g}").normalize(), exact=False)


def _powers(monomial: Monomial, sign: int) -> list[Formula]:
    ordered = sorted(monomial, key=lambda factor: (factor[0] == "x", factor[0][0] not in "FPqM", factor[0]))
    return [
        _power(Name(name.removeprefix(UNKNOWN)), sign * power) for name, power in ordered if sign * power > 0
    ]


def _power(base: Formula, power: Fraction | int) -> Formula:
    exponent: Formula = integer(power.numerator)
    if power.denominator != 1:
        exponent = call("div", exponent, integer(power.denominator))
    return base if power == 1 else call("pow", base, exponent)


def _unit(wanted: Dimension | None, trial: Trial) -> Formula:
    """The written result's unit where that fits, and else one made of the units in use."""
    vocabulary, own = trial.knowledge.vocabulary, unit_of(trial.written[1])
    if own and wanted and dimension(own, vocabulary) == wanted:
        return own
    if wanted is None or wanted == NUMBER:
        return UNITY
    used = [node.text for side in trial.written[::-1] for node in walk(side) if isinstance(node, Unit)]
    used += [*(vocabulary.task.context.units if vocabulary.task else ()), "N", "m"]
    force, length = (
        Unit(next(name for name in used if (size := unit_size(name)) and size.dimension == base))
        for base in (FORCE, LENGTH)
    )
    factors = list(zip((force, length, Unit("s"), Unit("K")), wanted.exponents, strict=True))
    above, below = ([_power(unit, sign * n) for unit, n in factors if sign * n > 0] for sign in (1, -1))
    return call("div", product(*above), product(*below)) if below else product(*above)
