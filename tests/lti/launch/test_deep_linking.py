from datetime import UTC, datetime

from gradebank.coursework.assignments.copying import copy_assignment
from gradebank.coursework.assignments.editing import publish
from tests.lti.campus import field, work
from tests.lti.launch.terms import next_term
from tests.lti.platform.names import ASSISTANT, DL, LEARNER, LTI, TEACHER
from tests.support.world import RIGHT


def test_a_picked_assignment_goes_with_its_points_and_due_date(linked, world):
    [item] = world.assign(title="Walls", due_at=datetime(2099, 3, 14, 23, 59, tzinfo=UTC))
    content = linked.deep_link(item.question.assignment)
    assert (content["type"], content["title"]) == ("ltiResourceLink", "Walls")
    assert content["lineItem"]["scoreMaximum"] == 10
    assert content["submission"] == {"endDateTime": "2099-03-14T23:59:00+00:00"}
    by_url_alone = linked.launch("ravi", {LTI + "target_link_uri": content["url"]}, link="new")
    assert by_url_alone.request["PATH_INFO"] == world.url("assignment", item.question.assignment_id)


def test_an_assignment_can_be_made_in_the_lms(linked, world):
    version, page = world.own_problem(), linked.launch("tess", deep_link=True)
    typed = {"title": "Made here", "due_at": "2099-01-10T17:00", "points": "7.5"}
    again = page.client.act(page, "create", **typed)
    assert "Tick at least one problem" in again.text
    assert field(again, "title") == "Made here"
    [content] = linked.lms.take_deep_link(
        field(page.client.act(page, "create", problems=version.pk, **typed), "JWT")
    )
    assert content["lineItem"]["scoreMaximum"] == 7.5
    assert content["submission"]["endDateTime"] == "2099-01-10T22:00:59+00:00"  # New York is 5 hours behind
    assert world.course.assignments.get(title="Made here").published_at


def test_cancelling_returns_nothing_and_absent_data_stays_absent(linked):
    settings = {"deep_link_return_url": f"{linked.lms.url}/return"}
    page = linked.launch("tess", {DL + "deep_linking_settings": settings}, deep_link=True)
    claims = linked.lms.from_tool(field(page.client.act(page, "cancel"), "JWT"), linked.lms.issuer)
    assert claims[DL + "content_items"] == []
    assert DL + "data" not in claims


def test_only_an_instructor_links_and_only_their_own_assignments(linked, world):
    for roles in (LEARNER, ASSISTANT):
        assert linked.launch("ravi", {LTI + "roles": roles}, deep_link=True).status_code == 403
    foreign = world.outsider.course.assignments.create(title="Theirs")
    page = linked.launch("tess", deep_link=True)
    assert "Tick at least one" in page.client.act(page, "pick", assignment=foreign.pk).text
    script = {DL + "deep_linking_settings": {"deep_link_return_url": "javascript:alert(1)"}}
    assert linked.launch("tess", script, deep_link=True).status_code == 400


def test_a_link_made_by_hand_asks_the_instructor_what_it_opens(linked, world):
    assignment, item = world.assignment, linked.lms.add_item("c1")
    assert linked.launch("ravi", link="hand", item=item).request["PATH_INFO"] == world.url("course")
    linked.answer(**RIGHT)
    page = linked.launch("tess", link="hand", item=item)
    page.client.act(page, "pick", assignment=assignment.pk)
    work()
    assert item.grades == {"ravi": 10}
    assert linked.launch("ravi", link="hand").request["PATH_INFO"] == world.url("assignment", assignment.pk)


def test_a_copied_course_gets_its_own_assignment_and_column(linked, world):
    old_column, course = linked.column, next_term(linked, "c2")
    column = linked.lms.add_item("c2")
    custom = linked.custom | {"due_at": "2099-10-01T12:00:00Z", "context_history": "c1"}
    where = {"context": "c2", "link": "copied", "item": column, "custom": custom}
    assert "has not published" in linked.launch("zoe", **where).text
    assert "This is a draft" in linked.launch("new-teacher", **where).text
    copy = course.assignments.get()
    assert (copy.title, copy.due_at) == ("Homework", datetime(2099, 10, 1, 12, tzinfo=UTC))
    publish(copy, linked.line("new-teacher", "c2"))
    assert (
        linked.launch("zoe", **where).request["PATH_INFO"] == f"/courses/{course.pk}/assignments/{copy.pk}/"
    )
    world.submit(world.open(copy.questions.get().items.get(), linked.line("zoe", "c2")), **RIGHT)
    work()
    assert (column.grades, old_column.grades) == ({"zoe": 10}, {})


def test_a_copy_of_a_copy_takes_the_newest_that_is_known(linked):
    assert linked.column
    second = next_term(linked, "c2", context_history="c1")
    second.assignments.update(title="Revised")
    third = next_term(linked, "c4", context_history="c3,c2,c1")
    linked.launch("zoe", context="c4", link="copied", custom=linked.custom)
    assert [each.title for each in third.assignments.all()] == ["Revised"]


def test_a_copied_link_that_names_nothing_is_known_by_its_history(linked):
    assert linked.column
    course = next_term(linked, "c2")
    linked.launch("zoe", context="c2", link="copied", custom={"link_history": "never-opened,link1"})
    assert course.assignments.get().title == "Homework"


def test_a_copy_cannot_be_linked_to_last_terms_course(linked, world):
    linked.lms.enrol("tess", TEACHER, "c2")
    page = linked.launch("tess", context="c2", custom={"context_history": "c1"})
    assert "only a course that" in page.client.act(page, "link-course", course=world.course.pk).text


def test_a_student_cannot_copy_their_homework_into_a_course_that_they_teach(linked):
    assert linked.column
    sandbox = next_term(linked, "c2", teacher="ravi", context_history="c1")
    assert (
        "What should this link open?"
        in linked.launch("ravi", context="c2", link="x", custom=linked.custom).text
    )
    assert not sandbox.assignments.exists()


def test_an_assignment_that_was_copied_in_gradebank_is_not_copied_again(linked, world):
    assert linked.column
    course = next_term(linked, "c2")
    copy = copy_assignment(world.assignment, course, None)
    linked.launch("zoe", context="c2", link="copied", custom=linked.custom | {"context_history": "c1"})
    assert course.assignments.get() == copy == course.lms_courses.get().links.get().assignment


def test_a_links_token_alone_copies_nothing_unless_the_teacher_is_on_its_courses_staff(linked):
    assert linked.column
    course = next_term(linked, "c2")
    page = linked.launch("new-teacher", context="c2", link="pasted", custom=linked.custom)
    assert "points to an assignment in another course" in page.text
    assert not course.assignments.exists()
    linked.lms.enrol("new-teacher", ASSISTANT)
    linked.launch("new-teacher")
    linked.launch("new-teacher", context="c2", link="pasted", custom=linked.custom)
    assert course.assignments.get().title == "Homework"
