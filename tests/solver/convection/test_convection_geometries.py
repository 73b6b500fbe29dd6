import ht
import pytest

from gradebank.solver.convection import banks, boundary_layers, ducts, enclosures, external, internal


@pytest.mark.parametrize(("eta", "speed"), [(0, 0), (1, 0.32979), (3, 0.84605), (5, 0.99155), (40, 1)])
def test_the_blasius_profile_matches_howarths_table(eta, speed):
    assert boundary_layers.blasius_velocity(eta) == pytest.approx(speed, abs=2e-5)


@pytest.mark.parametrize("Re", [4, 40, 4000, 40000])
def test_hilperts_ranges_meet_and_follow_churchill_and_bernstein(Re):
    above = external.Nu_cylinder_Hilpert(Re, 0.7)
    assert external.Nu_cylinder_Hilpert(Re * 0.9999, 0.7) == pytest.approx(above, rel=0.02)
    assert above == pytest.approx(ht.Nu_cylinder_Churchill_Bernstein(Re, 0.7), rel=0.12)


@pytest.mark.parametrize(("Re", "Pr", "Pr_s"), [(2000, 0.71, 0.69), (1e5, 6, 2.5)])
def test_the_tube_banks_agree_with_ht(Re, Pr, Pr_s):
    assert banks.Nu_bank_aligned(Re, Pr, Pr_s) == pytest.approx(ht.Nu_Zukauskas_Bejan(Re, Pr, 20, 1, 1, Pr_s))
    assert banks.Nu_bank_staggered(Re, Pr, Pr_s, 0.04, 0.025) == pytest.approx(
        ht.Nu_Zukauskas_Bejan(Re, Pr, 20, 0.025, 0.04, Pr_s)
    )


def test_the_row_factors_follow_the_chart_that_ht_digitised():
    for rows in range(2, 25):
        chart = ht.Zukauskas_tube_row_correction(rows, staggered=False)
        assert banks.row_factor_aligned(rows) == pytest.approx(chart, abs=0.012)


@pytest.mark.parametrize(
    ("aspect", "Nu", "fRe"), [(1, 3.608, 56.91), (2, 4.123, 62.19), (4, 5.331, 72.93), (8, 6.490, 82.34)]
)
def test_the_rectangular_duct_matches_shah_and_london(aspect, Nu, fRe):
    assert ducts.Nu_rectangular_duct_flux(aspect) == pytest.approx(Nu, abs=1e-3)
    assert ducts.fRe_rectangular_duct(aspect) == pytest.approx(fRe, abs=0.01)


def test_the_flattest_duct_agrees_with_the_fit_in_ht():
    fit = ht.Nu_laminar_rectangular_Shan_London(1 / 50)
    assert ducts.Nu_rectangular_duct_flux(50) == pytest.approx(fit, rel=1e-3)


def test_a_combined_entry_length_tends_to_the_developed_value_and_to_leveques():
    assert internal.Nu_tube_entry_Baehr_Stephan(100, 0.7, 0.01, 1000) == pytest.approx(3.657, rel=1e-3)
    assert internal.Nu_tube_entry_Baehr_Stephan(10, 1e7, 0.01, 1) == pytest.approx(161.5, rel=0.01)


@pytest.mark.parametrize(("Re", "Pr"), [(1e5, 2), (1e6, 20)])
def test_petukhovs_short_form_is_near_his_full_one_in_ht(Re, Pr):
    f = internal.friction_Petukhov(Re)
    full = ht.turbulent_Petukhov_Kirillov_Popov(Re, Pr, f)
    assert internal.Nu_tube_Petukhov(Re, Pr, f) == pytest.approx(full, rel=0.02)


@pytest.mark.parametrize("Ra", [5e5, 5e6])
def test_the_horizontal_layers_agree_with_the_general_form_in_ht(Ra):
    general = ht.Nu_Nusselt_Rayleigh_Hollands(0.71, Ra / 0.71)
    assert enclosures.Nu_layer_Hollands(Ra) == pytest.approx(general, rel=0.04)
    assert enclosures.Nu_layer_Globe_Dropkin(Ra, 0.71) == pytest.approx(general, rel=0.1)


def test_the_vertical_cavity_meets_the_tall_cavity_in_ht_where_their_ranges_join():
    tall = ht.Nu_Nusselt_vertical_Thess(1, 1e6, H=10, L=1)
    # Two fits to different data. At the join, the one for squat cavities is about a quarter lower.
    assert enclosures.Nu_vertical_cavity(1e6, 1, 10, 1) == pytest.approx(tall, rel=0.26)
    # By hand: 0.22 × (1e5)^0.28/4^(1/4) = 0.22 × 25.119/1.4142
    assert enclosures.Nu_vertical_cavity(1.25e5, 0.8, 4, 1) == pytest.approx(3.9076, rel=1e-4)
