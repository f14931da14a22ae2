"""Running independent pieces of work on all cores."""

import os
import sys
import threading
from collections.abc import Callable, Generator, Sequence
from typing import Any, TypeVar

from reportgen.notice import refusal

_Item = TypeVar("_Item")
_Outcome = TypeVar("_Outcome")

# Set in a worker only.
_work: tuple[Callable[[Any], Any], Sequence[Any]] | None = None


def in_parallel(function: Callable[[_Item], _Outcome], items: Sequence[_Item]) -> Generator[_Outcome]:
    """`map`, in forked processes where that is safe: on Linux, with no other thread, and not already in a worker.

    Workers inherit the function and the items, so only the outcomes need to be picklable.
    """
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1
    if cores == 1 or len(items) < 2 or _work is not None or threading.active_count() > 1:
        yield from map(function, items)
        return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
    from multiprocessing import get_context

    # One item more than there are cores is better shared among them than left to run alone at the end.
    workers = len(items) if len(items) <= cores + 1 else cores
    try:
        pool = ProcessPoolExecutor(workers, get_context("fork"), _start_worker, (function, items))
    except OSError:  # Some containers allow no semaphores.
        yield from map(function, items)
        return
    try:
        yield from pool.map(_run, range(len(items)))
    except BrokenExecutor:
        raise refusal("fault.worker_died") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(function: Callable[[Any], Any], items: Sequence[Any]) -> None:
    global _work
    _work = function, items
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _run(index: int) -> Any:
    assert _work is not None
    function, items = _work
    return function(items[index])
