"""Notices that answered records are gone from the trail, and keeps that known until it is accepted.

A copy that lagged, or a backup, is a sound chain. Only the server that answered can tell.
"""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from mechrules.audit.people import Person
from mechrules.audit.records import (
    Columns,
    RecordKind,
    StoredRecord,
    draft_of,
    new_record_id,
    stamp,
    summary_of,
)
from mechrules.audit.store import Records, Store, Tail
from mechrules.engine.design import id_violations
from mechrules.errors import InputError, MechrulesError
from mechrules.phrases import phrase
from mechrules.v1.audit_service_pb2 import Loss, Record

HOW_TO_GO_ON = "bring the newer database back, or run `mechrules audit acknowledge`"
LONGEST_REASON = 2000
MOST_NAMED = 1000
_SERVICE = Person("mechrules")
LOSS_RECORDS = "about = '' AND kind IN ('loss', 'acknowledgement')"


def loss_text(loss: Loss) -> str:
    return phrase(
        "{server_name} had answered through record {number}, "
        "and the trail has lost {count:,} or more of its records",
        server_name=loss.server,
        number=loss.last_sequence,
        count=len(loss.records),
    )


def losses_in(trail: Records) -> list[tuple[Record, bool]]:
    """Each loss, and whether it has been acknowledged."""
    events = [stored.record() for stored in trail.where(LOSS_RECORDS)]
    accepted = {id for event in events for id in event.loss_acknowledgement.loss_ids}
    return [(event, event.id in accepted) for event in events if event.HasField("loss")]


class _Answered(NamedTuple):
    sequence: int
    columns: Columns
    # The hash of the record before it.
    previous: bytes


class LossWatch:
    """For one worker. The trail carries what it finds to the other workers, and past a restart."""

    def __init__(self) -> None:
        self.server = ""
        self._last: tuple[int, bytes] | None = None
        self._answered: deque[_Answered] = deque(maxlen=MOST_NAMED)
        # These are few, and none may be forgotten.
        self._rejections: list[_Answered] = []

    def note(self, tail: Tail, placed: Sequence[StoredRecord]) -> None:
        """Call it once these are durable."""
        self._last = tail.sequence, tail.hash
        for stored in placed:
            # A retry is answered with an earlier record, whose predecessor is not known here.
            previous = tail.hashes_before.get(stored.sequence, b"")
            self._answered.append(_Answered(stored.sequence, stored.columns, previous))
            if stored.columns.kind == RecordKind.REJECTION:
                self._rejections.append(self._answered[-1])

    def is_whole(self, trail: Records) -> bool:
        last = self._last
        return last is None or trail.holds(*last)

    def open_loss(self, tail: Tail) -> Loss | None:
        """A loss of this server's that is not acknowledged. A new one is added to the trail."""
        losses = [pair for pair in losses_in(tail) if pair[0].loss.server == self.server]
        if self._last and not self.is_whole(tail):
            own = [done for record, done in losses if record.loss.last_hash == self._last[1].hex()]
            if not own:
                return self._report(tail, *self._last)
            if all(own):
                self._last = None
                self._answered.clear()
                self._rejections = [each for each in self._rejections if tail.get(each.columns.id)]
        return next((record.loss for record, is_accepted in losses if not is_accepted), None)

    def _report(self, tail: Tail, sequence: int, hash: bytes) -> Loss:
        known = {each.columns.id: each for each in (*self._rejections, *self._answered)}
        known |= {each.columns.id: each for each in self._answered if each.previous}
        lost = sorted(each for id, each in known.items() if not tail.get(id))
        loss = Loss(server=self.server, last_sequence=sequence, last_hash=hash.hex())
        loss.records.extend(summary_of(each.sequence, each.columns) for each in lost)
        if lost and lost[0].sequence > 1:
            loss.may_start_earlier = not tail.holds(lost[0].sequence - 1, lost[0].previous)
        record = Record(id=new_record_id(), loss=loss)
        stamp(record, _SERVICE)
        tail.add([draft_of(record)])
        return loss


def acknowledge(store: Store, operator: str, reason: str) -> list[Record]:
    """Accept every open loss. Returns their records."""
    if not operator or id_violations(operator):
        raise InputError.at("--by", "is the operator's name, of at most 256 characters")
    if not (reason.strip() and reason.isprintable() and len(reason) <= LONGEST_REASON):
        raise InputError.at("--reason", f"is one line of at most {LONGEST_REASON:,} characters")
    with store.extending() as tail:
        losses = [record for record, is_accepted in losses_in(tail) if not is_accepted]
        if not losses:
            raise MechrulesError("the trail tells of no loss that is not yet acknowledged")
        record = Record(id=new_record_id())
        record.loss_acknowledgement.loss_ids.extend(loss.id for loss in losses)
        record.loss_acknowledgement.reason = reason
        stamp(record, Person(operator))
        tail.add([draft_of(record)])
    return losses
