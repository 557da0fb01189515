"""The pytest plugin. Without `--sheet` it adds its options and nothing else."""

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("mechcheck", "marking mechanics homework")
    group.addoption("--sheet", metavar="SHEET", help="mark the given submissions against this sheet")
    group.addoption("--reveal", action="store_true", help="show the reference results")
    group.addoption("--student", metavar="ID", help="use this student's variant")


@pytest.hookimpl(tryfirst=True)
def pytest_load_initial_conftests(early_config: pytest.Config) -> None:
    """A conftest.py beside a submission is a student's code, and must not run in this process."""
    if early_config.known_args_namespace.sheet:
        early_config.known_args_namespace.noconftest = True


def pytest_configure(config: pytest.Config) -> None:
    if config.getoption("sheet"):
        from checker.pytest_items import Marking

        config.pluginmanager.register(Marking(config), "mechcheck-marking")
