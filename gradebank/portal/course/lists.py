"""A person's courses, a course's assignments, and an assignment's problems."""

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from gradebank.courses.access import for_members, private, signed_in
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Appeal
from gradebank.coursework.records.closing import closed_by_exam
from gradebank.coursework.records.visibility import note_marks_seen, practice_refusal
from gradebank.coursework.scores.progress import Progress, progress_in
from gradebank.portal.course.standing import has_grades
from gradebank.portal.exams.cover import cover
from gradebank.portal.lookups import visible_assignments

_RECENT_REPLIES = 3


@private
@login_required
def home(request: HttpRequest) -> HttpResponse:
    enrolments = Enrolment.objects.active().filter(user=signed_in(request)).select_related("course")
    listed = list(enrolments.order_by("-course__created_at"))
    if len(listed) == 1 and "all" not in request.GET:
        return redirect("teach" if listed[0].is_staff else "course", listed[0].course_id)
    return render(request, "portal/course/home.html", {"enrolments": listed})


@for_members
def course(request: HttpRequest, member: Enrolment) -> HttpResponse:
    assignments = visible_assignments(member).filter(published_at__isnull=False)
    progress = progress_in(list(assignments), member, timezone.now())
    _note_marks_seen(progress)
    replied = Appeal.objects.filter(
        instance__enrolment=member,
        instance__item__question__assignment__in=[
            each.assignment for each in progress if each.state != "upcoming"
        ],
        replied_at__isnull=False,
    )
    recent = replied.select_related("instance__version").order_by("-replied_at")[:_RECENT_REPLIES]
    context = {
        "groups": [
            ("Open now", [each for each in progress if each.state in ("open", "late")]),
            ("Coming up", [each for each in progress if each.state == "upcoming"]),
            ("Closed", [each for each in reversed(progress) if each.state == "closed"]),
        ],
        "has_assignments": bool(progress),
        "has_grades": has_grades(member.course),
        "replies": () if any(each.terms.is_running(each.now) for each in progress) else recent,
    }
    return render(request, "portal/course/course.html", context)


@for_members
def assignment(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    now = timezone.now()
    [progress] = progress_in([get_object_or_404(visible_assignments(member), pk=assignment_id)], member, now)
    terms = progress.terms
    is_for_review = (
        terms.has_started and terms.has_closed(now) and (progress.shows_marks or terms.shows_problems(now))
    )
    if terms.clock and not is_for_review:
        return cover(request, member, progress, terms.clock)
    _note_marks_seen([progress])
    rows = [
        {
            "problem": problem,
            "shows_solution": problem.view is not None and problem.view.shows_solution,
            "may_practise": progress.terms.shows_solution(now, is_finished=True)
            and not practice_refusal(problem.item, member, now),
        }
        for problem in (progress.problems if progress.state != "upcoming" or member.is_staff else ())
    ]
    context = {"progress": progress, "rows": rows, "closed_by_exam": closed_by_exam(member, now)}
    return render(request, "portal/course/assignment.html", context)


def _note_marks_seen(progress: list[Progress]) -> None:
    """A problem's points tell its marks."""
    note_marks_seen(problem.view for each in progress for problem in each.problems if problem.view)
