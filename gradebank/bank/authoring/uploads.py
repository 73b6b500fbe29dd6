"""Turn uploaded templates, images and zips into drafts, and queue them for vetting."""

import posixpath
import re
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, field

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils import timezone

from gradebank.bank.authoring.archives import (
    MAX_UNPACKED_BYTES,
    MAX_UPLOAD_BYTES,
    is_zip,
    plain_path,
    read_zip,
)
from gradebank.bank.authoring.drafts import heading, open_drafts, refuse_too_many, set_source, tidy
from gradebank.bank.authoring.ids import free_id, id_for, is_starter, with_id
from gradebank.bank.authoring.images import add_image
from gradebank.bank.authoring.publishing import version_before
from gradebank.bank.authoring.vetting_runs import request_vetting, wake_next
from gradebank.bank.models import Draft, Problem
from gradebank.courses import audit
from gradebank.courses.models import Enrolment
from gradebank.formulas.budget import OutOfTimeError, check_time, time_limit
from gradebank.loading.image_links import IMAGE_LINK, SUFFIXES, linked_path
from gradebank.problem.schema.faults import TemplateError
from gradebank.problem.schema.text.source import decode
from gradebank.web.refusals import RefusedError

MAX_TEMPLATES = 300
IMAGE_SECONDS = 25.0  # of processor time, for all the new images of one upload


@dataclass
class Upload:
    drafts: list[Draft] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)  # the same as the published version
    replacing: int = 0  # how many of those would replace a published problem
    refused: list[str] = field(default_factory=list)  # why, for each file that did not become a draft


def upload_sent(files: "Sequence[UploadedFile[bytes]]", by: Enrolment) -> Upload:
    """Of a request's files. Raises RefusedError."""
    if sum(file.size or 0 for file in files) > MAX_UPLOAD_BYTES:
        raise RefusedError(f"An upload may have {MAX_UPLOAD_BYTES // 10**6} MB at most.")
    return upload(((file.name or "", file.read()) for file in files), by)


def upload(files: Iterable[tuple[str, bytes]], by: Enrolment) -> Upload:
    """One bad template does not stop the rest. Raises RefusedError if the upload as a whole will not do."""
    templates, images = _sort(files)
    outcome, sources, paths = Upload(), [], dict[str, str]()
    pictures = _Pictures(by.course_id, images)
    with time_limit(IMAGE_SECONDS):
        for path, content in templates:
            try:
                source, is_named = _with_own_id(tidy(decode(content)), by.course_id, paths)
                if (slug := heading(source, "id")) and slug in paths:
                    raise RefusedError(f"It has the same id as {paths[slug]}. Give it one of its own.")
                paths[slug] = path
                sources.append((path, pictures.bring_into(source, posixpath.dirname(path)), is_named))
            except TemplateError as error:
                outcome.refused.append(f"{path}, line {error.faults[0].line}: {error.faults[0].message}")
            except RefusedError as error:
                outcome.refused.append(f"{path}: {error}")
    drafts = [
        (set_source(Draft(course_id=by.course_id, file_name=path[-200:]), text), is_named)
        for path, text, is_named in sources
    ]
    with transaction.atomic():
        for draft, is_named in drafts:
            _store(draft, is_named, by, outcome)
        refuse_too_many(by.course_id, 0)
        if outcome.drafts:
            audit.record(by, f"Uploaded templates as drafts: {len(outcome.drafts)}.")
            wake_next()
    return outcome


def _with_own_id(source: str, course_id: int, taken: Container[str]) -> tuple[str, bool]:
    """The starter's id gives way to one from the title. Also gives whether the id is its author's own choice."""
    slug, title = heading(source, "id"), heading(source, "title")
    if not is_starter(slug):
        return source, True
    is_published_so = Problem.objects.filter(course_id=course_id, slug=slug, latest__title=title).exists()
    if is_published_so or not id_for(title):
        return source, False
    return with_id(source, slug, free_id(id_for(title), taken)), False


def _sort(files: Iterable[tuple[str, bytes]]) -> tuple[list[tuple[str, bytes]], dict[str, bytes]]:
    unpacked: list[tuple[str, bytes]] = []
    for name, content in files:
        room = MAX_UNPACKED_BYTES - sum(len(each) for _, each in unpacked)
        unpacked += read_zip(content, room) if is_zip(name, content) else [(plain_path(name), content)]
    images = {path.casefold(): content for path, content in unpacked if path.lower().endswith(SUFFIXES)}
    templates = [(path, content) for path, content in unpacked if path.casefold() not in images]
    if not templates:
        raise RefusedError("No template was found in that upload. Upload .yaml files, or a zip of them.")
    if len(templates) > MAX_TEMPLATES:
        raise RefusedError(f"An upload may hold {MAX_TEMPLATES} templates at most.")
    return templates, images


@dataclass
class _Pictures:
    course_id: int
    files: dict[str, bytes]
    names: dict[str, str] = field(default_factory=dict)  # by path, once stored

    def bring_into(self, source: str, folder: str) -> str:
        """Store the images that the source shows, and give it their stored names."""

        def stored(found: re.Match[str]) -> str:
            path = linked_path(found[0], folder, self.files)
            if path and path not in self.names:
                check_time()
                self.names[path] = add_image(self.course_id, path, self.files[path]).name
            return self.names[path] if path else found[0]

        try:
            return IMAGE_LINK.sub(stored, source)
        except OutOfTimeError:
            raise RefusedError("There was no time left for its images. Upload again to carry on.") from None


def _store(draft: Draft, is_named: bool, by: Enrolment, outcome: Upload) -> None:
    before = version_before(draft, draft.slug)
    if before and before.digest == draft.digest:
        outcome.unchanged.append(draft.file_name)
        return
    # Otherwise it may be another problem altogether, so publishing it will ask first.
    if before and is_named and before.title == draft.title:
        draft.base = before
    drafts = open_drafts(by.course_id).select_for_update()
    if same := drafts.filter(digest=draft.digest).first():
        draft = same
    else:
        # It replaces this person's earlier upload of the same file, unless somebody has edited that here.
        earlier = drafts.filter(file_name=draft.file_name, slug=draft.slug, saved_by=by).first()
        draft.pk, draft.saved_by, draft.saved_at = earlier.pk if earlier else None, by, timezone.now()
        draft.save()
    request_vetting(draft, at_once=False)
    outcome.drafts.append(draft)
    outcome.replacing += before is not None
