import math

import pint
import pytest

from checker.notation.units import unit_readings, unit_size

REGISTRY = pint.UnitRegistry()
SAME_NAME = (
    "m mm cm dm km um N kN MN GN daN g kg Mg t s ms min h Pa kPa MPa GPa bar J kJ W kW kWh Hz l ml rad mrad "
    "K in ft yd mi oz slug lbf kip psi ksi kgf deg degree meter newton kilogram percent"
)
OTHER_NAME = {"lbm": "lb", "kp": "kgf", "Grad": "deg", "°": "deg", "psf": "lbf/ft**2", "degF": "delta_degF"}


@pytest.mark.parametrize(
    ("name", "theirs"), [*((name, name) for name in SAME_NAME.split()), *OTHER_NAME.items()]
)
def test_sizes_and_dimensions_agree_with_pint(name, theirs):
    size = unit_size(name)
    force, length, time, temperature = size.dimension.exponents
    base = REGISTRY.N**force * REGISTRY.m**length * REGISTRY.s**time * REGISTRY.K**temperature
    expected = REGISTRY.Quantity(1, theirs).to(base).magnitude
    assert float(size.factor) * (math.pi if size.of_pi else 1) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("word", "units", "power"),
    [("Nm", ("N", "m"), 1), ("kNcm", ("kN", "cm"), 1), ("Nmm2", ("N", "mm"), 2), ("mm4", ("mm",), 4)],
)
def test_units_written_together(word, units, power):
    assert (units, power) in unit_readings(word)
