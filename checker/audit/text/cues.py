"""What the words around a formula say about it, in English and German."""

import re
from enum import Enum, auto

ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
COMMON_UNIT = r"(?:[kM]?N ?[cm]?m|[kM]?N|[kMG]?Pa|[cm]?m)(?:/[cm]?m)?[²³⁴]?"
"""Units that are no word in either language, and so can be told from a remark that follows them."""


class Cue(Enum):
    NEW_SECTION = auto()
    CASE = auto()  # one row of a `cases`
    SUPPOSED = auto()  # "if ...": a condition
    GENERAL = auto()  # a formula from the book, whose letters need not be the task's
    AUXILIARY = auto()  # of a released system or a unit load
    PART = auto()  # of one part or one edge of a section
    THIN = auto()  # terms of higher order in a thickness may be dropped
    DIRECTED = auto()  # a size, with its direction in words or as an arrow


_REGION = re.compile(
    r"\b(?i:bereich|abschnitt|feld|schnitt|region|segment|interval|cut)\s+(\d\d?|[IVX]+)\b(?![,.]\d)"
    r"|\b(\d)\.\s*(?:Bereich|Abschnitt|Feld|Schnitt)\b"
)
_SUPPOSED = re.compile(
    r"\b(?:if|unless|when|whether|suppose|supposing|assume|assuming|not|instead of|rather than|wenn|falls|ob"
    r"|angenommen|annahme|wäre|nicht|statt|anstatt|anstelle von)(?: that)?[\s:,]*$",
    re.IGNORECASE,
)
_GENERAL = re.compile(
    r"allgemein|general|formel|formula|rechteck|rectang|kreis|circle|dreieck|triangle|tabelle|table|recall"
    r"|bekanntlich|erinnerung|textbook",
    re.IGNORECASE,
)
_PART = re.compile(
    r"\b(?:teil\w*|part|steg|flansch|gurt|web|flange|loch|hole|oben|obere\w|unten|untere\w|top|bottom|upper|lower)\b",
    re.IGNORECASE,
)
_AUXILIARY = re.compile(
    r"[01][\"“”'$]*[- ]?(?:system|zustand|state)|(?:null|eins|haupt|grund|ersatz)-?system|virtuell|virtual"
    r"|einheits(?:last|kraft|moment|zustand)|unit (?:load|force|moment)|lastfall|load case"
    r"|(?:primary|released) (?:system|structure|beam)|(?:system|state) [01]\b",
    re.IGNORECASE,
)
_SUPERPOSITION = re.compile(
    r"superpos|überlager|berlagerung|verträglich|compatib|kompatib|endgültig|final", re.IGNORECASE
)
_THIN = re.compile(r"\\ll\b|≪|<<|d.{1,2}nnwandig|\bthin\b|vernachl|neglect|higher.order", re.IGNORECASE)
_DIRECTED = re.compile(
    rf"(?:\s*(?-i:{COMMON_UNIT})\b)?"
    r"[\s(,]*(?:\\\w*arrow|[↑↓←↺↻↶↷]|(?:nach|to the|in|im|gegen den|acting|pointing|als)\s+)?"
    r"(?:(?<=arrow)|(?<=[↑↓←↺↻↶↷])|(?:links|rechts|oben|unten|left|right|(?:up|down)(?:wards?)?|druck\w*|compressi\w+"
    r"|uhrzeiger\w+|(?:counter-?|anti-?)?clockwise|c?cw|hogging)\b|C\s*\)?\s*$)",
    re.IGNORECASE,
)


def region_number(text: str) -> int | None:
    """The number that `2` or `II` stands for."""
    return (
        int(text) if re.fullmatch(r"[0-9]{1,2}", text) else ROMAN.index(text) + 1 if text in ROMAN else None
    )


def region_named(words: str) -> int | None:
    """The region that the last words name, if they name just one."""
    found = {first or second for first, second in _REGION.findall(words.strip().rpartition("\n\n")[2])}
    found = found or {first or second for first, second in _REGION.findall(words[-80:])}
    return region_number(found.pop()) if len(found) == 1 else None


def without_region(words: str) -> str:
    return _REGION.sub("", words)


def of_section(words: str) -> frozenset[Cue]:
    """These last up to the next heading."""
    return frozenset(
        cue for cue, pattern in ((Cue.AUXILIARY, _AUXILIARY), (Cue.THIN, _THIN)) if pattern.search(words)
    )


def ends_auxiliary(words: str) -> bool:
    return bool(_SUPERPOSITION.search(words))


def of_formula(before: str, after: str) -> set[Cue]:
    found = {
        Cue.SUPPOSED: _SUPPOSED.search(before[-40:]),
        Cue.GENERAL: _GENERAL.search(before[-200:]),
        Cue.PART: _PART.search(before[-80:]),
        Cue.DIRECTED: _DIRECTED.match(after.partition("\n")[0]),
    }
    return {cue for cue, match in found.items() if match}
