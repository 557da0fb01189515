"""How many formulas of a solution `verify` checks, and which lines it reports.

    python benchmarks/verify/checked_share.py SHEET SOLUTION [SHEET SOLUTION]...

The sheets in `sheets/` pose the problems of two published solutions, which are not part of this repository.
"""

import sys
from pathlib import Path

from checker.audit.reports import message_of
from checker.audit.solutions import review
from checker.audit.text.documents import read_solution
from checker.sheet.reader import load_sheet

FOR_UNKNOWN_NAMES = ("This defines", "This determines", "Neither the sheet")

for sheet, solution in zip(sys.argv[1::2], sys.argv[2::2], strict=True):
    found = review(read_solution(Path(solution)), load_sheet(sheet))
    checked = found.counts["holds"] + found.counts["fails"]
    known = sum(not finding.message.en.startswith(FOR_UNKNOWN_NAMES) for finding in found.findings)
    print(f"{solution}: {len(found.findings)} formulas, {known} without an unknown name, {checked} checked")
    print(f"  {checked / known:.0%} of those without an unknown name are checked")
    for finding in found.findings:
        if finding.verdict == "fails":
            print(f"  line {finding.line}: {finding.written}: {message_of(finding, found.document, 'en')}")
