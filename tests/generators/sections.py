"""Random valid sections, as plain data that code other than the solver can build too."""

import math
import random
from dataclasses import dataclass

import sympy as sp

from reference_solutions import sections
from reference_solutions.sections import Section, Shape, ThinWalled, Wall


@dataclass(frozen=True)
class Part:
    """`kind` names a constructor of `sections`. A sector's angles are in degrees."""

    kind: str
    sizes: tuple[int, ...] = ()
    center: tuple[int, int] = (0, 0)
    corners: tuple[tuple[int, int], ...] = ()
    hole: bool = False

    def shape(self) -> Shape:
        if self.kind == "polygon":
            shape = sections.polygon(self.corners)
        elif self.kind == "sector":
            radius, first, last = self.sizes
            shape = sections.sector(radius, sp.rad(first), sp.rad(last), self.center)
        else:
            shape = getattr(sections, self.kind)(*self.sizes, self.center)
        return shape.as_hole() if self.hole else shape


@dataclass(frozen=True)
class RandomSection:
    """Parts that hang together, all turned about the origin by `turn` degrees."""

    parts: tuple[Part, ...]
    turn: int = 0

    def section(self) -> Section:
        return Section([part.shape().rotated(sp.rad(self.turn), (0, 0)) for part in self.parts])


def random_section(generator: random.Random) -> RandomSection:
    parts = generator.choice([_stack, _stack, _stack, _star, _round])(generator)
    return RandomSection(tuple(parts), generator.choice([0, 0, 0, 30, 90, -45, 20]))


def random_polygon(generator: random.Random) -> list[tuple[int, int]]:
    """A star-shaped polygon, in either winding, that holds the circle of radius 3 about the origin."""
    count = generator.randint(5, 8)
    polar = [
        (generator.randint(9, 20), math.tau * (index + generator.uniform(0, 0.5)) / count)
        for index in range(count)
    ]
    corners = [(round(r * math.cos(angle)), round(r * math.sin(angle))) for r, angle in polar]
    return corners[:: generator.choice([1, -1])]


def random_thin_walled(generator: random.Random) -> ThinWalled:
    """A box or a channel with unequal walls, perhaps with a round wall and with fins."""
    b, h = generator.randint(2, 9), 2 * generator.randint(1, 5)
    nodes = {"A": (0, 0), "B": (b, 0), "C": (b, h), "D": (0, h), "E": (b + 3, -4), "F": (0, h + 2)}
    pairs = ["AB", "BC", "CD", *generator.sample(["BE", "DF"], generator.randint(0, 2))]
    walls = [Wall(*pair[:: generator.choice([1, -1])], _thickness(generator)) for pair in pairs]
    closing = [
        [],
        [Wall("D", "A", _thickness(generator))],
        [Wall("D", "A", _thickness(generator), (0, h // 2), sp.pi)],
        [Wall("A", "D", _thickness(generator), (0, h // 2), -sp.pi)],
    ]
    walls += generator.choice(closing)
    generator.shuffle(walls)
    return ThinWalled(nodes, walls)


def _thickness(generator: random.Random) -> sp.Expr:
    return sp.Rational(generator.randint(1, 4), 20)


def _stack(generator: random.Random) -> list[Part]:
    """Rectangles on top of each other, some with a hole or a notch, and a cap on the last."""
    parts, top = [], generator.randint(-10, 10)
    for _ in range(generator.randint(1, 3)):
        half_width, half_height, y = (
            generator.randint(5, 12),
            generator.randint(3, 8),
            generator.randint(-2, 2),
        )
        z = top + half_height
        holes = [
            Part("circle", (2,), (y + generator.randint(-2, 2), z), hole=True),
            Part("rectangle", (2, 4), (y + half_width - 1, z), hole=True),
            Part("polygon", corners=((y - 2, z - 1), (y + 3, z), (y, z + 2)), hole=True),
        ]
        parts.append(Part("rectangle", (2 * half_width, 2 * half_height), (y, z)))
        parts += generator.sample(holes, generator.randint(0, 1))
        top += 2 * half_height
    caps = [
        Part("semicircle", (generator.randint(2, 5),), (y, top)),
        Part("sector", (generator.randint(2, 5), 0, generator.choice([60, 90, 135])), (y, top)),
        Part("polygon", corners=((y - 4, top), (y + 3, top), (y + generator.randint(-6, 6), top + 5))),
    ]
    return parts + generator.sample(caps, generator.randint(0, 1))


def _star(generator: random.Random) -> list[Part]:
    hole = [Part("circle", (2,), (1, 0), hole=True)] * generator.randint(0, 1)
    return [Part("polygon", corners=tuple(random_polygon(generator))), *hole]


def _round(generator: random.Random) -> list[Part]:
    y, z, first = generator.randint(-5, 5), generator.randint(-5, 5), 15 * generator.randint(-12, 12)
    return generator.choice(
        [
            [Part("ring", (10, generator.randint(2, 8)), (y, z))],
            [Part("circle", (10,), (y, z)), Part("rectangle", (4, 6), (y + 3, z - 2), hole=True)],
            [Part("sector", (10, first, first + 30 * generator.randint(1, 11)), (y, z))],
        ]
    )
