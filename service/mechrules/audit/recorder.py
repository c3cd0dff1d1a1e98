"""Commits records in groups: whichever caller gets the turn commits for all that are waiting."""

import threading
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from mechrules.audit.database import PATIENCE_SECONDS, StoreError
from mechrules.audit.records import Draft, Stored
from mechrules.audit.store import Store
from mechrules.loading.book import Rulebook

LARGEST_GROUP = 1000
_LONGEST_WAIT = 3 * PATIENCE_SECONDS


@dataclass(eq=False)
class _Waiter:
    drafts: Sequence[Draft]
    rulebook: Rulebook
    outcome: list[Stored] | StoreError | None = None


class Recorder:
    def __init__(self, store: Store) -> None:
        self.store = store
        # Why the store last failed, until it has worked again.
        self.fault = ""
        self._waiting: deque[_Waiter] = deque()
        self._turn = threading.Lock()

    def append(self, drafts: Sequence[Draft], rulebook: Rulebook) -> list[Stored]:
        """Return once these are durable, or raise a StoreError."""
        waiter = _Waiter(drafts, rulebook)
        self._waiting.append(waiter)
        while waiter.outcome is None:
            if not self._turn.acquire(timeout=_LONGEST_WAIT):
                with suppress(ValueError):
                    self._waiting.remove(waiter)
                raise StoreError(
                    f"the audit trail at {self.store.database.location} does not answer"
                )
            try:
                if waiter.outcome is None:
                    self._commit_waiting()
            finally:
                self._turn.release()
        if isinstance(waiter.outcome, StoreError):
            raise StoreError(str(waiter.outcome))
        return waiter.outcome

    def _commit_waiting(self) -> None:
        group: list[_Waiter] = []
        drafts: list[Draft] = []
        while self._waiting and len(drafts) < LARGEST_GROUP:
            group.append(self._waiting.popleft())
            drafts += group[-1].drafts
        try:
            placed = self.store.append(
                drafts, {w.rulebook.digest: w.rulebook.bundle for w in group}
            )
        # Whatever went wrong, everyone in the group must hear that nothing is promised.
        except Exception as error:
            self.fault = str(error)
            for waiter in group:
                waiter.outcome = StoreError(self.fault)
            return
        self.fault, start = "", 0
        for waiter in group:
            waiter.outcome = placed[start : start + len(waiter.drafts)]
            start += len(waiter.drafts)

    def probe(self) -> str:
        """Try the store, and return what is wrong with it, if anything."""
        if not self._turn.acquire(timeout=PATIENCE_SECONDS):
            return "the audit trail does not answer"
        try:
            self.store.probe(durably=bool(self.fault))
            self.fault = ""
        except StoreError as error:
            self.fault = str(error)
        finally:
            self._turn.release()
        return self.fault
