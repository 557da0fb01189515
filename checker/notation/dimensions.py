"""Physical dimensions, in the engineer's base of force, length, time and temperature."""

from dataclasses import dataclass
from fractions import Fraction

from checker.language import Message

Exponent = int | Fraction


@dataclass(frozen=True, slots=True)
class Dimension:
    force: Exponent = 0
    length: Exponent = 0
    time: Exponent = 0
    temperature: Exponent = 0

    @property
    def exponents(self) -> tuple[Exponent, Exponent, Exponent, Exponent]:
        return self.force, self.length, self.time, self.temperature

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Exponent) -> "Dimension":
        return Dimension(*(exponent * power for exponent in self.exponents))

    def __str__(self) -> str:
        return self.words.en

    @property
    def words(self) -> Message:
        if self == MASS:
            return Message("mass", "Masse")
        return Message(
            self._spell("force length time temperature") or "number",
            self._spell("Kraft Länge Zeit Temperatur") or "Zahl",
        )

    def _spell(self, bases: str) -> str:
        def side(sign: int) -> list[str]:
            powers = zip(bases.split(), (sign * exponent for exponent in self.exponents), strict=True)
            return [_power(base, power) for base, power in powers if power > 0]

        above, below = side(1), side(-1)
        return " / ".join([" * ".join(above) or "1", *below]) if above or below else ""


def _power(base: str, power: Exponent) -> str:
    if power == 1:
        return base
    return f"{base}^{power}" if power.denominator == 1 else f"{base}^({power})"


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
MASS = FORCE * TIME**2 / LENGTH
STRESS = FORCE / LENGTH**2
