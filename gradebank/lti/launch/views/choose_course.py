"""An instructor's first launch: make a course, or link one that is theirs."""

from contextlib import suppress
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.http import HttpResponse

from gradebank.accounts.models import User
from gradebank.accounts.pages.link_pages import visitor
from gradebank.accounts.pages.sign_in import SignInForm
from gradebank.accounts.sign_on.linking import sign_on_of
from gradebank.courses.models import Course
from gradebank.lti.launch import assignment_links, course_links
from gradebank.lti.launch.frames import FROM_LMS
from gradebank.lti.launch.views.visit import Visit
from gradebank.lti.rosters import people
from gradebank.web.refusals import RefusedError


@cache
def _zones() -> list[tuple[str, str]]:
    return [
        (zone, zone.replace("_", " ")) for zone in sorted(available_timezones() - {"localtime", "Factory"})
    ]


class NewCourseForm(forms.ModelForm):  # type: ignore[type-arg]
    time_zone = forms.ChoiceField(choices=_zones, help_text="Deadlines are in this time zone.")

    class Meta:
        model = Course
        fields = ["name", "term", "time_zone"]
        labels = {"term": "Term (optional)"}


def _signed_on(visit: Visit) -> User | None:
    """Whoever is signed in to this browser by other means than an LMS. That stands in for a password."""
    user = visitor(visit.request)
    return user if user and sign_on_of(user) and not visit.request.session.get(FROM_LMS) else None


def ask_which_course(visit: Visit) -> HttpResponse | None:
    """None once the course is linked."""
    deployment, message = visit.deployment, visit.message
    user = people.user_for(deployment.registration, message)
    zone = message.custom.get("time_zone", "")
    knows_zone = zone in dict(_zones())  # Moodle says 99 for "the server's"
    initial = {"name": message.course_title, "time_zone": zone if knows_zone else "UTC"}
    new = NewCourseForm(visit.posted("create-course"), initial=initial)
    proof = SignInForm(visit.request, visit.posted("prove"))
    proof.fields["username"].widget.attrs.pop("autofocus", None)
    context: dict[str, Any] = {"new": new, "proof": proof, "signed_on": (signed_on := _signed_on(visit))}
    try:
        if new.is_valid():
            return course_links.link_course(deployment, message, user, new.instance)
        if chosen := visit.posted("link-course"):
            with suppress(ValueError, Course.DoesNotExist):
                course = course_links.linkable_courses(deployment, message, user).get(
                    pk=int(chosen.get("course", ""))
                )
                return course_links.link_course(deployment, message, user, course)
            raise RefusedError("You can link only a course that you are an instructor of.")
        if signed_on and visit.posted("signed-on"):
            people.join_accounts(deployment.registration, message.sub, user := signed_on)
        if proof.is_valid():
            people.join_accounts(deployment.registration, message.sub, user := proof.get_user())
    except RefusedError as refusal:
        context["refusal"] = str(refusal)
        user = people.user_for(deployment.registration, message)
    return visit.page(
        "link_course",
        account=user,
        courses=course_links.linkable_courses(deployment, message, user).prefetch_related("lms_courses"),
        is_copy=bool(assignment_links.ancestors_of(deployment.registration_id, message)),
        guesses_zone=not (new.is_bound or knows_zone),
        **context,
    )
