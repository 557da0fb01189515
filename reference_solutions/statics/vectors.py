"""Vectors in right-handed axes x, y, z. The plane is z = 0."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import sympy as sp

from reference_solutions.arithmetic import Value, root
from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
from reference_solutions.exact_values import exact
from reference_solutions.factoring import factored


@dataclass(frozen=True)
class Vector:
    x: sp.Expr = sp.S.Zero
    y: sp.Expr = sp.S.Zero
    z: sp.Expr = sp.S.Zero

    @classmethod
    def of(cls, *components: Value) -> "Vector":
        return cls(*map(exact, components))

    @classmethod
    def at_angle(cls, angle: Value) -> "Vector":
        """The unit vector in the plane, at an angle from x towards y."""
        return cls(sp.cos(exact(angle)), sp.sin(exact(angle)))

    def __iter__(self) -> Iterator[sp.Expr]:
        return iter((self.x, self.y, self.z))

    def __add__(self, other: "Vector") -> "Vector":
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    def __neg__(self) -> "Vector":
        return self * -1

    def __sub__(self, other: "Vector") -> "Vector":
        return self + -other

    def __mul__(self, factor: Value) -> "Vector":
        return Vector(*(component * exact(factor) for component in self))

    def __str__(self) -> str:
        return f"({self.x}, {self.y}, {self.z})"

    def dot(self, other: "Vector") -> sp.Expr:
        return self.x * other.x + self.y * other.y + self.z * other.z

    def cross(self, other: "Vector") -> "Vector":
        return Vector(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )

    def factored(self) -> "Vector":
        return Vector(*map(factored, self))

    def is_zero(self, assumptions: Assumptions) -> bool:
        return all(assumptions.sign(component) == 0 for component in self)

    def length(self, assumptions: Assumptions) -> sp.Expr:
        return root(self.dot(self), assumptions)

    def unit(self, assumptions: Assumptions) -> "Vector":
        if self.is_zero(assumptions):
            raise ModelError("a vector of length 0 has no direction")
        return (self * (1 / self.length(assumptions))).factored()


ZERO = Vector()
X, Y, Z = Vector.of(1, 0, 0), Vector.of(0, 1, 0), Vector.of(0, 0, 1)


def vector_sum(vectors: Iterable[Vector]) -> Vector:
    return sum(vectors, ZERO).factored()
