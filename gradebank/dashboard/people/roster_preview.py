"""What a roster's preview carries, so that nothing is stored until it is confirmed, and the choices on it."""

import base64
import zlib
from dataclasses import dataclass, field, replace

from django import forms
from django.core import signing
from django.http import QueryDict
from pydantic import TypeAdapter, ValidationError

from gradebank.courses.rosters.parsing.code_pages import CODE_PAGES
from gradebank.courses.rosters.reading import read_file
from gradebank.courses.rosters.records import NoStudentsError, Roster

_LARGEST_KEPT = 1_200_000  # characters, which leaves room for the students within the limit on a form
_KINDS = {
    "name": "Whole name",
    "first": "First name",
    "last": "Last name",
    "email": "Email address",
    "student_id": "Student ID",
    "section": "Section",
    "login": "User name",
}
_RARER_KINDS = {"middle": "Middle name", "canvas_id": "Canvas ID", "role": "Role", "status": "Status"}


@dataclass(frozen=True)
class Reading:
    roster: Roster
    kept: str  # the file, to be read another way; empty if it is too large
    columns: dict[str, int] | None = None  # once the instructor has chosen any
    apart: list[int] = field(
        default_factory=list
    )  # lines whose ID only looks like that of someone in the course

    @classmethod
    def of(cls, content: bytes, encoding: str = "", columns: dict[str, int] | None = None) -> "Reading":
        """Raises RosterError, unless a choice of columns might help."""
        try:
            roster = read_file(content, encoding, columns)
        except NoStudentsError as error:
            if len(error.roster.layout.labels) < 2 and columns is None:
                raise
            roster = error.roster
        kept = base64.b64encode(zlib.compress(content)).decode()
        return cls(roster, kept if len(kept) <= _LARGEST_KEPT else "", columns)

    def packed(self, course_id: int) -> str:
        return signing.dumps(_SHAPE.dump_python(self, mode="json"), salt=_salt(course_id), compress=True)

    @classmethod
    def unpacked(cls, text: str, course_id: int) -> "Reading | None":
        try:
            return _SHAPE.validate_python(signing.loads(text, salt=_salt(course_id)))
        except (signing.BadSignature, ValidationError):
            return None

    def with_choices(self, data: QueryDict) -> "Reading":
        """As the preview's form asks. A choice that was not sent stays as it is. Raises RosterError."""
        form = ChoicesForm(self, data)
        form.full_clean()
        changed = {
            name: value
            for name, value in form.cleaned_data.items()
            if name in data and name in form.changed_data
        }
        apart = sorted({int(each) for each in data.getlist("apart") if each.isdecimal() and len(each) < 9})
        if not changed:
            return replace(self, apart=apart)
        encoding, columns = changed.pop("encoding", self.roster.encoding), self.columns
        if changed:
            columns = {
                kind: int(at) for kind, at in (self.roster.layout.columns | changed).items() if at != ""
            }
        content = zlib.decompress(base64.b64decode(self.kept))
        return replace(Reading.of(content, encoding, columns), apart=apart)


_SHAPE = TypeAdapter(Reading)


def _salt(course_id: int) -> str:
    return f"roster of course {course_id}"


class ChoicesForm(forms.Form):
    """The file's encoding, if it does not say, and the column for each detail."""

    def __init__(self, reading: Reading, data: QueryDict | None = None) -> None:
        roster, layout = reading.roster, reading.roster.layout
        columns = {kind: str(at) for kind, at in layout.columns.items()}
        super().__init__(data, initial={"encoding": roster.encoding, **columns})
        if reading.kept and roster.samples:
            self.fields["encoding"] = forms.ChoiceField(
                label="Which of these is spelt right?",
                choices=[
                    (name, f"{text} · {CODE_PAGES[name].title}") for name, text in roster.samples.items()
                ],
            )
        if reading.kept and len(layout.labels) > 1:
            choices = [
                ("", "None"),
                *((str(at), f"{at + 1}. {each}") for at, each in enumerate(layout.labels)),
            ]
            found = {kind: label for kind, label in _RARER_KINDS.items() if kind in layout.columns}
            for kind, label in (_KINDS | found).items():
                self.fields[kind] = forms.ChoiceField(label=label, choices=choices, required=False)

    @property
    def columns(self) -> list[forms.BoundField]:
        return [each for each in self if each.name != "encoding"]
