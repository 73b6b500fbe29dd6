"""With DATABASE_URL and no GRADEBANK_SECRET_KEY, the secret is generated once and kept in that database."""

import secrets
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.db import DEFAULT_DB_ALIAS, DatabaseError
from django.db.backends.base.base import BaseDatabaseWrapper

from gradebank.operations.models import Secret


def adopt_shared_secret() -> None:
    """As a server starts, before it signs anything."""
    if settings.SECRET_IS_IN_DATABASE:
        _use(Secret.objects.get_or_create(pk=1, defaults={"value": secrets.token_urlsafe(50)})[0])


def adopt_on_connecting(connection: BaseDatabaseWrapper, **_: Any) -> None:
    """For any other process, such as a shell. The table is missing until the site has first started."""
    if settings.SECRET_IS_IN_DATABASE and connection.alias == DEFAULT_DB_ALIAS:
        with suppress(DatabaseError, Secret.DoesNotExist):
            if Secret._meta.db_table in connection.introspection.table_names():
                _use(Secret.objects.get())


def _use(secret: Secret) -> None:
    settings.SECRET_KEY, settings.SECRET_IS_IN_DATABASE = secret.value, False
