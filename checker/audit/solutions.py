"""The check of a written solution."""

from collections import Counter
from dataclasses import dataclass, replace

from checker.audit.findings import Finding
from checker.audit.sections import sections_of
from checker.audit.steps.naming import Naming
from checker.audit.steps.vocabulary import Vocabulary
from checker.audit.steps.walk import Walk
from checker.audit.text.documents import Document
from checker.audit.text.statements import Statement, statements_of
from checker.notation.evaluation import arithmetic
from checker.sheet.reader import Sheet


@dataclass(frozen=True)
class Review:
    document: Document
    findings: tuple[Finding, ...]
    tasks: tuple[str, ...]  # those that the solution has formulas for

    @property
    def counts(self) -> Counter[str]:
        """By verdict, and `inherits` for those among the failures."""
        counts = Counter[str](finding.verdict for finding in self.findings)
        counts["inherits"] = sum(finding.inherits is not None for finding in self.findings)
        return counts


def review(document: Document, sheet: Sheet, task: str | None = None) -> Review:
    """Check every formula. With `task`, those of that task alone."""
    by_task: dict[str | int, list[Statement]] = {}
    for index, (name, passages) in enumerate(sections_of(document.passages, sheet, task)):
        by_task.setdefault(name or index, []).extend(statements_of(passages))
    findings: list[Finding] = []
    for key, statements in by_task.items():
        own = sheet.tasks[key] if isinstance(key, str) else None
        with arithmetic():
            found = _findings(Naming(Vocabulary(own), statements), statements) if statements else []
        findings += [replace(finding, task=own.name if own else None) for finding in found]
    tasks = tuple(key for key, statements in by_task.items() if isinstance(key, str) and statements)
    return Review(document, tuple(sorted(findings, key=lambda finding: finding.line)), tasks)


def _findings(naming: Naming, statements: list[Statement]) -> list[Finding]:
    """A name that was only taken for the sheet's is the tutor's own, unless the solution bears that out."""
    walk = Walk(naming)
    findings = walk.through(statements)
    if doubted := walk.record.doubted:
        naming.doubted = doubted
        naming.vocabulary.start_over()
        findings = Walk(naming).through(statements)
    return findings
