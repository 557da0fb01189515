"""Elimination in floats, for the few rows that marking needs."""

from collections.abc import Iterable, Sequence


def rank(rows: Iterable[Sequence[float]], threshold: float = 1e-9) -> int:
    """A row counts if more than `threshold` of it is left after the earlier rows are taken out."""
    basis: list[tuple[int, list[float]]] = []
    for row in rows:
        size = max(map(abs, row), default=0.0)
        rest = [value / size for value in row] if size else []
        for pivot, other in basis if rest else ():
            rest = [value - rest[pivot] * own for value, own in zip(rest, other, strict=True)]
        if rest and max(map(abs, rest)) > threshold:
            pivot = max(range(len(rest)), key=lambda index: abs(rest[index]))
            basis.append((pivot, [value / rest[pivot] for value in rest]))
    return len(basis)


def solve(rows: Sequence[Sequence[float]], right: Sequence[float]) -> list[float] | None:
    """The solution of a square system, or None if it has no single one."""
    table = [[*row, value] for row, value in zip(rows, right, strict=True)]
    for column in range(len(table)):
        best = max(range(column, len(table)), key=lambda index: abs(table[index][column]))
        table[column], table[best] = table[best], table[column]
        pivot = table[column]
        if abs(pivot[column]) < 1e-11:
            return None
        for index, row in enumerate(table):
            if index != column and (factor := row[column] / pivot[column]):
                table[index] = [value - factor * own for value, own in zip(row, pivot, strict=True)]
    return [row[-1] / row[index] for index, row in enumerate(table)]
