"""Stresses in a section against the course, the usual formulas, and equilibrium."""

import random

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from reference_solutions.calculus import x
from reference_solutions.errors import ModelError
from reference_solutions.sections import Section, ThinWalled, Wall, circle, polygon, rectangle, ring, triangle
from reference_solutions.stress import InternalForces, LoadedSection
from reference_solutions.units import MPa, N, m, mm
from tests.generators.sections import random_polygon

a, b, h, r, t, F, M = sp.symbols("a b h r t F M", positive=True)
CORNERS = {"A": (a / 2, -a), "B": (a / 2, a), "C": (-a / 2, a), "D": (-a / 2, -a)}
forces = st.integers(-999, 999)


def loaded(*parts, **forces):
    return LoadedSection(Section(parts), InternalForces(**forces))


def test_c2_extreme_stresses():
    flange, web = rectangle(100 * mm, 12 * mm, (0, 6 * mm)), rectangle(12 * mm, 75 * mm, (0, 49.5 * mm))
    tee = loaded(flange, web, M_y=3750 * N * m)
    found = [float(tee.largest_normal(sign).value / MPa) for sign in (1, -1)]
    assert found == pytest.approx([165.9103, -65.5659])
    assert set(tee.largest_normal().places) == {(-6 * mm, 87 * mm), (6 * mm, 87 * mm)}


def test_c7_stresses_at_a_point():
    box = ThinWalled(CORNERS, [Wall(*pair, a / 10) for pair in ("AB", "CB", "CD", "DA")])
    clamp = LoadedSection(box, InternalForces(N=F, Q_z=F / 5, M_y=-3 * F * a, M_z=F * a / 2, M_T=2 * F * a))
    assert clamp.normal_stress((a / 2, -a / 2)) == 169 * F / (42 * a**2)
    along = clamp.normal_stress_along, clamp.shear_stress, clamp.torsion_stress, clamp.total_shear_stress
    found = [stress("A", "B").values[0].subs(x, a / 2) * a**2 / F for stress in along]
    assert found == [sp.Rational(169, 42), sp.Rational(21, 40), 5, sp.Rational(221, 40)]
    assert clamp.torsion_stress("B", "C", "D").values == [5 * F / a**2] * 2
    assert clamp.torsion_stress("B", "A").values == [-5 * F / a**2]
    assert clamp.largest_normal().places == (CORNERS["D"],)


def test_torsion_of_an_open_wall_adds_to_the_size_of_the_shear_stress():
    channel = ThinWalled(CORNERS, [Wall(*pair, t) for pair in ("AD", "DC", "CB")])
    section = LoadedSection(channel, InternalForces(Q_z=F, M_T=-M))
    assert section.torsion_stress("C", "D").values == [3 * M / (4 * a * t**2)]
    middle = section.total_shear_stress("C", "D").values[0].subs(x, a)
    assert sp.expand(middle) == 9 * F / (16 * a * t) + 3 * M / (4 * a * t**2)


@given(st.integers(0, 10**6), forces, forces, forces)
def test_normal_stress_integrates_back_and_peaks_at_a_corner(seed, N, M_y, M_z):
    corners = random_polygon(random.Random(seed))
    section = loaded(polygon(corners), N=N, M_y=M_y, M_z=M_z)
    y_S, z_S = section.section.centroid
    sums = sp.zeros(1, 3)
    for (y0, z0), (y1, z1) in zip(corners, corners[1:] + corners[:1], strict=True):
        # The midpoints of a triangle's sides integrate a quadratic exactly.
        weight = sp.Rational(abs(y0 * z1 - y1 * z0), 6)
        for y, z in (
            (y0 / sp.S(2), z0 / sp.S(2)),
            (y1 / sp.S(2), z1 / sp.S(2)),
            sp.Matrix([y0 + y1, z0 + z1]) / 2,
        ):
            sums += weight * section.normal.at((y, z)) * sp.Matrix([[1, z - z_S, y_S - y]])
    assert list(sums) == [N, M_y, M_z]
    at_corners = [section.normal_stress(corner) for corner in corners]
    assert [section.largest_normal(sign).value for sign in (1, -1)] == [max(at_corners), min(at_corners)]


def test_skew_bending_of_a_circle():
    fibre = loaded(circle(r, (a, b)), M_y=3 * M, M_z=4 * M).largest_normal()
    assert fibre.value == 20 * M / (sp.pi * r**3)
    assert [tuple(map(sp.expand, place)) for place in fibre.places] == [(a - 4 * r / 5, b + 3 * r / 5)]


def test_neutral_axis():
    at_the_kern = loaded(rectangle(b, h), N=F, M_y=F * h / 6).normal
    assert (at_the_kern.neutral_z(a), at_the_kern.neutral_angle) == (-h / 2, 0)
    with pytest.raises(ModelError, match="parallel to y"):
        at_the_kern.neutral_y(0)
    diagonal = loaded(rectangle(b, h), M_y=F * h, M_z=F * b).normal
    assert (diagonal.neutral_angle, diagonal.neutral_y(h)) == (sp.atan(h / b), b)
    with pytest.raises(ModelError, match="no neutral axis"):
        _ = loaded(circle(r), N=F).normal.neutral_angle


def test_shear_stress_from_a_force():
    assert loaded(rectangle(b, h), Q_z=F).shear_stress_at_z(0) == 3 * F / (2 * b * h)
    assert loaded(rectangle(b, h), Q_y=F).shear_stress_at_y(b / 4) == 9 * F / (8 * b * h)
    assert loaded(circle(r), Q_z=F).shear_stress_at_z(0) == 4 * F / (3 * sp.pi * r**2)
    assert loaded(circle(r), Q_z=F).shear_stress_at_z(r) == 0
    assert loaded(triangle((-b, 0), (b, 0), (0, h)), Q_z=F).shear_stress_at_z(h / 2) == 3 * F / (2 * b * h)


def test_shear_stress_in_an_unsymmetric_section_sums_to_the_force():
    section = loaded(triangle((0, 0), (6, 0), (9, 4)), Q_y=5, Q_z=7)
    flows = [section.shear_stress_at_z(z) * section.section.cut_at_z(z).width() for z in (0, 2, 4)]
    assert (
        sp.Rational(4, 6) * (flows[0] + 4 * flows[1] + flows[2]) == 7
    )  # Simpson's rule is exact for a cubic


def test_shear_stress_from_a_torque():
    assert loaded(circle(r), M_T=-M).largest_torsion_stress == 2 * M / (sp.pi * r**3)
    assert loaded(ring(2 * r, r), M_T=M).torsion_stress_at(r) == 2 * M / (15 * sp.pi * r**3)


def test_there_is_no_stress_off_the_section():
    tube = loaded(ring(2 * r, r), N=F, Q_z=F, M_T=M)
    for ask in (lambda: tube.normal_stress((0, 0)), lambda: tube.torsion_stress_at(3 * r)):
        with pytest.raises(ModelError, match="not on the section"):
            ask()
    with pytest.raises(ModelError, match="misses the section"):
        tube.shear_stress_at_z(3 * r)
