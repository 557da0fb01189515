"""The quantities of plane stress in any task, with the three stresses as their arguments."""

from checker.sheet.task_type import TaskType
from checker.sheet.task_types.plane_stress import QUANTITIES

TASK_TYPE = TaskType(QUANTITIES)
