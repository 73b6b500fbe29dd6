"""Start, save and discard drafts. No save ever replaces text that its author has not seen."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from gradebank.bank.authoring.ids import free_id, id_for, is_starter, with_id
from gradebank.bank.models import Draft, Problem, Version, Vetting
from gradebank.bank.templates import digest_of
from gradebank.courses import audit
from gradebank.courses.models import Course, Enrolment
from gradebank.problem.schema.faults import TemplateError
from gradebank.problem.schema.text.source import MAX_BYTES, read_yaml
from gradebank.web.refusals import RefusedError

MAX_DRAFTS = 500  # open at once, in one course


@dataclass(frozen=True)
class Saved:
    draft: Draft
    clashed_with: Draft | None = None  # it had changed meanwhile, so the text went into a draft of its own


def open_drafts(course_id: int) -> QuerySet[Draft]:
    return Draft.objects.filter(course_id=course_id, closed_at=None)


def tidy(text: str) -> str:
    """With plain line ends, and nothing that a database would refuse."""
    return re.sub("[\0\ud800-\udfff]", "\ufffd", re.sub(r"\r\n?", "\n", text)).removeprefix("\ufeff")


def heading(source: str, key: str) -> str:
    """A top-level text such as the title, read from its own line, so that a faulty template has one too."""
    if line := re.search(rf"""^["']?{key}["']? *:.{{0,400}}""", source, re.MULTILINE):
        with suppress(TemplateError):
            data = read_yaml(line[0])
            if isinstance(data, dict) and isinstance(data.get(key), str):
                return str(data[key])
    return ""


def set_source(draft: Draft, source: str) -> Draft:
    draft.source, draft.digest = source, digest_of(source)
    draft.slug, draft.title = heading(source, "id")[:60], heading(source, "title")[:200]
    return draft


def new_problem(course: Course, like: Version | None = None) -> Draft:
    """The skeleton, or a copy of a version under an id that the course has not used. It is not saved yet."""
    if like is None:
        return set_source(Draft(course=course), Path(__file__).with_name("skeleton.yaml").read_text("utf-8"))
    slug = like.problem.slug
    return set_source(Draft(course=course), with_id(like.source, slug, free_id(slug, _ids_in_use(course.pk))))


def _ids_in_use(course_id: int) -> set[str]:
    problems = Problem.objects.filter(course_id=course_id)
    return {*problems.values_list("slug", flat=True), *open_drafts(course_id).values_list("slug", flat=True)}


def awaits_id(draft: Draft) -> bool:
    """A problem that was published with the starter's id keeps it."""
    return is_starter(draft.slug) and not (draft.base and draft.base.problem.slug == draft.slug)


@transaction.atomic
def give_own_id(draft: Draft, seen: str) -> Draft:
    """Make it a problem of its own, with an id from its title that the course has not used. Raises RefusedError."""
    draft = Draft.objects.select_for_update().get(pk=draft.pk)
    if draft.digest != seen or draft.closed_at:
        raise RefusedError(f"“{draft}” has changed since you saw it. Look at it again.")
    if not draft.slug:
        raise RefusedError(f"Give “{draft}” another id in the editor.")
    new = free_id(id_for(draft.title) or draft.slug, _ids_in_use(draft.course_id))
    draft.base = None
    set_source(draft, with_id(draft.source, draft.slug, new)).save()
    return draft


def next_version(start: Version) -> Draft:
    """Of a course's own problem, starting from any of its versions. It is not saved yet."""
    assert start.problem.course_id
    return set_source(Draft(course_id=start.problem.course_id, base=start.problem.latest), start.source)


@transaction.atomic
def save_draft(draft: Draft, source: str, seen: str, by: Enrolment, tab: str = "") -> Saved:
    """`seen` is the digest of the revision that was edited. Raises RefusedError.

    `tab` names the browser's tab, so that one which missed a reply does not clash with itself.
    """
    if len(source.encode()) > MAX_BYTES:
        raise RefusedError(f"Not saved: a template may have {MAX_BYTES // 1000} kB at most.")
    stored = Draft.objects.select_for_update().get(pk=draft.pk) if draft.pk else None
    if stored and not stored.closed_at:
        if stored.source == source:
            return Saved(stored)
        if stored.digest == seen or (tab and stored.saved_from == tab):
            return Saved(_store(stored, source, by, tab))
    own = open_drafts(by.course_id).filter(saved_from=tab, saved_by=by).first() if tab else None
    if own is None:
        if stored is None:
            refuse_too_many(by.course_id, 1)
        follows_on = stored is not None and stored.published_id and stored.digest == seen
        own = Draft(
            course_id=by.course_id, base_id=stored.published_id if stored and follows_on else draft.base_id
        )
    return Saved(_store(own, source, by, tab), stored if stored and stored.digest != seen else None)


def _store(draft: Draft, source: str, by: Enrolment, tab: str) -> Draft:
    draft.saved_by, draft.saved_from, draft.saved_at, draft.file_name = by, tab, timezone.now(), ""
    set_source(draft, source).save()
    return draft


def refuse_too_many(course_id: int, more: int) -> None:
    if open_drafts(course_id).count() + more > MAX_DRAFTS:
        raise RefusedError(f"A course may have {MAX_DRAFTS} drafts at most. Publish or discard some first.")


@transaction.atomic
def discard_draft(draft: Draft, seen: str, by: Enrolment) -> None:
    """Raises RefusedError."""
    draft = Draft.objects.select_for_update().get(pk=draft.pk)
    if draft.closed_at:
        return
    if draft.digest != seen:
        raise RefusedError(f"“{draft}” has changed since you saw it, so it was not discarded.")
    draft.closed_at = timezone.now()
    draft.save(update_fields=["closed_at"])
    Vetting.objects.filter(draft=draft).delete()
    audit.record(by, f"Discarded the draft “{draft}”.")
