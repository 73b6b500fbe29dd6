"""A registration as the administrator types it, in the dashboard or on the command line."""

from typing import Any

from django import forms
from django.db import transaction

from gradebank.lti.connections.presets import preset
from gradebank.lti.models import Registration
from gradebank.lti.protocol.addresses import origin_of
from gradebank.lti.protocol.network import foreseen_objection

_NEEDED = ("issuer", "auth_url", "token_url", "keys_url", "frame_origins")
MAX_DEPLOYMENTS = 100


def web_address(value: str) -> None:
    if not origin_of(value) or " " in value:
        raise forms.ValidationError("Give a whole address, such as https://lms.example.edu.")


class RegistrationForm(forms.ModelForm):  # type: ignore[type-arg]
    """For a new one, what is left empty is filled in from the kind of LMS and its address."""

    address = forms.CharField(
        label="The LMS’s address",
        help_text="Such as https://lms.example.edu. If Instructure hosts your Canvas, use its instructure.com address.",
        max_length=300,
        validators=[web_address],
    )
    deployment_ids = forms.CharField(
        label="Deployment IDs (optional)",
        help_text="Put spaces between them. Any deployment that is not listed will wait for your approval.",
        required=False,
        max_length=5000,
    )

    class Meta:
        model = Registration
        fields = [
            "name",
            "product",
            "client_id",
            "issuer",
            "auth_url",
            "token_url",
            "keys_url",
            "token_audience",
            "frame_origins",
            "trusts_deployments",
            "is_active",
        ]
        labels = {
            "product": "Kind of LMS",
            "client_id": "Client ID",
            "auth_url": "Authorisation URL",
            "token_url": "Access token URL",
            "keys_url": "Key set URL",
            "token_audience": "Token audience (optional)",
            "frame_origins": "Addresses that may show Gradebank in a frame",
            "trusts_deployments": "Accept every deployment without asking",
            "is_active": "This connection is on",
        }
        help_texts = {
            "token_audience": "Leave it empty to use the access token URL.",
            "frame_origins": "Every address that people use for the LMS, with spaces between them.",
            "trusts_deployments": "Leave this off for Blackboard, where other schools can use the same client ID.",
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in ("auth_url", "token_url", "keys_url"):
            self.fields[name].validators.append(web_address)
        del self.fields["address" if self.instance.pk else "is_active"]
        for name in _NEEDED:
            self.fields[name].required = bool(self.instance.pk)
        if not self.instance.pk:
            for name in ("token_url", "keys_url"):
                self.fields[
                    name
                ].help_text = "Needed for Open edX and “Another LMS”. Otherwise leave it empty."

    def clean_frame_origins(self) -> str:
        typed = self.cleaned_data["frame_origins"].replace(",", " ").split()
        for each in typed:
            web_address(each)
        return " ".join(dict.fromkeys(map(origin_of, typed)))

    def clean_deployment_ids(self) -> str:
        ids = self.cleaned_data["deployment_ids"].replace(",", " ").split()
        if len(ids) > MAX_DEPLOYMENTS or any(len(each) > 255 for each in ids):
            raise forms.ValidationError(f"Give up to {MAX_DEPLOYMENTS} IDs, of up to 255 characters each.")
        return " ".join(ids)

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if self.errors:
            return data
        for name, value in preset(data["product"], data.get("address", ""), data["client_id"]).items():
            data[name] = data[name] or value
        if missing := [name for name in _NEEDED if not data[name]]:
            for name in missing:
                self.add_error(name, "Copy this from the LMS, as Gradebank cannot work it out.")
            return data
        twins = Registration.objects.filter(
            **{name: data[name] for name in ("issuer", "client_id", "keys_url")}
        )
        if twin := twins.exclude(pk=self.instance.pk).first():
            self.add_error("client_id", f"“{twin}” has this client ID already.")
        return data

    def warnings(self) -> list[str]:
        """Of a valid form. They do not stop it being saved, as the cure may be a change of settings."""
        urls = [self.instance.keys_url, self.instance.token_url]
        if origin_of(self.instance.auth_url).startswith("http:"):  # only browsers go there, on any network
            urls.append(self.instance.auth_url)
        objections = dict.fromkeys(filter(None, map(foreseen_objection, urls)))
        return [f"Launches and scores may fail. {each}" for each in objections]

    @transaction.atomic
    def store(self) -> Registration:
        """What was learnt with the old settings is forgotten, so a mended connection is tried at once."""
        registration: Registration = self.instance
        registration.key_set, registration.keys_fetched_at, registration.keys_tried_at = [], None, None
        registration.state, registration.outages, registration.paused_until = Registration.State.UP, 0, None
        kept = [each.name for each in registration._meta.fields if each.name not in ("id", "leased_until")]
        registration.save(update_fields=kept if registration.pk else None)
        registration.tokens.all().delete()
        for lms_id in self.cleaned_data["deployment_ids"].split():
            registration.deployments.update_or_create(lms_id=lms_id, defaults={"is_approved": True})
        return registration


class InvitationForm(forms.Form):
    name = forms.CharField(max_length=200, help_text="Such as “Example University’s Moodle”.")
    address = forms.CharField(
        label="The LMS’s address",
        help_text="As your browser shows it, such as https://lms.example.edu.",
        max_length=300,
        validators=[web_address],
    )
