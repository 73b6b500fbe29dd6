from django.urls import include, path

urlpatterns = [
    path("", include("gradebank.accounts.urls")),
    path("help/", include("gradebank.manual.urls")),
    path("lti/", include("gradebank.lti.urls")),
    path("", include("gradebank.portal.urls")),
    path("", include("gradebank.dashboard.urls")),
    path("", include("gradebank.api.urls")),
    path("", include("gradebank.operations.urls")),
]

handler400 = "gradebank.web.serving.errors.bad_request"
handler500 = "gradebank.web.serving.errors.server_error"
