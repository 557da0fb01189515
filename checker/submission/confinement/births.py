"""Counting the processes and threads that confined code starts.

`RLIMIT_NPROC` cannot do this: root is exempt from it, and for anyone else it counts the whole login.
"""

import ctypes
import errno
import struct
from contextlib import suppress

from checker.submission.confinement import seccomp
from checker.submission.confinement.kernel import call
from checker.submission.limits import Limits

_RECEIVE, _SEND = 0xC0502100, 0xC0182101
_NOTIFICATION = struct.Struct("QIIiIQ6Q")
_CONTINUE = 1


class Births:
    def __init__(self, listener: int, limits: Limits) -> None:
        self.listener = listener
        self._left = {"process": limits.processes, "thread": limits.threads}

    def decide(self) -> None:
        """Allow or refuse the one that is waiting."""
        buffer = ctypes.create_string_buffer(_NOTIFICATION.size)
        with suppress(OSError):  # the caller has died meanwhile
            call("ioctl", self.listener, _RECEIVE, buffer)
            ticket, _, _, number, _, _, flags, *_ = _NOTIFICATION.unpack(buffer.raw)
            kind = (
                "thread" if number == seccomp.number("clone") and flags & seccomp.CLONE_THREAD else "process"
            )
            self._left[kind] -= 1
            reply = (0, _CONTINUE) if self._left[kind] >= 0 else (-errno.EAGAIN, 0)
            call("ioctl", self.listener, _SEND, struct.pack("QqiI", ticket, 0, *reply))
