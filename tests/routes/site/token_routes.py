from gradebank.api.tokens import make_token
from tests.routes.table import ANYONE, OWNER, SIGNED_IN, Route


def token(world):
    make_token(world.student.user, "Script")
    return [world.student.user.tokens.first().pk]


ROUTES = {
    "token-new": Route(SIGNED_IN, in_course=False),
    "token-revoke": Route(OWNER, token, "post", in_course=False),
    "api-schema": Route(ANYONE, in_course=False, is_page=False),
    "api-reference": Route(ANYONE, in_course=False),
}
