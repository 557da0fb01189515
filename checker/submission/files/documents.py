"""Reading one file as typed answers or as cells of code."""

import json
import stat
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.submission.limits import Limits
from checker.submission.wording import Unreadable, clean, too_large
from checker.text_files import decode

TYPED_SUFFIXES = (".yaml", ".yml")
SUFFIXES = (".ipynb", ".py", *TYPED_SUFFIXES)
_OTHER_FORMATS = {
    b"%PDF": "PDF",
    b"PK\x03\x04": "Zip/Office",
    b"\xd0\xcf\x11\xe0": "Office",
    b"{\\rtf": "RTF",
    b"\x89PNG": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"<!DOCTYPE": "HTML",
    b"<!doctype": "HTML",
    b"<html": "HTML",
    b"Rar!": "RAR",
    b"7z\xbc\xaf": "7z",
}


@dataclass(frozen=True)
class Cell:
    """A notebook's code cell, numbered among all its cells, or a whole Python file, which has no number."""

    source: str
    number: int | None = None


@dataclass(frozen=True)
class Document:
    path: Path
    text: str  # the typed answers, or all the code
    cells: tuple[Cell, ...] | None = None  # None for typed answers


def suffix_of(path: Path) -> str:
    """The suffix that counts. Browsers and editors add `.txt` or `.json` to the real one."""
    suffix = path.suffix.lower()
    inner = Path(path.stem).suffix.lower()
    return inner if suffix in (".txt", ".json") and inner in SUFFIXES else suffix


def read_document(path: Path, limits: Limits) -> Document:
    name, suffix = clean(path.name), suffix_of(path)
    if not stat.S_ISREG(path.stat().st_mode):
        raise wrong_format(name, None)
    if path.stat().st_size > limits.file_bytes:
        raise too_large(name, limits.file_bytes)
    data = path.read_bytes()
    start = data[:100].lstrip()
    other = next((kind for mark, kind in _OTHER_FORMATS.items() if start.startswith(mark)), None)
    text = "" if other else decode(data)
    if not other and not text.strip():
        raise Unreadable(f"“{name}” is empty.", f"„{name}“ ist leer.")
    is_json = text.lstrip().startswith("{")
    if (is_json and (suffix == ".ipynb" or '"nbformat"' in text)) or (suffix == ".ipynb" and not other):
        cells = _notebook_cells(text, name)
        return Document(path, "\n".join(cell.source for cell in cells), cells)
    if other or suffix not in SUFFIXES or "\0" in text.rstrip("\0"):
        raise wrong_format(name, other)
    text = text.rstrip("\0\x1a")
    return Document(path, text, None if suffix in TYPED_SUFFIXES else (Cell(text),))


def wrong_format(name: str, kind: str | None) -> Unreadable:
    en, de = (f"is a {kind} file and ", f"ist eine {kind}-Datei und ") if kind else ("", "")
    return Unreadable(
        f"“{name}” {en}cannot be marked. Hand in a notebook (.ipynb), a Python file (.py) "
        "or typed answers (.yaml).",
        f"„{name}“ {de}kann nicht bewertet werden. Geben Sie ein Notebook (.ipynb), eine Python-Datei (.py) "
        "oder getippte Antworten (.yaml) ab.",
    )


def _notebook_cells(text: str, name: str) -> tuple[Cell, ...]:
    try:
        notebook = json.loads(text, strict=False)
        cells = notebook["cells"] if "cells" in notebook else _upgraded(notebook)["cells"]
        return tuple(
            Cell(_source(cell), number)
            for number, cell in enumerate(cells, 1)
            if cell.get("cell_type") == "code"
        )
    except Exception as error:  # nbformat's converters raise whatever the damage leads to
        raise Unreadable(
            f"“{name}” is not a complete notebook: it is cut off or damaged. "
            "Save it again and hand it in anew.",
            f"„{name}“ ist kein vollständiges Notebook: Die Datei ist abgeschnitten oder beschädigt. "
            "Speichern Sie sie erneut und geben Sie sie noch einmal ab.",
        ) from error


def _source(cell: dict[str, Any]) -> str:
    return decode("".join(cell.get("source") or "").encode(errors="replace"))


def _upgraded(notebook: dict[str, Any]) -> Any:
    """An old notebook in format 4. Only this needs nbformat, whose import is slow."""
    import nbformat

    if "worksheets" not in notebook:
        raise ValueError("no cells")
    for sheet in notebook["worksheets"]:
        for cell in sheet["cells"]:
            cell["outputs"] = []
    old = nbformat.reader.reads(json.dumps({"metadata": {}, "nbformat": 3, **notebook}))
    return nbformat.convert(old, 4)
