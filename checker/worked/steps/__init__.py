"""The last step to a single value, by the quantity that it is."""

from checker.sheet.values import Scalar
from checker.worked.pen import Pen, Side
from checker.worked.steps import functions, sections, statics, stresses

_STEPS = functions.STEPS | sections.STEPS | statics.STEPS | stresses.STEPS


def last_steps(pen: Pen, value: Scalar) -> list[Side]:
    """The sides between its name and its value. A step may write what must be said before them."""
    if value.origin and value.origin.quantity in _STEPS:
        with pen.optional():
            return list(_STEPS[value.origin.quantity](pen, value, *value.origin.arguments))
    return []
