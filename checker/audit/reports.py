"""The outcome of `verify` as text and as JSON."""

import re
import shutil
import textwrap
from typing import Any

from checker.audit.findings import Finding
from checker.audit.solutions import Review
from checker.audit.text.documents import Document
from checker.language import Message
from checker.notation.printing import plain
from checker.report.words import printable

VERDICTS = {
    "holds": Message("holds", "stimmt"),
    "fails": Message("wrong", "falsch"),
    "inherits": Message("inherited", "Folgefehler"),
    "unchecked": Message("unchecked", "ungeprüft"),
}


def kind_of(finding: Finding) -> str:
    return "inherits" if finding.inherits else finding.verdict


def message_of(finding: Finding, document: Document, language: str) -> str:
    """With each line that it refers to, which stands in braces, as the reader finds it."""
    message = finding.message
    if finding.inherits:
        message = (
            Message(f"Follows from {{{finding.inherits}}}.", f"Folgt aus {{{finding.inherits}}}.") + message
        )
    here = document.place(finding.line)

    def named(match: re.Match[str]) -> str:
        place = document.place(int(match[1]))
        is_near = (place.file, place.cell) == (here.file, here.cell)
        return Message(f"line {place.line}", f"Zeile {place.line}")(language) if is_near else str(place)

    return re.sub(r"\{(\d+)\}", named, message(language))


def summary_of(review: Review) -> Message:
    counts = review.counts
    checked, inherited = counts["holds"] + counts["fails"], counts["inherits"]
    total, wrong = checked + counts["unchecked"], counts["fails"] - inherited
    return Message(
        f"{checked} of {total} formulas checked: {counts['holds']} right, {wrong} wrong, {inherited} inherited.",
        f"{checked} von {total} Formeln geprüft: {counts['holds']} richtig, {wrong} falsch, {inherited} Folgefehler.",
    )


def review_json(review: Review, language: str) -> dict[str, Any]:
    counts = review.counts
    return {
        "formulas": [_entry(finding, review.document, language) for finding in review.findings],
        "checked": counts["holds"] + counts["fails"],
        "unchecked": counts["unchecked"],
    }


def _entry(finding: Finding, document: Document, language: str) -> dict[str, Any]:
    place = document.place(finding.line)
    origin = document.place(finding.inherits) if finding.inherits else None
    optional = {
        "cell": place.cell,
        "expected": finding.expected and plain(finding.expected),
        "inherits": origin and origin.line,
        "inherits_from": origin and str(origin),
    }
    return {
        "file": place.file,
        "line": place.line,
        "task": finding.task,
        "verdict": finding.verdict,
        "written": finding.written,
        "diagnosis": finding.diagnosis,
        "message": message_of(finding, document, language),
        **{key: value for key, value in optional.items() if value},
    }


def review_text(review: Review, language: str, everything: bool = False) -> str:
    """The mistakes come last, where they are seen."""
    kinds = ["holds"] * everything + ["unchecked", "inherits", "fails"]
    width = max(shutil.get_terminal_size((120, 24)).columns - 1, 40)
    blocks = []
    for kind in kinds:
        lines = []
        for finding in (finding for finding in review.findings if kind_of(finding) == kind):
            head = printable(f"{review.document.place(finding.line)}: {VERDICTS[kind](language)}: ")
            message = printable(message_of(finding, review.document, language))
            if kind in ("holds", "unchecked"):
                lines.append(head + (printable(finding.written) if kind == "holds" else message))
            else:
                lines.append(head + printable(finding.written))
                lines += textwrap.wrap(message, width, initial_indent="    ", subsequent_indent="    ")
        blocks += ["\n".join(lines)] if lines else []
    return "\n\n".join([*blocks, summary_of(review)(language)])
