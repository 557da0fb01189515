"""Following a function through each of its branches, where `if x < a` cannot be decided for symbols."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import sympy as sp
from sympy.core.relational import Relational

_MAX_BRANCHES = 64
_MAX_DECISIONS = 24


class Untraceable(Exception):
    pass


def trace(run: Callable[[], Any]) -> list[tuple[Any, sp.Basic]]:
    """The result of each branch, with the condition under which it is taken.

    A branch that ends in the function's own refusal, as of an x outside the beam, is left out.
    """
    branches = []
    pending: list[list[bool]] = [[]]
    for _ in range(_MAX_BRANCHES):
        script = pending.pop()
        taken: dict[Relational, bool] = {}
        try:
            with _deciding(script, taken):
                result = run()
        except (ValueError, AssertionError):
            result = None
        choices = list(taken.values())
        pending += [[*choices[:index], False] for index in range(len(script), len(choices))]
        if result is not None:
            branches.append(
                (result, sp.And(*(test if held else test.negated for test, held in taken.items())))
            )
        if not pending:
            return branches
    raise Untraceable


@contextmanager
def _deciding(script: list[bool], taken: dict[Relational, bool]) -> Iterator[None]:
    """Answer each comparison as the script says, and with True once the script has run out."""
    undecidable = Relational.__bool__

    def decide(test: Relational) -> bool:
        if sys._getframe(1).f_globals.get("__name__", "").startswith("sympy."):
            return bool(undecidable(test))  # SymPy relies on the error
        if len(taken) >= _MAX_DECISIONS:
            raise Untraceable
        return taken.setdefault(test, script[len(taken)] if len(taken) < len(script) else True)

    Relational.__bool__ = decide
    try:
        yield
    finally:
        Relational.__bool__ = undecidable
