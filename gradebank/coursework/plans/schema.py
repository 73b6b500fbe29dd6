"""What a plan's file holds."""

from decimal import Decimal
from functools import cache
from typing import Annotated, Any, Literal, get_args

from pydantic import Field, model_validator

from gradebank.coursework.assignments.editing import MAX_ITEMS
from gradebank.loading.validation import validated
from gradebank.problem.schema.faults import Fault, TemplateError
from gradebank.problem.schema.fields import Spec, Words
from gradebank.problem.schema.text.source import read_yaml
from gradebank.resources import resource_folder
from gradebank.web.refusals import RefusedError

MAX_WEEKS = 52
MAX_ASSIGNMENTS = 200
OWN = "own/"  # before the id of a problem that is not built in

Weekday = Literal["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
WEEKDAYS: tuple[str, ...] = get_args(Weekday)
Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=2)]


class PlannedCategory(Spec):
    name: Annotated[str, Field(min_length=1, max_length=60)]
    weight: Percent
    drop: int = Field(0, ge=0, le=50)
    extra_credit: bool = False


class PlannedQuestion(Spec):
    one_of: tuple[Words, ...] = Field(min_length=1, max_length=MAX_ITEMS)
    take: int = Field(1, ge=1)
    points: Annotated[Decimal, Field(ge=0, le=1000, decimal_places=2)] | None = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"one_of": [data] if isinstance(data, str) else data}

    @model_validator(mode="after")
    def _has_enough(self) -> "PlannedQuestion":
        if self.take > len(self.one_of):
            raise ValueError(f"take is {self.take}, but there are only {len(self.one_of)} to draw from.")
        return self


class PlannedAssignment(Spec):
    week: int = Field(ge=1, le=MAX_WEEKS)
    day: Weekday | None = None  # without one, that of the first due date
    title: Words
    topic: Words | None = None
    instructions: str = Field("", max_length=5000)
    category: Words | None = None
    extra_credit: bool = False
    exam: bool = False
    minutes: Annotated[int, Field(ge=1, le=1440)] | None = None
    problems: tuple[PlannedQuestion, ...] = Field((), max_length=MAX_ITEMS)

    @model_validator(mode="after")
    def _is_sound(self) -> "PlannedAssignment":
        ids = [each for question in self.problems for each in question.one_of]
        if twice := next((each for each in ids if ids.count(each) > 1), None):
            raise ValueError(f"{twice} is in {self.title} twice.")
        if len(ids) > MAX_ITEMS:
            raise ValueError(f"An assignment may hold {MAX_ITEMS} problems at most.")
        if self.minutes and not self.exam:
            raise ValueError("Only an exam has a time limit. Add “exam: yes”, or take out “minutes”.")
        return self

    @property
    def full_title(self) -> str:
        return f"{self.title}: {self.topic}"[:200] if self.topic else str(self.title)


class Plan(Spec):
    plan: Literal["1"]
    title: Words
    categories: tuple[PlannedCategory, ...] = Field((), max_length=20)
    letters: dict[Annotated[str, Field(min_length=1, max_length=20)], Percent] = Field({}, max_length=20)
    assignments: tuple[PlannedAssignment, ...] = Field(min_length=1, max_length=MAX_ASSIGNMENTS)

    @property
    def weeks(self) -> int:
        return max(each.week for each in self.assignments)

    @property
    def summary(self) -> str:
        exams = sum(each.exam for each in self.assignments)
        counts = ((len(self.assignments) - exams, "homework assignment"), (exams, "exam"))
        return " and ".join(f"{count} {name}{'s' * (count != 1)}" for count, name in counts if count)


def read_plan(text: str) -> Plan:
    """Raises RefusedError."""
    try:
        data = read_yaml(text)
        if not (isinstance(data, dict) and "plan" in data):
            raise RefusedError("That file is not a course plan, which starts with the line “plan: 1”.")
        plan = validated(Plan, data)
        if faults := _faults_in_grading(plan):
            raise TemplateError(faults)
    except TemplateError as error:
        raise refusal_of(error) from None
    return plan


def refusal_of(error: TemplateError) -> RefusedError:
    """A plan is read as a template is, so its faults are worded for one."""
    said = (f"Line {each.line}: {each.message.replace('template', 'plan')}" for each in error.faults[:5])
    return RefusedError(" ".join(said))


def _faults_in_grading(plan: Plan) -> list[Fault]:
    names = [each.name for each in plan.categories]
    faults = [
        Fault(each.line, f"There is no category called “{each.category}”.")
        for each in plan.assignments
        if each.category and each.category not in names
    ]
    if len({name.casefold() for name in names}) < len(names):
        faults.append(Fault(plan.categories[0].line, "Two categories have the same name."))
    if names and (total := sum(each.weight for each in plan.categories if not each.extra_credit)) != 100:
        faults.append(Fault(plan.categories[0].line, f"The weights add up to {total}, not 100."))
    return faults


@cache
def shipped_plans() -> dict[str, Plan]:
    """By the file's name."""
    paths = sorted(resource_folder("plans").glob("*.yaml"))
    return {path.stem: read_plan(path.read_text(encoding="utf-8")) for path in paths}
