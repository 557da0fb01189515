"""A seccomp filter: the system calls that a student's code may not make."""

import ctypes
import errno
import os
import struct
import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import cache

from checker.submission.confinement import system_calls as table
from checker.submission.confinement.kernel import SET_PARENT_DEATH_SIGNAL, call

_SET_FILTER, _ACTION_AVAILABLE, _NEW_LISTENER = 1, 2, 8
_ALLOW, _ASK_SUPERVISOR, _ERROR, _KILL = 0x7FFF0000, 0x7FC00000, 0x00050000, 0x80000000
_DENY = _ERROR | errno.EPERM
_LOAD, _AND, _IF_EQUAL, _IF_AT_LEAST, _RETURN = 0x20, 0x54, 0x15, 0x35, 0x06
_NUMBER_AT, _ARCHITECTURE_AT, _ARGUMENTS_AT = 0, 4, 16
_WORD = 0xFFFFFFFF

CLONE_THREAD = 0x10000
_CLONE_NAMESPACES = 0x7E020000
_SOCKET_TYPE, _STREAM = 0xF, 1
_SET_OWNER = (8, 15)  # F_SETOWN and F_SETOWN_EX, which direct SIGIO at a process
_PLAIN_IOCTLS = (0x5401, 0x5413, 0x541B, 0x5421, 0x5450, 0x5451)  # is it a terminal; blocking; close on exec
_ACCESS_MODE = 0b11

Program = list[bytes]


@cache
def _machine() -> int | None:
    if sys.platform != "linux" or sys.maxsize < 2**32 or os.uname().machine not in table.MACHINES:
        return None
    return table.MACHINES.index(os.uname().machine)


def number(name: str) -> int | None:
    machine = _machine()
    return None if machine is None else (table.DENIED.get(name) or table.CHECKED[name])[machine]


@cache
def available() -> bool:
    with suppress(OSError):
        if seccomp := number("seccomp"):
            return call("syscall", seccomp, _ACTION_AVAILABLE, 0, struct.pack("I", _ERROR)) == 0
    return False


def restrict(*, supervised: bool, signals_scoped: bool) -> int | None:
    """Install the filter. Returns the supervisor's descriptor, if there is one."""
    if supervised:
        with suppress(OSError):  # an old kernel, or a container that is itself supervised
            return _install(_program(True, signals_scoped), _NEW_LISTENER)
    _install(_program(False, signals_scoped), 0)
    return None


def _install(program: Program, flags: int) -> int:
    code = ctypes.create_string_buffer(b"".join(program))
    header = struct.pack("HP", len(program), ctypes.addressof(code))
    return call("syscall", number("seccomp"), _SET_FILTER, flags, header)


def _program(supervised: bool, signals_scoped: bool) -> Program:
    program = [
        _instruction(_LOAD, _ARCHITECTURE_AT),
        _instruction(_IF_EQUAL, table.ARCHITECTURES[_machine() or 0], 1, 0),
        *_verdict(_KILL),
        _instruction(_LOAD, _NUMBER_AT),
    ]
    rules = [(number(name), rule) for name, rule in _rules(supervised, signals_scoped).items()]
    rules += [(recent, _verdict(_ALLOW)) for recent in table.ALLOWED_RECENT.values()]
    for system_call, rule in rules:
        if system_call is not None:
            program += [_instruction(_IF_EQUAL, system_call, 0, len(rule)), *rule]
    unknown = [_instruction(_IF_AT_LEAST, table.FIRST_RECENT, 0, 1), *_verdict(_ERROR | errno.ENOSYS)]
    return program + unknown + _verdict(_ALLOW)


def _rules(supervised: bool, signals_scoped: bool) -> dict[str, Program]:
    allow, deny, own = _verdict(_ALLOW), _verdict(_DENY), os.getpid()
    new_process = _verdict(_ASK_SUPERVISOR if supervised else _ERROR | errno.EAGAIN)
    new_task = new_process if supervised else _when(0, [CLONE_THREAD], allow, new_process, CLONE_THREAD)
    only_itself = _when(0, [0, own], allow, deny)
    truncating = [os.O_TRUNC, os.O_TRUNC | _ACCESS_MODE]  # without opening for writing
    rules = {
        **dict.fromkeys(table.DENIED, deny),
        **dict.fromkeys((name for name in table.CHECKED if name.startswith("sched_")), only_itself),
        "prlimit64": only_itself,
        "fork": new_process,
        "vfork": new_process,
        "clone": _when(0, [0], new_task, deny, _CLONE_NAMESPACES),
        "seccomp": deny,
        "socketpair": _when(1, [_STREAM], allow, deny, _SOCKET_TYPE),  # asyncio needs one
        "fcntl": _when(1, _SET_OWNER, deny, allow),
        "ioctl": _when(1, _PLAIN_IOCTLS, allow, _verdict(_ERROR | errno.ENOTTY)),
        "prctl": _when(0, [SET_PARENT_DEATH_SIGNAL], deny, allow),
        "open": _when(1, truncating, deny, allow, os.O_TRUNC | _ACCESS_MODE),
        "openat": _when(2, truncating, deny, allow, os.O_TRUNC | _ACCESS_MODE),
    }
    if not signals_scoped:
        rules |= {"kill": _when(0, [0, own, -own], allow, deny), "tgkill": only_itself}
    return rules


def _when(
    argument: int, values: Iterable[int], then: Program, otherwise: Program, mask: int = _WORD
) -> Program:
    """Branch on whether the masked low word of an argument is one of the values."""
    wanted = list(values)
    tests = [
        _instruction(_IF_EQUAL, value & _WORD, len(wanted) - place + len(otherwise), 0)
        for place, value in enumerate(wanted, 1)
    ]
    return [
        _instruction(_LOAD, _ARGUMENTS_AT + 8 * argument),
        _instruction(_AND, mask),
        *tests,
        *otherwise,
        *then,
    ]


def _verdict(action: int) -> Program:
    return [_instruction(_RETURN, action)]


def _instruction(code: int, value: int, skip_if_true: int = 0, skip_if_false: int = 0) -> bytes:
    return struct.pack("HBBI", code, skip_if_true, skip_if_false, value)
