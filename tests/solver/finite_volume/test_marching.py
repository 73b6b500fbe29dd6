import pytest

from gradebank.solver.finite_volume.bodies import layer, sphere_body, wall_body
from gradebank.solver.finite_volume.boundaries import fixed, fluid, flux_in, insulated
from gradebank.solver.finite_volume.marching import fd_explicit, fd_implicit, fd_step_limit
from gradebank.solver.transient.series import theta_sphere, theta_wall

# With nodes 0.1 m apart, Bi = 1 and Fo = dt/(1000 s).
STEEL = layer(0.2, 10, rho_c=1e6)
SLAB = wall_body(insulated(), fluid(100, 300), STEEL)


def test_explicit_steps_match_a_hand_calculation():
    # At Fo = 0.1: (400, 400, 380), then (400, 398, 368), then these.
    assert [fd_explicit(SLAB, 400, 0.1, 100, 3, node) for node in range(3)] == pytest.approx(
        [399.6, 395.2, 360.4]
    )


def test_an_implicit_step_matches_a_hand_calculation():
    # At Fo = 0.5, the rises obey 2a − b = 26, 4b = a + c and 3c = b.
    heated = wall_body(flux_in(2600), fluid(100, 300), STEEL)
    rises = [fd_implicit(heated, 300, 0.1, 500, 1, node) - 300 for node in range(3)]
    assert rises == pytest.approx([286 / 19, 78 / 19, 26 / 19])


@pytest.mark.parametrize(
    ("body", "limit"),
    [
        (SLAB, 250),  # Fo (1 + Bi) = 1/2
        (wall_body(fixed(300), fixed(400), STEEL), 500),  # Fo = 1/2
        (sphere_body(0, insulated(), fixed(400), STEEL), 1000 / 6),  # Fo = 1/6 at the centre
    ],
)
def test_the_strictest_node_sets_the_step_limit(body, limit):
    assert fd_step_limit(body, 0.1) == pytest.approx(limit)


@pytest.mark.parametrize("march", [fd_explicit, fd_implicit])
def test_fine_steps_approach_the_exact_series(march):
    ball = sphere_body(0, insulated(), fluid(100, 300), STEEL)
    for body, theta in ((SLAB, theta_wall), (ball, theta_sphere)):
        assert march(body, 400, 0.01, 1.5, 2000, 20) == pytest.approx(300 + 100 * theta(2, 0.75, 1), abs=0.05)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: fd_step_limit(SLAB, 0.03), "whole number of steps"),
        (lambda: fd_step_limit(SLAB, 0.2), "2 to 200 intervals"),
        (lambda: fd_step_limit(wall_body(insulated(), fluid(5, 300, epsilon=1), STEEL), 0.1), "no radiation"),
        (lambda: fd_step_limit(wall_body(insulated(), fixed(300), layer(0.2, 10)), 0.1), "rho_c"),
        (lambda: fd_explicit(SLAB, 400, 0.1, 5000, 2000, 0), "unstable"),
        (lambda: fd_implicit(SLAB, 400, 0.1, 100, 1, 3), "from 0 to 2"),
    ],
)
def test_a_scheme_that_cannot_be_marched_is_refused_with_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
