"""The pages that students and markers use."""

import io
import json
import zipfile
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone
from PIL import Image

from gradebank.coursework.models import Marking, Release, WrittenPage
from gradebank.coursework.personal_data import erase
from gradebank.coursework.written.working import ask_for_working
from gradebank.kinds.written.typesetting import typeset
from tests.support.written import add_page, give_mark, latest, rubric, saved, set_essay, upload

PHOTO = saved(Image.new("RGB", (60, 40), "white"))


@pytest.fixture
def essay(world):
    set_essay(world)
    return world


def page_of(world, who, name, *ids):
    return world.client(who).get(world.url(name, *ids)).content.decode()


def post_mark(world, who, submission, keys, **data):
    items = list(rubric(world).items.all())
    data = {"items": [items[key - 1].pk for key in keys], "revision": 0} | data
    return world.client(who).post(world.url("assignment-written-mark", submission.pk), data)


def test_writing_is_text_with_maths_and_nothing_else():
    html = typeset("<b>a*b*c</b> costs $5 or $6, and $x^2$ but $\\frac{$")
    assert "&lt;b&gt;a*b*c&lt;/b&gt; costs $5 or $6, and <math>" in html
    assert "<msup><mi>x</mi><mn>2</mn></msup>" in html
    assert "<code>$\\frac{$</code>" in html


def test_a_good_file_is_handed_in_once_whatever_comes_with_it(essay):
    files = [upload(b"<html>", "<i>.jpg"), upload(PHOTO), upload(PHOTO, "again.jpg")]
    reply = essay.client(essay.student).post(
        essay.url("work-pages", essay.instance.pk, "why"), {"files": files}
    )
    assert "“&lt;i&gt;.jpg” is not a photograph" in reply.content.decode()
    assert (WrittenPage.objects.count(), essay.score().is_awaiting) == (1, True)


def test_nothing_changes_after_the_assignment_closes(world):
    set_essay(world, due_at=timezone.now() - timedelta(seconds=1))
    page = add_page(world, at=timezone.now() - timedelta(hours=1))
    data = {"files": upload(PHOTO), "remove": page.pk, "turn": page.pk}
    reply = world.client(world.student).post(world.url("work-pages", world.instance.pk, "why"), data)
    assert reply.status_code == 409
    assert list(WrittenPage.objects.values_list("pk", "quarter_turns")) == [(page.pk, 0)]


def test_a_page_is_served_as_a_picture_and_as_it_was_turned(essay):
    page, client = add_page(essay), essay.client(essay.student)
    client.post(essay.url("work-pages", essay.instance.pk, "why"), {"turn": page.pk})
    reply = client.get(essay.url("written-page", page.pk))
    assert Image.open(io.BytesIO(reply.content)).size == (40, 30)
    assert (reply["Content-Type"], reply["X-Content-Type-Options"]) == ("image/jpeg", "nosniff")
    assert "no-store" in reply["Cache-Control"]


def test_a_marker_sees_the_students_own_solution_and_no_name_until_names_are_shown(essay):
    essay.submit(why="A telling phrase.")
    add_page(essay)
    tag = essay.work().variant.show_number(essay.work().variant.givens["tag"])
    marking = page_of(essay, essay.ta, "assignment-written-mark", latest(essay).pk)
    assert f"The model answer for wall {tag}." in marking
    assert "A telling phrase." in marking
    for html in (marking, page_of(essay, essay.ta, "assignment-written-pile", essay.item.pk, "why")):
        assert not any(each in html for each in ("Sam", "/students/", "/work/"))
    by_name = ("gradebook-student", essay.assignment.pk, essay.student.pk)
    assert not any(each in page_of(essay, essay.ta, *by_name) for each in ("telling", "/pages/"))
    essay.client(essay.instructor).post(essay.url("assignment-written-names", essay.assignment.pk))
    assert "Sam Student" in page_of(essay, essay.ta, "assignment-written-mark", latest(essay).pk)
    assert all(each in page_of(essay, essay.ta, *by_name) for each in ("telling", "/pages/"))


def test_markers_are_handed_different_work_until_a_hold_runs_out(essay):
    for student in (essay.student, essay.classmate):
        essay.submit(essay.open(student=student), why="Because.")
    third = essay.enrol("Tia Third", "ta")

    def handed(who):
        return essay.client(who).get(essay.url("assignment-written-next", essay.item.pk, "why"))["Location"]

    first, second = handed(essay.ta), handed(essay.instructor)
    assert len({first, second, essay.url("assignment-written", essay.assignment.pk)}) == 3
    assert (handed(essay.ta), handed(third)) == (first, essay.url("assignment-written", essay.assignment.pk))
    Marking.objects.filter(held_by=essay.instructor).update(held_until=timezone.now())
    assert handed(third) == second


def test_a_stale_page_overwrites_no_mark_and_keeps_what_was_typed(essay):
    essay.submit(why="Because.")
    assert post_mark(essay, essay.ta, latest(essay), [1]).status_code == 302
    html = post_mark(essay, essay.instructor, latest(essay), [1, 2], comment="Mine.").content.decode()
    assert all(each in html for each in ("Tam Assistant gave this 50%", "Mine.", 'name="revision" value="1"'))
    assert Marking.objects.get().marked_by == essay.ta
    post_mark(essay, essay.instructor, latest(essay), [1, 2], revision=1)
    assert Marking.objects.get().items.count() == 2


def test_work_that_changed_under_the_marker_is_shown_before_it_is_marked(essay):
    essay.submit(why="Before.")
    seen = latest(essay)
    essay.submit(why="Afterwards.")
    html = post_mark(essay, essay.ta, seen, [1]).content.decode()
    assert all(each in html for each in ("has just changed this work", "Afterwards."))
    assert not Marking.objects.filter(marked_at__isnull=False).exists()


def test_an_empty_mark_is_not_taken_for_a_zero(essay):
    essay.submit(why="Because.")
    assert "Tick a rubric item" in post_mark(essay, essay.ta, latest(essay), []).content.decode()
    assert post_mark(essay, essay.ta, latest(essay), [], adjustment="0").status_code == 302


def test_a_rubric_edit_that_moves_a_released_score_is_previewed(essay):
    essay.submit(why="Because.")
    give_mark(essay, 1, released=True)
    item = rubric(essay).items.first()
    url, client = essay.url("assignment-written-rubric", essay.item.pk, "why"), essay.client(essay.ta)
    data = {f"{item.pk}-text": item.text, f"{item.pk}-percent": "25", "new_text": "Neat", "new_percent": "5"}
    token = client.post(url, data).context["token"]
    assert (essay.score().earned, rubric(essay).items.count()) == (3, 3)
    client.post(url, data | {"confirmed": token})
    assert (essay.score().earned, rubric(essay).items.count()) == (1.5, 4)


def own_download(world):
    reply = world.client(world.student).get(reverse("account-data", args=[world.student.pk]))
    return zipfile.ZipFile(io.BytesIO(reply.getvalue()))


@pytest.mark.parametrize(
    ("is_released", "marks", "is_shown"),
    [(False, Release.AT_ONCE, False), (True, Release.WITHHELD, False), (True, Release.AT_ONCE, True)],
)
def test_a_student_sees_their_items_and_comment_only_after_release(world, is_released, marks, is_shown):
    set_essay(world, marks_release=marks)
    add_page(world)
    give_mark(world, 1, comment="Well <put>", released=is_released)
    html = page_of(world, world.student, "work", world.instance.pk)
    assert {each in html for each in ("Names the law", "Well &lt;put&gt;", "marked wrongly")} == {is_shown}
    assert "Drops a sign" not in html
    assert (b"Well <put>" in own_download(world).read("data.json")) == is_shown


def test_a_query_shows_the_staff_the_pages_and_the_mark(essay):
    page = add_page(essay)
    give_mark(essay, 1, released=True)
    essay.client(essay.student).post(essay.url("work-appeal", essay.instance.pk, "why"), {"message": "Why?"})
    html = page_of(essay, essay.ta, "appeals-answer", essay.instance.appeals.get().pk)
    links = essay.url("written-page", page.pk), essay.url("assignment-written-mark", latest(essay).pk)
    assert all(each in html for each in ("Names the law", *links))


def test_pages_are_in_a_download_and_go_with_an_erasure(essay):
    page = add_page(essay)
    give_mark(essay, 1, comment="About Sam.")
    reply = essay.client(essay.instructor).get(essay.url("people-export", essay.student.pk))
    for archive in (own_download(essay), zipfile.ZipFile(io.BytesIO(reply.getvalue()))):
        [listed] = json.loads(archive.read("data.json"))["work"][0]["pages"]
        assert archive.read(listed["file"]) == page.picture
    assert b"About Sam." in archive.read("data.json")
    erase(essay.student, essay.instructor)
    assert (WrittenPage.objects.count(), Marking.objects.count()) == (0, 0)


def test_the_overview_says_when_only_the_release_is_left(essay):
    essay.submit(q="500 W", why="Because.")
    assert "1 awaiting marking" in page_of(essay, essay.instructor, "teach")
    give_mark(essay, 1)
    assert "Marks to release" in page_of(essay, essay.instructor, "teach")


def test_every_total_says_that_it_awaits_marking(essay):
    essay.submit(q="500 W", why="Because.")
    assignment, student, ta = essay.assignment.pk, essay.student, essay.ta
    pages = [
        (student, "course"),
        (student, "assignment", assignment),
        (ta, "gradebook"),
        (ta, "assignment-scores", assignment),
        (ta, "gradebook-student", assignment, student.pk),
        (ta, "gradebook-export", "csv"),
    ]
    assert [each for each in pages if "awaiting marking" not in page_of(essay, *each).lower()] == []
    assert ",4" not in page_of(essay, ta, "gradebook-export", "canvas")
    give_mark(essay, 1, released=True)
    assert [each for each in pages if "awaiting marking" in page_of(essay, *each).lower()] == []


def test_what_to_teach_counts_rubric_items_and_calls_no_written_answer_wrong(essay):
    essay.submit(q="500 W", why="Because.")
    give_mark(essay, 3)
    reply = essay.client(essay.ta).get(essay.url("assignment-insights", essay.assignment.pk))
    assert reply.context["report"].first_share == 1
    [(_, marked, lines)] = reply.context["tallies"]
    assert (marked, [each[:2] for each in lines]) == (1, [(1, "−25%"), (0, "+50%"), (0, "+50%")])


def test_working_is_asked_for_on_the_page_and_read_as_it_is_typed(world):
    ask_for_working(world.item.question, 30, world.instructor)
    assert "Show your working" in page_of(world, world.student, "work", world.instance.pk)
    url = world.url("work-reading", world.instance.pk, "_working")
    assert b"<mi>k</mi>" in world.client(world.student).post(url, {"answer-_working": "$k$"}).content
