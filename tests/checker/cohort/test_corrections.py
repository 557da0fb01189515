import sys

import pytest

from checker.checking import Marker

CORRECTIONS = """\
format: 1
students:
  Ada:
    beam.M_C: 1,5
    comment: Read from your sketch.
  bob:
    total: 3
"""


@pytest.fixture
def folder(course):
    return course.files({"ada.yaml": course.half, "bob.pdf": "%PDF", "cy.yaml": course.half})


def test_corrections_reach_every_file_and_survive_a_rerun(course, folder):
    course.grade(folder)
    assert course.results["bob"]["needs_tutor"]
    path = course.write("out/corrections.yaml", CORRECTIONS)
    for options in ((), ("--fresh",)):
        assert course.grade(folder, *options) == {"ada": 3.5, "bob": 3, "cy": 2}
    assert path.read_text() == CORRECTIONS
    assert [(row["points"], row["status"]) for row in course.table("grades.csv")] == [
        ("3.5", "corrected"),
        ("3", "corrected"),
        ("2", "marked"),
    ]
    assert "Read from your sketch." in course.text("feedback/ada.html")
    assert "3 of 4 points" in course.text("feedback/bob.html")
    assert "beam.M_C: 0 → 1.5" in course.text("cohort.html")
    path.write_text("# none\n")
    assert course.grade(folder) == {"ada": 2, "bob": 0, "cy": 2}


def test_a_correction_of_a_submission_that_has_changed_is_flagged(course, folder):
    options = ("--corrections", course.write("mine.yaml", CORRECTIONS))
    course.grade(folder, *options)
    course.write("in/ada.yaml", course.right)
    for _ in range(2):
        course.grade(folder, *options)
        assert "has changed since" in course.results["ada"]["looks"][0]
    course.write("mine.yaml", CORRECTIONS.replace("1,5", "2"))
    assert course.grade(folder, *options)["ada"] == 4 and not course.results["ada"]["needs_tutor"]


@pytest.mark.skipif(sys.platform != "linux", reason="only forked workers see what a test patches")
def test_only_a_whole_mark_by_hand_stands_in_for_a_failed_one(course, folder, monkeypatch):
    monkeypatch.setattr(Marker, "mark", lambda *arguments: 1 / 0)
    course.grade(folder, "--corrections", course.write("mine.yaml", CORRECTIONS))
    assert [row["points"] for row in course.table("grades.csv")] == ["", "3", ""]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("Ada:", "Adda:", ":3: students: there is no student `Adda`. Did you mean `ada`?"),
        ("beam.M_C", "beam.MC", "Did you mean `beam.M_C`?"),
        ("1,5", "2,5", "expected points from 0 to 2"),
        ("total: 3", "total: -1", ":7:"),
        ("bob:", "ada:", "twice"),
    ],
)
def test_a_correction_without_effect_is_refused(course, folder, old, new, cause):
    assert cause in course.refusal(
        folder, "--corrections", course.write("c.yaml", CORRECTIONS.replace(old, new))
    )


def test_corrections_that_another_file_displaces_are_reported(course, folder, capsys):
    options = ("--corrections", course.write("mine.yaml", "students:\n  cy: {total: 1}\n"))
    course.grade(folder, "--language", "de")
    assert course.text("corrections.yaml").startswith("# Korrekturen")
    course.grade(folder, *options)
    assert "NOT applied" not in capsys.readouterr().out
    course.write("out/corrections.yaml", CORRECTIONS)
    assert course.grade(folder, *options) == {"ada": 2, "bob": 0, "cy": 1}
    assert "NOT applied" in " ".join(capsys.readouterr().out.split())
    assert "NOT applied" in course.text("cohort.html")


def test_a_name_on_the_roster_stands_for_its_id(course):
    roster = course.write("roster.csv", "id,name\n11,Ada Lind\n12,Bo Berg\n13,Bo Berg\n")
    folder = course.files({"11.yaml": course.half})
    options = (
        "--roster",
        roster,
        "--corrections",
        course.write("c.yaml", "students:\n  Lind, Ada: {total: 3}"),
    )
    assert course.grade(folder, *options)["11"] == 3
    course.write("c.yaml", "students:\n  Bo Berg: {total: 3}")
    assert "Give the id: 12, 13" in course.refusal(folder, *options)
