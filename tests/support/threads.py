import threading
from concurrent.futures import ThreadPoolExecutor

from django.db import connections


def at_once(*actions):
    """Each in a thread with its own database connection, started together. Gives their results."""
    barrier = threading.Barrier(len(actions))

    def run(action):
        barrier.wait()
        try:
            return action()
        finally:
            connections.close_all()

    with ThreadPoolExecutor(len(actions)) as pool:
        return list(pool.map(run, actions))
