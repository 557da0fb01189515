"""One pytest item for each answer of each submission."""

from collections.abc import Generator, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import pytest

from checker.checking import Marker
from checker.errors import UsageError
from checker.report.words import NOTE, REFERENCE, VERDICTS, printable, total_text
from checker.result import AnswerResult, Result
from checker.sheet.reader import load_sheet
from checker.submission import Runner

_SUFFIXES = (".ipynb", ".py", ".yaml", ".yml", ".zip")


class Marking:
    """Collects submissions in place of tests. A student's file is never imported into pytest's process."""

    def __init__(self, config: pytest.Config) -> None:
        self.sheet_path = config.invocation_params.dir / config.getoption("sheet")
        self.student, self.reveal = config.getoption("student"), config.getoption("reveal")
        try:
            self.marker = Marker(load_sheet(self.sheet_path, student=self.student))
        except UsageError as error:
            pytest.exit(f"mechcheck: {error}", returncode=2)
        for argument in config.args:
            if not (config.invocation_params.dir / argument.partition("::")[0]).exists():
                pytest.exit(f"mechcheck: {argument}: there is no such file.", returncode=2)
        self.runner = Runner(hidden=[self.sheet_path])
        config.add_cleanup(self.runner.close)

    def pytest_collect_directory(self, path: Path, parent: pytest.Collector) -> pytest.Collector:
        return pytest.Dir.from_parent(parent, path=path)  # a Package would import its __init__.py

    @pytest.hookimpl(wrapper=True)
    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> Generator[None, Any, Any]:
        yield
        found = file_path.suffix.lower() in _SUFFIXES and file_path.name not in ("conftest.py", "__init__.py")
        if parent.session.isinitpath(file_path) or (found and not file_path.samefile(self.sheet_path)):
            return [SubmissionFile.from_parent(parent, path=file_path, marking=self)]
        return []


class SubmissionFile(pytest.File):
    def __init__(self, *, marking: Marking, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.marking = marking

    def collect(self) -> Iterator["Answer"]:
        for key in self.marking.marker.keys:
            for name in key.form.questions:
                yield Answer.from_parent(self, name=f"{key.form.name}.{name}")

    @cached_property
    def result(self) -> Result:
        marking = self.marking
        return marking.marker.check(self.path, marking.runner, marking.student, marking.reveal)


class NotFullPoints(Exception):
    pass


class Answer(pytest.Item):
    def runtest(self) -> None:
        assert isinstance(self.parent, SubmissionFile)
        result = self.parent.result
        answer = result[self.name]
        self.user_properties += [
            ("verdict", answer.verdict),
            ("points", answer.points),
            ("max_points", answer.max_points),
        ]
        if not answer.passed:
            raise NotFullPoints(_feedback(answer, result))

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        return (
            str(excinfo.value) if isinstance(excinfo.value, NotFullPoints) else super().repr_failure(excinfo)
        )

    def reportinfo(self) -> tuple[Path, None, str]:
        return self.path, None, f"{printable(self.path.name)}: {self.name}"


def _feedback(answer: AnswerResult, result: Result) -> str:
    language = result.language
    points = total_text(answer.points, answer.max_points, language)
    lines = [f"{VERDICTS[answer.verdict](language)}, {points}: {answer.message}"]
    lines += [f"{REFERENCE(language)}: {answer.reference}"] if answer.reference else []
    lines += [f"{NOTE(language)}: {note}" for note in result.notes if answer.verdict in ("missing", "error")]
    return "\n".join(map(printable, lines))
