"""A private calendar of one person's own deadlines, in all of their courses."""

from collections.abc import Iterator
from datetime import datetime
from typing import TYPE_CHECKING

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_safe

from gradebank.accounts.links import site_of
from gradebank.courses.access import private, signed_in
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import CalendarFeed
from gradebank.coursework.models.feeds import new_feed_token
from gradebank.coursework.records.terms import ClassTerms, Terms
from gradebank.web.templatetags.display import when

if TYPE_CHECKING:
    from icalendar import Event


@private
@login_required
def subscribe(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    feeds = CalendarFeed.objects.filter(user=user)
    if request.method == "POST":
        if "off" in request.POST:
            feeds.delete()
            messages.success(request, "The link no longer works.")
        elif "replace" in request.POST and feeds.update(token=new_feed_token()):
            messages.success(request, "Here is your new link. The old one no longer works.")
        else:
            feeds.get_or_create(user=user)
        return redirect("calendar")
    context = {}
    if own := feeds.first():
        link = site_of(request) + reverse("calendar-feed", args=[own.token])
        context = {"link": link, "app_link": f"webcal:{link.partition(':')[2]}"}
    return render(request, "portal/course/calendar.html", context)


@private
@require_safe
def feed(request: HttpRequest, token: str) -> HttpResponse:
    """A calendar cannot sign in, so the token is the key. The logs name only the route."""
    from icalendar import Calendar

    own = get_object_or_404(CalendarFeed, token=token, user__is_active=True)
    calendar = Calendar()
    calendar.add("prodid", "-//Gradebank//Deadlines//EN")
    calendar.add("version", "2.0")
    calendar.add("x-wr-calname", "Gradebank deadlines")
    calendar.add("x-published-ttl", "PT1H")
    for member in Enrolment.objects.active().filter(user=own.user_id).select_related("course"):
        with timezone.override(member.course.zone):
            for terms in _deadlines(member):
                calendar.add_component(_event(request, member, terms))
    return HttpResponse(
        calendar.to_ical(), "text/calendar; charset=utf-8", headers={"X-Robots-Tag": "noindex"}
    )


def _deadlines(member: Enrolment) -> Iterator[Terms]:
    """Never a draft's, nor one from which they are excused."""
    published = list(member.course.assignments.filter(published_at__isnull=False))
    is_excused = dict(member.overrides.values_list("assignment_id", "is_excused"))  # the latest stands
    everyone = ClassTerms.read(published, [member])
    for each in published:
        terms = everyone.of(member.pk, each.pk)
        if (terms.due_at or terms.closes_at or each.due_at) and not is_excused.get(each.pk):
            yield terms


def _event(request: HttpRequest, member: Enrolment, terms: Terms) -> "Event":
    from icalendar import Event

    assignment, event = terms.assignment, Event()
    due = terms.due_at or assignment.due_at or terms.closes_at
    assert due is not None
    link = site_of(request) + reverse("assignment", args=[member.course_id, assignment.pk])
    opens = terms.opens_at if assignment.is_exam else None
    title = assignment.title if opens else f"Due: {assignment.title}"
    notes = [
        terms.is_extended and "This includes your extension.",
        terms.clock
        and terms.clock.allowed
        and f"You have {terms.clock.allowed.total_seconds() / 60:g} minutes from when you start.",
        not terms.clock
        and terms.closes_at
        and terms.closes_at > due
        and f"Late answers are taken until {when(terms.closes_at)}.",
        link,
    ]
    # The same id whatever the dates, so that a calendar moves the event and does not add another.
    event.add("uid", f"assignment-{assignment.pk}-{member.pk}@{request.get_host()}")
    event.add("dtstamp", timezone.now())
    event.add("summary", _printable(f"{title} ({member.course.name})"))
    event.add("dtstart", _minute(opens or due))
    if opens and _minute(due) > _minute(opens):
        event.add("dtend", _minute(due))
    event.add("description", "\n".join(each for each in notes if isinstance(each, str)))
    event.add("url", link)
    event.add("transp", "TRANSPARENT")
    return event


def _minute(moment: datetime) -> datetime:
    return moment.replace(second=0, microsecond=0)


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))
