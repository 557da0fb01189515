"""Random sections against sectionproperties, and their cuts against Shapely.

Both know only polygons. Their results for two numbers of chords are extrapolated to the arc.
"""

import math
import os
import random

import pytest
from sectionproperties.analysis import Section as MeshedSection
from sectionproperties.pre import Geometry
from shapely import Polygon, affinity, box, union_all

from tests.generators.sections import random_section

SEEDS = range(50 if os.environ.get("HYPOTHESIS_PROFILE") == "thorough" else 8)


def arc(center, radius, first, last, chords):
    angles = (math.radians(first + (last - first) * step / chords) for step in range(chords + 1))
    y, z = center
    return [(round(y + radius * math.cos(a), 12), round(z + radius * math.sin(a), 12)) for a in angles]


def outline(part, chords):
    y, z = part.center
    match part.kind, part.sizes:
        case "rectangle", (b, h):
            return box(y - b / 2, z - h / 2, y + b / 2, z + h / 2)
        case "circle" | "ring", radii:
            outer, *inner = (arc(part.center, radius, 0, 360, chords) for radius in radii)
            return Polygon(outer, inner)
        case "semicircle", (radius,):
            return Polygon(arc(part.center, radius, 0, 180, chords))
        case "sector", sizes:
            return Polygon([part.center, *arc(part.center, *sizes, chords)])
    return Polygon(part.corners)


def material(model, chords):
    solid, holes = (
        union_all([outline(part, chords) for part in model.parts if part.hole == hole])
        for hole in (False, True)
    )
    return affinity.rotate(solid - holes, model.turn, origin=(0, 0))


def meshed_properties(model, chords):
    meshed = MeshedSection(Geometry(material(model, chords)).create_mesh(0, coarse=True))
    meshed.calculate_geometric_properties()
    I_y, I_z, product = meshed.get_ic()
    return [meshed.get_area(), *meshed.get_c(), I_y, I_z, -product, *meshed.get_ip(), *meshed.get_rc()]


@pytest.mark.parametrize("seed", SEEDS)
def test_properties_agree_with_sectionproperties(seed):
    model = random_section(random.Random(seed))
    coarse, fine = meshed_properties(model, 96), meshed_properties(model, 192)
    section = model.section()
    inertia, principal = section.inertia, section.principal
    found = [section.area, *section.centroid, inertia.y, inertia.z, inertia.yz]
    found += [principal.largest, principal.smallest, section.gyration_y, section.gyration_z]
    expected = [(4 * b - a) / 3 for a, b in zip(coarse, fine, strict=True)]
    assert list(map(float, found)) == pytest.approx(expected, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_fibres_and_cuts_agree_with_shapely(seed):
    model = random_section(random.Random(seed))
    section, whole = model.section(), material(model, 8192)
    y_S, z_S = whole.centroid.coords[0]
    left, top, right, bottom = whole.bounds
    distances = [section.fibre_distance(axis, side) for axis in "yz" for side in (-1, 1)]
    assert list(map(float, distances)) == pytest.approx([y_S - left, right - y_S, z_S - top, bottom - z_S])

    y, z = round(0.3 * left + 0.7 * right, 1) + 0.0625, round(0.1 * top + 0.9 * bottom, 1) + 0.0625
    for cut, half_plane in (
        (section.cut_at_y(y), box(y, -99, 99, 99)),
        (section.cut_at_z(z), box(-99, z, 99, 99)),
    ):
        part = whole & half_plane
        expected = [part.area, part.area * (part.centroid.y - z_S), part.area * (part.centroid.x - y_S)]
        found = cut.area, cut.first_moment_y, cut.first_moment_z, cut.width()
        width = (whole & half_plane.boundary).length
        assert list(map(float, found)) == pytest.approx([*expected, width], rel=1e-5, abs=1e-4)
