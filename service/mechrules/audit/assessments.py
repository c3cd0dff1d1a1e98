"""What a recorded design comes to: as it was decided, and under the rules in service."""

from dataclasses import replace
from typing import NamedTuple

from mechrules.assemblies.deciding import evaluate_either
from mechrules.assemblies.stated import Assembly
from mechrules.audit.decisions import asked_in
from mechrules.audit.digests import digest_of
from mechrules.audit.open_findings import (
    OpenFinding,
    Outcome,
    open_findings,
    resting_on_readings,
    unstated_inputs,
)
from mechrules.audit.profiles import Profile, profile_of
from mechrules.engine.design import Design, Options
from mechrules.errors import EngineError, InputError, as_input_error
from mechrules.explain.evaluator import Evaluator
from mechrules.phrases import phrase
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.audit_service_pb2 import Record
from mechrules.version import VERSION


class Assessment(NamedTuple):
    # Its digest under the rules in service, and the recorded one if that differs.
    digests: list[str]
    # Why no approval can release it.
    faults: list[str]
    open_today: list[OpenFinding]
    open_on_record: list[OpenFinding]
    # Of what is open today, that which its record does not show.
    unrecorded: list[OpenFinding]
    has_no_rule: bool = False


def digest_today(evaluator: Evaluator, record: Record) -> str:
    """A design that today's rules cannot read keeps its recorded digest, or stands for itself."""
    if record.design_digest and record.rulebook_digest == evaluator.rulebook.digest:
        return record.design_digest
    try:
        return digest_of(evaluator.rulebook, *asked_in(record))
    except (InputError, EngineError):
        return record.design_digest or f"record:{record.id}"


def profile_today(evaluator: Evaluator, record: Record) -> Profile | None:
    asked, stated = asked_in(record)
    options = Options(steps=False, decimal_mark=stated.decimal_mark)
    try:
        outcome = evaluate_either(evaluator, asked, options)
    except (InputError, EngineError):
        return None
    return profile_of(evaluator.rulebook, asked, options, outcome)


def assess(
    evaluator: Evaluator,
    record: Record,
    meant: tuple[Design | Assembly, str] | None = None,
    *,
    trusts_readings: bool,
) -> Assessment:
    """`meant` is the caller's own statement of the same design, with its decimal mark."""
    recorded: Outcome = record.result if record.HasField("result") else record.assembly_result
    digests = list(
        dict.fromkeys(filter(None, (digest_today(evaluator, record), record.design_digest)))
    )
    on_record = open_findings(recorded)
    asked, stated = asked_in(record)
    options = Options(stated.strict, False, stated.units, stated.decimal_mark)
    if meant:
        asked, options = meant[0], replace(options, decimal_mark=meant[1])
    is_current = (record.rulebook_digest, record.version) == (evaluator.rulebook.digest, VERSION)
    try:
        today = recorded if is_current and not meant else evaluate_either(evaluator, asked, options)
        typed = [] if trusts_readings else resting_on_readings(evaluator, asked, options, today)
    except (InputError, EngineError) as error:
        # Only the fields are named, since any caller may read an obstacle.
        fields = ", ".join(each.field for each in as_input_error(error).violations if each.field)
        fault = phrase("it cannot be decided under the rules in service")
        if fields:
            fault = phrase(
                "it cannot be decided under the rules in service, which refuse {names}",
                names=fields,
            )
        return Assessment(digests, [fault], on_record, on_record, [])
    still_open = open_findings(today)
    known = {each.digest for each in on_record}
    return Assessment(
        digests,
        _faults(evaluator, recorded, today),
        still_open + typed,
        on_record,
        [each for each in still_open if each.digest not in known],
        today.verdict == pb.STATUS_NOT_APPLICABLE,
    )


def _faults(evaluator: Evaluator, recorded: Outcome, today: Outcome) -> list[str]:
    if today.verdict == pb.STATUS_FAIL:
        if recorded.verdict == pb.STATUS_FAIL:
            return [phrase("it fails, and a failing design cannot be released")]
        return [phrase("it fails under the rules in service")]
    if errors := getattr(today, "errors", None):
        fault = phrase("some of its input is bad, so it is not wholly checked ({name})")
        return [fault.format(name=errors[0].field)]
    if recorded.verdict == pb.STATUS_FAIL or getattr(recorded, "errors", None):
        return [phrase("it failed under the rules that decided it; submit it again")]
    if unstated := unstated_inputs(evaluator.rulebook, today):
        fault = phrase("no approval can stand for a duty that is not stated; give {names}")
        return [fault.format(names=", ".join(unstated))]
    return []
