"""Which part of the manual is about which screen. Every template has this module's tags."""

from django import template
from django.template.context import Context

from gradebank.manual.files import CONTENTS, url_of

register = template.Library()

# A page or heading of the manual, and the routes that it explains. A route that is not here takes the help of the
# name that its own begins with, as `people-drop` does of `people`.
_ROUTES = {
    "students/account.md": "home account sign-in sign-in-link sign-on",
    "students/account.md#join-a-course": "join course-invitation lti lti-login",
    "students/account.md#if-you-forget-your-password": "course-password password-forgotten password-set",
    "students/answering.md": "course assignment open-problem work",
    "students/answering.md#use-property-tables": "property-tables",
    "students/exams.md": "exam",
    "students/written-work.md#send-pages": "work-pages",
    "students/marks.md#read-the-worked-solution": "work-solution",
    "students/marks.md#ask-a-question": "work-appeal",
    "students/marks.md#your-grade": "own-grade",
    "students/marks.md#deadlines-in-your-calendar": "calendar",
    "students/practice.md": "topics practise",
    "instructors/start.md": "site-invitation course-new assignment-plan plan",
    "instructors/start.md#teach-the-course-again": "course-settings-copy course-settings-plan",
    "instructors/people.md": "people",
    "instructors/people.md#import-a-roster": "people-import",
    "instructors/people.md#add-a-teaching-assistant-or-another-instructor": "people-add",
    "instructors/people.md#help-one-student": "people-person",
    "instructors/bank.md": "bank bank-preview",
    "instructors/assignments.md": "teach assignment-new assignment-settings assignment-problems",
    "instructors/assignments.md#set-an-assignment": "assignment-publish assignment-publish-drafts assignment-arrange",
    "instructors/assignments.md#move-several-deadlines": "assignment-dates",
    "instructors/extensions.md": "assignment-extensions assignment-extension",
    "instructors/extensions.md#change-an-assignment-that-students-have-started": (
        "assignment-item assignment-unpublish assignment-delete"
    ),
    "instructors/exams.md": "assignment-new-exam assignment-kind",
    "instructors/exams.md#while-it-runs": "assignment-live",
    "instructors/written-work.md": "assignment-written",
    "instructors/written-work.md#mark-it": "assignment-written-pile assignment-written-mark",
    "instructors/written-work.md#the-rubric": "assignment-written-rubric",
    "instructors/gradebook.md": "gradebook assignment-scores",
    "instructors/gradebook.md#see-why-a-student-got-a-score": "gradebook-student gradebook-solution",
    "instructors/gradebook.md#change-a-score": "gradebook-audit gradebook-override",
    "instructors/gradebook.md#answer-students-questions": "appeals appeals-answer",
    "instructors/regrades.md": "assignment-regrade assignment-regrade-preview",
    "instructors/course-grades.md": "gradebook-grading gradebook-grade",
    "instructors/course-grades.md#work-done-outside-gradebank": (
        "gradebook-outside gradebook-outside-new gradebook-outside-settings"
    ),
    "instructors/what-to-teach.md": "assignment-insights assignment-slip",
    "instructors/lms.md": "lms",
    "instructors/lms.md#choose-what-skipped-work-gets": "lms-zeros",
    "reference/teaching/lms.md#grades-that-differ": "lms-differences",
    "reference/teaching/lms.md#matching-students": "lms-people",
    "authors/paste.md": "bank-paste",
    "authors/paste.md#write-a-question-without-numbers": "bank-short",
    "authors/importing.md": "bank-import",
    "authors/importing.md#3-decide-whether-to-add-units": "bank-import-question",
    "authors/importing.md#2-import-the-file": "bank-import-report",
    "authors/tutorial.md": "bank-new",
    "authors/editor.md": "bank-edit bank-draft bank-drafts bank-report bank-vet bank-publish",
    "authors/sharing.md": "bank-share",
    "authors/sharing.md#use-a-problem-that-a-colleague-offers": "bank-offer",
    "authors/editor.md#work-on-files-on-your-own-computer": "bank-upload",
    "authors/exporting.md": "bank-export assignment-export",
    "authors/exporting.md#print-an-assignment": "assignment-paper assignment-paper-sheets assignment-paper-key",
    "administrators/install.md#make-the-first-account": "first-account",
    "administrators/accounts.md": "site-people site-people-account",
    "administrators/accounts.md#see-who-changed-what": "site-audit",
    "administrators/monitoring.md": "site-status",
    "administrators/lms.md": "site-lms site-lms-add site-lms-connection lti-register",
    "administrators/api.md": "api-reference",
    "administrators/api.md#get-a-token": "token-new",
    "reference/teaching/people.md#course-settings": "course-settings",
    "reference/teaching/people.md#a-students-data": "people-erase",
    "reference/problems/editor.md": "bank-compare bank-history",
}
BY_ROUTE = {route: target for target, routes in _ROUTES.items() for route in routes.split()}

# These come first: one route may show several screens, and an error page may have no route. A folder covers all in it.
BY_TEMPLATE = {
    "portal/exams/": "students/exams.md",
    "accounts/locked_out.html": "students/account.md#if-you-forget-your-password",
    "lti/choose.html": "instructors/lms.md#add-an-assignment",
    "lti/link_course.html": "instructors/lms.md#link-a-course-that-you-already-have",
    "lti/failed.html": "administrators/lms.md#if-gradebank-does-not-open",
    "not_saved.html": "students/answering.md#submit-on-time",
    "operations/too_large.html": "reference/site/limits.md#the-size-of-a-request",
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
