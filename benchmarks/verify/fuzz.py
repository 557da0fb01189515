"""Fuzz the readers of plain text and LaTeX, and `verify` behind them, with atheris.

    python benchmarks/verify/fuzz.py CORPUS_FOLDER -max_total_time=600

A finding is any exception but NotationError, an input that takes more than 10 s, or an attempt to run code.
"""

import re
import sys
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["checker"]):
    from checker.audit.reports import message_of
    from checker.audit.solutions import review
    from checker.audit.text.documents import document_of
    from checker.notation.errors import NotationError
    from checker.notation.printing import latex, plain
    from checker.notation.reading import read
    from checker.sheet.reader import load_sheet

TESTS = Path(__file__).parents[2] / "tests/checker/audit"
SHEET = load_sheet(TESTS / "sheet.yaml")
TASKS = ("beam", "part_load", "aufgabe_7", "torque")
PROCESS_EVENTS = (
    "os.system",
    "os.exec",
    "os.posix_spawn",
    "os.fork",
    "subprocess.Popen",
    "pickle.find_class",
)
current = [""]


def forbid_code(event: str, arguments: tuple) -> None:
    """Libraries compile code of their own as they load, but never the input."""
    compiles_input = event == "compile" and len(current[0]) > 12 and current[0] in str(arguments[0])
    if compiles_input or event in PROCESS_EVENTS:
        raise AssertionError(f"{event} on {current[0]!r}")


def try_input(data: bytes) -> None:
    """The first byte picks the reader and the task."""
    choice, text = data[0] if data else 0, data[1:].decode(errors="ignore")
    task, current[0] = TASKS[choice // 4 % len(TASKS)], text
    if choice % 4 == 0:
        with suppress(NotationError):
            for reading in read(text, SHEET.tasks[task].context.scope(along=True, free=choice > 127)):
                plain(reading.formula), latex(reading.formula)
        return
    document = document_of(f"$${text}$$" if choice % 4 == 1 else text, "a.tex" if choice % 4 == 3 else "a.md")
    for finding in review(document, SHEET, task).findings:
        message_of(finding, document, "de")


def write_seeds(corpus: Path) -> Path:
    """Pieces of the tests' solutions, and a dictionary of their commands."""
    corpus.mkdir(parents=True, exist_ok=True)
    files = [*sorted((TESTS / "solutions").iterdir()), TESTS / "test_formulas.py", TESTS / "test_mistakes.py"]
    text = "\n".join(path.read_text(encoding="utf-8") for path in files)
    lines = [line.strip() for line in text.splitlines() if "=" in line and "\\" in line]
    for number, line in enumerate(lines):
        side = line.rpartition("=")[2].strip("$ ")
        (corpus / f"side{number}").write_bytes(bytes([number % 4 * 4]) + side.encode())
        (corpus / f"line{number}").write_bytes(
            bytes([number % 4 * 4 + (2 if "$" in line else 1)]) + line.encode()
        )
    (corpus / "tex").write_bytes(b"\x07" + (TESTS / "solutions/internal_forces.tex").read_bytes()[:599])
    words = sorted(set(re.findall(r"\\[A-Za-z]+(?:\{[a-z*]+\})?", text)))
    dictionary = corpus.with_suffix(".dict")
    dictionary.write_text("".join('"{}"\n'.format(word.replace("\\", "\\\\")) for word in words))
    return dictionary


if __name__ == "__main__":
    options = [f"-dict={write_seeds(Path(sys.argv[1]))}", "-max_len=600", "-timeout=10"]
    sys.addaudithook(forbid_code)
    atheris.Setup([*sys.argv[:2], *options, *sys.argv[2:]], try_input)
    atheris.Fuzz()
