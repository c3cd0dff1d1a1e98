"""The trail as JSON Lines: each record readable, beside the bytes that prove it."""

import base64
import json
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

from google.protobuf import json_format

from mechrules.audit.records import GENESIS, Columns, DamagedRecord, StoredRecord, read_archive
from mechrules.audit.store import Store
from mechrules.audit.verification import Link
from mechrules.errors import MechrulesError
from mechrules.proto_json import as_json, json_line, without_repeats
from mechrules.v1.audit_service_pb2 import Record, RecordFilter

# What 0.1.0 recorded keeps its format: 1 for a decision, and 2 for an event.
EXPORT_FORMAT = 3
_KEYS = {"format", "sequence", "record", "previous", "hash", "body", "rulebook"}


def export_lines(store: Store, chosen: RecordFilter) -> Iterator[str]:
    return lines_of(store, store.scan(chosen))


def lines_of(store: Store, records: Iterable[StoredRecord]) -> Iterator[str]:
    """A rulebook's files go with the first record that used them."""
    rulebooks: set[str] = set()
    sequence, previous = 0, GENESIS
    for stored in records:
        if stored.sequence != sequence + 1 and (before := store.at(stored.sequence - 1)):
            previous = before.hash
        try:
            readable = as_json(stored.record())
        except DamagedRecord:
            # The evidence is exported as it is; verification will name it.
            readable = None
        line = {
            "format": _format_of(stored.columns, readable),
            "sequence": stored.sequence,
            "record": readable,
            "previous": previous.hex(),
            "hash": _as_bytes(stored.hash).hex(),
            "body": base64.b64encode(_as_bytes(stored.body)).decode(),
        }
        digest = stored.columns.rulebook_digest
        if digest not in rulebooks and (archive := store.rulebook_archive(digest)):
            line["rulebook"] = base64.b64encode(_as_bytes(archive)).decode()
        rulebooks.add(digest)
        sequence, previous = stored.sequence, _as_bytes(stored.hash)
        yield json_line(line)


def _format_of(columns: Columns, readable: dict[str, Any] | None) -> int:
    if readable and readable["version"] != "0.1.0":
        return EXPORT_FORMAT
    return 1 if columns.verdict else 2


def _as_bytes(stored: object) -> bytes:
    """SQLite lets an editor put text where bytes belong."""
    return stored if isinstance(stored, bytes) else str(stored).encode()


def export_links(lines: Iterable[str]) -> Iterator[Link]:
    rulebooks: set[str] = set()
    for number, text in enumerate(lines, 1):
        if not text.strip():
            continue
        try:
            line = json.loads(text, object_pairs_hook=without_repeats)
            if line["format"] > EXPORT_FORMAT:
                raise MechrulesError(
                    f"the export has format {line['format']}; use a newer mechrules"
                )
            if type(line["sequence"]) is not int or not 0 < line["sequence"] < 2**63:
                raise ValueError
            if line["format"] < 1 or not line.keys() <= _KEYS:
                raise ValueError
            body = base64.b64decode(line["body"], validate=True)
            digest, previous = bytes.fromhex(line["hash"]), bytes.fromhex(line["previous"])
            archive = base64.b64decode(line["rulebook"]) if "rulebook" in line else None
        except (ValueError, KeyError, TypeError, RecursionError):
            raise DamagedRecord(f"line {number} is not an exported record") from None
        check = partial(_check_copies, line, archive, rulebooks)
        yield Link(line["sequence"], body, digest, check, previous, archive)


def _check_copies(
    line: dict[str, Any], archive: bytes | None, rulebooks: set[str], record: Record
) -> None:
    record.sequence = line["sequence"]
    # JSON cannot show fields that this version does not know; the hash covers them.
    record.DiscardUnknownFields()
    try:
        is_faithful = line["record"] == as_json(record) or (
            json_format.ParseDict(line["record"], Record()) == record
        )
    except (json_format.ParseError, ValueError, KeyError, TypeError):
        is_faithful = False
    if not is_faithful:
        raise DamagedRecord("its readable copy does not say what its bytes say")
    if archive or not (record.rulebook_digest in rulebooks or record.WhichOneof("event")):
        read_archive(archive, record.rulebook_digest)
        rulebooks.add(record.rulebook_digest)
