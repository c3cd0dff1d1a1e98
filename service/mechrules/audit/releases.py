"""Whether a decision is released. It is worked out from the trail each time, and never stored."""

from collections.abc import Iterator

from mechrules.assemblies.findings import all_findings
from mechrules.audit.losses import losses_in
from mechrules.audit.records import StoredRecord, summary_of
from mechrules.audit.store import Records
from mechrules.engine.design import id_violations
from mechrules.errors import InputError, MechrulesError, quoted
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.audit_service_pb2 import Attestation, Record
from mechrules.v1.sign_off_service_pb2 import GetReleaseRequest, GetReleaseResponse

_OF_DESIGNS = "reference = ? AND verdict <> 0 AND is_selection = 0"


class NoSuchRecord(MechrulesError):
    pass


def record_with(trail: Records, id: str, field: str) -> StoredRecord:
    if not id or id_violations(id):
        raise InputError.at(field, "is the id of a record")
    if stored := trail.get(id):
        return stored
    raise NoSuchRecord(f"there is no record {quoted(id)}")


def decision_with(trail: Records, id: str, field: str) -> StoredRecord:
    stored = record_with(trail, id, field)
    if not _is_of_a_design(stored):
        raise InputError.at(field, "is not the record of a checked design; check the part first")
    return stored


def decision_asked_for(trail: Records, request: GetReleaseRequest) -> StoredRecord:
    if bool(request.reference) == bool(request.record_id):
        raise InputError.at("reference", "give either a reference or a record_id")
    if request.record_id:
        return decision_with(trail, request.record_id, "record_id")
    if violations := id_violations(request.reference, "reference"):
        raise InputError(violations)
    if latest := trail.last(_OF_DESIGNS, [request.reference]):
        return latest
    hint = "; that is a record's id" if trail.get(request.reference) else ""
    raise NoSuchRecord(
        f"no design with the reference {quoted(request.reference)} was decided{hint}"
    )


def release_of(trail: Records, decision: StoredRecord) -> GetReleaseResponse:
    record = decision.record()
    release = GetReleaseResponse(
        decision=summary_of(decision.sequence, decision.columns),
        open_findings=_open_findings(record),
        attestations=_standing(trail, record),
    )
    # It is read after the attestations, so that the answer was true at one moment.
    latest = trail.last(_OF_DESIGNS, [record.reference]) if record.reference else None
    if latest and latest.sequence > decision.sequence:
        release.superseded_by = latest.columns.id
    release.obstacles.extend([*_obstacles(record, release), *_lost(trail, record)])
    release.released = not release.obstacles
    return release


def _open_findings(record: Record) -> Iterator[pb.Finding]:
    """An assembly's are named after their items, since two items may share a rule."""
    for each in (*record.result.findings, *all_findings(record.assembly_result)):
        if each.status in (pb.STATUS_CONSULT, pb.STATUS_UNKNOWN):
            finding = pb.Finding()
            finding.CopyFrom(each)
            if each.item:
                finding.rule = f"{each.item}/{each.rule}"
                finding.title = f"{each.item}: {each.title}"
            yield finding


def release_if_design(trail: Records, stored: StoredRecord) -> GetReleaseResponse | None:
    return release_of(trail, stored) if _is_of_a_design(stored) else None


def _is_of_a_design(stored: StoredRecord) -> bool:
    return bool(stored.columns.verdict) and not stored.columns.is_selection


def approvals(release: GetReleaseResponse) -> list[Record]:
    return [each for each in release.attestations if is_approval(each.attestation)]


def is_approval(attestation: Attestation) -> bool:
    return attestation.stance == Attestation.STANCE_APPROVE


def _standing(trail: Records, decision: Record) -> list[Record]:
    later = trail.where(
        "reference = ? AND verdict = 0 AND sequence > ?", [decision.reference, decision.sequence]
    )
    events = [stored.record() for stored in later]
    withdrawn = {each.attestation_withdrawal.attestation_id for each in events}
    return [e for e in events if e.attestation.decision_id == decision.id and e.id not in withdrawn]


def _obstacles(decision: Record, release: GetReleaseResponse) -> Iterator[str]:
    verdict, approved = release.decision.verdict, approvals(release)
    accepted = {each.rule for record in approved for each in record.attestation.acceptances}
    if verdict == pb.STATUS_FAIL:
        yield "it fails, and a failing design cannot be released"
    elif decision.assembly_result.errors:
        yield "some of its input is bad, so it is not wholly checked"
    elif waiting := [each.title for each in release.open_findings if each.rule not in accepted]:
        yield f"nobody has accepted: {'; '.join(waiting)}"
    elif verdict == pb.STATUS_NOT_APPLICABLE and not approved:
        yield "no rule applies to it, and nobody has approved it"
    for record in release.attestations:
        if record not in approved:
            yield f"{record.caller} has rejected it"
    if release.superseded_by:
        yield f"the decision {release.superseded_by} supersedes it"


def _lost(trail: Records, decision: Record) -> Iterator[str]:
    """A rejection or a newer decision may be among records that the trail has lost."""
    for record, is_acknowledged in losses_in(trail):
        later = (
            each
            for each in record.loss.records
            if each.time.ToDatetime() >= decision.time.ToDatetime()
        )
        told = f"record {record.sequence} tells"
        if not is_acknowledged:
            yield f"the trail has lost records, as {told}, and waits for its operator"
        elif any(each.reference == decision.reference for each in later):
            yield f"a later record with its reference was lost, as {told}; check it again"
