"""Results as a table, one design a row."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from mechrules.assemblies.findings import all_findings
from mechrules.errors import InputError
from mechrules.intake.entries import Checked
from mechrules.languages.speaking import in_language, joined
from mechrules.reports import assembly_wording as machine
from mechrules.reports import wording
from mechrules.reports.headings import headings
from mechrules.reports.table_files import OutputRow
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult

COLUMNS = (
    *("id", "part", "verdict", "governing_rule", "utilization", "message", "failed", "open"),
    *("needs", "remedies", "assumptions", "unused_inputs", "place", "record_id", "rulebook_digest"),
    # What a later file carries that the first one, which fixed the header, did not.
    "other_columns",
)


def rows(checked: Iterable[Checked]) -> Iterator[OutputRow]:
    """The header, then the rows."""
    carried: list[str] | None = None
    for each in (row for whole in checked for row in _with_items(whole)):
        entry = each.entry
        if carried is None:
            carried = list(entry.carried)
            titles = (f"{t} (carried)" if t.lower() in COLUMNS else t for t in carried)
            yield [*headings(*COLUMNS), *titles]
        cells = _outcome_cells(each.outcome) | {"id": entry.id, "place": entry.place}
        cells.setdefault("part", entry.part)
        others = (f"{t}: {text}" for t, text in entry.carried.items() if text and t not in carried)
        cells["other_columns"] = "; ".join(others)
        yield [*(cells.get(n, "") for n in COLUMNS), *(entry.carried.get(t, "") for t in carried)]


def _with_items(checked: Checked) -> Iterator[Checked]:
    """An assembly has a row of its own, and then one for each item that a rule concerns."""
    entry, outcome = checked
    outcome = outcome if isinstance(outcome, InputError) else in_language(outcome)
    yield Checked(entry, outcome)
    for result in outcome.items if isinstance(outcome, AssemblyResult) else ():
        if result.verdict != pb.STATUS_NOT_APPLICABLE:
            yield Checked(replace(entry, id=f"{entry.id}/{result.id}"), result)


def _machine_cells(whole: AssemblyResult) -> dict[str, str | float]:
    governing = machine.governing_finding(whole) or pb.Finding()
    unsettled = [each for each in all_findings(whole) if each.status < pb.STATUS_PASS]
    errors = joined("; ", map(wording.violation_text, whole.errors))
    return {
        "part": "assembly",
        "verdict": "ERROR" if errors else wording.status_text(whole.verdict),
        "governing_rule": f"{governing.item}/{governing.rule}",
        "utilization": round(governing.utilization, 4) if governing.utilization else "",
        "message": errors or wording.titled(governing.title, governing.message),
        "failed": ", ".join(f"{f.item}/{f.rule}" for f in unsettled if f.status == pb.STATUS_FAIL),
        "open": ", ".join(f"{f.item}/{f.rule}" for f in unsettled if f.status != pb.STATUS_FAIL),
        "remedies": ". ".join(map(wording.remedy_text, whole.remedies)),
        "unused_inputs": ", ".join(whole.unused_conditions),
        "record_id": whole.record_id,
        "rulebook_digest": whole.rulebook_digest,
    }


def _assumption_text(assumption: pb.Assumption) -> str:
    return wording.with_aside(wording.assumed_text(assumption), assumption.consequence)


def _outcome_cells(outcome: pb.Result | AssemblyResult | InputError) -> dict[str, str | float]:
    if isinstance(outcome, AssemblyResult):
        return _machine_cells(outcome)
    if isinstance(outcome, InputError):
        return {"verdict": "ERROR", "message": wording.error_text(outcome)}
    governing, unsettled = wording.governing_finding(outcome), wording.open_findings(outcome)
    return {
        "part": outcome.part,
        "verdict": wording.status_text(outcome.verdict),
        "governing_rule": governing.rule,
        "utilization": round(outcome.utilization, 4) if outcome.HasField("utilization") else "",
        "message": wording.titled(governing.title, governing.message),
        "failed": ", ".join(f.rule for f in unsettled if f.status == pb.STATUS_FAIL),
        "open": ", ".join(f.rule for f in unsettled if f.status != pb.STATUS_FAIL),
        "needs": ", ".join(dict.fromkeys(name for f in unsettled for name in f.needs)),
        "remedies": ". ".join(map(wording.remedy_text, outcome.remedies)),
        "assumptions": ", ".join(map(_assumption_text, outcome.assumptions)),
        "unused_inputs": ", ".join(outcome.unused_inputs),
        "record_id": outcome.record_id,
        "rulebook_digest": outcome.rulebook_digest,
    }
