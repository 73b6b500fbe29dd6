import pytest
from django.contrib.auth import get_user
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from gradebank.courses.models import Enrolment
from gradebank.coursework.personal_data import erase, export
from gradebank.lti.models import FormerMember
from gradebank.lti.rosters import matching
from tests.lti.campus import field, work
from tests.lti.platform.names import ASSISTANT, LEARNER, TEACHER, TEST_STUDENT
from tests.lti.platform.server import Answer
from tests.support.world import RIGHT


def active(campus):
    lines = campus.world.course.enrolments.active()
    return set(lines.filter(lms_members__isnull=False).values_list("lms_members__sub", flat=True))


def test_every_page_is_read_and_a_line_waits_for_its_student(linked):
    linked.lms.enrol("ann", ASSISTANT, given_name="Ann", family_name="Aide")
    linked.lms.enrol("nameless", LEARNER, lis_person_sourcedid="00123")
    linked.lms.enrol("gone", LEARNER, status="Inactive")
    linked.sync()
    assert active(linked) == {"tess", "ravi", "noor", "ann", "nameless"}
    assert (linked.line("ann").name, linked.line("ann").role) == ("Ann Aide", "ta")
    waiting = linked.line("nameless")
    assert (waiting.user, waiting.student_id) == (None, "00123")
    assert get_user(linked.launch("nameless").client).enrolments.get() == waiting


def test_a_whole_roster_drops_the_absent_and_takes_them_back(linked, world):
    for sub, roles in [("test", TEST_STUDENT), ("site-admin", TEACHER)]:
        linked.lms.enrol(sub, roles)
        linked.launch(sub)
        del linked.lms.rosters["c1"][sub]
    line, listed = linked.line("ravi"), linked.lms.rosters["c1"].pop("ravi")
    linked.sync()
    assert active(linked) == {"tess", "noor", "test", "site-admin"}
    assert Enrolment.objects.active().filter(pk=world.student.pk).exists()  # the LMS never knew of them
    linked.lms.rosters["c1"]["ravi"] = listed
    linked.lms.rosters["c1"]["noor"]["status"] = "Inactive"
    linked.sync()
    assert active(linked) == {"tess", "ravi", "test", "site-admin"}
    assert linked.line("ravi") == line


def test_a_partial_reply_drops_nobody(clock, linked):
    lms = linked.lms
    for second_page in [
        Answer(403, {"error": "above_response_limit"}),
        Answer(500),
        Answer(200, "<html>Back soon</html>"),
        Answer(200, {"error": "no members"}),
        Answer(200, {"members": [{"name": "No id"}]}),
        Answer(200, {"members": []}, {"Link": '<https://elsewhere.example/roster>; rel="next"'}),
    ]:
        lms.interfere = lambda request, usual, page=second_page: (
            page if "Page" in request.query else usual(request)
        )
        clock.shift(60)
        linked.sync()
        assert active(linked) == {"tess", "ravi", "noor"}
        assert "Nobody was dropped" in linked.lms_course.roster_trouble


def test_an_empty_or_endless_roster_drops_nobody(linked, monkeypatch):
    monkeypatch.setattr("gradebank.lti.rosters.sync.MAX_PAGES", 3)
    for link, cause in [({}, "no students"), ({"Link": '<?again>; rel="next"'}, "more than 3 pages")]:
        linked.lms.interfere = lambda request, usual, link=link: Answer(200, {"members": []}, link)
        linked.sync()
        assert active(linked) == {"tess", "ravi", "noor"}
        assert cause in linked.lms_course.roster_trouble


def test_a_sync_goes_on_from_its_page_after_an_outage(clock, linked):
    linked.lms.enrol("late", LEARNER)
    linked.lms.interfere = lambda request, usual: Answer(503) if "Page" in request.query else usual(request)
    clock.shift(60)
    linked.sync()
    assert active(linked) == {"tess", "ravi", "noor"}
    linked.lms.interfere = lambda request, usual: usual(request)
    clock.shift(60)
    work()
    assert active(linked) == {"tess", "ravi", "noor", "late"}


def test_a_page_takes_as_many_queries_for_forty_as_for_four(linked):
    linked.lms.page_size, counts = 100, []
    for size in (4, 40):
        for number in range(size):
            linked.lms.enrol(f"s{number}", LEARNER)
        with CaptureQueriesContext(connection) as queries:
            linked.sync()
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_someone_in_two_linked_sections_has_one_line_until_they_leave_both(linked):
    linked.lms.enrol("tess", TEACHER, "c2")
    linked.lms.enrol("ravi", LEARNER, "c2")
    linked.link("c2")
    assert linked.line("ravi") == linked.line("ravi", "c2")
    del linked.lms.rosters["c1"]["ravi"]
    linked.sync()
    assert linked.line("ravi").dropped_at is None


@pytest.fixture
def twice(linked, world):
    """Sam is on the imported roster, and comes from the LMS too."""
    linked.lms.enrol("sam", LEARNER, name="Samuel Student", email=world.student.email)
    linked.sync()
    return linked


def match(campus, is_previewed=False):
    world = campus.world
    pair = {"pair": f"{campus.line('sam').pk}-{world.student.pk}"}
    client = world.client(world.instructor)
    page = client.post(world.url("lms-match"), pair, follow=True)
    if is_previewed:
        assert "Nothing has changed yet" in page.text
        page = client.post(
            world.url("lms-match"), pair | {"confirmed": field(page, "confirmed")}, follow=True
        )
    return page


def test_the_same_address_is_only_a_suggestion(twice, world):
    assert get_user(twice.launch("sam").client) != world.student.user
    [suggestion] = matching.suggestions(world.course.pk)
    assert (suggestion.arrival, suggestion.line) == (twice.line("sam"), world.student)
    assert "The same email address" in world.client(world.instructor).get(world.url("lms-people")).text


def test_a_match_keeps_the_work_of_both_lines_and_hands_over_no_account(twice, world):
    first, [item] = twice.column, world.assign(title="Second")
    second = twice.place(item.question.assignment, "link2")
    world.submit(**RIGHT)
    twice.launch("sam")
    world.open(student=twice.line("sam"))
    twice.answer("sam", item, **RIGHT)
    assert "Matched 1 student" in match(twice, is_previewed=True).text
    work()
    assert (first.grades, second.grades) == ({"sam": 10}, {"sam": 10})
    assert world.score(item).earned == 10
    account = get_user(twice.launch("sam").client)
    assert account.email is None
    assert (account.enrolments.get(), twice.line("sam").name) == (world.student, "Sam Student")


def test_a_match_that_would_lose_answers_is_refused(twice, world):
    world.submit(q="1 W")
    twice.answer("sam", q="2 W")
    assert "has answered “A plain wall” under both entries" in match(twice).text
    assert twice.line("sam") != world.student


def test_a_match_keeps_an_outside_score_and_never_chooses_between_two(twice, world):
    lab = world.course.outside_work.create(title="Lab")
    for line, points in ((world.student, 5), (twice.line("sam"), 7)):
        lab.scores.create(enrolment=line, points=points)
    assert "two scores for “Lab”" in match(twice).text
    lab.scores.update(points=7)
    match(twice)
    assert list(lab.scores.values_list("enrolment", "points")) == [(world.student.pk, 7)]


def test_a_match_stays_among_the_courses_own_students(twice, world):
    for other in (world.outsider, world.ta, twice.line("ravi"), twice.line("sam")):
        pair = {"arrival": twice.line("sam").pk, "line": other.pk}
        assert (
            "Matched"
            not in world.client(world.instructor).post(world.url("lms-match"), pair, follow=True).text
        )


def test_one_person_under_two_registrations_can_be_matched(linked, new_campus, world):
    other = new_campus()
    other.lms.client_id = "another"
    other.connect().link()
    for each in matching.suggestions(world.course.pk):
        matching.match(each.arrival.pk, each.line.pk, world.instructor)
    assert world.course.enrolments.filter(name="Ravi Reader").count() == 1
    assert [each.launch("ravi").status_code for each in (linked, other, linked)] == [200] * 3


@pytest.mark.parametrize("is_registered_afresh", [False, True])
def test_linking_again_gives_everyone_their_old_line_and_role(is_registered_afresh, linked, world):
    linked.launch("ravi")
    linked.lms.enrol("mo", TEACHER)
    linked.sync()
    linked.post("lms-role", member=linked.line("mo").lms_members.get().pk, role="ta")
    lines = {sub: linked.line(sub) for sub in ("ravi", "noor", "mo")}  # only Ravi has an account
    linked.post("lms-unlink", linked.lms_course.pk)
    assert linked.launch("ravi").status_code == 409
    if is_registered_afresh:
        linked.registration.deployments.all().delete()
        linked.lms.client_id = "another"
        linked.connect()
    assert {sub: linked.link().line(sub) for sub in lines} == lines
    assert linked.line("mo").role == "ta"
    assert get_user(linked.launch("ravi").client).enrolments.get() == lines["ravi"]


def test_erasing_a_student_of_an_unlinked_course_leaves_no_trace(linked, world):
    line = linked.line("ravi")
    linked.post("lms-unlink", linked.lms_course.pk)
    assert b'"sub": "ravi"' in export(line, for_staff=True)
    erase(line, world.instructor)
    assert set(FormerMember.objects.values_list("sub", flat=True)) == {"tess", "noor"}


@pytest.mark.parametrize("campus", ["moodle"], indirect=True)
def test_a_roster_that_a_first_deep_link_leaves_out_is_not_called_withheld(campus, world):
    page = campus.launch("tess", deep_link=True)
    assert "data-lti-zone" in page.text  # Moodle's time zone is 99, so the browser's is used
    page.client.act(page, "create-course", name="New", time_zone="UTC")
    line = campus.line("tess")
    assert "will be read once" in world.client(line).get(reverse("lms", args=[line.course_id])).text
