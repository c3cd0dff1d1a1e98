"""Spreads a long job over the machine's cores, in order and in bounded memory."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from itertools import islice
from typing import Any, TypeVar

from mechrules.errors import MechrulesError
from mechrules.phrases import phrase

Item = TypeVar("Item")
Answer = TypeVar("Answer")

# A job of fewer items is over before other processes have started.
SHORT_JOB = 2000
_BATCH, _BATCHES_FOR_EACH_CORE, _MOST_CORES = 200, 3, 16

_work: Callable[[Any], Any]


def in_order(
    work: Callable[[Item], Answer], items: Iterable[Item]
) -> Iterator[tuple[Item, Answer]]:
    """Each item with its answer. The work, the items and the answers must be fit to pickle."""
    rest, cores = iter(items), min(_MOST_CORES, _cores())
    for item in rest if cores == 1 else islice(rest, SHORT_JOB):
        yield item, work(item)
    batch = list(islice(rest, _BATCH))
    if not batch:
        return
    pool = ProcessPoolExecutor(cores, multiprocessing.get_context("spawn"), _start, (work,))
    pending: deque[tuple[list[Item], Future[list[Answer]]]] = deque()
    try:
        while batch or pending:
            while batch and len(pending) < _BATCHES_FOR_EACH_CORE * cores:
                with _interrupts_held():
                    pending.append((batch, pool.submit(_answer, batch)))
                batch = list(islice(rest, _BATCH))
            asked, answers = pending.popleft()
            yield from zip(asked, answers.result(), strict=True)
    except BrokenExecutor:
        problem = phrase("a helping process died, so the job is not complete")
        raise MechrulesError(problem) from None
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process that is started meanwhile inherits this, and so is deaf to Ctrl+C as it loads."""
    hold = getattr(signal, "pthread_sigmask", None)
    before = hold and hold(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        if hold:
            hold(signal.SIG_SETMASK, before)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    # Ctrl+C is for the process that started this one, and this must not outlive it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.freeze()
    gc.set_threshold(50_000)


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)


def _answer(batch: list[Any]) -> list[Any]:
    return list(map(_work, batch))
