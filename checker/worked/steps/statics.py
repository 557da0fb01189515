"""Resultants, and integrals of diagrams."""

from typing import Any

import sympy as sp

from checker.notation.formula import Formula, Name, call, integer
from checker.sheet.values import Scalar
from checker.worked.pen import Pen, Side, Steps
from checker.worked.terms import integral, product, total
from reference_solutions.calculus import x
from reference_solutions.factoring import factored
from reference_solutions.regions import RegionFunction
from reference_solutions.statics import Vector, resultants


def _integrals(pen: Pen, load: RegionFunction, *weights: Formula) -> str:
    regions = (region for region in load.regions if region.value != 0)
    return (
        " + ".join(integral(pen, product(pen.value(r.value), *weights), r.start, r.end) for r in regions)
        or "0"
    )


def _resultant(pen: Pen, _: Scalar, *way: Vector) -> list[Side]:
    if load := pen.context.models.get("line_load"):
        return [_integrals(pen, load)]
    system = pen.context.models["forces"].system
    if way:
        return [total(pen.value(factored(load.force.dot(*way))) for load in system.loads)]
    return [
        call(
            "sqrt", total(call("pow", pen.value(part), integer(2)) for part in system.resultant if part != 0)
        )
    ]


def _position(pen: Pen, _: Scalar) -> list[Side]:
    load = pen.context.models["line_load"]
    return [
        rf"\frac{{{_integrals(pen, load, Name('x'))}}}{{{pen.tex(pen.value(resultants.resultant(load)))}}}"
    ]


def _moment(pen: Pen, _: Scalar, *arguments: Any) -> list[Side]:
    if load := pen.context.models.get("line_load"):
        return [_integrals(pen, load, pen.value(x - (arguments[0].value if arguments else 0)))]
    if len(arguments) < 2:
        return []
    about, axis = arguments
    moments = (load.moment - about.cross(load.force) for load in pen.context.models["forces"].system.loads)
    return [total(pen.value(factored(moment.dot(axis))) for moment in moments)]


def _component(pen: Pen, value: Scalar, *_: object) -> list[Side]:
    return [pen.exact(value.value)] if value.value.has(sp.sin, sp.cos) else []


def _product_integral(pen: Pen, _: Scalar, *names: str) -> list[Side]:
    one, other = (pen.context.models["diagrams"][name].function for name in names)
    stretches = resultants.common_regions(one, other, pen.context.assumptions)
    terms = (
        integral(pen, call("dot", pen.value(P), pen.value(K)), start, end) for start, end, P, K in stretches
    )
    return [" + ".join(terms)]


STEPS: Steps = {
    "component": _component,
    "integral": lambda pen, _, function: [_integrals(pen, function.function)],
    "resultant": _resultant,
    "resultant_position": _position,
    "resultant_moment": _moment,
    "product_integral": _product_integral,
}
