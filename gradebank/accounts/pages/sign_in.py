from typing import Any

from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView
from django.core.exceptions import ValidationError
from django.http import HttpRequest

from gradebank.accounts.models import User, tidy_email
from gradebank.accounts.passwords import TURNED_OFF


class SignInForm(AuthenticationForm):
    error_messages = {
        "invalid_login": "That email address and password do not match an account.",
        "inactive": "This account is closed.",
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = "Email address"
        self.fields["username"].widget.attrs["inputmode"] = "email"
        if settings.SIGN_ON:  # whose button comes first
            self.fields["username"].widget.attrs.pop("autofocus", None)

    def clean(self) -> dict[str, Any]:
        if not settings.PASSWORDS:
            raise ValidationError(TURNED_OFF)
        return super().clean()


class SignInView(LoginView):
    template_name = "accounts/sign_in.html"
    form_class = SignInForm
    redirect_authenticated_user = True
    extra_context = {"site_is_empty": lambda: not User.objects.exists()}


sign_in = SignInView.as_view()


def attempted_email(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """What failed sign-ins are counted under, so that a change of case gains no tries."""
    credentials = credentials or {}
    typed = credentials.get("username") or credentials.get("email") or request.POST.get("username", "")
    return tidy_email(typed).replace("\0", "")[:254]
