"""The bundled course against the results that its sources print, typed as a student would."""

from functools import cache
from pathlib import Path

import pytest

import reference_solutions
from checker import check, load_sheet

COURSE = Path(reference_solutions.__file__).parent / "course"


@cache
def sheet_named(name):
    return load_sheet(COURSE / f"{name}.yaml")


@pytest.fixture
def verdict(tmp_path):
    def mark(place, answer):
        sheet, task, name = place.split(".")
        path = tmp_path / "answers.yaml"
        path.write_text(f"{task}:\n  {name}: {answer}\n", encoding="utf-8")
        return check(sheet_named(sheet), path)[f"{task}.{name}"].verdict

    return mark


@pytest.mark.parametrize("sheet", sorted(path.stem for path in COURSE.glob("*.yaml")))
def test_the_sample_solution_gets_full_points(sheet):
    answers = check(sheet_named(sheet), COURSE / "solutions" / f"{sheet}.yaml").answers
    assert [(one.task, one.name, one.message) for one in answers if one.verdict != "correct"] == []


@pytest.mark.parametrize(
    ("place", "answer"),
    [
        ("reactions.post.A", "4,72 kN"),
        ("reactions.post.B_v", "2,94 kN"),
        ("reactions.post.B_h", "11,43 kN"),
        ("resultants.components.F1_h", "F1 cos 50°"),
        ("internal_forces.oblique.A_h", "2,17 kN"),
        ("internal_forces.oblique.A_v", "1,06 kN"),
        ("internal_forces.oblique.B", "1,19 kN"),
        ("internal_forces.oblique.Q", "[1,06 kN, 0,06 kN, -1,19 kN]"),
        ("internal_forces.oblique.M", "[1,06 kN·x, 0,06 kN·x + 2 kNm, -1,19 kN·x + 9,5 kNm]"),
        ("internal_forces.ramp.Q", "8/12 F - F x²/(8a²)"),
        ("internal_forces.hinged.B", "3 q0 a/2"),
        ("deflection.braced.S", "-0,22F"),
        ("stresses.channel.M_T", "1285 kNcm"),
        ("stresses.box.tau", "221F/(40a²)"),
        ("sections.principal.phi_2", "-87,35°"),
    ],
)
def test_a_printed_or_equal_form_is_accepted(verdict, place, answer):
    assert verdict(place, answer) == "correct"


@pytest.mark.parametrize(
    ("place", "answer"),
    [
        ("reactions.surplus.kind", "movable"),
        ("reactions.links.det", "-l/2 - h/√2"),
        ("reactions.links.h_crit", "none"),
        ("internal_forces.part_load.M", "[3x/2, -3x²/8 + 3x - 3/2, 1,5 kN·x + 12 kNm]"),
        ("internal_forces.cantilever.C3", "+16/3 F a"),
        ("internal_forces.cantilever.M", "-F x³/(24a²) + 2F x + 16/3 F a"),
        ("deflection.braced.delta_11", "(1 + 5√5) L³/(3EI)"),
        ("stresses.channel.M_T", "1285 kNm"),
    ],
)
def test_an_erratum_is_rejected(verdict, place, answer):
    has_right_regions = answer.startswith("[")
    assert verdict(place, answer) == ("partial" if has_right_regions else "wrong")


def test_an_approximation_counts_only_where_it_is_asked(verdict):
    assert verdict("sections.channel.I_y", "b³t/3") == "wrong"
