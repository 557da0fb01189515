"""Whether the file on disk, run from top to bottom as in grading, gives what the running kernel holds."""

import ast
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from checker.language import Message
from checker.report.words import total_text
from checker.result import AnswerResult, Result
from checker.selfcheck.marker import SelfChecker
from checker.submission import Limits, Runner
from checker.submission.files.documents import read_document
from checker.submission.live.effects import reads
from checker.submission.lookup import key
from checker.submission.wording import Unreadable

_RESTART = Message(
    "Save, restart the kernel, run all cells, and check again.",
    "Speichern Sie, starten Sie den Kernel neu, führen Sie alle Zellen aus, und prüfen Sie erneut.",
)
_NOT_FOUND = Message(
    "The saved notebook was not found, so it was not checked.",
    "Das gespeicherte Notebook wurde nicht gefunden und daher nicht geprüft.",
)
_MOST_NAMED = 8
_FROM_IPYTHON = frozenset(("In", "Out", "get_ipython", "exit", "quit", "open"))


def own_file(namespace: dict[str, Any]) -> Path | None:
    """The running notebook, as VS Code or Jupyter names it, or the running script."""
    names = [namespace.get(name) for name in ("__vsc_ipynb_file__", "__session__", "__file__")]
    for name in (*names, os.environ.get("JPY_SESSION_NAME")):
        for path in (Path(name), Path(Path(name).name)) if isinstance(name, str) else ():
            if os.path.isfile(path):
                return path.resolve()
    return None


def differences(path: Path, checker: SelfChecker, live: Result) -> list[Message]:
    """Runs the file in a process of its own."""
    if not path.is_file():
        return [_NOT_FOUND + _RESTART]
    with Runner() as runner:
        saved = checker.check(path.resolve(), runner)
    pairs = [
        (here, there) for here, there in zip(live.answers, saved.answers, strict=True) if _differ(here, there)
    ]
    if not pairs:
        return []
    names = [f"{here.task}.{here.name}" for here, _ in pairs]
    listed = ", ".join(names[:_MOST_NAMED]) + ", …" * (len(names) > _MOST_NAMED)
    en, de = (total_text(saved.points, saved.max_points, language) for language in ("en", "de"))
    warning = Message(
        f"From top to bottom, the saved {path.name} gives other answers for {listed}. It gets {en} here, "
        "and it is what will be graded.",
        f"Von oben nach unten ausgeführt, liefert das gespeicherte {path.name} andere Antworten für "
        f"{listed}. Es kommt hier auf {de}, und nur diese Fassung wird bewertet.",
    )
    causes = dict.fromkeys(there.message for _, there in pairs if there.verdict == "error")
    advice = [_RESTART] if path.suffix.lower() == ".ipynb" else []
    return [sum(advice, warning), *(Message(cause, cause) for cause in list(causes)[:3])]


def _differ(here: AnswerResult, there: AnswerResult) -> bool:
    if (here.verdict, here.points) != (there.verdict, there.points):
        return True
    return here.verdict != "correct" and here.evidence.fingerprint != there.evidence.fingerprint


def lost_names(path: Path, namespace: dict[str, Any], task: str) -> list[Message]:
    """Without running anything: the names that the task's cell uses, and that only the kernel still has."""
    history = namespace.get("In")
    running = _parsed(history[-1]) if isinstance(history, list) and history else None
    if running is None or not any(key(name) == key(task) for name in _bound(running)):
        return []
    above = _bound_above(path, task)
    used = {name for statement in running.body for name in reads(statement)[0]} & namespace.keys()
    lost = sorted(used - above - set(_bound(running)) - _FROM_IPYTHON) if above is not None else []
    listed = ", ".join(name for name in lost if not name.startswith("_"))
    warning = Message(
        f"This cell uses {listed}, which no cell above it sets in the saved notebook. Grading runs the cells "
        "from top to bottom: save the notebook, or set it in this cell.",
        f"Diese Zelle verwendet {listed}, aber im gespeicherten Notebook setzt das keine Zelle davor. Zur "
        "Bewertung laufen die Zellen von oben nach unten: Speichern Sie, oder setzen Sie es in dieser Zelle.",
    )
    return [warning] if listed else []


def _bound_above(path: Path, task: str) -> set[str] | None:
    """The names that are set before the task's cell. None where the text does not tell."""
    try:
        cells = read_document(path, Limits()).cells or ()
    except (OSError, Unreadable):
        return None
    above: set[str] = set()
    for cell in cells:
        tree = _parsed(cell.source)
        own = set(_bound(tree)) if tree else {"*"}
        if any(key(name) == key(task) for name in own):
            return None if "*" in above | own else above
        above |= own
    return None


def _parsed(source: str) -> ast.Module | None:
    try:
        return ast.parse(source)
    except (SyntaxError, ValueError, RecursionError):
        return None


def _bound(tree: ast.Module) -> Iterator[str]:
    """Every name that it may set, and * if it may set any."""
    for node in ast.walk(tree):
        match node:
            case ast.Name(id="var" | "exec" | "globals" | "get_ipython") | ast.Attribute(attr="var"):
                yield "*"
            case ast.Name(id=name, ctx=ast.Store()) | ast.FunctionDef(name=name) | ast.ClassDef(name=name):
                yield name
            case ast.alias(name=name, asname=alias):
                yield alias or name.partition(".")[0]
