"""What a run prints when it has finished."""

import textwrap
from pathlib import Path

from checker.cohort.exports.words import WORDS, suspicion_text
from checker.cohort.overview import Overview
from checker.language import Message
from checker.report.words import printable, total_text

_MOST_ENTRIES = 20
_WRAPPER = textwrap.TextWrapper(
    120, "  ", "    ", break_long_words=False, break_on_hyphens=False, max_lines=4, placeholder=" …"
)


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
        "looks": [f"{row.student}: {look}" for row in overview.looks for look in row.looks],
    }
    lines = [headline(language)]
    for key, entries in sections.items():
        if entries:
            count = len(overview.looks if key == "looks" else entries)
            lines += ["", f"{WORDS[key](language)} ({count})"]
            lines += [line for entry in entries[:_MOST_ENTRIES] for line in _WRAPPER.wrap(printable(entry))]
            lines += [f"  … (+{len(entries) - _MOST_ENTRIES})"] * (len(entries) > _MOST_ENTRIES)
    start = Message("Start with", "Beginnen Sie mit")(language)
    return "\n".join([*lines, "", f"{out}: feedback/, {', '.join(files)}", f"{start} {out / 'cohort.html'}"])
