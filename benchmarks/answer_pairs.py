"""Verdicts and speed on pairs of answers, beside `simplify`: python -m benchmarks.answer_pairs PAIRS.jsonl

Each line has `expected`, `answer`, `equivalent`, `kind` (expression or quantity) and perhaps `assume: real`.
The file is trusted: its expressions go to SymPy's parser for the comparison.
"""

import json
import re
import statistics
import sys
import time

import sympy as sp
from sympy.core.cache import clear_cache

from checker.marking.assembly import attempt_of
from checker.marking.equivalence import Target, matches
from checker.marking.key import Key
from checker.marking.tasks import mark_task
from checker.notation.formula import FUNCTIONS
from checker.notation.names import name_key
from checker.submission.data import Text
from tests.marking import marker


def symbols_of(pair: dict) -> list[str]:
    words = re.findall(r"(?<![\w.])[A-Za-z]\w*", f"{pair['expected']} {pair['answer']}")
    found = {name_key(word): word for word in words if word.lower() not in (*FUNCTIONS, "pi")}
    return list(found.values()) if pair["kind"] == "expression" else []


def task_of(pair: dict) -> str:
    kind = "{dimension: number, sign: any}" if pair.get("assume") == "real" else "number"
    givens = ", ".join(f"{name}: {kind}" for name in symbols_of(pair))
    return f"given: {{{givens}}}\nask:\n  result: {pair['expected']}"


def ours(pair: dict) -> tuple[bool, float, float]:
    """The verdict, the seconds from the answer's text, and those of the comparison alone."""
    task = marker(task_of(pair)).sheet.tasks["task"]
    key, start = Key(task.form, task.references), time.process_time()
    found = mark_task(key, {"result": Text(pair["answer"])})["result"]
    read, probes = time.process_time(), key.probes["result"]
    if found.attempt:
        parts = found.attempt.parts
        matches(attempt_of(parts, parts, probes), Target.of(task.references["result"], probes))
    return found.verdict == "correct", read - start, time.process_time() - read


def by_simplify(pair: dict) -> tuple[bool, float, float]:
    names = {name: sp.Symbol(name, **{pair.get("assume", "positive"): True}) for name in symbols_of(pair)}
    clear_cache()
    expected, start = sp.sympify(pair["expected"], names), time.process_time()
    answer, read = sp.sympify(pair["answer"], names), time.process_time()
    equal = sp.simplify(expected - answer) == 0
    return equal, time.process_time() - start, time.process_time() - read


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as file:
        pairs = [json.loads(line) for line in file]
    ours(pairs[0])
    own = [ours(pair) for pair in pairs]
    for pair, (right, *_) in zip(pairs, own, strict=True):
        if right != pair["equivalent"]:
            verdict = "Accepted" if right else "Rejected"
            print(f"{verdict} against the file: {pair['answer']} for {pair['expected']}")
    print(f"{len(pairs)} pairs; the slowest takes {1000 * max(row[1] for row in own):.0f} ms.")
    rows = [(p, row, by_simplify(p)) for p, row in zip(pairs, own, strict=True) if p["kind"] == "expression"]
    missed = sum(other[0] != pair["equivalent"] for pair, _, other in rows)
    print(f"On the {len(rows)} expressions, `simplify` disagrees with the file {missed} times. Medians:")
    for label, column in (("comparison alone", 2), ("from the text", 1)):
        first, second = (1000 * statistics.median(row[side][column] for row in rows) for side in (1, 2))
        print(f"  {label}: {first:.2f} ms against {second:.2f} ms, a ratio of {second / first:.0f}")


if __name__ == "__main__":
    main()
