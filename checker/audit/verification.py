"""Everything that one run of `verify` found."""

from dataclasses import dataclass, replace

from checker.audit.findings import Remark
from checker.audit.sheets.auditing import UNSOLVABLE, TaskAudit
from checker.audit.solutions import Review
from checker.result import Result
from checker.sheet.reader import Sheet


@dataclass(frozen=True)
class Verification:
    sheet: Sheet
    audits: tuple[TaskAudit, ...]
    review: Review | None = None  # of a written solution
    result: Result | None = None  # the marks of its answers in code or YAML

    @property
    def audited(self) -> Sheet:
        """The sheet with only the tasks that were audited."""
        return replace(self.sheet, tasks={audit.name: self.sheet.tasks[audit.name] for audit in self.audits})

    @property
    def remarks(self) -> list[Remark]:
        return [remark for audit in self.audits for remark in audit.remarks]

    @property
    def status(self) -> int:
        """2 for a sheet that does not solve, 1 for any other error or mistake, and 0 in spite of warnings."""
        if any(remark.code == UNSOLVABLE for remark in self.remarks):
            return 2
        has_errors = any(remark.severity == "error" for remark in self.remarks)
        is_wrong = self.review is not None and self.review.counts["fails"] > 0
        return int(has_errors or is_wrong or (self.result is not None and not self.result.passed))
