from django.urls import path, re_path

from gradebank.manual import views

urlpatterns = [
    path("", views.contents, name="help"),
    path("search/", views.results, name="help-search"),
    path("<path:address>/", views.page, name="help-page"),
    re_path(r"^(?P<name>.+\.\w+)$", views.attachment, name="help-file"),
]
