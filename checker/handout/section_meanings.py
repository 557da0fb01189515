"""What an asked quantity of a cross-section or of a state of stress is."""

import re
from contextlib import suppress

from checker.language import Message
from checker.notation.formula import Formula, Name, Unit
from checker.notation.printing import latex
from checker.sheet.legible import legible
from checker.sheet.task import Task
from checker.sheet.values import Origin, Scalar
from reference_solutions.errors import ModelError
from reference_solutions.sections import Section

_FROM_ORIGIN = ("from the origin of the axes in the figure", "vom Ursprung der Achsen in der Skizze aus")
_EDGES = {
    -1: ("from the top edge", "von der Oberkante aus"),
    1: ("from the bottom edge", "von der Unterkante aus"),
}
_ACROSS = {"y": "z", "z": "y"}
_TURNED = ("xi", "eta")  # how the quantities end that take an angle
_WORDS = {
    "before": Message("on the side of the smaller coordinate", "auf der Seite der kleineren Koordinate"),
    "after": Message("on the side of the larger coordinate", "auf der Seite der größeren Koordinate"),
    "positive": Message("for the edge on the positive side", "für den Rand auf der positiven Seite"),
    "negative": Message("for the edge on the negative side", "für den Rand auf der negativen Seite"),
}

# By quantity and its number of values. A * stands for y or z, and a ^ for the other one of the two.
_ALONG_AXES = {
    ("inertia_*", 0): (
        "second moment about the centroid's * axis",
        "Flächenträgheitsmoment um die *-Schwerachse",
    ),
    ("inertia_*", 2): (
        "second moment about the * axis through ({0}; {1})",
        "Flächenträgheitsmoment um die *-Achse durch ({0}; {1})",
    ),
    ("gyration_*", 0): ("radius of gyration about the * axis", "Trägheitsradius zur *-Achse"),
    ("fibre_*", 0): (
        "largest * distance of the edge from the centroid",
        "größter Randabstand vom Schwerpunkt in *",
    ),
    ("modulus_*", 0): ("section modulus about the * axis", "Widerstandsmoment um die *-Achse"),
    ("first_moment_*", 0): (
        "first moment of the part beyond the centroid's * axis",
        "statisches Moment der Fläche jenseits der *-Schwerachse",
    ),
    ("first_moment_*", 1): (
        "first moment of the part beyond ^ = {0}, about the centroid",
        "statisches Moment der Fläche jenseits von ^ = {0}, zum Schwerpunkt",
    ),
    ("width_at_*", 0): ("width along ^ at the centroid", "Breite in ^-Richtung am Schwerpunkt"),
    ("width_at_*", 1): ("width at * = {0}", "Breite bei * = {0}"),
    ("part_inertia_*", 1): ("own second moment I_* of part {0}", "Eigenträgheitsmoment I_* von Teil {0}"),
    ("steiner_*", 1): ("Steiner term of part {0} in I_*", "Steiner-Anteil von Teil {0} an I_*"),
    ("shear_stress_at_*", 0): (
        "shear stress τ_x* at the centroid",
        "Schubspannung τ_x* in Höhe des Schwerpunkts",
    ),
    ("shear_stress_at_*", 1): ("shear stress τ_x* at * = {0}", "Schubspannung τ_x* bei * = {0}"),
}
_COORDINATES = {
    ("centroid_*", 0): ("* of the centroid", "* des Schwerpunkts"),
    ("part_centroid_*", 1): ("* of the centroid of part {0}", "* des Schwerpunkts von Teil {0}"),
    ("shear_center_*", 0): ("* of the shear centre", "* des Schubmittelpunkts"),
    ("max_stress_*", 0): ("* of the largest normal stress", "* der größten Normalspannung"),
    ("min_stress_*", 0): ("* of the smallest normal stress", "* der kleinsten Normalspannung"),
    ("neutral_axis_*", 1): ("* of the neutral axis at ^ = {0}", "* der Nulllinie bei ^ = {0}"),
}
_OTHERS = {
    ("area", 0): ("area of the section", "Querschnittsfläche"),
    ("cell_area", 0): ("area within the cell's midline", "von der Mittellinie umschlossene Fläche"),
    ("part_area", 1): ("area of part {0}, negative for a hole", "Fläche von Teil {0}, für ein Loch negativ"),
    ("inertia_yz", 0): ("product of area about the centroid", "Deviationsmoment zum Schwerpunkt"),
    ("inertia_yz", 2): ("product of area about ({0}; {1})", "Deviationsmoment zum Punkt ({0}; {1})"),
    ("part_inertia_yz", 1): ("own product of area of part {0}", "eigenes Deviationsmoment von Teil {0}"),
    ("steiner_yz", 1): ("Steiner term of part {0} in I_yz", "Steiner-Anteil von Teil {0} an I_yz"),
    ("inertia_polar", 0): ("polar moment about the centroid", "polares Trägheitsmoment zum Schwerpunkt"),
    ("inertia_polar", 2): ("polar moment about ({0}; {1})", "polares Trägheitsmoment zu ({0}; {1})"),
    ("inertia_eta", 1): ("I_η in axes turned by {0}", "I_η in den um {0} gedrehten Achsen"),
    ("inertia_zeta", 1): ("I_ζ in axes turned by {0}", "I_ζ in den um {0} gedrehten Achsen"),
    ("inertia_eta_zeta", 1): ("I_ηζ in axes turned by {0}", "I_ηζ in den um {0} gedrehten Achsen"),
    ("inertia_1", 0): ("larger principal moment", "größeres Hauptträgheitsmoment"),
    ("inertia_2", 0): ("smaller principal moment", "kleineres Hauptträgheitsmoment"),
    ("axis_1", 0): ("angle to the axis of the larger principal moment", "Winkel zur starken Hauptachse"),
    ("axis_2", 0): ("angle to the axis of the smaller principal moment", "Winkel zur schwachen Hauptachse"),
    ("torsion_constant", 0): ("torsion constant", "Torsionsträgheitsmoment"),
    ("torsion_modulus", 0): ("torsional section modulus", "Torsionswiderstandsmoment"),
    ("twist", 3): ("angle of twist", "Verdrehwinkel"),
    ("eccentric_torque", 4): (
        "moment about the shear centre, positive from y towards z",
        "Moment um den Schubmittelpunkt, positiv von y nach z",
    ),
    ("internal_force", 1): ("internal force {0}", "Schnittgröße {0}"),
    ("normal_stress", 2): ("normal stress at (y; z) = ({0}; {1})", "Normalspannung bei (y; z) = ({0}; {1})"),
    ("max_normal_stress", 0): ("largest normal stress, signed", "größte Normalspannung, mit Vorzeichen"),
    ("min_normal_stress", 0): ("smallest normal stress, signed", "kleinste Normalspannung, mit Vorzeichen"),
    ("neutral_axis_angle", 0): (
        "angle of the neutral axis, from y to z",
        "Winkel der Nulllinie, von y nach z",
    ),
    ("torsion_stress", 0): ("size of the largest torsional stress", "Betrag der größten Torsionsspannung"),
    ("torsion_stress", 1): ("torsional stress at the radius {0}", "Torsionsspannung beim Radius {0}"),
    ("sigma_1", 0): ("larger principal stress", "größere Hauptspannung"),
    ("sigma_2", 0): ("smaller principal stress", "kleinere Hauptspannung"),
    ("stress_axis_1", 0): ("direction of σ_1, from x towards y", "Richtung von σ_1, von x nach y"),
    ("stress_axis_2", 0): ("direction of σ_2, from x towards y", "Richtung von σ_2, von x nach y"),
    ("tau_max", 0): ("largest shear stress in the plane", "größte Schubspannung in der Ebene"),
    ("shear_axis", 0): ("normal of the faces of τ_max, from x to y", "Normale zu τ_max, von x nach y"),
    ("mohr_center", 0): ("centre of Mohr's circle", "Mittelpunkt des Mohrschen Kreises"),
    ("mohr_radius", 0): ("radius of Mohr's circle", "Radius des Mohrschen Kreises"),
    ("sigma_xi", 1): ("σ_ξ in axes turned by {0}", "σ_ξ in den um {0} gedrehten Achsen"),
    ("sigma_eta", 1): ("σ_η in axes turned by {0}", "σ_η in den um {0} gedrehten Achsen"),
    ("tau_xi_eta", 1): ("τ_ξη in axes turned by {0}", "τ_ξη in den um {0} gedrehten Achsen"),
    ("von_mises", 0): ("equivalent stress after von Mises", "Vergleichsspannung nach von Mises"),
    ("tresca", 0): ("equivalent stress after Tresca", "Vergleichsspannung nach Tresca"),
}


def section_meaning(task: Task, origin: Origin) -> Message | None:
    """None for another quantity, and where saying at which place it is asked would give a result away."""
    arguments, remarks = list(origin.arguments), []
    if arguments and arguments[0] in task.context.models.get("sections", ()):
        name = arguments.pop(0)
        remarks.append(Message(f"section {name}", f"Querschnitt {name}"))
    if arguments and arguments[-1] in _WORDS:
        remarks.insert(0, _WORDS[arguments.pop()])
    quantity = origin.quantity
    if not (texts := _texts(task, quantity, len(arguments))):  # the first three may be moments or stresses
        arguments = arguments[3:]
        texts = _OTHERS.get((quantity, len(arguments)))
    stated = [_stated(argument, task, quantity.endswith(_TURNED)) for argument in arguments]
    if not texts or (None in stated and "{0}" in texts[0]):
        return None
    en, de = (
        ", ".join(
            [
                _typeset(text).format(*(_written(one, language) for one in stated)),
                *(r(language) for r in remarks),
            ]
        )
        for text, language in zip(texts, ("en", "de"), strict=True)
    )
    return Message(en, de)


def _texts(task: Task, quantity: str, count: int) -> tuple[str, ...] | None:
    stem, _, axis = quantity.rpartition("_")
    key = f"{stem}_*", count
    if axis not in _ACROSS or key not in _ALONG_AXES | _COORDINATES:
        return _OTHERS.get((quantity, count))
    texts = _ALONG_AXES.get(key) or map(", ".join, zip(_COORDINATES[key], _datum(task, axis), strict=True))
    return tuple(text.replace("*", axis).replace("^", _ACROSS[axis]) for text in texts)


def _datum(task: Task, axis: str) -> tuple[str, str]:
    """From where a coordinate counts."""
    if axis == "y":
        return _FROM_ORIGIN
    en, de = _EDGES.get(_side_at_origin(task.context.models.get("section")), _FROM_ORIGIN)
    return f"{en}, positive downward", f"{de}, positiv nach unten"


def _side_at_origin(section: Section | None) -> int:
    """-1 if z counts from the top edge, 1 if from the bottom one, and else 0."""
    with suppress(ModelError):  # which fibre is the farthest may be open
        for side in _EDGES:
            if (
                section
                and section.admissible.sign(section.centroid.z + side * section.fibre_distance("z", side))
                == 0
            ):
                return side
    return 0


def _stated(argument: object, task: Task, is_angle: bool) -> Formula | str | None:
    if not isinstance(argument, Scalar):
        return str(argument)
    if argument.answer:
        return Name(argument.answer)
    return None if argument.origin else legible(argument.value, task.context, Unit("°") if is_angle else None)


def _typeset(template: str) -> str:
    return re.sub(r"(\w)_(\w+)", r"$\1_{{\2}}$", template)


def _written(argument: Formula | str | None, language: str) -> str:
    return f"${latex(argument, language)}$" if isinstance(argument, Formula) else argument or ""
