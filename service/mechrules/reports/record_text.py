"""Audit records, and what verifying and replaying them found, in words."""

from google.protobuf.timestamp_pb2 import Timestamp

from mechrules.audit.losses import loss_text
from mechrules.audit.records import columns_of
from mechrules.audit.releases import is_approval
from mechrules.errors import printable
from mechrules.reports.assembly_text import assembly_text
from mechrules.reports.text_report import result_text, selection_text
from mechrules.reports.text_style import TextStyle, aligned
from mechrules.reports.wording import status_text
from mechrules.v1 import audit_service_pb2 as pb
from mechrules.v1.sign_off_service_pb2 import GetReleaseResponse

SUMMARY_HEADER = ["No.", "Time", "Verdict", "Part", "Reference", "Caller", "Record"]


def time_text(time: Timestamp) -> str:
    return time.ToDatetime().strftime("%Y-%m-%d %H:%M:%S UTC")


def summary_cells(summary: pb.RecordSummary) -> list[str]:
    part = f"{summary.part or 'nothing'} (selected)" if summary.is_selection else summary.part
    texts = map(printable, (part, summary.reference, summary.caller, summary.id))
    outcome = summary.event.replace("_", " ") or status_text(summary.verdict)
    return [str(summary.sequence), time_text(summary.time), outcome, *texts]


def record_facts(record: pb.Record) -> list[tuple[str, str]]:
    facts = [
        ("Record", f"{record.id}, number {record.sequence}"),
        ("Made" if record.WhichOneof("event") else "Decided", time_text(record.time)),
        ("Caller", record.caller),
        ("Trace id", record.trace_id),
        ("Request id", columns_of(record).request_id),
        (
            "Software",
            f"mechrules {record.version}{record.matcher and ', matcher '}{record.matcher}",
        ),
    ]
    return [(name, printable(text)) for name, text in facts if text]


def _event_lines(record: pb.Record) -> list[str]:
    if record.HasField("loss"):
        lost = [SUMMARY_HEADER, *map(summary_cells, record.loss.records)]
        return [printable(f"Loss: {loss_text(record.loss)}."), *aligned(lost, "  ")]
    if record.HasField("attestation"):
        return [f"Decision {record.attestation.decision_id}", *_attestation_lines(record)]
    if record.HasField("attestation_withdrawal"):
        taken_back = record.attestation_withdrawal
        return [printable(f"Withdraws {taken_back.attestation_id}: {taken_back.reason}")]
    said = record.loss_acknowledgement
    return [printable(f"Acknowledges the loss in {', '.join(said.loss_ids)}: {said.reason}")]


def signature(record: pb.Record) -> str:
    reason = record.attestation.reason
    return printable(f"{record.caller}, {time_text(record.time)}{reason and ': '}{reason}")


def acceptance_text(accepted: pb.Acceptance) -> str:
    return printable(f"{accepted.reason} ({accepted.document}, SHA-256 {accepted.sha256})")


def _attestation_lines(record: pb.Record) -> list[str]:
    verb = "Approved" if is_approval(record.attestation) else "Rejected"
    accepted = (f"  {a.rule}: {acceptance_text(a)}" for a in record.attestation.acceptances)
    return [f"{verb} by {signature(record)}", *accepted]


def release_text(release: GetReleaseResponse) -> str:
    decided = release.decision
    state = "RELEASED" if release.released else "NOT RELEASED"
    lines = [
        printable(f"{state}  {decided.part}, {status_text(decided.verdict)}, record {decided.id}")
    ]
    lines += [printable(f"  - {each}") for each in release.obstacles]
    lines += [f"  {status_text(f.status)} {f.rule}: {f.message}" for f in release.open_findings]
    for record in release.attestations:
        lines += [*_attestation_lines(record), f"  Record {record.id}"]
    return "\n".join(lines) + "\n"


def record_text(
    record: pb.Record, style: TextStyle, release: GetReleaseResponse | None = None
) -> str:
    if record.WhichOneof("event"):
        return "\n".join([*aligned(record_facts(record), ""), "", *_event_lines(record), ""])
    facts = [*record_facts(record), ("Rulebook", record.rulebook_digest)]
    if record.HasField("selection"):
        answer = selection_text(record.selection, style)
    elif record.HasField("assembly_result"):
        answer = assembly_text(record.assembly_result, style)
    else:
        answer = result_text(record.result, style)
    return "\n".join(
        [*aligned(facts, ""), "", *([release_text(release)] if release else []), answer]
    )


def verification_text(report: pb.VerifyTrailResponse, is_partial: bool) -> str:
    if not report.intact:
        return f"FAULT: {printable(report.fault)}"
    if report.vouched_through:
        proof = f"A checkpoint vouches for them through record {report.vouched_through}."
    elif is_partial:
        proof = "A partial export shows only that each record agrees with its own hash."
    else:
        proof = "No checkpoint vouches for them, so a cut tail or a full rewrite would not show."
    if losses := ", ".join(map(str, report.acknowledged_losses)):
        proof += f" Answered records were lost, and that was acknowledged: see record {losses}."
    return f"Intact: {report.records:,} record{'s' * (report.records != 1)}. {proof}"


def replay_text(replayed: pb.ReplayRecordsResponse) -> str:
    heading = "  ".join(filter(None, summary_cells(replayed.record)))
    return "\n  - ".join([heading, *map(printable, replayed.differences)]) + "\n"
