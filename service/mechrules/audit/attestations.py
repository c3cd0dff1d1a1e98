"""Adds a person's approval, rejection or withdrawal to the trail. No decision is ever edited."""

import hashlib
import re
from collections.abc import Iterator
from typing import NamedTuple

from mechrules.audit.losses import LONGEST_REASON
from mechrules.audit.people import Person, made, person_of
from mechrules.audit.records import (
    ASSEMBLY,
    RecordKind,
    StoredRecord,
    draft_of,
    new_record_id,
    stamp,
)
from mechrules.audit.releases import Release, ReleaseGate
from mechrules.audit.standing import is_approval, withdrawal_of
from mechrules.audit.store import Records, Tail
from mechrules.audit.submissions import decision_with, record_with
from mechrules.engine.design import id_violations
from mechrules.errors import InputError, MechrulesError, Violation, quoted
from mechrules.phrases import phrase
from mechrules.v1.audit_service_pb2 import Attestation, AttestationWithdrawal, Record

_SHA_256 = re.compile(r"[0-9a-f]{64}")


class NotPermitted(MechrulesError):
    """This caller may not, though another might."""


class CannotBeApproved(MechrulesError):
    pass


class Signer(NamedTuple):
    person: Person
    trace_id: str


def attest(tail: Tail, gate: ReleaseGate, asked: Attestation, signer: Signer) -> list[StoredRecord]:
    """It runs under the trail's lock, so nothing can supersede the decision meanwhile."""
    decision = decision_with(tail, asked.decision_id, "attestation.decision_id")
    release = gate.release_of(tail, decision)
    record = Record(attestation=asked, design_digest=release.response.design_digest)
    own = record.attestation
    own.DiscardUnknownFields()
    own.part, own.decision_hash = decision.columns.part, decision.hash.hex()
    digests = {each.finding.rule: each.digest for each in release.open_findings}
    for each in own.acceptances:
        each.sha256 = each.sha256.strip().lower().removeprefix("sha256:")
        each.finding_digest = digests.get(each.rule, "")
    if first := _first_try(tail, own, signer.person):
        if not withdrawal_of(tail, first.columns.id):
            return [first]
        # A late retry must not bring an approval back. A rejection is the safe side.
        if is_approval(own):
            problem = phrase(
                "is that of the approval {name}, which was withdrawn", name=first.columns.id
            )
            raise InputError.at("attestation.request_id", problem)
        own.ClearField("request_id")
    # A second click must not leave a twin that outlasts the first one's withdrawal.
    for standing in release.response.attestations:
        if made(signer.person, standing) and standing.attestation == own:
            return [record_with(tail, standing.id, "")]
    if is_approval(own) and (refusal := approval_refusal(tail, gate, release, signer.person)):
        raise refusal
    if violations := list(_violations(own, release)):
        raise InputError(Violation(f"attestation.{field}", why) for field, why in violations)
    return _add(tail, record, decision, signer)


def approval_refusal(
    trail: Records, gate: ReleaseGate, release: Release, person: Person
) -> MechrulesError | None:
    if release.unapprovable:
        return CannotBeApproved(
            phrase("it cannot be approved: {reason}", reason=release.unapprovable[0])
        )
    if not gate.policy.allows_self_approval and gate.is_author(trail, release, person):
        return NotPermitted(phrase("you submitted this design, so someone else must approve it"))
    return None


def withdraw(tail: Tail, asked: AttestationWithdrawal, signer: Signer) -> list[StoredRecord]:
    stored = record_with(tail, asked.attestation_id, "withdrawal.attestation_id")
    if stored.columns.kind not in (RecordKind.APPROVAL, RecordKind.REJECTION):
        raise InputError.at(
            "withdrawal.attestation_id", phrase("is not the record of an attestation")
        )
    # Otherwise one approver could silence another's rejection.
    if not made(signer.person, attested := stored.record()):
        problem = person_of(attested).named_in(
            phrase("only its signer, {name}, can withdraw it"),
            phrase("only its signer, {name} (through {account_name}), can withdraw it"),
        )
        raise NotPermitted(problem)
    for field, why in _text_violations("withdrawal.reason", asked.reason):
        raise InputError.at(field, why)
    if earlier := withdrawal_of(tail, asked.attestation_id):
        return [earlier]
    withdrawal = AttestationWithdrawal(
        attestation_id=asked.attestation_id, reason=asked.reason, part=stored.columns.part
    )
    return _add(tail, Record(attestation_withdrawal=withdrawal), stored, signer)


def _add(tail: Tail, record: Record, subject: StoredRecord, signer: Signer) -> list[StoredRecord]:
    record.id, record.reference = new_record_id(), subject.columns.reference
    stamp(record, signer.person, signer.trace_id)
    return tail.add([draft_of(record)])


def _first_try(tail: Tail, asked: Attestation, person: Person) -> StoredRecord | None:
    if violations := id_violations(asked.request_id, "attestation.request_id"):
        raise InputError(violations)
    first = tail.for_request(person.name, asked.request_id)
    if first and not (
        made(person, record := first.record()) and _as_sent(record.attestation) == _as_sent(asked)
    ):
        problem = phrase(
            "was used for a different request, in record {name}", name=first.columns.id
        )
        raise InputError.at("attestation.request_id", problem)
    return first


def _as_sent(attestation: Attestation) -> Attestation:
    """The findings may have changed between a call and its retry."""
    sent = Attestation()
    sent.CopyFrom(attestation)
    for each in sent.acceptances:
        each.ClearField("finding_digest")
    return sent


def _violations(own: Attestation, release: Release) -> Iterator[tuple[str, str]]:
    if own.stance not in (Attestation.STANCE_APPROVE, Attestation.STANCE_REJECT):
        yield "stance", phrase("is STANCE_APPROVE or STANCE_REJECT")
        return
    if own.reason or not is_approval(own):
        yield from _text_violations("reason", own.reason)
    if not is_approval(own):
        yield from [("acceptances", phrase("belong to an approval"))] if own.acceptances else []
        return
    waiting = [each.finding.rule for each in release.open_findings]
    for index, each in enumerate(own.acceptances[: len(waiting) + 1]):
        at = f"acceptances[{index}]"
        if each.rule in waiting:
            waiting.remove(each.rule)
        else:
            why = phrase("{typed} is no open finding, or is given twice", typed=quoted(each.rule))
            yield f"{at}.rule", why
        yield from _text_violations(f"{at}.reason", each.reason)
        yield from _text_violations(f"{at}.document", each.document)
        if not _SHA_256.fullmatch(each.sha256):
            yield f"{at}.sha256", phrase("is the SHA-256 of the document's file, as 64 hex digits")
        elif each.sha256 == hashlib.sha256().hexdigest():
            yield f"{at}.sha256", phrase("is that of an empty file")
    # Each item of an assembly may be another person's to accept.
    if waiting and not (own.part == ASSEMBLY and own.acceptances):
        why = phrase("there is none for {names}; each open finding needs one")
        yield "acceptances", why.format(names=", ".join(waiting))


def _text_violations(field: str, text: str) -> Iterator[tuple[str, str]]:
    if len(text) > LONGEST_REASON or "\0" in text:
        why = phrase("is text of at most {count:,} characters, without a NUL", count=LONGEST_REASON)
        yield field, why
    elif not any(map(str.isalnum, text)):
        yield field, phrase("is required")
