"""Audit records, and what verifying and replaying them found, in words."""

from google.protobuf.timestamp_pb2 import Timestamp

from mechrules.audit.losses import loss_text
from mechrules.audit.records import RecordKind, columns_of
from mechrules.audit.releases import OFFLINE
from mechrules.audit.standing import is_approval
from mechrules.errors import printable
from mechrules.languages.speaking import _, in_language, said
from mechrules.reports.assembly_text import assembly_text
from mechrules.reports.text_report import result_text, selection_text
from mechrules.reports.text_style import TextStyle, aligned
from mechrules.reports.wording import status_text
from mechrules.v1 import audit_service_pb2 as pb
from mechrules.v1.sign_off_service_pb2 import GetReleaseResponse, ListReleasesResponse


def summary_header() -> list[str]:
    return [_("No."), _("Time"), _("Verdict"), _("Part"), _("Reference"), _("Caller"), _("Record")]


def release_header() -> list[str]:
    labels = _("Reference"), _("Project"), _("Revision")
    return [_("State"), *labels, _("Part"), _("Record"), _("Obstacle")]


def time_text(time: Timestamp) -> str:
    return time.ToDatetime().strftime("%Y-%m-%d %H:%M:%S UTC")


def summary_cells(summary: pb.RecordSummary) -> list[str]:
    part = summary.part
    if summary.is_selection:
        part = _("{part} (selected)", part=part) if part else _("nothing (selected)")
    if summary.kind == RecordKind.TRIAL:
        part = _("{part} (tried)", part=part)
    texts = map(printable, (part, summary.reference, summary.caller, summary.id))
    outcome = _event_name(summary.event) if summary.event else status_text(summary.verdict)
    return [str(summary.sequence), time_text(summary.time), outcome, *texts]


def _event_name(event: str) -> str:
    names = {
        "attestation": _("attestation"),
        "attestation_withdrawal": _("attestation withdrawal"),
        "loss": _("loss"),
        "loss_acknowledgement": _("loss acknowledgement"),
        "refusal": _("refusal"),
    }
    return names.get(event, event.replace("_", " "))


def _maker(record: pb.Record) -> str:
    if record.on_behalf_of:
        return _("{name} (through {account})", name=record.on_behalf_of, account=record.caller)
    return record.caller


def record_facts(record: pb.Record) -> list[tuple[str, str]]:
    identity = _("{subject} at {issuer}", subject=record.subject, issuer=record.issuer)
    software = f"mechrules {record.version}"
    if record.matcher:
        software = _("{software}, matcher {matcher}", software=software, matcher=record.matcher)
    facts = [
        (_("Record"), _("{id}, number {sequence}", id=record.id, sequence=record.sequence)),
        (_("Made") if record.WhichOneof("event") else _("Decided"), time_text(record.time)),
        (_("Caller"), _maker(record)),
        (_("Identity"), record.subject and identity),
        (_("Design"), record.design_digest),
        (_("Trace id"), record.trace_id),
        (_("Request id"), columns_of(record).request_id),
        (_("Software"), software),
    ]
    return [(name, printable(text)) for name, text in facts if text]


def _event_lines(record: pb.Record) -> list[str]:
    if record.HasField("loss"):
        lost = [summary_header(), *map(summary_cells, record.loss.records)]
        told = _("Loss: {loss}.", loss=said(loss_text(record.loss)))
        return [printable(told), *aligned(lost, "  ")]
    if record.HasField("refusal"):
        told = _(
            "A submission of {reference} {cause}. {error}",
            reference=record.reference,
            cause=said(record.refusal.cause),
            error=said(record.refusal.error),
        )
        return [printable(told.strip())]
    if record.HasField("attestation"):
        return [_("Decision {id}", id=record.attestation.decision_id), *_attestation_lines(record)]
    if record.HasField("attestation_withdrawal"):
        id, reason = (
            record.attestation_withdrawal.attestation_id,
            record.attestation_withdrawal.reason,
        )
        return [printable(_("Withdraws {id}: {reason}", id=id, reason=reason))]
    ids, reason = (
        ", ".join(record.loss_acknowledgement.loss_ids),
        record.loss_acknowledgement.reason,
    )
    return [printable(_("Acknowledges the loss in {ids}: {reason}", ids=ids, reason=reason))]


def signature(record: pb.Record) -> str:
    reason = record.attestation.reason
    return printable(f"{_maker(record)}, {time_text(record.time)}{reason and ': '}{reason}")


def acceptance_text(accepted: pb.Acceptance) -> str:
    return printable(f"{accepted.reason} ({accepted.document}, SHA-256 {accepted.sha256})")


def _attestation_lines(record: pb.Record) -> list[str]:
    accepted = (f"  {a.rule}: {acceptance_text(a)}" for a in record.attestation.acceptances)
    if is_approval(record.attestation):
        return [_("Approved by {signature}", signature=signature(record)), *accepted]
    return [_("Rejected by {signature}", signature=signature(record)), *accepted]


def is_unguarded(release: GetReleaseResponse) -> bool:
    """A server may word its caveat in any way, so only our own is known to be harmless."""
    return any(each not in (OFFLINE, said(OFFLINE)) for each in release.caveats)


def release_state(release: GetReleaseResponse) -> str:
    if not release.released:
        return _("NOT RELEASED")
    return _("UNGUARDED") if is_unguarded(release) else _("RELEASED")


def release_cells(listed: ListReleasesResponse) -> list[str]:
    release, decided = listed.release, listed.release.decision
    part = decided.part + (f" ({', '.join(listed.items)})" if listed.items else "")
    labels = (decided.reference, release.project, release.revision)
    obstacle = said("".join(release.obstacles[:1]))
    return [release_state(release), *map(printable, (*labels, part, decided.id, obstacle))]


def release_text(release: GetReleaseResponse) -> str:
    """It may be in English, or already in the language, as it is from a server."""
    release, decided = in_language(release), release.decision
    what = f"{decided.part}, {status_text(decided.verdict)}" if decided.verdict else _("refused")
    about = _("{decision}, record {id}", decision=what, id=decided.id)
    lines = [printable(f"{release_state(release)}  {about}")]
    labels = (
        decided.reference and _("Reference {name}", name=decided.reference),
        release.project and _("project {name}", name=release.project),
        release.revision and _("revision {name}", name=release.revision),
    )
    if named := ", ".join(filter(None, labels)):
        lines.append(printable(f"  {named}"))
    if release.design_digest:
        design, rulebook = release.design_digest[:19], release.rulebook_digest[:19]
        lines.append(
            "  " + _("Design {design}, rulebook {rulebook}", design=design, rulebook=rulebook)
        )
    lines += ["  " + _("Note: {caveat}", caveat=each) for each in release.caveats]
    lines += [printable(f"  - {each}") for each in release.obstacles]
    for each in release.open_findings:
        state = _("Accepted") if release.released else status_text(each.status)
        lines.append(printable(f"  {state} {each.rule}: {each.message}"))
    for record in release.attestations:
        lines += [*_attestation_lines(record), "  " + _("Record {id}", id=record.id)]
    return "\n".join(lines) + "\n"


def record_text(
    record: pb.Record, style: TextStyle, release: GetReleaseResponse | None = None
) -> str:
    if record.WhichOneof("event"):
        return "\n".join([*aligned(record_facts(record), ""), "", *_event_lines(record), ""])
    facts = [*record_facts(record), (_("Rulebook"), record.rulebook_digest)]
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
    return "\n  - ".join([heading, *(printable(said(d)) for d in replayed.differences)]) + "\n"


def replay_summary(total: int, changed: int, undecided: int, *, is_new_edition: bool) -> str:
    if is_new_edition:
        summary = _("{total:,} decided again; {count:,} would change", total=total, count=changed)
    else:
        summary = _("{total:,} decided again; {count:,} differ", total=total, count=changed)
    if not undecided:
        return summary
    return _(
        "{summary}, of which {count:,} cannot be decided again", summary=summary, count=undecided
    )
