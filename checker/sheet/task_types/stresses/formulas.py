"""The quantities of plane stress in any task, with the three stresses as their arguments."""

from checker.sheet.task_type import TaskType
from checker.sheet.task_types.stresses.plane_stress import QUANTITIES
from checker.sheet.task_types.stresses.routes import mohr_routes

TASK_TYPE = TaskType(QUANTITIES, routes=mohr_routes)
