from functools import cache
from pathlib import Path

import pytest

import reference_solutions
from checker.drawing import task_figures
from checker.sheet.reader import load_sheet
from tests.browser import browser, open_page  # noqa: F401
from tests.figures import Figure

_SHEETS = {
    path.stem: path
    for folder in (Path(reference_solutions.__file__).parent / "course", Path(__file__).parent)
    for path in sorted(folder.glob("*.yaml"))
}


@cache
def _sheet(name):
    return load_sheet(_SHEETS[name])


@pytest.fixture
def task():
    return lambda name: _sheet(name.partition(".")[0]).tasks[name.partition(".")[2]]


@pytest.fixture
def figures(task):
    """Those of a task that is named as `sheet.task`."""
    return lambda name, language="en": [Figure(svg) for svg in task_figures(task(name), language)]


@pytest.fixture
def every_task():
    return [task for name in _SHEETS for task in _sheet(name).tasks.values()]
