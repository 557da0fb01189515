"""The words that every report shares."""

import re

from checker.language import Message
from checker.result import tidy_points

VERDICTS = {
    "correct": Message("correct", "richtig"),
    "follow_through": Message("follow-through", "Folgefehler"),
    "partial": Message("partly right", "teils richtig"),
    "wrong": Message("wrong", "falsch"),
    "missing": Message("missing", "fehlt"),
    "error": Message("error", "nicht auswertbar"),
}
REFERENCE = Message("Reference", "Lösung")
NOTE = Message("Note", "Hinweis")


def points_text(points: float, language: str) -> str:
    return with_decimal_mark(str(tidy_points(round(points, 2))), language)


def with_decimal_mark(text: str, language: str) -> str:
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if language == "de" else text


def total_text(points: float, max_points: float, language: str) -> str:
    got, most = points_text(points, language), points_text(max_points, language)
    return Message(f"{got} of {most} points", f"{got} von {most} Punkten")(language)


def printable(text: str) -> str:
    """A student's text without anything that a terminal would act on."""
    return "".join(sign if sign.isprintable() else " " for sign in text)
