"""Match students from the LMS to the roster, and overrule the LMS's roles."""

import re

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.urls import path, reverse
from django.views.decorators.http import require_POST

from gradebank.courses.access import for_instructors
from gradebank.courses.models import Enrolment, Role
from gradebank.dashboard.previews import Scope, make_change
from gradebank.lti.models import Member
from gradebank.lti.rosters import matching, roles
from gradebank.web.names import by_surname
from gradebank.web.refusals import RefusedError, reporting

_AT_ONCE = 200  # matches in one request
_PREVIEWED_AT_ONCE = 20  # as those are made in one transaction
_MAX_REFUSALS = 5

Pair = tuple[int, int]  # a line from the LMS, and one of the roster


class RoleForm(forms.Form):
    member = forms.ModelChoiceField(Member.objects.none())
    role = forms.ChoiceField(choices=Role.choices, required=False)
    seen_as = forms.ChoiceField(choices=Role.choices, required=False)


@for_instructors
def listing(request: HttpRequest, member: Enrolment) -> HttpResponse:
    members = Member.objects.filter(
        lms_course__course_id=member.course_id, is_active=True, enrolment__is_test_student=False
    )
    disputed = set(roles.disputed_in(member.course_id))
    # One for each person, who may be in several of the LMS's courses.
    in_order = sorted(members.select_related("enrolment"), key=lambda each: each in disputed)
    one_each = {each.enrolment_id: each for each in in_order}
    listed = sorted(one_each.values(), key=lambda each: by_surname(each.enrolment))
    suggestions = matching.suggestions(member.course_id)
    context = {
        "suggestions": suggestions[:_AT_ONCE],
        "more": len(suggestions[_AT_ONCE:]),
        "arrivals": matching.from_lms(member.course_id),
        "lines": matching.not_in_lms(member.course_id),
        "staff": [each for each in listed if each.enrolment.is_staff or each.chosen_role],
        "students": [each for each in listed if not (each.enrolment.is_staff or each.chosen_role)],
        "disputed": disputed,
        "roles": Role.choices,
    }
    return render(request, "dashboard/lms/people.html", context)


def _pairs_in(posted: QueryDict) -> list[Pair]:
    typed = posted.getlist("pair") or [f"{posted.get('arrival')}-{posted.get('line')}"]
    found = (re.fullmatch(r"([0-9]{1,15})-([0-9]{1,15})", text) for text in typed[:_AT_ONCE])
    return list(dict.fromkeys((int(each[1]), int(each[2])) for each in found if each))


@for_instructors
@require_POST
def match(request: HttpRequest, member: Enrolment) -> HttpResponse:
    pairs, busy = _pairs_in(request.POST), matching.with_records(member.course_id)
    plain = [pair for pair in pairs if not busy.issuperset(pair)]
    weighty = [pair for pair in pairs if busy.issuperset(pair)][:_PREVIEWED_AT_ONCE]
    refusals: dict[Pair, str] = {}

    def match_all(chosen: list[Pair]) -> None:
        for pair in chosen:
            try:
                matching.match(*pair, member)
            except RefusedError as refusal:
                refusals[pair] = str(refusal)

    if weighty:
        lines = member.course.enrolments.filter(pk__in=[line for _, line in weighty])
        scope, back = (
            Scope(member.course.assignments.all(), lines),
            reverse("lms-people", args=[member.course_id]),
        )
        make_change(
            request, member, lambda: match_all(weighty), scope, title="Match these students?", back=back
        )
    match_all(plain)
    if matched := len(plain) + len(weighty) - len(refusals):
        messages.success(request, f"Matched {matched} student{pluralize(matched)}.")
    if left := len(pairs) - len(plain) - len(weighty):
        messages.info(request, f"{left} more have work under both of their entries. Match them next.")
    for text in (
        list(dict.fromkeys(refusals.values()))[:_MAX_REFUSALS] if pairs else ["Choose the students to match."]
    ):
        messages.error(request, text)
    return redirect("lms-people", member.course_id)


@for_instructors
@require_POST
def set_role(request: HttpRequest, member: Enrolment) -> HttpResponse:
    form = RoleForm(request.POST)
    form.fields["member"] = forms.ModelChoiceField(
        Member.objects.filter(lms_course__course_id=member.course_id)
    )
    with reporting(request, "The role is set."):
        if not form.is_valid():
            raise RefusedError("Choose a person and a role.")
        data = form.cleaned_data
        roles.choose_role(data["member"].enrolment, data["role"], member, seen_as=data["seen_as"])
    return redirect("lms-people", member.course_id)


urlpatterns = [
    path("lms/people/", listing, name="lms-people"),
    path("lms/people/match/", match, name="lms-match"),
    path("lms/people/role/", set_role, name="lms-role"),
]
