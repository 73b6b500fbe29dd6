import re
from datetime import timedelta

import pytest
import time_machine
from django.urls import reverse
from django.utils import timezone

from gradebank.bank.versions import load_builtin
from gradebank.coursework.models import Extension, Instance, Release
from gradebank.coursework.scores.adjustments import grant_extension
from gradebank.grading.marking import marker_for
from tests.support.world import RIGHT

DAY = timedelta(days=1)


def page(world, name="work", *ids):
    return world.client(world.student).get(world.url(name, *(ids or [world.instance.pk])))


def practise(world):
    return world.client(world.student).post(world.url("practise", world.item.pk), follow=True)


@pytest.mark.parametrize(
    "slug", ["reactor-vessel", "tank-insulation", "waste-container", "rod-in-sleeve", "fuel-pin"]
)
def test_the_problem_page_is_the_same_whatever_the_key(world, slug):
    [world.item] = world.assign(load_builtin(slug))
    client = world.client(world.student)
    variant = world.work().variant
    answers = {f"answer-{part.id}": marker_for(part, variant).key_text() for part in variant.template.parts}

    def seen():
        pages = [client.get(world.url("work", world.instance.pk))]
        pages += [
            client.post(world.url("work-reading", world.instance.pk, p.id), answers)
            for p in variant.template.parts
        ]
        return [re.sub(r'name="csrfmiddlewaretoken" value="\w+"', "", each.text) for each in pages]

    before = seen()
    Instance.objects.update(
        key={
            name: not value if isinstance(value, bool) else 1.7 * value for name, value in variant.key.items()
        }
    )
    assert seen() == before


def test_the_solution_opens_when_the_assignment_closes(world):
    world.submit(**RIGHT)
    assert page(world, "work-solution").status_code == 403
    assert "Fourier&#x27;s law" not in page(world).text
    with time_machine.travel(timezone.now() + 8 * DAY):
        headings = re.findall(r"<h2>(\w+)</h2>", page(world, "work-solution").text)
    assert headings == ["Known", "Find", "Analysis"]


@pytest.mark.parametrize("release", [Release.AFTER_CLOSE, Release.WHEN_FINISHED])
def test_solutions_and_practice_stay_closed_while_an_extension_runs(world, release):
    [world.item] = world.assign(due_at=timezone.now() - DAY, solutions_release=release)
    assert page(world, "work-solution").status_code == 200
    extension = Extension(assignment=world.assignment, enrolment=world.student, due_at=timezone.now() + DAY)
    grant_extension(extension, "", world.instructor)
    assert page(world, "work-solution").status_code == 403
    assert "Practice opens once" in practise(world).text


def test_a_solution_can_open_as_soon_as_no_more_can_be_earned(world):
    [world.item] = world.assign(solutions_release=Release.WHEN_FINISHED)
    world.submit(q="500 W", hot="no")
    assert page(world, "work-solution").status_code == 403
    world.submit(T="30 °C")
    assert page(world, "work-solution").status_code == 200


def test_feedback_names_the_slip_and_hints_nest_one_inside_another(world):
    world.submit(q="1000 W")
    text = page(world).text
    assert "You doubled it." in text
    assert re.search(r"Think of Fourier.</p><details[^>]*><summary>Another hint</summary><p>Divide by", text)


def test_an_exam_withholds_hints_and_named_slips(world):
    [world.item] = world.assign(gives_guidance=False)
    world.submit(q="1000 W", T="30 K")
    text = page(world).text
    assert text.count("That is not the answer.") == 2
    assert not re.search("doubled|Fourier|temperature scale", text)


def test_withheld_marks_make_right_and_wrong_answers_look_alike(world):
    [world.item] = world.assign(marks_release=Release.AFTER_CLOSE, solutions_release=Release.WHEN_FINISHED)

    def seen(student, **answers):
        instance = world.open(student=student)
        world.submit(instance, at=world.assignment.created_at, **answers)
        client = world.client(student)
        urls = [
            world.url("course"),
            world.url("assignment", world.assignment.pk),
            world.url("work", instance.pk),
        ]
        text = " ".join(client.get(url).text for url in [*urls, world.url("work-appeal", instance.pk, "q")])
        assert client.get(world.url("work-solution", instance.pk)).status_code == 403
        own = rf'value="\w{{64}}"|data-drafts="[^"]+"|/work/\d+|Wall \d+[^<]*|<dd>[^<]*|{student.name}|[45]00|30|31'
        return re.sub(own, "", text)

    assert seen(world.student, q="500 W", T="30 °C") == seen(world.classmate, q="400 W", T="31 °C")


def test_an_unreadable_answer_is_explained_even_when_marks_are_withheld(world):
    [world.item] = world.assign(marks_release=Release.WITHHELD)
    world.submit(q="5 kWh")
    assert "kWh is an energy" in page(world).text


def test_nothing_of_an_assignment_shows_before_it_opens(world):
    [world.item] = world.assign(opens_at=timezone.now() + DAY)
    assert "A plain wall" not in page(world, "assignment", world.assignment.pk).text
    assert page(world, "open-problem", world.item.pk).url == world.url("assignment", world.assignment.pk)
    assert not Instance.objects.exists()


def test_a_draft_is_hidden_from_students_and_open_to_the_staff(world):
    [item] = world.assign(published=False)
    assert page(world, "open-problem", item.pk).status_code == 404
    assert "Student view" in world.client(world.ta).get(world.url("open-problem", item.pk), follow=True).text


def test_practice_has_fresh_numbers_and_earns_nothing(world):
    [world.item] = world.assign(due_at=timezone.now() - DAY)
    assert "This is not counted" in practise(world).text
    practice = Instance.objects.get(is_practice=True)
    assert practice.fingerprint != world.instance.fingerprint
    assert world.submit(practice, **RIGHT).stored[0].status == "correct"
    assert world.score().earned == 0


def test_practice_closes_again_when_the_problem_is_set_again(world):
    [world.item] = world.assign(due_at=timezone.now() - DAY)
    practise(world)
    practice = Instance.objects.get()
    world.assign(world.item.version, title="Exam")
    assert page(world, "work", practice.pk).status_code == 302
    assert page(world, "work-solution", practice.pk).status_code == 403
    assert "Practice opens once" in practise(world).text


@pytest.mark.parametrize("answers", [RIGHT, RIGHT | {"q": "1 W"}], ids=["right", "wrong"])
def test_refusing_practice_tells_nothing_of_a_withheld_mark(world, answers):
    [world.item] = world.assign(marks_release=Release.AFTER_CLOSE)
    world.submit(**answers)
    assert "can no longer earn you marks" in practise(world).text


def test_work_that_has_not_opened_takes_no_practice_away(world):
    [world.item] = world.assign(due_at=timezone.now() - DAY)
    before = page(world, "assignment", world.assignment.pk).text
    world.assign(world.item.version, title="Midterm", opens_at=timezone.now() + 5 * DAY)
    assert (
        page(world, "assignment", world.assignment.pk).text.count(">Practise<")
        == before.count(">Practise<")
        == 1
    )
    assert "This is not counted" in practise(world).text


def test_practice_that_is_barred_is_not_marked_read_or_downloaded(world):
    [world.item] = world.assign(due_at=timezone.now() - DAY)
    practise(world)
    practice, client = Instance.objects.get(), world.client(world.student)
    world.submit(practice, q="500 W")
    extension = Extension(assignment=world.assignment, enrolment=world.student, due_at=timezone.now() + DAY)
    grant_extension(extension, "", world.instructor)
    reply = client.post(world.url("work", practice.pk), {"answer-T": "30 °C"}, headers={"HX-Request": "true"})
    assert (reply.headers["HX-Redirect"], practice.submissions.count()) == (world.url("course"), 1)
    assert client.post(world.url("work-reading", practice.pk, "q"), {"answer-q": "1 W"}).status_code == 404
    assert client.get(world.url("work-appeal", practice.pk, "q")).status_code == 404
    [work] = client.get(reverse("account-data", args=[world.student.pk])).json()["work"]
    assert not {"key", "givens", "credit", "status"} & {*work, *work["answers"][0]}
