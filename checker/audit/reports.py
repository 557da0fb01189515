"""The outcome of `verify` as text and as JSON."""

import re
import shutil
import textwrap
from pathlib import Path
from typing import Any

from checker.audit.findings import Finding, Remark
from checker.audit.sheets.auditing import TaskAudit
from checker.audit.solutions import Review
from checker.audit.text.documents import Document
from checker.audit.verification import Verification
from checker.language import Message
from checker.notation.printing import plain
from checker.report.references import references_json, references_text
from checker.report.terminal import result_table
from checker.report.words import printable, with_decimal_mark
from checker.result import Result
from checker.sheet.reader import Sheet

VERDICTS = {
    "holds": Message("holds", "stimmt"),
    "fails": Message("wrong", "falsch"),
    "inherits": Message("inherited", "Folgefehler"),
    "unchecked": Message("unchecked", "ungeprüft"),
}
SEVERITIES = {"error": Message("error", "Fehler"), "warning": Message("warning", "Warnung")}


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

    return re.sub(r"\{(\d+)\}", named, with_decimal_mark(message(language), language))


def notes_on(review: Review) -> list[Message]:
    if not review.findings:
        return [
            Message(
                "No equation was found between $ signs or in a maths environment.",
                "Es wurde keine Gleichung in $…$ oder in einer Mathematik-Umgebung gefunden.",
            )
        ]
    without = next((finding for finding in review.findings if finding.task is None), None)
    if without is None:
        return []
    place = review.document.place(without.line)
    return [
        Message(
            f"From {place} on, formulas belong to no task and were checked without the sheet. "
            "Name the task in a heading, or with --task.",
            f"Ab {place} gehören Formeln zu keiner Aufgabe und wurden ohne das Blatt geprüft. "
            "Nennen Sie die Aufgabe in einer Überschrift oder mit --task.",
        )
    ]


def summary_of(review: Review) -> Message:
    counts = review.counts
    checked, inherited = counts["holds"] + counts["fails"], counts["inherits"]
    total, right, wrong = checked + counts["unchecked"], counts["holds"], counts["fails"] - inherited
    return Message(
        f"{checked} of {total} formulas checked: {right} right, {wrong} wrong, {inherited} inherited.",
        f"{checked} von {total} Formeln geprüft: {right} richtig, {wrong} falsch, {inherited} Folgefehler.",
    )


def audit_line(audit: TaskAudit) -> Message:
    solves = Message("solves", "lösbar")
    if audit.variants > 1:
        en, de = (
            ("all", "allen")
            if audit.solved == audit.variants
            else (f"{audit.solved} of", f"{audit.solved} von")
        )
        solves = Message(
            f"solves in {en} {audit.variants} variants", f"lösbar in {de} {audit.variants} Varianten"
        )
    if audit.tried < audit.variants:
        solves += Message(f"(a sample of {audit.tried} was tried)", f"(Stichprobe von {audit.tried})")
    laws = Message(
        f"; {audit.conditions} conditions of mechanics tested",
        f"; {audit.conditions} Bedingungen der Mechanik geprüft",
    )
    return Message(
        *(f"{audit.name}: {solves(own)}{laws(own) * bool(audit.conditions)}" for own in ("en", "de"))
    )


def remark_line(remark: Remark, sheet: Sheet) -> str:
    severity = SEVERITIES[remark.severity](sheet.language)
    message = with_decimal_mark(remark.message(sheet.language), sheet.language)
    return f"{sheet.path}:{remark.line}: {severity}: {remark.task}: {message}"


def verification_json(found: Verification) -> dict[str, Any]:
    sheet, review, language = found.sheet, found.review, found.sheet.language
    name = Path(review.document.name if review else sheet.path)
    document = (found.result or Result(name.name, sheet.student or name.stem, ())).to_dict()
    document["tasks"] = [
        {
            "task": own.name,
            "variants": own.variants,
            "tried": own.tried,
            "solved": own.solved,
            "conditions": own.conditions,
        }
        for own in found.audits
    ]
    for severity in SEVERITIES:
        document[f"{severity}s"] = [
            {
                "task": remark.task,
                "line": remark.line,
                "code": remark.code,
                "message": remark.message(language),
            }
            for remark in found.remarks
            if remark.severity == severity
        ]
    if not review:
        document["references"] = references_json(found.audited)["answers"]
    if review:
        counts = review.counts
        document["formulas"] = [_entry(finding, review.document, language) for finding in review.findings]
        document |= {"checked": counts["holds"] + counts["fails"], "unchecked": counts["unchecked"]}
    return document


def verification_text(found: Verification, everything: bool = False, colour: bool = False) -> str:
    sheet, language, blocks = found.sheet, found.sheet.language, []
    if not found.review and not found.result:
        blocks.append(references_text(found.audited))
    if not found.review:
        blocks.append("\n".join(audit_line(audit)(language) for audit in found.audits))
    blocks.append("\n".join(printable(remark_line(remark, sheet)) for remark in found.remarks))
    if found.result:
        blocks.append(result_table(found.result, colour))
    if found.review:
        blocks.append(_review_text(found.review, language, everything))
    return "\n\n".join(filter(None, blocks))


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


def _review_text(review: Review, language: str, everything: bool = False) -> str:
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
    return "\n\n".join(
        [*blocks, *(note(language) for note in notes_on(review)), summary_of(review)(language)]
    )
