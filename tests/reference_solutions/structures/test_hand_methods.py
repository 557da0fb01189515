"""Free bodies, the method of sections and virtual work, term by term, on hinged and on random structures."""

import random
from itertools import cycle

import pytest
import sympy as sp
from mpmath import quad

from reference_solutions.structures import (
    CLAMP,
    DOWN,
    PIN,
    RIGHT,
    ROLLER,
    UP,
    LineLoad,
    Member,
    PointLoad,
    Structure,
    flexibility,
    solve,
    x,
)
from reference_solutions.structures.force_method import flexibility_work, usual_releases
from reference_solutions.structures.free_bodies import FreeBodies, Unknown
from reference_solutions.structures.sums import force_sum, moment_sum, section_cuts
from tests.generators.structures import pieces_of, random_structure

TRESTLE = Structure(
    {"A": (0, 0), "B": (4, 0), "C": (2, 2), "D": (1, 1), "E": (3, 1), "P": (5, 1)},
    (
        Member(("A", "D", "C"), 1),
        Member(("C", "E", "B"), 1, release={"C": ("moment",)}),
        Member(("D", "E", "P"), 1, release={"D": ("moment",), "E": ("moment",)}),
    ),
    supports={"A": PIN, "B": PIN},
    loads=(PointLoad(3, "P", DOWN), LineLoad((1, 2), ("A", "C"), "normal")),
)
HINGED = Structure(
    {"A": (0, 0), "G": (1, 0), "B": (2, 0), "H": (3, 0), "C": (5, 0)},
    (Member(tuple("AGBHC"), 1, 1),),
    hinges={"G": ("moment",), "H": ("shear",)},
    supports={"A": CLAMP, "B": ROLLER, "C": PIN},
    loads=(LineLoad((1, 4), ("A", "C"), DOWN), PointLoad(2, "G", DOWN)),
)

pytestmark = pytest.mark.parametrize(
    "structure", [TRESTLE, HINGED, *(random_structure(random.Random(seed)) for seed in range(10))]
)


def summed(terms, solution):
    sizes = (term.size.value(solution) if isinstance(term.size, Unknown) else term.size for term in terms)
    return sp.Add(*(size * term.share * term.lever for size, term in zip(sizes, terms, strict=True)))


def integrated(terms):
    total = 0.0
    for term in terms:
        product = sp.lambdify(x, (term.real * term.virtual / term.stiffness).evalf(), "math")
        total += float(quad(product, [0, float(term.length)]) if term.length else product(0))
    return pytest.approx(total, abs=1e-8)


def test_every_free_body_is_in_equilibrium(structure):
    ends = [(a, b) for _, *pair in pieces_of(structure) for a, b in (pair, pair[::-1])]
    named = [Unknown("hinge_force", end, way) for end, way in zip(ends, cycle([-UP, RIGHT, UP]))]
    solution, bodies, known = solve(structure), FreeBodies(structure, named), structure.assumptions
    for body in (bodies.whole, *bodies.parts):
        sums = [force_sum(body, RIGHT, known), force_sum(body, UP, known), moment_sum(body, (1, 2), known)]
        assert [float(summed(terms, solution)) for terms in sums] == pytest.approx([0, 0, 0], abs=1e-8)


def test_a_cut_gives_the_internal_forces(structure):
    solution, bodies = solve(structure), FreeBodies(structure)
    for path in (way for member in structure.members for way in (member.nodes, member.nodes[::-1])):
        for index, cut in enumerate(section_cuts(bodies, solution, *path)):
            for name in cut.terms if cut else ():
                region = getattr(solution, name)(*path).regions[index]
                place = (2 * region.start + region.end) / 3
                own = cut.own[name].subs(x, place - region.start if cut.is_before else region.end - place)
                found = summed(cut.terms[name], solution).subs(x, place) + own
                assert float(found) == pytest.approx(float(region.value.subs(x, place)), abs=1e-8)


def test_the_terms_of_virtual_work_add_up(structure):
    solution, node = solve(structure), structure.members[0].nodes[-1]
    side = structure.members[0].nodes[-2]
    assert float(solution.displacement(node, UP, side)) == integrated(solution.virtual_work(node, UP, side))
    releases = usual_releases(structure)[:2]
    steps = flexibility(structure, releases)
    for (i, k), terms in flexibility_work(structure, releases).items():
        assert float(steps.matrix[i - 1][k - 1] if k else steps.load_terms[i - 1]) == integrated(terms)
