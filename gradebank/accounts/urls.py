from django.contrib.auth.views import LogoutView
from django.urls import path

from gradebank.accounts.pages import views
from gradebank.accounts.pages.sign_in import sign_in

urlpatterns = [
    path("sign-in/", sign_in, name="sign-in"),
    path("sign-in/link/", views.spare_link, name="sign-in-link"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("welcome/", views.first_account, name="first-account"),
    path("invitation/teach/", views.invitation, name="site-invitation"),
    path("password/forgotten/", views.forgotten_password, name="password-forgotten"),
    path("password/new/", views.set_password, name="password-set"),
]
