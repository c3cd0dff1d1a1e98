"""Read, export, verify and replay the audit trail, and sign off its decisions."""

import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from mechrules.audit import checkpoints
from mechrules.audit.dossier import Dossier
from mechrules.audit.export import export_lines, export_links
from mechrules.audit.losses import acknowledge
from mechrules.audit.replay import UNDECIDED, TrailReplay, replay, stored_evaluators
from mechrules.audit.store import DEFAULT_PAGE, LARGEST_PAGE, Store
from mechrules.audit.submissions import is_of_a_design
from mechrules.audit.verification import verify, verify_store
from mechrules.cli import common, releases, sign_off
from mechrules.cli.exit_codes import EXIT_FAIL, EXIT_OK
from mechrules.errors import InputError, MechrulesError, quoted
from mechrules.explain.messages import STATUSES
from mechrules.intake.sources import as_text, display_name, opened
from mechrules.languages.speaking import _
from mechrules.phrases import phrase
from mechrules.proto_json import as_json, json_line
from mechrules.reports import record_text, sheet
from mechrules.reports.text_style import aligned
from mechrules.units.numbers import is_whole
from mechrules.user_data import login_name
from mechrules.v1 import audit_service_pb2 as pb
from mechrules.v1.result_pb2 import STATUS_UNSPECIFIED
from mechrules.v1.sign_off_service_pb2 import GetReleaseRequest


def configure(parser: ArgumentParser) -> None:
    *on_the_trail, approving, rejecting, withdrawing = common.add_actions(
        parser,
        list=_list,
        show=_show,
        export=_export,
        checkpoint=_checkpoint,
        verify=_verify,
        replay=_replay,
        prepare=_prepare,
        acknowledge=_acknowledge,
        release=releases.release,
        releases=releases.releases,
        dossier=releases.dossier,
        approve=sign_off.approve,
        reject=sign_off.reject,
        withdraw=sign_off.withdraw,
    )
    listing, show, export, checkpoint, verifying, replaying = on_the_trail[:6]
    acknowledging = on_the_trail[7]
    releases.configure(*on_the_trail[8:])
    sign_off.configure(approving, rejecting, withdrawing)
    for action in on_the_trail:
        help = "sqlite:///PATH or postgresql://…; default: MECHRULES_AUDIT, or the server's file"
        default = os.environ.get("MECHRULES_AUDIT", "")
        action.add_argument("--audit", default=default, metavar="URL", help=help)
    for action in (listing, export, replaying):
        _add_filter_flags(action)
    for action in (listing, replaying):
        action.add_argument("--format", choices=["text", "jsonl"], default="text")
    listing.add_argument("--page-size", type=int, default=DEFAULT_PAGE, metavar="N")
    listing.add_argument("--page-token", default="", metavar="TOKEN", help="from the last page")
    show.add_argument("record", metavar="RECORD", help="its id or its sequence number")
    show.add_argument("--format", choices=["text", "jsonl", "html"], default="text")
    show.add_argument("--explain", action="store_true", help="on a sheet, add the whole trace")
    checkpoint.add_argument("--key", type=Path, required=True, metavar="FILE", help="Ed25519, PEM")
    checkpoint.add_argument("--new-key", action="store_true", help="first make FILE and FILE.pub")
    verifying.add_argument("export", nargs="?", metavar="FILE", help="an export or a dossier")
    replaying.add_argument("dossier", type=Path, nargs="?", metavar="DOSSIER", help="not the trail")
    verifying.add_argument("--checkpoint", type=Path, action="append", default=[], metavar="FILE")
    verifying.add_argument("--public-key", type=Path, metavar="FILE", help="of the checkpoints")
    verifying.add_argument("--partial", action="store_true", help="the export was filtered")
    common.add_rulebook_flags(replaying)
    listing.add_argument("--events", action="store_true", help="also records that are no decisions")
    acknowledging.add_argument("--reason", required=True, metavar="TEXT", help="what happened")
    acknowledging.add_argument("--by", metavar="NAME", help="default: your login name")


def run(args: Namespace) -> int:
    return int(args.action(args))


def _add_filter_flags(parser: ArgumentParser) -> None:
    for name in ("--part", "--reference", "--caller"):
        parser.add_argument(name, default="", metavar="TEXT")
    starts = "--part and --reference give only the start"
    parser.add_argument("--by-start", action="store_true", help=starts)
    parser.add_argument("--verdict", type=str.lower, choices=list(STATUSES))
    parser.add_argument(
        "--since", type=common.time_argument, metavar="TIME", help="from then on; UTC by default"
    )
    parser.add_argument("--until", type=common.time_argument, metavar="TIME", help="before then")


def _filter(args: Namespace) -> pb.RecordFilter:
    try:
        return pb.RecordFilter(
            part=args.part,
            reference=args.reference,
            caller=args.caller,
            by_start=args.by_start,
            verdict=STATUSES.get(args.verdict, STATUS_UNSPECIFIED),
            since=args.since,
            until=args.until,
        )
    except ValueError:
        raise MechrulesError(
            phrase("--part, --reference and --caller take valid Unicode")
        ) from None


def _list(args: Namespace) -> int:
    """list records, newest first"""
    if not 1 <= args.page_size <= LARGEST_PAGE:
        raise MechrulesError(phrase("--page-size is from 1 to {count:,}", count=LARGEST_PAGE))
    request = pb.ListRecordsRequest(
        filter=_filter(args), page_size=args.page_size, page_token=args.page_token
    )
    request.filter.with_events = args.events
    page = Store(args.audit).page(request)
    if args.format == "jsonl":
        sys.stdout.writelines(json_line(as_json(summary)) for summary in page.records)
    elif page.records:
        rows = [record_text.summary_header(), *map(record_text.summary_cells, page.records)]
        print(*aligned(rows, ""), sep="\n")
    else:
        print(_("No record matches."))
    if page.next_page_token:
        common.notice(
            phrase("for the next page, add --page-token {typed}", typed=page.next_page_token)
        )
    return EXIT_OK


def _show(args: Namespace) -> int:
    """show one record with its working, or as a calculation sheet"""
    store, name = Store(args.audit), args.record
    stored = store.at(int(name)) if is_whole(name, 18) else store.get(name)
    if stored is None:
        raise MechrulesError(phrase("there is no record {typed}", typed=quoted(name)))
    record, release = stored.record(), None
    if is_of_a_design(stored) and args.format != "jsonl":
        asked = GetReleaseRequest(record_id=record.id)
        try:
            release = releases.OfflineGate(store).answer(asked).response
        except MechrulesError as error:
            common.notice(phrase("whether it is released cannot be said: {reason}", reason=error))
    if args.format == "html":
        if record.WhichOneof("event"):
            raise MechrulesError(
                phrase("record {number} is no decision, and has no sheet", number=record.sequence)
            )
        evaluator = stored_evaluators(store)(record.rulebook_digest)
        sys.stdout.writelines(
            sheet.document(
                [sheet.record_sheet(record, evaluator, release, with_trace=args.explain)]
            )
        )
    elif args.format == "jsonl":
        sys.stdout.write(json_line(as_json(record)))
    else:
        sys.stdout.write(record_text.record_text(record, common.terminal_style(), release))
    return EXIT_OK


def _export(args: Namespace) -> int:
    """write records as JSON Lines, which verify can check with no database"""
    sys.stdout.writelines(export_lines(Store(args.audit), _filter(args)))
    return EXIT_OK


def _checkpoint(args: Namespace) -> int:
    """print the trail's head, signed; keep it where the database's keepers cannot reach"""
    store = Store(args.audit)
    if args.new_key:
        common.notice(f"the public key is in {checkpoints.create_key(args.key)}")
    signed = checkpoints.sign_head(store, checkpoints.read_private_key(args.key))
    sys.stdout.write(json_line(as_json(signed)))
    return EXIT_OK


def _verify(args: Namespace) -> int:
    """check the chain and name the first bad record; exits 1 on a fault"""
    signed = [each for path in args.checkpoint for each in checkpoints.read_checkpoints(path)]
    key = args.public_key and checkpoints.read_public_key(args.public_key.read_bytes())
    if signed and not key:
        raise MechrulesError("--checkpoint needs --public-key, an Ed25519 public key in PEM")
    if args.export and _is_a_zip(Path(args.export)):
        if args.checkpoint or (args.public_key and not key):
            raise MechrulesError("a dossier takes only --public-key, an Ed25519 public key in PEM")
        report = Dossier.read(Path(args.export)).verify(key)
        print(record_text.dossier_text(report, bool(key)))
        return EXIT_OK if report.intact else EXIT_FAIL
    if args.export:
        try:
            with opened(args.export) as source:
                report = verify(export_links(as_text(source)), signed, key, allow_gaps=args.partial)
        except InputError as error:
            raise MechrulesError(f"{display_name(args.export)}: {error}") from None
        if report.intact and not report.records:
            raise MechrulesError(f"{display_name(args.export)}: holds no record")
    elif args.partial:
        raise MechrulesError("--partial is for an export; a database holds the whole chain")
    else:
        report = verify_store(Store(args.audit), signed, key)
    print(record_text.verification_text(report, args.partial))
    return EXIT_OK if report.intact else EXIT_FAIL


def _replay(args: Namespace) -> int:
    """decide records again, under their own rulebook or a new edition; exits 1 if any differs"""
    trail = TrailReplay(args.audit, args.rules, args.charts, args.require_reviewed_charts)
    is_new, total, changed, undecided = trail.is_new_edition, 0, 0, 0
    if args.dossier and (is_new or _filter(args).ByteSize()):
        raise MechrulesError(phrase("a dossier is replayed whole, and under its own rulebooks"))
    for replayed in _of_a_dossier(args.dossier) if args.dossier else trail.responses(_filter(args)):
        total += 1
        if replayed.differences:
            changed += 1
            undecided += replayed.differences[0].startswith(UNDECIDED)
            is_text = args.format == "text"
            print(
                record_text.replay_text(replayed) if is_text else json_line(as_json(replayed)),
                end="",
            )
    summary = record_text.replay_summary(total, changed, undecided, is_new_edition=is_new)
    print(summary, file=sys.stdout if args.format == "text" else sys.stderr)
    return EXIT_FAIL if changed else EXIT_OK


def _is_a_zip(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(2) == b"PK"


def _of_a_dossier(path: Path) -> Iterator[pb.ReplayRecordsResponse]:
    dossier = Dossier.read(path)
    if fault := dossier.verify(None).fault:
        raise MechrulesError(f"{path}: {fault}")
    return replay(dossier.decisions(), dossier.evaluators(), statuses_only=False)


def _prepare(args: Namespace) -> int:
    """make the trail's tables or bring them up to date, for a server whose role may not"""
    store = Store(args.audit, create=True)
    print(f"The audit trail at {store.database.location} is ready.")
    return EXIT_OK


def _acknowledge(args: Namespace) -> int:
    """accept that answered records were lost, so that their server takes calls again"""
    for loss in acknowledge(Store(args.audit), args.by or login_name(), args.reason):
        print(record_text.record_text(loss, common.terminal_style()))
    print("Acknowledged. Have the callers send those designs again.")
    return EXIT_OK
