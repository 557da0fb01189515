"""What is said of a broken law. No message holds a result."""

from checker.language import Message

_PLACES = {
    "free end": Message("at the free end", "am freien Ende"),
    "hinge": Message("at the hinge", "am Gelenk"),
    "clamp": Message("at the clamp", "an der Einspannung"),
    "support": Message("at the support", "am Lager"),
    "node": Message("at", "im Punkt"),
}
_NAMES = {
    "N": Message("N", "die Normalkraft N"),
    "Q": Message("Q", "die Querkraft Q"),
    "M": Message("M", "das Biegemoment M"),
    "w'": Message("the slope w'", "die Neigung w'"),
    "w": Message("w", "die Biegelinie w"),
}
_CONSTANT = Message(
    "Check the integration constant.", "Prüfen Sie die Integrationskonstante (Randbedingung)."
)
_TRANSITION = Message("Check the transition condition.", "Prüfen Sie die Übergangsbedingung.")

LEVER_IN_CUT = Message(
    "The lever arm of the triangular load is wrong. "
    "Its resultant acts at a third of its length from the high end.",
    "Der Hebelarm der Dreieckslast stimmt nicht. Ihre Resultierende greift bei einem Drittel der Länge an, "
    "vom hohen Ende aus gemessen.",
)
RUNS_ON = Message(
    "You let x start anew in each region. Here it runs on from the start of the first.",
    "Bei Ihnen beginnt x in jedem Bereich neu. Hier läuft es vom Anfang des ersten Bereichs durch.",
)
RESTARTS = Message(
    "You let x run on through the regions. Here it starts anew in each.",
    "Bei Ihnen läuft x durch alle Bereiche. Hier beginnt es in jedem Bereich neu.",
)
CONVENTIONS = {
    "normal": Message("N is positive in tension.", "Die Normalkraft ist als Zug positiv."),
    "bar_force": Message("Tension is positive.", "Zug ist positiv."),
    "shear": Message(
        "Q is positive along z on the face that looks along x.",
        "Die Querkraft ist am positiven Schnittufer in z-Richtung positiv.",
    ),
    "moment": Message(
        "M is positive where it stretches the z side.",
        "Das Biegemoment ist positiv, wenn es die gestrichelte Faser (z-Seite) dehnt.",
    ),
    "z-down": Message(
        "Here w counts along z, and EI w'' = -M.", "Hier zählt w in z-Richtung, und EI w'' = -M."
    ),
    "y-up": Message("Here w counts upward, and EI w'' = M.", "Hier zählt w nach oben, und EI w'' = M."),
    "inertia_yz": Message("Here I_yz = -∫ y z dA.", "Hier gilt I_yz = -∫ y z dA."),
}


def place(node: str, kind: str) -> Message:
    return _PLACES[kind] + Message(node, node)


def holds_but(law: str) -> Message:
    return Message(f"{law} holds, but", f"{law} ist erfüllt, aber")


def not_as_prescribed(letter: str, where: Message, zero: bool) -> Message:
    if zero:
        return _NAMES[letter] + Message(f"is not 0 {where.en}.", f"ist {where.de} nicht null.") + _CONSTANT
    cause = (
        Message("load that acts there", "dort angreifenden Last")
        if letter in "NQM"
        else Message("way it yields", "Verschiebung des Lagers")
    )
    fits = Message(f"does not fit the {cause.en} {where.en}.", f"passt {where.de} nicht zur {cause.de}.")
    return _NAMES[letter] + fits + _CONSTANT


def not_as_joined(letter: str, where: Message, supported: bool) -> Message:
    if supported:
        fits = Message(
            f"does not equal the reaction {where.en}.", f"passt {where.de} nicht zur Lagerreaktion."
        )
    else:
        fits = Message(
            f"does not fit the rest of the structure {where.en}.",
            f"passt {where.de} nicht zum übrigen Tragwerk.",
        )
    return _NAMES[letter] + fits + _CONSTANT


def wrong_jump(letter: str, where: Message, steady: bool) -> Message:
    if letter == "w'":
        fault = Message(f"w has a kink {where.en}.", f"die Biegelinie hat {where.de} einen Knick.")
    elif steady:
        fault = _NAMES[letter] + Message(f"must not jump {where.en}.", f"darf {where.de} nicht springen.")
    else:
        fault = _NAMES[letter] + Message(
            f"does not jump {where.en} by what acts there.",
            f"springt {where.de} nicht um das, was dort wirkt.",
        )
    return fault + _TRANSITION


def rounded_early(sources: str) -> Message:
    return Message(
        f"You went on with a rounded {sources}, and that error has grown. Carry more digits.",
        f"Sie haben mit gerundetem {sources} weitergerechnet, und der Fehler ist gewachsen. "
        "Rechnen Sie mit mehr Stellen.",
    )
