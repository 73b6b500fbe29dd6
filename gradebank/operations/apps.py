from django.apps import AppConfig
from django.db.backends.signals import connection_created


class OperationsConfig(AppConfig):
    name = "gradebank.operations"

    def ready(self) -> None:
        from gradebank.operations.startup.secret import adopt_on_connecting

        connection_created.connect(adopt_on_connecting)
