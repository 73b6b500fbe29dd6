import pytest

from gradebank.courses.people import change_person
from gradebank.lti.models import Member
from gradebank.lti.rosters.role_names import role_from
from gradebank.lti.rosters.roles import role_between
from gradebank.web.edits import Edit
from tests.lti.campus import work
from tests.lti.platform.names import (
    ASSISTANT,
    LEARNER,
    LIS,
    LTI,
    NON_EDITING,
    ROSTER_SCOPE,
    TEACHER,
    TEST_STUDENT,
)
from tests.support.world import RIGHT


@pytest.mark.parametrize(
    ("roles", "expected"),
    [
        (TEACHER, "instructor"),
        (ASSISTANT, "ta"),
        (ASSISTANT[1:], "ta"),
        ([*LEARNER, ASSISTANT[1]], "student"),
        ([*LEARNER, f"{LIS}institution/person#Instructor", f"{LIS}system/person#Administrator"], "student"),
        ([f"{LIS}membership/Learner#Instructor"], "student"),
        ([f"{LIS}membership#Administrator"], "instructor"),
        (["Instructor"], "instructor"),
        (["Learner"], "student"),
        ([f"{LIS}institution/person#Administrator"], None),
        ([f"{LIS}membership#Mentor", f"{LIS}membership#ContentDeveloper"], None),
        (["https://elsewhere.example/membership#Instructor"], None),
        ([], None),
    ],
)
def test_only_a_role_in_the_course_counts(roles, expected):
    assert role_from(roles) == expected


def test_a_role_is_worked_out_afresh_at_each_launch(linked, world):
    for roles, status in [(ASSISTANT, 200), (LEARNER, 403)]:
        browser = linked.launch("ravi", {LTI + "roles": roles}).client
        assert browser.get(world.url("gradebook")).status_code == status
    assert linked.launch("ravi", {LTI + "roles": [f"{LIS}membership#Mentor"]}).status_code == 403
    assert browser.get(world.url("course")).status_code == 404
    assert linked.launch("ravi").status_code == 200


@pytest.mark.parametrize(
    ("launch", "roster", "before", "expected"),
    [
        ("instructor", "", "", "instructor"),
        ("", "instructor", "", "instructor"),
        ("instructor", "student", "student", "ta"),
        ("instructor", "ta", "instructor", "ta"),
        ("ta", "instructor", "instructor", "ta"),
        ("student", "instructor", "instructor", "instructor"),
        ("student", "instructor", "student", "ta"),
        ("student", "ta", "instructor", "ta"),
        ("student", "", "instructor", "ta"),
        ("student", "", "student", "student"),
        ("student", "student", "instructor", "student"),
    ],
)
def test_where_launch_and_roster_disagree_the_lesser_staff_role_is_given(launch, roster, before, expected):
    assert role_between(launch, roster, before) == expected


moodle = pytest.mark.parametrize("campus", ["moodle"], indirect=True)


def trail(campus, sub):
    return [each.action for each in campus.line(sub).audit_trail.order_by("pk")]


def gradebook(campus):
    return set(campus.world.course.enrolments.students().values_list("lms_members__sub", flat=True)) - {None}


@moodle
@pytest.mark.parametrize("is_listed_first", [True, False])
def test_a_non_editing_teacher_is_an_assistant_and_stays_one(is_listed_first, linked, world):
    linked.lms.enrol("mo", NON_EDITING, name="Mo Marker")
    if is_listed_first:
        linked.sync()
    for _ in range(2):
        assert linked.launch("mo").client.get(world.url("lms-people")).status_code == 403
        linked.sync()
        assert linked.line("mo").role == "ta"
    assert len(trail(linked, "mo")) == 1
    assert "two different roles" in linked.launch("tess").text
    assert "but its roster says student" in linked.page("lms-people")
    linked.post("lms-role", member=linked.line("mo").lms_members.get().pk, role="ta")
    assert "two different roles" not in linked.page("gradebook")


@moodle
def test_a_new_teacher_is_an_instructor_from_the_first_visit(linked):
    linked.lms.enrol("mo", TEACHER)
    linked.launch("mo")
    assert linked.line("mo").role == "instructor"


@moodle
@pytest.mark.parametrize("has_roster", [True, False])
def test_a_teacher_who_switches_role_stays_out_of_the_gradebook(has_roster, linked):
    if not has_roster:
        linked.lms.scopes.remove(ROSTER_SCOPE)
        linked.registration.tokens.all().delete()
        Member.objects.update(roster_role="")
    assert "says that you are a student here" in linked.launch("tess", {LTI + "roles": LEARNER}).text
    linked.sync()
    assert (linked.line("tess").role, trail(linked, "tess")) == ("instructor", [])


@moodle
def test_a_teacher_who_really_becomes_a_student_loses_their_rights_at_once(linked, world):
    linked.lms.enrol("mo", TEACHER)
    linked.launch("mo")
    linked.lms.enrol("mo", LEARNER)
    assert linked.launch("mo").client.get(world.url("gradebook")).status_code == 403
    assert trail(linked, "mo")[-1] == "Changed the role to student, from the LMS."


@pytest.mark.parametrize("where", ["the LMS tab", "the People page"])
def test_a_role_set_by_hand_lasts_until_it_is_left_to_the_lms(where, linked, world):
    linked.lms.enrol("mo", TEACHER)
    linked.launch("mo")
    member = linked.line("mo").lms_members.get().pk
    if where == "the LMS tab":
        linked.post("lms-role", member=member, role="ta")
    else:
        change_person(linked.line("mo"), Edit({"role": "ta"}), world.instructor)
    for roles in (TEACHER, LEARNER, TEACHER):
        linked.lms.enrol("mo", roles)
        linked.sync()
        linked.launch("mo")
        assert linked.line("mo").role == "ta"
    assert "since you opened this page" in linked.post("lms-role", member=member, role="", seen_as="student")
    linked.post("lms-role", member=member, role="", seen_as="ta")
    assert trail(linked, "mo")[-1] == "Left the role to the LMS: instructor."


def test_the_test_student_can_work_and_is_in_no_gradebook(linked, world):
    column = linked.column
    linked.lms.enrol("test", TEST_STUDENT, name="Test Student")
    assert linked.launch("test", link="link1").request["PATH_INFO"] == world.url(
        "assignment", world.assignment.pk
    )
    linked.answer("test", **RIGHT)
    work()
    assert (gradebook(linked), column.grades, linked.lms.count("/scores")) == ({"ravi", "noor"}, {}, 0)
    assert "Test Student" not in linked.page("gradebook") + linked.page("lms-people")


@moodle
def test_a_guest_is_turned_away(linked):
    linked.lms.enrol("1", LEARNER)
    for claims in ({LTI + "ext": {"user_username": "guest"}, "name": "Guest user"}, {}):
        assert "does not open for guests" in linked.launch("1", claims).text
    assert gradebook(linked) == {"ravi", "noor"}
    assert linked.launch("1", {LTI + "ext": {"user_username": "ada"}}).status_code == 200


def test_a_concluded_course_drops_nobody(clock, linked):
    linked.lms.concluded["c1"] = 422
    for sub, person in linked.lms.rosters["c1"].items():
        assert "may have ended" in linked.launch(sub).text
        person["status"] = "Inactive"
    clock.shift(60)
    linked.sync()
    assert [linked.line(sub).dropped_at for sub in ("tess", "ravi", "noor")] == [None] * 3
