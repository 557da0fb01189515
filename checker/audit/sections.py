"""Which part of a written solution belongs to which task."""

import re
import unicodedata
from collections.abc import Sequence

from checker.audit.text.passages import Passage
from checker.sheet.reader import Sheet
from checker.sheet.task import Task

Section = tuple[str | None, list[Passage]]

# As `_words` spells them
_KIND = r"(?:haus|tutoriums?|ubungs|klausur)?aufgabe|task|problem|exercise|qustion|ubung|beispiel|example"
_NUMBERED = re.compile(rf"\b(?:{_KIND}) ([a-z]? ?\d+(?: \d+)*)\b")
_FILLERS = re.compile(rf"\b(?:{_KIND}|solution|losung|musterlosung|to|zu|zur|of|the|\d+|[a-z])\b")


def sections_of(passages: Sequence[Passage], sheet: Sheet, task: str | None = None) -> list[Section]:
    """With `task`, what no heading gives to a task is that one's, and the other tasks are left out."""
    default = task or (next(iter(sheet.tasks)) if len(sheet.tasks) == 1 else None)
    headings = [passage for passage in passages if passage.kind == "heading"]
    numbers = {match[1] for heading in headings if (match := _NUMBERED.search(_words(heading.text)))}
    has_own_heading = any(_named(heading.text, sheet, anywhere=True) == default for heading in headings)
    sections: list[Section] = [(default, [])]
    level = 99
    for passage in passages:
        if passage.kind == "heading":
            numbered = _NUMBERED.search(_words(passage.text))
            named = _named(passage.text, sheet, anywhere=bool(numbered) or passage.level <= level)
            stranger = (
                numbered and passage.level <= level and len(numbers) > 1 and (has_own_heading or not task)
            )
            if (named and (named != sections[-1][0] or level == 99)) or (stranger and not named):
                sections.append((named, []))
                level = passage.level
        sections[-1][1].append(passage)
    return [section for section in sections if task in (None, section[0])]


def _named(heading: str, sheet: Sheet, anywhere: bool) -> str | None:
    """The task with the longest name or title in the heading. A subheading must say no more than that."""
    words = f" {_words(heading)} "
    found = [
        (len(label) + 1000 * (label == _words(task.name) and f"({task.name})" in heading), task.name)
        for task in sheet.tasks.values()
        for label in _labels(task)
        if f" {label} " in words and (anywhere or not _FILLERS.sub("", words.replace(label, "")).strip())
    ]
    numbers = numbered[1].split() if (numbered := _NUMBERED.search(words)) else []
    while numbers and not found:  # "Exercise 7.2" is a task called a7_2 or aufgabe_7
        number = re.compile(rf"(?:[a-z]{{1,4}} |(?:{_KIND}) )?{' '.join(numbers)}")
        found = [(0, task.name) for task in sheet.tasks.values() if any(map(number.fullmatch, _labels(task)))]
        numbers.pop()
    best = {name for length, name in found if length == max(found)[0]}
    return best.pop() if len(best) == 1 else None


def _labels(task: Task) -> set[str]:
    titles = (task.title.en, task.title.de) if task.title else ()
    return {_words(label) for label in (task.name, *titles)} - {""}


def _words(text: str) -> str:
    """In lower case and without accents, with digits apart from letters."""
    text = re.sub(r"\\[A-Za-z]+", "", text)
    text = "".join(sign for sign in unicodedata.normalize("NFKD", text) if not unicodedata.combining(sign))
    return " ".join(re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[aou])e", "", text.casefold())))
