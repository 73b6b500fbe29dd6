from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth.hashers import make_password
from django.contrib.auth.password_validation import validate_password

from gradebank.accounts.arrivals import Arrival
from gradebank.accounts.models import User, tidy_email

_LONGEST_PASSWORD = 1000


class AddressField(forms.EmailField):
    def __init__(self, **options: Any) -> None:
        super().__init__(label="Email address", max_length=254, **options)

    def to_python(self, value: Any) -> str:
        return tidy_email(super().to_python(value) or "")


def _password_field(label: str, autocomplete: str = "new-password", **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(label=label, strip=False, max_length=_LONGEST_PASSWORD, widget=widget, **options)


class PasswordForm(forms.Form):
    password = _password_field(
        "New password",
        help_text="At least 8 characters, and not a common one.",
        validators=[validate_password],
    )
    password_again = _password_field("Type it again")

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if "password" in data and data.get("password_again", data["password"]) != data["password"]:
            self.add_error("password_again", "The two passwords differ.")
        return data


class PasswordChangeForm(PasswordForm):
    present_password = _password_field("Current password", "current-password")

    field_order = ["present_password"]


class ArrivalForm(PasswordForm):
    """Asks a newcomer for an account's details, and someone who is signed in for no more than it must."""

    name = forms.CharField(
        label="Your name", max_length=200, widget=forms.TextInput({"autocomplete": "name"})
    )
    email = AddressField(widget=forms.EmailInput({"autocomplete": "username"}))

    field_order = ["name", "email"]

    def __init__(self, user: User | None, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.user = user
        if user is None:
            self.fields["password"].label = "Choose a password"
            return
        del self.fields["name"], self.fields["email"]
        if not (user.instructor_may_know_password and settings.PASSWORDS):
            del self.fields["password"], self.fields["password_again"]

    def arrival(self) -> Arrival:
        data, user = self.cleaned_data, self.user
        if user is None:
            return Arrival(data["name"], data["email"], hashed=make_password(data["password"]))
        return Arrival(user.name, user.email or "", user, new_password=data.get("password", ""))


class AddressForm(forms.Form):
    email = AddressField()
