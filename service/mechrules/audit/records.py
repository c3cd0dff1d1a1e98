"""A record as it is stored: compressed bytes, chained by hash, beside columns to search by."""

import base64
import hashlib
import json
import os
import random
import threading
import time
from enum import StrEnum, auto
from typing import NamedTuple

import zstandard
from google.protobuf.message import DecodeError

from mechrules.audit.labels import labels_of
from mechrules.audit.people import Person
from mechrules.errors import MechrulesError
from mechrules.loading.folders import Bundle
from mechrules.v1 import result_pb2
from mechrules.v1.audit_service_pb2 import Attestation, Record, RecordSummary
from mechrules.version import VERSION

GENESIS = bytes(32)
# What stands for the part in the record of an assembly.
ASSEMBLY = "ASSEMBLY"
_VERDICTS = {int(status): status for status in result_pb2.Status.values()}
_LARGEST_UNPACKED = 256 * 2**20

# Ids must differ, but are no secret. os.urandom would hand the GIL over for each one.
_chance = random.Random()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_chance.seed)
_per_thread = threading.local()


class DamagedRecord(MechrulesError):
    """Stored bytes are not what they should be."""


class Columns(NamedTuple):
    """Copies of what a record says. Verification holds them against its bytes."""

    id: str
    time_us: int
    caller: str
    reference: str
    part: str
    verdict: int
    is_selection: int
    request_id: str
    rulebook_digest: str
    # The rest came with schema 2. The next three are folded, as labels.py does it.
    label: str = ""
    project: str = ""
    revision: str = ""
    kind: str = ""
    # The design's digest; for a withdrawal, the id of the attestation.
    about: str = ""


COLUMNS_OF_SCHEMA_1 = 9


class RecordKind(StrEnum):
    SUBMISSION = auto()
    TRIAL = auto()
    SELECTION = auto()
    REFUSAL = auto()
    APPROVAL = auto()
    REJECTION = auto()
    WITHDRAWAL = auto()
    LOSS = auto()
    ACKNOWLEDGEMENT = auto()


_EVENTS = {
    "refusal": RecordKind.REFUSAL,
    "attestation_withdrawal": RecordKind.WITHDRAWAL,
    "loss": RecordKind.LOSS,
    "loss_acknowledgement": RecordKind.ACKNOWLEDGEMENT,
}


class Draft(NamedTuple):
    """A record before the store gives it a place."""

    columns: Columns
    body: bytes


class StoredRecord(NamedTuple):
    sequence: int
    columns: Columns
    body: bytes
    hash: bytes

    def record(self) -> Record:
        record = read_body(self.body)
        record.sequence = self.sequence
        return record


def new_record_id() -> str:
    """A UUID of version 7. Ids rise with time, so the index on them only grows at its end."""
    digits = f"{time.time_ns() // 1_000_000:012x}{_chance.getrandbits(80):020x}"
    variant = "89ab"[int(digits[16], 16) % 4]
    return f"{digits[:8]}-{digits[8:12]}-7{digits[13:16]}-{variant}{digits[17:20]}-{digits[20:]}"


def chain_hash(previous: bytes, sequence: int, body: bytes) -> bytes:
    return hashlib.sha256(previous + sequence.to_bytes(8, "big") + body).digest()


def stamp(record: Record, caller: Person, trace_id: str = "") -> None:
    """Note who made the record, when, and with which version."""
    record.time.seconds, record.time.nanos = divmod(time.time_ns() // 1000 * 1000, 10**9)
    record.caller, record.trace_id, record.version = caller.name, trace_id, VERSION
    if caller.subject or caller.on_behalf_of:
        record.issuer, record.subject = caller.issuer, caller.subject
        record.on_behalf_of = caller.on_behalf_of


def kind_of(record: Record) -> RecordKind:
    request = record.WhichOneof("request")
    if request == "select" or (request == "evaluate_assembly" and record.evaluate_assembly.choose):
        return RecordKind.SELECTION
    if request:
        return RecordKind.TRIAL if getattr(record, request).options.trial else RecordKind.SUBMISSION
    if record.attestation.stance == Attestation.STANCE_APPROVE:
        return RecordKind.APPROVAL
    return _EVENTS.get(record.WhichOneof("event") or "", RecordKind.REJECTION)


def request_id_of(record: Record) -> str:
    request = record.WhichOneof("request") or "attestation"
    return str(getattr(record, request).request_id)


def columns_of(record: Record) -> Columns:
    """An event has the verdict 0, which no decision has."""
    kind, result = kind_of(record), record.result
    if record.HasField("select"):
        candidates = record.selection.candidates
        result = candidates[0] if candidates else result_pb2.Result(verdict=result_pb2.STATUS_FAIL)
    elif record.HasField("evaluate_assembly"):
        result = result_pb2.Result(part=ASSEMBLY, verdict=record.assembly_result.verdict)
    return Columns(
        record.id,
        record.time.seconds * 1_000_000 + record.time.nanos // 1000,
        record.caller,
        record.reference,
        result.part.replace(" ", "")
        or record.attestation.part
        or record.attestation_withdrawal.part,
        result.verdict,
        int(kind is RecordKind.SELECTION),
        request_id_of(record),
        record.rulebook_digest,
        *labels_of(record).folded(),
        kind.value,
        record.design_digest or record.attestation_withdrawal.attestation_id,
    )


def completed(columns: Columns, body: bytes) -> Columns:
    """Those of schema 1, with the later ones. A damaged record gets none; verifying names it."""
    try:
        later = columns_of(read_body(body))[COLUMNS_OF_SCHEMA_1:]
    except DamagedRecord:
        return columns
    return Columns._make(columns[:COLUMNS_OF_SCHEMA_1] + later)


def summary_of(sequence: int, columns: Columns, body: bytes | None = None) -> RecordSummary:
    """Only an event needs its body."""
    try:
        summary = RecordSummary(
            id=columns.id,
            sequence=sequence,
            caller=columns.caller,
            reference=columns.reference,
            part=columns.part,
            verdict=_VERDICTS[columns.verdict],
            is_selection=bool(columns.is_selection),
            kind=columns.kind,
            design_digest="" if columns.kind == RecordKind.WITHDRAWAL else columns.about,
        )
        if body and not columns.verdict:
            summary.event = read_body(body).WhichOneof("event") or ""
        summary.time.FromMicroseconds(columns.time_us)
    except (ValueError, TypeError, KeyError, DamagedRecord):
        raise DamagedRecord(f"record {sequence} is damaged; run `audit verify`") from None
    return summary


def draft_of(record: Record) -> Draft:
    return Draft(columns_of(record), _packed(record.SerializeToString()))


def read_body(body: bytes) -> Record:
    try:
        return Record.FromString(_unpacked(body))
    except DecodeError:
        raise DamagedRecord("its bytes are not a record") from None


def archive_of(bundle: Bundle) -> bytes:
    files = {name: base64.b64encode(content).decode() for name, content in bundle.files.items()}
    return _packed(json.dumps(files, sort_keys=True).encode())


def read_archive(archive: bytes | None, digest: str) -> Bundle:
    if archive is None:
        raise DamagedRecord(f"its rulebook {digest} is missing")
    try:
        files = json.loads(_unpacked(archive))
        bundle = Bundle({name: base64.b64decode(text) for name, text in files.items()})
        if bundle.digest == digest:
            return bundle
    except (DamagedRecord, ValueError, TypeError, AttributeError, RecursionError):
        pass
    raise DamagedRecord(f"its rulebook {digest} has been changed")


def _packed(content: bytes) -> bytes:
    if not hasattr(_per_thread, "compressor"):
        _per_thread.compressor = zstandard.ZstdCompressor(level=1)
    packed: bytes = _per_thread.compressor.compress(content)
    return packed


def _unpacked(packed: bytes) -> bytes:
    if not hasattr(_per_thread, "decompressor"):
        _per_thread.decompressor = zstandard.ZstdDecompressor()
    try:
        if 0 <= zstandard.frame_content_size(packed) <= _LARGEST_UNPACKED:
            content: bytes = _per_thread.decompressor.decompress(packed)
            return content
    except (zstandard.ZstdError, TypeError):
        pass
    raise DamagedRecord("its bytes cannot be unpacked")
