"""The actions of `audit` that approve, reject and release a decision."""

import hashlib
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from mechrules.audit import releases
from mechrules.audit.store import Store
from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_FAIL, EXIT_OK
from mechrules.errors import MechrulesError, has_half_a_pair
from mechrules.proto_json import as_json, json_line
from mechrules.reports import record_text
from mechrules.v1 import audit_service_pb2 as pb
from mechrules.v1.sign_off_service_pb2 import GetReleaseRequest

if TYPE_CHECKING:
    from mechrules.server.client import ServerConnection


def configure(*parsers: ArgumentParser) -> None:
    approving, rejecting, withdrawing, releasing = parsers
    for parser in parsers:
        common.add_server_flags(parser)
        parser.set_defaults(rules=[], charts=[], require_reviewed_charts=False)
    for parser in (approving, rejecting, withdrawing):
        subject = "attestation" if parser is withdrawing else "decision"
        parser.add_argument(
            "record", type=_text, metavar="RECORD", help=f"the id of the {subject}'s record"
        )
        parser.add_argument(
            "--reason", type=_text, required=parser is not approving, default="", metavar="TEXT"
        )
    approving.add_argument(
        "--accept",
        nargs=4,
        type=_text,
        action="append",
        default=[],
        metavar=("RULE", "REASON", "DOCUMENT", "FILE"),
        help="for each open finding: why, and the title and file of the letter that says so",
    )
    either = releasing.add_mutually_exclusive_group(required=True)
    either.add_argument(
        "reference", type=_text, nargs="?", metavar="REFERENCE", help="a design's id"
    )
    either.add_argument(
        "--record", type=_text, metavar="ID", help="ask about this decision instead"
    )
    releasing.add_argument("--format", choices=["text", "jsonl"], default="text")


def _text(argument: str) -> str:
    if has_half_a_pair(argument):
        raise ArgumentTypeError("is not valid Unicode")
    return argument


def approve(args: Namespace) -> int:
    """approve a decision, and accept its open findings"""
    acceptances = [
        pb.Acceptance(rule=rule, reason=reason, document=document, sha256=_sha256(Path(file)))
        for rule, reason, document, file in args.accept
    ]
    return _attest(
        args, pb.Attestation(stance=pb.Attestation.STANCE_APPROVE, acceptances=acceptances)
    )


def reject(args: Namespace) -> int:
    """reject a decision, so that it is not released"""
    return _attest(args, pb.Attestation(stance=pb.Attestation.STANCE_REJECT))


def withdraw(args: Namespace) -> int:
    """take back your own approval or rejection"""
    withdrawal = pb.AttestationWithdrawal(attestation_id=args.record, reason=args.reason)
    return _print(_client(args).withdraw(withdrawal))


def release(args: Namespace) -> int:
    """say whether a design's latest decision is released; exits 1 if it is not"""
    request = GetReleaseRequest(reference=args.reference, record_id=args.record)
    if args.server:
        found = common.client_for(args).release(request)
    else:
        store = Store(args.audit)
        found = releases.release_of(store, releases.decision_asked_for(store, request))
    is_text = args.format == "text"
    sys.stdout.write(record_text.release_text(found) if is_text else json_line(as_json(found)))
    return EXIT_OK if found.released else EXIT_FAIL


def _attest(args: Namespace, attestation: pb.Attestation) -> int:
    attestation.decision_id, attestation.reason = args.record, args.reason
    return _print(_client(args).attest(attestation))


def _client(args: Namespace) -> "ServerConnection":
    if not args.server:
        raise MechrulesError("only a server can tell who signs; give --server and your credential")
    return common.client_for(args)


def _print(record: pb.Record) -> int:
    sys.stdout.write(record_text.record_text(record, common.terminal_style()))
    return EXIT_OK


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
