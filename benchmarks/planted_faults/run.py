"""Plants each fault in a copy of the tree and counts how many the tests catch.

    python benchmarks/planted_faults/run.py [FILE.toml ...]

A TOML file names its test folder, or a list of them, under `tests`. Each `[[fault]]` replaces the one
place where `old` stands in `file` by `new`. The exit status is 1 unless every fault is caught.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
COPIED = ("checker", "reference_solutions", "tests")
TESTS_FAILED = 1  # pytest's status. Any other would mean that the tests did not even start.
SECONDS = 600


def run_tests(tree: Path, folders: list[str]) -> int:
    command = [sys.executable, "-m", "pytest", "--exitfirst", "--failed-first", *folders]
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "1", "PYTHONPATH": str(tree)}
    try:
        return subprocess.run(
            command, cwd=tree, env=environment, capture_output=True, timeout=SECONDS
        ).returncode
    except subprocess.TimeoutExpired:
        return TESTS_FAILED


def outcome(tree: Path, folders: list[str], fault: dict[str, str]) -> str:
    file = tree / fault["file"]
    source = file.read_text(encoding="utf-8")
    if source.count(fault["old"]) != 1:
        return "STALE"
    file.write_text(source.replace(fault["old"], fault["new"]), encoding="utf-8")
    status = run_tests(tree, folders)
    file.write_text(source, encoding="utf-8")
    return {0: "SURVIVED", TESTS_FAILED: "caught"}.get(status, "BROKEN")


def main(plans: list[Path]) -> int:
    outcomes = []
    with tempfile.TemporaryDirectory() as directory:
        tree = Path(directory)
        shutil.copy(ROOT / "pyproject.toml", tree)
        for name in COPIED:
            shutil.copytree(ROOT / name, tree / name, ignore=shutil.ignore_patterns("__pycache__"))
        for path in plans:
            plan = tomllib.loads(path.read_text(encoding="utf-8"))
            folders = [plan["tests"]] if isinstance(plan["tests"], str) else plan["tests"]
            if run_tests(tree, folders) != 0:
                sys.exit(f"{path.name}: the tests fail with no fault planted")
            for fault in plan["fault"]:
                outcomes.append(outcome(tree, folders, fault))
                print(f"{outcomes[-1]:<9}{path.stem}: {fault['name']}", flush=True)
    print(f"{outcomes.count('caught')} of {len(outcomes)} planted faults caught")
    return 0 if set(outcomes) == {"caught"} else 1


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]] or sorted(HERE.glob("*.toml"))))
