"""A cold `mechcheck check` on a one-task sheet, beside `import sympy`: python -m benchmarks.cold_start"""

import json
import statistics
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

ROUNDS = 9
EXAMPLES = Path(__file__).parents[1] / "examples"
TYPED = """\
A_v: {}
B_v: F/3
M: [2/3 F x, F a - F x/3]
w: [F (5a² x - x³)/(9EI), F (x³ - 9a x² + 19a² x - 3a³)/(18EI)]
w_C: 4 F a^3 / (9 EI)
"""
CELLS = [
    "from sympy import *\nF, a, EI, x = symbols('F a EI x')",
    "A_v, B_v, w_C = 2*F/3, F/3, 4*F*a**3/(9*EI)\nM = [A_v*x, B_v*(3*a - x)]",
    "w = [F*(5*a**2*x - x**3)/(9*EI), F*(x**3 - 9*a*x**2 + 19*a**2*x - 3*a**3)/(18*EI)]",
]


def commands(folder: Path) -> dict[str, list[str]]:
    cells = [{"cell_type": "code", "metadata": {}, "source": cell, "outputs": []} for cell in CELLS]
    files = {
        "typed answers": ("right.yaml", TYPED.format("2/3 F")),
        "typed answers, one wrong": ("wrong.yaml", TYPED.format("F/2")),
        "notebook": (
            "right.ipynb",
            json.dumps({"nbformat": 4, "nbformat_minor": 4, "metadata": {}, "cells": cells}),
        ),
    }
    sheet = folder / "sheet.yaml"
    sheet.write_text((EXAMPLES / "bending.yaml").read_text("utf-8").partition("  tee:")[0], "utf-8")
    found = {"import sympy": [sys.executable, "-c", "import sympy"]}
    for label, (name, text) in files.items():
        (folder / name).write_text(text, "utf-8")
        found[label] = [sys.executable, "-m", "checker", "check", str(sheet), str(folder / name)]
    return found


def main() -> None:
    with TemporaryDirectory() as folder:
        runs = commands(Path(folder))
        seconds: dict[str, list[float]] = {label: [] for label in runs}
        for _ in range(ROUNDS):
            for label, command in runs.items():
                start = time.perf_counter()
                status = subprocess.run(command, stdout=subprocess.DEVNULL).returncode
                seconds[label].append(time.perf_counter() - start)
                assert status == ("wrong" in label), label
    for label, times in seconds.items():
        median = statistics.median(times)
        print(f"{label:26} {median:.2f} s  {median / statistics.median(seconds['import sympy']):.2f}")


if __name__ == "__main__":
    main()
