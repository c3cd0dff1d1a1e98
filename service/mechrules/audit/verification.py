"""Checks a chain of records, from a store or from an export, in constant memory."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

from mechrules.audit.checkpoints import is_signed_by
from mechrules.audit.losses import HOW_TO_GO_ON, loss_text
from mechrules.audit.records import (
    GENESIS,
    DamagedRecord,
    chain_hash,
    columns_of,
    read_archive,
    read_body,
)
from mechrules.audit.store import Store
from mechrules.v1.audit_service_pb2 import Checkpoint, Loss, Record, VerifyTrailResponse


class Link(NamedTuple):
    sequence: int
    body: bytes
    hash: bytes
    # Raises DamagedRecord if what is kept beside the bytes does not agree with them.
    check_copies: Callable[[Record], None]
    # The hash before it, where an export states it.
    previous: bytes | None = None
    # The archive of its rulebook, where an export holds it.
    rulebook: bytes | None = None


def _store_links(store: Store, require_active: Callable[[], None]) -> Iterator[Link]:
    sound_rulebooks: set[str] = set()
    for stored in store.scan():
        require_active()

        def check_copies(record: Record, columns: object = stored.columns) -> None:
            if columns_of(record) != columns:
                raise DamagedRecord("its search columns do not say what its bytes say")
            if not (record.rulebook_digest in sound_rulebooks or record.WhichOneof("event")):
                read_archive(store.rulebook_archive(record.rulebook_digest), record.rulebook_digest)
                sound_rulebooks.add(record.rulebook_digest)

        yield Link(stored.sequence, stored.body, stored.hash, check_copies)


class _Walk:
    def __init__(self, checkpoints: Sequence[Checkpoint], allow_gaps: bool) -> None:
        self.report = VerifyTrailResponse()
        self.sequence, self.previous = 0, GENESIS
        self._allow_gaps = allow_gaps
        self._is_unbroken = True
        self._open_losses: dict[str, tuple[int, Loss]] = {}
        self._signed: dict[int, set[str]] = {}
        for checkpoint in checkpoints:
            self._signed.setdefault(checkpoint.sequence, set()).add(checkpoint.hash)

    def take(self, link: Link) -> None:
        if self._allow_gaps and link.sequence > self.sequence + 1 and link.previous:
            self.sequence, self.previous = link.sequence - 1, link.previous
            self._is_unbroken = False
        if link.sequence != self.sequence + 1:
            raise DamagedRecord(f"it is missing or out of place; record {link.sequence} is there")
        is_linked = link.previous in (None, self.previous) and isinstance(link.body, bytes)
        if not is_linked or chain_hash(self.previous, link.sequence, link.body) != link.hash:
            raise DamagedRecord("it, or the record before it, has been edited or moved")
        link.check_copies(record := read_body(link.body))
        self._note_losses(record, link.sequence)
        self.sequence, self.previous = link.sequence, link.hash
        self.report.records += 1
        if link.sequence in self._signed:
            if self._signed[link.sequence] != {link.hash.hex()}:
                self.sequence = self.report.vouched_through
                raise DamagedRecord(
                    f"the chain was rewritten here or later; record {link.sequence} "
                    "is not the one that a checkpoint signed"
                )
            self.report.vouched_through = link.sequence if self._is_unbroken else 0

    def _note_losses(self, record: Record, sequence: int) -> None:
        if record.HasField("loss"):
            self._open_losses[record.id] = sequence, record.loss
        for id in record.loss_acknowledgement.loss_ids:
            if id in self._open_losses:
                self.report.acknowledged_losses.append(self._open_losses.pop(id)[0])

    def finish(self) -> None:
        signed = max(self._signed, default=0)
        if signed > self.sequence and not self._allow_gaps:
            raise DamagedRecord(
                f"the trail ends before it, but a checkpoint signed record {signed}"
            )
        if self._open_losses and not self._allow_gaps:
            sequence, loss = next(iter(self._open_losses.values()))
            self.sequence = sequence - 1
            raise DamagedRecord(f"{loss_text(loss)}; {HOW_TO_GO_ON}")


def verify(
    links: Iterable[Link],
    checkpoints: Sequence[Checkpoint] = (),
    key: Ed25519PublicKey | None = None,
    *,
    allow_gaps: bool = False,
) -> VerifyTrailResponse:
    for checkpoint in checkpoints:
        if key is None or not is_signed_by(checkpoint, key):
            fault = f"the checkpoint of record {checkpoint.sequence} was not signed by this key"
            return VerifyTrailResponse(fault=fault)
    walk = _Walk(checkpoints, allow_gaps)
    try:
        for link in links:
            walk.take(link)
        walk.finish()
        walk.report.intact = True
    except DamagedRecord as error:
        walk.report.first_bad_sequence = walk.sequence + 1
        walk.report.fault = f"record {walk.sequence + 1}: {error}"
    return walk.report


def verify_store(
    store: Store,
    checkpoints: Sequence[Checkpoint],
    key: Ed25519PublicKey | None,
    require_active: Callable[[], None] = lambda: None,
) -> VerifyTrailResponse:
    report = verify(_store_links(store, require_active), checkpoints, key)
    if report.intact:
        with store.database.reading() as connection:
            if fault := store.database.structure_fault(connection):
                report.intact, report.fault = False, f"the database is damaged: {fault}"
    return report
