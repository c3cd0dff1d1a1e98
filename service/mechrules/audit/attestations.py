"""Adds a person's approval, rejection or withdrawal to the trail. No decision is ever edited."""

import hashlib
import re
from collections.abc import Iterator
from typing import NamedTuple

from mechrules.audit.losses import LONGEST_REASON
from mechrules.audit.records import StoredRecord, draft_of, new_record_id, stamp
from mechrules.audit.releases import decision_with, is_approval, record_with, release_of
from mechrules.audit.store import Tail
from mechrules.engine.design import id_violations
from mechrules.errors import InputError, MechrulesError, Violation, quoted
from mechrules.v1 import result_pb2
from mechrules.v1.audit_service_pb2 import Attestation, AttestationWithdrawal, Record
from mechrules.v1.sign_off_service_pb2 import GetReleaseResponse

_SHA_256 = re.compile(r"[0-9a-f]{64}")


class NotPermitted(MechrulesError):
    """This caller may not, though another might."""


class CannotBeApproved(MechrulesError):
    pass


class Signer(NamedTuple):
    name: str
    trace_id: str
    may_approve_own: bool


def attest(tail: Tail, asked: Attestation, signer: Signer) -> list[StoredRecord]:
    """It runs under the trail's lock, so nothing can supersede the decision meanwhile."""
    decision = decision_with(tail, asked.decision_id, "attestation.decision_id")
    record = Record(attestation=asked)
    own = record.attestation
    own.DiscardUnknownFields()
    own.part, own.decision_hash = decision.columns.part, decision.hash.hex()
    for each in own.acceptances:
        each.sha256 = each.sha256.strip().lower().removeprefix("sha256:")
    if retried := _first_try(tail, own, signer):
        return [retried]
    release = release_of(tail, decision)
    # A second click must not leave a twin that outlasts the first one's withdrawal.
    for standing in release.attestations:
        if (standing.caller, standing.attestation) == (signer.name, own):
            return [record_with(tail, standing.id, "")]
    if is_approval(own):
        _require_approvable(release, signer)
    if violations := list(_violations(own, release)):
        raise InputError(Violation(f"attestation.{field}", why) for field, why in violations)
    return _add(tail, record, decision, signer)


def withdraw(tail: Tail, asked: AttestationWithdrawal, signer: Signer) -> list[StoredRecord]:
    stored = record_with(tail, asked.attestation_id, "withdrawal.attestation_id")
    if not stored.record().HasField("attestation"):
        raise InputError.at("withdrawal.attestation_id", "is not the record of an attestation")
    # Otherwise one approver could silence another's rejection.
    if stored.columns.caller != signer.name:
        raise NotPermitted(f"only {stored.columns.caller} can withdraw it")
    for field, why in _text_violations("withdrawal.reason", asked.reason):
        raise InputError.at(field, why)
    for later in tail.where(
        "caller = ? AND verdict = 0 AND sequence > ?", [signer.name, stored.sequence]
    ):
        if later.record().attestation_withdrawal.attestation_id == asked.attestation_id:
            return [later]
    withdrawal = AttestationWithdrawal(
        attestation_id=asked.attestation_id, reason=asked.reason, part=stored.columns.part
    )
    return _add(tail, Record(attestation_withdrawal=withdrawal), stored, signer)


def _add(tail: Tail, record: Record, subject: StoredRecord, signer: Signer) -> list[StoredRecord]:
    record.id, record.reference = new_record_id(), subject.columns.reference
    stamp(record, signer.name, signer.trace_id)
    return tail.add([draft_of(record)])


def _first_try(tail: Tail, asked: Attestation, signer: Signer) -> StoredRecord | None:
    if violations := id_violations(asked.request_id, "attestation.request_id"):
        raise InputError(violations)
    first = tail.for_request(signer.name, asked.request_id)
    if first and first.record().attestation != asked:
        problem = f"was used for a different request, in record {first.columns.id}"
        raise InputError.at("attestation.request_id", problem)
    return first


def _require_approvable(release: GetReleaseResponse, signer: Signer) -> None:
    if release.decision.verdict == result_pb2.STATUS_FAIL:
        raise CannotBeApproved("a failing design cannot be approved; mend it and check it again")
    if release.superseded_by:
        raise CannotBeApproved(f"the decision {release.superseded_by} supersedes this one")
    if release.decision.caller.casefold() == signer.name.casefold() and not signer.may_approve_own:
        raise NotPermitted("you asked for this decision, so someone else must approve it")


def _violations(own: Attestation, release: GetReleaseResponse) -> Iterator[tuple[str, str]]:
    if own.stance not in (Attestation.STANCE_APPROVE, Attestation.STANCE_REJECT):
        yield "stance", "is STANCE_APPROVE or STANCE_REJECT"
        return
    if own.reason or not is_approval(own):
        yield from _text_violations("reason", own.reason)
    if not is_approval(own):
        yield from [("acceptances", "belong to an approval")] if own.acceptances else []
        return
    waiting = [each.rule for each in release.open_findings]
    for index, each in enumerate(own.acceptances[: len(waiting) + 1]):
        at = f"acceptances[{index}]"
        if each.rule in waiting:
            waiting.remove(each.rule)
        else:
            yield f"{at}.rule", f"{quoted(each.rule)} is no open finding, or is given twice"
        yield from _text_violations(f"{at}.reason", each.reason)
        yield from _text_violations(f"{at}.document", each.document)
        if not _SHA_256.fullmatch(each.sha256):
            yield f"{at}.sha256", "is the SHA-256 of the document's file, as 64 hex digits"
        elif each.sha256 == hashlib.sha256().hexdigest():
            yield f"{at}.sha256", "is that of an empty file"
    if waiting:
        yield "acceptances", f"there is none for {', '.join(waiting)}; each open finding needs one"


def _text_violations(field: str, text: str) -> Iterator[tuple[str, str]]:
    if len(text) > LONGEST_REASON or "\0" in text:
        yield field, f"is text of at most {LONGEST_REASON:,} characters, without a NUL"
    elif not any(map(str.isalnum, text)):
        yield field, "is required"
