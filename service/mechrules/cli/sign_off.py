"""The actions of `audit` that approve and reject a decision."""

import hashlib
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_OK
from mechrules.errors import MechrulesError
from mechrules.phrases import phrase
from mechrules.reports import record_text
from mechrules.v1 import audit_service_pb2 as pb

if TYPE_CHECKING:
    from mechrules.server.client import ServerConnection


def configure(*parsers: ArgumentParser) -> None:
    approving, _, withdrawing = parsers
    for parser in parsers:
        common.add_server_flags(parser)
        parser.set_defaults(rules=[], charts=[], require_reviewed_charts=False)
        subject = "attestation" if parser is withdrawing else "decision"
        parser.add_argument(
            "record",
            type=common.text_argument,
            metavar="RECORD",
            help=f"the id of the {subject}'s record",
        )
        parser.add_argument(
            "--reason",
            type=common.text_argument,
            required=parser is not approving,
            default="",
            metavar="TEXT",
        )
    approving.add_argument(
        "--accept",
        nargs=4,
        type=common.text_argument,
        action="append",
        default=[],
        metavar=("RULE", "REASON", "DOCUMENT", "FILE"),
        help="for each open finding: why, and the title and file of the letter that says so",
    )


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


def _attest(args: Namespace, attestation: pb.Attestation) -> int:
    attestation.decision_id, attestation.reason = args.record, args.reason
    return _print(_client(args).attest(attestation))


def _client(args: Namespace) -> "ServerConnection":
    if not args.server:
        raise MechrulesError(
            phrase("only a server can tell who signs; give --server and your credential")
        )
    return common.client_for(args)


def _print(record: pb.Record) -> int:
    sys.stdout.write(record_text.record_text(record, common.terminal_style()))
    return EXIT_OK


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
