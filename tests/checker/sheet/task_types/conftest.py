import pytest

from checker import load_sheet
from checker.sheet.values import Function


@pytest.fixture
def solved(tmp_path):
    """The values of the asks of one task, whose first line is line 3 of its sheet."""

    def solve(task, *asks):
        lines = [*task.strip().splitlines(), "ask:", *(f"  v{i}: {ask}" for i, ask in enumerate(asks))]
        path = tmp_path / "sheet.yaml"
        path.write_text("tasks:\n  task:\n" + "".join(f"    {line}\n" for line in lines), encoding="utf-8")
        values = load_sheet(path).tasks["task"].values.values()
        return [value.function.values if isinstance(value, Function) else value.value for value in values]

    return solve
