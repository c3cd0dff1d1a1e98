"""Whether a design is released. It is worked out from the trail each time, and never stored."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.wire import assembly_from
from mechrules.audit import submissions
from mechrules.audit.assessments import Assessment, assess, digest_today, profile_today
from mechrules.audit.digests import digest_of
from mechrules.audit.labels import Labels, folded, labels_of
from mechrules.audit.likeness import are_alike
from mechrules.audit.lost_records import History, loss_obstacles
from mechrules.audit.open_findings import OpenFinding
from mechrules.audit.people import ANONYMOUS_NAME, Person, may_be_one, person_of
from mechrules.audit.profiles import Profile
from mechrules.audit.records import ASSEMBLY, RecordKind, StoredRecord, summary_of
from mechrules.audit.standing import Attestations, Signature, count_people, withdrawal_of
from mechrules.audit.store import Records
from mechrules.engine.design import Design, Options, id_violations
from mechrules.errors import InputError, Violation, quoted
from mechrules.explain import wire
from mechrules.explain.evaluator import Evaluator
from mechrules.phrases import phrase
from mechrules.v1.audit_service_pb2 import Record, ReleasePolicy
from mechrules.v1.sign_off_service_pb2 import GetReleaseRequest, GetReleaseResponse

UNGUARDED = phrase("it comes from an open server, where anyone can submit and nobody can reject")
OFFLINE = phrase(
    "judged by the rules and settings of the trail's latest decision; a server knows its own"
)
_MOST_REMEMBERED = 64


@dataclass
class Release:
    decision: StoredRecord
    record: Record
    response: GetReleaseResponse
    open_findings: list[OpenFinding]
    # Why an approval would be refused, whoever gave it.
    unapprovable: list[str]


class ReleaseGate:
    """The rules in service, with a policy. It is safe to share between threads."""

    def __init__(self, evaluator: Evaluator, policy: ReleasePolicy) -> None:
        self.evaluator, self.policy = evaluator, policy
        self._attestations = Attestations(self._digest)
        # So that an approval need not decide a large assembly while it holds the trail's lock.
        remembered = lru_cache(maxsize=_MOST_REMEMBERED)
        self._assessed = remembered(self._assess)
        self._profile = remembered(lambda stored: profile_today(evaluator, stored.record()))
        # By the ids of their decisions. People reject few.
        self._rejected: dict[str, Profile | None] = {}

    def answer(self, trail: Records, request: GetReleaseRequest) -> Release:
        meant, labels = _meant_in(request), _labels_in(request)
        digest = self._digest_meant(meant, request) if meant else ""
        doubts: list[str] = []
        if request.record_id:
            decision = submissions.decision_with(trail, request.record_id, "record_id")
            doubts += _other_labels(decision, labels)
            scope = submissions.folded_labels(decision)
        elif folded(labels.reference):
            decision, doubts = submissions.submitted_as(trail, labels, is_project_known=bool(meant))
            scope = submissions.folded_labels(decision)._replace(revision=folded(labels.revision))
        elif found := submissions.latest_of_design(trail, digest):
            decision, scope = found, submissions.folded_labels(found)
            doubts += _other_labels(decision, labels)
        else:
            raise submissions.NoSuchRecord(phrase("this design was not submitted"))
        if decision.columns.kind == RecordKind.REFUSAL:
            return self._of_a_refusal(decision)
        if meant and digest != self._digest(decision):
            doubts.append(phrase("this is not the design that was submitted; submit it"))
            meant = None
        stated = (meant, request.decimal_mark) if meant else None
        return self._release(trail, decision, scope, stated, doubts)

    def release_of(self, trail: Records, decision: StoredRecord) -> Release:
        return self._release(trail, decision, submissions.folded_labels(decision), None, [])

    def is_author(self, trail: Records, release: Release, person: Person) -> bool:
        """Whoever has submitted the design or its like is, even if another has sent it since."""
        same = trail.where("about = ? AND kind = 'submission'", [release.response.design_digest])
        if any(may_be_one(person, person_of(each.record())) for each in (release.decision, *same)):
            return True
        return any(
            may_be_one(person, person_of(each.record())) and self._alike(each, release.decision)
            for each in submissions.under_reference(trail, release.decision, RecordKind.SUBMISSION)
        )

    def _digest(self, decision: StoredRecord) -> str:
        return digest_today(self.evaluator, decision.record())

    def _digest_meant(self, meant: Design | Assembly, request: GetReleaseRequest) -> str:
        if request.decimal_mark not in ("", ".", ","):
            raise InputError.at("decimal_mark", phrase("is '.', ',' or empty"))
        try:
            options = Options(decimal_mark=request.decimal_mark)
            return digest_of(self.evaluator.rulebook, meant, options)
        except InputError as error:
            path = request.WhichOneof("meant")
            violations = (Violation(f"{path}.{f}".rstrip("."), why) for f, why in error.violations)
            raise InputError(violations) from None

    def _assessment(
        self, decision: StoredRecord, meant: tuple[Design | Assembly, str] | None
    ) -> Assessment:
        return self._assess(decision, meant) if meant else self._assessed(decision)

    def _assess(
        self, decision: StoredRecord, meant: tuple[Design | Assembly, str] | None = None
    ) -> Assessment:
        trusts = self.policy.trusts_readings
        return assess(self.evaluator, decision.record(), meant, trusts_readings=trusts)

    def _release(
        self,
        trail: Records,
        decision: StoredRecord,
        scope: Labels,
        meant: tuple[Design | Assembly, str] | None,
        doubts: list[str],
    ) -> Release:
        assessment = self._assessment(decision, meant)
        signed = self._attestations.standing(trail, assessment.digests)
        # It is read after the attestations, so that the answer was true at one moment.
        holder = submissions.holder_of(trail, scope)
        is_held = holder is not None and holder.sequence != decision.sequence
        unapprovable, superseded_by = [], ""
        if holder and is_held and self._is_of(holder, assessment.digests):
            # Sent again, or tried after it was submitted: the submission speaks for the design.
            decision, assessment = holder, self._assessment(holder, meant)
        elif decision.columns.kind == RecordKind.TRIAL:
            unapprovable.append(phrase("it was only tried; submit it"))
        elif holder and is_held:
            superseded_by = holder.columns.id
            unapprovable.append(_supersedes(holder))
        unapprovable += assessment.faults
        record = decision.record()
        approvals = [each for each in signed if each.approves]
        waiting = [] if assessment.faults else [*self._waiting(assessment, approvals)]
        rejections = [_rejected_by(each.record) for each in signed if not each.approves]
        approved_at = max((each.record.sequence for each in approvals), default=0)
        rejections += self._of_its_likes(trail, decision, approvals)
        lost = loss_obstacles(trail, History(decision, assessment.digests, approved_at))
        response = self._response(decision, record)
        response.obstacles.extend([*doubts, *unapprovable, *waiting, *rejections, *lost])
        response.released, response.superseded_by = not response.obstacles, superseded_by
        response.design_digest = assessment.digests[0]
        response.open_findings.extend(each.finding for each in assessment.open_today)
        response.attestations.extend(each.record for each in signed)
        if assessment.unrecorded:
            unapprovable.append(
                phrase("the rules in service find more than its record shows; submit it")
            )
        return Release(decision, record, response, assessment.open_today, unapprovable)

    def _is_of(self, holder: StoredRecord, digests: list[str]) -> bool:
        return holder.columns.kind == RecordKind.SUBMISSION and self._digest(holder) in digests

    def _of_its_likes(
        self, trail: Records, decision: StoredRecord, approvals: list[Signature]
    ) -> Iterator[str]:
        """A rejection is not shaken off by an edit that changes no finding, nor by a new name."""
        for stored in self._rejections_of_its_parts(trail, decision):
            rejection = stored.record()
            id = rejection.attestation.decision_id
            if not self._is_like(trail, id, decision) or withdrawal_of(trail, rejection.id):
                continue
            rejected = submissions.decision_with(trail, id, "decision_id")
            author = person_of(rejected.record())
            since = (person_of(a.record) for a in approvals if a.record.sequence > stored.sequence)
            if any(self.policy.allows_self_approval or not may_be_one(p, author) for p in since):
                continue
            if self._digest(rejected) != self._digest(decision):
                yield _like_rejected_by(rejection)

    def _rejections_of_its_parts(
        self, trail: Records, decision: StoredRecord
    ) -> Iterator[StoredRecord]:
        """However a number is written, and also in an assembly."""
        if rejected := trail.distinct("part", "kind = 'rejection'", []):
            items = decision.record().assembly_result.items
            parts = (decision.columns.part, ASSEMBLY, *(item.part for item in items))
            rows = set(map(self._row_of, parts))
            for part in (each for each in rejected if self._row_of(each) in rows):
                yield from trail.where("part = ? AND kind = 'rejection'", [part])

    def _row_of(self, part: str) -> str:
        try:
            return part if part == ASSEMBLY else self.evaluator.rulebook.find_part(part)[1].row
        except InputError:
            return part

    def _is_like(self, trail: Records, rejected_id: str, decision: StoredRecord) -> bool:
        """A rejected design is decided again only once, since every release of its part asks."""
        if rejected_id not in self._rejected and (rejected := trail.get(rejected_id)):
            self._rejected[rejected_id] = profile_today(self.evaluator, rejected.record())
        return are_alike(self._rejected.get(rejected_id), self._profile(decision))

    def _alike(self, first: StoredRecord, second: StoredRecord) -> bool:
        return are_alike(self._profile(first), self._profile(second))

    def _waiting(self, assessment: Assessment, approvals: list[Signature]) -> Iterator[str]:
        required = self.policy.required_approvals

        def unaccepted(findings: list[OpenFinding]) -> list[OpenFinding]:
            accepting = (
                ([each for each in approvals if f.digest in each.accepted], f) for f in findings
            )
            return [finding for by, finding in accepting if count_people(by) < max(1, required)]

        if waiting := unaccepted(assessment.open_today):
            titles = "; ".join(each.finding.title for each in waiting)
            if required > 1:
                yield phrase(
                    "{number} people must accept: {titles}", number=required, titles=titles
                )
            else:
                yield phrase("nobody has accepted: {titles}", titles=titles)
            if assessment.unrecorded:
                yield phrase(
                    "the rules in service find more than its record shows; submit it again"
                )
        elif unaccepted(assessment.open_on_record):
            yield phrase("the rules that decided it left findings open; submit it again")
        elif (given := count_people(approvals)) < required:
            if required > 1:
                yield phrase(
                    "it needs {count} approvals, and has {number}", count=required, number=given
                )
            else:
                yield phrase("it needs 1 approval, and has {number}", number=given)
        elif assessment.has_no_rule and not approvals:
            yield phrase("no rule applies to it, and nobody has approved it")

    def _response(self, decision: StoredRecord, record: Record) -> GetReleaseResponse:
        _, project, revision = labels_of(record)
        return GetReleaseResponse(
            decision=summary_of(decision.sequence, decision.columns, decision.body),
            rulebook_digest=self.evaluator.rulebook.digest,
            project=project,
            revision=revision,
            policy=self.policy,
            caveats=[UNGUARDED] * (person_of(record) == Person(ANONYMOUS_NAME)),
        )

    def _of_a_refusal(self, refusal: StoredRecord) -> Release:
        record = refusal.record()
        response = self._response(refusal, record)
        response.obstacles.append(phrase("its submission {cause}", cause=record.refusal.cause))
        return Release(refusal, record, response, [], [*response.obstacles])


def _supersedes(holder: StoredRecord) -> str:
    if holder.columns.kind == RecordKind.REFUSAL:
        return phrase(
            "a later submission {cause}, as record {number} tells; submit it again",
            cause=holder.record().refusal.cause,
            number=holder.sequence,
        )
    return phrase("the decision {name} supersedes it", name=holder.columns.id)


def _rejected_by(rejection: Record) -> str:
    return person_of(rejection).named_in(
        phrase("{name} has rejected it"),
        phrase("{name} (through {account_name}) has rejected it"),
    )


def _like_rejected_by(rejection: Record) -> str:
    return person_of(rejection).named_in(
        phrase("{name} has rejected a design with the same findings; it needs an approval"),
        phrase(
            "{name} (through {account_name}) has rejected a design with the same findings; "
            "it needs an approval"
        ),
    )


def _meant_in(request: GetReleaseRequest) -> Design | Assembly | None:
    if request.HasField("assembly"):
        return assembly_from(request.assembly)
    return wire.design_from(request.design) if request.HasField("design") else None


def _labels_in(request: GetReleaseRequest) -> Labels:
    if request.reference and request.record_id:
        raise InputError.at("reference", phrase("give either a reference or a record_id"))
    design, assembly = request.design, request.assembly
    labels = Labels(
        request.reference or design.id or assembly.assembly,
        request.project or design.project or assembly.project,
        request.revision or design.revision or assembly.revision,
    )
    if violations := [
        v for name, text in labels._asdict().items() for v in id_violations(text, name)
    ]:
        raise InputError(violations)
    if not (folded(labels.reference) or request.record_id or request.WhichOneof("meant")):
        raise InputError.at("reference", phrase("give a reference, a record_id or the design"))
    return labels


def _other_labels(decision: StoredRecord, asked: Labels) -> Iterator[str]:
    doubts = (
        phrase("the decision is not of the reference {typed}"),
        phrase("the decision is not of the project {typed}"),
        phrase("the decision is not of the revision {typed}"),
    )
    for doubt, text, own in zip(doubts, asked, submissions.folded_labels(decision), strict=True):
        if folded(text) not in ("", own):
            yield doubt.format(typed=quoted(text))
