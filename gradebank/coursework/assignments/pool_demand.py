"""Tell the bank how many variants each published problem needs."""

from collections import Counter
from datetime import timedelta

from django.db.models import Count, Q
from django.utils import timezone

from gradebank.bank.models import Pool
from gradebank.bank.tasks import sweep_pools
from gradebank.bank.variants.pools import want
from gradebank.celery import wake
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Item

SPARE = 10  # for late joiners, new numbers and the staff's own tries


def stock_pools(course_id: int | None = None) -> None:
    """One variant for each student and item, in one course or in every course with recent or coming work."""
    items = Item.objects.filter(removed_at=None, question__assignment__published_at__isnull=False)
    if course_id is None:
        lately = timezone.now() - timedelta(days=30)
        running = Q(question__assignment__due_at=None) | Q(question__assignment__due_at__gt=lately)
        courses = set(items.filter(running).values_list("question__assignment__course_id", flat=True))
    else:
        courses = {course_id}
    uses = Counter(
        items.filter(question__assignment__course_id__in=courses).values_list(
            "question__assignment__course_id", "version_id"
        )
    )
    students = Enrolment.objects.students().filter(course_id__in=courses)
    sizes = dict(students.values_list("course_id").annotate(Count("pk")))
    pools = Pool.objects.filter(course_id__in=courses).values_list("course_id", "version_id", "wanted")
    asked = {(course, version): wanted for course, version, wanted in pools}
    is_more_wanted = False
    for (course, version), times in uses.items():
        count = times * sizes.get(course, 0) + SPARE
        if count > asked.get((course, version), 0):
            is_more_wanted |= want(course, version, count)
    if is_more_wanted:
        wake(sweep_pools)
