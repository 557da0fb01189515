"""A time limit within the process. It needs POSIX and the main thread; elsewhere only the watchdog acts."""

import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

_AT_ONCE = 1e-3


class OutOfTime(BaseException):
    """Not an `Exception`, so that neither a student's handlers nor SymPy's swallow it."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Raise `OutOfTime` in the block, or after it if the block caught that. Limits may be nested."""
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        yield
        return
    expired = False

    def expire(*_: object) -> None:
        nonlocal expired
        expired = True
        raise OutOfTime

    started = time.monotonic()
    outer = signal.setitimer(signal.ITIMER_REAL, 0)[0]
    handler = signal.signal(signal.SIGALRM, expire)
    try:
        signal.setitimer(signal.ITIMER_REAL, max(min(seconds, outer or seconds), _AT_ONCE))
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, handler or signal.SIG_DFL)
        if outer:
            signal.setitimer(signal.ITIMER_REAL, max(outer - (time.monotonic() - started), _AT_ONCE))
    if expired:
        raise OutOfTime
