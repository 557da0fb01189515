"""Sparse Gaussian elimination that keeps its steps, for solving with the matrix and with its transpose."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from reference_solutions.structures.algebra.field import Field
from reference_solutions.structures.algebra.polynomial import ONE, ZERO, TooLargeError
from reference_solutions.structures.algebra.quotient import Value, total

_MAX_PIVOT_TERMS = 250

Vector = dict[Any, Value]
"""Entries by row or column. One that is left out is zero."""


def add_to(vector: Vector, other: Mapping[Any, Value], factor: Value = ONE) -> None:
    if factor:
        for key, value in other.items():
            if factor is not ONE:
                value = value * factor
            if value := vector.pop(key) + value if key in vector else value:
                vector[key] = value


def dot(left: Vector, right: Vector) -> Value:
    short, long = (left, right) if len(left) < len(right) else (right, left)
    return total(value * long[key] for key, value in short.items() if key in long)


@dataclass(frozen=True, slots=True)
class _Step:
    row: Hashable
    column: Hashable
    pivot: Value
    inverse: Value
    rest: Vector
    """The pivot's row without the pivot."""
    multiples: Vector
    """How many times the pivot's row was added to each later row."""


class Elimination:
    """Takes the columns in their given order, so a column is free only if it depends on those before it."""

    def __init__(self, field: Field, columns: Mapping[Any, Vector]) -> None:
        self._field = field
        self._steps: list[_Step] = []
        self.free_columns: list[Any] = []
        rows: dict[Hashable, Vector] = {}
        for column, entries in columns.items():
            for row, entry in entries.items():
                rows.setdefault(row, {})[column] = entry
        reach = {column: dict.fromkeys(entries) for column, entries in columns.items()}
        for column in columns:
            taken = {row: rows[row].pop(column) for row in reach[column] if column in rows.get(row, ())}
            entries = {row: entry for row, entry in taken.items() if not field.is_zero(entry)}
            if not entries:
                self.free_columns.append(column)
                continue
            row = min(entries, key=lambda row: (bool(rows[row]), len(entries[row]), len(rows[row])))
            pivot, rest = entries.pop(row), rows.pop(row)
            if len(pivot) > _MAX_PIVOT_TERMS:
                raise TooLargeError
            inverse = field.inverse(pivot)
            multiples = {other: -entry * inverse for other, entry in entries.items()}
            for other, multiple in multiples.items():
                add_to(rows[other], rest, multiple)
            for later in rest:
                reach[later].update(dict.fromkeys(multiples))
            self._steps.append(_Step(row, column, pivot, inverse, rest, multiples))
        self._pivot_rows = {step.row for step in self._steps}

    @property
    def pivots(self) -> list[Value]:
        return [step.pivot for step in self._steps]

    def free_rows(self, rows: Iterable[Hashable]) -> list[Hashable]:
        return [row for row in rows if row not in self._pivot_rows]

    def solve(self, right_side: Vector) -> Vector:
        """The solution whose free columns are zero. It is taken for granted that there is one."""
        return self._back_substitute(self._forward(right_side), {})

    def is_solvable(self, right_side: Vector) -> bool:
        reduced = self._forward(right_side)
        return all(self._field.is_zero(reduced[row]) for row in self.free_rows(reduced))

    def null_vector(self, free_column: Hashable) -> Vector:
        vector = self._back_substitute({}, {free_column: ONE})
        return {column: value for column, value in vector.items() if not self._field.is_zero(value)}

    def solve_transposed(self, right_side: Vector) -> Vector:
        """The entries at free columns are not looked at: they are taken to be compatible."""
        rest, solution = dict(right_side), {}
        for step in self._steps:
            if value := rest.get(step.column):
                solution[step.row] = value * step.inverse
                add_to(rest, step.rest, -solution[step.row])
        return self._undo(solution)

    def left_null_vector(self, free_row: Hashable) -> Vector:
        return self._undo({free_row: ONE})

    def _forward(self, right_side: Vector) -> Vector:
        reduced = dict(right_side)
        for step in self._steps:
            if step.row in reduced:
                add_to(reduced, step.multiples, reduced[step.row])
        return reduced

    def _back_substitute(self, reduced: Vector, solution: Vector) -> Vector:
        for step in reversed(self._steps):
            if step.row in reduced or not solution.keys().isdisjoint(step.rest):
                value = reduced.get(step.row, ZERO) - dot(step.rest, solution)
                if value:
                    solution[step.column] = value * step.inverse
        return solution

    def _undo(self, vector: Vector) -> Vector:
        for step in reversed(self._steps):
            if change := dot(step.multiples, vector):
                add_to(vector, {step.row: change})
        return vector
