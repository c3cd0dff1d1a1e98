"""Audit records, and what verifying and replaying them found, in words."""

from google.protobuf.timestamp_pb2 import Timestamp

from mechrules.audit.losses import loss_text
from mechrules.errors import printable
from mechrules.reports.text_report import result_text, selection_text
from mechrules.reports.text_style import TextStyle, aligned
from mechrules.reports.wording import status_text
from mechrules.v1 import audit_service_pb2 as pb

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
        ("Request id", record.evaluate.request_id or record.select.request_id),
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
    said = record.loss_acknowledgement
    return [printable(f"Acknowledges the loss in {', '.join(said.loss_ids)}: {said.reason}")]


def record_text(record: pb.Record, style: TextStyle) -> str:
    if record.WhichOneof("event"):
        return "\n".join([*aligned(record_facts(record), ""), "", *_event_lines(record), ""])
    facts = [*record_facts(record), ("Rulebook", record.rulebook_digest)]
    is_selection = record.HasField("selection")
    answer = (
        selection_text(record.selection, style)
        if is_selection
        else result_text(record.result, style)
    )
    return "\n".join([*aligned(facts, ""), "", answer])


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
