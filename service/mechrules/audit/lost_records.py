"""What records that the trail has lost may have said of a design."""

from collections.abc import Iterator
from typing import NamedTuple

from mechrules.audit.labels import folded
from mechrules.audit.losses import MOST_NAMED, losses_in
from mechrules.audit.records import RecordKind, StoredRecord
from mechrules.audit.store import Records
from mechrules.phrases import phrase
from mechrules.v1.audit_service_pb2 import Record, RecordSummary

_SUPERSEDING = (RecordKind.SUBMISSION, RecordKind.REFUSAL)


class History(NamedTuple):
    """What the trail still holds of one design."""

    decision: StoredRecord
    digests: list[str]
    # The sequence of its latest approval that stands, or 0.
    approved_at: int


def loss_obstacles(trail: Records, design: History) -> Iterator[str]:
    losses = losses_in(trail)
    for record, is_acknowledged in losses:
        if not is_acknowledged:
            yield phrase(
                "the trail has lost records, as record {number} tells, and waits for its operator",
                number=record.sequence,
            )
            continue
        has_unnamed = _has_unnamed(record, [each for each, _ in losses])
        may_be_rejected = any(_may_object(each, design) for each in record.loss.records) or (
            has_unnamed and _was_known_before(trail, design, record.sequence)
        )
        if may_be_rejected and design.approved_at < record.sequence:
            yield phrase(
                "a rejection of it may have been lost, as record {number} tells; "
                "it needs a new approval",
                number=record.sequence,
            )
        elif design.decision.sequence < record.sequence and (
            has_unnamed or any(_may_supersede(each, design) for each in record.loss.records)
        ):
            yield phrase(
                "a later submission may have been lost, as record {number} tells; submit it again",
                number=record.sequence,
            )


def _has_unnamed(loss: Record, every: list[Record]) -> bool:
    """Each worker names only its own records, so together they must leave no gap."""
    named: dict[int, bool] = {}
    for other in (each.loss for each in every if _overlap(each, loss)):
        # Losses of 0.1.0 have no kinds, and do not say where they start.
        is_cut = len(other.records) >= MOST_NAMED and not other.records[0].kind
        for index, each in enumerate(other.records):
            is_first = index == 0 and not (other.may_start_earlier or is_cut)
            named[each.sequence] = named.get(each.sequence, False) or is_first
    sequence = loss.loss.last_sequence
    while named.get(sequence) is False:
        sequence -= 1
    return sequence not in named


def _overlap(first: Record, second: Record) -> bool:
    """Whether they may tell of one failover: each was noticed after the other's records."""
    return all(
        lost.time.ToDatetime() <= told.time.ToDatetime()
        for loss, told in ((first, second), (second, first))
        for lost in loss.loss.records[-1:]
    )


def _may_object(lost: RecordSummary, design: History) -> bool:
    if lost.kind == RecordKind.REJECTION:
        return lost.design_digest in design.digests
    # The withdrawal of an approval objects too. Of an event of 0.1.0, only this much is known.
    is_doubtful = lost.kind == RecordKind.WITHDRAWAL or not (lost.kind or lost.verdict)
    if lost.kind == RecordKind.WITHDRAWAL and not design.approved_at:
        return False
    return is_doubtful and lost.part == design.decision.columns.part


def _may_supersede(lost: RecordSummary, design: History) -> bool:
    columns = design.decision.columns
    is_later = lost.time.ToMicroseconds() >= columns.time_us
    is_submission = lost.kind in _SUPERSEDING or not (lost.kind or lost.is_selection)
    return is_later and is_submission and columns.label == folded(lost.reference) != ""


def _was_known_before(trail: Records, design: History, sequence: int) -> bool:
    conditions = [("about = ?", digest) for digest in design.digests]
    if label := design.decision.columns.label:
        conditions.append(("about = '' AND label = ?", label))
    return design.decision.sequence < sequence or any(
        trail.last(f"{condition} AND verdict <> 0 AND sequence < ?", [value, sequence])
        for condition, value in conditions
    )
