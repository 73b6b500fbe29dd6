"""Add and remove pages. Each change is a submission, so it is late, counts and is replaced as any answer is."""

from collections.abc import Sequence

from django.core.files.uploadedfile import UploadedFile
from django.template.defaultfilters import pluralize

from gradebank.coursework.models import Submission, WrittenPage
from gradebank.coursework.records.locks import lock_work, transaction_in_turn
from gradebank.coursework.records.marks import columns_of
from gradebank.coursework.records.visibility import StudentView
from gradebank.coursework.scores.credits import announce, store_credits
from gradebank.coursework.written.pages import pages_of, present_pages
from gradebank.coursework.written.uploads import MAX_PAGES, digest_of, pages_in
from gradebank.kinds.verdict import Status, Verdict
from gradebank.problem.part import Part
from gradebank.web.refusals import RefusedError

_NO_ATTEMPTS = "This part has no attempts left, so its pages cannot be changed."


def why_closed(view: StudentView, part: Part) -> str | None:
    if view.work.instance.is_practice:
        return "Written work is not marked in practice, so you cannot add pages."
    if view.shows_marks and view.work.credits.get(part.id) == 1 and part.weight:
        return view.refusal or "You have full credit for this part already."
    return view.refusal or (None if view.may_answer(part) else _NO_ATTEMPTS)


def add_file(view: StudentView, part: Part, file: "UploadedFile[bytes]") -> None:
    """It counts from when it arrived, however long it takes to draw. Raises RefusedError."""
    if refusal := why_closed(view, part):
        raise RefusedError(refusal)
    digest, present = digest_of(file), present_pages(view.work.instance.pk, part.id)
    if not present.filter(digest=digest).exists():  # a double click, or a retry after a lost reply
        add_pages(view, part, pages_in(file, MAX_PAGES - present.count()), digest)


def add_pages(view: StudentView, part: Part, pages: Sequence[WrittenPage], digest: str) -> None:
    with transaction_in_turn():
        view = _locked(view, part)
        present = list(present_pages(view.work.instance.pk, part.id).values_list("digest", flat=True))
        if digest in present:
            return
        if len(present) + len(pages) > MAX_PAGES:
            raise RefusedError(f"A part may have {MAX_PAGES} pages at most. Remove one first.")
        for page in pages:
            page.instance, page.part, page.added_at, page.digest = (
                view.work.instance,
                part.id,
                view.now,
                digest,
            )
            page.save()
        _hand_in(view, part, f"Added {len(pages)} page{pluralize(len(pages))}")


def remove_page(view: StudentView, part: Part, page_id: int) -> None:
    """It is deleted, unless a released mark rests on it. Raises RefusedError."""
    if refusal := why_closed(view, part):
        raise RefusedError(refusal)
    with transaction_in_turn():
        view = _locked(view, part)
        this = present_pages(view.work.instance.pk, part.id).filter(pk=page_id)
        if page := this.first():
            answers = view.work.answers_to(part)
            if any(page in pages_of(each, answers) for each in answers if each.status == Status.MARKED):
                this.update(removed_at=view.now, digest="")
            else:
                this.delete()
            # So that the file can be sent again, to get that page back.
            present_pages(page.instance_id, part.id).filter(digest=page.digest).update(digest="")
            _hand_in(view, part, "Removed a page")


def _locked(view: StudentView, part: Part) -> StudentView:
    locked = StudentView(lock_work(view.work.instance.pk, view.work.enrolment), view.now)
    if locked.work.instance.retired_at:
        raise RefusedError(locked.refusal)
    if not locked.may_answer(part):
        raise RefusedError(_NO_ATTEMPTS)
    return locked


def _hand_in(view: StudentView, part: Part, change: str) -> None:
    work = view.work
    earlier = work.counted_answers_to(part)
    submission = Submission.objects.create(
        instance=work.instance,
        part=part.id,
        text=earlier[-1].text if earlier else "",
        own_values=work.own_values,
        received_at=view.now,
        attempt=None if view.may_change(part) else work.attempts_used(part) + 1,
        attempts_allowed=work.attempts_allowed(part),
        rule=view.rule_for(part).value,
        worth=str(view.at_stake(part)),
        **columns_of(Verdict.of(Status.AWAITING, change)),
    )
    work.submissions.append(submission)
    store_credits([work])
    if not work.is_unmarked:
        announce(work.assignment, [work.enrolment.pk])
