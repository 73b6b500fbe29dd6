"""Who is signed in, for the pages that a whole class asks for at once. Whatever is unusual is left to Django."""

from typing import Any

from django.contrib.auth import BACKEND_SESSION_KEY, HASH_SESSION_KEY, SESSION_KEY, login
from django.contrib.sessions.backends import db
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import constant_time_compare

from gradebank.accounts.models import User
from gradebank.web.database.plain_sql import SESSION

_BACKEND = "django.contrib.auth.backends.ModelBackend"


class SessionStore(db.SessionStore):
    """The site's `SESSION_ENGINE`."""

    def load(self) -> dict[str, Any]:
        key = self.session_key or ""
        for stored in SESSION(key=key) if key.isalnum() else ():
            if stored.expire_date > timezone.now():
                return self.decode(stored.session_data)
        return super().load()


def start_session(request: HttpRequest, user: User) -> None:
    login(request, user, _BACKEND)


def claimed_account(request: HttpRequest) -> int | None:
    """The id that the session names. That account may since have been closed, or had its password changed."""
    account = request.session.get(SESSION_KEY)
    return None if account is None else int(account)


def recognise(request: HttpRequest, user: User) -> None:
    """Spare Django its query for an account that has just been read, if it passes the checks of `auth.get_user`."""
    session = request.session
    if (
        claimed_account(request) == user.pk
        and session.get(BACKEND_SESSION_KEY) == _BACKEND
        and user.is_active
        and constant_time_compare(session.get(HASH_SESSION_KEY, ""), user.get_session_auth_hash())
    ):
        request.user = user
