"""Unpacking zips and copying folders within limits. Nothing lands outside the target, and no link is kept."""

import errno
import stat
import struct
import zipfile
import zlib
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import IO

from checker.submission.files.names import entry_name, free_path, is_clutter, safe_parts
from checker.submission.limits import Limits
from checker.submission.wording import Unreadable, clean, too_large

_MAX_FOLDERS_DEEP = 30
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # zipfile inflates the others without a bound
_CHUNK = 2**20
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, struct.error, RuntimeError, ValueError, OSError)

Source = Path | zipfile.ZipInfo


def is_zip(path: Path) -> bool:
    return path.suffix.lower() == ".zip"


def unpack(archive: Path, target: Path, limits: Limits) -> list[Unreadable]:
    """Unpack a zip, and each zip in it into a folder of that name.

    Returns why entries were left out. Raises `Unreadable` if the zip is broken or over a limit as a whole.
    """
    writer = _Writer(archive.name, limits)
    writer.unpack(archive, target, depth=1)
    return writer.left_out


def copy_folder(folder: Path, target: Path, limits: Limits, skip: Collection[Path] = ()) -> list[Unreadable]:
    """Like `unpack`, for a folder. The paths to `skip` are resolved ones."""
    writer = _Writer(folder.name, limits)
    writer.copy(folder.resolve(), target, skip)
    return writer.left_out


def gather(
    name: str,
    files: Iterable[tuple[str, Source]],
    archive: zipfile.ZipFile | None,
    target: Path,
    limits: Limits,
) -> list[Unreadable]:
    """Like `unpack`, for one student's files from a cohort's folder or `archive`, each with its new path."""
    writer = _Writer(name, limits)
    for place, source in files:
        if isinstance(source, Path):
            writer.copy_file(source, target.joinpath(*safe_parts(place) or "_"))
        else:
            assert archive
            writer.unpack_entry(archive, source, place, target, depth=0)
    return writer.left_out


class _OverLimit(Unreadable):
    """The whole submission is too large, whichever inner zip showed it."""


class _Writer:
    def __init__(self, name: str, limits: Limits) -> None:
        self.name, self.limits = clean(name), limits
        self.bytes = self.entries = 0
        self.left_out: list[Unreadable] = []

    def copy(self, folder: Path, target: Path, skip: Collection[Path], depth: int = 0) -> None:
        target.mkdir(parents=True, exist_ok=True)
        for path in sorted(folder.iterdir()):
            if is_clutter(path.name) or path in skip:
                continue
            if path.is_dir() and not path.is_symlink() and depth < _MAX_FOLDERS_DEEP:
                self._count_entry()
                self.copy(path, free_path(target / path.name), skip, depth + 1)
            else:
                self.copy_file(path, target / path.name)

    def copy_file(self, path: Path, target: Path) -> None:
        self._count_entry()
        if path.is_symlink():
            self.left_out.append(link_refused(path.name))
        elif path.is_file():
            with path.open("rb") as source:
                self._write(source, path.stat().st_size, target, depth=0)
        elif path.is_dir():
            self.left_out.append(_closed(clean(path.name)))

    def unpack(self, archive: Path, target: Path, depth: int) -> None:
        name = clean(archive.name)
        if depth > self.limits.zip_depth:
            raise Unreadable(
                f"“{name}” lies within more than {self.limits.zip_depth} zips.",
                f"„{name}“ liegt in mehr als {self.limits.zip_depth} ineinander gepackten Zip-Dateien.",
                needs_tutor=True,
            )
        if archive.stat().st_size > self.limits.zip_bytes:
            raise too_large(name, self.limits.zip_bytes)
        target.mkdir(parents=True, exist_ok=True)
        try:
            with zipfile.ZipFile(archive) as opened:
                for entry in opened.infolist():
                    self.unpack_entry(opened, entry, entry_name(entry), target, depth)
        except ZIP_ERRORS as error:
            _raise_if_no_room(error)
            raise _damaged(name) from error

    def unpack_entry(
        self, archive: zipfile.ZipFile, entry: zipfile.ZipInfo, name: str, target: Path, depth: int
    ) -> None:
        parts = safe_parts(name)
        if not parts or len(parts) > _MAX_FOLDERS_DEEP or any(map(is_clutter, parts)):
            return
        self._count_entry()
        path = target.joinpath(*parts)
        try:
            if name.endswith("/"):
                path.mkdir(parents=True, exist_ok=True)
            elif stat.S_ISLNK(entry.external_attr >> 16):
                self.left_out.append(link_refused(name))
            elif entry.flag_bits & 1:
                self.left_out.append(_encrypted(clean(name)))
            elif entry.compress_type not in _METHODS:
                self.left_out.append(_unusual_method(clean(name)))
            else:
                with archive.open(entry) as source:
                    self._write(source, entry.file_size, path, depth)
        except ZIP_ERRORS as error:
            _raise_if_no_room(error)
            self.left_out.append(_damaged(clean(name)))

    def _write(self, source: IO[bytes], size: int, path: Path, depth: int) -> None:
        if size > self.limits.file_bytes:
            self.left_out.append(too_large(path.name, self.limits.file_bytes))
            return
        self.bytes += size
        if self.bytes > self.limits.zip_bytes:
            message = too_large(self.name, self.limits.zip_bytes).message
            raise _OverLimit(message.en, message.de, needs_tutor=True)
        path.parent.mkdir(parents=True, exist_ok=True)
        path = free_path(path)
        try:
            with path.open("xb") as file:
                while chunk := source.read(min(size, _CHUNK)):
                    size -= file.write(chunk)
        except ZIP_ERRORS:
            path.unlink(missing_ok=True)
            raise
        if is_zip(path):
            self._unpack_inner(path, depth + 1)

    def _unpack_inner(self, path: Path, depth: int) -> None:
        try:
            self.unpack(path, free_path(path.with_name(path.stem.rstrip(". ") or "zip")), depth)
        except _OverLimit:
            raise
        except Unreadable as reason:
            self.left_out.append(reason)
        path.unlink()

    def _count_entry(self) -> None:
        self.entries += 1
        if self.entries > self.limits.zip_entries:
            raise _OverLimit(
                f"“{self.name}” holds more than {self.limits.zip_entries} files.",
                f"„{self.name}“ enthält mehr als {self.limits.zip_entries} Dateien.",
                needs_tutor=True,
            )


def _raise_if_no_room(error: Exception) -> None:
    """A full disk is no fault of the zip."""
    if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
        raise error


def link_refused(name: str) -> Unreadable:
    return Unreadable(
        f"“{clean(name)}” is a link, and links are not followed. Hand in the file itself.",
        f"„{clean(name)}“ ist eine Verknüpfung und wird nicht verfolgt. Geben Sie die Datei selbst ab.",
    )


def _closed(name: str) -> Unreadable:
    return Unreadable(
        f"The folder “{name}” is locked or lies too deep.",
        f"Der Ordner „{name}“ ist gesperrt oder liegt zu tief.",
        needs_tutor=True,
    )


def _damaged(name: str) -> Unreadable:
    return Unreadable(
        f"“{name}” cannot be unpacked: the zip is damaged or cut off.",
        f"„{name}“ lässt sich nicht entpacken: Die Zip-Datei ist beschädigt oder unvollständig.",
    )


def _unusual_method(name: str) -> Unreadable:
    return Unreadable(
        f"“{name}” is compressed by an unusual method. Pack it as an ordinary zip.",
        f"„{name}“ ist mit einem unüblichen Verfahren komprimiert. Packen Sie es als gewöhnliche Zip-Datei.",
        needs_tutor=True,
    )


def _encrypted(name: str) -> Unreadable:
    return Unreadable(f"“{name}” is protected by a password.", f"„{name}“ ist durch ein Passwort geschützt.")
