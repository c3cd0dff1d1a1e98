"""Notices that answered records are gone from the trail, and keeps that known until it is accepted.

A copy that lagged, or a backup, is a sound chain. Only the server that answered can tell.
"""

from collections import deque
from collections.abc import Sequence

from mechrules.audit.records import (
    Columns,
    StoredRecord,
    draft_of,
    new_record_id,
    stamp,
    summary_of,
)
from mechrules.audit.store import Records, Store, Tail
from mechrules.engine.design import id_violations
from mechrules.errors import InputError, MechrulesError
from mechrules.v1.audit_service_pb2 import Loss, Record

HOW_TO_GO_ON = "bring the newer database back, or run `mechrules audit acknowledge`"
LONGEST_REASON = 2000
_MOST_NAMED = 1000
_SERVICE = "mechrules"


def loss_text(loss: Loss) -> str:
    return (
        f"{loss.server} had answered through record {loss.last_sequence}, "
        f"and the trail has lost {len(loss.records):,} or more of its records"
    )


def losses_in(trail: Records) -> list[tuple[Record, bool]]:
    """Each loss, and whether it has been acknowledged."""
    events = [stored.record() for stored in trail.where("verdict = 0 AND part = ''")]
    accepted = {id for event in events for id in event.loss_acknowledgement.loss_ids}
    return [(event, event.id in accepted) for event in events if event.HasField("loss")]


class LossWatch:
    """For one worker. The trail carries what it finds to the other workers, and past a restart."""

    def __init__(self) -> None:
        self.server = ""
        self._last: tuple[int, bytes] | None = None
        self._answered: deque[tuple[int, Columns]] = deque(maxlen=_MOST_NAMED)

    def note(self, tail: Tail, placed: Sequence[StoredRecord]) -> None:
        """Call it once these are durable."""
        self._last = tail.sequence, tail.hash
        self._answered.extend((stored.sequence, stored.columns) for stored in placed)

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
        return next((record.loss for record, is_accepted in losses if not is_accepted), None)

    def _report(self, tail: Tail, sequence: int, hash: bytes) -> Loss:
        kept = tail.ids_among([columns.id for _, columns in self._answered])
        lost = [summary_of(*each) for each in self._answered if each[1].id not in kept]
        loss = Loss(server=self.server, last_sequence=sequence, last_hash=hash.hex(), records=lost)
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
        stamp(record, operator)
        tail.add([draft_of(record)])
    return losses
