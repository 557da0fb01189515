"""Points of a figure are complex numbers, in pixels to the right and up. Times 1j turns counter-clockwise."""

import cmath
import math
from collections.abc import Iterable
from typing import NamedTuple

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        listed = list(points) or [0j]
        across, up = [point.real for point in listed], [point.imag for point in listed]
        return cls(min(across), min(up), max(across), max(up))

    @classmethod
    def centred(cls, centre: complex, size: complex) -> "Box":
        low, high = centre - size / 2, centre + size / 2
        return cls(low.real, low.imag, high.real, high.imag)

    @property
    def corners(self) -> list[complex]:
        return [complex(self.left, self.bottom), complex(self.right, self.top)]

    @property
    def size(self) -> complex:
        return complex(self.right - self.left, self.top - self.bottom)

    @property
    def centre(self) -> complex:
        return sum(self.corners) / 2

    def scale_to(self, width: float, height: float) -> float:
        """The factor at which it just fits."""
        return 1 / (max(self.size.real / width, self.size.imag / height) or 1)


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def dot(first: complex, second: complex) -> float:
    return (first.conjugate() * second).real


def cross(first: complex, second: complex) -> float:
    return (first.conjugate() * second).imag


def parallel(first: complex, second: complex) -> bool:
    return abs(cross(unit(first), unit(second))) < 1e-6


def is_upright(vector: complex) -> bool:
    """Horizontal or vertical."""
    return parallel(vector, RIGHT) or parallel(vector, UP)


def turned(degrees: float) -> complex:
    return cmath.rect(1, math.radians(degrees))


def arc(centre: complex, start: complex, degrees: float, step: float = 10) -> list[complex]:
    """From `centre + start`, counter-clockwise."""
    steps = max(2, math.ceil(abs(degrees) / step))
    return [centre + start * turned(degrees * index / steps) for index in range(steps + 1)]


def placed(shape: Iterable[complex], origin: complex, heading: complex) -> list[complex]:
    """A shape that was laid out along the real axis, moved and turned into its place."""
    return [origin + point * heading for point in shape]
