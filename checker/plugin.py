"""The pytest plugin. Without `--sheet` it adds its options and nothing else."""

import os
import shlex
import sys
from collections.abc import Generator

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("mechcheck", "marking mechanics homework")
    group.addoption("--sheet", metavar="SHEET", help="mark submissions against this sheet or self-check file")
    group.addoption("--reveal", action="store_true", help="show the reference results")
    group.addoption("--student", metavar="ID", help="use this student's variant")
    group.addoption("--roster", metavar="FILE", help="find each submission's student in this list")


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_load_initial_conftests(
    early_config: pytest.Config, args: list[str]
) -> Generator[None, None, None]:
    """A conftest.py or a settings file beside a submission is a student's, and must have no say."""
    if early_config.known_args_namespace.sheet:
        early_config.known_args_namespace.noconftest = True
    if _has_foreign_settings(early_config):
        args[:] = _typed(early_config)
        for folder in map(str, early_config.getini("pythonpath")):
            if folder in sys.path:
                sys.path.remove(folder)
    return (yield)


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config: pytest.Config) -> int | None:
    """pytest has read the settings before it loads a plugin, so it is started afresh without them."""
    if not _has_foreign_settings(config):
        return None
    here = config.invocation_params.dir
    root = here if config.rootpath.is_relative_to(here) else config.rootpath
    arguments = ["-c", os.devnull, f"--rootdir={root}", *config.invocation_params.args]
    plugins = config.invocation_params.plugins
    return pytest.main(arguments, list(plugins) if plugins else None)


@pytest.hookimpl(specname="pytest_cmdline_main", wrapper=True)
def pytest_exit_status(config: pytest.Config) -> Generator[None, int, int]:
    """As for `mechcheck check`, it is 2 where nothing could be marked."""
    if not config.getoption("sheet"):
        return (yield)
    try:
        status = yield
    except pytest.UsageError as error:
        print(*(f"mechcheck: {cause}" for cause in error.args), sep="\n", file=sys.stderr)
        return 2
    return 2 if status in (pytest.ExitCode.NO_TESTS_COLLECTED, pytest.ExitCode.USAGE_ERROR) else status


def pytest_configure(config: pytest.Config) -> None:
    if config.getoption("sheet"):
        from checker.pytest_items import Marking

        config.pluginmanager.register(Marking(config), "mechcheck-marking")


def _typed(config: pytest.Config) -> list[str]:
    return [*shlex.split(os.environ.get("PYTEST_ADDOPTS", "")), *config.invocation_params.args]


def _has_foreign_settings(config: pytest.Config) -> bool:
    """Whether pytest found a settings file by itself. One named by `-c`, or naming the sheet, counts."""
    if config.inipath is None or not config.known_args_namespace.sheet:
        return False
    typed = [argument.partition("=")[0] for argument in _typed(config)]
    return "--sheet" in typed and not any(one == "--config-file" or one.startswith("-c") for one in typed)
