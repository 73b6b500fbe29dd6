"""Practice by topic."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from gradebank.courses.access import for_members
from gradebank.courses.models import Enrolment
from gradebank.coursework.answers.topics import practise_topic, refusal_of_topics, topics_for
from gradebank.coursework.records.visibility import note_marks_seen
from gradebank.coursework.scores.progress import progress_in
from gradebank.portal.lookups import visible_assignments
from gradebank.web.refusals import reporting


@for_members
def topics(request: HttpRequest, member: Enrolment) -> HttpResponse:
    now = timezone.now()
    if refusal := refusal_of_topics(member, now):
        return render(request, "portal/course/topics.html", {"refusal": refusal})
    if request.method == "POST":
        with reporting(request):
            return redirect(
                "work", member.course_id, practise_topic(member, request.POST.get("topic", ""), now).pk
            )
        return redirect(request.path)
    progress = progress_in(list(visible_assignments(member)), member, now)
    note_marks_seen(problem.view for each in progress for problem in each.problems if problem.view)
    offered = topics_for(member, progress, now)
    missed = sorted((each for each in offered if each.missed), key=lambda each: -each.lost)
    rest = [each for each in offered if not each.missed]
    groups = [("Where you lost marks", missed), ("Other topics" if missed else "Topics", rest)]
    return render(request, "portal/course/topics.html", {"groups": groups})
