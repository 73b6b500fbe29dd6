"""Ranges that once gave numbers which no engineer would believe."""

import random

from gradebank.problem.draws import pick
from gradebank.problem.variant import Variant
from tests.support.templates import builtin


def drawn(problem):
    """The values of 200 variants, each with every given at one end of its range."""
    template, generator = builtin(problem), random.Random(1)
    draws = (pick(template, lambda options: generator.choice((0, options - 1))) for _ in range(200))
    return [Variant.solve(template, draw).values for draw in draws]


def test_the_fin_stack_has_a_load_that_air_cooled_electronics_could_give():
    assert max(each["q_0"] / (each["W"] * each["B"]) for each in drawn("fin-stack")) < 7e4  # 7 W/cm²


def test_the_fuel_pin_has_thin_cladding_and_a_real_rating():
    for each in drawn("fuel-pin"):
        assert 0.09 < each["r_2"] / each["r_1"] - 1 < 0.21
        assert each["q_prime"] < 45e3  # W/m
