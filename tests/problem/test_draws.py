import random
from itertools import islice

import pytest

from gradebank.loading.load import load_template
from gradebank.problem.draws import Draw, distinct_draws, nominal_draw
from tests.support.templates import wall, wall_text


def test_ranges_that_depend_on_each_other_are_used_up_exactly():
    template = wall(
        tables="{metal: {copper: {z: 1}, brass: {z: 2}}}",
        more_given="""
            d: {unit: cm, nominal: 20, from: L, to: "190 [mm]", step: 1}
            z: {table: metal}
        """,
    )
    drawn = [
        tuple(draw.numbers[name] for name in "Ldz") for draw in distinct_draws(template, random.Random(0))
    ]
    assert sorted(drawn) == [(10 * a, b, z) for a in range(5, 21) for b in range(a, 20) for z in (1, 2)]


def test_the_same_seed_draws_the_same_numbers_and_none_twice():
    template = wall(more_given="z: {nominal: 1, from: 1, to: 1000, step: 1}")
    first, second = (list(islice(distinct_draws(template, random.Random(7)), 300)) for _ in range(2))
    assert first == second
    assert len({draw.fingerprint(template) for draw in first}) == 300


def test_stored_givens_survive_a_change_of_unit_but_not_of_meaning():
    stored = nominal_draw(wall()).to_json(wall())
    assert Draw.from_json(stored, load_template(wall_text().replace("degC", "degF"))).numbers["T_1"] == 176
    with pytest.raises(ValueError, match="adds the given z"):
        Draw.from_json(stored, wall(more_given="z: {nominal: 1}"))
