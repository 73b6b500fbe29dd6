"""How long the largest changes to a course hold up a student who is submitting, on SQLite.

Another process submits an answer every 50 ms, in another course. Each change goes through its pages, previews and all.
"""

import html
import multiprocessing
import re
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import timedelta
from itertools import cycle
from multiprocessing.sharedctypes import Synchronized
from typing import Any

from benchmarks.fixtures.throwaway import temporary_site

STUDENTS = 9990
ASSIGNMENTS = 8  # of one problem; every fourth has a daily penalty, and an extension for a section
LATE_ONE_IN = 20
OWN_PROBLEMS = 100
PROBLEM = "reactor-vessel"


def keep_submitting(course_id: int, longest: "Synchronized[float]") -> None:
    from django.db import OperationalError
    from django.utils import timezone

    from gradebank.coursework.answers.submit import submit
    from gradebank.coursework.models import Instance

    instances = Instance.objects.filter(enrolment__course_id=course_id).select_related("enrolment__course")
    for number, instance in enumerate(cycle(list(instances))):
        start = time.perf_counter()
        with suppress(OperationalError):  # it gave up waiting, and the time shows that
            submit(
                instance.pk, instance.enrolment, lambda _, number=number: f"unsure {number}", timezone.now()
            )
        longest.value = max(longest.value, time.perf_counter() - start)
        time.sleep(0.05)


def changes() -> Iterator[tuple[str, Callable[[], Any]]]:
    from django.test import Client
    from django.urls import reverse
    from django.utils import timezone

    from benchmarks.fixtures.big_class import build_class
    from gradebank.bank.versions import add_version, load_builtin
    from gradebank.courses.invitations import mail_invitations
    from gradebank.courses.models import Course, Role
    from gradebank.coursework.models import Submission

    big = build_class(STUDENTS, ASSIGNMENTS, [PROBLEM])
    course, user, now = big.course, big.instructor.user, timezone.now()
    user.can_create_courses = True
    user.save()
    course.assignments.update(due_at=now - timedelta(2), closes_at=now + timedelta(9), late_penalty=10)
    punctual = Submission.objects.exclude(instance__enrolment__in=big.students[::LATE_ONE_IN])
    punctual.filter(instance__enrolment__course=course).update(received_at=now - timedelta(3))
    section = course.sections.create(name="Evening")
    for assignment in big.assignments[::4]:
        section.extensions.create(assignment=assignment, due_at=now + timedelta(1))
    course.assignments.filter(pk__in=[each.pk for each in big.assignments[::4]]).update(
        late_penalty_is_daily=True
    )
    source = load_builtin(PROBLEM).source
    for number in range(OWN_PROBLEMS):
        add_version(course.problems.create(slug=f"own-{number}"), f"{source}\n# {number}")
    empty = Course.objects.create(name="Empty")
    empty.enrolments.create(user=user, role=Role.INSTRUCTOR, name=user.name)
    client = Client(headers={"host": "localhost"})
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")

    def post(route: str, ids: list[int], **data: str) -> None:
        """And agree to every preview."""
        address = reverse(route, args=ids)
        while (page := client.post(address, data)).status_code != 302:
            form = page.text[page.text.rindex("<form") :].partition("</form>")[0]
            action = re.match(r'<form[^>]* action="([^"]+)"', form)
            fields = re.findall(r'(?:type="hidden"|<button[^>]*) name="([\w-]+)" value="([^"]*)"', form)
            assert page.status_code == 200, page
            assert len(fields) > 1, page.text
            address, data = (
                action[1] if action else address,
                {name: html.unescape(text) for name, text in fields},
            )

    roster = "Name,Email,Section\n" + "".join(f"{each.name},{each.email},Evening\n" for each in big.students)
    details = {"name": "Heat", "decimal_mark": ".", "time_zone": "Asia/Tokyo"}
    leaver = big.students[0]
    yield "Import them all", lambda: post("people-import", [empty.pk], text=roster)
    yield "Move them all to a section", lambda: post("people-import", [course.pk], text=roster)
    yield "Change the time zone", lambda: post("course-settings", [course.pk], **details)
    yield "Delete their section", lambda: post("course-settings-section-delete", [course.pk, section.pk])
    yield "Invite them all", lambda: mail_invitations(course.enrolments.students(), big.instructor, "")
    yield "Erase one", lambda: post("people-erase", [course.pk, leaver.pk], name=leaver.name)
    yield "Copy the course", lambda: post("course-settings-copy", [course.pk], **details)


def main() -> None:
    with temporary_site():
        from django.db import connections

        from benchmarks.fixtures.big_class import build_class

        other, staged = build_class(200, 1, [PROBLEM]), list(changes())
        connections.close_all()
        forking = multiprocessing.get_context("fork")
        longest = forking.Value("d", 0)
        student = forking.Process(target=keep_submitting, args=[other.course.pk, longest], daemon=True)
        student.start()
        time.sleep(3)
        print(f"{f'With {STUDENTS:,} students':30} It takes  The slowest submission")
        for name, change in [("Do nothing", lambda: time.sleep(3)), *staged]:
            longest.value, start = 0, time.perf_counter()
            change()
            seconds = time.perf_counter() - start
            time.sleep(1)  # for a submission that was waiting
            assert student.is_alive()
            print(f"{name:30} {seconds:6.1f} s  {longest.value:6.2f} s", flush=True)
        student.terminate()
        student.join()


if __name__ == "__main__":
    main()
