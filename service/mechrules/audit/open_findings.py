"""What of a result needs a person's acceptance, and what no acceptance can close."""

import hashlib
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from mechrules.assemblies.deciding import evaluate_either
from mechrules.assemblies.findings import all_findings
from mechrules.assemblies.stated import Assembly
from mechrules.engine.design import Design, Options
from mechrules.explain.evaluator import Evaluator
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase
from mechrules.units.registry import scale_of
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult

_OPEN = (pb.STATUS_CONSULT, pb.STATUS_UNKNOWN)
_TYPED = phrase("It holds only by a chart reading that the design's author typed.")

Outcome = pb.Result | AssemblyResult


class OpenFinding(NamedTuple):
    finding: pb.Finding
    # The same finding has the same digest in any units.
    digest: str


def findings_of(outcome: Outcome) -> Iterator[pb.Finding]:
    """An assembly's are named after their items, since two items may share a rule."""
    if isinstance(outcome, pb.Result):
        yield from outcome.findings
        return
    for each in all_findings(outcome):
        finding = pb.Finding()
        finding.CopyFrom(each)
        finding.rule, finding.title = f"{each.item}/{each.rule}", f"{each.item}: {each.title}"
        yield finding


def open_findings(outcome: Outcome) -> list[OpenFinding]:
    return [OpenFinding(f, _digest(f)) for f in findings_of(outcome) if f.status in _OPEN]


def resting_on_readings(
    evaluator: Evaluator, asked: Design | Assembly, options: Options, outcome: Outcome
) -> list[OpenFinding]:
    """The findings that would not hold without the readings. They are shown as UNKNOWN."""
    if isinstance(asked, Design):
        bare: Design | Assembly = replace(asked, readings={})
        has_readings = bool(asked.readings)
    else:
        bare = replace(asked, items=[replace(item, readings={}) for item in asked.items])
        has_readings = any(item.readings for item in asked.items)
    if not has_readings:
        return []
    with_them, found = {each.rule: each for each in findings_of(outcome)}, []
    for without in findings_of(evaluate_either(evaluator, bare, options)):
        own = with_them.get(without.rule)
        if without.status <= pb.STATUS_UNKNOWN and not (own and own.status <= pb.STATUS_UNKNOWN):
            finding = pb.Finding()
            finding.CopyFrom(own or without)
            finding.status, finding.message = pb.STATUS_UNKNOWN, f"{finding.message} {_TYPED}"
            found.append(OpenFinding(finding, _digest(finding)))
    return found


def unstated_inputs(rulebook: Rulebook, outcome: Outcome) -> list[str]:
    """An approval accepts what the catalog leaves open, and not a duty that nobody has stated."""
    results = outcome.items if isinstance(outcome, AssemblyResult) else [outcome]
    families = {result.id: result.family for result in results}
    own = "" if isinstance(outcome, AssemblyResult) else outcome.id
    unstated: dict[str, bool] = {}
    for finding in (each for each in findings_of(outcome) if each.status == pb.STATUS_UNKNOWN):
        has_demand = finding.HasField("value") or finding.wanted_readings
        for need in finding.needs:
            item, _, name = need.rpartition("/")
            id = families.get(item or finding.item or own, "")
            family = rulebook.families.get(id) or rulebook.roles.get(id)
            node = family.inputs.get(name) if family else None
            is_required = node is not None and node.spec.presence == "required"
            if is_required or (node and not has_demand):
                unstated["/".join(filter(None, (item or finding.item, name)))] = is_required
    # The others may well follow once those are given.
    return [name for name, is_required in unstated.items() if is_required] or list(unstated)


def figures_of(finding: pb.Finding) -> Iterator[tuple[str, float]]:
    """In base units, and each with its name, such as "limit.low"."""
    for name, amount in (("value", finding.value), ("limit", finding.limit)):
        for end, figure in amount.ListFields():
            if end.name != "unit":
                yield f"{name}.{end.name}", scale_of(amount.unit).to_base(figure) + 0.0


def _digest(finding: pb.Finding) -> str:
    figures = (f"{name}={figure:.6e}" for name, figure in figures_of(finding))
    parts = [finding.rule, str(finding.status), *sorted(finding.needs), *figures]
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()
