"""`grades.csv`: one row for each student, one column for each answer."""

from collections.abc import Sequence

from checker.cohort.rows import Row
from checker.report.words import printable
from checker.result import tidy_points
from checker.tables import csv_bytes

_DIALECTS = {"en": (",", "."), "de": (";", ",")}  # Excel's delimiter and decimal mark
_DETAILS = ("name", "platform_id", "team", "late", "timestamp")


def grades_csv(rows: Sequence[Row], locale: str) -> bytes:
    delimiter, mark = _DIALECTS[locale]
    details = [key for key in _DETAILS if any(row.details[key] for row in rows)]
    answers = [f"{answer['task']}.{answer['name']}" for answer in rows[0].answers]

    def number(points: float) -> str:
        return str(tidy_points(points)).replace(".", mark)

    table = [["student", "points", "max_points", "status", *details, *answers, "submission", "look"]]
    for row in rows:
        earned = [row.points, *(answer["points"] for answer in row.answers)]
        total, *each = ["" if row.status == "failed" else number(points) for points in earned]
        about = ["yes" if row.details[key] is True else row.details[key] or "" for key in details]
        cells = [row.student, total, number(row.max_points), row.status, *about, *each]
        table.append([*map(printable, [*cells, row.result["submission"], " ".join(row.looks)])])
    return csv_bytes(table, delimiter)
