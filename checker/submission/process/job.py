"""What the marking process tells the server and the worker. It is trusted, unlike what comes back."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Self

from checker.submission.data import AnswerRequest, Request, TaskRequest
from checker.submission.files.documents import Cell
from checker.submission.limits import Limits

# In the folder of one attempt. The student's code may touch only the scratch folder.
JOB_FILE, REPORT_FILE, SCRATCH = "job.json", "report.jsonl", "scratch"


class Ending(StrEnum):
    """Why a worker is gone."""

    EXIT = "exit"
    CRASH = "crash"
    TIME = "time"
    MEMORY = "memory"
    DISK = "disk"


@dataclass(frozen=True)
class Settings:
    limits: Limits
    confine: bool
    hidden: tuple[Path, ...]
    warm: bool

    def to_json(self) -> str:
        return json.dumps([vars(self.limits), self.confine, list(map(str, self.hidden)), self.warm])

    @classmethod
    def from_json(cls, text: str | bytes) -> Self:
        limits, confine, hidden, warm = json.loads(text)
        return cls(Limits(**limits), confine, tuple(map(Path, hidden)), warm)


@dataclass(frozen=True)
class Job:
    cells: tuple[Cell, ...]
    place: str  # the file's path within the scratch folder
    request: Request
    seconds: float
    fatal: Mapping[str, Ending]  # the steps that ended earlier attempts, and are left out of this one

    def to_json(self) -> str:
        return json.dumps(self, default=lambda part: dict(part) if isinstance(part, Mapping) else vars(part))

    @classmethod
    def from_json(cls, text: str | bytes) -> Self:
        job = json.loads(text)
        request = tuple(
            TaskRequest(task["name"], task["givens"], tuple(_answer(**answer) for answer in task["answers"]))
            for task in job["request"]
        )
        fatal = {step: Ending(ending) for step, ending in job["fatal"].items()}
        return cls(tuple(Cell(**cell) for cell in job["cells"]), job["place"], request, job["seconds"], fatal)


def _answer(
    name: str, points: list[dict[str, float]], coordinates: list[str], coordinate_scale: float
) -> AnswerRequest:
    return AnswerRequest(name, tuple(points), tuple(coordinates), coordinate_scale)
