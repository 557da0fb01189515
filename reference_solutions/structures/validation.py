"""Checks of a model that need no geometry."""

from collections import Counter
from collections.abc import Collection, Iterable
from itertools import pairwise
from typing import get_args

from reference_solutions.errors import ModelError
from reference_solutions.structures.model import (
    Bar,
    LineLoad,
    Load,
    Member,
    PointLoad,
    Release,
    Structure,
    Support,
)

MAX_PIECES = 500
"""Straight pieces between two nodes, members and bars together."""

MAX_REDUNDANTS = 120


def name_of(part: Member | Bar | Load) -> str:
    """How messages refer to a part of the model."""
    if isinstance(part, Member | Bar):
        return f"the {'bar' if isinstance(part, Bar) else 'member'} {'-'.join(part.nodes)}"
    if isinstance(part, PointLoad):
        return f"the load at {part.at}"
    return f"the {'line' if isinstance(part, LineLoad) else 'temperature'} load over {'-'.join(part.over)}"


def runs_of(structure: Structure) -> list[Member | Bar]:
    return [*structure.members, *structure.bars]


def check_size(structure: Structure) -> None:
    pieces = len(structure.bars) + sum(len(member.nodes) - 1 for member in structure.members)
    if pieces > MAX_PIECES:
        raise ModelError(f"the structure is too large: it has {pieces} pieces, and the limit is {MAX_PIECES}")


def validate(structure: Structure) -> None:
    runs = runs_of(structure)
    if not runs:
        raise ModelError("the structure has no member and no bar; add one")
    for name, position in structure.nodes.items():
        if not isinstance(position, tuple) or len(position) != 2 or any(isinstance(c, str) for c in position):
            raise ModelError(f"the node {name} needs two coordinates, (right, up), not {position}")
    joined: dict[frozenset[str], Member | Bar] = {}
    meeting = Counter(node for run in runs if isinstance(run, Member) for node in set(run.nodes))
    shared = {node for node, count in meeting.items() if count > 1 and node not in structure.hinges}
    for run in runs:
        _check_run(run, structure.nodes, shared)
        for pair in pairwise(run.nodes):
            if (other := joined.get(frozenset(pair))) is not None:
                raise ModelError(
                    f"{name_of(other)} and {name_of(run)} both join {pair[0]} and {pair[1]}; leave one out"
                )
            joined[frozenset(pair)] = run
    used = {node for run in runs for node in run.nodes}
    for user, nodes in _uses(structure):
        for node in nodes:
            check_node(node, structure.nodes, user)
            if node not in used:
                raise ModelError(
                    f"{user} needs the node {node}, which is on no member; list {node} among a member's nodes"
                )
    if unused := [node for node in structure.nodes if node not in used]:
        raise ModelError(
            f"the node {unused[0]} is on no member; list it among a member's nodes, or remove it"
        )
    for node, kinds in structure.hinges.items():
        _check_kinds(kinds, f"the hinge at {node}")
    for node, support in structure.supports.items():
        if not isinstance(support, Support):
            raise ModelError(
                f"the support at {node} is {support!r}{_hint(str(support), _SUPPORTS)}; "
                "give a Support, such as PIN or ROLLER"
            )


def check_node(node: str, nodes: Collection[str], user: str) -> None:
    if node not in nodes:
        raise ModelError(
            f"{user} names the unknown node {node}{_hint(str(node), nodes)}; the nodes are {', '.join(nodes)}"
        )


_SUPPORTS = ("pin", "roller", "clamp", "guide", "sleeve")


def _hint(word: str, known: Iterable[str]) -> str:
    from difflib import get_close_matches  # only needed for a faulty model

    close = get_close_matches(word, list(known), 1)
    return f" (did you mean {close[0]}?)" if close else ""


def _uses(structure: Structure) -> Iterable[tuple[str, Iterable[str]]]:
    yield "a support", structure.supports
    yield "a hinge", structure.hinges
    for load in structure.loads:
        if isinstance(load, PointLoad):
            yield name_of(load), [load.at] if load.side is None else [load.at, load.side]
        elif len(load.over) < 2:
            raise ModelError(f"{name_of(load)} needs at least two nodes")
        else:
            yield name_of(load), load.over


def _check_run(run: Member | Bar, nodes: Collection[str], shared: Collection[str]) -> None:
    if len(run.nodes) < 2 or (isinstance(run, Bar) and len(run.nodes) > 2):
        raise ModelError(
            f"{name_of(run)} needs {'exactly' if isinstance(run, Bar) else 'at least'} two nodes"
        )
    for node in run.nodes:
        check_node(node, nodes, name_of(run))
    for node, kinds in run.release.items() if isinstance(run, Member) else ():
        _check_kinds(kinds, f"the release of {name_of(run)} at {node}")
        is_pin = tuple(kinds) == ("moment",) and node in shared and node in run.nodes
        if node not in (run.nodes[0], run.nodes[-1]) and not is_pin:
            raise ModelError(
                f"{name_of(run)} is released at {node}, which is not one of its ends, nor a pin to another "
                f"member; end the member at {node}, or put a hinge there"
            )


def _check_kinds(kinds: tuple[Release, ...], user: str) -> None:
    if isinstance(kinds, str) or not set(kinds) <= set(get_args(Release)):
        raise ModelError(f"{user} is {kinds!r}; give a tuple of 'moment', 'shear' or 'normal'")
