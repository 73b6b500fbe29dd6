import json
import re

from django.test import Client
from django.urls import reverse

from gradebank.coursework.answers.practice import start_practice
from gradebank.coursework.models import Instance, SavedAnswer, Sitting, Submission
from tests.support.exams import minutes
from tests.support.pages import Tab
from tests.support.world import RIGHT, WALL


def secret(world, slug="secret"):
    return world.own_problem(
        WALL.replace("id: wall", f"id: {slug}").replace("A plain wall", f"The {slug}"), slug
    )


def download(client, world):
    return client.get(reverse("account-data", args=[world.student.pk]))


def test_nothing_of_an_exam_shows_before_start_or_to_one_who_missed_it(hall, world):
    hall.set(secret(world), access_code="fins")
    client, item = world.client(world.student), hall.items[0].pk
    for at in (1, 200):
        hall.at(at)
        pages = [
            client.get(world.url("course")),
            client.get(world.url("assignment", hall.exam.pk)),
            client.get(world.url("open-problem", item), follow=True),
            client.post(world.url("practise", item), follow=True),
            client.post(world.url("exam-start", hall.exam.pk), {"code": "fin"}, follow=True),
            client.post(world.url("exam-hand-in", hall.exam.pk), follow=True),
            download(client, world),
        ]
        assert [each.status_code for each in pages] == [200] * 7
        assert not any(word in each.text for each in pages for word in ("The secret", "conductivity", "fins"))
    assert not Instance.objects.exists()
    assert not Sitting.objects.exists()


def test_an_open_exam_closes_solutions_and_practice_and_starting_it_closes_old_answers(hall, world):
    [old] = world.assign(due_at=hall.now - minutes(10))
    done = world.open(old)
    world.submit(done, at=hall.now - minutes(20), q="0.5 kW")
    practice, client = start_practice(old, world.student, hall.now), world.client(world.student)

    def reachable():
        work = {
            "solution": ("work-solution", done.pk),
            "practice": ("work", practice.pk),
            "old": ("work", done.pk),
        }
        found = {name for name, route in work.items() if client.get(world.url(*route)).status_code == 200}
        if client.post(world.url("work-reading", practice.pk, "q")).status_code == 200:
            found.add("reading")
        copy = download(client, world).text
        return found | {word for word in ('"key"', "0.5 kW") if word in copy}

    everything = {"solution", "practice", "old", "reading", '"key"', "0.5 kW"}
    hall.set(secret(world))
    hall.at(-1)
    assert reachable() == everything
    hall.at(1)
    assert reachable() == {"old", "0.5 kW"}
    assert "while “Midterm” is open" in client.post(world.url("practise", old.pk), follow=True).text
    hall.start()
    assert reachable() == set()
    hall.hand_in()
    assert reachable() == everything


def test_homework_that_falls_due_during_an_exam_stays_open_without_hints(hall, world):
    soon, later = (world.open(world.assign(due_at=hall.now + minutes(each))[0]) for each in (30, 90))
    hall.set(secret(world)).start()
    client = world.client(world.student)
    page = client.post(world.url("work", soon.pk), {"answer-q": "1000 W"}, follow=True).text
    assert "Incorrect" in page
    assert "Fourier" not in page
    assert "doubled" not in page
    assert (
        "closed until you finish"
        in client.post(world.url("work", later.pk), {"answer-q": "1 W"}, follow=True).text
    )
    assert not later.submissions.exists()


def test_a_running_exam_tells_no_marks_and_points_out_what_does_not_count(hall, world):
    instance, client = hall.set().start(), world.client(world.student)
    hall.post(client, instance, q="500 W")
    state = hall.at(1).post(client, instance, q="48", T="warm").json()
    assert state["notes"] == {
        "q": "This cannot be read, so your last readable answer counts: 500 W",
        "T": "This cannot be read, so it will earn nothing unless you change it.",
    }
    assert state["ends"] - state["now"] == 59 * 60_000
    page = client.get(world.url("work", instance.pk)).text
    assert state["notes"]["q"] in page
    assert not re.search("Fourier|Correct\\b|solution/", page)
    assert client.get(world.url("work-solution", instance.pk)).status_code == 403
    assert "half-typed or cannot be read" in client.get(world.url("assignment", hall.exam.pk)).text
    late = hall.at(61).post(client, instance, T="30 °C").json()
    assert (late["is_saved"], late["is_over"], Submission.objects.count()) == (False, True, 3)
    assert "You answered 1 of 3 parts" in client.get(world.url("assignment", hall.exam.pk)).text
    assert client.get(world.url("work", instance.pk)).status_code == 302
    hall.at(121)
    assert "Correct." in client.get(world.url("work", instance.pk)).text
    assert "3.33</strong> / 10" in client.get(world.url("assignment", hall.exam.pk)).text


def test_a_request_that_is_not_the_pages_own_is_refused_with_its_cause(hall, world):
    hall.set().start()
    for sent in ("{", "[]", json.dumps({"edits": [{"name": "answer-q"}]}), '{"instance": -1}'):
        reply = world.client(world.student).post(world.url("exam-save", hall.exam.pk), {"sent": sent})
        assert (reply.status_code, reply.json()["error"][:18]) == (400, "Nothing was saved.")


def test_without_a_script_an_old_tab_saves_only_what_was_changed_in_it(hall, world):
    instance, client = hall.set().start(), world.client(world.student)
    hall.type(instance, q="400 W")
    old, new = (Tab(client.get(world.url("work", instance.pk)), "answer-q") for _ in range(2))
    hall.at(1)
    new.send(**{"answer-q": "500 W"})
    hall.at(2)
    old.send(**{"answer-T": "30 °C"})
    assert dict(SavedAnswer.objects.values_list("part", "text")) == {"q": "500 W", "T": "30 °C"}
    old.client = Client()
    hall.at(3)
    old.send(**{"answer-hot": "yes"})  # signed out, and then in again
    old.client.force_login(world.student.user, "django.contrib.auth.backends.ModelBackend")
    old.client.get(world.url("work", instance.pk))
    hall.at(61)
    late = new.send(**{"answer-q": "123 W"})
    assert (late.status_code, "123 W" in late.text, hall.points()) == (409, True, 10)


def test_a_shuffled_order_is_each_students_own_and_stays(hall, world):
    hall.set(*(secret(world, slug) for slug in "abcdef"), is_shuffled=True)

    def order(student):
        client = world.client(student)
        first = client.post(world.url("exam-start", hall.exam.pk), follow=True).text
        titles = re.findall(r">The (\w)</a>", client.get(world.url("assignment", hall.exam.pk)).text)
        assert f"<h1>The {titles[0]}</h1>" in first
        assert "Problem 1 of 6" in first
        return titles

    orders = [order(each) for each in (world.student, world.classmate, world.enrol("Third"))]
    assert order(world.student) == orders[0]
    assert sorted(orders[0]) == list("abcdef")
    assert not orders[0] == orders[1] == orders[2]


def test_the_staff_can_try_a_draft_again_and_again(hall, world):
    hall.set(published_at=None, access_code="fins").at(-500)
    client = world.client(world.ta)
    for _ in range(2):
        assert "conductivity" in client.post(world.url("exam-start", hall.exam.pk), follow=True).text
        hall.post(client, Instance.objects.get(), **RIGHT)
        page = client.post(world.url("exam-hand-in", hall.exam.pk), follow=True)
        assert "<strong>10</strong> / 10" in page.text
        assert "Start the exam" in client.post(world.url("exam-try-again", hall.exam.pk), follow=True).text


def test_a_crowd_that_ends_together_waits_for_the_sweep_but_not_for_ever(hall, world, monkeypatch):
    monkeypatch.setattr("gradebank.coursework.exams.marking._FEW", 1)
    own, _ = hall.set().start(), hall.start(world.classmate)
    hall.type(own, q="500 W")
    client = world.client(world.student)
    reply = hall.at(61).post(client, own).json()
    assert (reply["is_over"], reply["is_marked"], Submission.objects.count()) == (True, False, 0)
    assert hall.at(64).post(client, own).json()["is_marked"]
    assert Submission.objects.get().status == "correct"
