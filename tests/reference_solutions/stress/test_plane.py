"""Plane stress against the course, eigenvalues, and Mohr's invariants."""

import numpy as np
import pytest
import sympy as sp
from hypothesis import assume, given
from hypothesis import strategies as st

from reference_solutions.stress import PlaneStress

stresses = st.tuples(*[st.integers(-99, 99)] * 3)
p, q = sp.symbols("p q", positive=True)


def test_c7_mohr_circle():
    state = PlaneStress(169 * p / 42, 0, 221 * p / 40)
    found = [float(value / p) for value in (state.sigma_1, state.sigma_2, state.tau_max, state.von_mises)]
    assert found == pytest.approx([7.89182, -3.86801, 5.87991, 10.3811], rel=1e-5)
    assert float(sp.deg(state.circle.angle_1)) == pytest.approx(35.0, abs=0.05)


def test_tresca_minds_the_stress_across_the_plane():
    assert PlaneStress(2 * p, p).tresca == 2 * p
    assert PlaneStress(-p, -p).tresca == p
    assert PlaneStress(p, 0, q).tresca == sp.sqrt(p**2 + 4 * q**2)
    assert [PlaneStress(p, p, q).tresca.subs({p: 3, q: value}) for value in (1, 5)] == [4, 10]


@given(stresses)
def test_principal_and_equivalent_stresses_follow_from_the_eigenvalues(values):
    (sigma_x, sigma_y, tau), state = values, PlaneStress(*values)
    low, high = np.linalg.eigvalsh([[sigma_x, tau], [tau, sigma_y]])
    expected = [high, low, max(high, 0) - min(low, 0), (((high - low) ** 2 + high**2 + low**2) / 2) ** 0.5]
    found = state.sigma_1, state.sigma_2, state.tresca, state.von_mises
    assert list(map(float, found)) == pytest.approx(expected, abs=1e-9)


@given(stresses, st.integers(-6, 6))
def test_rotation_turns_the_tensor_and_keeps_the_invariants(values, twelfths):
    (sigma_x, sigma_y, tau), angle = values, twelfths * np.pi / 12
    axes = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    tensor = axes @ [[sigma_x, tau], [tau, sigma_y]] @ axes.T
    state = PlaneStress(*values)
    turned = state.rotated(twelfths * sp.pi / 12)
    found = turned.sigma_x, turned.sigma_y, turned.tau_xy, turned.sigma_1, turned.von_mises
    expected = tensor[0, 0], tensor[1, 1], tensor[0, 1], float(state.sigma_1), float(state.von_mises)
    assert list(map(float, found)) == pytest.approx(expected, abs=1e-9)


@given(stresses)
def test_the_principal_axis_has_sigma_1_and_the_shear_axis_tau_max(values):
    state = PlaneStress(*values)
    assume(state.tau_max != 0)
    assert -np.pi / 2 < float(state.circle.angle_1) <= np.pi / 2
    principal, sheared = state.rotated(state.circle.angle_1), state.rotated(state.shear_angle)
    found = principal.sigma_x - state.sigma_1, principal.tau_xy, sheared.tau_xy - state.tau_max
    assert list(map(float, found)) == pytest.approx([0, 0, 0], abs=1e-9)
