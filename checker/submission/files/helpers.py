"""The modules beside a single file that belong to it."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from checker.submission import lookup
from checker.submission.data import Request
from checker.submission.files.documents import Document
from checker.submission.limits import Limits
from checker.text_files import read_text

_IMPORT = re.compile(
    r"(?:^|[;:])[ \t]*(?:from[ \t]+(\w++)[\w.]*+[ \t]+import|import[ \t]+([\w., \t]+))", re.M
)
_RUN = re.compile(r"^[ \t]*%run[ \t]+(?:-i[ \t]+)?(?:\./)?(\w+)", re.M)
_DEFINITION = re.compile(r"^(?:(?:def|class)[ \t]+\w+|\w[\w, ]*+(?=(?::[^=\n]*+)?=))", re.M)
_MAX_HELPERS = 200


def imported_names(code: str) -> set[str]:
    names = set(_RUN.findall(code))
    for source, listed in _IMPORT.findall(code):
        names.update([source] if source else re.findall(r"(?:^|,)\s*(\w+)", listed))
    return names


def holds_answers(code: str, request: Request) -> bool:
    """Whether it defines a task or two answers. A lone `def w` may well be a helper's own."""
    defined = {lookup.key(name) for found in _DEFINITION.findall(code) for name in re.findall(r"\w+", found)}
    answers = lookup.unique_answers(request)
    has_task = any(lookup.key(task.name) in defined for task in request)
    return has_task or len(defined & answers) >= max(min(2, len(answers)), 1)


def sibling_helpers(
    document: Document, request: Request, hidden: Sequence[Path], limits: Limits
) -> list[Path]:
    """The files that the document imports from its folder, directly or not.

    A file that is hidden, or that holds answers itself, may be another student's and is left out.
    """
    folder = document.path.parent.resolve()
    helpers: list[Path] = []
    pending, seen = imported_names(document.text), {document.path.stem}
    while pending := pending - seen:
        name = min(pending)
        seen.add(name)
        for path in _module_files(folder, name):
            if len(helpers) >= _MAX_HELPERS or path.stat().st_size > limits.file_bytes:
                continue
            if any(map(path.is_relative_to, hidden)) or holds_answers(code := read_text(path), request):
                continue
            helpers.append(path)
            pending |= imported_names(code)
    return helpers


def _module_files(folder: Path, name: str) -> Iterator[Path]:
    if len(name) > 100:
        return
    package = folder / name
    paths = sorted(package.rglob("*.py")) if (package / "__init__.py").is_file() else [folder / f"{name}.py"]
    yield from (path for path in paths if path.is_file() and path.resolve() == path)
