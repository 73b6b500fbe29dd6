import math

import pytest

from gradebank.solver.convection import external, internal, tubes


def test_the_plate_correlations_are_integrals_of_the_local_coefficient():
    assert external.Nu_plate_integrated(2e5, 7) == pytest.approx(external.Nu_plate_laminar(2e5, 7))
    assert external.Nu_plate_integrated(2e6, 7, Re_c=0) == pytest.approx(external.Nu_plate_turbulent(2e6, 7))
    assert external.Nu_plate_integrated(1e6, 7) == pytest.approx(external.Nu_plate_mixed(1e6, 7), rel=2.5e-4)


def test_the_laminar_plate_refuses_to_change_its_constant_for_an_oil():
    with pytest.raises(ValueError, match="under 10"):
        external.Nu_plate_laminar(1e5, 100)


@pytest.mark.parametrize(
    ("Re", "C", "m"), [(40, 0.75, 0.4), (999, 0.51, 0.5), (1000, 0.26, 0.6), (2e5, 0.076, 0.7)]
)
def test_zukauskas_uses_the_constants_that_its_docstring_gives(Re, C, m):
    assert external.Nu_cylinder_Zukauskas(Re, 10, 10) == pytest.approx(C * Re**m * 10**0.37)
    assert external.Nu_cylinder_Zukauskas(Re, 32, 2) == pytest.approx(C * Re**m * 32**0.36 * 2)


def test_dittus_boelter_takes_the_smaller_exponent_for_a_cooled_fluid():
    assert internal.Nu_tube_Dittus_Boelter(1e5, 5, 0.3) == pytest.approx(230 * 5**0.3)


@pytest.mark.parametrize(("Re", "roughness"), [(4000, 0), (1e5, 1e-3), (1e8, 0.05)])
def test_the_friction_factor_satisfies_the_colebrook_equation(Re, roughness):
    root = math.sqrt(internal.friction_Colebrook(Re, roughness))
    assert 1 / root == pytest.approx(-2 * math.log10(roughness / 3.7 + 2.51 / (Re * root)), rel=1e-9)


@pytest.mark.parametrize("L", [0.1, 10, 300])
def test_marching_along_a_tube_agrees_with_the_exponential(L):
    tube = 350, 0.1, 4000, 0.1, L, 400, 280
    assert tubes.tube_outlet_marched(*tube) == pytest.approx(tubes.tube_outlet(*tube), abs=1e-5)


def test_marching_with_a_coefficient_needs_a_wall_temperature():
    with pytest.raises(ValueError, match="T_s must be positive"):
        tubes.tube_outlet_marched(350, 0.1, 4000, 0.1, 10, U=400)
