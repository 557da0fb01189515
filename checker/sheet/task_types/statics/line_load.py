"""`line_load`: a load along x, its formula, and the size and position of its resultant."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from checker.notation.dimensions import FORCE, LENGTH
from checker.sheet.context import Context
from checker.sheet.document import Node
from checker.sheet.task_type import Arguments, Slip, TaskType, quantities
from checker.sheet.task_types.load_slips import HALF, LEVER
from checker.sheet.task_types.reading import RESULTANT_KEYS, require_alone
from checker.sheet.task_types.statics.diagram_shapes import assume_in_order, read_shape
from checker.sheet.values import Function, Scalar
from reference_solutions.regions import RegionFunction
from reference_solutions.statics import diagrams, resultants


def _read(node: Node, context: Context) -> RegionFunction:
    require_alone(node, context, RESULTANT_KEYS)
    pieces = [_piece(item, context) for item in node.listed() or [node]]
    with node.blamed():
        load = diagrams.joined(pieces, context.assumptions)
    assume_in_order(load, context)
    return load


def _piece(node: Node, context: Context) -> RegionFunction:
    fields = node.fields(("q", "over"))
    start, end = context.point(fields["over"], form="[start, end]")
    measure = partial(context.measure, physical=FORCE / LENGTH, along=True)
    return read_shape(fields["q"], (start, end), measure, context)


def _position(load: RegionFunction, arguments: Arguments) -> Scalar:
    return Scalar(resultants.position(load, arguments.context.assumptions), LENGTH)


def _moment(load: RegionFunction, arguments: Arguments) -> Scalar:
    about = arguments.scalar(LENGTH).value if arguments.remaining else 0
    return Scalar(resultants.first_moment(load, about), FORCE * LENGTH)


def _slips(load: RegionFunction) -> Iterator[Slip]:
    x = load.coordinate
    for region in load.regions:
        if region.value.has(x) and region.value.diff(x, 2) == 0:
            ends = [region.value.xreplace({x: end}) for end in (region.start, region.end)]
            shapes = [
                ("lever_arm", LEVER, sum(ends) - region.value),
                ("lever_arm", LEVER, sum(ends) / 2),
                *(("resultant", HALF, 2 * region.value - end) for end in ends if end == 0 or 0 not in ends),
            ]
            for code, message, value in shapes:
                regions = (replace(own, value=value) if own is region else own for own in load.regions)
                yield Slip(code, message, RegionFunction(x, tuple(regions)))


TASK_TYPE = TaskType(
    quantities(
        ("intensity()", lambda load, _: Function(load, FORCE / LENGTH)),
        ("resultant()", lambda load, _: Scalar(resultants.resultant(load), FORCE)),
        ("resultant_position()", _position),
        ("resultant_moment(position)", _moment),
    ),
    _read,
    _slips,
)
