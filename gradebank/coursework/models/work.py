from enum import StrEnum

from django.db import models
from django.db.models import F, Q
from django.db.models.functions import Coalesce
from django.utils import timezone

from gradebank.bank.models import Version
from gradebank.courses.models import Enrolment
from gradebank.coursework.models.assignments import Item
from gradebank.kinds.verdict import Earned, Status
from gradebank.problem.draws import Draw
from gradebank.problem.template import Template
from gradebank.problem.variant import Variant
from gradebank.version import version
from gradebank.web.database.records import Immutable

STALE = ""  # in place of a credit that is to be worked out again


class InstanceQuerySet(models.QuerySet["Instance"]):
    def marked(self) -> "InstanceQuerySet":
        """Those that count towards a score."""
        return self.filter(is_practice=False, retired_at=None)

    def with_standing_key(self) -> "InstanceQuerySet":
        """Adds `standing_key` and `standing_version_id`: a regrade's, or else those that were issued."""
        return self.annotate(
            standing_key=Coalesce("reworking__key", "key"),
            standing_version_id=Coalesce("reworking__regrade__version_id", "version_id"),
        )

    def with_context(self) -> "InstanceQuerySet":
        return self.select_related("version", "item__question__assignment").defer(
            "version__source", "version__words"
        )


class Instance(models.Model):
    """One student's numbers for one item. Its version, givens and key never change."""

    item = models.ForeignKey(Item, models.CASCADE, related_name="instances")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="instances")
    version = models.ForeignKey(Version, models.RESTRICT, related_name="instances")
    fingerprint = models.CharField(max_length=32)
    givens = models.JSONField()
    key = models.JSONField()
    is_practice = models.BooleanField(default=False)
    opened_at = models.DateTimeField(default=timezone.now)
    retired_at = models.DateTimeField(null=True)  # when the student was given new numbers
    # A regrade's key, which stands in for the one that was issued.
    reworking = models.ForeignKey("Reworking", models.SET_NULL, null=True, related_name="+")
    # The ids of versions that raising-only regrades replaced. The kindest weights count.
    kept_versions = models.JSONField(default=list)
    marks_seen_at = models.DateTimeField(null=True)  # of answers that were sent while marks were hidden
    key_seen_at = models.DateTimeField(null=True)
    # Work that reopens after its key was seen goes on with new numbers, and its answers count towards those.
    continued_by = models.ForeignKey("self", models.SET_NULL, null=True, related_name="continues")
    is_continuation = models.BooleanField(default=False)
    spent_parts = models.JSONField(default=list)  # whose keys were seen, and are the same for these numbers
    # These three only save recomputing: `scores.credits` rewrites them from the records.
    credit = models.TextField(default="0")  # a fraction such as "2/3"
    is_answered = models.BooleanField(default=False)
    is_awaiting = models.BooleanField(default=False)  # it has written work whose mark is not released

    objects = InstanceQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["id"], condition=Q(credit=STALE), name="stale_credits")]
        constraints = [
            models.UniqueConstraint(
                fields=["item", "enrolment"],
                condition=Q(is_practice=False, retired_at=None),
                name="one_marked_instance_of_an_item",
            )
        ]

    def __str__(self) -> str:
        return f"Instance {self.pk}"

    @property
    def is_set_aside(self) -> bool:
        """The staff had the student start afresh. Answers on numbers that were only continued still count."""
        return (self.continued_by or self).retired_at is not None

    @property
    def standing_version(self) -> Version:
        return self.reworking.regrade.version if self.reworking else self.version

    def template_of(self, version: Version) -> Template:
        return version.template if self.is_practice else self.item.question.template_of(version)

    def variant(self, decimal_mark: str) -> Variant:
        template, key = self.template_of(self.standing_version), (self.reworking or self).key
        return Variant(template, Draw.from_json(self.givens, template), key, decimal_mark, self.enrolment_id)


class Rule(StrEnum):
    """How an answer counts. The best of a part's tries is its credit."""

    SHOWN = "shown"  # a try of its own
    HIDDEN = "hidden"  # a try whose mark the student could not see
    REPLACING = "replacing"  # a change of mind about that try, in which the last readable answer counts


class Submission(Immutable):
    """What was typed for one part, and the mark that stands. Parts sent together share `received_at`.

    Only a regrade, or the release of a written mark, writes to it again, and only to its mark.
    """

    instance = models.ForeignKey(Instance, models.CASCADE, related_name="submissions")
    part = models.CharField(max_length=40)
    text = models.TextField()
    own_values = models.JSONField(default=dict)  # the properties that they say they used, as typed, by step
    working = models.TextField(blank=True, default="")  # the pad, as it stood
    decimal_mark = models.CharField(max_length=1, default=".")  # the course's, when it was typed
    received_at = models.DateTimeField()
    attempt = models.PositiveIntegerField(null=True)  # null if it was free
    attempts_allowed = models.PositiveIntegerField(null=True)
    # How it counts. Both are fixed when it is sent, so no later setting changes them.
    rule = models.CharField(max_length=10, default=Rule.SHOWN.value)
    worth = models.TextField(
        default="1"
    )  # the share of the credit that earlier tries had left, as a fraction

    status = models.CharField(
        max_length=10, choices=[(status.value, status.value.title()) for status in Status]
    )
    message = models.TextField()
    read_as = models.TextField(blank=True)
    slip = models.CharField(max_length=80, blank=True)
    value = models.FloatField(null=True)  # of a number, in SI
    carried_from = models.JSONField(default=list)
    shares = models.TextField(blank=True, default="")  # of an answer that is partly right; see `Earned`
    release = models.CharField(max_length=40, default=version)  # of Gradebank, that first marked it
    first_status = models.CharField(max_length=10, blank=True)  # if a regrade has changed it
    kept_status = models.CharField(
        max_length=10, blank=True
    )  # a better one, that a raising-only regrade left it
    kept_shares = models.TextField(blank=True, default="")

    class Meta:
        ordering = ["id"]
        # Together these hold the limit, whatever requests arrive at once.
        constraints = [
            models.UniqueConstraint(fields=["instance", "part", "attempt"], name="each_attempt_once"),
            models.CheckConstraint(condition=Q(attempt__gte=1), name="attempts_count_from_one"),
            models.CheckConstraint(
                condition=Q(attempt__lte=F("attempts_allowed")), name="within_the_attempt_limit"
            ),
        ]

    def __str__(self) -> str:
        return f"Submission {self.pk}"

    @property
    def earned(self) -> Earned:
        return Earned(self.status, self.shares)

    @property
    def kept(self) -> Earned:
        return Earned(self.kept_status, self.kept_shares)
