"""What a run prints when it has finished."""

import textwrap
from pathlib import Path

from checker.cohort.exports.words import WORDS, suspicion_text
from checker.cohort.overview import Overview
from checker.language import Message
from checker.report.words import printable, total_text

_MOST_LOOKS = 10
_WIDTH = 160


def summary(overview: Overview, out: Path, files: list[str], kept: int) -> str:
    language, marked, everyone = overview.sheet.language, len(overview.marked), len(overview.rows)
    mean = total_text(round(overview.mean, 1), overview.sheet.max_points, language)
    headline = Message(
        f"{marked} of {everyone} marked, with a mean of {mean}.",
        f"{marked} von {everyone} bewertet, im Mittel {mean}.",
    )
    if kept:
        headline += Message(f"Kept from the last run: {kept}.", f"Aus dem letzten Lauf übernommen: {kept}.")
    sections = {
        "suspects": [
            f"{answer.task}.{answer.name}: {suspicion_text(answer.suspicion, language)}"
            for answer in overview.answers
            if answer.suspicion
        ],
        "notices": [notice(language) for notice in overview.notices],
        "looks": [f"{row.student}: {row.looks[0]}" for row in overview.looks],
    }
    lines = [headline(language)]
    for key, entries in sections.items():
        if entries:
            lines += ["", f"{WORDS[key](language)} ({len(entries)})"]
            lines += [
                "  " + textwrap.shorten(printable(e), _WIDTH, placeholder=" …") for e in entries[:_MOST_LOOKS]
            ]
            lines += ["  …"] * (len(entries) > _MOST_LOOKS)
    start = Message("Start with", "Beginnen Sie mit")(language)
    return "\n".join([*lines, "", f"{out}: feedback/, {', '.join(files)}", f"{start} {out / 'cohort.html'}"])
