"""A student's pages of written work: adding, turning and removing them, and serving them."""

from functools import partial

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from gradebank.courses.access import for_members
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import WrittenPage
from gradebank.coursework.records.visibility import StudentView
from gradebank.coursework.written.handing_in import add_file, remove_page, why_closed
from gradebank.coursework.written.pages import jpeg_of, present_pages, turn
from gradebank.coursework.written.uploads import MAX_PAGES
from gradebank.portal.form.written_sheets import WrittenSheet
from gradebank.portal.fragments import render_macro
from gradebank.portal.lookups import own_view, part_or_404
from gradebank.problem.part import Part
from gradebank.web.queries import whole_number
from gradebank.web.refusals import RefusedError


@for_members
def pages(request: HttpRequest, member: Enrolment, instance_id: int, part_id: str) -> HttpResponse:
    """A script is sent only the list of pages. Without one, this is a page of its own."""
    now = timezone.now()
    view = own_view(member, instance_id, now)
    part = part_or_404(view.work.template, part_id)
    if not part.is_marked_by_hand or (view.barred and request.method != "POST"):
        raise Http404
    refusals = _change(request, view, part) if request.method == "POST" else []
    if view.barred:
        return HttpResponse(view.barred, "text/plain; charset=utf-8", status=403)
    is_alone, status = "X-Pages-Only" not in request.headers, 409 if refusals else 200
    if is_alone and request.method == "POST" and not refusals:
        return redirect(request.path)
    written = WrittenSheet.of(own_view(member, instance_id, now), part)
    listed = render_macro("written", "pages", written, refusals, is_alone)
    if not is_alone:
        return HttpResponse(listed, status=status)
    context = {"work": view.work, "letter": view.work.template.letter_of(part.id), "pages": listed}
    return render(request, "portal/problem/pages.html", context, status=status)


def _change(request: HttpRequest, view: StudentView, part: Part) -> list[str]:
    """Gives the refusals. One bad file does not hold up the others."""
    if refusal := why_closed(view, part):
        return [f"Nothing was changed. {refusal}"]
    if turned := whole_number(request.POST, "turn"):
        turn(present_pages(view.work.instance.pk, part.id).filter(pk=turned))
    acts = [partial(add_file, view, part, file) for file in request.FILES.getlist("files")[: MAX_PAGES + 1]]
    if removed := whole_number(request.POST, "remove"):
        acts.insert(0, partial(remove_page, view, part, removed))
    refusals = []
    for act in acts:
        try:
            act()
        except RefusedError as refused:
            refusals.append(str(refused))
    return refusals


@for_members
def picture(request: HttpRequest, member: Enrolment, page_id: int) -> HttpResponse:
    """Neither its address nor its name says whose it is."""
    whose = (
        {"instance__enrolment__course": member.course_id}
        if member.is_staff
        else {"instance__enrolment": member}
    )
    page = get_object_or_404(WrittenPage.objects, pk=page_id, **whose)
    if not member.is_staff and own_view(member, page.instance_id, timezone.now()).barred:
        raise Http404
    headers = {
        "Content-Disposition": 'inline; filename="page.jpg"',
        "Cross-Origin-Resource-Policy": "same-origin",
    }
    return HttpResponse(jpeg_of(page, is_small="small" in request.GET), "image/jpeg", headers=headers)
