"""Commits records in groups: whichever caller gets the turn commits for all that are waiting."""

import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from mechrules.audit.database import PATIENCE_SECONDS, RecordsLost, StoreError
from mechrules.audit.losses import HOW_TO_GO_ON, LossWatch, loss_text
from mechrules.audit.records import Draft, StoredRecord
from mechrules.audit.store import Store, Tail
from mechrules.errors import MechrulesError
from mechrules.loading.book import Rulebook

LARGEST_GROUP = 1000
_LONGEST_WAIT = 2 * PATIENCE_SECONDS
_TICK_SECONDS = 0.25

# Adds what it will to the trail's tail, and returns the records that its caller is answered with.
Addition = Callable[[Tail], list[StoredRecord]]


@dataclass(eq=False)
class _Waiter:
    drafts: Sequence[Draft]
    rulebook: Rulebook
    # Raises if the caller no longer wants the answer, or may no longer have it.
    require_active: Callable[[], None]
    outcome: list[StoredRecord] | Exception | None = None

    def is_active(self) -> bool:
        try:
            self.require_active()
        except Exception as error:
            self.outcome = error
        return self.outcome is None


class Recorder:
    def __init__(self, store: Store) -> None:
        self.store, self.losses = store, LossWatch()
        # Why the store last failed, until it has worked again; and when it last worked.
        self.fault, self.worked_at = "", time.monotonic()
        self._loss = ""
        self._has_failed_to_write = False
        self._waiting: deque[_Waiter] = deque()
        self._turn = threading.Lock()
        self._kept_rulebook = ""

    def append(
        self, drafts: Sequence[Draft], rulebook: Rulebook, require_active: Callable[[], None]
    ) -> list[StoredRecord]:
        """Return once these are durable, or raise a StoreError or what `require_active` does."""
        if not drafts:
            return []
        waiter = _Waiter(drafts, rulebook, require_active)
        self._waiting.append(waiter)
        deadline = time.monotonic() + _LONGEST_WAIT
        while waiter.outcome is None:
            if self._turn.acquire(timeout=_TICK_SECONDS):
                try:
                    if waiter.outcome is None:
                        self._commit_waiting()
                finally:
                    self._turn.release()
            elif time.monotonic() > deadline and waiter.outcome is None:
                waiter.outcome = self._silence()
        if isinstance(waiter.outcome, Exception):
            raise waiter.outcome
        return waiter.outcome

    def add_alone(
        self, addition: Addition, require_active: Callable[[], None]
    ) -> list[StoredRecord]:
        """For a record that must look at the trail first. What `addition` raises is passed on."""

        def add(tail: Tail) -> list[StoredRecord]:
            require_active()
            return addition(tail)

        if not self._turn.acquire(timeout=_LONGEST_WAIT):
            raise self._silence()
        try:
            return self._commit(add)
        finally:
            self._turn.release()

    def _silence(self) -> StoreError:
        return StoreError(f"the audit trail at {self.store.database.location} does not answer")

    def _commit_waiting(self) -> None:
        group: list[_Waiter] = []
        size = 0
        while self._waiting and size < LARGEST_GROUP:
            group.append(self._waiting.popleft())
            size += len(group[-1].drafts)

        def add(tail: Tail) -> list[StoredRecord]:
            # Only now, since the wait for the database's lock may have been long.
            group[:] = [waiter for waiter in group if waiter.is_active()]
            for book in {waiter.rulebook for waiter in group}:
                if book.digest != self._kept_rulebook:
                    tail.keep_rulebook(book.bundle, book.digest)
            return tail.add([draft for waiter in group for draft in waiter.drafts])

        try:
            placed = self._commit(add)
        # Whatever went wrong, everyone in the group must hear that nothing is promised.
        except Exception as error:
            for waiter in group:
                waiter.outcome = (RecordsLost if self._loss else StoreError)(str(error))
            return
        for waiter in group:
            waiter.outcome, placed = placed[: len(waiter.drafts)], placed[len(waiter.drafts) :]
            self._kept_rulebook = waiter.rulebook.digest

    def _commit(self, add: Addition, *, is_probe: bool = False) -> list[StoredRecord]:
        """The caller has the turn."""
        try:
            with self.store.extending() as tail:
                if is_probe or self._loss or not self.losses.is_whole(tail):
                    loss = self.losses.open_loss(tail)
                    self._loss = f"{loss_text(loss)}; {HOW_TO_GO_ON}" if loss else ""
                placed = [] if self._loss else add(tail)
            if self._loss:
                raise RecordsLost(self._loss)
        except StoreError as error:
            # The database may come back as an older copy, without the rulebook.
            self.fault, self._kept_rulebook = str(error), ""
            self._has_failed_to_write |= not is_probe
            raise
        if placed:
            self.losses.note(tail, placed)
        if placed or is_probe:
            self.fault, self.worked_at, self._has_failed_to_write = "", time.monotonic(), False
        return placed

    def probe(self) -> None:
        """Try the store. This writes nothing, unless the last write failed."""

        def try_out(tail: Tail) -> list[StoredRecord]:
            tail.require_right_to_append()
            if self._has_failed_to_write:
                tail.try_a_record()
            return []

        if self._turn.acquire(timeout=PATIENCE_SECONDS):
            try:
                self._commit(try_out, is_probe=True)
            except MechrulesError as error:
                self.fault = str(error)
            finally:
                self._turn.release()
