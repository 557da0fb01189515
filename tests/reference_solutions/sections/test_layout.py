"""Which arrangements of parts are a section, and which are a mistake."""

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from reference_solutions.assumptions import Assumptions
from reference_solutions.errors import ModelError
from reference_solutions.sections import Section, circle, polygon, rectangle, ring, sector, semicircle
from reference_solutions.units import mm

b, c, t = sp.symbols("b c t", positive=True)
plate = rectangle(10, 10)


@pytest.mark.parametrize(
    ("parts", "area"),
    [
        ([plate, rectangle(10, 10, (10, 3))], 200),
        ([plate.rotated(1), rectangle(10, 10, (10, 3)).rotated(1, (0, 0))], 200),
        ([plate, circle(5).as_hole()], 100 - 25 * sp.pi),
        ([circle(5), circle(2, (3, 0)).as_hole()], 21 * sp.pi),
        ([circle(2), circle(3, (3, 4))], 13 * sp.pi),
        ([circle(5), sector(5, 0, 1).as_hole()], 25 * sp.pi - sp.Rational(25, 2)),
        ([ring(5, 3), circle(3)], 25 * sp.pi),
        ([plate, circle(4).as_hole(), circle(1)], 100 - 15 * sp.pi),
        ([plate, rectangle(10, 10, (10, 0)), circle(1, (5, 0)).as_hole()], 200 - sp.pi),
        ([circle(1).as_hole(), plate], 100 - sp.pi),
        ([polygon([(0, 0), (2, 0), (2, 2), (0, 0)])], 2),
    ],
)
def test_touching_and_flush_parts_are_fine(parts, area):
    assert sp.expand(Section(parts).area - area) == 0


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        (
            [plate, rectangle(10, 10, (9.999, 0)).named("web")],
            r"part 1 \(rectangle\) and part web .* overlap",
        ),
        ([plate, plate], "overlap"),
        ([plate, circle(1)], "overlap"),
        ([rectangle(10, 1).rotated(1), rectangle(10, 1, (3, 0)).rotated(2)], "overlap"),
        ([circle(2), circle(3.001, (3, 4))], "overlap"),
        ([plate, semicircle(5, (0, 5), towards=-sp.pi / 2)], "overlap"),
        ([plate, circle(1, (4.001, 1)).as_hole()], r"part 2 \(circle\), reaches outside"),
        ([ring(5, 3), circle(1).as_hole()], "reaches outside"),
        ([plate, circle(2).as_hole(), circle(2, (2, 0)).as_hole()], "holes, part 2 .* and part 3 .* overlap"),
        ([plate, plate.as_hole()], "no material"),
        ([polygon([(0, 0), (4, 4), (4, 0), (0, 2)])], "crosses itself"),
        ([polygon([(0, 9), (5, -7), (-8, 3), (8, 3), (-5, -7)])], "crosses itself"),
        ([rectangle(b, t, (0, t / 2)), rectangle(t, c, (0, c / 2))], "overlap"),
        ([rectangle(-b, t)], "width of part 1 .* must be positive"),
        ([ring(2, 3)], "outer less the inner radius"),
        ([sector(1, 0, 90)], "full turn"),
        ([], "at least one part"),
    ],
)
def test_faulty_sections_are_refused(parts, message):
    with pytest.raises(ModelError, match=message):
        Section(parts)


@pytest.mark.parametrize(
    "corners", [[(0, 0), (1, 1)], [(0, 0), (1, 1), (2, 2)], [(0, 0), (1, 1), (1, 0), (0, 1)]]
)
def test_a_polygon_needs_an_area(corners):
    with pytest.raises(ModelError, match="polygon"):
        polygon(corners)


def test_symbolic_parts_clash_only_if_they_do_for_all_admissible_values():
    parts = [rectangle(b, b), circle(c).as_hole()]
    assert Section(parts).fibre_distance("z") == b / 2
    with pytest.raises(ModelError, match="reaches outside"):
        Section(parts, Assumptions((c > b,)))


def test_a_symbolic_size_is_tried_near_the_sizes_that_have_values():
    assert Section([rectangle(4 * mm, 4 * mm), circle(c).as_hole()]).fibre_distance("z") == 2 * mm


@given(st.integers(-12, 12), st.integers(-12, 12), st.integers(1, 6), st.integers(0, 6))
def test_a_circle_overlaps_a_square_exactly_if_it_is_nearer_than_its_radius(y, z, radius, turn):
    parts = [part.rotated(turn, (1, 2)) for part in (plate, circle(radius, (y, z)))]
    if max(abs(y) - 5, 0) ** 2 + max(abs(z) - 5, 0) ** 2 < radius**2:
        with pytest.raises(ModelError, match="overlap"):
            Section(parts)
    else:
        Section(parts)
