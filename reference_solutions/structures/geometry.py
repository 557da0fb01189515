"""Plane vectors of exact values."""

from dataclasses import dataclass

from reference_solutions.errors import ModelError
from reference_solutions.structures.algebra.field import Field
from reference_solutions.structures.algebra.polynomial import ONE, ZERO
from reference_solutions.structures.algebra.quotient import Value
from reference_solutions.structures.inputs import exact_direction
from reference_solutions.structures.model import Direction, Structure
from reference_solutions.units import in_si


@dataclass(frozen=True, slots=True)
class Action:
    """A force with a moment, a shift with a rotation, or with `ccw` zero a plain vector."""

    right: Value = ZERO
    up: Value = ZERO
    ccw: Value = ZERO

    def __add__(self, other: "Action") -> "Action":
        return Action(self.right + other.right, self.up + other.up, self.ccw + other.ccw)

    def __neg__(self) -> "Action":
        return Action(-self.right, -self.up, -self.ccw)

    def __sub__(self, other: "Action") -> "Action":
        return Action(self.right - other.right, self.up - other.up, self.ccw - other.ccw)

    def times(self, factor: Value) -> "Action":
        return Action(self.right * factor, self.up * factor, self.ccw * factor)

    def dot(self, other: "Action") -> Value:
        return self.right * other.right + self.up * other.up + self.ccw * other.ccw

    def cross(self, other: "Action") -> Value:
        return self.right * other.up - self.up * other.right

    def turned_right(self) -> "Action":
        return Action(self.up, -self.right)


def sketches(structure: Structure, count: int, spread: float = 2.0) -> list[dict[str, list[float]]]:
    """The nodes in floats, at seeded admissible values of the symbols. Without symbols there is one."""
    nodes = {name: [in_si(c) for c in position] for name, position in structure.nodes.items()}
    symbols = {symbol for position in nodes.values() for c in position for symbol in c.free_symbols}
    points = structure.assumptions.points(symbols, count, spread) if symbols else [{}]
    return [{name: [float(c.xreplace(point)) for c in at] for name, at in nodes.items()} for point in points]


def length_of(field: Field, vector: Action) -> Value:
    if vector.right and vector.up:
        return field.root(vector.dot(vector))
    return field.absolute(vector.right or vector.up)


def direction_of(field: Field, unit: Action) -> Direction:
    return Direction(*map(field.expression, (unit.right, unit.up, unit.ccw)))


def unit_action(field: Field, direction: Direction) -> Action:
    """A unit force or a unit moment."""
    direction = exact_direction(direction)
    action = Action(field.value(direction.right), field.value(direction.up), field.value(direction.ccw))
    if bool(action.ccw) == bool(action.right or action.up):
        raise ModelError(f"{direction} must be either a vector or a sense of turning")
    if field.is_zero(action.dot(action) - ONE):
        return action
    return action.times(field.inverse(field.absolute(action.ccw) if action.ccw else length_of(field, action)))
