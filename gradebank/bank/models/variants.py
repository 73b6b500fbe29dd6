from django.db import models
from django.db.models import Q
from django.utils import timezone

from gradebank.bank.models.problems import Problem, Version
from gradebank.courses.models import Course, Enrolment


class Pool(models.Model):
    """How many variants of a version a course needs in all. Workers make up the shortfall."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="pools")
    version = models.ForeignKey(Version, models.CASCADE, related_name="pools")
    wanted = models.PositiveIntegerField(default=0)
    short_since = models.DateTimeField(null=True, db_index=True)  # null once it is full, or can grow no more
    is_used_up = models.BooleanField(default=False)
    batches = models.PositiveIntegerField(default=0)  # begun since more were last wanted

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "version"], name="one_pool_for_a_version")]

    def __str__(self) -> str:
        return f"Pool {self.pk}"


class PooledVariant(models.Model):
    """Vetted givens and their key. The row stays once claimed, so that the course never draws it again."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    problem = models.ForeignKey(Problem, models.CASCADE, related_name="+")
    version = models.ForeignKey(Version, models.CASCADE, related_name="+")
    fingerprint = models.CharField(max_length=32)
    givens = models.JSONField()
    key = models.JSONField()
    claims = models.PositiveIntegerField(default=0)
    is_for_practice = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["course", "problem", "fingerprint"], name="distinct_within_a_course"
            )
        ]
        indexes = [models.Index(fields=["course", "version", "claims"])]

    def __str__(self) -> str:
        return self.fingerprint


class Reservation(models.Model):
    """Numbers set aside for a printed sheet: a student's, or a lettered one. Workers fill those with no key."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    place = models.BigIntegerField()  # the id of an assignment's item, of which the bank knows nothing more
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, null=True, related_name="+")
    letter = models.CharField(max_length=1, blank=True)
    version = models.ForeignKey(Version, models.CASCADE, related_name="+")
    fingerprint = models.CharField(max_length=32, blank=True)
    givens = models.JSONField(null=True)
    key = models.JSONField(null=True)
    requested_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["place", "enrolment"], name="one_reservation_for_a_student"),
            models.UniqueConstraint(
                fields=["place", "letter"], condition=Q(enrolment=None), name="one_reservation_for_a_letter"
            ),
        ]
        indexes = [
            models.Index(fields=["course"], condition=Q(key__isnull=True), name="unfilled_reservations")
        ]

    def __str__(self) -> str:
        return f"Reservation {self.pk}"
