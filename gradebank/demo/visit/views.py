from typing import Any

from django.contrib import messages
from django.contrib.auth import logout
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from gradebank.accounts.pages.sign_in import SignInForm, SignInView
from gradebank.accounts.sessions import start_session
from gradebank.courses.access import private
from gradebank.courses.models import Role
from gradebank.demo.people import existing_sign_in, sample_course
from gradebank.demo.visit.landings import LANDINGS


class _PasswordForm(SignInForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].widget.attrs.pop("autofocus", None)  # it is at the foot of the page


class _FirstPage(SignInView):
    form_class = _PasswordForm

    def get_template_names(self) -> list[str]:
        """A wrong password gets the usual page, where its message is in sight."""
        return super().get_template_names() if self.request.method == "POST" else ["demo/first_page.html"]


sign_in = _FirstPage.as_view()


@private
def first_page(request: HttpRequest) -> HttpResponse:
    return render(request, "demo/first_page.html") if request.user.is_authenticated else redirect("sign-in")


@require_POST
def enter(request: HttpRequest) -> HttpResponse:
    """The request names a role or a thing to try, and never an account."""
    if (choice := request.POST.get("to", "")) not in LANDINGS:
        raise BadRequest
    role, land = LANDINGS[choice]
    course = sample_course()
    member = existing_sign_in(course, role) if course else None
    if not (member and member.user):
        name = "teaching assistant" if role == Role.TA else role.value
        messages.warning(
            request, f"The sample {name} has been removed or changed. Start the demo again to get a new one."
        )
        return redirect("demo")
    logout(request)  # a session from an LMS would stay one
    start_session(request, member.user)
    landing = land(member)
    if landing.advice:
        messages.info(request, landing.advice)
    return redirect(landing.url)
