"""The laws of one piece: its internal forces, and how they and the temperature deform it."""

from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from reference_solutions.errors import ModelError
from reference_solutions.structures.algebra.curve import Curve
from reference_solutions.structures.algebra.elimination import Vector
from reference_solutions.structures.algebra.polynomial import ZERO
from reference_solutions.structures.algebra.quotient import Value, total
from reference_solutions.structures.layout import Layout, Piece
from reference_solutions.structures.loading import Loading, PieceLoad
from reference_solutions.structures.model import RIGID, Bar, Member, x
from reference_solutions.structures.profiles import profile, signs_along
from reference_solutions.structures.validation import name_of


@dataclass(frozen=True)
class PieceLaw:
    """All curves are in the piece's own x. A compliance is 1/EI or 1/EA."""

    piece: Piece
    load: PieceLoad
    bending_compliance: Curve
    axial_compliance: Curve

    def normal(self, density: Value) -> Curve:
        return (-self.load.along).integral(density).times(self.piece.lever)

    def shear(self, density: Value) -> Curve:
        return (-self.load.across).integral(density).times(self.piece.lever)

    def moment(self, at_start: Value, at_end: Value) -> Curve:
        rise = (at_end - at_start) * self.piece.per_length
        return Curve.polynomial(self.piece.field, at_start, rise) + self._simple_moment

    def curvature(self, moment: Curve) -> Curve:
        """-w''."""
        return moment * self.bending_compliance + self.load.thermal_curvature

    def deformation(self, forces: Vector) -> Vector:
        """The deformation that each of the piece's unknowns does work on."""
        piece = self.piece
        deformation: Vector = {}
        if self.axial_compliance or self.load.thermal_strain:
            strain = self.normal(forces.get(piece.normal, ZERO)) * self.axial_compliance
            stretch = (strain + self.load.thermal_strain).integral().at(piece.length)
            deformation[piece.normal] = piece.lever * stretch
        if curvature := self.curvature(self.moment(*(forces.get(key, ZERO) for key in piece.moments))):
            # The ends turn against the chord by ∫ (1 - x/l) κ dx and by ∫ (x/l) κ dx.
            turned = curvature.integral()
            at_start = turned.integral().at(piece.length) * piece.per_length
            deformation.update(
                zip(piece.moments, (at_start, turned.at(piece.length) - at_start), strict=True)
            )
        return deformation

    @cached_property
    def unloaded(self) -> "PieceLaw":
        return replace(self, load=PieceLoad.none(self.piece.field))

    @cached_property
    def _simple_moment(self) -> Curve:
        """M of the piece as a beam on two supports."""
        if not (moment := self.shear(ZERO).integral()):
            return moment
        closing = moment.at(self.piece.length) * self.piece.per_length
        return moment + Curve.polynomial(self.piece.field, ZERO, -closing)


def piece_laws(layout: Layout, loading: Loading) -> dict[Piece, PieceLaw]:
    laws = {}
    for pieces in layout.runs:
        axial = _compliance(pieces, "EA", pieces[0].run.EA)
        bending = _bending_compliance(pieces)
        for piece in pieces:
            laws[piece] = PieceLaw(piece, loading.on_piece[piece], _on(piece, bending), _on(piece, axial))
    return laws


def missing_stiffness(run: Member | Bar, name: str) -> ModelError:
    instead = " in place of `rigid`" if getattr(run, name, None) is RIGID else ""
    return ModelError(f"this depends on the {name} of {name_of(run)}; give it an {name}{instead}")


def stiffness_of(piece: Piece, name: str) -> sp.Expr | Curve | None:
    """EI or EA as the model has it, or as a curve in the piece's own x where it is finite."""
    stiffness = getattr(piece.run, name, None)
    return stiffness if stiffness in (None, RIGID) else _on(piece, Curve.of(piece.field, stiffness))


def _on(piece: Piece, curve: Curve) -> Curve:
    return curve if curve.is_constant() else curve.shifted(piece.offset)


def _bending_compliance(pieces: list[Piece]) -> Curve:
    run, field = pieces[0].run, pieces[0].field
    if isinstance(run, Bar):
        return Curve(field, {})
    if run.EI is not None:
        return _compliance(pieces, "EI", run.EI)
    return Curve.polynomial(field, field.left_open(lambda: missing_stiffness(run, "EI")))


def _compliance(pieces: list[Piece], name: str, stiffness: sp.Expr | None) -> Curve:
    field, user = pieces[0].field, f"the {name} of {name_of(pieces[0].run)}"
    if stiffness is None or stiffness is RIGID:
        return Curve(field, {})
    varies = x in stiffness.free_symbols
    length = total(piece.length for piece in pieces) if varies else ZERO
    if signs_along(field, stiffness, length) & {0, -1}:
        raise ModelError(f"{user} is {stiffness}, but must be positive all along")
    if varies:
        return profile(field, 1 / sp.factor(stiffness), length, user)
    return Curve.polynomial(field, field.inverse(field.value(stiffness)))
