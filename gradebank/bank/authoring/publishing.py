"""Turn a vetted draft into a version."""

from django.db import transaction
from django.utils import timezone

from gradebank.bank.authoring.images import missing_images
from gradebank.bank.authoring.vetting_runs import current_vetting
from gradebank.bank.models import Draft, Hold, Problem, Version
from gradebank.bank.templates import template_for
from gradebank.bank.versions import add_version
from gradebank.courses import audit
from gradebank.courses.models import Enrolment
from gradebank.web.refusals import RefusedError


def version_before(draft: Draft, slug: str) -> Version | None:
    """The version that publishing under this id would follow."""
    problem = Problem.objects.filter(course_id=draft.course_id, slug=slug).select_related("latest").first()
    return problem.latest if problem else None


@transaction.atomic
def publish_draft(draft: Draft, seen: str, by: Enrolment, follows: int | None = None) -> Version:
    """`seen` is the digest of the text that was approved. Raises RefusedError.

    It follows the version that the draft started from. To follow any other, `follows` must give that one's id.
    """
    draft = Draft.objects.select_for_update().get(pk=draft.pk)
    if draft.digest != seen:
        raise RefusedError(f"“{draft}” has changed since you saw its report. Vet it again.")
    if draft.published:
        return draft.published  # a second click
    run = current_vetting(draft)
    if draft.closed_at or run is None or not run.passed:
        raise RefusedError(f"“{draft}” cannot be published until it has passed vetting as it stands.")
    template = template_for(draft.digest, lambda: draft.source)
    if missing := missing_images(draft.course_id, template):
        raise RefusedError(missing[0].message)
    problem, _ = Problem.objects.select_for_update().get_or_create(
        course_id=draft.course_id, slug=template.id
    )
    latest = problem.latest
    if latest and latest.digest != draft.digest and latest.pk not in (draft.base_id, follows):
        raise RefusedError(
            f"“{draft}” did not start from version {latest.number} of “{latest.title}”, and would replace it. "
            "Compare them in the draft's report."
        )
    if hold := Hold.objects.filter(version__problem=problem, version__digest=draft.digest).first():
        raise RefusedError(
            f"This is the same as a version that is on hold, and it still has the fault. {hold.fault}"
        )
    version = add_version(problem, draft.source, by)
    draft.published, draft.closed_at = version, timezone.now()
    draft.save(update_fields=["published", "closed_at"])
    if version != latest:
        audit.record(by, f"Published version {version.number} of the problem “{version.title}”.")
    return version
