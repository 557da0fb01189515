"""Which condition of equilibrium the student's reactions break."""

from collections.abc import Collection, Iterator, Mapping
from operator import mul

from checker.diagnosis.sampling import Numbers
from checker.diagnosis.truth import Asked, Truth
from checker.language import Message
from checker.marking.attempts import Diagnosis
from checker.marking.probes import CURVE_SAMPLES
from reference_solutions.structures import Direction

Vector = tuple[float, ...]
"""Force to the right, force upward, and counter-clockwise moment."""

_FORCE_SUMS = (
    (Message("The horizontal forces", "Die Summe der horizontalen Kräfte"), (1.0, 0.0, 0.0)),
    (Message("The vertical forces", "Die Summe der vertikalen Kräfte"), (0.0, 1.0, 0.0)),
)
_FREE_BODY = Message(
    "With this value, the structure is not in equilibrium. Check your free-body diagram.",
    "Mit diesem Wert ist das Tragwerk nicht im Gleichgewicht. Prüfen Sie Ihr Freikörperbild.",
)
_PARTS = Message(
    "The whole is in equilibrium, but not each part. Cut at the hinges, and sum up for each part.",
    "Das Gesamtsystem ist im Gleichgewicht, aber nicht jedes Teilsystem. Schneiden Sie an den Gelenken frei.",
)
_COMPATIBILITY = Message(
    "Your reactions are in equilibrium, but the deformation does not fit the supports. "
    "The structure is indeterminate: check the compatibility condition.",
    "Ihre Lagerreaktionen sind im Gleichgewicht, aber die Verformung passt nicht zu den Lagern. "
    "Das System ist statisch unbestimmt: Prüfen Sie die Verträglichkeitsbedingung.",
)


def broken_sum(
    truth: Truth, asked: Asked, stated: Mapping[str, Numbers], wrong: Collection[str], slack: float
) -> Diagnosis | None:
    """`stated` holds the student's answers, each divided by the factor with which it is asked."""
    determinate = not truth.model.solution.degree
    unsure = Diagnosis("equilibrium", _FREE_BODY) if determinate else None
    if asked.origin.quantity != "reaction":
        return unsure
    complete, failing = True, []
    for sample in range(CURVE_SAMPLES):
        body = _FreeBody(truth, sample, asked, stated)
        complete &= not body.unknown
        for rank, (what, weights) in enumerate(body.sums()):
            terms = {name: _dot(weights, action) for name, action in body.actions.items()}
            if any(abs(_dot(weights, action)) > 1e-9 * body.reach for action in body.unknown):
                continue
            blamed = [name for name in wrong if abs(terms.get(name, 0)) > 1e-9 * body.reach]
            total = sum(terms[name] * (stated[name][sample] - body.right[name]) for name in blamed)
            size = max(abs(term * body.right[name]) for name, term in terms.items())
            complete &= abs(total) <= slack * size
            if asked.name in blamed and abs(total) > slack * size:
                failing.append((len(blamed) > 1, rank, what))
    if failing:
        what = min(failing, key=lambda fault: fault[:2])[2]
        fails = Message(
            "do not sum to zero with your reactions.", "ist mit Ihren Lagerreaktionen nicht null."
        )
        return Diagnosis("equilibrium", what + fails)
    if not complete or set(wrong).isdisjoint(body.actions.keys() - {asked.name}):
        return unsure
    return (
        Diagnosis("equilibrium", _PARTS) if determinate else Diagnosis("boundary_condition", _COMPATIBILITY)
    )


def _dot(first: Vector, second: Vector) -> float:
    return sum(map(mul, first, second))


class _FreeBody:
    """The structure at one sample. An action is what a unit reaction adds to the sums about the origin."""

    def __init__(self, truth: Truth, sample: int, first: Asked, stated: Collection[str]) -> None:
        self.truth, self.sample, model = truth, sample, truth.model
        self.places = {node: self._floats(*model.structure.nodes[node]) for node in model.structure.supports}
        self.reach = max(1.0, *(abs(value) for place in self.places.values() for value in place))
        self.actions: dict[str, Vector] = {}
        self.right: dict[str, float] = {}
        taken: dict[str, list[Vector]] = {node: [] for node in self.places}
        for asked in (first, *(one for one in truth.asked_as("reaction") if one.name in stated)):
            node, way = asked.origin.arguments[0], self._vector(asked.origin.arguments[1])
            if all(abs(_dot(way, other)) < 1e-9 for other in taken[node]):
                taken[node].append(way)
                self.actions[asked.name] = self._action(node, way)
                whole, factor = self._floats(truth.task.values[asked.name], asked.factor)
                self.right[asked.name] = whole / factor
        self.unknown: list[Vector] = []
        for node, ways in taken.items():
            for rest in map(self._vector, model.restraints(node)):
                for way in ways:
                    rest = tuple(
                        part - _dot(rest, way) * along for part, along in zip(rest, way, strict=True)
                    )
                self.unknown += [self._action(node, rest)] if _dot(rest, rest) > 1e-12 else []

    def sums(self) -> Iterator[tuple[Message, Vector]]:
        yield from _FORCE_SUMS
        for node, (right, up) in self.places.items():
            yield Message(f"The moments about {node}", f"Die Summe der Momente um {node}"), (up, -right, 1.0)

    def _floats(self, *values: object) -> Vector:
        return tuple(self.truth.numbers(value)[self.sample] for value in values)

    def _vector(self, way: Direction) -> Vector:
        return self._floats(way.right, way.up, way.ccw)

    def _action(self, node: str, way: Vector) -> Vector:
        right, up = self.places[node]
        return way[0], way[1], way[2] + right * way[1] - up * way[0]
