"""The course's printed results for resultants, sections and stresses, typed as a student would."""

from pathlib import Path

import pytest

import reference_solutions
from checker import check

COURSE = Path(reference_solutions.__file__).parent / "course"


@pytest.mark.parametrize("sheet", ["resultants", "product_integrals", "sections", "stresses"])
def test_every_printed_value_is_accepted(sheet):
    answers = check(COURSE / f"{sheet}.yaml", COURSE / "solutions" / f"{sheet}.yaml").answers
    assert [(one.task, one.name, one.message) for one in answers if one.verdict != "correct"] == []


@pytest.mark.parametrize(
    ("sheet", "task", "name", "answer", "verdict"),
    [
        ("stresses", "channel", "M_T", "1285 kNm", "wrong"),  # the course's erratum
        ("stresses", "channel", "M_T", "1285 kNcm", "correct"),
        ("sections", "principal", "phi_2", "-87,35°", "correct"),
        ("sections", "channel", "I_y", "b³t/3", "wrong"),
    ],
)
def test_other_answers(sheet, task, name, answer, verdict, tmp_path):
    path = tmp_path / "answers.yaml"
    path.write_text(f"{task}:\n  {name}: {answer}\n", encoding="utf-8")
    assert check(COURSE / f"{sheet}.yaml", path)[f"{task}.{name}"].verdict == verdict
