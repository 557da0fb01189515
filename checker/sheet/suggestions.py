"""What a tutor may have meant by an unknown word."""

import difflib
from collections.abc import Collection

# Words from German courses and from other tools, under the sheet's own.
_OTHER_WORDS = {
    "pin": "festlager gelenklager pinned hinged hinge",
    "roller": "loslager rollenlager gleitlager",
    "clamp": "einspannung eingespannt fixed fix cantilever wall",
    "guide": "parallelführung",
    "sleeve": "schiebehülse",
    "up": "oben hoch vertical",
    "down": "unten runter",
    "left": "links",
    "right": "rechts horizontal",
    "cw": "uhrzeigersinn clockwise",
    "ccw": "gegenuhrzeigersinn counterclockwise anticlockwise",
    "tasks": "aufgaben problems questions",
    "given": "gegeben",
    "ask": "gesucht find answers questions",
    "points": "punkte marks",
    "language": "sprache",
    "unit": "einheit",
    "value": "wert",
    "structure": "tragwerk system beam frame truss",
    "section": "querschnitt",
    "nodes": "knoten points joints",
    "members": "balken beams elements",
    "bars": "stäbe links rods",
    "hinges": "gelenke",
    "supports": "lager auflager",
    "loads": "lasten",
    "force": "kraft",
    "line": "streckenlast distributed",
    "direction": "richtung angle",
    "reaction": "lagerkraft auflagerkraft",
    "normal": "normalkraft",
    "shear": "querkraft",
    "moment": "biegemoment",
    "deflection": "biegelinie durchbiegung",
    "rectangle": "rechteck",
    "circle": "kreis",
    "hole": "loch",
}


def nearest(word: str, options: Collection[str]) -> str:
    """The end of an error message: the nearest option and, where they are few, all of them."""
    lowered = {option.lower(): option for option in options}
    close = [own for own in lowered if word.lower() in _OTHER_WORDS.get(own, "").split()]
    close += difflib.get_close_matches(word.lower(), lowered, n=1, cutoff=0.55)
    guess = f" Did you mean `{lowered[close[0]]}`?" if close else ""
    return guess + (f" Possible here: {', '.join(options)}." if 0 < len(options) <= 24 else "")
