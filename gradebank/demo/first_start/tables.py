"""Make the tables of an empty database straight from the models, which is far quicker than replaying each migration."""

from pathlib import Path

from django.apps import apps
from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from gradebank.operations.startup.starting import one_at_a_time


def is_new() -> bool:
    """Without connecting, as a connection must not cross a fork."""
    return connection.vendor == "sqlite" and not Path(connection.settings_dict["NAME"]).exists()


def make_tables() -> None:
    """The migrations are recorded as applied, so a later release upgrades this database like any other."""
    with one_at_a_time():
        if connection.introspection.table_names():  # another start was first
            return
        tables: list[type[models.Model]] = [*apps.get_models(), MigrationRecorder.Migration]
        with connection.schema_editor() as editor:  # one transaction
            for model in tables:
                if model._meta.managed and not model._meta.proxy:
                    editor.create_model(model)
            for app, name in MigrationLoader(None).graph.nodes:
                MigrationRecorder.Migration.objects.create(app=app, name=name)
