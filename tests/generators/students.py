"""Random beams and sections, and a student who works them by hand, in floats, with or without a slip.

It shares no code with the product.
"""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

from numpy.polynomial import Polynomial

X = Polynomial([0, 1])


def typed(value, unit, digits):
    if isinstance(value, list):
        return [" + ".join(f"{c:.{digits + 2}e}*x^{k}" for k, c in enumerate(p.coef)) for p in value]
    return "0" if abs(value) < 1e-9 else f"{value:.{digits - 1}e} {unit}"


@dataclass(frozen=True)
class Force:
    at: int
    size: float
    angle: float  # counter-clockwise from right
    parts: tuple | None = None  # the unit components that the student takes

    @property
    def components(self):
        right, up = self.parts or (math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle)))
        return self.size * right, self.size * up


@dataclass(frozen=True)
class Couple:
    at: int
    size: float


@dataclass(frozen=True)
class Spread:
    start: int
    end: int
    size: float
    shape: str  # constant, rising or falling
    lever: float | None = None  # where the student puts the resultant, as a share of the length

    @property
    def q(self):
        share = (X - self.start) / (self.end - self.start)
        return self.size * {"constant": X**0, "rising": share, "falling": 1 - share}[self.shape]

    @property
    def resultant(self):
        length, lever = (
            self.end - self.start,
            {"constant": 1 / 2, "rising": 2 / 3, "falling": 1 / 3}[self.shape],
        )
        size = self.size * length / (1 if self.shape == "constant" else 2)
        return size, self.start + (self.lever or lever) * length


@dataclass(frozen=True)
class Beam:
    """In kN and m. Without a roller, it is clamped at its left end."""

    length: int
    roller: int | None
    loads: tuple

    UNITS = {"A_h": "kN", "A_v": "kN", "B": "kN", "M_A": "kNm", "Q": "", "M": ""}
    SLIPS = ("missing_load", "reversed_load", "lever_arm", "resultant", "sine_cosine", "degrees")

    @classmethod
    def random(cls, dice):
        length = dice.randint(5, 12)
        start, end = sorted(dice.sample(range(length + 1), 2))
        angle = dice.choice([20, 25, 35, 40, 50, 55, 65, 70]) + dice.choice([180, 270])
        loads = [
            Force(dice.randint(1, length - 1), dice.randint(3, 19), angle),
            Spread(start, end, dice.randint(2, 9), dice.choice(["rising", "falling", "constant"])),
            *[Force(dice.randint(1, length), dice.randint(2, 15), 270)] * dice.randint(0, 1),
            *[Couple(dice.randint(1, length), dice.randint(4, 30))] * dice.randint(0, 1),
        ]
        return cls(length, dice.choice([None, length, length, length - 2]), tuple(loads))

    @property
    def cuts(self):
        places = [(load.start, load.end) if isinstance(load, Spread) else (load.at,) for load in self.loads]
        return sorted({0, self.length, self.roller or 0}.union(*places))

    def task(self, deflection=False):
        loads = []
        for load in self.loads:
            if isinstance(load, Force):
                loads.append(f"force: {load.size} kN, at: P{load.at}, direction: {load.angle} deg")
            elif isinstance(load, Couple):
                loads.append(f"moment: {load.size} kNm, at: P{load.at}, direction: ccw")
            else:
                q = {"constant": "{}", "rising": "[0, {}]", "falling": "[{}, 0]"}[load.shape]
                over = f"[P{load.start}, P{load.end}]"
                loads.append(f"line: {q.format(f'{load.size} kN/m')}, over: {over}, direction: down")
        path = f"P0, P{self.length}"
        asks = {
            "A_h": "reaction(P0, right)",
            "A_v": "reaction(P0, up)",
            **({"B": f"reaction(P{self.roller}, up)"} if self.roller else {"M_A": "reaction(P0, ccw)"}),
            "Q": f"{{value: 'shear({path})', unit: kN, x_unit: m}}",
            "M": f"{{value: 'moment({path})', unit: kNm, x_unit: m}}",
        }
        if deflection:
            asks["w"] = f"{{value: 'deflection({path})', unit: m, x_unit: m}}"
            asks["w_1"] = f"displacement(P{self.free_node}, down)"
        lines = [
            "structure:",
            f"  nodes: {{{', '.join(f'P{x}: [{x} m, 0]' for x in self.cuts)}}}",
            f"  members: [{{nodes: [{', '.join(f'P{x}' for x in self.cuts)}], EI: 1000 kN*m^2}}]",
            f"  supports: {{P0: pin, P{self.roller}: roller}}" if self.roller else "  supports: {P0: clamp}",
            "  loads:",
            *(f"    - {{{load}}}" for load in loads),
            "ask:",
            *(f"  {name}: {ask}" for name, ask in asks.items()),
        ]
        return "\n".join(lines)

    @property
    def free_node(self):
        return next(x for x in self.cuts[1:] if x != self.roller)

    def reactions(self):
        right = up = about_a = 0
        for load in self.loads:
            if isinstance(load, Force):
                right, up = right + load.components[0], up + load.components[1]
                about_a += load.at * load.components[1]
            elif isinstance(load, Couple):
                about_a += load.size
            else:
                up, about_a = up - load.resultant[0], about_a - math.prod(load.resultant)
        if self.roller is None:
            return {"A_h": -right, "A_v": -up, "M_A": -about_a}
        return {"A_h": -right, "A_v": -up + about_a / self.roller, "B": -about_a / self.roller}

    def moments(self, reactions, from_right=False):
        """M in each region, from the moments of all that acts on one side of the cut."""
        regions = []
        for start, end in pairwise(self.cuts):

            def acts(at, start=start):
                return (at > start) == from_right

            ups = [(0, reactions["A_v"]), (self.roller or 0, reactions.get("B", 0))]
            ups += [(load.at, load.components[1]) for load in self.loads if isinstance(load, Force)]
            moment = 0 * X - reactions.get("M_A", 0) * acts(0)
            for load in self.loads:
                if isinstance(load, Couple):
                    moment -= load.size * acts(load.at)
                elif isinstance(load, Spread) and load.start <= start and end <= load.end:
                    edge = load.end if from_right else load.start
                    moment -= load.q.integ(2, lbnd=edge) * (-1 if from_right else 1)
                elif isinstance(load, Spread):
                    ups.append((load.resultant[1], -load.resultant[0]))
            moment += sum(size * (X - at) for at, size in ups if acts(at))
            regions.append(-moment if from_right else moment)
        return regions

    def deflections(self, moments):
        """EI w'' = -M, integrated from the left end."""
        regions, w, slope = [], 0, 0
        for (start, end), moment in zip(pairwise(self.cuts), moments, strict=True):
            regions.append((-moment / 1000).integ(2, k=[slope, w], lbnd=start))
            w, slope = regions[-1](end), regions[-1].deriv()(end)
        turn = self.value_at(regions, self.roller) / self.roller if self.roller else 0
        return [region - turn * X for region in regions]

    def value_at(self, regions, x):
        return regions[self.cuts.index(x) - 1](x)

    def solved(self):
        reactions = self.reactions()
        moments = self.moments(reactions)
        return {**reactions, "Q": [moment.deriv() for moment in moments], "M": moments}

    def slipped(self, slip, dice):
        """What the student gets, or None where the slip cannot be made."""
        oblique, spread, index = self.loads[0], self.loads[1], dice.randrange(len(self.loads))
        right, up = (math.copysign(1, part) for part in oblique.components)
        flat = math.degrees(math.atan(abs(oblique.components[1] / oblique.components[0])))
        if slip in ("missing_load", "reversed_load"):
            load = replace(self.loads[index], size=self.loads[index].size * -(slip == "reversed_load"))
        elif slip == "sine_cosine":
            angle = math.radians(flat)
            index, load = 0, replace(oblique, parts=(right * math.sin(angle), up * math.cos(angle)))
        elif slip == "degrees":
            parts = dice.choice(
                [(math.cos(flat), math.sin(flat)), (math.sin(90 - flat), math.cos(90 - flat))]
            )
            index, load = 0, replace(oblique, parts=(right * parts[0], up * parts[1]))
        elif spread.shape == "constant":
            return None
        elif slip == "resultant":
            index, load = 1, replace(spread, size=2 * spread.size)
        else:
            index, load = (
                1,
                replace(spread, lever=dice.choice([1 / 2, 1 / 3 + (spread.shape == "falling") / 3])),
            )
        return replace(self, loads=(*self.loads[:index], load, *self.loads[index + 1 :])).solved()


@dataclass(frozen=True)
class Part:
    """A rectangle, or with no height a circle whose radius is the width. In mm."""

    width: float
    height: float | None
    y: float
    z: float
    sign: int = 1
    steiner: int = 1

    @property
    def area(self):
        return self.sign * self.width * (self.height or math.pi * self.width)

    @property
    def own(self):
        if self.height is None:
            return (self.sign * math.pi * self.width**4 / 4,) * 2
        return self.area * self.height**2 / 12, self.area * self.width**2 / 12


@dataclass(frozen=True)
class Profile:
    """Rectangles stacked along z, with a round hole in the first."""

    parts: tuple

    UNITS = {"A": "mm^2", "z_S": "mm", "I_y": "mm^4", "I_z": "mm^4"}
    SLIPS = ("steiner", "hole", "swapped_sides", "radius_diameter")

    @classmethod
    def random(cls, dice):
        parts, top = [], 0
        for _ in range(dice.randint(2, 3)):
            width, height = 2 * dice.randint(14, 60), 2 * dice.randint(14, 45)
            parts.append(Part(width, height, dice.randint(-12, 12), top + height // 2))
            top += height
        first = parts[0]
        radius = dice.randint(8, min(first.width, first.height) // 2 - 4)
        return cls((*parts, Part(radius, None, first.y + 2, first.z - 3, sign=-1)))

    def task(self):
        lines = ["section:"]
        for part in self.parts:
            shape = (
                f"rectangle: [{part.width} mm, {part.height} mm]"
                if part.height
                else f"circle: {part.width} mm"
            )
            lines.append(f"  - {{{shape}, center: [{part.y} mm, {part.z} mm], hole: {part.sign < 0}}}")
        return "\n".join([*lines, "ask: {A: area(), z_S: centroid_z(), I_y: inertia_y(), I_z: inertia_z()}"])

    def solved(self, z_S=None):
        area = sum(part.area for part in self.parts)
        y_S = sum(part.area * part.y for part in self.parts) / area
        z_S = z_S or sum(part.area * part.z for part in self.parts) / area
        return {
            "A": area,
            "z_S": z_S,
            "I_y": sum(p.own[0] + p.steiner * p.area * (p.z - z_S) ** 2 for p in self.parts),
            "I_z": sum(p.own[1] + p.steiner * p.area * (p.y - y_S) ** 2 for p in self.parts),
        }

    def slipped(self, slip, dice):
        count = len(self.parts)
        steiner = dice.choice([0, -1])
        change, choices = {
            "steiner": (lambda p: replace(p, steiner=steiner), [range(count), [dice.randrange(count)]]),
            "hole": (lambda p: replace(p, sign=1), [[count - 1]]),
            "swapped_sides": (
                lambda p: replace(p, width=p.height, height=p.width),
                [range(count - 1), [dice.randrange(count - 1)]],
            ),
            "radius_diameter": (lambda p: replace(p, width=p.width * dice.choice([2, 0.5])), [[count - 1]]),
        }[slip]
        chosen = dice.choice(choices)
        return Profile(tuple(change(p) if i in chosen else p for i, p in enumerate(self.parts))).solved()
