"""The warm server: it loads the libraries once, then forks and watches one worker for each attempt.

It sees no code, request or answer, only the name of a folder. So no worker finds another's in its memory.
"""

import gc
import json
import os
import select
import socket
import sys
import traceback
from contextlib import suppress
from pathlib import Path

from checker.submission.confinement import kernel
from checker.submission.confinement.births import Births
from checker.submission.files import scratch
from checker.submission.process.job import Ending, Settings
from checker.submission.process.launchers import kill_group
from checker.submission.process.watchdog import INTERVAL, Watchdog, ending_of

_GRADER = 0  # standard input, which ends when the grader does


def main() -> None:
    gc.disable()  # importing makes little garbage, and collecting slows it by a fifth
    from checker.submission.process.worker import Worker

    try:
        settings = Settings.from_json(sys.stdin.buffer.readline())
        kernel.adopt_orphans()
        worker = Worker(settings)
        for line in sys.stdin.buffer:
            name, seconds, libraries = json.loads(line)
            worker.load(libraries)
            gc.freeze()  # a worker's collector then leaves the shared pages alone
            ours, theirs = socket.socketpair()
            child = os.fork()
            if child == 0:
                try:
                    ours.close()
                    os.setsid()
                    worker.run(Path(name), theirs)
                except BaseException:
                    traceback.print_exc()
                finally:
                    os._exit(1)
            theirs.close()
            with ours:
                ending = _supervise(child, ours, settings, Watchdog(Path(name), settings.limits, seconds))
            print(ending, flush=True)
    except BrokenPipeError:
        pass
    scratch.remove(Path.cwd())  # only reached if the grader was killed
    os._exit(0)


def _supervise(child: int, line: socket.socket, settings: Settings, watchdog: Watchdog) -> Ending:
    """Wait until the worker has ended or must, and leave none of its processes behind."""
    listeners: list[int] = []
    try:
        print(child, flush=True)
        _, listeners, _, _ = socket.recv_fds(line, 1, 1)  # sent once the worker leads its own group
        births = Births(listeners[0], settings.limits) if listeners else None
        breach = _watch(child, line, births, watchdog)
    finally:
        kill_group(child)
        status = os.waitpid(child, 0)[1]
        with suppress(ChildProcessError):
            while True:
                os.waitpid(-child, 0)
        for listener in listeners:
            os.close(listener)
    return breach or ending_of(os.waitstatus_to_exitcode(status))


def _watch(child: int, line: socket.socket, births: Births | None, watchdog: Watchdog) -> Ending | None:
    poller = select.poll()
    for descriptor in (_GRADER, line.fileno(), *([births.listener] if births else [])):
        poller.register(descriptor, select.POLLIN)
    while not os.waitid(os.P_PID, child, os.WEXITED | os.WNOHANG | os.WNOWAIT):
        for descriptor, event in poller.poll(1000 * INTERVAL):
            if not (births and descriptor == births.listener and event & select.POLLIN):
                return None
            births.decide()
        if breach := watchdog.breach():
            return breach
    return None
