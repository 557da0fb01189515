"""The task types by model key. Each is imported only when a sheet needs it."""

from functools import cache
from importlib import import_module

from checker.errors import UsageError
from checker.sheet.task_type import TaskType

ENTRY_POINTS = "mechcheck.task_types"

# key: module that defines TASK_TYPE. A task's models are read in this order.
BUILT_IN = {
    "structure": "structure.quantities",
    "section": "sections.solid",
    "sections": "sections.named",
    "thin_walled": "sections.thin_walled",
    "inertia": "sections.inertia",
    "forces": "statics.forces",
    "line_load": "statics.line_load",
    "diagrams": "statics.diagrams",
    "body": "statics.body",
    "space_bar": "statics.space_bar",
    "internal_forces": "stresses.internal_forces",
    "plane_stress": "stresses.plane_stress",
    "stress_formulas": "stresses.formulas",
    "functions": "functions",
}


@cache
def task_type(key: str) -> TaskType | None:
    if key in BUILT_IN:
        return import_module(f"{__name__}.{BUILT_IN[key]}").TASK_TYPE
    return _added().get(key)


def all_task_types() -> dict[str, TaskType]:
    return {key: found for key in (*BUILT_IN, *_added()) if (found := task_type(key))}


@cache
def _added() -> dict[str, TaskType]:
    from importlib.metadata import entry_points

    added = {}
    for entry in entry_points(group=ENTRY_POINTS):
        try:
            added[entry.name] = entry.load()
            if not isinstance(added[entry.name], TaskType):
                raise TypeError("it is not a TaskType")
        except Exception as error:
            raise UsageError(
                f"the task type `{entry.name}` ({entry.value}) cannot be loaded: {error}. "
                "Repair or uninstall its package."
            ) from error
    return added
