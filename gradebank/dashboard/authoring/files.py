"""Problems as files: upload, download, their images, and the schema for editors."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.text import slugify
from django.views.decorators.cache import cache_control

from gradebank.bank.authoring.archives import MAX_UPLOAD_BYTES, write_zip
from gradebank.bank.authoring.drafts import heading, tidy
from gradebank.bank.authoring.images import stored_names
from gradebank.bank.authoring.uploads import MAX_TEMPLATES, Upload, upload_sent
from gradebank.bank.models import Image
from gradebank.bank.sharing import offers_for
from gradebank.courses.access import for_instructors, for_staff, signed_in
from gradebank.courses.models import Enrolment
from gradebank.dashboard.authoring.lookups import version_of
from gradebank.dashboard.lookups import problem_of
from gradebank.loading.json_schema import schema_text
from gradebank.web.downloads import attachment
from gradebank.web.refusals import RefusedError


@for_instructors
def upload_files(request: HttpRequest, member: Enrolment) -> HttpResponse:
    outcome = Upload()
    if request.method == "POST":
        try:
            outcome = upload_sent(request.FILES.getlist("files"), member)
        except RefusedError as refusal:
            outcome.refused.append(str(refusal))
        if outcome.unchanged:
            messages.info(
                request,
                f"Skipped, because they are the same as the published version: {len(outcome.unchanged)}.",
            )
        if outcome.replacing:
            messages.warning(
                request,
                f"{outcome.replacing} of the uploaded problems would replace one that this course has. The list of "
                "drafts says which. Nothing is replaced until you publish.",
            )
        if not outcome.refused:
            return redirect("bank-drafts" if outcome.drafts else "bank", member.course_id)
    context = {"outcome": outcome, "megabytes": MAX_UPLOAD_BYTES // 10**6, "most": MAX_TEMPLATES}
    return render(request, "dashboard/authoring/upload.html", context)


def template_file(course_id: int, source: str) -> HttpResponse:
    """A zip, if it has images."""
    slug = slugify(heading(source, "id"))[:60] or "problem"
    if stored_names(source):
        return attachment(f"{slug}.zip", write_zip(course_id, [(slug, source)]), "application/zip")
    return attachment(f"{slug}.yaml", source, "application/yaml; charset=utf-8")


@for_staff
def download(request: HttpRequest, member: Enrolment, problem_id: int) -> HttpResponse:
    return template_file(member.course_id, version_of(problem_of(member, problem_id), request.GET).source)


@for_staff
def download_all(request: HttpRequest, member: Enrolment) -> HttpResponse:
    published = member.course.problems.filter(latest__isnull=False).order_by("slug")
    content = write_zip(member.course_id, published.values_list("slug", "latest__source"))
    return attachment(
        f"{slugify(str(member.course))[:60] or 'course'}-problems.zip", content, "application/zip"
    )


@login_required
@cache_control(private=True, max_age=3600)
def image(request: HttpRequest, name: str) -> HttpResponse:
    """Its address names no course, so that a template reads the same wherever it is copied."""
    courses = Enrolment.objects.active().filter(user=signed_in(request)).values("course_id")
    found = Image.objects.filter(name=tidy(name), course_id__in=courses).first()
    if found is None:
        showing = offers_for(signed_in(request)).filter(problem__latest__source__contains=tidy(name))
        found = Image.objects.filter(name=tidy(name), course__in=showing.values("problem__course")).first()
    if found is None:
        raise Http404
    return HttpResponse(
        bytes(found.content), content_type="image/png" if name.endswith("png") else "image/jpeg"
    )


@cache_control(public=True, max_age=3600)
def schema(request: HttpRequest) -> HttpResponse:
    """Open to all, as an editor fetches it without signing in."""
    return HttpResponse(schema_text(), content_type="application/schema+json; charset=utf-8")
