"""The laws of mechanics, tested on a structure's results as anyone can ask for them."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from checker.audit.sheets.segments import Sample, Segment, dot
from checker.language import Message
from reference_solutions.errors import ModelError
from reference_solutions.structures import CCW, RIGHT, UP, Direction, PointLoad, TemperatureLoad

LAWS = {
    "equilibrium": Message("equilibrium", "das Gleichgewicht"),
    "differential_relation": Message("a differential relation", "eine Differentialbeziehung"),
    "boundary_condition": Message("a boundary condition", "eine Randbedingung"),
    "transition_condition": Message("a transition condition", "eine Übergangsbedingung"),
}
_SHARES = (0.21, 0.77)  # of a segment, where differential relations are tested
_NOISE = 1e-8


@dataclass(frozen=True)
class Condition:
    """Terms that add up to zero. Those of one `kind` have one dimension, and so share a scale."""

    law: str
    what: str
    kind: str
    terms: tuple[float, ...]


def conditions_of(sample: Sample) -> list[Condition]:
    """Those of the deformation as far as the model states the stiffnesses for it."""
    found = [*_along_members(sample), *_at_nodes(sample), *_at_hinges(sample)]
    for segment in sample.segments:
        for deformation in (_bending, _stretching):
            with suppress(ModelError):
                found += deformation(sample, segment)
    with suppress(ModelError):
        found += _at_supports(sample)
    return found


def unmet(conditions: list[Condition]) -> list[Condition]:
    scales: dict[str, float] = {}
    for condition in conditions:
        scales[condition.kind] = max(scales.get(condition.kind, 0.0), *map(abs, condition.terms))
    return [own for own in conditions if abs(sum(own.terms)) > _NOISE * scales[own.kind]]


def _value(sample: Sample, quantity: str, segment: Segment, x: float, order: int = 0) -> float:
    if segment.is_bar and quantity != "normal":
        return 0.0
    return sample.number(getattr(sample.solution, quantity)(segment.start, segment.end).values[0], x, order)


def _along_members(sample: Sample) -> Iterator[Condition]:
    for segment in sample.segments:
        for x in (share * segment.length for share in _SHARES):
            load, length = sample.line_load(segment, x), segment.length
            relations = {
                "N' = -n": (
                    length * _value(sample, "normal", segment, x, 1),
                    length * dot(load, segment.along),
                ),
                "Q' = -q": (
                    length * _value(sample, "shear", segment, x, 1),
                    length * dot(load, segment.across),
                ),
                "M' = Q": (_value(sample, "moment", segment, x, 1), -_value(sample, "shear", segment, x)),
            }
            for what, terms in relations.items():
                yield Condition(
                    "differential_relation", f"{what}, {segment.start}–{segment.end}", "force", terms
                )


def _ends_at(sample: Sample, node: str) -> Iterator[tuple[Segment, float, int]]:
    """Each segment that meets the node, the x of that end, and the sign of what it exerts on the node."""
    for segment in sample.segments:
        if node in (segment.start, segment.end):
            yield (segment, 0.0, 1) if node == segment.start else (segment, segment.length, -1)


def _point_loads(sample: Sample, node: str) -> list[PointLoad]:
    return [load for load in sample.structure.loads if isinstance(load, PointLoad) and load.at == node]


def _at_nodes(sample: Sample) -> Iterator[Condition]:
    """Each node, cut free. With the differential relations, this is the equilibrium of every part."""
    span = max(segment.length for segment in sample.segments)
    for node in sample.points:
        forces, moments = [], []
        for segment, x, sign in _ends_at(sample, node):
            normal, shear = (_value(sample, quantity, segment, x) for quantity in ("normal", "shear"))
            forces.append(sign * (normal * segment.along + shear * segment.across))
            moments.append(sign * _value(sample, "moment", segment, x))
        for load in _point_loads(sample, node):
            forces.append(sample.number(load.size) * sample.vector(load.direction))
            moments.append(sample.number(load.size) * sample.number(load.direction.ccw))
        if node in sample.structure.supports:
            right, up, ccw = (sample.number(sample.solution.reaction(node, way)) for way in (RIGHT, UP, CCW))
            forces.append(complex(right, up))
            moments.append(ccw)
        sums = {
            "ΣH": [f.real for f in forces],
            "ΣV": [f.imag for f in forces],
            "ΣM": [m / span for m in moments],
        }
        for what, terms in sums.items() if forces else ():
            yield Condition("equilibrium", f"{what} = 0, {node}", "force", tuple(terms))


def _at_hinges(sample: Sample) -> Iterator[Condition]:
    """A moment right at a hinge may act on one side of it, so such hinges are left to `_at_nodes`."""
    structure = sample.structure
    for node, releases in structure.hinges.items():
        support = structure.supports.get(node)
        turns = any(way.ccw for way in (*support.holds, *support.springs)) if support else False
        if (
            "moment" in releases
            and not turns
            and not any(load.direction.ccw for load in _point_loads(sample, node))
        ):
            for segment, x, _ in _ends_at(sample, node):
                moment = _value(sample, "moment", segment, x) / segment.length
                yield Condition("transition_condition", f"M = 0, {node}", "force", (moment,))


def _shift(sample: Sample, node: str, direction: Direction, side: str | None = None) -> float:
    """The node's own displacement, or that of one side where a hinge parts them."""
    try:
        return sample.number(sample.solution.displacement(node, direction))
    except ModelError:
        if side is None:
            raise
        return sample.number(sample.solution.displacement(node, direction, side))


def _end_shifts(sample: Sample, segment: Segment) -> list[complex]:
    ends = ((segment.start, segment.end), (segment.end, segment.start))
    return [complex(_shift(sample, node, RIGHT, side), _shift(sample, node, UP, side)) for node, side in ends]


def _bending(sample: Sample, segment: Segment) -> Iterator[Condition]:
    if segment.EI is None:
        return
    name, length = f"{segment.start}–{segment.end}", segment.length
    for x in (share * length for share in _SHARES):
        compliance = 0.0 if segment.EI.is_infinite else 1 / sample.number(segment.EI, x + segment.offset)
        curvatures = (
            _value(sample, "deflection", segment, x, 2),
            compliance * _value(sample, "moment", segment, x),
            _value(sample, "thermal_curvature", segment, x),
        )
        slopes = (_value(sample, "deflection", segment, x, 1), -_value(sample, "slope", segment, x))
        yield Condition(
            "differential_relation", f"EI w'' = -M, {name}", "shift", tuple(c * length**2 for c in curvatures)
        )
        yield Condition(
            "differential_relation", f"w' = φ, {name}", "shift", tuple(s * length for s in slopes)
        )
    ends = ((segment.start, segment.end, 0.0), (segment.end, segment.start, length))
    for (node, side, x), shift in zip(ends, _end_shifts(sample, segment), strict=True):
        deflections = (_value(sample, "deflection", segment, x), -dot(shift, segment.across))
        turns = (_value(sample, "slope", segment, x) * length, _shift(sample, node, CCW, side) * length)
        yield Condition("transition_condition", f"w, {node}", "shift", deflections)
        yield Condition("transition_condition", f"w', {node}", "shift", turns)


def _stretching(sample: Sample, segment: Segment) -> Iterator[Condition]:
    if any(isinstance(load, TemperatureLoad) and load.uniform != 0 for load in sample.structure.loads):
        return
    start, end = (dot(shift, segment.along) for shift in _end_shifts(sample, segment))
    stretch = sample.stretch(segment, sample.solution.normal(segment.start, segment.end).values[0])
    yield Condition(
        "differential_relation", f"EA u' = N, {segment.start}–{segment.end}", "shift", (end, -start, -stretch)
    )


def _at_supports(sample: Sample) -> Iterator[Condition]:
    span = max(segment.length for segment in sample.segments)
    for node, support in sample.structure.supports.items():
        for direction in (*support.holds, *support.springs):
            terms = [_shift(sample, node, direction)]
            for way, size in support.moves.items():
                share = dot(sample.vector(way), sample.vector(direction)) + sample.number(
                    way.ccw * direction.ccw
                )
                terms.append(-share * sample.number(size))
            if direction in support.springs:
                terms.append(
                    sample.number(sample.solution.reaction(node, direction) / support.springs[direction])
                )
            if _are_at_right_angles(sample, [*support.holds, *support.springs]):
                lever = span if direction.ccw else 1.0
                yield Condition("boundary_condition", node, "shift", tuple(term * lever for term in terms))


def _are_at_right_angles(sample: Sample, directions: list[Direction]) -> bool:
    """Only then does each direction have a reaction and a settlement of its own."""
    vectors = [sample.vector(direction) for direction in directions if not direction.ccw]
    return len(vectors) < 2 or (len(vectors) == 2 and abs(dot(*vectors)) < _NOISE)
