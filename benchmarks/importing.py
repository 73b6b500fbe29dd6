"""The processor time that one worker takes to read and to publish a bank of 2,000 questions.

`python -m benchmarks.importing` exits 1 unless all of them are published.
"""

import sys
import time

from benchmarks.fixtures.throwaway import temporary_site

QUESTIONS, ROWS = 2000, 20


def _column(name: str, first: int) -> str:
    items = "".join(
        f"<dataset_item><number>{n}</number><value>{first + n}</value></dataset_item>"
        for n in range(1, ROWS + 1)
    )
    return f"<dataset_definition><name><text>{name}</text></name>{items}</dataset_definition>"


def _answer(text: object, fraction: int = 100) -> str:
    return f'<answer fraction="{fraction}"><text>{text}</text><tolerance>0.01</tolerance></answer>'


def _question(n: int) -> str:
    """Four types, by turns."""
    columns = f"<dataset_definitions>{_column('d', n + 50)}{_column('t', 2)}</dataset_definitions>"
    kind, text, answers = (
        ("calculated", "A cart goes {d} m in {t} s. Give its speed in m/s.", _answer("{d}/{t}") + columns),
        ("numerical", rf"Give \(2 \times {n}\).", _answer(2 * n)),
        ("multichoice", f"Which is {n}?", "".join(_answer(n + k, 0 if k else 100) for k in range(4))),
        ("cloze", f"After {n} comes {{1:NM:={n + 1}}}, which is {{1:MC:=more~less}}.", ""),
    )[n % 4]
    name = f"<name><text>Bank item {n}</text></name>"
    return (
        f'<question type="{kind}">{name}<questiontext><text>{text}</text></questiontext>{answers}</question>'
    )


def main() -> int:
    with temporary_site():
        from gradebank.accounts.models import User
        from gradebank.bank.importing.actions import publish_import, run_import, start_import
        from gradebank.bank.importing.leases import waiting
        from gradebank.courses.models import Course, Role

        course = Course.objects.create(name="Imports")
        user = User.objects.create_user("ida@example.edu", "Ida")
        instructor = course.enrolments.create(user=user, role=Role.INSTRUCTOR, name=user.name)
        content = f"<quiz>{''.join(map(_question, range(QUESTIONS)))}</quiz>".encode()
        batch = start_import("bank.xml", content, instructor)
        for stage in ("Reading and vetting", "Publishing"):
            start = time.process_time()
            while waiting().exists():
                run_import(batch.pk)
            print(f"{stage} {QUESTIONS:,} questions: {time.process_time() - start:.0f} s")
            publish_import(batch, range(QUESTIONS), True, instructor)
        return int(course.problems.count() != QUESTIONS)


if __name__ == "__main__":
    sys.exit(main())
