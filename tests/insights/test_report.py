from decimal import Decimal
from fractions import Fraction

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from django.utils.html import strip_tags

from benchmarks.fixtures.big_class import build_class
from gradebank.coursework.assignments.editing import use_version
from gradebank.coursework.models import Instance
from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade
from gradebank.coursework.regrades.tasks import run_regrade
from gradebank.coursework.scores.adjustments import give_new_numbers, override_part
from gradebank.insights.parts import discrimination
from gradebank.insights.report import read_insights
from gradebank.insights.strip import strip_of
from tests.support.world import RIGHT, WALL


def newcomer(world, name, *rounds, **details):
    instance = world.open(student=world.enrol(name, **details))
    for answers in rounds:
        world.submit(instance, **answers)
    return instance


def figures(world, part, section=None):
    return next(each for each in read_insights(world.assignment, section).parts if each.part.id == part)


def page(world, query=""):
    return world.client(world.ta).get(world.url("assignment-insights", world.assignment.pk) + query).text


def test_success_and_attempts_match_a_count_by_hand(world):
    newcomer(world, "At Once", {"q": "500"}, {"q": "500 W"})  # the missing unit is no try
    newcomer(world, "Third Time", {"q": "1000 W"}, {"q": "1001 W"}, {"q": "0.5 kW"})
    newcomer(world, "Never Right", {"q": "1000 W"}, {"q": "-500 W"})
    newcomer(world, "No Unit", {"q": "500"})
    q = figures(world, "q")
    assert (q.tried, q.first_share, q.final_share) == (3, Fraction(1, 3), Fraction(2, 3))
    assert (q.mean_attempts, q.unreadable, q.discrimination) == (2, 2, None)
    assert [(len(each.students), each.is_named) for each in q.slips] == [(2, True), (1, False)]
    for words in ("You doubled it.", "The wrong sign", "too few", "1 of 3 still wrong"):
        assert words in page(world)


def test_a_carried_error_is_counted_in_the_part_where_it_was_made(world):
    world.submit(q="1000 W", T="40 °C")
    report = read_insights(world.assignment)
    assert [each.part.id for each in report.to_reteach] == ["q"]
    assert (figures(world, "T").right_first, figures(world, "T").carried) == (1, 1)


def test_a_temperature_is_measured_from_its_datum(world):
    for number, typed in enumerate(["25 °C", "77 °F", "298.15 K", "25.0 C"]):
        newcomer(world, f"Half {number}", {"T": typed})  # 5 K above the ambient, for 10 K
    assert [each.ratio for each in figures(world, "T").misses] == pytest.approx([0.5] * 4)
    assert "4 students gave about 0.50 of the key" in " ".join(strip_tags(page(world)).split())
    strip = strip_of(figures(world, "T"))
    (bar,) = strip.bars
    assert bar.students == 4
    assert bar.x < next(each.x for each in strip.ticks if each.ratio == 0.5) < bar.x + strip.bar_width


def test_any_number_has_a_place_in_the_plot(world):
    newcomer(world, "Wild", *({"q": f"{each} W"} for each in ("0", "-3", "1e90", "1e-90", "507")))
    strip = strip_of(figures(world, "q"))
    assert (strip.has_negative, strip.has_below, strip.has_above) == (True, True, True)
    assert all(0 < bar.x < 100 - strip.bar_width and bar.y >= 0 for bar in strip.bars)


def test_only_current_students_marked_work_counts(world):
    world.submit(q="500 W")
    world.submit(world.open(student=world.ta), q="1 W")
    dropped = newcomer(world, "Has Dropped", {"q": "1 W"}).enrolment
    dropped.dropped_at = timezone.now()
    dropped.save()
    give_new_numbers(newcomer(world, "New Numbers", {"q": "1 W"}), "Misprint", world.ta)
    Instance.objects.filter(pk=newcomer(world, "Just Practising", {"q": "1 W"}).pk).update(is_practice=True)
    assert (figures(world, "q").tried, figures(world, "q").misses) == (1, [])
    names = [each.name for each in read_insights(world.assignment).not_started]
    assert names == ["Cleo Classmate", "New Numbers", "Just Practising"]


def test_opening_without_answering_is_told_apart(world):
    world.open()
    report = read_insights(world.assignment)
    assert (report.not_started, report.only_opened) == ([world.classmate], [world.student])
    assert "No answers yet" in page(world)


def test_full_credit_from_the_staff_is_right_in_the_end_until_withdrawn(world):
    world.submit(q="1 W")
    override_part(world.instance, "q", Decimal(100), "Fair point", world.ta)
    assert (figures(world, "q").right_first, figures(world, "q").right_in_the_end) == (0, 1)
    override_part(world.instance, "q", None, "On reflection", world.ta)
    assert figures(world, "q").right_in_the_end == 0


def test_versions_are_pooled_by_part_and_by_the_wording_of_a_mistake(world):
    newcomer(world, "First Version", RIGHT | {"q": "1000 W"})
    changed = WALL.replace("mistakes: [", "mistakes: [{with: {q: 3 * q}, say: You trebled it.}, ")
    changed = changed.replace('  - {id: hot, kind: yes-no, ask: "Is it hot?"}\n', "")
    use_version(world.item, world.own_problem(changed), world.instructor)
    newcomer(world, "Second Version", {"q": "1000 W"}, {"q": "1500 W"})
    slips = [(each.html, len(each.students)) for each in figures(world, "q").slips]
    assert slips == [("You doubled it.", 2), ("You trebled it.", 1)]
    assert figures(world, "hot").tried == 1
    assert page(world).count("Another version") == 1


def test_one_section_can_be_shown_alone(world):
    section = world.course.sections.create(name="Morning")
    newcomer(world, "Early Bird", {"q": "500 W"}, section=section)
    world.submit(q="1 W")
    assert figures(world, "q", section.pk).first_share == 1
    assert "Cleo Classmate" not in page(world, f"?section={section.pk}")
    assert "Cleo Classmate" in page(world, "?section=nonsense")


def test_discrimination_is_the_point_biserial_correlation():
    # Means of 0.7 and 0.3, a standard deviation of √0.05, half right: (0.4 / √0.05) × 0.5.
    is_right, elsewhere = [True, True, False, False] * 5, [0.8, 0.6, 0.4, 0.2] * 5
    assert discrimination(is_right, elsewhere) == pytest.approx(0.894427)
    assert discrimination(is_right[:16], elsewhere[:16]) is None
    assert discrimination([True] * 17 + [False] * 3, elsewhere) is None
    assert discrimination(is_right, [0.5] * 20) is None


def test_the_page_makes_as_many_queries_for_a_large_class_as_for_a_small_one(world):
    counts = []
    for size in (3, 3, 30):  # the first visit loads the templates
        big = build_class(size, assignments=2)
        world.course, client = big.course, world.client(big.instructor)
        with CaptureQueriesContext(connection) as queries:
            assert "Part by part" in client.get(world.url("assignment-insights", big.assignments[1].pk)).text
        counts.append(len(queries))
    assert counts[1] == counts[2]


def test_marks_and_keys_are_those_that_stand_after_a_regrade(world):
    world.submit(q="600 W")
    newcomer(world, "Old Key", {"q": "500 W"})
    corrected = world.own_problem(WALL.replace("10 [delta_K]", "12 [delta_K]"))
    regrade = preview_regrade(world.item, corrected, world.instructor)
    finish(regrade)
    assert [each.student for each in figures(world, "q").misses] == [world.student.pk]
    apply_regrade(regrade, world.instructor)
    finish(regrade)
    assert [each.ratio for each in figures(world, "q").misses] == pytest.approx([500 / 600])


def finish(regrade):
    while regrade.refresh_from_db() or regrade.is_at_work:
        run_regrade(regrade.pk)
