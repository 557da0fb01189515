"""Stresses in a section, and Mohr's circle."""

from functools import partial
from typing import Any

import sympy as sp

from checker.language import Message
from checker.notation.formula import Formula
from checker.sheet.task_types.stresses.internal_forces import Stresses
from checker.sheet.values import Scalar
from checker.worked.pen import Pen, Steps
from checker.worked.sections import section_unit
from checker.worked.steps.sections import axis_angle, first_moment_sum
from checker.worked.terms import law
from reference_solutions.factoring import factored
from reference_solutions.sections import Place

_RADIUS = "sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2)"
_CENTER = "(sigma_x + sigma_y)/2"
_PLANE = {
    "sigma_1": f"{_CENTER} + {_RADIUS}",
    "sigma_2": f"{_CENTER} - {_RADIUS}",
    "tau_max": _RADIUS,
    "mohr_radius": _RADIUS,
    "mohr_center": _CENTER,
    "von_mises": "sqrt(sigma_x^2 + sigma_y^2 - sigma_x*sigma_y + 3*tau_xy^2)",
}
_TURNED = {
    "sigma_xi": f"{_CENTER} + (sigma_x - sigma_y)/2*cos(2*phi) + tau_xy*sin(2*phi)",
    "sigma_eta": f"{_CENTER} - (sigma_x - sigma_y)/2*cos(2*phi) - tau_xy*sin(2*phi)",
    "tau_xi_eta": "tau_xy*cos(2*phi) - (sigma_x - sigma_y)/2*sin(2*phi)",
}
_BENDING = {"N": "N/A", "M_y": "M_y/I_y*z", "M_z": "-M_z/I_z*y"}
_SKEW = "((M_y*I_z - M_z*I_yz)*z - (M_z*I_y - M_y*I_yz)*y)/(I_y*I_z - I_yz^2)"
_POINT = Message(
    "The point lies at ({}; {}) from the centroid.", "Der Punkt liegt bei ({}; {}) vom Schwerpunkt aus."
)
_FIBRES = {
    1: Message(
        "The stress is linear over the section. It is largest on the edge, at ({}; {}) from the centroid.",
        "Die Spannung verläuft linear. Am größten ist sie am Rand, bei ({}; {}) vom Schwerpunkt aus.",
    ),
    -1: Message(
        "The stress is linear over the section. It is smallest on the edge, at ({}; {}) from the centroid.",
        "Die Spannung verläuft linear. Am kleinsten ist sie am Rand, bei ({}; {}) vom Schwerpunkt aus.",
    ),
}


def _state(pen: Pen, arguments: tuple[Scalar, ...]) -> dict[str, sp.Expr]:
    if len(arguments) >= 3:
        values = [part.value for part in arguments[:3]]
    else:
        circle = pen.context.models["plane_stress"].circle
        values = [circle.first, circle.second, circle.mixed]
    return dict(zip(("sigma_x", "sigma_y", "tau_xy"), values, strict=True))


def _of_state(text: str, pen: Pen, _: Scalar, *arguments: Scalar) -> list[Formula]:
    return law(pen, text, **_state(pen, arguments))


def _turned(text: str, pen: Pen, _: Scalar, *arguments: Scalar) -> list[Formula]:
    return law(pen, text, phi=arguments[-1].value, **_state(pen, arguments))


def _axis(pen: Pen, value: Scalar, *arguments: Scalar) -> list[Formula]:
    return axis_angle(pen, value.value, "1/2*atan(2*tau_xy/(sigma_x - sigma_y))", **_state(pen, arguments))


def _tresca(pen: Pen, value: Scalar, *arguments: Scalar) -> list[Formula]:
    state = _state(pen, arguments)
    sigma_x, sigma_y, tau = state.values()
    is_diameter = pen.context.assumptions.sign(sigma_x * sigma_y - tau**2) in (-1, 0)
    return law(pen, f"2*{_RADIUS}" if is_diameter else f"abs({_CENTER}) + {_RADIUS}", **state)


def _normal_at(pen: Pen, point: Place, text: Message) -> list[Formula]:
    model: Stresses = pen.context.models["internal_forces"]
    forces, inertia = model.forces, model.section.inertia
    y, z = map(factored, point.seen_from(model.normal.centroid))
    values = {"N": forces.N, "M_y": forces.M_y, "M_z": forces.M_z, "y": y, "z": z}
    values |= {"I_y": inertia.y, "I_z": inertia.z, "I_yz": inertia.yz} | (
        {"A": model.section.area} if forces.N else {}
    )
    terms = [
        term for force, term in _BENDING.items() if values[force] != 0 and (force == "N" or not inertia.yz)
    ]
    pen.say(text, pen.value(y, section_unit(pen)), pen.value(z, section_unit(pen)))
    return law(pen, " + ".join([*terms, *[_SKEW] * bool(inertia.yz)]) or "0", section_unit(pen), **values)


def _normal_stress(pen: Pen, _: Scalar, y: Scalar, z: Scalar) -> list[Formula]:
    return _normal_at(pen, Place(y.value, z.value), _POINT)


def _extreme(sign: int, pen: Pen, _: Scalar) -> list[Formula]:
    places = pen.context.models["internal_forces"].loaded.largest_normal(sign).places
    return _normal_at(pen, places[0], _FIBRES[sign]) if places else []


def _torsion_stress(pen: Pen, _: Scalar, *radius: Scalar) -> list[Formula]:
    model = pen.context.models["internal_forces"]
    section, torque = model.section, model.forces.M_T
    if radius:
        return law(pen, "M_T/I_T*r", M_T=torque, I_T=section.torsion_constant, r=radius[0].value)
    size = "M_T" if pen.context.assumptions.sign(torque) == 1 else "abs(M_T)"
    return law(pen, f"{size}/W_T", M_T=torque, W_T=section.torsion_modulus)


def _shear_stress(pen: Pen, _: Scalar, *arguments: Any) -> list[Formula]:
    model = pen.context.models["internal_forces"]
    section, forces = model.section, model.forces
    if forces.Q_y != 0 or section.inertia.yz != 0:
        return []
    level = arguments[0].value if arguments else section.centroid.z
    cut = section.cut_at_z(level)
    if not (width := cut.width(*arguments[1:])):
        return []
    moment = cut.first_moment_y
    if not pen.answer("first_moment_y", *arguments[:1]) and pen.first_time(("S_y", moment)):
        pieces = first_moment_sum(pen, section, level)
        pen.line(pen.name(("S_y", moment), "S_y", moment), pieces, pen.value(moment, section_unit(pen)))
    values = {"Q_z": forces.Q_z, "S_y": moment, "I_y": section.inertia.y, "b": width}
    return law(pen, "Q_z*S_y/(I_y*b)", section_unit(pen), **values)


STEPS: Steps = {
    **{name: partial(_of_state, text) for name, text in _PLANE.items()},
    **{name: partial(_turned, text) for name, text in _TURNED.items()},
    **dict.fromkeys(("stress_axis_1", "stress_axis_2", "shear_axis"), _axis),
    "tresca": _tresca,
    "normal_stress": _normal_stress,
    "max_normal_stress": partial(_extreme, 1),
    "min_normal_stress": partial(_extreme, -1),
    "torsion_stress": _torsion_stress,
    "shear_stress_at_z": _shear_stress,
}
