from django.db import models
from django.db.models import Q
from django.utils import timezone

from gradebank.courses.models import Enrolment
from gradebank.coursework.models.assignments import Assignment
from gradebank.coursework.models.work import Instance
from gradebank.web.database.records import Immutable


class Override(Immutable):
    """The latest one stands. One with no value withdraws those before it."""

    reason = models.TextField()
    by = models.ForeignKey(Enrolment, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True
        ordering = ["id"]


class PartOverride(Override):
    instance = models.ForeignKey(Instance, models.CASCADE, related_name="overrides")
    part = models.CharField(max_length=40)
    percent = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    # One that took credit away closes the part. One that gave credit can be bettered by a later answer.
    is_final = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"Override of {self.part}"


class ScoreOverride(Override):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="overrides")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="overrides")
    points = models.DecimalField(max_digits=8, decimal_places=2, null=True)
    is_excused = models.BooleanField(default=False)  # with no points: the assignment does not count for them

    def __str__(self) -> str:
        return "Override of a score"


class Appeal(models.Model):
    """A student's "I think this was marked wrongly", and the staff's reply."""

    instance = models.ForeignKey(Instance, models.CASCADE, related_name="appeals")
    part = models.CharField(max_length=40)
    message = models.TextField()
    sent_at = models.DateTimeField(default=timezone.now)
    reply = models.TextField(blank=True)
    replied_by = models.ForeignKey(Enrolment, models.SET_NULL, null=True, related_name="+")
    replied_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["instance", "part"], condition=Q(replied_at=None), name="one_open_appeal_of_a_part"
            )
        ]

    def __str__(self) -> str:
        return f"Appeal {self.pk}"
