from gradebank.bank.authoring.vetting_runs import run_vetting
from gradebank.bank.importing.actions import run_import
from gradebank.bank.models import Pool
from gradebank.bank.variants.pools import fill_batch
from gradebank.bank.variants.reservations import fill_reservations
from gradebank.celery import sweep, task, wake

__all__ = ["fill_pool", "fill_reservations", "run_import", "run_vetting", "sweep_pools"]

# Only so many batches are queued at once, so that other work never waits behind a whole term's pools.
POOLS_AT_ONCE = 4


@task
def fill_pool(pool_id: int, batches: int | None = None) -> None:
    """One batch, so that every problem soon has some. Of the messages that ask for the same batch, one is obeyed."""
    pools = Pool.objects.filter(pk=pool_id, short_since__isnull=False)
    if batches is not None:
        pools = pools.filter(batches=batches)
    pool = pools.select_related("version").first()
    if pool and pools.update(batches=pool.batches + 1):
        fill_batch(pool)
        sweep_pools()


@sweep
def sweep_pools() -> None:
    short = Pool.objects.filter(short_since__isnull=False).order_by("batches", "pk")
    for pool_id, batches in short.values_list("pk", "batches")[:POOLS_AT_ONCE]:
        wake(fill_pool, pool_id, batches)
