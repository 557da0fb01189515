"""The names of handed-in files: as their authors saw them, and as they can safely be written."""

import os
import re
import sys
import unicodedata
import zipfile
from pathlib import Path

_CLUTTER = re.compile(
    r"__MACOSX|\._.*|\.DS_Store|Thumbs\.db|desktop\.ini|\.ipynb_checkpoints|\.virtual_documents|__pycache__"
    r"|\.\w+_cache|\.git|\.github|\.gitlab-ci\.yml|\.idea|\.vscode|\.?venv|site-packages|node_modules"
)
_FORBIDDEN = re.compile(r'[\x00-\x1f\x7f<>:"|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_UTF8_FLAG = 0x800
_UNICODE_PATH_FIELD = 0x7075
_MAX_NAME_BYTES = 200


def is_clutter(name: str) -> bool:
    """Whether a file or folder is one that editors and operating systems leave behind."""
    return bool(_CLUTTER.fullmatch(name))


def entry_name(entry: zipfile.ZipInfo) -> str:
    """The entry's name, whichever encoding the zip program chose."""
    name = entry.filename
    if not entry.flag_bits & _UTF8_FLAG and not name.isascii():
        name = _unicode_path(entry.extra) or _guess_encoding(entry.orig_filename.encode("cp437"))
    return unicodedata.normalize("NFC", name).replace("\\", "/")


def file_name(path: Path) -> str:
    """The file's name, also where another program has unpacked it in the zip's encoding."""
    return unicodedata.normalize("NFC", _guess_encoding(os.fsencode(path.name)))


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


def safe_parts(name: str) -> list[str]:
    """The parts of a path, such that it stays within its folder and every system can write it."""
    parts = [_FORBIDDEN.sub("_", part).rstrip(". ") for part in re.split(r"[/\\]", name)]
    parts = ["_" + part if _DEVICE.fullmatch(part) else part for part in parts if part]
    encoding = sys.getfilesystemencoding()
    encoded = (part.encode(encoding, "backslashreplace").replace(b"\\", b"_") for part in parts)
    return [part[-_MAX_NAME_BYTES:].decode(encoding, "ignore") for part in encoded]


def free_path(path: Path) -> Path:
    """The path, or a numbered one beside it, so that no entry replaces another."""
    free, number = path, 1
    while os.path.lexists(free):
        number += 1 + number // 10  # so that thousands of one name stay quick
        free = path.with_name(f"{path.stem} ({number}){path.suffix}")
    return free
