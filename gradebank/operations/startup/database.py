"""Whether the database is one that the installed Django can use."""

import django
from django.db import NotSupportedError, connection


class DatabaseTooOldError(Exception):
    """Its message is for the administrator, and names both versions."""


def require_supported_version() -> None:
    """Django objects only as it connects, and then lets the next query through. Raises the database's errors too."""
    try:
        connection.ensure_connection()
        connection.check_database_version_supported()
    except NotSupportedError as refusal:
        advice = (
            "Use a Python that is built with a newer one." if connection.vendor == "sqlite" else "Upgrade it."
        )
        raise DatabaseTooOldError(
            f"The database is too old for Django {django.get_version()}: {refusal} {advice}"
        ) from None
