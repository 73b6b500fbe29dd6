import random

import pytest

from gradebank.grading.marking import mark_all, marker_for
from gradebank.slips.attempts import Attempt
from gradebank.slips.candidates import candidates_for
from gradebank.slips.search import find_slips
from tests.slips.walls import SOURCE, pane, right, variants, watts, without_the_film


def search(typed, part_id="q", seconds=60):
    """`typed` has each student's numbers, and their answers."""
    template = typed[0][0].template
    part, attempts = template.part(part_id), []
    for student, (variant, answers) in enumerate(typed):
        marks = mark_all(variant, answers)
        if marks.pop(part_id).status == "incorrect":
            reading = marker_for(part, variant).answer_in(answers[part_id])
            attempts.append(Attempt(student, variant, part, reading, marks))
    return [
        (each.changes[0].plain(), each.students) for each in find_slips(template, part, attempts, seconds)
    ]


def slipping(numbers, working=without_the_film):
    return [(each, {"q": watts(working, each)}) for each in numbers]


def guessing(numbers, seed=0):
    generator = random.Random(seed)
    return [
        (each, {"q": f"{right(**each.givens) * generator.lognormvariate(0, 0.4):.3g} W"}) for each in numbers
    ]


def test_a_slip_whose_ratio_varies_is_found_among_guesses():
    typed = slipping(variants(60)[:6]) + guessing(variants(60)[6:])
    [(words, students)] = search(typed)
    assert words == "left R_conv out of R_total"
    # A guess may land on the slip's number too.
    lands = [float(sent["q"][:-2]) / without_the_film(**each.givens) for each, sent in typed]
    assert set(range(6)) <= students <= {place for place, ratio in enumerate(lands) if abs(ratio - 1) < 0.015}


@pytest.mark.parametrize("count", [10, 140])
def test_guesses_propose_nothing(count):
    assert [each for seed in range(3) for each in search(guessing(variants(count), seed))] == []


def test_one_number_is_never_enough_however_many_give_it():
    assert search(slipping(variants(2))) == []
    assert search(slipping(variants(1) * 20)) == []


def test_a_factor_that_is_only_near_a_candidates_is_not_taken_for_it():
    assert search(slipping(variants(30), lambda **givens: 2.06 * right(**givens))) == []


def test_a_change_that_most_answers_only_resemble_is_not_proposed():
    def group(off):
        return [
            (each, {"q": f"{without_the_film(**each.givens) * (1 + share):.5g} W"})
            for each, share in zip(variants(8), off, strict=True)
        ]

    assert search(group([0, 0, 0, 0, 0.003, -0.003, 0.003, -0.003])) == []
    assert len(search(group([0, 0, 0, 0, 0, -0.003, 0.003, -0.003]))) == 1


@pytest.mark.parametrize(("off", "found"), [(0, 1), (0.07, 0)])
def test_a_temperature_must_agree_to_the_last_figure_typed(off, found):
    source = SOURCE.replace("  E: q * 3600 [s]", "  E: q * 3600 [s]\n  T: 293.15 [K] + q * R_conv")
    numbers = variants(6, source + "  - {id: T, ask: How warm is the surface, unit: degC, tolerance: 1 K}\n")
    # They take the drop across the glass for the drop across the film.
    drops = [
        right(**each.givens) * each.givens["L"] / (each.givens["k"] * each.givens["A"]) for each in numbers
    ]
    typed = [(each, {"T": f"{20 + drop + off:.2f} °C"}) for each, drop in zip(numbers, drops, strict=True)]
    assert len(search(typed, "T")) == found


def test_three_students_are_enough_but_must_be_surer_beside_another_slip():
    numbers = variants(29)
    guesses, others = guessing(numbers[3:7]), slipping(numbers[9:])

    def is_found(figures, classmates):
        three = [(each, {"q": f"{2 * right(**each.givens):.{figures}g} W"}) for each in numbers[:3]]
        return {0, 1, 2} in [students for _, students in search(three + classmates)]

    assert is_found(3, guesses)
    assert not is_found(3, guesses + others)
    assert is_found(5, guesses + others)


def test_a_slip_on_top_of_a_carried_error_is_found():
    # Each has a heat rate of their own, and then works out the energy for half an hour.
    rates = [
        (each, round(right(**each.givens) * (1.2 + place / 9))) for place, each in enumerate(variants(5))
    ]
    [(_, students)] = search([(each, {"q": f"{q} W", "E": f"{q * 1.8:.4g} kJ"}) for each, q in rates], "E")
    assert students == set(range(5))


def test_a_slip_is_found_in_work_by_another_accepted_method():
    source = SOURCE.replace(
        "R_wall: L / (k * A)", "R_wall: {formula: L / (k * A), also: {rough: 1.03 * L / (k * A)}}"
    )
    typed = slipping(variants(6, source), lambda **givens: without_the_film(**givens) / 1.03)
    assert search(typed) == [("left R_conv out of R_total", set(range(6)))]


def test_a_slip_in_an_equation_is_found():
    solved = "q: {solve: Delta_T = q * R_wall + q * R_conv, between: ['0 [W]', '1e5 [W]']}"
    typed = slipping(variants(5, SOURCE.replace("q: Delta_T / R_total", solved)))
    assert search(typed) == [("left the term with q and R_conv out of the equation for q", set(range(5)))]


def test_changes_with_the_same_answers_are_one_candidate():
    groups = [
        {(each.name, each.now) for each in one.changes} for one in candidates_for(pane(), pane().part("q"))
    ]
    [doubling] = [each for each in groups if ("q", "2*q") in each]
    assert {("A", "2*A"), ("Delta_T", "2*Delta_T"), ("R_total", "R_total/2")} <= doubling
    assert ("k", "2*k") not in doubling


def test_students_past_those_who_are_searched_are_counted_too():
    [(_, students)] = search(slipping(variants(160)))
    assert len(students) == 160


def test_a_search_with_no_time_gives_up():
    assert search(slipping(variants(6)), seconds=0) == []
