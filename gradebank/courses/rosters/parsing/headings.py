"""Find the row of headings, and what each column holds."""

import re
from dataclasses import dataclass

from gradebank.courses.rosters.limits import MAX_TITLE_ROWS
from gradebank.courses.rosters.parsing.cells import plain
from gradebank.courses.rosters.records import Row

# Without case, accents, spaces or punctuation. Where a file has two columns of a kind, the earlier spelling wins.
_SPELLINGS = {
    "email": """email emailaddress emailaddr mail mailaddress emailid emails emailadresse mailadresse adresseemail
        adressemail adressedecourriel courriel correo correoelectronico direcciondecorreo emailadres epost
        epostadress enderecodeemail indirizzoemail""",
    "student_id": """sisuserid studentsisid sisid orgdefinedid studentid studentidnumber studentidno studentnumber
        studentno studentnum studentnr idnumber idno idnum sid matriculationnumber matricnumber matricno matric
        registrationnumber regno rollnumber rollno enrolmentnumber enrollmentnumber candidatenumber uin puid emplid
        bannerid perm permnumber matrikelnummer matrikelnr matrnr matnr mtknr idnummer matricula matricola
        matricule numeroetudiant numerodetudiant netudiant noetudiant numerodidentification numerodeid
        studentnummer id identifier uid userid""",
    "canvas_id": "canvasuserid canvasid",
    "first": """firstname firstnames first givenname givennames given forename forenames fname vorname prenom
        voornaam fornamn fornavn""",
    "middle": "middlename middlenames",
    "last": """lastname lastnames last surname familyname family lname nachname familienname nomdefamille apellido
        apellidos achternaam cognome sobrenome efternamn etternavn""",
    "name": """name fullname student lastfirst lastnamefirstname surnamefirstname firstnamelastname firstlast
        firstnamesurname firstandlastname namelastfirst sortablename displayname names students learner participant
        nombrecompleto nomcomplet nomprenom nom nombre nome naam estudiante alumno etudiant""",
    "section": """section sectionname sections sectionnumber sectionno sectioncode sectionid sec sect
        lecsection lecturesection labsection tutsection discussionsection tutorialgroup labgroup recitation tutorial
        seccion secciones childcourseid group groups groupname gruppe gruppen groupe groupes grupo grupos groep
        class cohort""",
    "login": "sisloginid loginid login username netid user benutzername anmeldename",
    "role": "role roles courserole",
    "status": "availability enrolmentstatus enrollmentstatus registrationstatus status",
}
_KNOWN = {
    spelling: (kind, rank)
    for kind, spellings in _SPELLINGS.items()
    for rank, spelling in enumerate(spellings.split())
}
_QUALIFIER = re.compile(
    "^(?:students?|stu|user|learner|participant|university|uni|campus|school|college|institutional|institution|"
    "official|primary|preferred|legal|course|class|"
    "(?:whatis|whats|please|enter|type|write|give|provide|select)*your)+"
)
_SOMEONE_ELSE = re.compile(
    "advis|parent|guardian|instructor|teacher|tutor|supervisor|emergency|lecturer|grader"
)
_WHO = {"email", "student_id", "name", "first", "last", "login"}
_GIVEN_NAME_BESIDE_SURNAME = {"nombre", "nome", "name"}


@dataclass(frozen=True)
class Headings:
    row: Row
    columns: dict[str, int]


def _meaning(heading: str) -> tuple[str, float] | None:
    if "@" in heading or len(heading) > 80:
        return None
    if found := _KNOWN.get(plain(re.sub(r"(?<=[a-z])\s*#", "no", heading, flags=re.IGNORECASE))):
        return found
    # A number in brackets is the id of a Canvas assignment, whatever that is called.
    word = plain(re.sub(r"\(\D*\)|\[\D*\]", "", heading))
    if word in _KNOWN:
        return _KNOWN[word]
    if found := _KNOWN.get(_QUALIFIER.sub("", word).removesuffix("ofstudent").removesuffix("here")):
        is_of_the_course = word.startswith(
            ("course", "class", "school", "institution", "college", "uni", "campus")
        )
        if not (is_of_the_course and (found[0] == "name" or word in ("courseid", "classid"))):
            return found[0], found[1] + 0.5
    return ("status", len(_KNOWN)) if word.endswith("status") else None


def _columns(row: Row) -> dict[str, int]:
    meanings = sorted(
        (found[1], at, found[0]) for at, cell in enumerate(row.cells) if (found := _meaning(cell))
    )
    columns = {kind: at for _, at, kind in reversed(meanings)}
    words = [plain(cell) for cell in row.cells]
    # Canvas gives its own number as "ID" in the gradebook, and as "Student ID" in the analytics roster.
    for own, beside in (("id", {"sisuserid", "sisloginid"}), ("studentid", {"studentsisid"})):
        if own in words and beside & set(words):
            columns["canvas_id"] = words.index(own)
            if columns.get("student_id") == columns["canvas_id"]:
                del columns["student_id"]
    # "Nom" beside "Prénom" is a surname, and "Nombre" beside "Apellidos" a given name.
    if "name" in columns and ("first" in columns) != ("last" in columns):
        word = words[columns["name"]]
        if "first" in columns and word in ("nom", "name", "naam"):
            columns["last"] = columns.pop("name")
        elif "last" in columns and word in _GIVEN_NAME_BESIDE_SURNAME:
            columns["first"] = columns.pop("name")
    return columns


def find_headings(rows: list[Row], *, beside_others: bool = False) -> Headings | None:
    """The row near the top that names the most columns. None if the students come with no headings.

    `beside_others` is for a table of scores, in which one column may be all that says who is who.
    """
    best = None
    for row in rows[:MAX_TITLE_ROWS]:
        columns = _columns(row)
        # "Student | Ada Quill | ada@example.edu" is a student, not a row of headings.
        if any("@" in cell for cell in row.cells) and len(columns) < 2:
            continue
        filled = sum(map(bool, row.cells))
        is_enough = filled > 1 if beside_others else len(columns) > 1 or "email" in columns or filled == 1
        if _WHO & columns.keys() and is_enough and (best is None or len(columns) > len(best.columns)):
            best = Headings(row, columns)
    return best and _with_addresses(best, rows)


def _with_addresses(headings: Headings, rows: list[Row]) -> Headings:
    """A column of addresses speaks for itself, whatever its heading."""
    if "email" in headings.columns:
        return headings
    below = [row.cells for row in rows if row.line > headings.row.line][:MAX_TITLE_ROWS]
    for at, heading in enumerate(headings.row.cells):
        addresses = {cells[at] for cells in below if at < len(cells) and "@" in cells[at]}
        is_free = at not in headings.columns.values() and not _SOMEONE_ELSE.search(plain(heading))
        if is_free and len(addresses) > len(below) / 2:
            return Headings(headings.row, headings.columns | {"email": at})
    return headings
