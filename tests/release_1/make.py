"""Make the files of this folder. It runs on release 1's code, as the README says, so its imports are that release's."""

# ruff: noqa: I001
import gzip
import json
import re
import subprocess
import sys
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from html import unescape
from pathlib import Path

import pytest
import time_machine
from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.urls import resolve
from django.utils import timezone
from gradebank.bank.reservations import fill_reservations
from gradebank.coursework.paper import prepare_papers
from gradebank.coursework.practice import start_practice
from gradebank.coursework.work import works_of

from gradebank.bank.versions import load_builtin
from gradebank.celery import stay_silent
from gradebank.courses.models import Course, Enrolment
from gradebank.courses.people import drop
from gradebank.coursework import adjust, appeals, assignments, regrades
from gradebank.coursework.models import Assignment, Extension, Instance, Regrade, Release
from gradebank.coursework.scores import read_scores
from gradebank.coursework.tasks import run_regrade
from gradebank.grading.marking import marker_for
from gradebank.lti.columns import add_column
from gradebank.operations.backup.saving import back_up
from tests.lti.campus import Campus, keep_to_loopback, work
from tests.lti.platform.names import LEARNER
from tests.lti.platform.server import Answer
from tests.support.world import RIGHT, WALL, World

HERE = Path(__file__).parent
START = datetime(2026, 3, 2, 15, tzinfo=UTC)  # New York's clocks go forward on day 6
STUDENTS = ("ada", "ben", "cai", "dee", "eli", "fay", "gus")
EVERY_KIND = (HERE / "templates" / "every-kind.yaml").read_text()
ALL_RIGHT = {
    "q": "1 kW",
    "T_2": "113 °F",
    "scalds": "no",
    "largest": "wall",
    "raises": "thinner, fan",
    "R_wall": "L/(k A)",
    "circuit": "R_wall: inner - outer; R_air: outer - room",
    "profile": "0\t95\n20\t85\n40\t75\n60\t65\n80\t55\n100\t45",
}
ALL_WRONG = {
    "q": "1500 W",
    "T_2": "57.5 °C",  # which follows from that
    "scalds": "yes",
    "largest": "air",
    "raises": "thinner",
    "R_wall": "k/(L A)",
    "circuit": "R_wall: inner - room; R_air: inner - room",
    "profile": "0\t95\n20\t80\n40\t65\n60\t50\n80\t35\n100\t20",
}
# The wall's key is 500 W, 30 °C and yes. Twice as thick, it is 250 W, 25 °C and no; half as thick, 1000 W and 40 °C.
THICK = WALL.replace("0.1 [m]", "0.2 [m]").replace("25 [degC]", "27 [degC]")
THIN = WALL.replace("0.1 [m]", "0.05 [m]").replace("    unit: W\n", "    unit: W\n    weight: 2\n")
FOR_THICK = {"q": "250 W", "T": "25 °C", "hot": "no"}


def day(number):
    return START + timedelta(days=number)


def send(item, student, **answers):
    clock.shift(timedelta(minutes=3))
    instance = world.open(item, student)
    world.submit(instance, **answers)
    return instance


def assign(title, *versions, **terms):
    items = world.assign(*versions, title=title, **terms)
    return items[0].question.assignment, items


def wall(slug, source=WALL):
    return world.own_problem(source.replace("id: wall", f"id: {slug}").replace("plain", slug), slug)


def preview(item, source):
    regrade = regrades.preview_regrade(item, wall(item.version.problem.slug, source), ida)
    run_regrade(regrade.pk)
    return regrade


def regraded(item, source, raises_only):
    regrade = preview(item, source)
    regrades.apply_regrade(regrade, ida, raises_only=raises_only)
    run_regrade(regrade.pk)
    item.refresh_from_db()
    return regrade


def late_work_and_overrides():
    """Closed. Eli skipped it, and Fay only looked."""
    terms = {"late_penalty": 10, "late_penalty_is_daily": True, "carried_credit": 50}
    versions = world.own_problem(EVERY_KIND, "every-kind"), load_builtin("reactor-vessel")
    homework, (kinds, vessel) = assign("Late work", *versions, due_at=day(5), closes_at=day(8), **terms)
    assignments.set_worth(vessel.question, Decimal("7.25"), 1, ida)
    columns[homework.pk] = campus.place(homework, "late-work")
    adjust.grant_extension(Extension(assignment=homework, section=evening, due_at=day(6)), "", ida)
    adjust.grant_extension(
        Extension(assignment=homework, enrolment=dee, due_at=day(9), extra_attempts=2), "Ill.", ida
    )
    send(kinds, ada, **ALL_RIGHT)
    variant = world.open(vessel, ada).variant(".")
    send(vessel, ada, **{part.id: marker_for(part, variant).key_text() for part in variant.template.parts})
    send(vessel, ben, q="1 W")
    send(kinds, ben, q="1000", R_wall="L/(")
    bens = send(kinds, ben, **ALL_WRONG)
    send(kinds, ben, largest="contact", raises="thinner, fan, warmer")
    send(kinds, ben, largest="wall", raises="thinner, fan")
    appeals.appeal(world.work(bens), world.work(bens).template.parts[0], "I neglected the air.")
    appeals.reply_to(bens.appeals.get(), "Half marks.", Decimal(50), ida)
    appeals.appeal(world.work(bens), world.work(bens).template.parts[5], "Is mine not the same?")
    send(kinds, cai, q="1000 W", largest="none")
    sams = send(kinds, sam, **ALL_WRONG | {"scalds": "no", "R_wall": "L/(A k)"})
    adjust.override_part(sams, "q", Decimal(25), "A good start.", ida)
    adjust.override_part(sams, "R_wall", Decimal("33.33"), "Copied.", ida)
    adjust.override_part(sams, "circuit", Decimal(100), "A slip of the hand.", ida)
    adjust.override_part(sams, "circuit", None, "That was another student.", ida)
    send(kinds, sam, q="3412 Btu/hr")
    send(kinds, gus, q="1 kW")
    send(kinds, ida, q="2 kW")
    world.open(kinds, fay)
    clock.move_to(day(6.5))
    send(kinds, cai, T_2="45 °C", largest="wall", profile=ALL_RIGHT["profile"])
    send(kinds, cleo, **ALL_RIGHT)
    clock.move_to(day(8.5))
    send(kinds, dee, **ALL_RIGHT | {"scalds": "yes"})
    adjust.override_score(homework, cleo, Decimal("12.5"), "Handed in on paper.", ida)
    adjust.override_score(homework, ada, Decimal(1), "By mistake.", ida)
    adjust.override_score(homework, ada, None, "Withdrawn.", ida)
    world.submit(start_practice(kinds, ben, timezone.now()), **ALL_RIGHT)


def corrected_keys():
    """Closed. Each problem went out with the thick wall's key. Ada answers for the true wall, and Ben for that one."""
    names = ("exact", "raised", "undone", "chained", "previewed", "waived", "removed")
    versions = [wall(name, THICK) for name in names]
    homework, items = assign("Regrades", *versions, due_at=day(12), closes_at=day(14), late_penalty=25)
    exact, raised, undone, chained, previewed, waived, removed = items
    columns[homework.pk] = campus.place(homework, "regrades")
    for item in items:
        send(item, ada, **RIGHT)
        send(item, ben, **FOR_THICK)
    send(chained, cai, q="1 kW", T="40 °C", hot="no")
    regraded(exact, WALL, raises_only=False)
    regraded(raised, WALL, raises_only=True)
    mistaken = regraded(undone, WALL, raises_only=False)
    send(undone, ben, q="500 W")
    send(undone, cai, q="500 W", T="25 °C")
    regrades.undo_regrade(mistaken, ida)
    run_regrade(mistaken.pk)
    regraded(chained, THIN, raises_only=True)
    send(chained, dee, q="500 W", T="40 °C")
    regraded(chained, WALL, raises_only=True)
    preview(previewed, WALL)
    regrades.waive_part(waived, waived.version.template.parts[2], True, ida)
    assignments.remove_problem(removed, ida)
    clock.move_to(day(13))
    send(raised, cai, **RIGHT)
    send(exact, ben, q="500 W")


def withheld_marks():
    """One closed and withheld, and one open that shows its marks on closing. Students change right answers there."""
    version = world.own_problem(EVERY_KIND, "every-kind")
    for title, release, due in (("Withheld", Release.WITHHELD, 15), ("Quiz", Release.AFTER_CLOSE, 30)):
        quiz, [item] = assign(title, version, due_at=day(due), marks_release=release, attempts=3)
        columns[quiz.pk] = campus.place(quiz, title)
        send(item, ada, **ALL_RIGHT)
        send(item, ada, **ALL_WRONG)
        send(item, ben, largest="air", q="1.5 kW")
        send(item, ben, largest="wall", q="1 kW")
        send(item, ben, largest="none")


def alternatives_and_new_numbers():
    """Open, and printed. The LMS has Ada's score, refused Ben's, choked on Cai's, and has not been sent Dee's."""
    homework, [first] = assign("Alternatives", wall("first"), due_at=day(30), attempts=None)
    assignments.add_problem(homework, wall("second"), ida, first.question)
    column = columns[homework.pk] = campus.place(homework, "alternatives")

    def answer(student, **answers):
        [item] = read_scores([homework], [student]).outlines[homework.pk].items_for(student.pk, ())
        return send(item, student, **answers)

    adjust.give_new_numbers(answer(ada, **RIGHT), "She had seen a friend’s.", ida)
    answer(ada, q="500 W")
    prepare_papers(homework, None, ida)
    fill_reservations(world.course.pk)
    work()
    column.is_published = False
    answer(ben, **RIGHT)
    work()
    column.is_published, campus.lms.interfere = True, lambda request, usual: Answer(500)
    answer(cai, q="500 W", T="30 °C")
    work()
    answer(dee, **RIGHT)
    unlinked, _ = assign("Its column is not made yet", wall("first"), due_at=day(40))
    add_column(campus.lms_course, unlinked, ida)
    assign("A draft", wall("second"), published=False)


def decimal_commas():
    course = world.course = world.outsider.course
    Course.objects.filter(pk=course.pk).update(decimal_mark=",", time_zone="Europe/Berlin")
    course.refresh_from_db()
    world.instructor = world.outsider
    _, [item] = assign("Commas", wall("comma"), due_at=day(30))
    send(item, world.enrol("Kim Komma"), q="0,5 kW", T="31,5 °C")


def pages_seen_by(person):
    """The first address of each route that links lead to, and every page of regrades and of work that was done."""
    course = person.course_id
    client, found = world.client(person), {}
    waiting = [f"/teach/{course}/" if person.is_staff else f"/courses/{course}/"]
    for path in waiting:
        route = resolve(path).url_name
        name = path if route == "assignment" else route
        is_wanted = name not in found and route != "open-problem"  # which would issue numbers
        if is_wanted and (page := client.get(path)).status_code == 200:
            found[name] = path
            links = re.findall(r'href="(/(?:teach|courses)/[^"?#]*)', page.content.decode(errors="replace"))
            waiting += [each for each in map(unescape, links) if each not in waiting]
    more = [f"/courses/{course}/work/{each.pk}/" for each in person.instances.all()]
    if person.is_staff:
        worked = Instance.objects.filter(enrolment__course=course, enrolment__role="student")
        pairs = worked.values_list("item__question__assignment", "enrolment")
        more += [f"/teach/{course}/assignments/{one}/students/{other}/" for one, other in pairs]
        more += [f"/teach/{course}/regrades/{each.pk}/" for each in Regrade.objects.all()]
    assert all(client.get(path, follow=True).status_code == 200 for path in more)
    return list(dict.fromkeys([*found.values(), *more]))


def record():
    scores = {}
    for each in Assignment.objects.all():
        students = list(each.course.enrolments.filter(role="student"))
        read = read_scores([each], students)
        found = {student.name: read.of(student.pk, each.pk) for student in students}
        scores[each.title] = {name: f"{one.earned} of {one.possible}" for name, one in found.items()}
    works = works_of(Instance.objects.order_by("pk"))
    return {
        "made_at": timezone.now().isoformat(),
        "scores": scores,
        "credits": {each.instance.pk: str(each.credit) for each in works},
        "marks": {each.instance.pk: " ".join(one.status for one in each.submissions) for each in works},
        "lms": {
            "url": campus.lms.url,
            "columns": {
                Assignment.objects.get(pk=pk).title: {"details": each.details, "grades": each.grades}
                for pk, each in columns.items()
            },
        },
        "pages": {person.pk: pages_seen_by(person) for person in (ida, ben)},
    }


def solved(path):
    command = [sys.executable, "-m", "gradebank", "solve", path, "--json"]
    return json.loads(subprocess.run(command, check=True, capture_output=True).stdout)


def write(name, data):
    (HERE / name).write_text(json.dumps(data, indent=1, ensure_ascii=False) + "\n")


stay_silent()
settings.ALLOWED_HOSTS.append("testserver")
keep_to_loopback(settings, pytest.MonkeyPatch())
with time_machine.travel(START) as clock:
    call_command("migrate", verbosity=0)
    world, columns = World(), {}
    campus = Campus(world)
    for sub in STUDENTS:
        campus.lms.enrol(sub, LEARNER, name=f"{sub.title()} Example", email=f"{sub}@example.edu")
    campus.connect().link()
    for sub in STUDENTS[:4]:
        campus.launch(sub)
    evening = world.course.sections.create(name="Evening")
    Enrolment.objects.filter(pk=campus.line("cai").pk).update(section=evening)
    ada, ben, cai, dee, eli, fay, gus = map(campus.line, STUDENTS)
    ida, sam, cleo = world.instructor, world.student, world.classmate
    late_work_and_overrides()
    work()
    drop(gus, ida)
    corrected_keys()
    withheld_marks()
    clock.move_to(day(16))
    alternatives_and_new_numbers()
    decimal_commas()
    write("site.json", record())
    back_up(HERE / "site.gradebank")
(HERE / "site.gradebank").chmod(0o644)
copy = settings.DATA_FOLDER / "copy.sqlite3"
connection.cursor().execute("VACUUM INTO %s", [str(copy)])
(HERE / "site.sqlite3.gz").write_bytes(gzip.compress(copy.read_bytes(), mtime=0))
write("templates.json", {path.stem: solved(path) for path in sorted(HERE.glob("templates/*.yaml"))})
