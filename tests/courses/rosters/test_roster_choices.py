"""What the instructor can set right in the preview."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.courses.rosters.importing import import_text
from tests.support.pages import Tab


def previewing(world, content):
    file = SimpleUploadedFile("class.csv", content)
    return world.client(world.instructor).post(world.url("people-import"), {"file": file})


def send(page, **choices):
    return Tab(page, "roster").send(**choices)


def imported(world):
    return list(world.course.enrolments.filter(user=None).order_by("pk").values_list("name", "student_id"))


def test_each_encoding_is_shown_by_how_it_spells_a_name_and_another_can_be_chosen(world):
    page = previewing(world, "Name,ID\nPetr Šťastný,1\nAda Quill,2".encode("cp1250"))
    assert "Petr Šťastný · Central European" in page.text
    page = send(page, encoding="cp1251")
    assert imported(world) == []
    send(page)
    assert imported(world)[0] == ("Petr Љќastnэ", "1")


def test_a_column_can_be_reassigned_and_is_previewed_before_it_is_imported(world):
    page = send(previewing(world, b"Name,ID,Card\nAda Quill,1,7001"), student_id="2")
    assert imported(world) == []
    send(page)
    assert imported(world) == [("Ada Quill", "7001")]


@pytest.mark.parametrize("headings", ["Фамилия;Имя;Зачётка\n", ""])
def test_columns_can_be_named_where_no_student_was_found(world, headings):
    page = previewing(world, f"{headings}Орлова;Анна;71\nКим;Олег;72".encode("cp1251"))
    assert "Choose which column holds what, below" in page.text
    send(send(page, last="0", first="1", student_id="2"))
    assert imported(world) == [("Анна Орлова", "71"), ("Олег Ким", "72")]


def test_changing_one_column_of_a_list_keeps_the_others_as_they_were_judged(world):
    send(send(previewing(world, b"Quill,Ada,7001,ada@example.edu"), first="1", last="0"))
    assert imported(world) == [("Ada Quill", "7001")]


@pytest.mark.parametrize(("stored", "given"), [("0012", "12"), ("12", "0012"), ("0012", "012")])
def test_an_id_that_lost_its_zeros_is_offered_as_a_match(world, stored, given):
    import_text(world, f"Name,ID\nAda Quill,{stored}")
    page = previewing(world, f"Name,ID,Section\nAda Quill,{given},Lab A".encode())
    assert f"Ada Quill ({given}) is not Ada Quill ({stored})" in page.text
    send(page, drop_missing="on")
    assert imported(world) == [("Ada Quill", "0012")]
    assert world.course.enrolments.students().get().section.name == "Lab A"


def test_under_another_name_it_is_left_out_until_the_instructor_says_that_it_is_someone_else(world):
    import_text(world, "Name,ID\nAda Quill,0012")
    page = previewing(world, b"Name,ID\nBo Marsh,12")
    assert "but the name differs" in page.text
    send(send(page, apart="2"))
    assert imported(world) == [("Ada Quill", "0012"), ("Bo Marsh", "12")]


def test_two_in_one_file_whose_ids_differ_by_zeros_are_two_students(world):
    import_text(world, "Name,ID\nAda Quill,0012")
    import_text(world, "Name,ID\nAda Quill,12\nAda Quill,0012")
    assert imported(world) == [("Ada Quill", "0012"), ("Ada Quill", "12")]
