"""What an asked quantity is, and which way it counts as positive."""

import re
from typing import Any

from checker.handout.section_meanings import section_meaning
from checker.language import Message
from checker.sheet.asks import ask_fields
from checker.sheet.task import Task
from checker.sheet.values import Traced
from reference_solutions.structures import Direction

_DIRECTIONS = {
    (1, 0, 0): Message("to the right", "nach rechts"),
    (-1, 0, 0): Message("to the left", "nach links"),
    (0, 1, 0): Message("upward", "nach oben"),
    (0, -1, 0): Message("downward", "nach unten"),
    (0, 0, 1): Message("counter-clockwise", "gegen den Uhrzeigersinn"),
    (0, 0, -1): Message("clockwise", "im Uhrzeigersinn"),
}
_AS_DRAWN = Message("along its arrow", "in Pfeilrichtung")

# For a force or a displacement, and for a moment or a rotation.
_DIRECTED = {
    "reaction": (
        Message("reaction at {0}", "Auflagerkraft in {0}"),
        Message("moment of the support at {0}", "Einspannmoment in {0}"),
    ),
    "displacement": (
        Message("displacement of {0}", "Verschiebung von {0}"),
        Message("rotation at {0}", "Verdrehung in {0}"),
    ),
    "hinge_force": (
        Message("force of the hinge {0} on the member {0}–{1}", "Gelenkkraft in {0} am Stab {0}–{1}"),
        Message("moment of the joint {0} on the member {0}–{1}", "Moment in {0} am Stab {0}–{1}"),
    ),
}
_ALONG = {
    "normal": Message("normal force", "Normalkraft"),
    "shear": Message("shear force", "Querkraft"),
    "moment": Message("bending moment", "Biegemoment"),
    "deflection": Message("deflection", "Biegelinie"),
    "slope": Message("slope", "Neigung"),
    "load": Message("line load along z", "Streckenlast in z-Richtung"),
    "conditions": Message("conditions", "Bedingungen"),
}
_ALONG_WALLS = {
    "wall_moment_y": Message("first moment S_y", "statisches Moment S_y"),
    "wall_moment_z": Message("first moment S_z", "statisches Moment S_z"),
    "wall_normal_stress": Message("normal stress", "Normalspannung"),
    "shear_flow": Message("shear flow", "Schubfluss"),
    "wall_shear_stress": Message("shear stress from the shear force", "Schubspannung aus Querkraft"),
    "wall_torsion_stress": Message("shear stress from torsion", "Schubspannung aus Torsion"),
    "wall_total_shear_stress": Message("total shear stress", "gesamte Schubspannung"),
}
_OF_FUNCTION = {
    "maximum": Message("maximum of {0}", "Maximum von {0}"),
    "minimum": Message("minimum of {0}", "Minimum von {0}"),
    "argmax": Message("x at the maximum of {0}", "Stelle x des Maximums von {0}"),
    "argmin": Message("x at the minimum of {0}", "Stelle x des Minimums von {0}"),
    "argextreme": Message(
        "x where {0} is largest in size", "Stelle x, an der {0} dem Betrag nach am größten ist"
    ),
    "zeros": Message("zeros of {0}", "Nullstellen von {0}"),
}

_INTERNAL = Message(
    "$z$ points to the dashed fibre: downward where $x$ runs to the right, and elsewhere it turns with $x$. "
    "$N$ is positive in tension, $Q$ along $z$ on the face that looks along $x$, and $M$ where it stretches "
    "that fibre.",
    "$z$ zeigt zur gestrichelten Faser: nach unten, wo $x$ nach rechts läuft; sonst dreht es sich mit $x$. "
    "$N$ ist als Zug positiv, "
    "$Q$ am positiven Schnittufer in $z$-Richtung und $M$, wenn es die gestrichelte Faser dehnt.",
)
_DOWNWARD = Message(
    "The deflection is positive along $z$, and the slope is its derivative.",
    "Die Durchbiegung zählt in $z$-Richtung positiv, die Neigung ist ihre Ableitung.",
)
_UPWARD = Message(
    "The deflection is positive upward, and the slope is its derivative.",
    "Die Durchbiegung zählt nach oben positiv, die Neigung ist ihre Ableitung.",
)
_IN_SPACE = Message(
    "On the face that looks along $x$, positive forces and moments point along the axes.",
    "Am positiven Schnittufer zeigen positive Kräfte und Momente in Richtung der Achsen.",
)
_RULES = (
    ("inertia_yz|steiner_yz|inertia_eta_zeta", Message(*[r"$I_{yz} = -\int y z \, dA$."] * 2)),
    ("axis_[12]", Message("Angles count from $y$ towards $z$.", "Winkel zählen von $y$ nach $z$.")),
    (r"\w*normal_stress", Message("Tensile stresses are positive.", "Zugspannungen sind positiv.")),
)


def meaning(task: Task, name: str) -> Message | None:
    """Of an answer that is a plain quantity of a plane structure, a section or another answer."""
    value = task.values[name]
    if not (origin := value.origin):
        return None
    if origin.quantity in _OF_FUNCTION and (function := origin.arguments[0].answer):
        return _filled(_OF_FUNCTION[origin.quantity], [function])
    if origin.quantity in _ALONG_WALLS:
        what, path = _ALONG_WALLS[origin.quantity], "–".join(origin.arguments)
        return Message(f"{what.en}, x along {path}", f"{what.de}, x entlang {path}")
    of_structure = _meaning(value) if "structure" in task.context.models else None
    return of_structure or section_meaning(task, origin)


def _meaning(value: Traced) -> Message | None:
    quantity, arguments = (value.origin.quantity, value.origin.arguments) if value.origin else ("", ())
    nodes = [argument for argument in arguments if isinstance(argument, str)]
    direction = next((argument for argument in arguments if isinstance(argument, Direction)), None)
    if quantity in _DIRECTED and direction:
        what = _filled(_DIRECTED[quantity][bool(direction.ccw)], nodes)
        way = _DIRECTIONS.get((direction.right, direction.up, direction.ccw), _AS_DRAWN)
        return Message(f"{what.en}, positive {way.en}", f"{what.de}, positiv {way.de}")
    if quantity in _ALONG and len(nodes) > 1:
        what, end = _ALONG[quantity], nodes[1] if quantity == "conditions" else nodes[-1]
        return Message(f"{what.en}, x from {nodes[0]} to {end}", f"{what.de}, x von {nodes[0]} nach {end}")
    if quantity == "bar_force":
        return _filled(
            Message("force in bar {0}–{1}, tension positive", "Stabkraft {0}–{1}, Zug positiv"), nodes
        )
    return None


def _filled(message: Message, values: list[Any]) -> Message:
    return Message(message.en.format(*values), message.de.format(*values))


def sign_convention(task: Task) -> Message | None:
    """The rules that bear on what the task asks, with $...$ for formulas."""
    fields = (
        field for node in task.asks.values() for key, field in ask_fields(node).items() if key == "value"
    )
    asked = {
        word for field in fields for one in field.listed() for word in re.findall(r"(\w+) *\(", one.text())
    }
    models, rules = task.context.models, []
    if "structure" in models and asked & _ALONG.keys():
        rules.append(_INTERNAL)
        if asked & {"deflection", "slope", "conditions"}:
            rules.append(_UPWARD if task.context.upward else _DOWNWARD)
    if "space_bar" in models:
        rules.append(_IN_SPACE)
    rules += [rule for pattern, rule in _RULES if any(re.fullmatch(pattern, word) for word in asked)]
    return sum(rules[1:], rules[0]) if rules else None
