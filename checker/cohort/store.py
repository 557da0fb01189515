"""The output folder. Every file appears whole or not at all, and finished marks are kept for the next run."""

import json
import os
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from checker.cohort.people import page_name
from checker.cohort.rows import Record
from checker.errors import UsageError
from checker.result import FORMAT

FEEDBACK = "feedback"

_LOCK_SECONDS = 3  # a killed run's workers take a moment to go


class Store:
    def __init__(self, out: Path) -> None:
        self.out = out
        self._state = out / ".mechcheck"
        self._records = self._state / "marks"
        self.spare = self._state / "unfinished"

    @contextmanager
    def opened(self) -> Iterator[None]:
        """For one run at a time. What a killed run left unfinished is cleared away."""
        from filelock import FileLock, Timeout

        self._records.mkdir(parents=True, exist_ok=True)
        try:
            lock = FileLock(self._state / "lock").acquire(timeout=_LOCK_SECONDS)
        except Timeout:
            raise UsageError(f"{self.out}: another run is writing to this folder.") from None
        with lock:
            shutil.rmtree(self.spare, ignore_errors=True)
            self.spare.mkdir()
            try:
                yield
            finally:
                shutil.rmtree(self.spare, ignore_errors=True)

    @contextmanager
    def writing(self, path: Path) -> Iterator[IO[bytes]]:
        unfinished = self.spare / f"file-{os.getpid()}"
        with unfinished.open("wb") as file:
            yield file
        path.parent.mkdir(exist_ok=True)
        unfinished.replace(path)

    def write(self, path: Path, content: str | bytes) -> None:
        with self.writing(path) as file:
            file.write(content.encode(errors="replace") if isinstance(content, str) else content)

    def page(self, student: str) -> Path:
        return self.out / FEEDBACK / page_name(student)

    def record(self, student: str, key: str) -> Record | None:
        """The student's record, if it was made of the same things and its page is still whole."""
        with suppress(OSError, KeyError, TypeError):
            stored = self._stored(self._record_path(student))
            if stored["key"] == key and self.page(student).stat().st_size == stored["page_bytes"]:
                return None if stored["record"]["failure"] else Record(**stored["record"])
        return None

    def keep(self, student: str, key: str, record: Record, page: str) -> None:
        """In this order, so that no record is ever found beside another record's page."""
        path = self._record_path(student)
        path.unlink(missing_ok=True)
        self.write(self.page(student), page)
        size = self.page(student).stat().st_size
        self.write(
            path, json.dumps({"format": FORMAT, "key": key, "page_bytes": size, "record": vars(record)})
        )

    def is_stale(self, student: str, correction: str, seen: str) -> bool:
        """Whether this correction was first applied to something else. Both are digests."""
        path = self._state / "corrected" / self._record_path(student).name
        first = self._stored(path)
        if first.get("correction") == correction:
            return bool(first.get("seen") != seen)
        self.write(path, json.dumps({"format": FORMAT, "correction": correction, "seen": seen}))
        return False

    def forget_all_but(self, students: Collection[str]) -> None:
        """Remove the pages that earlier runs wrote for others."""
        kept = set(map(self._record_path, students))
        for path in set(self._records.iterdir()) - kept:
            (self.out / FEEDBACK / f"{path.stem}.html").unlink(missing_ok=True)
            path.unlink()

    def _record_path(self, student: str) -> Path:
        return (self._records / page_name(student)).with_suffix(".json")

    @staticmethod
    def _stored(path: Path) -> dict[str, Any]:
        try:
            stored = json.loads(path.read_bytes())
        except (OSError, ValueError):
            return {}
        return stored if isinstance(stored, dict) and stored.get("format") == FORMAT else {}
