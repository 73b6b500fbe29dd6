"""The administrator's LMS connections."""

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.http import require_POST

from gradebank.accounts import audit
from gradebank.courses.access import for_administrators, signed_in
from gradebank.lti.connections import dynamic_registration, tool_keys
from gradebank.lti.connections.forms import InvitationForm, RegistrationForm
from gradebank.lti.models import Deployment, LaunchFailure, LmsCourse, Registration
from gradebank.lti.protocol.tool_configuration import Tool
from gradebank.lti.protocol.vocabulary import VARIABLES
from gradebank.web.edits import EditForm

_FAILURES_SHOWN = 20


class ConnectionForm(EditForm, RegistrationForm):
    pass


def _details(tool: Tool, handle: str = "") -> dict[str, object]:
    addresses = {"Login URL": tool.login_url(handle), "Launch and redirect URL": tool.launch_url}
    addresses |= {"Key set URL": tool.keys_url, "Canvas JSON URL": tool.canvas_url}
    return {"addresses": addresses, "variables": VARIABLES, "is_secure": tool.site.startswith("https://")}


def _record(request: HttpRequest, action: str) -> None:
    audit.record(signed_in(request), action)


def _save(request: HttpRequest, form: RegistrationForm, success: str) -> HttpResponse:
    changed = ", ".join(str(form[name].label) for name in form.changed_data)
    is_new = not form.instance.pk
    registration, warnings = form.store(), form.warnings()
    if is_new:
        _record(request, f"Added the LMS connection “{registration}”.")
    elif changed:
        _record(request, f"Changed the LMS connection “{registration}”: {changed}.")
    messages.success(request, "The connection is saved." if warnings else success)
    for warning in warnings:
        messages.warning(request, warning)
    return redirect("site-lms-connection", registration.pk)


@for_administrators
def connections(request: HttpRequest) -> HttpResponse:
    form, tool, link = InvitationForm(request.POST or None), Tool.serving(request), ""
    if form.is_valid():
        link = dynamic_registration.invite(form.cleaned_data["name"], form.cleaned_data["address"], tool)
        _record(request, f"Made an LMS registration link for “{form.cleaned_data['name']}”.")
    registrations = Registration.objects.annotate(
        courses=Count("deployments__lms_courses", distinct=True),
        unapproved=Count("deployments", filter=Q(deployments__is_approved=False), distinct=True),
    )
    context = {
        "registrations": registrations.order_by("name", "pk"),
        "form": InvitationForm() if link else form,
        "link": link,
        "invitations": dynamic_registration.unused_invitations(),
        "keys": tool_keys.published_keys(),
        "signing": tool_keys.signing_key(),
        "failures": LaunchFailure.objects.select_related("registration")[:_FAILURES_SHOWN],
    }
    return render(request, "dashboard/lms/site/connections.html", context | _details(tool))


@for_administrators
@require_POST
def withdraw(request: HttpRequest, invitation_id: int) -> HttpResponse:
    if dynamic_registration.unused_invitations().filter(pk=invitation_id).delete()[0]:
        _record(request, "Withdrew an LMS registration link.")
        messages.success(request, "The registration link is withdrawn.")
    else:
        messages.warning(request, "That link has been used, or no longer works.")
    return redirect("site-lms")


@for_administrators
def add(request: HttpRequest) -> HttpResponse:
    form = RegistrationForm(request.POST or None)
    if form.is_valid():
        return _save(request, form, "Connected. Open Gradebank from a course in the LMS to try it.")
    return render(request, "dashboard/lms/site/add.html", {"form": form} | _details(Tool.serving(request)))


@for_administrators
def connection(request: HttpRequest, registration_id: int) -> HttpResponse:
    registration = get_object_or_404(Registration, pk=registration_id)
    # The form edits a copy, so that the heading keeps the saved name while there are errors.
    form = ConnectionForm(request.POST or None, instance=Registration.objects.get(pk=registration_id))
    if form.is_valid():
        return _save(request, form, "The connection is saved.")
    context = {
        "registration": registration,
        "form": form,
        "deployments": registration.deployments.annotate(courses=Count("lms_courses")).order_by("pk"),
        "failures": registration.failures.all()[:_FAILURES_SHOWN],
    }
    details = _details(Tool.serving(request), registration.handle)
    return render(request, "dashboard/lms/site/connection.html", context | details)


@for_administrators
@require_POST
def delete(request: HttpRequest, registration_id: int) -> HttpResponse:
    registration = get_object_or_404(Registration, pk=registration_id)
    if LmsCourse.objects.filter(deployment__registration=registration).exists():
        messages.error(
            request,
            "This connection cannot be deleted, because students sign in through it. Turn it off instead.",
        )
        return redirect("site-lms-connection", registration_id)
    registration.delete()
    _record(request, f"Deleted the LMS connection “{registration}”.")
    messages.success(request, "The connection is deleted.")
    return redirect("site-lms")


@for_administrators
@require_POST
def approve(request: HttpRequest, deployment_id: int) -> HttpResponse:
    deployment = get_object_or_404(Deployment, pk=deployment_id)
    Deployment.objects.filter(pk=deployment_id).update(is_approved="withdraw" not in request.POST)
    verb = "Withdrew" if "withdraw" in request.POST else "Approved"
    _record(request, f"{verb} deployment {deployment.lms_id} of “{deployment.registration}”.")
    return redirect("site-lms-connection", deployment.registration_id)


@for_administrators
@require_POST
def rotate(request: HttpRequest) -> HttpResponse:
    tool_keys.rotate(at_once="at-once" in request.POST)
    _record(request, "Published a new LMS key.")
    messages.success(request, "A new key is published.")
    return redirect("site-lms")


urlpatterns = [
    path("site/lms/", connections, name="site-lms"),
    path("site/lms/new/", add, name="site-lms-add"),
    path("site/lms/links/<int:invitation_id>/withdraw/", withdraw, name="site-lms-withdraw"),
    path("site/lms/keys/", rotate, name="site-lms-rotate"),
    path("site/lms/<int:registration_id>/", connection, name="site-lms-connection"),
    path("site/lms/<int:registration_id>/delete/", delete, name="site-lms-delete"),
    path("site/lms/deployments/<int:deployment_id>/", approve, name="site-lms-approve"),
]
