from django.conf import settings
from django.db import models
from django.utils import timezone

from gradebank.courses.models import Course, Enrolment, Role
from gradebank.coursework.models import Assignment
from gradebank.lti.models.platforms import Deployment, Registration, random_token


class Identity(models.Model):
    """The account that an LMS's user signs in as."""

    registration = models.ForeignKey(Registration, models.CASCADE, related_name="+")
    sub = models.CharField(max_length=255)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="lms_identities")
    # The last that a launch gave. A roster line's address proves nothing, as an instructor can edit it.
    email = models.EmailField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["registration", "sub"], name="one_identity_of_a_sub")]

    def __str__(self) -> str:
        return f"Identity {self.pk}"


class LmsCourse(models.Model):
    """An LTI context. Several may share one course, as cross-listed sections do."""

    deployment = models.ForeignKey(Deployment, models.CASCADE, related_name="lms_courses")
    lms_id = models.CharField(max_length=255)
    course = models.ForeignKey(Course, models.CASCADE, related_name="lms_courses")
    title = models.CharField(max_length=200)
    columns_url = models.TextField(blank=True)
    scopes = models.JSONField(default=list)

    roster_url = models.TextField(blank=True)
    # A sync is under way while it has a start. It goes a page at a time, so that it never holds a worker for long.
    roster_started_at = models.DateTimeField(null=True)
    roster_due_at = models.DateTimeField(null=True)  # for the next page
    roster_next_url = models.TextField(blank=True)
    roster_pages = models.PositiveIntegerField(default=0)
    roster_finished_at = models.DateTimeField(null=True)
    roster_trouble = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["deployment", "lms_id"], name="one_course_for_a_context")
        ]

    def __str__(self) -> str:
        return self.title

    @property
    def registration(self) -> Registration:
        return self.deployment.registration


class Member(models.Model):
    """A person in an LMS's course, and their line of our roster."""

    lms_course = models.ForeignKey(LmsCourse, models.CASCADE, related_name="members")
    sub = models.CharField(max_length=255)
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="lms_members")
    # What the LMS last said in each place, and the role that the two come to.
    launch_role = models.CharField(max_length=10, choices=Role.choices, blank=True)
    roster_role = models.CharField(max_length=10, choices=Role.choices, blank=True)
    lms_role = models.CharField(max_length=10, choices=Role.choices)
    chosen_role = models.CharField(max_length=10, choices=Role.choices, blank=True)  # by an instructor
    is_active = models.BooleanField(default=True)
    # To a line that the LMS did not make, and does not rename.
    is_matched = models.BooleanField(default=False)
    seen_at = models.DateTimeField(default=timezone.now)
    listed_at = models.DateTimeField(null=True)  # in the LMS's roster

    class Meta:
        constraints = [models.UniqueConstraint(fields=["lms_course", "sub"], name="one_member_of_a_sub")]

    def __str__(self) -> str:
        return f"Member {self.pk}"

    @property
    def role(self) -> str:
        return self.chosen_role or self.lms_role


class FormerMember(models.Model):
    """Whose a line was when its course was unlinked, so that linking again finds it."""

    registration = models.ForeignKey(Registration, models.CASCADE, related_name="+")
    sub = models.CharField(max_length=255)
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="former_lms_members")
    launch_role = models.CharField(max_length=10, choices=Role.choices, blank=True)
    chosen_role = models.CharField(max_length=10, choices=Role.choices, blank=True)
    is_matched = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"Former member {self.pk}"


class Reference(models.Model):
    """How links and columns name an assignment. A copied LMS course keeps the name, so our copy shares it too."""

    assignment = models.OneToOneField(Assignment, models.CASCADE, related_name="lms_reference")
    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    token = models.CharField(max_length=32, default=random_token)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["token", "course"], name="one_copy_in_a_course")]

    def __str__(self) -> str:
        return f"Reference to {self.assignment}"

    @classmethod
    def to(cls, assignment: Assignment) -> str:
        return cls.objects.get_or_create(assignment=assignment, course_id=assignment.course_id)[0].token


class Link(models.Model):
    """An LTI resource link, and the assignment that it opens."""

    lms_course = models.ForeignKey(LmsCourse, models.CASCADE, related_name="links")
    lms_id = models.CharField(max_length=255)
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="lms_links")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["lms_course", "lms_id"], name="one_link_of_an_id")]

    def __str__(self) -> str:
        return f"Link to {self.assignment}"
