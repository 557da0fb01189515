import pytest

from checker.errors import UsageError
from checker.roster import read_roster

TABLE = (
    "Matrikelnummer;Nachname;Vorname;E-Mail\n0417;Müller;Jörg;jm@example.org\n5512;Horn;Ida;ih@example.org\n"
)


@pytest.fixture
def roster(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
        return read_roster(tmp_path / "roster.csv")

    return read


def listed(roster):
    return [(student.id, student.name) for student in roster]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        TABLE,
        TABLE.replace(";", ","),
        TABLE.replace(";", "\t").replace("\n", "\r\n"),
        TABLE.replace("5512", "5.512") + "-;-;-;-\n",
        "sep=;\n" + TABLE,
        "Mechanik 1, Gruppe 3;;;\n;;;\n" + TABLE + ";;;\n",
        TABLE.replace("0417", '="0417"').replace("5512", "5512.0"),
        TABLE.replace(";", " ; ").replace("Nachname", "Name"),
    ],
)
def test_a_table_however_it_was_saved(roster, text, encoding):
    assert listed(roster(text, encoding)) == [("0417", "Jörg Müller"), ("5512", "Ida Horn")]


@pytest.mark.parametrize(
    ("text", "students"),
    [
        ("# group 3\nada\n\n bob \nada\n", [("ada", ""), ("bob", "")]),
        ("student\nada\nbob", [("ada", "ada"), ("bob", "bob")]),
        ("student,name\nal1,Ada Lovelace", [("al1", "Ada Lovelace")]),
        ("17, Ada Lovelace\n18, Ida Horn", [("17", "Ada Lovelace"), ("18", "Ida Horn")]),
        ("Horn;Ida;5512\nRoth;Max;17\n", [("5512", "Horn Ida"), ("17", "Roth Max")]),
        ("Horn, Ida\nHorn, Max\n", [("Horn, Ida", ""), ("Horn, Max", "")]),
        ('Identifier,"Full name",Grade\n"Participant 123","Ada Lovelace",\n', [("123", "Ada Lovelace")]),
        ("ID;Vollständiger Name;Matrikelnummer\nTeilnehmer/in123;Ida Horn;99\n", [("123", "Ida Horn")]),
        (
            'Student,ID,SIS Login ID,Section,Week 3 (77)\n    Points Possible,,,,10\n"Horn, Ida",41,ih,A,\n',
            [("41", "Horn, Ida")],
        ),
    ],
)
def test_lists_and_platforms(roster, text, students):
    assert listed(roster(text)) == students


@pytest.mark.parametrize(
    ("label", "found"),
    [
        ("0417", "0417"),
        ("MÜLLER, Jörg", "0417"),
        ("Mu\u0308ller_Jo\u0308rg_blatt3", "0417"),
        ("muellerjoerg_LATE_88_1_blatt", "0417"),
        ("Jorg Muller", "0417"),
        ("jm@example.org", "0417"),
        ("blatt3_5512", "5512"),
        ("Ida Horn_0417", None),
        ("Horn", None),
        ("55123", None),
    ],
)
def test_finding_a_student(roster, label, found):
    student = roster(TABLE).find(label)
    assert (student and student.id) == found


def test_namesakes_are_told_apart_by_their_ids_alone(roster):
    twins = roster(TABLE + "7001;Horn;Ida;\n")
    assert twins.find("Ida Horn") is None
    assert twins.find("Ida Horn_7001").id == "7001"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "names no student"),
        ("PK\x03\x04", "Save it as CSV"),
        (TABLE + "5512;Roth;Max;\n", "roster.csv:4: the id `5512` is already that of line 3"),
        (TABLE + "#NV;Roth;Max;\n", "roster.csv:4: Max Roth has no id"),
        (TABLE + ";Roth;Max;\n", "roster.csv:4: Max Roth has no id"),
        (TABLE + "1,23457E+11;Roth;Max;\n", "roster.csv:4: a spreadsheet has rounded"),
    ],
)
def test_a_faulty_roster_names_its_cause(roster, text, cause):
    with pytest.raises(UsageError, match=cause):
        roster(text)
