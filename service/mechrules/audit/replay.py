"""Decides recorded requests again, and says what differs."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from mechrules.audit.decisions import decide_assembly, decide_design, decide_duty
from mechrules.audit.records import StoredRecord, read_archive, summary_of
from mechrules.audit.store import Store
from mechrules.cores import in_order
from mechrules.errors import MechrulesError, RulebookError
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.messages import status_name
from mechrules.loading.book import Rulebook
from mechrules.loading.folders import Bundle, gather
from mechrules.phrases import phrase
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.audit_service_pb2 import RecordFilter, ReplayRecordsResponse

UNDECIDED = phrase("cannot be decided again")
EvaluatorFor = Callable[[str], Evaluator]


def stored_evaluators(store: Store, edit: Callable[[Bundle], Bundle] | None = None) -> EvaluatorFor:
    """Evaluators for the trail's own rulebooks, or for an edition of each."""

    def bundle_of(digest: str) -> Bundle:
        bundle = read_archive(store.rulebook_archive(digest), digest)
        return edit(bundle) if edit else bundle

    return evaluators_of(bundle_of)


def evaluators_of(bundle_of: Callable[[str], Bundle]) -> EvaluatorFor:
    @lru_cache(maxsize=4)
    def loaded(digest: str) -> Evaluator | RulebookError:
        edition = bundle_of(digest)
        try:
            return Evaluator(Rulebook(edition))
        except RulebookError as error:
            return error

    def evaluator_for(digest: str) -> Evaluator:
        found = loaded(digest)
        if isinstance(found, RulebookError):
            raise RulebookError(str(found))
        return found

    return evaluator_for


def replay(
    decisions: Iterable[StoredRecord], evaluator_for: EvaluatorFor, *, statuses_only: bool
) -> Iterator[ReplayRecordsResponse]:
    for stored in decisions:
        yield _response(stored, _replayed(stored, evaluator_for, statuses_only))


@dataclass
class TrailReplay:
    """A replay on all cores. With folders, it is under a new edition of each record's rulebook."""

    address: str
    rules: list[str]
    charts: list[str]
    require_reviewed: bool = False

    def responses(self, chosen: RecordFilter) -> Iterator[ReplayRecordsResponse]:
        for stored, differences in in_order(self, decisions_in(self._store, chosen)):
            yield _response(stored, differences)

    def __call__(self, stored: StoredRecord) -> list[str]:
        return _replayed(stored, self._evaluator_for, statuses_only=self.is_new_edition)

    def __reduce__(self) -> tuple[type["TrailReplay"], tuple[object, ...]]:
        """Each process opens the trail for itself."""
        return TrailReplay, (self.address, self.rules, self.charts, self.require_reviewed)

    @property
    def is_new_edition(self) -> bool:
        return bool(self.rules or self.charts or self.require_reviewed)

    @cached_property
    def _store(self) -> Store:
        return Store(self.address)

    @cached_property
    def _evaluator_for(self) -> EvaluatorFor:
        def edition(bundle: Bundle) -> Bundle:
            return gather(
                self.rules, self.charts, bundle.files, require_reviewed=self.require_reviewed
            )

        return stored_evaluators(self._store, edition if self.is_new_edition else None)


def decisions_in(store: Store, chosen: RecordFilter) -> Iterator[StoredRecord]:
    return (stored for stored in store.scan(chosen) if stored.columns.verdict)


def _replayed(stored: StoredRecord, evaluator_for: EvaluatorFor, statuses_only: bool) -> list[str]:
    try:
        evaluator = evaluator_for(stored.columns.rulebook_digest)
    except RulebookError as error:
        # House rules may fit some of a trail's rulebooks and not others.
        return [f"{UNDECIDED}: {' '.join(str(error).splitlines())}"]
    try:
        return list(_differences(stored, evaluator, statuses_only))
    except MechrulesError as error:
        return [f"{UNDECIDED}: {error}"]


def _response(stored: StoredRecord, differences: list[str]) -> ReplayRecordsResponse:
    summary = summary_of(stored.sequence, stored.columns)
    return ReplayRecordsResponse(record=summary, differences=differences)


def _differences(stored: StoredRecord, evaluator: Evaluator, statuses_only: bool) -> Iterator[str]:
    record = stored.record()
    if record.HasField("evaluate"):
        result, _ = decide_design(evaluator, record)
        yield from _result_differences(record.result, result, statuses_only)
        return
    if record.HasField("evaluate_assembly"):
        again = decide_assembly(evaluator, record)
        yield from _machine_differences(record.assembly_result, again, statuses_only)
        return
    before, after = (
        {_label(result): result for result in selection.candidates}
        for selection in (record.selection, decide_duty(evaluator, record))
    )
    was, now = (next(iter(candidates), "") for candidates in (before, after))
    if was != now:
        yield _new_best(was, now)
    for label, result in before.items():
        if label not in after:
            yield phrase("{name} is no longer a candidate", name=label)
        else:
            yield from (
                f"{label}: {d}" for d in _result_differences(result, after[label], statuses_only)
            )
    added = (label for label in after if label not in before)
    yield from (phrase("{name} is now a candidate", name=label) for label in added)


def _new_best(was: str, now: str) -> str:
    if not was:
        return phrase("the best part was nothing and is now {name}", name=now)
    if not now:
        return phrase("the best part was {name} and is now nothing", name=was)
    return phrase("the best part was {old_name} and is now {new_name}", old_name=was, new_name=now)


def _machine_differences(
    before: AssemblyResult, after: AssemblyResult, statuses_only: bool
) -> Iterator[str]:
    if before.verdict != after.verdict:
        yield _new_verdict(before.verdict, after.verdict)
    old, new = _by_item(before), _by_item(after)
    for name in old | new:
        was, now = (each.get(name, pb.Result()) for each in (old, new))
        if _label(was) != _label(now):
            yield _change(name, _label(was), _label(now))
        yield from (f"{name}: {each}" for each in _result_differences(was, now, statuses_only))


def _by_item(whole: AssemblyResult) -> dict[str, pb.Result]:
    """Each item, its drive, and what the parts list has."""
    found = {result.id: result for result in whole.items}
    listed = [each for each in whole.findings if each.item not in found]
    found |= {f"{link.item}/drive": link.drive for link in whole.links}
    for finding in listed:
        found.setdefault(f"listed {finding.item}", pb.Result()).findings.append(finding)
    return found


def _label(result: pb.Result) -> str:
    return " ".join([result.part, *(each.value for each in result.chosen_inputs)])


def _result_differences(before: pb.Result, after: pb.Result, statuses_only: bool) -> Iterator[str]:
    if before.verdict != after.verdict:
        yield _new_verdict(before.verdict, after.verdict)
    old, new = ({finding.rule: finding for finding in r.findings} for r in (before, after))
    absent = pb.Finding(status=pb.STATUS_NOT_APPLICABLE)
    for rule in old | new:
        was, now = old.get(rule, absent), new.get(rule, absent)
        # A new rule that passes changes nothing for a past decision.
        if statuses_only and rule not in old and now.status == pb.STATUS_PASS:
            continue
        if was.status != now.status:
            yield _change(rule, status_name(was.status), status_name(now.status))
        elif not statuses_only:
            if not (_same(was.value, now.value) and _same(was.limit, now.limit)):
                yield phrase(
                    "{name} has other figures: it was '{old}' and is now '{new}'",
                    name=rule,
                    old=was.message,
                    new=now.message,
                )
            elif was.needs != now.needs:
                yield phrase(
                    "{name} needed {old_names} and now needs {new_names}",
                    name=rule,
                    old_names=", ".join(was.needs),
                    new_names=", ".join(now.needs),
                )
    if not statuses_only:
        steps = {step.name: step for step in after.steps}
        for step in before.steps:
            if step.name not in steps or not _same(step.result, steps[step.name].result):
                yield phrase("the step {name} has another result", name=step.name)


def _change(name: str, was: str, now: str) -> str:
    return phrase(
        "{name} was {old_name} and is now {new_name}", name=name, old_name=was, new_name=now
    )


def _new_verdict(was: "pb.Status.ValueType", now: "pb.Status.ValueType") -> str:
    change = phrase("the verdict was {old_name} and is now {new_name}")
    return change.format(old_name=status_name(was), new_name=status_name(now))


def _same(a: pb.Amount, b: pb.Amount) -> bool:
    fields = [{field.name: value for field, value in each.ListFields()} for each in (a, b)]
    numbers = fields[0].keys() - {"unit"}
    return (a.unit, fields[0].keys()) == (b.unit, fields[1].keys()) and all(
        math.isclose(fields[0][name], fields[1][name], rel_tol=1e-9) for name in numbers
    )
