"""A structure cut into straight pieces, and the freedoms with which their ends move."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from reference_solutions.errors import ModelError
from reference_solutions.structures.algebra.elimination import Vector
from reference_solutions.structures.algebra.field import Field
from reference_solutions.structures.algebra.polynomial import ZERO
from reference_solutions.structures.algebra.quotient import Value
from reference_solutions.structures.geometry import Action, length_of
from reference_solutions.structures.geometry_checks import check_geometry
from reference_solutions.structures.inputs import exact_structure
from reference_solutions.structures.model import Bar, Member, Release, Structure
from reference_solutions.structures.validation import check_size, name_of, runs_of, validate


@dataclass(frozen=True, eq=False)
class Piece:
    """The straight part of a member or bar between two neighbouring nodes."""

    field: Field
    run: Member | Bar
    nodes: tuple[str, str]
    chord: Action
    previous: "Piece | None"

    @cached_property
    def across(self) -> Action:
        """The chord turned onto z."""
        return self.chord.turned_right()

    @cached_property
    def square(self) -> Value:
        return self.chord.dot(self.chord)

    @cached_property
    def length(self) -> Value:
        return length_of(self.field, self.chord)

    @cached_property
    def per_length(self) -> Value:
        return self.field.inverse(self.length)

    @cached_property
    def lever(self) -> Value:
        """The length again, in the form that cancels against the chord. It turns a density into a force."""
        return self.square * self.per_length

    @cached_property
    def offset(self) -> Value:
        """Where it starts along its member."""
        return self.previous.offset + self.previous.length if self.previous else ZERO

    # The keys of its unknowns. N and Q at its start are held as densities, per length of the piece:
    # that keeps the root in the length out of the equilibrium equations.
    @cached_property
    def normal(self) -> tuple[str, str, str]:
        return ("N", *self.nodes)

    @cached_property
    def shear(self) -> tuple[str, str, str]:
        return ("Q", *self.nodes)

    @cached_property
    def moments(self) -> tuple[tuple[str, str, str], tuple[str, str, str]]:
        return ("M", *self.nodes), ("M", *self.nodes[::-1])


@dataclass(frozen=True, eq=False)
class End:
    """Where a piece meets a node. Each release gives it a freedom of its own."""

    piece: Piece
    node: str
    far: str
    releases: frozenset[Release]

    @property
    def is_start(self) -> bool:
        return self.node == self.piece.nodes[0]

    @property
    def moment(self) -> tuple[str, str, str]:
        return ("M", self.node, self.far)

    @cached_property
    def turning(self) -> tuple[str, ...]:
        """The freedom with which it turns. A member that runs on through a pin has one for both its ends."""
        if "moment" not in self.releases:
            return self.node, "ccw"
        run = self.piece.run
        runs_on = isinstance(run, Member) and self.node in run.release and self.node in run.nodes[1:-1]
        return self.node, run.nodes[run.nodes.index(self.node) + 1] if runs_on else self.far, "moment"

    @property
    def slips(self) -> dict[Release, Action]:
        """The directions in which it slides against its node."""
        return {
            kind: self.piece.across if kind == "shear" else self.piece.chord
            for kind in sorted(self.releases - {"moment"})
        }

    def work(self, action: Action) -> Vector:
        """The work of an action on this end, for a unit step of each freedom."""
        work = node_work(self.node, action)
        if action.ccw and "moment" in self.releases:
            work[self.turning] = work.pop((self.node, "ccw"))
        for kind, slip in self.slips.items() if self.releases else ():
            if share := slip.dot(action):
                work[self.node, self.far, kind] = share
        return work


def node_work(node: str, action: Action) -> Vector:
    components = (("right", action.right), ("up", action.up), ("ccw", action.ccw))
    return {(node, freedom): value for freedom, value in components if value}


class Layout:
    """The checked geometry of a structure."""

    def __init__(self, structure: Structure) -> None:
        check_size(structure)
        self.structure = structure = exact_structure(structure)
        validate(structure)
        self.field = Field(structure.assumptions)
        self.positions = {name: Action(*map(self.field.value, at)) for name, at in structure.nodes.items()}
        self.runs = [list(self._cut(run)) for run in runs_of(structure)]
        """The pieces of each member and bar."""
        self.pieces = [piece for run in self.runs for piece in run]
        self.ends: dict[str, dict[str, End]] = {node: {} for node in structure.nodes}
        """By node, and then by the node at the piece's other end."""
        for piece in self.pieces:
            for node, far in (piece.nodes, piece.nodes[::-1]):
                self.ends[node][far] = End(piece, node, far, self._releases(piece, node))
        check_geometry(self)

    def ends_of(self, piece: Piece) -> tuple[End, End]:
        start, end = piece.nodes
        return self.ends[start][end], self.ends[end][start]

    def member_ends(self, node: str) -> list[End]:
        return [end for end in self.ends[node].values() if isinstance(end.piece.run, Member)]

    def welded(self, end: End) -> list[End]:
        """The ends that move with this one as one body, itself among them."""
        ends = self.ends[end.node].values()
        return (
            [end]
            if end.slips
            else [other for other in ends if other.turning == end.turning and not other.slips]
        )

    def turns(self, node: str) -> bool:
        """Whether the node has a rotation of its own: whether any member is rigidly joined to it."""
        return any("moment" not in end.releases for end in self.ends[node].values())

    def in_line(self, first: Piece, second: Piece) -> bool:
        return self.field.is_zero(first.chord.cross(second.chord))

    def hinge_slips(self, node: str) -> list[Action]:
        """The directions in which a shear or normal hinge opens. Nothing there belongs to both sides."""
        if set(self.structure.hinges.get(node, ())) <= {"moment"}:
            return []
        return [slip for end in self.ends[node].values() for slip in end.slips.values()]

    @cached_property
    def bodies(self) -> list[list[Piece]]:
        """The groups of pieces that are joined without any release."""
        bodies, seen = [], set()
        for first in self.pieces:
            if first not in seen:
                body = [first]
                seen.add(first)
                for piece in body:
                    for end in self.ends_of(piece):
                        joined = [other.piece for other in self.welded(end)]
                        body += [other for other in joined if other not in seen]
                        seen.update(joined)
                bodies.append(body)
        return bodies

    def _cut(self, run: Member | Bar) -> Iterator[Piece]:
        piece = None
        for start, end in pairwise(run.nodes):
            chord = self.positions[end] - self.positions[start]
            if self.field.is_zero(chord.right) and self.field.is_zero(chord.up):
                raise ModelError(
                    f"{name_of(run)} has zero length between {start} and {end}; "
                    "use one node for both, or move one"
                )
            piece = Piece(self.field, run, (start, end), chord, piece)
            yield piece

    def _releases(self, piece: Piece, node: str) -> frozenset[Release]:
        hinge = set(self.structure.hinges.get(node, ()))
        if not self.ends[node]:
            hinge &= {"moment"}  # one slip between two ends is enough: the first stays with the node
        own = ("moment",) if isinstance(piece.run, Bar) else piece.run.release.get(node, ())
        return frozenset({*hinge, *own})


def nodes_of(body: list[Piece]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node for piece in body for node in piece.nodes))
