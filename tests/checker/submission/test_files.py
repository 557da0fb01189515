import io
import json
import stat
import zipfile

import pytest

from checker.submission import Limits, Runner
from checker.submission.archives import unpack
from checker.submission.data import Failed, Text
from checker.submission.wording import Unreadable

CODE = "# Träger\nM = 'größer'"
CELL = {"cell_type": "code", "source": CODE, "outputs": [{"output_type": "stream", "text": "M = 1"}]}
NOTEBOOK = json.dumps({"nbformat": 4, "cells": [CELL]}, ensure_ascii=False)


def zipped(entries):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return buffer.getvalue()


@pytest.fixture
def read(runner, asked, tmp_path):
    def write_and_read(name, content):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return runner.read(tmp_path / name, asked)

    return write_and_read


OLD_CELL = {"cell_type": "code", "input": [CODE], "language": "python"}
FORMS = {
    "blatt3 (1).ipynb": NOTEBOOK.encode("utf-8-sig"),
    "Blatt3.IPYNB": NOTEBOOK.encode("utf-16"),
    "saved.ipynb.txt": NOTEBOOK,
    "notebook.py": NOTEBOOK,
    "windows.py": CODE.replace("\n", "\r\n").encode("cp1252"),
    "old.ipynb": json.dumps({"nbformat": 3, "metadata": {}, "worksheets": [{"cells": [OLD_CELL]}]}),
    "odd.ipynb": json.dumps(
        {
            "nbformat": 4,
            "nbformat_minor": 4,
            "metadata": {"kernelspec": {"name": "unknown"}},
            "cells": [{**CELL, "id": "1"}, {"cell_type": "markdown", "source": "M = 'text'"}],
        }
    ),
    "upload.ZIP": zipped(
        {
            "__MACOSX/a/._b.ipynb": "\0",
            "a/.ipynb_checkpoints/b-checkpoint.ipynb": NOTEBOOK.replace("größer", "old"),
            "a/inner.zip": zipped({"b.ipynb": NOTEBOOK}),
        }
    ),
    "helpers.zip": zipped(
        {
            "a/main.py": "import tools\nM = tools.START + open('data.txt').read()",
            "a/tools.py": "START = 'grö'".encode("cp1252"),
            "a/data.txt": "ßer",
        }
    ),
}


@pytest.mark.parametrize("name", FORMS)
def test_every_form_gives_the_clean_files_answer(read, name):
    assert read(name, FORMS[name]).answers["beam", "M"] == Text("größer")


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.ipynb", "", "empty"),
        ("a.yaml", " \n", "empty"),
        ("a.yaml", "Dear tutor, see below", "name: value"),
        ("a.pdf", "%PDF-1.7", "PDF"),
        ("a.ipynb", "%PDF-1.7", "PDF"),
        ("a.ipynb", NOTEBOOK[:40], "cut off"),
        ("a.ipynb", "[" * 100_000, "damaged"),
        ("a.ipynb", '{"cells": [3]}', "damaged"),
        ("a.zip", zipped({"a.py": CODE})[:40], "damaged"),
        ("a.zip", zipped({}), "empty"),
        ("a.zip", zipped({"scan.pdf": "%PDF"}), "scan.pdf"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_an_unreadable_submission_names_the_cause(read, name, content, cause):
    answers = read(name, content).answers
    assert len(answers) == 6
    assert all(isinstance(value, Failed) and cause in value.reason.en for value in answers.values())


def test_an_empty_folder_and_a_file_that_is_not_there(runner, asked, tmp_path):
    assert "empty" in runner.read(tmp_path, asked).notes[0].message.en
    assert runner.read(tmp_path / "none.py", asked).notes[0].needs_tutor


def test_the_file_with_most_answers_is_marked(read):
    files = {"blank.py": "A_v = B_v = M = Q = N = ...", "draft.yaml": "M: 1", "final.py": "M = '2'; Q = '3'"}
    submission = read("a.zip", zipped(files))
    assert (submission.metadata["file"], submission.answers["beam", "M"]) == ("final.py", Text("2"))
    assert "final.py" in submission.notes[0].message.en and not submission.notes[0].needs_tutor


def test_a_tie_between_different_files_is_for_the_tutor(read):
    (note,) = read("a.zip", zipped({"one.yaml": "M: 1", "two.yaml": "M: 2"})).notes
    assert note.needs_tutor and "two.yaml" in note.message.en


def test_a_single_file_gets_only_its_helpers(read, tmp_path):
    (tmp_path / "tools.py").write_text("import more")
    (tmp_path / "more.py").write_text("")
    (tmp_path / "unused.py").write_text("")
    (tmp_path / "bob.py").write_text("beam = {'A_v': 1}")
    submission = read("ada.py", "import os, tools\nM = ' '.join(sorted(os.listdir()))\nfrom bob import A_v")
    assert submission.answers["beam", "M"] == Text("more.py tools.py")
    assert submission.answers["beam", "A_v"].needs_tutor


def test_links_and_hidden_files_in_a_folder_are_left_out(asked, tmp_path):
    (tmp_path / "other.yaml").write_text("M: other")
    (folder := tmp_path / "ada").mkdir()
    (folder / "link.yaml").symlink_to(tmp_path / "other.yaml")
    (folder / "up").symlink_to(tmp_path)
    (folder / "sheet.yaml").write_text("M: sheet")
    with Runner(hidden=[folder / "sheet.yaml"]) as runner:
        for path in (folder, folder / "link.yaml"):
            assert "link" in runner.read(path, asked).answers["beam", "M"].reason.en


def test_no_entry_lands_outside_the_target(tmp_path):
    link = zipfile.ZipInfo("link")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    names = ["../a", "..\\..\\b", str(tmp_path / "c"), "C:/d", "link/e", "same", "./same"]
    inner = zipped({"f": ""})
    (tmp_path / "a.zip").write_bytes(zipped({link: "..", "...zip": inner, **dict.fromkeys(names, "")}))
    target = tmp_path / "deep" / "target"
    assert len(unpack(tmp_path / "a.zip", target, Limits())) == 1
    files = [path for path in tmp_path.rglob("*") if path.is_file() and path.name != "a.zip"]
    assert len(files) == len(names) + 1
    assert all(path.resolve().is_relative_to(target) for path in files)


@pytest.mark.parametrize("encoding", ["utf-8", "cp850", "cp1252"])
def test_umlauts_in_any_zip_encoding(tmp_path, encoding):
    name = "Träger Müller.py".encode(encoding)
    stand_in = "x" * len(name)
    (tmp_path / "a.zip").write_bytes(zipped({stand_in: ""}).replace(stand_in.encode(), name))
    unpack(tmp_path / "a.zip", tmp_path / "out", Limits())
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["Träger Müller.py"]


@pytest.mark.parametrize("limits", [Limits(zip_bytes=15_000), Limits(zip_entries=3)])
def test_limits_count_through_nested_zips(tmp_path, limits):
    inner = zipped({"a": bytes(10_000)})
    (tmp_path / "a.zip").write_bytes(zipped({"1.zip": inner, "2.zip": inner}))
    with pytest.raises(Unreadable):
        unpack(tmp_path / "a.zip", tmp_path / "out", limits)


@pytest.mark.parametrize("limits", [Limits(file_bytes=5000), Limits(zip_depth=1)])
def test_one_entry_over_a_limit_costs_only_itself(tmp_path, limits):
    (tmp_path / "a.zip").write_bytes(zipped({"1.zip": zipped({"a": bytes(10_000)}), "b": ""}))
    (reason,) = unpack(tmp_path / "a.zip", tmp_path / "out", limits)
    assert reason.needs_tutor
    assert [path.name for path in (tmp_path / "out").rglob("*") if path.is_file()] == ["b"]
