import csv
import json
import re
from datetime import timedelta
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone
from django.utils.html import strip_tags

from gradebank.courses.models import Course
from gradebank.coursework.assignments.copying import copy_course
from gradebank.coursework.grades.reading import standing_of
from gradebank.coursework.models import Instance, OutsideScore, Release
from gradebank.coursework.personal_data import erase, export
from gradebank.coursework.scores.adjustments import override_score
from gradebank.lti.grades.grade import grades_of
from tests.support.pages import Tab, confirmed
from tests.support.world import RIGHT

PAST = timezone.now() - timedelta(days=1)


@pytest.fixture
def graded(world):
    """Sam has 8, 2 and 9 of 10 in homework, and 7 of 10 in the quiz: 0.4 × 85 + 0.6 × 70 = 76. Cleo did nothing."""
    version = world.own_problem()
    world.work_by = {}
    for title, points in {"HW 1": 8, "HW 2": 2, "HW 3": 9, "Quiz 1": 7}.items():
        made = world.work_by[title] = world.assign(version, title=title, due_at=PAST)[0].question.assignment
        override_score(made, world.student, Decimal(points), "On paper", world.instructor)
    world.staff = world.client(world.instructor)
    typed = {"category-0-weight": "40", "category-0-drops": "1", "category-1-weight": "60"}
    assert "Saved." in grading(world).send(**typed, letters="A 90, C 70, F 0").text
    return world


def grading(world):
    return Tab(world.staff.get(world.url("gradebook-grading")), "letters")


def grade(world, for_staff=True):
    return standing_of(world.student, timezone.now(), for_staff=for_staff).grade.percent


def words(response):
    return " ".join(strip_tags(re.sub("<t[dh]", r" \g<0>", response.text)).split())


def exported(world, shape="csv"):
    content = world.staff.get(world.url("gradebook-export", shape)).content.decode("utf-8-sig")
    return {next(iter(row.values())): row for row in csv.DictReader(content.splitlines())}["Sam Student"]


def own_page(world):
    return words(world.client(world.student).get(world.url("own-grade")))


def test_one_page_sets_it_and_every_place_agrees(graded):
    assert "Sam Student 76 C 85 70 8* 2* 9* 7*" in words(graded.staff.get(graded.url("gradebook")))
    assert list(exported(graded).items())[-4:] == [
        ("Homework, %", "85"),
        ("Quizzes, %", "70"),
        ("Course grade, %", "76"),
        ("Letter", "C"),
    ]
    page = own_page(graded)
    for shown in ("76% C", "Homework 85% 40% 34", "HW 2 Dropped 2 / 10", "17 / 20 = 85%"):
        assert shown in page
    assert json.loads(export(graded.student, for_staff=False))["course_grade"]["percent"] == 76


def test_a_change_of_weights_is_checked_previewed_and_audited(graded):
    assert "add up to 110%" in grading(graded).send(**{"category-0-weight": "50"}).text
    preview = grading(graded).send(**{"category-0-weight": "20", "category-1-weight": "80"})
    assert "Sam Student 76% C 73% C down" in words(preview)
    assert grade(graded) == 76
    confirmed(preview)
    assert grade(graded) == 73
    moved, change = (each.action for each in graded.course.audit_trail.all()[:2])
    assert moved == "Moved 1 course grade by that change: 0 up and 1 down."
    assert "Homework 20% with the lowest 1 dropped" in change


def test_a_stale_page_overwrites_nothing(graded):
    first, second, third = (grading(graded) for _ in range(3))
    confirmed(first.send(**{f"work-assignment-{graded.work_by['HW 3'].pk}": ""}))
    confirmed(second.send(**{"category-0-drops": "0"}))
    assert grade(graded) == 62  # both: homework is 10 of 20
    refused = third.send(letters="")
    assert "Someone changed" in refused.text
    assert graded.course.letters.exists()
    confirmed(Tab(refused, "letters").send())
    assert not graded.course.letters.exists()


def test_work_finds_its_category_when_either_is_new_or_one_goes(graded):
    graded.staff.post(graded.url("gradebook-outside-new"), {"title": "Lab 1", "points": 20})
    Tab(graded.staff.get(graded.url("assignment-new")), "title").send(title="Quiz 2")
    assert graded.course.assignments.get(title="Quiz 2").category.name == "Quizzes"
    swapped = {"category-1-weight": "", "category-2-name": "Labs", "category-2-weight": "60"}
    confirmed(grading(graded).send(**swapped))
    assert graded.course.outside_work.get().category.name == "Labs"
    assert {each.category.name for each in graded.course.assignments.all()} == {"Homework"}


def test_early_work_waits_for_its_deadline_and_moving_that_is_previewed(graded):
    quizzes = graded.course.categories.get(name="Quizzes")
    [item] = graded.assign(title="Quiz 2", category=quizzes)
    graded.submit(graded.open(item), at=PAST - timedelta(days=1), **RIGHT)
    assert grade(graded) == 76
    page = Tab(graded.staff.get(graded.url("assignment-dates")), f"{item.question.assignment_id}-due_at")
    preview = page.send(
        **{f"{item.question.assignment_id}-due_at": f"{PAST - timedelta(hours=12):%Y-%m-%dT%H:%M}"}
    )
    assert "Sam Student 76% C 85% C up" in words(preview)  # the quizzes are 17 of 20


def test_a_hidden_mark_cannot_be_deduced(graded):
    hidden = graded.work_by["HW 2"]
    graded.course.assignments.filter(pk=hidden.pk).update(marks_release=Release.WITHHELD)
    lab = graded.course.outside_work.create(
        title="Lab", category=graded.course.categories.last(), shows_marks=False
    )
    seen = []
    for points in (0, 10):
        override_score(hidden, graded.student, Decimal(points), "", graded.instructor)
        seen.append((own_page(graded), json.loads(export(graded.student, for_staff=False))["course_grade"]))
        lab.scores.get_or_create(enrolment=graded.student, points=100)
    assert seen[0] == seen[1]
    assert grade(graded, for_staff=False) == 78  # the 8 is dropped
    staff_page = graded.staff.get(graded.url("gradebook-grade", graded.student.pk))
    assert "the student sees 78% C" in words(staff_page)


def test_work_that_awaits_marking_is_left_out_and_named(graded):
    [item] = graded.assign(title="Quiz 2", category=graded.course.categories.get(name="Quizzes"))
    instance = graded.open(item)
    graded.submit(instance, q="500 W")
    graded.course.assignments.update(due_at=timezone.now())
    Instance.objects.filter(pk=instance.pk).update(is_awaiting=True)
    assert "Sam Student 76 C so far" in words(graded.staff.get(graded.url("gradebook")))
    assert exported(graded)["Left out while awaiting marking"] == "Quiz 2"
    assert "Left out until it is marked: Quiz 2." in own_page(graded)
    graded.course.assignments.exclude(title="Quiz 2").update(category=None)
    assert "Sam Student awaiting marking" in words(graded.staff.get(graded.url("gradebook")))


def test_excused_work_is_blank_everywhere_and_leaves_the_drop(graded):
    excused = graded.work_by["HW 2"]
    url = graded.url("gradebook-excuse", excused.pk, graded.student.pk)
    ta = graded.client(graded.ta)
    confirmed(ta.post(url, {"reason": "Ill"}, follow=True))
    assert grade(graded) == 78
    assert (exported(graded)["HW 2 (of 10)"], exported(graded, "canvas")["HW 2"]) == ("excused", "EX")
    assert grades_of(excused, [graded.student])[graded.student.pk].given is None
    confirmed(ta.post(url, {"reason": "Well", "withdraw": ""}, follow=True))
    assert (grade(graded), exported(graded)["HW 2 (of 10)"]) == (76, "0")


def test_outside_scores_are_typed_and_imported_after_a_preview(graded):
    made = graded.staff.post(
        graded.url("gradebook-outside-new"), {"title": "Quiz 2", "points": 10, "shows_marks": "on"}
    )
    sam, cleo = f"score-{graded.student.pk}", f"score-{graded.classmate.pk}"
    first, second, third = (Tab(graded.staff.get(made.url), sam) for _ in range(3))
    assert "is not a score" in first.send(**{sam: "B"}).text
    confirmed(first.send(**{sam: "9"}))
    confirmed(second.send(**{cleo: "ex"}))
    assert "this was changed to “9”" in third.send(**{sam: "1"}).text
    assert grade(graded) == 82  # the quizzes are 16 of 20
    upload = SimpleUploadedFile(
        "a.csv", b"Email,Score\nsam.student@example.edu,3\ncleo.classmate@example.edu,"
    )
    preview = graded.staff.post(f"{made.url}import/", {"file": upload})
    assert "Sam Student 9 3 82% C → 64% F" in words(preview)
    assert grade(graded) == 82
    confirmed(preview)
    assert list(OutsideScore.objects.order_by("enrolment").values_list("points", flat=True)) == [3, None]
    assert graded.student.audit_trail.first().action == "Set the score for “Quiz 2” to 3. It was 9."
    erase(graded.student, graded.instructor)
    assert OutsideScore.objects.count() == 1


def test_a_copy_of_the_course_is_graded_alike_and_has_no_scores(graded):
    lab = graded.course.outside_work.create(title="Lab", category=graded.course.categories.last())
    lab.scores.create(enrolment=graded.student, points=5)
    graded.course.assignments.filter(title="HW 1").update(category=None)
    copy = copy_course(graded.course, Course(name="Again"), graded.instructor.user, None).course
    homework, quizzes = copy.categories.all()
    assert (homework.weight, homework.drops, copy.letters.count()) == (40, 1, 3)
    assert [each.category for each in copy.assignments.all()] == [None, homework, homework, quizzes]
    assert (copy.outside_work.get().category, OutsideScore.objects.count()) == (quizzes, 1)
