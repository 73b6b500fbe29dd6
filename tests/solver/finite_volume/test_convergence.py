"""The order of each discretisation, measured against exact solutions as the cells are halved."""

import math

import numpy as np
import pytest

from gradebank.solver.finite_volume import bodies
from gradebank.solver.finite_volume.bodies import Body, Quadratic, Sides, layer
from gradebank.solver.finite_volume.boundaries import fixed, fluid, insulated
from gradebank.solver.finite_volume.fields import extrapolate
from gradebank.solver.finite_volume.histories import exact_history
from gradebank.solver.finite_volume.mesh import Mesh
from gradebank.solver.finite_volume.steady import balance
from gradebank.solver.integration import march
from gradebank.solver.transient.series import theta_sphere

CASES = {
    "cylinder": (
        bodies.cylinder_body(1, fixed(400), fixed(300), layer(1, 1)),
        400 - 100 * math.log2(1.5),
    ),
    "sphere": (bodies.sphere_body(1, fixed(400), fixed(300), layer(1, 1)), 400 - 200 / 3),
    "varying conductivity": (
        bodies.cylinder_body(1, fixed(400), fixed(300), layer(1, 1, a=0.01)),
        100 * math.sqrt(25 - 9 * math.log2(1.5)) - 100,
    ),
    "fin": (
        Body(0, Quadratic(1), fixed(400), insulated(), (layer(1, 1),), Sides(Quadratic(1), 4, 300)),
        300 + 100 * math.cosh(1) / math.cosh(2),
    ),
    "transient": (
        bodies.sphere_body(0, insulated(), fluid(5, 300), layer(1, 1, rho_c=1)),
        300 + 100 * theta_sphere(5, 0.1, 0.5),
    ),
}


def profiles(body, cells):
    mesh = Mesh(body, [np.linspace(body.start, body.end, cells + 1)])
    start = mesh.uniform(400)
    return mesh.profiles(exact_history(mesh, start)(0.1) if body.layers[0].rho_c else balance(mesh, start))


@pytest.mark.parametrize("case", CASES)
def test_one_mesh_is_second_order(case):
    body, middle = CASES[case]
    coarse, fine = (profiles(body, cells)[0].T[cells // 2] - middle for cells in (16, 32))
    assert math.log2(coarse / fine) == pytest.approx(2, abs=0.02)


@pytest.mark.parametrize("case", CASES)
def test_two_meshes_extrapolate_to_fourth_order(case):
    body, middle = CASES[case]
    coarse, fine = (
        extrapolate(body, profiles(body, cells), profiles(body, 2 * cells)).profiles[0].T[cells // 2] - middle
        for cells in (16, 32)
    )
    assert math.log2(coarse / fine) == pytest.approx(4, abs=0.1)


def test_marching_is_fourth_order():
    coarse, fine = (march(lambda s, y: s * y, 1.0, decay) - math.exp(0.5) for decay in (2, 6))
    assert math.log2(coarse / fine) == pytest.approx(4, abs=0.1)
