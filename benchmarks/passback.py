"""Send 5,000 scores to a stand-in LMS that takes 200 ms for each request, and kill the worker on the way.

It exits 1 if a score is lost, or if that is not six times as fast as one request at a time.
"""

import argparse
import math
import os
import sys
import time
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, build_opener

from benchmarks.fixtures.throwaway import temporary_site
from tests.lti.platform.lms import Platform
from tests.lti.platform.names import GRADE_SCOPES, LEARNER
from tests.services.processes import GRADEBANK, Process, environment
from tests.support.machine import wait_for

REPLY_SECONDS = 0.2
LEAST_RATIO = 6
ASSIGNMENTS = 10
POINTS = 100  # of each column
_CONTEXT = "c1"


def slow_lms() -> Platform:
    from gradebank.lti.connections.tool_keys import key_set

    def slowly(request: Any, usual: Any) -> Any:
        time.sleep(REPLY_SECONDS)
        return usual(request)

    keys = key_set()
    lms = Platform("moodle", "", lambda: keys)
    lms.interfere, lms.page_size = slowly, sys.maxsize  # as in Moodle, a list is one page
    return lms


def queue_scores(lms: Platform, wanted: int) -> dict[tuple[int, str], float]:
    """Gives the grade that each column should come to hold for each student."""
    from django.utils import timezone

    from benchmarks.fixtures.big_class import build_class
    from gradebank.coursework.scores.totals import read_scores
    from gradebank.lti.grades import outbox
    from gradebank.lti.models import Column, Registration

    big = build_class(math.ceil(wanted / ASSIGNMENTS), ASSIGNMENTS, ["waste-container"])
    for assignment in big.assignments:  # closed, or the worker would spend its turns filling their pools
        assignment.due_at = assignment.published_at = timezone.now()
        assignment.save()
    urls = {f"{name}_url": f"{lms.url}/{name}" for name in ("auth", "token", "keys")}
    registration = Registration.objects.create(product=lms.product, client_id=lms.client_id, **urls)
    deployment = registration.deployments.create(lms_id=lms.deployment_id)
    linked = deployment.lms_courses.create(lms_id=_CONTEXT, course=big.course, scopes=GRADE_SCOPES)
    for student in big.students:
        lms.enrol(str(student.pk), LEARNER, _CONTEXT)
        linked.members.create(sub=str(student.pk), enrolment=student, lms_role=student.role)
    scores, expected = read_scores(big.assignments, big.students), {}
    for number, assignment in enumerate(big.assignments, 1):
        linked.columns.create(
            assignment=assignment, url=lms.add_item(_CONTEXT, scoreMaximum=POINTS).details["id"]
        )
        theirs = {str(each.pk): scores.of(each.pk, assignment.pk) for each in big.students}
        expected |= {
            (number, sub): float(each.share) * POINTS
            for sub, each in theirs.items()
            if each.points is not None
        }
    outbox.queue(Column.objects.all())
    return expected


def one_at_a_time(lms: Platform, requests: int = 25) -> float:
    """Requests a second, from a bare loop that does nothing else."""
    opener, start = build_opener(ProxyHandler({})), time.perf_counter()
    for _ in range(requests):
        opener.open(f"{lms.url}/keys").close()
    return requests / (time.perf_counter() - start)


def send(lms: Platform, count: int) -> tuple[float, float]:
    """The seconds from the first score to the last, and those of them between the kill and the next score."""
    from gradebank.lti.grades.status import passback_status

    folder = Path(os.environ["GRADEBANK_DATA"])
    env = environment(GRADEBANK_DATA=folder, GRADEBANK_LMS_NETWORKS="127.0.0.1/32")

    def moment_of(scores: int) -> float:
        wait_for(lambda: len(lms.scores) >= scores, f"{scores} scores")
        return time.perf_counter()

    with Process([*GRADEBANK, "worker"], folder / "worker.log", env=env) as worker:
        start, killed = moment_of(1), moment_of(count // 2)
        worker.kill()
        worker.start()
        time.sleep(2 * REPLY_SECONDS)  # for the requests that were on their way
        resumed = moment_of(len(lms.scores) + 1)
        moment_of(count)
        wait_for(lambda: not passback_status().waiting, "the last scores")
        return time.perf_counter() - start, resumed - killed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scores", type=int, default=5000, help="at least so many")
    wanted = parser.parse_args().scores
    with temporary_site():
        lms = slow_lms()
        expected, floor = queue_scores(lms, wanted), one_at_a_time(lms)
        seconds, idle = send(lms, len(expected))
        lms.close()
    held = {(number, sub): grade for number, item in lms.items.items() for sub, grade in item.grades.items()}
    lost = sum(not math.isclose(held.get(key, -1), grade, abs_tol=1e-4) for key, grade in expected.items())
    rate, while_alive = len(expected) / seconds, len(expected) / (seconds - idle)
    print(
        f"{len(expected):,} scores in {seconds:.0f} s, with {lost} lost and {len(lms.scores) - len(held)} sent twice: "
        f"{rate / floor:.1f} times as fast as one at a time ({floor:.1f} a second).\n"
        f"Without the {idle:.0f} s after the worker was killed: {while_alive:.0f} a second, "
        f"or {while_alive / floor:.1f} times."
    )
    return int(bool(lost) or rate / floor < LEAST_RATIO)


if __name__ == "__main__":
    sys.exit(main())
