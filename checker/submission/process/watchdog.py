"""The limits that hold even when the worker no longer runs Python. They are watched from outside it."""

import time
from pathlib import Path

from checker.submission.files import scratch
from checker.submission.limits import Limits
from checker.submission.protocol.job import REPORT_FILE, SCRATCH, Ending

INTERVAL = 0.05
_GRACE = 0.5  # the worker's own timer goes first, for it knows the line
_START_SECONDS = 60.0


class Watchdog:
    """A step begins whenever the report grows. The clock starts with the first."""

    def __init__(self, folder: Path, limits: Limits, seconds: float) -> None:
        self._folder, self._limits, self._seconds = folder, limits, seconds
        self._reported = 0
        self._looked = time.monotonic()
        self._step_end = self._end = self._looked + _START_SECONDS

    def breach(self) -> Ending | None:
        now = time.monotonic()
        if now - self._looked < INTERVAL:
            return None
        self._looked = now
        reported = (self._folder / REPORT_FILE).stat().st_size
        if reported != self._reported:
            if not self._reported:
                self._end = now + self._seconds
            self._reported = reported
            self._step_end = now + self._limits.step_seconds(self._end - now) + _GRACE
        if now > min(self._step_end, self._end + _GRACE):
            return Ending.TIME
        return Ending.DISK if self._scratch_is_full() else None

    def seconds_used(self) -> float:
        return max(0.0, self._seconds - (self._end - time.monotonic())) if self._reported else 0.0

    def _scratch_is_full(self) -> bool:
        try:  # twice the limits, as the submission's own files are in there too
            return scratch.exceeds(
                self._folder / SCRATCH, 2 * self._limits.zip_bytes, 2 * self._limits.zip_entries
            )
        except OSError:  # too deep or locked, so that it cannot be measured
            return True


def ending_of(exit_code: int) -> Ending:
    """Signals are negative, and the codes of crashes on Windows are large."""
    return Ending.EXIT if 0 <= exit_code < 256 else Ending.CRASH
