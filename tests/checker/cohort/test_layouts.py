import json
import os
import sys

import pytest


def test_a_folder_has_a_row_for_each_file_stem_and_subfolder(course):
    files = {
        "ada.yaml": course.right,
        "ada.pdf": "%PDF",
        "bob.b.YAML.txt": course.half,
        "cy.d/sub/answers.yaml": course.quarter,
        "dee.zip": course.zipped({"inner.zip": course.zipped({"a.yaml": course.right})}),
        "eve/": "",
        "fay.pdf": "%PDF",
        "README.md": "notes",
        ".gitkeep": "",
    }
    assert course.grade(course.files(files)) == {
        "ada": 4,
        "bob.b": 2,
        "cy.d": 1,
        "dee": 4,
        "eve": 0,
        "fay": 0,
    }
    assert "empty" in course.results["eve"]["looks"][0]
    assert "PDF" in course.results["fay"]["looks"][0]
    assert "README.md" in course.text("cohort.html")


def test_the_sheet_and_the_results_are_no_submissions(course):
    course.write("ada.yaml", course.right)
    assert course.grade(course.folder) == course.grade(course.folder) == {"ada": 4}


@pytest.mark.parametrize("top", ["", "week 3/", "a/b/"])
def test_a_zip_of_a_folder(course, top):
    files = {f"{top}ada.yaml": course.right, f"{top}bob/a.yaml": course.half, "__MACOSX/._ada.yaml": "x"}
    assert course.grade(course.zip(files)) == {"ada": 4, "bob": 2}


def test_one_student_does_not_decide_the_layout(course):
    files = {"ada/old/timestamp.txt": "", "ada/a.yaml": course.right, "bob/new/a.yaml": course.half}
    assert course.grade(course.files(files)) == {"ada": 4, "bob": 2}


def test_a_lone_student_is_no_wrapper(course):
    files = {"ada/answers.yaml": course.right, "ada/sketch.png": "x"}
    assert course.grade(course.files(files)) == {"ada": 4}


@pytest.mark.parametrize("inside", ["", "submitted"])
def test_nbgrader(course, inside):
    files = {
        "source/ps1/a.yaml": course.right,
        "submitted/ada/ps1/a.yaml": course.half,
        "submitted/ada/ps1/timestamp.txt": "2024-05-01 10:00:00 UTC\n",
        "submitted/ada/ps2/a.yaml": course.right,
        "submitted/bob/ps2/a.yaml": course.right,
    }
    folder = course.files(files) / inside
    assert "--assignment: ps1, ps2" in course.refusal(folder)
    assert course.grade(folder, "--assignment", "ps1") == {"ada": 2, "bob": 0}
    rows = course.table("grades.csv")
    assert (rows[0]["timestamp"], rows[1]["status"]) == ("2024-05-01 10:00:00 UTC", "absent")


@pytest.mark.parametrize("joint", ["/", "_/", "_"])
def test_moodle_of_every_age(course, joint):
    files = {
        f"Jörg Weiß_11_assignsubmission_file{joint}my_answers.yaml": course.right,
        f"Jörg Weiß_11_assignsubmission_file{joint}sketch.pdf": "%PDF",
        f"Jörg Weiß_11_assignsubmission_onlinetext{joint}onlinetext.html": "<p>Hello</p>",
        f"Max Roth_12_assignsubmission_file{joint}a.yaml": course.half,
        f"Max Roth_13_assignsubmission_file{joint}a.zip": course.zipped({"a.yaml": course.quarter}),
    }
    assert course.grade(course.zip(files)) == {"Jörg Weiß": 4, "Max Roth (12)": 2, "Max Roth (13)": 1}
    assert course.names_in("moodle-feedback.zip") == [
        f"{who}_assignsubmission_file{joint}feedback.html"
        for who in ("Jörg Weiß_11", "Max Roth_12", "Max Roth_13")
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "cp850", "cp1252"])
def test_umlauts_in_any_zip_encoding(course, encoding):
    name = "Jürgen Öz".encode(encoding)
    data = course.zipped({"#" * len(name) + "_7_assignsubmission_file/a.yaml": course.right})
    assert course.grade(course.write("d.zip", data.replace(b"#" * len(name), name))) == {"Jürgen Öz": 4}


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_name_that_was_unpacked_in_the_wrong_encoding(course):
    assert course.grade(course.files({os.fsdecode(b"J\xfcrgen.yaml"): course.right})) == {"Jürgen": 4}


def test_a_file_system_without_umlauts(course, monkeypatch):
    monkeypatch.setattr(sys, "getfilesystemencoding", lambda: "ascii")
    files = {"Jörg/Lösung.yaml": course.right, "Jürg/Lösung.yaml": course.half}
    assert course.grade(course.zip(files)) == {"Jörg": 4, "Jürg": 2}
    assert all(path.name.isascii() for path in course.out.rglob("*"))


@pytest.mark.parametrize("wrap", ["files", "zip"])
def test_a_download_that_lies_in_a_folder_or_zip(course, wrap):
    download = course.zipped({"Ada L_1_assignsubmission_file/a.yaml": course.right})
    assert course.grade(getattr(course, wrap)({"moodle.zip": download})) == {"Ada L": 4}


def test_a_file_added_to_a_download_gets_a_flagged_row(course):
    files = {"Ada L_1_assignsubmission_file/a.yaml": course.right, "by mail.yaml": course.half}
    assert course.grade(course.files(files)) == {"Ada L": 4, "by mail": 2}
    assert course.results["by mail"]["needs_tutor"]
    assert len(course.names_in("moodle-feedback.zip")) == 1


def test_ilias_with_a_team_and_a_late_file(course):
    files = {
        "Blatt 3/Blatt 3.xlsx": "PK",
        "Blatt 3/Abgaben/Berg_Anna_a_berg_101/Verspätete Abgabe - a.yaml": course.half,
        "Blatt 3/Abgaben/Team 7/Kern_Udo_uk_102/a.yaml": course.right,
        "Blatt 3/Abgaben/Team 7/Lenz_Eva_el_103/": "",
        "Blatt 3/Abgaben/von_Horn_Ida_ih_104/": "",
    }
    assert course.grade(course.zip(files), "--assignment", 52) == {"a_berg": 2, "uk": 4, "el": 4, "ih": 0}
    anna, eva = course.results["a_berg"], course.results["el"]
    assert (anna["name"], anna["late"], eva["team"]) == ("Anna Berg", True, "Team 7")
    members = ("Berg_Anna_a_berg_101", "Kern_Udo_uk_102", "Lenz_Eva_el_103", "von_Horn_Ida_ih_104")
    assert course.names_in("ilias-feedback.zip") == [
        f"multi_feedback_Blatt 3_52/{member}/feedback.html" for member in members
    ]


def test_canvas(course):
    files = {
        "berganna_LATE_101_9001_week_3.yaml": course.right,
        "berganna_LATE_101_9002_sketch.png": "x",
        "kernudo_102_9003_a-1.yaml": course.half,
        "LATE_anon_103_9004_a.yaml": course.quarter,
        "lenzeva_104_text.html": "<p>Sorry</p>",
    }
    assert course.grade(course.zip(files)) == {"berganna": 4, "kernudo": 2, "anon_103": 1, "lenzeva": 0}
    assert [row["late"] for row in course.table("grades.csv")] == ["yes", "yes", "", ""]


@pytest.mark.parametrize(
    "names",
    [
        ("sheet_3_1234567_ada", "sheet_3_7654321_bob"),
        ("ada_3_2024_x", "bob_3_2024_x"),
        ("a_b_c_3/x", "d_e_f_3/x"),
    ],
)
def test_plain_names_that_resemble_a_platform(course, names):
    folder = course.files({f"{names[0]}.yaml": course.right, f"{names[1]}.yaml": course.half})
    assert course.grade(folder) == {names[0].removesuffix("/x"): 4, names[1].removesuffix("/x"): 2}


def test_names_that_differ_only_in_case_get_pages_of_their_own(course):
    assert course.grade(course.zip({"Ada.yaml": course.right, "ada.yaml": course.half})) == {
        "Ada": 4,
        "ada (2)": 2,
    }
    assert sorted(path.name for path in (course.out / "feedback").iterdir()) == ["Ada.html", "ada (2).html"]


def test_zip_entries_stay_inside(course):
    outside = course.folder / "outside.yaml"
    inner = course.zipped({"../" * 20 + str(outside): course.half})
    files = {"../ada/../../a.yaml": course.right, "bob/a.zip": inner, "cy\\..\\..\\a.yaml": course.quarter}
    assert course.grade(course.zip(files)) == {"ada": 4, "bob": 2, "cy": 1}
    assert sorted(path.name for path in course.folder.iterdir()) == ["download.zip", "out", "sheet.yaml"]


def test_one_students_damaged_or_oversized_entry_costs_only_their_mark(course):
    files = {
        "ada/a.yaml": course.right,
        "bob/a.yaml": course.half + "#" * 2**21,
        "cy/a.yaml": "beam: {A_v: 12345}",
    }
    download = course.write("d.zip", course.zipped(files).replace(b"12345", b"54321"))
    assert course.grade(download, "--max-file-size", 1) == {"ada": 4, "bob": 0, "cy": 0}
    assert "larger" in course.results["bob"]["looks"][0] and "damaged" in course.results["cy"]["looks"][0]


def test_a_link_is_not_followed(course):
    folder = course.files({"ada.yaml": course.right})
    (folder / "bob.yaml").symlink_to(folder / "ada.yaml")
    (folder / "cy").symlink_to(folder)
    assert course.grade(folder) == {"ada": 4, "bob": 0, "cy": 0}


def test_what_cannot_be_graded_is_named(course):
    assert "no submission" in course.refusal(course.files({".gitkeep": ""}))
    assert "damaged" in course.refusal(course.write("cut.zip", course.zipped({"a.yaml": "x"})[:40]))
    assert "neither a folder nor a zip" in course.refusal(course.write("all.rar", "Rar!"))
    assert "layout `moodle`" in course.refusal(course.files({"a.yaml": "x"}), "--layout", "moodle")
    assert "apart from" in course.refusal(course.files({"a.yaml": "x"}, "out"))


@pytest.mark.parametrize(
    "entries",
    [
        {"Abgaben/L_Ada_ada_1/a.yaml": "ada", "Abgaben/M_Bob_bob_2/a.yaml": "bob"},
        {"Abgaben/L_Ada_ada_1/a.yaml": "ada"},
        {"Ada_1_assignsubmission_file/a.yaml": "Ada", "Bob_2_assignsubmission_file/a.yaml": "Bob"},
        {"ada.yaml": "ada", "bob.yaml": "bob"},
    ],
)
@pytest.mark.parametrize("top", ["TM_Uebung_Blatt_3", "blatt_3"])
def test_a_wrapper_with_the_name_of_a_student_or_team(course, top, entries):
    download = course.zip({f"{top}/{entry}": course.half for entry in entries})
    assert course.grade(download) == dict.fromkeys(entries.values(), 2)
    assert not any(result.get("team") for result in course.results.values())


def test_a_download_with_the_name_of_a_canvas_entry(course):
    download = course.zipped({"ada_1_11_a.yaml": course.right, "bob_2_12_a.yaml": course.half})
    assert course.grade(course.files({"tm_2024_3_all.zip": download})) == {"ada": 4, "bob": 2}


def test_a_platforms_only_student_keeps_all_their_files(course):
    files = {"a.yaml": course.right, "old.yaml": course.half}
    assert course.grade(course.files({"ada_1_11_work.zip": course.zipped(files)})) == {"ada": 4}
    ilias = {f"Blatt/Abgaben/M_Bob_bob_2/{name}": text for name, text in files.items()}
    assert course.grade(course.zip(ilias)) == {"bob": 4}


@pytest.mark.parametrize(
    ("entry", "student", "team"),
    [
        ("Ada_14_assignsubmission_file_Bob_9_assignsubmission_file_a.yaml", "Ada", None),
        ("Group_2_7_Ada_14_assignsubmission_file/a.yaml", "Ada", "Group_2"),
        ("Group_2_14_assignsubmission_file/a.yaml", "Group 2", None),
    ],
)
def test_moodle_names_with_further_numbers(course, entry, student, team):
    assert course.grade(course.zip({entry: course.right})) == {student: 4}
    assert (course.results[student]["platform_id"], course.results[student].get("team")) == ("14", team)


def test_only_an_imported_module_without_a_librarys_name_is_a_helper(course):
    code = [
        "import sympy as sp, colorsys\n",
        "from lever import F  # from A to B\n",
        "A_v = 2 * F * colorsys.ONE_THIRD",
    ]
    files = {
        "ada.ipynb": json.dumps({"nbformat": 4, "cells": [{"cell_type": "code", "source": code}]}),
        "lever.py": "import sympy\nF = sympy.Symbol('F')",
        **dict.fromkeys(["A.py", "colorsys.py", "sp.py", "sympy.py"], "ONE_THIRD = 5"),
    }
    assert course.grade(course.files(files)) == {"ada": 1, "A": 0, "colorsys": 0, "sp": 0, "sympy": 0}


def test_folders_that_only_their_names_make_ilias_are_pointed_out(course):
    folder = course.files({"de_la_cruz_12/a.yaml": course.right, "van_der_berg_34/a.yaml": course.half})
    assert course.grade(folder) == {"cruz": 4, "berg": 2}
    assert "--layout folder" in course.text("cohort.html")
    assert course.grade(folder, "--layout", "folder") == {"de_la_cruz_12": 4, "van_der_berg_34": 2}
