"""The actions of `audit` that say what is released, and that write a design's dossier."""

import os
import re
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.wire import assembly_message
from mechrules.audit import checkpoints
from mechrules.audit.dossier import Dossier, Papers, dossier_files, write_dossier
from mechrules.audit.older_trail import searchable
from mechrules.audit.records import StoredRecord
from mechrules.audit.releases import OFFLINE, Release, ReleaseGate
from mechrules.audit.replay import stored_evaluators
from mechrules.audit.store import Store
from mechrules.audit.submissions import NoSuchRecord
from mechrules.audit.uses import list_releases
from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_FAIL, EXIT_OK
from mechrules.cli.list_flags import add_list_flags, list_reader
from mechrules.errors import InputError, MechrulesError, printable
from mechrules.explain import knowledge
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.wire import design_message
from mechrules.intake.sources import read_entries
from mechrules.languages.speaking import _, spoken
from mechrules.phrases import phrase
from mechrules.proto_json import as_json, json_line
from mechrules.reports import record_text, sheet
from mechrules.reports.text_style import aligned
from mechrules.v1 import sign_off_service_pb2 as pb
from mechrules.v1.knowledge_pb2 import FamilyDescription


def configure(releasing: ArgumentParser, listing: ArgumentParser, filing: ArgumentParser) -> None:
    text = common.text_argument
    for parser in (releasing, filing):
        either = parser.add_mutually_exclusive_group()
        either.add_argument("reference", type=text, nargs="?", metavar="REFERENCE", help="its id")
        either.add_argument("--record", type=text, metavar="ID", help="this decision instead")
        for name in ("--project", "--revision"):
            parser.add_argument(name, type=text, default="", metavar="TEXT")
    releasing.add_argument("--file", metavar="FILE", help="the design or assembly that is meant")
    add_list_flags(releasing)
    listing.add_argument("--part", type=text, default="", help="only where this part is used")
    stopped = "only those that their own rules release and today's do not; exits 1 if there are any"
    listing.add_argument("--stopped", action="store_true", help=stopped)
    for parser in (releasing, listing):
        parser.add_argument("--format", choices=["text", "jsonl"], default="text")
        common.add_server_flags(parser)
    filing.add_argument("--output", type=Path, metavar="FILE", help="default: REFERENCE.zip")
    key = os.environ.get("MECHRULES_CHECKPOINT_KEY") or None
    filing.add_argument("--key", type=Path, default=key, metavar="FILE", help="the checkpoint key")
    for parser in (releasing, listing, filing):
        common.add_rulebook_flags(parser)


class OfflineGate:
    """With no server to ask, the trail's latest decision says what is in service."""

    def __init__(self, store: Store, evaluator: Evaluator | None = None) -> None:
        self.store, self.trail = store, searchable(store)
        self.evaluator_for = stored_evaluators(store)
        if not (latest := store.last("verdict <> 0", [])):
            raise NoSuchRecord(phrase("the trail holds no decision"))
        self._caveats = [] if evaluator else [OFFLINE]
        evaluator = evaluator or self.evaluator_for(latest.columns.rulebook_digest)
        self.gate = ReleaseGate(evaluator, latest.record().release_policy)

    @classmethod
    def for_flags(cls, args: Namespace) -> "OfflineGate":
        if not (args.rules or args.charts or args.require_reviewed_charts):
            return cls(Store(args.audit))
        return cls(Store(args.audit), Evaluator(common.rulebook_for(args, with_own_charts=False)))

    def answer(self, request: pb.GetReleaseRequest) -> Release:
        release = self.gate.answer(self.trail, request)
        release.response.caveats.extend(self._caveats)
        return release

    def sheet_of(self, stored: StoredRecord, release: pb.GetReleaseResponse) -> str:
        evaluator = self.evaluator_for(stored.columns.rulebook_digest)
        page = sheet.record_sheet(stored.record(), evaluator, release, with_trace=True)
        return "".join(sheet.document([page]))


def release(args: Namespace) -> int:
    """say whether a design is released; exits 1 if it is not"""
    request = _request(args)
    if args.file:
        _add_meant(request, args)
    if args.server:
        found = common.client_for(args).release(request, _language_to_ask(args))
    else:
        found = OfflineGate.for_flags(args).answer(request).response
    is_text = args.format == "text"
    sys.stdout.write(record_text.release_text(found) if is_text else json_line(as_json(found)))
    return EXIT_OK if found.released else EXIT_FAIL


def releases(args: Namespace) -> int:
    """list the designs that hold their references: where a part is used, or what is stopped"""
    request = pb.ListReleasesRequest(part=args.part, only_stopped=args.stopped)
    found: Iterable[pb.ListReleasesResponse]
    if args.server:
        found = common.client_for(args).releases(request, _language_to_ask(args))
    else:
        own = OfflineGate.for_flags(args)
        found = list_releases(own.store, own.trail, own.gate, own.evaluator_for, request)
    rows, count = [record_text.release_header()], 0
    for each in found:
        count += 1
        if args.format == "jsonl":
            sys.stdout.write(json_line(as_json(each)))
        else:
            rows.append(record_text.release_cells(each))
    if args.format == "text":
        print(*aligned(rows, "") if count else [_("No design matches.")], sep="\n")
    return EXIT_FAIL if args.stopped and count else EXIT_OK


def dossier(args: Namespace) -> int:
    """write a design's sheet, records, attestations and rulebook to one signed archive"""
    key = checkpoints.read_private_key(args.key) if args.key else Ed25519PrivateKey.generate()
    own = OfflineGate.for_flags(args)
    found = own.answer(_request(args))
    if not found.decision.columns.verdict:
        raise MechrulesError(
            phrase("it has no decision: {reason}", reason=found.response.obstacles[0])
        )
    page = own.sheet_of(found.decision, found.response)
    papers = Papers(found, page, own.gate.evaluator.rulebook.bundle)
    files = dossier_files(own.store, own.trail, papers, key)
    if fault := Dossier(files).verify(None).fault:
        raise MechrulesError(phrase("the trail is damaged: {typed}", typed=fault))
    name = re.sub(r"[^\w-]+", "-", args.reference or args.record)[:60].strip("-") or "dossier"
    path = args.output or Path(f"{name}.zip")
    write_dossier(path, files)
    sys.stdout.write(record_text.release_text(found.response))
    print(printable(_("Written to {path}.", path=path)))
    if not args.key:
        common.notice(
            phrase("with no --key it is signed by a key of its own, and so proves no origin")
        )
    return EXIT_OK


def _language_to_ask(args: Namespace) -> str:
    """JSON is in English, as it is from the trail."""
    return spoken().code if args.format == "text" else ""


def _request(args: Namespace) -> pb.GetReleaseRequest:
    return pb.GetReleaseRequest(
        reference=args.reference,
        record_id=args.record,
        project=args.project,
        revision=args.revision,
    )


def _add_meant(request: pb.GetReleaseRequest, args: Namespace) -> None:
    def families() -> Iterable[FamilyDescription]:
        if args.server:
            return common.client_for(args).families()
        return map(knowledge.vocabulary_of, common.rulebook_for(args).families.values())

    entry, *others = read_entries(args.file, list_reader(args, families))
    if isinstance(entry.design, InputError):
        raise MechrulesError(f"{entry.place}: {entry.design}")
    if others:
        raise MechrulesError(
            phrase("--file: holds {count:,} designs; give one", count=len(others) + 1)
        )
    request.decimal_mark = entry.decimal_mark or args.decimal_mark
    if isinstance(entry.design, Assembly):
        request.assembly.CopyFrom(assembly_message(entry.design))
    else:
        request.design.CopyFrom(design_message(entry.design))
