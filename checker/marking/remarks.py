"""What students write around a result: a label before it, and a remark after it."""

import re
from collections.abc import Collection

from checker.marking.attempts import Refusal
from checker.notation.source import normalise
from checker.notation.words import Scope

_LABEL = re.compile(r"(?:([^\W\d][\w{}]*)'* ?(?:\([^()]*\))? ?)?[=≈]")
_REMARK = re.compile(
    r"(?:[\s,(]\s*(?:(zug|tension|tensile)|(druck|compress))\w*\s*\)?|\(?[←↑→↓↺↻⟲⟳]\)?)\.?\s*$", re.IGNORECASE
)


def bare_result(text: str, scope: Scope, givens: Collection[str]) -> str:
    """`S = -3 kN (compression)` as `-3 kN`. A remark must say no more than the sign does."""
    remark = _REMARK.search(text[-60:])
    text = text.removesuffix(remark[0]) if remark else text
    if "=" in text or "≈" in text or "approx" in text:
        source = normalise(text)
        if (label := _LABEL.match(source)) and scope.find(label[1] or "") not in givens:
            text = source[label.end() :]
    if remark and not remark[2 if normalise(text).rpartition("=")[2].lstrip().startswith("-") else 1]:
        raise Refusal(
            "Give the direction by the sign alone, without a word or an arrow.",
            "Geben Sie die Richtung allein durch das Vorzeichen an, ohne Wort oder Pfeil.",
            needs_tutor=True,
        )
    return text
