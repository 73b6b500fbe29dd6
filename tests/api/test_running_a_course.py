from datetime import UTC, datetime, timedelta

import pytest
from django.utils import timezone

from gradebank.api.routes import assignments
from gradebank.coursework.models import Assignment
from gradebank.dashboard.assignments.exam_form import ExamForm
from gradebank.dashboard.assignments.form import AssignmentForm
from tests.api.calling import Caller, error_of
from tests.support.world import RIGHT, WALL


def trail(world):
    return list(world.course.audit_trail.order_by("pk").values_list("actor__name", "action", "reason"))


def test_an_exam_is_built_and_published_with_the_pages_defaults_and_the_courses_clock(world, ida):
    exams = world.course.categories.create(name="Exams", weight=100)
    exam = ida.json("post", "assignments", {"title": "Final", "is_exam": True, "due_at": "2030-01-15T11:00"})
    assert (exam["marks_release"], exam["gives_guidance"], exam["attempts"]) == ("after_close", False, None)
    stored, here = Assignment.objects.get(), f"assignments/{exam['id']}"
    # New York is five hours behind in January, and a deadline lasts to the end of its minute.
    assert (stored.due_at, stored.category) == (datetime(2030, 1, 15, 16, 0, 59, 999999, UTC), exams)
    assert error_of(ida.send("post", f"{here}/publish"))["message"] == "Add a problem before you publish."
    one, other = (
        world.own_problem(WALL.replace("id: wall", f"id: {each}"), each).problem_id for each in "ab"
    )
    question = ida.json("post", f"{here}/questions", {"problem": one, "points": 7.5})["id"]
    ida.json("post", f"{here}/questions", {"problem": other, "question": question})
    [listed] = ida.items(f"{here}/questions")
    assert (listed["points"], [each["problem"] for each in listed["items"]]) == (7.5, [one, other])
    ida.json(
        "patch", here, {"opens_at": "2030-01-15T15:00+01:00", "due_at": exam["due_at"], "time_limit": 90}
    )
    ida.json("post", f"{here}/publish")
    now = Caller(world, world.student).json("get", here)
    assert (now["opens_at"], now["due_at"], now["time_limit"]) == ("2030-01-15T14:00:00Z", exam["due_at"], 90)


@pytest.mark.parametrize(
    ("sent", "field", "said"),
    [
        ({"late_penalty": 10}, "closes_at", "A late penalty needs a due date"),
        ({"attempts": 101}, "attempts", "less than or equal to 100"),
        ({"attempts": "3"}, "attempts", "integer"),
        ({"due_at": "2030-03-10T02:30"}, "due_at", "The clocks go forward"),
        ({"due_at": "2030-03-10"}, "due_at", "Give a date and a time"),
        ({"due_at": "0001-01-01T00:00+14:00"}, "due_at", "Give a year"),
        ({"time_limit": 5}, "time_limit", "does not apply"),
        ({"titel": "x"}, "titel", "no such field"),
        ({"title": "a\0"}, "title", "Null characters"),
        ({"title": "\ud800"}, "title", "string"),
    ],
)
def test_a_bad_value_is_named(world, ida, sent, field, said):
    response = ida.send("patch", f"assignments/{world.assignment.pk}", sent)
    assert (response.status_code, said in error_of(response)["fields"][field][0]) == (422, True)


def test_every_setting_on_an_assignments_page_can_be_sent_and_read():
    settings = {*AssignmentForm.Meta.fields, *ExamForm.Meta.fields}
    assert settings == set(assignments.AssignmentEdit.model_fields)
    assert settings <= set(assignments.Assignment.model_fields)


def test_a_dry_run_gives_the_preview_and_the_change_leaves_the_pages_trail(world, ida):
    now = timezone.now()
    [item] = world.assign(due_at=now - timedelta(days=1), closes_at=now + timedelta(days=1), late_penalty=30)
    assignment = item.question.assignment
    Assignment.objects.update(category=world.course.categories.create(name="Homework", weight=100))
    world.submit(world.open(item), **RIGHT)
    here, asked = f"assignments/{assignment.pk}/extensions", {"person": world.student.pk, "reason": "Ill."}
    asked["due_at"] = (now - timedelta(hours=1)).isoformat()
    assert ida.json("post", here, asked, dry_run=True)["scores"] == []  # the answer would still be late
    Assignment.objects.update(closes_at=now + timedelta(days=9))
    path, before = f"assignments/{assignment.pk}", trail(world)
    preview = ida.json("patch", path, {"late_penalty": 50}, dry_run=True)
    [score], [grade] = preview["scores"], preview["grades"]
    assert (score["before"]["points"], score["after"]["points"], score["is_loss"]) == (7, 5, True)
    assert (grade["before"]["percent"], grade["after"]["percent"]) == (70, 50)
    assert (world.score(item).points, trail(world)) == (7, before)
    assert ida.json("patch", path, {"late_penalty": 50}) == preview | {"dry_run": False}
    assert ida.items("grades", person=world.student.pk)[0]["percent"] == 50
    assert [action for _, action, _ in trail(world)[len(before) :]][:2] == [
        "Changed the settings of “Homework”: late penalty, %.",
        "Moved 1 score by that change: 0 up and 1 down.",
    ]
    granted = ida.json("post", here, asked | {"due_at": (now + timedelta(days=2)).isoformat()})
    assert ida.items("scores", person=world.student.pk)[0]["scores"][0]["points"] == 10
    assert Caller(world, world.student).json("get", path)["due_at"] == ida.items(here)[0]["due_at"]
    assert ida.json("delete", f"extensions/{granted['id']}")["scores"][0]["after"]["points"] == 5


def test_an_assistant_overrides_a_part_and_a_score_and_excuses(world):
    tam = Caller(world, world.ta)
    world.submit(q="500 W")
    part = {"work": tam.items("submissions")[0]["work"], "part": "T", "percent": 50, "reason": "Method."}
    assert tam.json("post", "part-overrides", part)["scores"][0]["after"]["points"] == 5  # 1.5 of 3 parts
    whose = {"assignment": world.assignment.pk, "person": world.student.pk, "reason": "Oral."}
    tam.json("post", "score-overrides", whose | {"points": 8.25})
    assert world.score().points == 8.25
    assert trail(world)[-2:] == [
        ("Tam Assistant", "Gave 50% for part (b) of “A plain wall” in “Homework”.", "Method."),
        ("Tam Assistant", "Set the score to 8.25 for “Homework”.", "Oral."),
    ]
    assert tam.send("post", "score-overrides", whose).status_code == 422  # it must not withdraw by accident
    tam.json("post", "score-overrides", whose | {"is_excused": True})
    assert world.score().is_excused
    tam.json("post", "score-overrides", whose | {"points": None})
    assert world.score().points == 5
    assert [each["points"] for each in tam.items("score-overrides")] == [8.25, None, None]
    assert tam.items("part-overrides")[0].items() >= (part | {"by": world.ta.pk}).items()


def test_people_are_added_changed_and_listed_a_page_at_a_time(world, ida):
    section = ida.json("post", "sections", {"name": "Monday"})["id"]
    new = ida.json("post", "people", {"name": "Noor", "email": "Noor@Example.edu", "section": section})
    assert (new["email"], new["role"], new["has_joined"]) == ("noor@example.edu", "student", False)
    twin = ida.send("post", "people", {"name": "Twin", "email": "noor@example.edu", "role": "ta"})
    assert (twin.status_code, error_of(twin)["code"]) == (409, "refused")
    # No score could move, and a dry run still meets the rules.
    assert ida.send("patch", f"people/{world.instructor.pk}", {"role": "ta"}, dry_run=True).status_code == 409
    ida.json("patch", f"people/{new['id']}", {"extra_time": 25, "role": "student"})
    assert ida.json("get", f"people/{new['id']}") == new | {"extra_time": 25}
    first = ida.json("get", "people", role="student", limit=2)
    last = ida.client.get(first["next"]).json()
    assert (first["count"], last["next"]) == (3, None)
    assert [each["name"][:4] for each in first["items"] + last["items"]] == ["Sam ", "Cleo", "Noor"]


def test_a_course_is_made_and_changed(world, ida):
    made = ida.json("post", "/courses", {"name": "Optics", "time_zone": "Asia/Tokyo"})
    ida.json("patch", f"/courses/{made['id']}", {"term": "Autumn"})
    assert ida.items("/courses")[1] == made | {"term": "Autumn"}


def test_staff_solve_and_grade(world, ida):
    here = f"problems/{world.item.version.problem_id}"
    solved = ida.json("post", f"{here}/solve", {"set": {"k": "10 W/(m*K)"}, "seed": 3})
    assert solved["answers"]["q"] == {"value": 1000, "unit": "W"}
    graded = ida.json("post", f"{here}/grade", {"answers": {"q": "1 kW", "T": "40 °C"}})
    assert [each["status"] for each in graded["parts"].values()] == ["incorrect", "carried"]
    assert graded["score"] == pytest.approx(1 / 3)
    assert "no given z" in error_of(ida.send("post", f"{here}/solve", {"set": {"z": "1"}}))["message"]
