from django.urls import path

from gradebank import urls as site
from gradebank.demo.visit import views

urlpatterns = [
    path("sign-in/", views.sign_in),
    path("demo/", views.first_page, name="demo"),
    path("demo/enter/", views.enter, name="demo-enter"),
    *site.urlpatterns,
]

handler400, handler500 = site.handler400, site.handler500
