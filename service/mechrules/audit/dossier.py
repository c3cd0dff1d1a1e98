"""One design's papers in one ZIP file, which verifies and replays with no server or database."""

import hashlib
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from mechrules.audit import checkpoints
from mechrules.audit.export import export_links, lines_of
from mechrules.audit.losses import LOSS_RECORDS
from mechrules.audit.records import (
    DamagedRecord,
    StoredRecord,
    columns_of,
    read_archive,
    read_body,
)
from mechrules.audit.releases import Release
from mechrules.audit.replay import EvaluatorFor, evaluators_of
from mechrules.audit.standing import withdrawal_of
from mechrules.audit.store import Records, Store
from mechrules.audit.verification import verify
from mechrules.errors import MechrulesError, quoted
from mechrules.languages.speaking import _
from mechrules.loading.folders import Bundle
from mechrules.phrases import phrase
from mechrules.proto_json import as_json, json_line
from mechrules.v1.audit_service_pb2 import VerifyTrailResponse

LARGEST_DOSSIER = 2**29
_HEADING = "# mechrules dossier 1\n"
_RECORDS, _CHECKPOINT, _KEY = "records.jsonl", "checkpoint.json", "key.pub"
_SUMS, _SIGNATURE = "SHA256SUMS", "SHA256SUMS.sig"
_COMMANDS = """\
mechrules audit verify THIS.zip --public-key KEY
mechrules audit replay THIS.zip
"""


class Papers(NamedTuple):
    release: Release
    sheet: str
    rulebook: Bundle


def dossier_files(
    store: Store, trail: Records, papers: Papers, key: Ed25519PrivateKey
) -> dict[str, bytes]:
    records = {each.sequence: each for each in _records(trail, papers.release)}
    texts = {
        "README.txt": _readme(),
        "sheet.html": papers.sheet,
        "release.json": json_line(as_json(papers.release.response)),
        _RECORDS: "".join(lines_of(store, (records[n] for n in sorted(records)))),
        _CHECKPOINT: json_line(as_json(checkpoints.sign_head(store, key))),
    }
    files = {name: text.encode() for name, text in texts.items()}
    files[_KEY] = checkpoints.public_pem(key)
    files |= {f"rulebook/{name}": content for name, content in papers.rulebook.files.items()}
    files[_SUMS] = _sums(files)
    return files | {_SIGNATURE: key.sign(files[_SUMS])}


def _readme() -> str:
    """Only this and the sheet are for people, and so in the command's language."""
    contents = {
        "sheet.html": _("The calculation sheet, with its whole trace."),
        "release.json": _("Whether the design was released when this was written, and why."),
        _RECORDS: _(
            "The records of its reference, its attestations, and the rulebooks that decided."
        ),
        "rulebook/": _("The files of the rulebook by which the release was judged."),
        _CHECKPOINT: _("The head of the whole trail at that time."),
        _SUMS: _(
            "The hash of every other file. {signature} is its Ed25519 signature, by {key}.",
            signature=_SIGNATURE,
            key=_KEY,
        ),
    }
    return "".join(f"{name:17}{text}\n" for name, text in contents.items()) + "\n" + _COMMANDS


def _records(trail: Records, release: Release) -> Iterator[StoredRecord]:
    """Its reference's history in its project, all that was said of the design, and any losses."""
    columns = release.decision.columns
    yield release.decision
    if columns.label:
        condition = "label = ? AND project IN (?, '') AND kind IN ('submission', 'refusal')"
        yield from trail.where(condition, [columns.label, columns.project])
    signed = "kind IN ('approval', 'rejection')"
    attestations = trail.where(f"about = ? AND {signed}", [release.response.design_digest])
    attestations += filter(None, (trail.get(each.id) for each in release.response.attestations))
    if columns.label:
        attestations += trail.where(f"label = ? AND {signed}", [columns.label])
    for stored in attestations:
        decision = trail.get(stored.record().attestation.decision_id)
        yield from filter(None, (stored, decision, withdrawal_of(trail, stored.columns.id)))
    yield from trail.where(LOSS_RECORDS)


def _sums(files: Mapping[str, bytes]) -> bytes:
    """As `sha256sum --check` reads it."""
    listed = sorted(name for name in files if name not in (_SUMS, _SIGNATURE))
    lines = (f"{hashlib.sha256(files[name]).hexdigest()}  {name}\n" for name in listed)
    return (_HEADING + "".join(lines)).encode()


def write_dossier(path: Path, files: Mapping[str, bytes]) -> None:
    with zipfile.ZipFile(path, "x", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)


class Dossier:
    def __init__(self, files: Mapping[str, bytes]) -> None:
        self._files = files

    @classmethod
    def read(cls, path: Path) -> "Dossier":
        try:
            with zipfile.ZipFile(path) as archive:
                members = [each for each in archive.infolist() if not each.is_dir()]
                if sum(each.file_size for each in members) > LARGEST_DOSSIER:
                    problem = phrase("{name}: unpacks to over {number} MiB")
                    raise MechrulesError(problem.format(name=path, number=LARGEST_DOSSIER >> 20))
                files = {each.filename: archive.read(each) for each in members}
        except (MechrulesError, FileNotFoundError, PermissionError):
            raise
        # A damaged archive can make the ZIP reader raise almost anything.
        except Exception:
            raise MechrulesError(
                phrase("{name}: is damaged, or is no dossier", name=path)
            ) from None
        if len(files) < len(members):
            raise MechrulesError(phrase("{name}: holds two files of one name", name=path))
        if not files.get(_SUMS, b"").startswith(_HEADING.encode()):
            raise MechrulesError(
                phrase("{name}: is no dossier, or is of a newer mechrules", name=path)
            )
        return cls(files)

    def verify(self, key: Ed25519PublicKey | None) -> VerifyTrailResponse:
        """Without a key it takes its own, and so shows only that it is whole."""
        files = self._files
        key = key or checkpoints.read_public_key(files.get(_KEY, b""))
        try:
            if key is None:
                raise InvalidSignature
            key.verify(files.get(_SIGNATURE, b""), files[_SUMS])
        except InvalidSignature:
            return VerifyTrailResponse(fault="the dossier was not signed by this key")
        signed, found = (set(sums.splitlines()) for sums in (files[_SUMS], _sums(files)))
        if changed := sorted(line[66:].decode(errors="replace") for line in signed ^ found):
            return VerifyTrailResponse(fault=f"{quoted(changed[0])} was changed, added or removed")
        head = checkpoints.parse_checkpoints(files.get(_CHECKPOINT, b""), _CHECKPOINT)
        return verify(export_links(self._lines()), head, key, allow_gaps=True)

    def decisions(self) -> Iterator[StoredRecord]:
        for link in export_links(self._lines()):
            columns = columns_of(read_body(link.body))
            if columns.verdict:
                yield StoredRecord(link.sequence, columns, link.body, link.hash)

    def evaluators(self) -> EvaluatorFor:
        archives = {
            read_body(link.body).rulebook_digest: link.rulebook
            for link in export_links(self._lines())
            if link.rulebook
        }
        return evaluators_of(lambda digest: read_archive(archives.get(digest), digest))

    def _lines(self) -> list[str]:
        try:
            return self._files.get(_RECORDS, b"").decode().split("\n")
        except UnicodeError:
            raise DamagedRecord(f"{_RECORDS} is not UTF-8") from None
