"""One pytest item for each answer of each submission."""

from collections import defaultdict
from collections.abc import Generator, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import pytest

from checker.checking import open_examiner
from checker.errors import UsageError, require_file
from checker.report.words import NOTE, REFERENCE, VERDICTS, printable, total_text
from checker.result import AnswerResult, Result
from checker.submission import Runner

_SUFFIXES = (".ipynb", ".py", ".yaml", ".yml", ".zip")


class Marking:
    """Collects submissions in place of tests. A student's file is never imported into pytest's process."""

    def __init__(self, config: pytest.Config) -> None:
        here, roster = config.invocation_params.dir, config.getoption("roster")
        self.sheet_path = here / config.getoption("sheet")
        self.student, self.reveal = config.getoption("student"), config.getoption("reveal")
        self.roster = here / roster if roster else None
        self.runner = Runner(hidden=[path for path in (self.sheet_path, self.roster) if path])
        self._reports: dict[str, list[dict[str, Any]]] = defaultdict(list)
        config.add_cleanup(self.runner.close)

    @pytest.hookimpl(tryfirst=True)
    def pytest_sessionstart(self, session: pytest.Session) -> None:
        try:
            _require_submissions(session.config)
            self.examiner = open_examiner(self.sheet_path, self.student, self.roster, reveal=self.reveal)
        except UsageError as error:
            pytest.exit(f"mechcheck: {error}", returncode=2)

    def pytest_collect_directory(self, path: Path, parent: pytest.Collector) -> pytest.Collector:
        return pytest.Dir.from_parent(parent, path=path)  # a Package would import its __init__.py

    @pytest.hookimpl(wrapper=True)
    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> Generator[None, Any, Any]:
        yield
        found = file_path.suffix.lower() in _SUFFIXES and file_path.name not in ("conftest.py", "__init__.py")
        if parent.session.isinitpath(file_path) or (found and not file_path.samefile(self.sheet_path)):
            return [SubmissionFile.from_parent(parent, path=file_path, marking=self)]
        return []

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.when == "call" and report.user_properties:
            self._reports[report.nodeid.rpartition("::")[0]].append(dict(report.user_properties))

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        """From the reports, for with xdist the results stay in the workers."""
        language = self.examiner.language
        for name, answers in sorted(self._reports.items()):
            points = (sum(answer[key] for answer in answers) for key in ("points", "max_points"))
            total = total_text(next(points), next(points), language)
            terminalreporter.write_line(printable(f"{name}: {total}"))
            if notes := answers[0].get("notes"):
                terminalreporter.write_line(f"  {NOTE(language)}: {notes}")


def _require_submissions(config: pytest.Config) -> None:
    if config.args_source == config.ArgsSource.INVOCATION_DIR:
        raise UsageError("name the submissions, as in `pytest --sheet SHEET SUBMISSION...`.")
    for argument in config.args:
        require_file(config.invocation_params.dir / argument.partition("::")[0])


class SubmissionFile(pytest.File):
    def __init__(self, *, marking: Marking, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.marking = marking

    def collect(self) -> Iterator["Answer"]:
        for name in self.marking.examiner.answer_names:
            yield Answer.from_parent(self, name=name)

    @cached_property
    def result(self) -> Result:
        marking = self.marking
        try:
            return marking.examiner.check(self.path, marking.runner, marking.student, marking.reveal)
        except UsageError as error:  # the sheet cannot be solved with this student's values
            pytest.exit(f"mechcheck: {error}", returncode=2)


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
            *([("notes", printable(" ".join(result.notes)))] if result.notes else []),
            *([("needs_tutor", True)] if result.needs_tutor else []),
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
    relevant = result.needs_tutor or answer.verdict in ("missing", "error")
    lines = [f"{VERDICTS[answer.verdict](language)}, {points}: {answer.message}"]
    lines += [f"{REFERENCE(language)}: {answer.reference}"] if answer.reference else []
    lines += [f"{NOTE(language)}: {note}" for note in result.notes if relevant]
    return "\n".join(map(printable, lines))
