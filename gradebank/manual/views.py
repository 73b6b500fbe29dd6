from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from gradebank.manual import pages
from gradebank.manual.contents import chapters, place_of
from gradebank.manual.files import ATTACHMENT_TYPES, CONTENTS, files, page_names
from gradebank.manual.search import LONGEST_QUERY, search

_FEWEST_HEADINGS_TO_LIST = 3


@require_safe
def contents(request: HttpRequest) -> HttpResponse:
    return _show(request, "manual/contents.html", {"page": pages.page(CONTENTS)})


@require_safe
def page(request: HttpRequest, address: str) -> HttpResponse:
    if not (name := page_names().get(address)):
        return _show(request, "manual/missing.html", {}, status=404)
    shown = pages.page(name)
    chapter, entry = place_of(name)
    headings = [section for section in shown.sections if section.level == 2]
    context: dict[str, object] = {
        "page": shown,
        "chapter": chapter,
        "entry": entry,
        "near": chapter.anchor if chapter else "",
        "headings": headings if len(headings) >= _FEWEST_HEADINGS_TO_LIST else [],
    }
    return _show(request, "manual/page.html", context)


@require_safe
@cache_control(max_age=3600)
def attachment(request: HttpRequest, name: str) -> FileResponse:
    path = files().get(name)
    if not path or path.suffix not in ATTACHMENT_TYPES:
        raise Http404
    return FileResponse(path.open("rb"), content_type=ATTACHMENT_TYPES[path.suffix])


@require_safe
def results(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "").strip()
    near = next((each.anchor for each in chapters() if each.anchor == request.GET.get("near")), "")
    is_too_long = len(query) > LONGEST_QUERY
    context: dict[str, object] = {
        "query": query[:LONGEST_QUERY],
        "near": near,
        "is_too_long": is_too_long,
        "results": search(query, near) if query and not is_too_long else [],
    }
    return _show(request, "manual/search.html", context, status=400 if is_too_long else 200)


def _show(request: HttpRequest, template: str, context: dict[str, object], status: int = 200) -> HttpResponse:
    frame = {"chapters": chapters(), "longest_query": LONGEST_QUERY}
    return render(request, template, frame | context, status=status)
