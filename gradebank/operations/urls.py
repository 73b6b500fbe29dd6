from django.urls import path

from gradebank.operations.metrics.page import metrics
from gradebank.operations.monitoring import health, views

urlpatterns = [
    path(health.PATH.lstrip("/"), health.health, name="health"),
    path("metrics", metrics, name="metrics"),
    path("site/status/", views.site_status, name="site-status"),
]
