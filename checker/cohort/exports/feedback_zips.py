"""The zips with which Moodle and ILIAS take all feedback pages at once."""

import re
from collections.abc import Sequence
from pathlib import Path

from checker.cohort.intake.hand_in import Download
from checker.cohort.rows import Row
from checker.cohort.store import Store

ZIP_NAMES = {"moodle": "moodle-feedback.zip", "ilias": "ilias-feedback.zip"}

_PAGE = "feedback.html"


def feedback_entries(download: Download, rows: Sequence[Row], store: Store) -> dict[str, Path]:
    """Each page under the name that its student's folder had in the download."""
    top = ""
    if download.layout == "ilias":  # the download does not give the assignment's id
        top = "multi_feedback_" + re.sub(r"[^\w -]", "_", download.title) + "_0/"
    return {
        f"{top}{row.hand_in.label}/{_PAGE}": store.page(row.student)
        for row in rows
        if row.hand_in.from_platform and row.status != "failed"
    }
