from tests.routes.table import ANYONE, Route

ROUTES = {
    "help": Route(ANYONE, in_course=False),
    "help-page": Route(ANYONE, lambda world: ["contributing"], in_course=False),
    "help-search": Route(ANYONE, data=lambda world: {"q": "late work"}, in_course=False),
    "help-file": Route(ANYONE, lambda world: ["screenshots/problem.png"], in_course=False, is_page=False),
}
