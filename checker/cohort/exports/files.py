"""Which files a run writes."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import IO

from checker.cohort.exports.grades import grades_csv
from checker.cohort.exports.junit import write_junit
from checker.cohort.exports.page import cohort_page
from checker.cohort.gradebook.filling import FILE_NAMES, filled
from checker.cohort.gradebook.reading import Gradebook
from checker.cohort.overview import Overview
from checker.cohort.rows import Row
from checker.cohort.store import Store
from checker.distribution import write_zip
from checker.language import LANGUAGES
from checker.result import FORMAT

_FEEDBACK_ZIPS = {"moodle": "moodle-feedback.zip", "ilias": "ilias-feedback.zip"}
_TWINS = {language: f"grades.{language}.csv" for language in LANGUAGES}


def write_exports(
    overview: Overview, layout: str, book: Gradebook | None, store: Store
) -> tuple[Overview, list[str]]:
    """The overview with the gradebook's notices, and the names of the files."""
    rows, language = overview.rows, overview.sheet.language
    contents: dict[str, str | bytes] = {
        "grades.csv" if locale == language else twin: grades_csv(rows, locale)
        for locale, twin in _TWINS.items()
    }
    if book:
        contents[FILE_NAMES[book.platform]], notices = filled(book, rows, language)
        overview = replace(overview, notices=(*overview.notices, *notices))
    contents["cohort.html"] = cohort_page(overview)
    for name, content in contents.items():
        store.write(store.out / name, content)
    with store.writing(store.out / "results.json") as file:
        _write_results(file, rows)
    with store.writing(store.out / "junit.xml") as file:
        write_junit(file, rows, overview.sheet)
    names = [*contents, "results.json", "junit.xml"]
    if name := _FEEDBACK_ZIPS.get(layout, ""):
        with store.writing(store.out / name) as file:
            write_zip(file, _feedback_entries(rows, store))
        names.append(name)
    for stale in {*_TWINS.values(), *FILE_NAMES.values(), *_FEEDBACK_ZIPS.values()} - set(names):
        if book is None or (store.out / stale).resolve() != book.path.resolve():
            (store.out / stale).unlink(missing_ok=True)  # it holds an earlier run's marks
    return overview, sorted(names)


def _feedback_entries(rows: Sequence[Row], store: Store) -> dict[str, Path]:
    return {
        f"{row.hand_in.feedback_prefix}feedback.html": store.page(row.student)
        for row in rows
        if row.hand_in.feedback_prefix and row.status != "failed"
    }


def _write_results(file: IO[bytes], rows: Sequence[Row]) -> None:
    """One result on each line."""
    file.write(f'{{"format": {FORMAT}, "results": ['.encode())
    for index, row in enumerate(rows):
        details = {key: value for key, value in row.details.items() if value}
        entry = {**row.result, "needs_tutor": bool(row.looks), **details}
        file.write(b",\n"[not index :] + json.dumps(entry).encode())
    file.write(b"\n]}\n")
