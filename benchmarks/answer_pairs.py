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

from checker.notation.formula import FUNCTIONS
from checker.notation.names import name_key
from tests.marking import mark, marker


def symbols_of(pair: dict) -> list[str]:
    words = re.findall(r"(?<![\w.])[A-Za-z]\w*", f"{pair['expected']} {pair['answer']}")
    found = {name_key(word): word for word in words if word.lower() not in (*FUNCTIONS, "pi")}
    return list(found.values()) if pair["kind"] == "expression" else []


def task_of(pair: dict) -> str:
    kind = "{dimension: number, sign: any}" if pair.get("assume") == "real" else "number"
    givens = ", ".join(f"{name}: {kind}" for name in symbols_of(pair))
    return f"given: {{{givens}}}\nask:\n  result: {pair['expected']}"


def by_simplify(pair: dict) -> tuple[bool, float]:
    names = {name: sp.Symbol(name, **{pair.get("assume", "positive"): True}) for name in symbols_of(pair)}
    first, second = (sp.sympify(pair[key], names) for key in ("expected", "answer"))
    clear_cache()
    start = time.process_time()
    return sp.simplify(first - second) == 0, time.process_time() - start


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as file:
        pairs = [json.loads(line) for line in file]
    mark("ask: {result: 1}", result="sqrt(1)")
    ours, both, missed = [], [], 0
    for pair in pairs:
        marker(task_of(pair))
        start = time.process_time()
        verdict = mark(task_of(pair), result=pair["answer"])["result"].verdict
        ours.append(time.process_time() - start)
        if (verdict == "correct") != pair["equivalent"]:
            print(f"{verdict}: {pair['answer']} for {pair['expected']}")
        if pair["kind"] == "expression":
            equal, seconds = by_simplify(pair)
            missed += equal != pair["equivalent"]
            both.append((ours[-1], seconds))
    own, other = (statistics.median(times) for times in zip(*both, strict=True))
    print(f"{len(pairs)} pairs; the slowest takes {1000 * max(ours):.0f} ms, reading included.")
    print(f"On {len(both)} expressions, `simplify` disagrees with the file {missed} times.")
    print(f"Median: {1000 * own:.2f} ms against {1000 * other:.2f} ms, a ratio of {other / own:.1f}.")


if __name__ == "__main__":
    main()
