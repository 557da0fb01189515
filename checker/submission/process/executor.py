"""Running a document's code, again if need be, until every answer is known."""

import re
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from checker.language import Message
from checker.submission.data import Failed, Note, Request, Submission
from checker.submission.files import scratch
from checker.submission.files.documents import Document
from checker.submission.process.job import JOB_FILE, REPORT_FILE, SCRATCH, Ending, Job, Settings
from checker.submission.process.launchers import ForkLauncher, SpawnLauncher
from checker.submission.process.report import Report, read_report

_MAX_ATTEMPTS = 30
_LIBRARIES = {"numpy": re.compile("numpy|scipy|lambdify"), "matplotlib": re.compile("plot|pylab")}
_NOT_STARTED = Message(
    "The code could not be run on the grading machine.",
    "Der Code konnte auf dem Bewertungsrechner nicht ausgeführt werden.",
)
_NOT_FINISHED = Message(
    "The code did not get this far: it used up the time for a submission, or kept crashing.",
    "Der Code kam nicht bis hierher: Er hat die Zeit für eine Abgabe aufgebraucht oder ist wiederholt abgestürzt.",
)


class Executor:
    def __init__(self, settings: Settings, fork: bool) -> None:
        self._limits = settings.limits
        self._home = Path(tempfile.mkdtemp(prefix="mechcheck-")).resolve()
        launcher = ForkLauncher if fork and sys.platform == "linux" else SpawnLauncher
        self._launcher = launcher(settings, self._home)

    def start(self) -> None:
        self._launcher.start()

    def close(self) -> None:
        self._launcher.close()
        scratch.remove(self._home)

    @contextmanager
    def folder(self) -> Iterator[Path]:
        folder = Path(tempfile.mkdtemp(dir=self._home))
        try:
            yield folder
        finally:
            scratch.remove(folder)

    def run(
        self, document: Document, request: Request, place: Path, files: Mapping[Path, Path]
    ) -> Submission:
        """When a step kills the worker, a new worker runs all but that step."""
        libraries = [name for name, mention in _LIBRARIES.items() if mention.search(document.text)]
        fatal: dict[str, Ending] = {}
        seconds = self._limits.submission_seconds
        while True:
            job = Job(document.cells or (), str(place), request, seconds, fatal)
            started = time.time()
            report, ending, began = self._attempt(job, files, libraries)
            seconds -= time.time() - max(started, began)
            if report.done or report.step is None or report.step in fatal:
                break
            if seconds <= 0 or len(fatal) >= _MAX_ATTEMPTS:
                break
            fatal[report.step] = report.ending or ending
        return _submission(report, request)

    def _attempt(
        self, job: Job, files: Mapping[Path, Path], libraries: Sequence[str]
    ) -> tuple[Report, Ending, float]:
        with self.folder() as folder:
            (folder / SCRATCH / job.place).parent.mkdir(parents=True)
            scratch.fill(folder / SCRATCH, files)
            (folder / JOB_FILE).write_text(job.to_json(), encoding="utf-8")
            (folder / REPORT_FILE).touch()
            ending = self._launcher.run(folder, job.seconds, libraries)
            # The worker empties the job file once it has read it, which tells when the libraries were loaded.
            return read_report(folder / REPORT_FILE, job.request), ending, (folder / JOB_FILE).stat().st_mtime


def _submission(report: Report, request: Request) -> Submission:
    lost = Failed(_NOT_STARTED if report.step is None else _NOT_FINISHED, needs_tutor=True)
    names = [(task.name, answer.name) for task in request for answer in task.answers]
    notes = report.notes if report.done else [*report.notes, Note(lost.reason, needs_tutor=True)]
    metadata = {"student": report.student} if report.student else {}
    return Submission({name: report.answers.get(name, lost) for name in names}, tuple(notes), metadata)
