"""Figures of a task, drawn from its model as self-contained SVG."""

import warnings
from collections.abc import Callable, Iterator
from functools import lru_cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.drawing.conventions import space_cut
from checker.drawing.measures import Measures
from checker.drawing.reference_diagrams import reference_diagram
from checker.sheet.task import Task

if TYPE_CHECKING:
    from checker.drawing.structure import Reactions

__all__ = ["free_body_figure", "reference_diagram", "task_figures"]

# model key: module and function. Each is imported only when a sheet needs it, as the task types are.
_DRAWERS = {
    "structure": ("structure", "structure_figures"),
    "section": ("sections", "section_figures"),
    "thin_walled": ("sections", "section_figures"),
    "sections": ("sections", "named_section_figures"),
    "inertia": ("sections", "inertia_figures"),
    "forces": ("statics.forces", "force_figures"),
    "body": ("statics.bodies", "body_figures"),
    "space_bar": ("statics.bodies", "body_figures"),
    "line_load": ("shapes", "line_load_figures"),
    "diagrams": ("shapes", "diagram_figures"),
    "plane_stress": ("stress", "stress_figures"),
}


def task_figures(task: Task, language: str) -> list[str]:
    """The figures of a task's statement. They show the sign of all that is asked, and no result."""
    return list(_figures(task, language))


def free_body_figure(task: Task, language: str, reactions: "Reactions | None" = None) -> str | None:
    """A plane structure with its reactions in place of its supports, or None for any other task."""
    if "structure" not in task.context.models:
        return None
    from checker.drawing.structure import free_body

    return free_body(task.context.models["structure"], Measures(task, language, "structure"), reactions)


@lru_cache(maxsize=64)
def _figures(task: Task, language: str) -> tuple[str, ...]:
    figures: list[str] = []
    for key in filter(_DRAWERS.__contains__, task.node.entries()):
        module, name = _DRAWERS[key]
        draw: Callable[[Any, Measures], Iterator[str]] = getattr(import_module(f"{__name__}.{module}"), name)
        try:
            figures += draw(task.context.models[key], Measures(task, language, key))
        except Exception as error:  # a missing figure must not cost a cohort its feedback
            warnings.warn(f"{task.name}: its `{key}` could not be drawn ({error!r})", stacklevel=3)
    if "internal_forces" in task.context.models:
        figures.append(space_cut(language))
    return tuple(dict.fromkeys(figures))
