"""The tree of a typed file."""

from dataclasses import dataclass

from checker.submission.data import Failed


@dataclass(frozen=True, eq=False)
class Sequence:
    items: tuple["Node", ...]


@dataclass(frozen=True, eq=False)
class Entries:
    """A mapping in the order of the file, with its duplicates."""

    pairs: tuple[tuple[str, "Node"], ...]


Node = str | Sequence | Entries | Failed
