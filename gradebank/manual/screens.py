"""Which part of the manual is about which screen. Every template has this module's tags."""

from django import template
from django.template.context import Context

from gradebank.manual.files import CONTENTS, url_of

register = template.Library()

# A page of the manual, and the names of the routes that it explains. A route that is not here takes the help of the
# name that its own begins with, as `people-drop` does of `people`.
_ROUTES = {
    "students/answering.md": "course assignment open-problem work property-tables",
    "students/exams.md": "exam",
    "students/written-work.md": "work-pages",
    "students/marks.md": "work-solution work-appeal own-grade calendar",
    "students/practice.md": "topics practise",
    "students/account.md": "home account sign-in sign-in-link sign-on join course-invitation course-password "
    "password-forgotten password-set",
    "instructors/start.md": "site-invitation course-new plan course-settings course-settings-copy assignment-plan",
    "instructors/people.md": "people people-add people-person people-import people-erase course-settings-section",
    "instructors/bank.md": "bank bank-preview",
    "instructors/assignments.md": "teach assignment-new assignment-settings assignment-problems assignment-dates "
    "assignment-publish assignment-unpublish assignment-delete assignment-arrange assignment-item",
    "instructors/extensions.md": "assignment-extensions assignment-extension",
    "instructors/gradebook.md": "gradebook gradebook-student gradebook-solution assignment-scores appeals "
    "appeals-answer gradebook-audit",
    "instructors/regrades.md": "assignment-regrade assignment-regrade-preview",
    "instructors/exams.md": "assignment-new-exam assignment-kind assignment-live",
    "instructors/written-work.md": "assignment-written assignment-written-pile assignment-written-rubric "
    "assignment-written-mark",
    "instructors/course-grades.md": "gradebook-grading gradebook-grade gradebook-outside gradebook-outside-new "
    "gradebook-outside-settings",
    "instructors/what-to-teach.md": "assignment-insights assignment-slip",
    "instructors/lms.md": "lms lms-differences lms-zeros lms-people lti lti-login",
    "authors/paste.md": "bank-paste bank-short",
    "authors/importing.md": "bank-import bank-import-report bank-import-question",
    "authors/editor.md": "bank-new bank-edit bank-draft bank-drafts bank-report bank-compare bank-history "
    "bank-vet bank-publish",
    "authors/sharing.md": "bank-share bank-offer bank-upload",
    "authors/exporting.md": "bank-export assignment-export assignment-paper assignment-paper-sheets "
    "assignment-paper-key",
    "administrators/install.md": "first-account",
    "administrators/accounts.md": "site-people site-people-account site-audit",
    "administrators/monitoring.md": "site-status",
    "administrators/lms.md": "site-lms site-lms-add site-lms-connection lti-register",
    "administrators/api.md": "token-new api-reference",
}
BY_ROUTE = {route: target for target, routes in _ROUTES.items() for route in routes.split()}

# These come first: one route may show several screens, and an error page may have no route. A folder covers all in it.
BY_TEMPLATE = {
    "portal/exams/": "students/exams.md",
    "accounts/locked_out.html": "students/account.md",
    "not_saved.html": "students/answering.md",
    "operations/too_large.html": "reference/site/limits.md",
}

# In place of a student's page, for someone who teaches.
FOR_TEACHERS = {"home": "instructors/start.md"}


def help_for(route: str, template_name: str = "", *, teaches: bool = False) -> str:
    for start, target in BY_TEMPLATE.items():
        if template_name.startswith(start):
            return target
    if teaches and route in FOR_TEACHERS:
        return FOR_TEACHERS[route]
    while route and route not in BY_ROUTE:
        route = route.rpartition("-")[0]
    return BY_ROUTE.get(route, CONTENTS)


@register.simple_tag(takes_context=True)
def help_url(context: Context) -> str:
    """It asks nothing of the database, as error pages have it too."""
    match = getattr(context.get("request"), "resolver_match", None)
    route = (match and match.url_name) or ""
    teaches = route in FOR_TEACHERS and getattr(context.get("user"), "can_create_courses", False)
    return url_of(help_for(route, getattr(context.template, "name", None) or "", teaches=teaches))


@register.simple_tag
def manual(target: str) -> str:
    """For a link in a page's own words: `{% manual "authors/tutorial.md" %}`."""
    return url_of(target)
