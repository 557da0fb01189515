"""The CPU time of `mechcheck verify` on a solution of ten pages, beside that of `mechcheck solve`.

    python benchmarks/verify/speed.py

The solution is that of the tests for internal forces, written out for three copies of its sheet's tasks.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[2]
COPIES, RUNS = 3, 3


def write_files(folder: Path, wrong: bool) -> tuple[Path, Path]:
    sheet = (ROOT / "reference_solutions/course/internal_forces.yaml").read_text(encoding="utf-8")
    solution = (ROOT / "tests/checker/audit/solutions/internal_forces.tex").read_text(encoding="utf-8")
    head, tasks = sheet.split("tasks:\n")
    preamble, body = solution.removesuffix("\\end{document}\n").split("\\begin{document}")
    tasks = "".join(re.sub(r"(?m)^  (\w+):$", rf"  \g<1>{copy}:", tasks) for copy in range(COPIES))
    bodies = [re.sub(r"(?m)(?<=[a-z])\)\}$", f"{copy})}}", body) for copy in range(COPIES)]
    if wrong:
        bodies[0] = bodies[0].replace(r"-\frac{16}{3}", r"\frac{16}{3}").replace(r"+ 12\,", r"+ 21\,")
    paths = folder / "sheet.yaml", folder / "solution.tex"
    paths[0].write_text(f"{head}tasks:\n{tasks}", encoding="utf-8")
    paths[1].write_text(preamble + "\\begin{document}" + "".join(bodies), encoding="utf-8")
    return paths


def timed(*arguments: object) -> tuple[float, dict]:
    """The least CPU time of some runs, start-up included."""
    times = []
    for _ in range(RUNS):
        before = sum(os.times()[2:4])
        run = subprocess.run(
            [sys.executable, "-m", "checker", *map(str, arguments), "--json"], capture_output=True
        )
        times.append(sum(os.times()[2:4]) - before)
    return min(times), json.loads(run.stdout)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        base, _ = timed("solve", write_files(Path(folder), False)[0])
        print(f"solve                 {base:.2f} s")
        for wrong in (False, True):
            seconds, found = timed("verify", *write_files(Path(folder), wrong))
            failing = sum(formula["verdict"] == "fails" for formula in found["formulas"])
            counts = f"{len(found['formulas'])} formulas, {found['checked']} checked"
            print(f"verify, {failing} wrong       {seconds:.2f} s  {seconds / base:.1f} x  {counts}")


if __name__ == "__main__":
    main()
