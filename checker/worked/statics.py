"""Sums of forces and moments, for a system of loads and for a rigid body in space."""

from collections.abc import Iterator

import sympy as sp

from checker.language import Message
from checker.notation.dimensions import LENGTH
from checker.notation.formula import Formula, Name
from checker.sheet.task_types.statics.body import Body
from checker.sheet.task_types.statics.forces import Forces
from checker.sheet.task_types.statics.space_bar import DIMENSIONS
from checker.sheet.task_types.stresses.internal_forces import Stresses
from checker.worked.document import Table
from checker.worked.pen import Pen
from checker.worked.terms import ZERO, product, total
from reference_solutions.factoring import factored
from reference_solutions.statics import Couple, Force, Vector
from reference_solutions.statics.vectors import X, Y, Z

_COMPONENTS = Message("Components", "Komponenten")
_IN_PLANE = Message(
    "Each load is resolved along $x$, to the right, and $y$, upward. Its moment is about the origin, "
    "counter-clockwise.",
    "Jede Last wird in $x$ nach rechts und $y$ nach oben zerlegt. Ihr Moment zählt um den Ursprung gegen den "
    "Uhrzeigersinn.",
)
_IN_SPACE = Message(
    "Each load is resolved along the axes. Its moments are about the origin.",
    "Jede Last wird in die Achsrichtungen zerlegt. Ihre Momente zählen um den Ursprung.",
)
_LOAD, _SUM = Message("Load", "Last"), Message("Sum", "Summe")
_EQUILIBRIUM = Message("Equilibrium", "Gleichgewicht")
_CUT_FREE = Message(
    "The body is cut free. Reactions count along the axes that a support holds, and the force in a link as "
    "tension. Moments are about the axes through the origin.",
    "Der Körper wird freigeschnitten. Lagerreaktionen zählen in Richtung der gehaltenen Achsen, "
    "Stabkräfte als Zug. Die Momente zählen um die Achsen durch den Ursprung.",
)
_SOLVED = Message("These equations give:", "Aus diesen Gleichungen folgt:")
_AT_CUT = Message("Internal forces at the section", "Schnittgrößen im Querschnitt")
_ON_SECTION = Message(
    "The part beyond the cut at {} is in equilibrium with these internal forces:",
    "Das Gleichgewicht am Teil hinter dem Schnitt bei {} liefert diese Schnittgrößen:",
)
_SUMS = ("F_x", "F_y", "F_z", "M_x", "M_y", "M_z")
_AXES = {X: "x", Y: "y", Z: "z"}


def write_forces(pen: Pen, forces: Forces) -> None:
    labels = {id(load): name for name, load in forces.named.items()}
    loads = {labels.get(id(load), str(number)): load for number, load in enumerate(forces.system.loads, 1)}
    rows = {label: [*load.force, *load.moment] for label, load in loads.items()}
    if len(rows) > 1:
        rows[pen.words(_SUM)] = [*forces.system.resultant, *forces.system.moment()]
    used = [index for index in range(6) if any(row[index] != 0 for row in rows.values())]
    pen.heading(_COMPONENTS)
    pen.say(_IN_PLANE if forces.space.plane else _IN_SPACE)
    cells = ((label, *(pen.inline(pen.value(factored(row[i]))) for i in used)) for label, row in rows.items())
    pen.blocks.append(Table((pen.words(_LOAD), *(f"${_SUMS[index]}$" for index in used)), tuple(cells)))


def write_body(pen: Pen, model: Body) -> None:
    unknowns = list(_unknowns(pen, model))
    pen.heading(_EQUILIBRIUM)
    pen.say(_CUT_FREE)
    for index, label in enumerate(_SUMS[: model.body.conditions]):
        shares = ((name, factored([*unit.force, *unit.moment][index])) for name, unit, _ in unknowns)
        terms: list[Formula] = [product(name, pen.value(share)) for name, share in shares if share != 0]
        terms += [pen.value(factored([*load.force, *load.moment][index])) for load in model.body.loads]
        pen.line(total(terms), ZERO, label=rf"\sum {label}")
    pen.say(_SOLVED)
    for name, _, size in unknowns:
        pen.line(name, pen.value(size))


def write_cut(pen: Pen, model: Stresses) -> None:
    """The internal forces on a section, unless the sheet states them itself."""
    cut = pen.task.node.entries()["internal_forces"].entries()
    if "at" in cut:
        pen.heading(_AT_CUT)
        pen.say(_ON_SECTION, pen.context.measure(cut["at"], LENGTH))
        for letter in DIMENSIONS:
            if size := getattr(model.forces, letter):
                pen.line(
                    pen.answer("internal_force", letter) or pen.name((letter, size), letter, size),
                    pen.value(size),
                )


def _unknowns(pen: Pen, model: Body) -> Iterator[tuple[Name, Force | Couple, sp.Expr]]:
    """Each reaction's name, a unit of it, and its size."""
    body = model.body
    units = (unit for support in body.supports.values() for unit in support.unit_reactions)
    for number, ((support, reaction), unit) in enumerate(zip(body.reactions, units, strict=True)):
        turns = isinstance(unit, Couple)
        way: Vector = (unit.moment if turns else unit.force).unit(body.assumptions)
        size = factored((reaction.moment if turns else reaction.force).dot(way))
        axis, is_link = _AXES.get(way, "n"), support not in model.space.nodes
        if turns:
            asked, usual = pen.answer("reaction_moment", support, way), f"M_{support}{axis}"
        elif is_link:
            asked, usual = pen.answer("link_force", support), f"S_{support}"
        else:
            asked, usual = None, f"{support}_{axis}"
            if pen.context.assumptions.sign(body.force(support).dot(way) - size) == 0:
                asked = pen.answer("reaction", support, way)
        yield (
            asked or pen.name(("body", number), usual, size),
            (Couple if turns else Force)(way, unit.at),
            size,
        )
