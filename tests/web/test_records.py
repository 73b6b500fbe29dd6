import pytest
from django.db import connection

from gradebank.courses.models import Course
from gradebank.web.database.records import create_with_ids


@pytest.mark.parametrize("is_old_sqlite", [False, True])
def test_new_records_get_their_ids_with_or_without_returning(is_old_sqlite, db, monkeypatch):
    if is_old_sqlite:
        monkeypatch.setattr(type(connection.features), "can_return_rows_from_bulk_insert", False)
    made = create_with_ids(Course, (Course(name=name) for name in ("Statics", "Dynamics")))
    assert [Course.objects.get(pk=each.pk).name for each in made] == ["Statics", "Dynamics"]
