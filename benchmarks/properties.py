"""A web process's memory and time, as it comes to need fluid properties. It exits 1 if it ever passes 350 MB."""

import resource
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from benchmarks.fixtures.throwaway import temporary_site

MOST_MEGABYTES = 350


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


@contextmanager
def stage(name: str) -> Iterator[None]:
    start = time.process_time()
    yield
    loaded = "loaded" if "CoolProp" in sys.modules else "not loaded"
    print(f"{name}: {time.process_time() - start:.2f} s, {peak_megabytes():.0f} MB, CoolProp {loaded}")


def measure() -> None:
    from django.test import Client
    from django.urls import reverse

    from gradebank.accounts.models import User
    from gradebank.bank.versions import load_builtin
    from gradebank.courses.models import Course, Enrolment, Role
    from gradebank.loading.builtin import builtin_paths
    from gradebank.problem.look_ups import look_ups_of
    from gradebank.solver.properties.fluids import FLUIDS

    course = Course.objects.create(name="Benchmark")
    user = User.objects.create_user("instructor@example.edu", "Instructor", None)
    Enrolment.objects.create(course=course, user=user, role=Role.INSTRUCTOR, name=user.name, email=user.email)
    client = Client(SERVER_NAME="localhost")
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")

    def visit(page: str, *ids: int, **query: object) -> None:
        if client.get(reverse(page, args=[course.pk, *ids]), query).status_code != 200:
            sys.exit(f"The page {page} failed for {ids or query}.")

    with stage("Start, and load every built-in problem"):
        import gradebank.wsgi  # noqa: F401

        versions = [load_builtin(slug) for slug in builtin_paths()]
    for name, has_look_ups in (("Solutions without look-ups", False), ("Solutions with look-ups", True)):
        with stage(name):
            for version in versions:
                if bool(look_ups_of(version.template)) == has_look_ups:
                    visit("bank-preview", version.problem_id, solution=1)
    with stage("Every table of every fluid, in both systems"):
        for name, fluid in FLUIDS.items():
            for system, tables in fluid.tables.items():
                visit("property-tables", show=[f"{name}.{each}.{system}" for each in tables])


def main() -> int:
    with temporary_site():
        measure()
    return int(peak_megabytes() > MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
