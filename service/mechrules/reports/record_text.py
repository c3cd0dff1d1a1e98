"""Audit records, and what verifying and replaying them found, in words."""

from google.protobuf.timestamp_pb2 import Timestamp

from mechrules.audit.losses import loss_text
from mechrules.audit.people import person_of
from mechrules.audit.records import RecordKind, columns_of
from mechrules.audit.releases import UNGUARDED
from mechrules.audit.standing import is_approval
from mechrules.errors import printable
from mechrules.reports.assembly_text import assembly_text
from mechrules.reports.text_report import result_text, selection_text
from mechrules.reports.text_style import TextStyle, aligned
from mechrules.reports.wording import status_text
from mechrules.v1 import audit_service_pb2 as pb
from mechrules.v1.sign_off_service_pb2 import GetReleaseResponse, ListReleasesResponse

SUMMARY_HEADER = ["No.", "Time", "Verdict", "Part", "Reference", "Caller", "Record"]
RELEASE_HEADER = ["State", "Reference", "Project", "Revision", "Part", "Record", "Obstacle"]


def time_text(time: Timestamp) -> str:
    return time.ToDatetime().strftime("%Y-%m-%d %H:%M:%S UTC")


def summary_cells(summary: pb.RecordSummary) -> list[str]:
    part = f"{summary.part or 'nothing'} (selected)" if summary.is_selection else summary.part
    part += " (tried)" * (summary.kind == RecordKind.TRIAL)
    texts = map(printable, (part, summary.reference, summary.caller, summary.id))
    outcome = summary.event.replace("_", " ") or status_text(summary.verdict)
    return [str(summary.sequence), time_text(summary.time), outcome, *texts]


def record_facts(record: pb.Record) -> list[tuple[str, str]]:
    facts = [
        ("Record", f"{record.id}, number {record.sequence}"),
        ("Made" if record.WhichOneof("event") else "Decided", time_text(record.time)),
        ("Caller", str(person_of(record))),
        ("Identity", record.subject and f"{record.subject} at {record.issuer}"),
        ("Design", record.design_digest),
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
    if record.HasField("refusal"):
        said = f"A submission of {record.reference} {record.refusal.cause}. {record.refusal.error}"
        return [printable(said.strip())]
    if record.HasField("attestation"):
        return [f"Decision {record.attestation.decision_id}", *_attestation_lines(record)]
    if record.HasField("attestation_withdrawal"):
        taken_back = record.attestation_withdrawal
        return [printable(f"Withdraws {taken_back.attestation_id}: {taken_back.reason}")]
    known = record.loss_acknowledgement
    return [printable(f"Acknowledges the loss in {', '.join(known.loss_ids)}: {known.reason}")]


def signature(record: pb.Record) -> str:
    reason = record.attestation.reason
    return printable(f"{person_of(record)}, {time_text(record.time)}{reason and ': '}{reason}")


def acceptance_text(accepted: pb.Acceptance) -> str:
    return printable(f"{accepted.reason} ({accepted.document}, SHA-256 {accepted.sha256})")


def _attestation_lines(record: pb.Record) -> list[str]:
    verb = "Approved" if is_approval(record.attestation) else "Rejected"
    accepted = (f"  {a.rule}: {acceptance_text(a)}" for a in record.attestation.acceptances)
    return [f"{verb} by {signature(record)}", *accepted]


def release_state(release: GetReleaseResponse) -> str:
    if not release.released:
        return "NOT RELEASED"
    return "UNGUARDED" if UNGUARDED in release.caveats else "RELEASED"


def release_cells(listed: ListReleasesResponse) -> list[str]:
    release, decided = listed.release, listed.release.decision
    part = decided.part + (f" ({', '.join(listed.items)})" if listed.items else "")
    labels = (decided.reference, release.project, release.revision)
    obstacle = "".join(release.obstacles[:1])
    return [release_state(release), *map(printable, (*labels, part, decided.id, obstacle))]


def release_text(release: GetReleaseResponse) -> str:
    decided = release.decision
    what = f"{decided.part}, {status_text(decided.verdict)}" if decided.verdict else "refused"
    lines = [printable(f"{release_state(release)}  {what}, record {decided.id}")]
    labels = {
        "Reference": decided.reference,
        "project": release.project,
        "revision": release.revision,
    }
    if named := ", ".join(f"{name} {text}" for name, text in labels.items() if text):
        lines.append(printable(f"  {named}"))
    if release.design_digest:
        lines.append(
            f"  Design {release.design_digest[:19]}, rulebook {release.rulebook_digest[:19]}"
        )
    lines += [f"  Note: {each}" for each in release.caveats]
    lines += [printable(f"  - {each}") for each in release.obstacles]
    for each in release.open_findings:
        state = "Accepted" if release.released else status_text(each.status)
        lines.append(printable(f"  {state} {each.rule}: {each.message}"))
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


def dossier_text(report: pb.VerifyTrailResponse, has_key: bool) -> str:
    if not report.intact:
        return f"FAULT: {printable(report.fault)}"
    proof = "Your key signed it." if has_key else "Who signed it is not proved; give --public-key."
    return f"Intact: a dossier of {report.records:,} record{'s' * (report.records != 1)}. {proof}"


def replay_text(replayed: pb.ReplayRecordsResponse) -> str:
    heading = "  ".join(filter(None, summary_cells(replayed.record)))
    return "\n  - ".join([heading, *map(printable, replayed.differences)]) + "\n"
