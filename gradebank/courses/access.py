"""Who may see a page. Every view of a course goes through one of these."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponseBase
from django.utils import timezone
from django.views.decorators.cache import cache_control

from gradebank.accounts.models import User
from gradebank.accounts.sessions import claimed_account, recognise
from gradebank.courses.models import Role
from gradebank.web.database.plain_sql import MEMBER
from gradebank.web.refusals import Interruption

View = Callable[..., HttpResponseBase]

# So that the Back button on a shared computer shows nobody's marks.
private = cache_control(private=True, no_store=True)


def signed_in(request: HttpRequest) -> User:
    """For a view behind `login_required`."""
    assert isinstance(request.user, User)
    return request.user


def _for(*roles: Role) -> Callable[[View], View]:
    def guard(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, course_id: int, **ids: Any) -> HttpResponseBase:
            member = next(iter(MEMBER(course=course_id, user=claimed_account(request))), None)
            if member and member.user:
                recognise(request, member.user)
            if not request.user.is_authenticated:
                return redirect_to_login(request.get_full_path())
            if not member:
                raise Http404  # an outsider is not even told that the course exists
            vars(request)["member"] = member
            if member.role not in roles:
                raise PermissionDenied
            with timezone.override(member.course.zone):
                try:
                    return view(request, member, **ids)
                except Interruption as interruption:
                    return interruption.page

        return private(guarded)

    return guard


# The view takes the person's enrolment in place of the course's id. Templates find it as `request.member`.
for_members = _for(Role.STUDENT, Role.TA, Role.INSTRUCTOR)
for_staff = _for(Role.TA, Role.INSTRUCTOR)
for_instructors = _for(Role.INSTRUCTOR)


def for_administrators(view: View) -> View:
    """For pages of the whole site. Running the site gives no rights within a course."""

    @wraps(view)
    def guarded(request: HttpRequest, **ids: Any) -> HttpResponseBase:
        if not getattr(request.user, "is_admin", False):
            raise PermissionDenied
        return view(request, **ids)

    return private(login_required(guarded))
