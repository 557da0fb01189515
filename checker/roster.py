"""Who is in a course, and under which names. A student's id fixes their variant."""

import os
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.errors import UsageError
from checker.tables import Row, split_rows, table_text

# Headers, in lower case and without anything but letters. The first id column that is filled counts.
_IDS = (
    "identifier id studentid userid matrikelnummer matrikelnr matrnr matnr matrikel matriculationnumber "
    "studentnumber idnumber idnummer login username benutzername anmeldename kennung sisloginid sisuserid"
).split()
_NAMES = "student fullname vollständigername name teilnehmer teilnehmerin studentin".split()
_FIRST_NAMES = "firstname givenname vorname".split()
_LAST_NAMES = "lastname surname familyname nachname familienname".split()
_MAILS = "email emailaddress emailadresse mail".split()
_HEADERS = frozenset((*_IDS, *_NAMES, *_FIRST_NAMES, *_LAST_NAMES, *_MAILS))

_PARTICIPANT = re.compile(r"(?:participant|teilnehmer\S*?) ?(\d+)", re.IGNORECASE)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_MOST_WORDS = 16


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    aliases: tuple[str, ...] = ()  # other ids, mail addresses and forms of the name


class Roster:
    def __init__(self, students: Iterable[Student]) -> None:
        self.students = tuple(students)
        self._by_id = {same_id(student.id): student for student in self.students}
        self._by_spelling: dict[str, set[Student]] = defaultdict(set)
        for student in self.students:
            for label in (student.id, student.name, *student.aliases):
                for words in _spellings(label):
                    for turn in range(len(words)):  # "Ada Lovelace" is "Lovelace, Ada"
                        self._by_spelling["".join(words[turn:] + words[:turn])].add(student)

    def __iter__(self) -> Iterator[Student]:
        return iter(self.students)

    def __len__(self) -> int:
        return len(self.students)

    def find(self, *labels: str) -> Student | None:
        """The one student whom these ids, names or file names mean. None if nobody or several fit.

        A label that is an id or a name as a whole comes before one that holds it, as `week3_ada` does.
        """
        for label in labels:
            if student := self._by_id.get(same_id(label)):
                return student
        spelt = [words[:_MOST_WORDS] for label in labels for words in _spellings(label)]
        for runs in (spelt, [run for words in spelt for run in _runs(words)]):
            fits = [own for run in runs if (own := self._by_spelling.get("".join(run)))]
            if fits:
                common = set.intersection(*fits)
                return common.pop() if len(common) == 1 else None
        return None

    def require(self, label: str) -> Student:
        if student := self.find(label):
            return student
        raise UsageError(f"`{label}` is not on the roster, or fits several students. Give the id.")


def same_id(text: str) -> str:
    """The same text for ids that give the same variant."""
    return unicodedata.normalize("NFC", text.strip().casefold())


def _spellings(label: str) -> list[list[str]]:
    """Its words in plain letters, for Müller as Mueller and as Muller."""
    forms = dict.fromkeys((same_id(label).translate(_UMLAUTS), same_id(label)))
    bare = (
        "".join(c for c in unicodedata.normalize("NFKD", f) if not unicodedata.combining(c)) for f in forms
    )
    return [words for form in bare if (words := re.findall(r"[^\W_]+", form))]


def _runs(words: list[str]) -> Iterator[list[str]]:
    """Neighbouring words. One or two characters are too few: the 3 of `week_3` is nobody's id."""
    for start in range(len(words)):
        for end in range(start + 1, len(words) + 1):
            if sum(map(len, words[start:end])) > 2:
                yield words[start:end]


def read_roster(path: str | os.PathLike[str]) -> Roster:
    """A list of ids, a table with a header, a Moodle grading worksheet or a Canvas gradebook."""
    path = Path(path)
    rows = _rows(path)
    start = next((index for index, (_, cells) in enumerate(rows[:10]) if _is_header(cells)), None)
    found = _listed(rows) if start is None else _tabled(path, rows[start][1], rows[start + 1 :])
    students: dict[str, tuple[int, Student]] = {}
    for line, student in found:
        first, earlier = students.setdefault(same_id(student.id), (line, student))
        if earlier.name != student.name:
            raise UsageError(f"{path}:{line}: the id `{student.id}` is already that of line {first}.")
    if not students:
        raise UsageError(f"{path}: the roster names no student. Write one id on each line.")
    return Roster(student for _, student in students.values())


def _rows(path: Path) -> list[Row]:
    text, delimiters = table_text(path, "roster")
    text = re.sub(r"(?m)^ *#(?![A-Z/0]+[!?]?[;,\t]).*$", "", text)
    tables = (split_rows(path, "roster", text, delimiter) for delimiter in delimiters)
    return max(map(_cleaned, tables), key=_fitness)


def _cleaned(rows: list[Row]) -> list[Row]:
    return [(line, own) for line, cells in rows if any(own := list(map(_cell, cells)))]


def _cell(text: str) -> str:
    """Without what a spreadsheet adds to keep a number as text, and without invisible characters."""
    visible = "".join(sign for sign in text if unicodedata.category(sign) != "Cf")
    text = unicodedata.normalize("NFC", " ".join(visible.split()))
    if re.fullmatch(r"#[A-Z/0]+[!?]?|[\W_]*", text):  # an error, such as #N/A, or a dash
        return ""
    if re.fullmatch(r"[1-9]\d{0,2}([ .,'’])\d{3}(\1\d{3})*", text):
        return re.sub(r"\D", "", text)
    return re.sub(r"""^="(.*)"$|^'(\d+)$|^(\d+)[.,]0+$""", r"\1\2\3", text)


def _fitness(rows: list[Row]) -> tuple[int, int]:
    known = max((sum(_heading(cell) in _HEADERS for cell in cells) for _, cells in rows[:10]), default=0)
    return known, sum(len(cells) > 1 for _, cells in rows)


def _heading(cell: str) -> str:
    return "" if re.search(r"\d", cell) else re.sub(r"[\W_]", "", cell.casefold())


def _is_header(cells: Sequence[str]) -> bool:
    return any(_heading(cell) in _HEADERS for cell in cells)


def _listed(rows: Sequence[Row]) -> Iterator[tuple[int, Student]]:
    """Without a header, the id comes first and the name after it, unless the row starts with a surname."""
    for line, cells in rows:
        first, *others = filled = list(filter(None, cells))
        if others and first.istitle() and first not in others[0] and not re.search(r"[\d@]", first):
            first = next((cell for cell in others if re.search(r"[\d@]", cell)), ", ".join(filled))
            others = [cell for cell in filled if cell not in first.split(", ")]
        name = " ".join(cell for cell in others if "@" not in cell)
        yield line, Student(first, name, tuple(cell for cell in others if "@" in cell))


def _tabled(path: Path, header: Sequence[str], rows: Sequence[Row]) -> Iterator[tuple[int, Student]]:
    headings = [_heading(cell) for cell in header]
    records = [(line, dict(zip(headings, cells, strict=False))) for line, cells in rows if cells != header]
    if "sisloginid" in headings or headings[:2] == ["student", "id"] and "section" in headings:
        records = [(line, record) for line, record in records if record.get("id")]  # Canvas' own rows
    records = [(line, r) for line, r in records if _heading(r.get("student", "")) != "pointspossible"]
    columns = (*_IDS, *(("student",) if "name" in headings else ()), *_MAILS)
    column = next((one for one in columns if any(record.get(one) for _, record in records)), None)
    for line, record in records:
        name = _name(record)
        identity = record.get(column, "") if column else name
        if not identity and name:
            raise UsageError(f"{path}:{line}: {name} has no id.")
        if re.fullmatch(r"\d[.,]\d+E\+\d+", identity):
            raise UsageError(
                f"{path}:{line}: a spreadsheet has rounded the id to {identity}. Save it as text."
            )
        others = [record[one] for one in (*_IDS, *_MAILS) if record.get(one)]
        others += [other.partition("@")[0] for other in others if "@" in other]
        if identity:
            yield line, Student(_PARTICIPANT.sub(r"\1", identity), name, tuple(others))


def _name(record: dict[str, str]) -> str:
    def first(headings: Sequence[str]) -> str:
        return next((record[heading] for heading in headings if record.get(heading)), "")

    given, family, whole = first(_FIRST_NAMES), first(_LAST_NAMES), first(_NAMES[::-1])
    if given and (family or given not in whole):
        return f"{given} {family or whole}".strip()
    return whole or family
