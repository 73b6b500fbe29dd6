from django.db import models
from django.db.models import Q
from django.utils import timezone

from gradebank.bank.templates import template_for
from gradebank.courses.models import Course, Enrolment
from gradebank.loading.builtin import main_topic, subject_of
from gradebank.loading.listing import size_of
from gradebank.problem.template import Template
from gradebank.web.database.records import Immutable


class Problem(models.Model):
    """Built in if it has no course. Otherwise it is private to that course's staff."""

    course = models.ForeignKey(Course, models.CASCADE, null=True, related_name="problems")
    slug = models.CharField(max_length=60)
    latest = models.ForeignKey("Version", models.SET_NULL, null=True, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["course", "slug"], name="one_slug_in_a_course"),
            models.UniqueConstraint(fields=["slug"], condition=Q(course=None), name="one_built_in_slug"),
        ]

    def __str__(self) -> str:
        return self.slug


class Version(Immutable):
    problem = models.ForeignKey(Problem, models.CASCADE, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    digest = models.CharField(max_length=64)
    author = models.ForeignKey(Enrolment, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    # Copied from the source, so that lists and searches need not load it.
    title = models.CharField(max_length=200)
    topics = models.JSONField(default=list)
    difficulty = models.CharField(max_length=20)
    words = models.TextField()
    is_confirmed = models.BooleanField()
    # Both are 0 in a version from release 0.1.0, until the site next starts.
    part_count = models.PositiveSmallIntegerField(default=0)
    minutes = models.PositiveSmallIntegerField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["problem", "number"], name="one_version_of_a_number")]

    def __str__(self) -> str:
        return f"{self.title}, version {self.number}"

    @property
    def main_topic(self) -> str:
        return main_topic(self.topics, "" if self.problem.course_id else subject_of(self.problem.slug))

    @property
    def size(self) -> str:
        return size_of(self.part_count)

    @property
    def template(self) -> Template:
        return template_for(self.digest, lambda: self.source)


class Hold(models.Model):
    """A fault found after publishing. No more variants of the version are issued."""

    version = models.OneToOneField(Version, models.CASCADE, related_name="hold")
    fault = models.TextField()
    found_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.fault


class Image(Immutable):
    """Its name holds a digest of the file, so a template that names it shows the same picture for ever."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="images")
    name = models.CharField(max_length=80, db_index=True)
    description = models.CharField(max_length=300, blank=True)  # offered as its alt text
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "name"], name="one_image_of_a_name")]

    def __str__(self) -> str:
        return self.name
