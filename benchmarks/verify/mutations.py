"""How often `verify` reports the line of one changed sign, digit, exponent or unit.

    python benchmarks/verify/mutations.py [--count N] [--seed S] [SHEET SOLUTION]...

Without files it takes the solutions of the tests. A change that leaves the value as it was, such as that of a
term which is zero, counts as a miss too.
"""

import argparse
import random
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from checker.audit.solutions import review
from checker.audit.text.documents import document_of
from checker.audit.text.statements import statements_of
from checker.sheet.reader import Sheet, load_sheet
from checker.text_files import read_text

ROOT = Path(__file__).parents[2]
UNITS = {"kN": "N", "N": "kN", "kNm": "kNcm", "kNcm": "kNm", "Nmm": "Nm", "m": "cm", "cm": "mm", "mm": "cm"}
UNITS |= {"MPa": "kPa", r"\kilo": r"\mega"}
INDEX = re.compile(r"(?<!\\int)_\s*(?:\{(?:[^{}]|\{[^{}]*\})*\}|\w)")


class Change(NamedTuple):
    kind: str
    line: int
    start: int
    end: int
    new: str


def changes(text: str, line: int, draws: random.Random) -> Iterator[Change]:
    """A digit is one of a number's first three, and moves by 2 or more, which no rounding explains."""
    text = INDEX.sub(lambda index: "_" * len(index[0]), text)
    for sign in re.finditer(r"[-+]", text):
        yield Change("sign", line, *sign.span(), "-" if sign[0] == "+" else "+")
    for equals in re.finditer(r"(?:=&?|\\approx) (?![-+0])", text):
        yield Change("sign", line, equals.end(), equals.end(), "-")
    for number in re.finditer(r"(\^\{?)?(\d+(?:(?:[.,]|\{,\}|\\,)\d+)*)", text):
        digits = [place for place in range(*number.span(2)) if text[place].isdigit()]
        place = draws.choice(digits[:3])
        old = int(text[place])
        others = [old + 1, max(old - 1, 1)] if number[1] else [n for n in range(1, 10) if abs(n - old) >= 2]
        new = draws.choice([other for other in others if other != old])
        yield Change("exponent" if number[1] else "digit", line, place, place + 1, str(new))
    for unit in re.finditer(r"(?<=\{) ?(kNcm|kNm|Nmm|MPa|kN|N|[cm]?m|\\kilo)\b", text):
        yield Change("unit", line, *unit.span(1), UNITS[unit[1]])


def sides_of(text: str, name: str) -> list[str]:
    statements = statements_of(document_of(text, name).passages)
    return [" ".join(side.text.split()) for statement in statements for side in statement.sides]


def experiment(sheet: Sheet, path: Path, count: int, seed: int) -> Iterator[tuple[Change, str, bool]]:
    """Each change that falls in a checked formula, the changed line, and whether that was reported."""
    text, draws = read_text(path), random.Random(seed)
    lines, sides = text.split("\n"), sides_of(text, path.name)
    held = [own for own in review(document_of(text, path.name), sheet).findings if own.verdict == "holds"]
    candidates = [change for number, line in enumerate(lines, 1) for change in changes(line, number, draws)]
    draws.shuffle(candidates)
    for change in candidates:
        near = [finding for finding in held if 0 <= change.line - finding.line <= 2]
        old = lines[change.line - 1]
        new = old[: change.start] + change.new + old[change.end :]
        changed = "\n".join([*lines[: change.line - 1], new, *lines[change.line :]])
        others = sides_of(changed, path.name) if near else []
        differing = [a for a, b in zip(sides, others, strict=False) if a != b and len(sides) == len(others)]
        finding = next((own for own in near if differing and is_side_of(differing[0], own.written)), None)
        if finding and count and (finding.line == change.line or "=" not in old):
            count -= 1
            found = review(document_of(changed, path.name), sheet, finding.task).findings
            yield change, new, any(own.line == change.line and own.verdict == "fails" for own in found)
        if not count:
            return


def is_side_of(side: str, formula: str) -> bool:
    return f"= {side} =" in re.sub(r"\\approx", "=", f"= {formula} =")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--count", type=int, default=100, help="changes for each solution")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    pairs = list(zip(options.files[::2], options.files[1::2], strict=True)) or [
        (ROOT / f"reference_solutions/course/{path.stem}.yaml", path)
        for path in sorted((ROOT / "tests/checker/audit/solutions").iterdir())
    ]
    tried, reported = Counter[str](), Counter[str]()
    for sheet, path in pairs:
        for change, line, found in experiment(load_sheet(sheet), path, options.count, options.seed):
            tried.update([change.kind, "all"])
            reported.update([change.kind, "all"] * found)
            if not found:
                print(f"missed {path.name}:{change.line}:{change.start} {change.kind}: {line.strip()}")
    for kind, count in tried.most_common():
        print(f"{kind:9} {reported[kind]:4} of {count:4}  {reported[kind] / count:.1%}")


if __name__ == "__main__":
    main()
