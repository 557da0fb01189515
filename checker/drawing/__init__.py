"""Figures of a task, drawn from its model as self-contained SVG."""

from checker.sheet.task import Task
from checker.sheet.values import Function

__all__ = ["free_body_figure", "reference_diagram", "task_figures"]


def task_figures(task: Task, language: str) -> list[str]:
    return []


def free_body_figure(task: Task, language: str) -> str | None:
    return None


def reference_diagram(task: Task, function: Function, label: str, language: str) -> str:
    return '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'
