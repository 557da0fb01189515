"""Laws that hold for every solid section."""

import random

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from reference_solutions.sections import Section, polygon, rectangle, sector, triangle
from tests.generators.sections import random_polygon, random_section

generators = st.integers(0, 10**6).map(random.Random)
places = st.tuples(st.integers(-20, 20), st.integers(-20, 20))


def numbers(*values):
    return [float(value) for value in values]


def close(*values):
    return pytest.approx(numbers(*values), rel=1e-9, abs=1e-7)


def moments(inertia):
    return inertia.y, inertia.z, inertia.yz


def properties(section):
    return section.area, *section.centroid, *moments(section.inertia)


@given(st.integers(1, 9), st.integers(1, 9), places, places)
def test_steiner_gives_the_integrals_about_any_point(b, h, center, about):
    y0, y1, z0, z1 = (
        center[axis] - about[axis] + sign * size for axis, size in ((0, b), (1, h)) for sign in (-1, 1)
    )
    integrals = (
        2 * b * (z1**3 - z0**3) / 3,
        2 * h * (y1**3 - y0**3) / 3,
        -(y1**2 - y0**2) * (z1**2 - z0**2) / 4,
    )
    found = Section([rectangle(2 * b, 2 * h, center)]).figure.inertia_about(about)
    assert numbers(*moments(found)) == close(*integrals)


@given(generators)
def test_the_steiner_table_adds_up(generator):
    section = random_section(generator).section()
    rows = [row.inertia + row.steiner_terms(section.centroid) for row in section.steiner_table]
    assert numbers(*moments(sum(rows[1:], rows[0]))) == close(*moments(section.inertia))


@given(generators)
def test_splitting_a_polygon_changes_nothing(generator):
    corners = random_polygon(generator)
    fan = [triangle((0, 0), *side) for side in zip(corners, corners[1:] + corners[:1], strict=True)]
    assert Section(fan).figure == Section([polygon(corners)]).figure


@given(st.lists(st.integers(-5, 6), min_size=3, max_size=3, unique=True).map(sorted))
def test_splitting_a_sector_changes_nothing(twelfths):
    first, middle, last = (count * sp.pi / 6 for count in twelfths)
    split = Section([sector(3, first, middle, (1, 2)), sector(3, middle, last, (1, 2))])
    assert numbers(*properties(split)) == close(*properties(Section([sector(3, first, last, (1, 2))])))


@given(generators, places)
def test_moving_shifts_the_centroid_alone(generator, shift):
    section = random_section(generator).section()
    moved = Section([part.moved(shift) for part in section.parts])
    y, z = section.centroid
    expected = section.area, y + shift[0], z + shift[1], *moments(section.inertia)
    assert numbers(*properties(moved)) == close(*expected)


@given(generators, st.sampled_from([30, 45, -60, 150]))
def test_rotating_a_polygon_is_rotating_its_corners(generator, degrees):
    corners, angle = random_polygon(generator), sp.rad(degrees)
    cos, sin = sp.cos(angle), sp.sin(angle)
    by_corners = Section([polygon([(y * cos - z * sin, y * sin + z * cos) for y, z in corners])])
    rotated = Section([polygon(corners).rotated(angle, (0, 0))])
    assert numbers(*properties(rotated)) == close(*properties(by_corners))
    before, after = Section([polygon(corners)]).principal, rotated.principal
    assert numbers(after.largest, after.smallest) == close(before.largest, before.smallest)
    assert numbers(sp.sin((after.angle_1 - before.angle_1 - angle).n())) == close(0)


@given(generators)
def test_principal_moments_keep_the_invariants(generator):
    section = random_section(generator).section()
    (I_y, I_z, I_yz), principal = numbers(*moments(section.inertia)), section.principal
    I_1, I_2 = numbers(principal.largest, principal.smallest)
    assert I_1 >= I_2 > 0
    assert numbers(I_1 + I_2, I_1 * I_2) == close(I_y + I_z, I_y * I_z - I_yz**2)
    assert numbers(section.inertia.polar) == close(I_1 + I_2)
