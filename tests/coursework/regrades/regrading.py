"""A wrong key, and the steps of correcting it. HALVED is WALL with a factor of 2 missing."""

from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade, undo_regrade
from gradebank.coursework.regrades.tasks import run_regrade
from tests.support.world import WALL

HALVED = WALL.replace("0.1 [m]", "0.2 [m]").replace("25 [degC]", "27 [degC]")


def finish(regrade):
    while regrade.refresh_from_db() or regrade.is_at_work:
        run_regrade(regrade.pk)
    return regrade


def preview(world, source=WALL):
    return finish(preview_regrade(world.item, world.own_problem(source), world.instructor))


def regrade(world, source=WALL, **how):
    started = preview(world, source)
    apply_regrade(started, world.instructor, **how)
    return finish(started)


def undo(world, applied):
    undo_regrade(applied, world.instructor)
    return finish(applied)
