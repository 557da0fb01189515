"""Landlock: the files that a process may open. It also keeps the process from inspecting any other."""

import os
import stat
import struct
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from checker.submission.confinement.kernel import call

_CREATE_RULESET, _ADD_RULE, _RESTRICT_SELF = 444, 445, 446
_ASK_VERSION = 1
_RULE_PATH_BENEATH = 1

EXECUTE, WRITE_FILE, READ_FILE, LIST = 1 << 0, 1 << 1, 1 << 2, 1 << 3
_MAKE_DEVICES = 1 << 6 | 1 << 11
_TRUNCATE, _DEVICE_IOCTL = 1 << 14, 1 << 15
_FILE_RIGHTS = EXECUTE | WRITE_FILE | READ_FILE | _TRUNCATE | _DEVICE_IOCTL
READ = EXECUTE | READ_FILE | LIST
READ_WRITE = READ_FILE | WRITE_FILE | _TRUNCATE
OWN = (1 << 16) - 1 & ~_MAKE_DEVICES

_RIGHTS_KNOWN = {1: 13, 2: 14, 3: 15, 4: 15}  # by version; 16 from then on
_TCP_SINCE, _SCOPES_SINCE = 4, 6
_BIND_AND_CONNECT = _SOCKETS_AND_SIGNALS = 0b11


@dataclass(frozen=True)
class Grant:
    """Rights to a file, or to all beneath a folder."""

    path: Path
    rights: int


@cache
def version() -> int:
    """The kernel's version of Landlock, or 0."""
    if sys.platform != "linux":
        return 0
    try:
        return call("syscall", _CREATE_RULESET, None, 0, _ASK_VERSION)
    except OSError:
        return 0


def scopes_signals() -> bool:
    return version() >= _SCOPES_SINCE


def restrict(grants: Iterable[Grant]) -> None:
    known = (1 << _RIGHTS_KNOWN.get(version(), 16)) - 1
    network = _BIND_AND_CONNECT if version() >= _TCP_SINCE else 0
    attributes = struct.pack("QQQ", known, network, _SOCKETS_AND_SIGNALS if scopes_signals() else 0)
    ruleset = call("syscall", _CREATE_RULESET, attributes, len(attributes), 0)
    try:
        for grant in grants:
            _add(ruleset, grant.path, grant.rights & known)
        call("syscall", _RESTRICT_SELF, ruleset, 0)
    finally:
        os.close(ruleset)


def _add(ruleset: int, path: Path, rights: int) -> None:
    try:
        descriptor = os.open(path, os.O_PATH | os.O_NOFOLLOW)
    except OSError:
        return  # what is not there, or out of reach, needs no right
    try:
        if not stat.S_ISDIR(os.fstat(descriptor).st_mode):
            rights &= _FILE_RIGHTS
        call("syscall", _ADD_RULE, ruleset, _RULE_PATH_BENEATH, struct.pack("=Qi", rights, descriptor), 0)
    finally:
        os.close(descriptor)
