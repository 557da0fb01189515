"""Unpacking zips and copying folders within limits. Nothing lands outside the target, and no link is kept."""

import os
import re
import stat
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Collection
from pathlib import Path
from typing import IO

from checker.submission.limits import Limits
from checker.submission.wording import Unreadable, clean, too_large

_CLUTTER = re.compile(
    r"__MACOSX|\._.*|\.DS_Store|Thumbs\.db|\.ipynb_checkpoints|\.virtual_documents|__pycache__|\.\w+_cache"
    r"|\.git|\.idea|\.vscode|\.?venv|site-packages|node_modules"
)
_FORBIDDEN = re.compile(r'[\x00-\x1f\x7f<>:"|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_UTF8_FLAG = 0x800
_UNICODE_PATH_FIELD = 0x7075
_MAX_FOLDERS_DEEP = 30
_MAX_NAME_BYTES = 200
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # zipfile inflates the others without a bound
_CHUNK = 2**20
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, struct.error, RuntimeError, ValueError, OSError)


def is_clutter(name: str) -> bool:
    """Whether a file or folder is one that editors and operating systems leave behind."""
    return bool(_CLUTTER.fullmatch(name))


def is_zip(path: Path) -> bool:
    return path.suffix.lower() == ".zip"


def unpack(archive: Path, target: Path, limits: Limits, *, nested: bool = True) -> list[Unreadable]:
    """Unpack a zip, and with `nested` each zip in it into a folder of that name.

    Returns why entries were left out. Raises `Unreadable` if the zip is broken or over a limit as a whole.
    """
    writer = _Writer(archive.name, limits, nested)
    writer.unpack(archive, target, depth=1)
    return writer.left_out


def copy_folder(folder: Path, target: Path, limits: Limits, skip: Collection[Path] = ()) -> list[Unreadable]:
    """Like `unpack`, for a folder. The paths to `skip` are resolved ones."""
    writer = _Writer(folder.name, limits, nested=True)
    writer.copy(folder.resolve(), target, skip)
    return writer.left_out


def entry_name(entry: zipfile.ZipInfo) -> str:
    """The entry's name as its author saw it, whichever encoding the zip program chose."""
    name = entry.filename
    if not entry.flag_bits & _UTF8_FLAG and not name.isascii():
        name = _unicode_path(entry.extra) or _guess_encoding(entry.orig_filename.encode("cp437"))
    return unicodedata.normalize("NFC", name).replace("\\", "/")


def _unicode_path(extra: bytes) -> str | None:
    while len(extra) >= 4:
        field, size = int.from_bytes(extra[:2], "little"), int.from_bytes(extra[2:4], "little")
        if field == _UNICODE_PATH_FIELD:
            return extra[9 : 4 + size].decode("utf-8", "replace")
        extra = extra[4 + size :]
    return None


def _guess_encoding(raw: bytes) -> str:
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        readings = [raw.decode(encoding, "replace") for encoding in ("cp850", "cp1252")]
        return max(readings, key=lambda name: sum(char in "äöüÄÖÜßéèáàçñ" for char in name))


def _safe_parts(name: str) -> list[str]:
    parts = [_FORBIDDEN.sub("_", part).rstrip(". ") for part in name.split("/")]
    parts = ["_" + part if _DEVICE.fullmatch(part) else part for part in parts if part]
    return [part.encode(errors="replace")[-_MAX_NAME_BYTES:].decode(errors="ignore") for part in parts]


def _free_path(path: Path) -> Path:
    """The path, or a numbered one beside it, so that no entry replaces another."""
    free, number = path, 1
    while os.path.lexists(free):
        number += 1 + number // 10  # so that thousands of one name stay quick
        free = path.with_name(f"{path.stem} ({number}){path.suffix}")
    return free


class _OverLimit(Unreadable):
    """The whole submission is too large, whichever inner zip showed it."""


class _Writer:
    def __init__(self, name: str, limits: Limits, nested: bool) -> None:
        self.name, self.limits, self.nested = clean(name), limits, nested
        self.bytes = self.entries = 0
        self.left_out: list[Unreadable] = []

    def copy(self, folder: Path, target: Path, skip: Collection[Path], depth: int = 0) -> None:
        target.mkdir(parents=True, exist_ok=True)
        for path in sorted(folder.iterdir()):
            if is_clutter(path.name) or path in skip:
                continue
            self._count_entry()
            if path.is_symlink():
                self.left_out.append(link_refused(path.name))
            elif path.is_dir() and depth < _MAX_FOLDERS_DEEP:
                self.copy(path, _free_path(target / path.name), skip, depth + 1)
            elif path.is_file():
                with path.open("rb") as source:
                    self._write(source, path.stat().st_size, target / path.name, depth=0)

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
                    self._unpack_entry(opened, entry, target, depth)
        except _ZIP_ERRORS as error:
            raise _damaged(name) from error

    def _unpack_entry(
        self, archive: zipfile.ZipFile, entry: zipfile.ZipInfo, target: Path, depth: int
    ) -> None:
        name = entry_name(entry)
        parts = _safe_parts(name)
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
        except _ZIP_ERRORS:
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
        path = _free_path(path)
        try:
            with path.open("xb") as file:
                while chunk := source.read(min(size, _CHUNK)):
                    size -= file.write(chunk)
        except _ZIP_ERRORS:
            path.unlink(missing_ok=True)
            raise
        if self.nested and is_zip(path):
            self._unpack_inner(path, depth + 1)

    def _unpack_inner(self, path: Path, depth: int) -> None:
        try:
            self.unpack(path, _free_path(path.with_name(path.stem.rstrip(". ") or "zip")), depth)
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


def link_refused(name: str) -> Unreadable:
    return Unreadable(
        f"“{clean(name)}” is a link, and links are not followed. Hand in the file itself.",
        f"„{clean(name)}“ ist eine Verknüpfung und wird nicht verfolgt. Geben Sie die Datei selbst ab.",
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
