"""Writes the AssemblyResult of a machine that has been solved."""

from dataclasses import replace

from mechrules.assemblies.parts_lists import compare_list
from mechrules.assemblies.solving import SolvedItem
from mechrules.assemblies.stated import Assembly
from mechrules.engine.design import Options, ParsedDesign
from mechrules.errors import EngineError, InputError, as_input_error
from mechrules.explain import messages
from mechrules.explain.evaluator import Evaluator
from mechrules.phrases import phrase
from mechrules.rulebook.family import Family
from mechrules.rulebook.part_numbers import PartNumber
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult, Link

BAD_INPUT = "assembly.input"


def assembly_result(
    evaluator: Evaluator, assembly: Assembly, items: list[SolvedItem], options: Options
) -> AssemblyResult:
    options = replace(options, is_brief=False)
    whole = AssemblyResult(
        id=assembly.id, revision=assembly.revision, rulebook_digest=evaluator.rulebook.digest
    )
    for item in items:
        _add_item(whole, evaluator, item, options)
    listed = compare_list(evaluator, assembly.parts_list, items, options)
    whole.findings.extend(listed.findings)
    whole.uncovered_rows = listed.uncovered_rows
    for field, description in [*(f for item in items for f in item.member.faults), *listed.errors]:
        whole.errors.add(field=field, description=description)
    if listed.errors:
        problems = " ".join(f"{each}." for each in listed.errors[:5])
        whole.findings.append(_bad_input(problems, item="parts_list"))
    stated = (name for name, raw in assembly.conditions.items() if raw is not None)
    whole.unused_conditions.extend(sorted(n for n in stated if not _is_of_any(n, items)))
    _set_verdict(whole)
    return whole


def _is_of_any(name: str, items: list[SolvedItem]) -> bool:
    return any(
        name in item.member.conditions_taken or name in item.member.written for item in items
    )


def _add_item(
    whole: AssemblyResult, evaluator: Evaluator, item: SolvedItem, options: Options
) -> None:
    member, station = item.member, item.member.station
    kind = member.family or member.role
    result = whole.items.add(id=item.name)
    link = whole.links.add(
        item=item.name,
        title=kind.header.title if kind else "",
        driven_by=station.item.driven_by,
        carried_by=station.item.carried_by,
        quantity=station.quantity,
    )
    of_role = link.drive if member.family else result
    try:
        if member.role:
            _write_role(of_role, link, evaluator, item, member.role, options)
        if item.parsed:
            reads = item.role.reads.values() if item.role else ()
            figures = [item.parsed.family.nodes[name] for name in reads]
            evaluator.result(item.parsed, item.part_decisions, options, result, also=figures)
    except (InputError, EngineError) as error:
        member.add_faults(as_input_error(error).violations)
    verdicts = [result.verdict or pb.STATUS_NOT_APPLICABLE]
    for finding in of_role.findings if member.role else ():
        if finding.status != pb.STATUS_NOT_APPLICABLE:
            whole.findings.append(finding)
            whole.findings[-1].item = item.name
            verdicts.append(finding.status)
    if member.faults:
        _mark_as_bad(result, item, evaluator.rulebook.digest)
        verdicts.append(result.verdict)
    link.verdict = min(verdicts)


def _write_role(
    result: pb.Result,
    link: Link,
    evaluator: Evaluator,
    item: SolvedItem,
    role: Family,
    options: Options,
) -> None:
    assert item.scope and role.role
    number = PartNumber(item.member.station.item.element, role.id, {})
    traced = [*item.traced, *role.role.shows.values()]
    parsed = ParsedDesign(role, number, item.scope)
    evaluator.result(parsed, item.role_decisions, options, result, also=traced)
    # A part's own result tells of its inputs. An element's count by what it passes on.
    own = () if item.member.family else role.role.own_inputs
    result.unused_inputs[:] = [name for name in result.unused_inputs if name in own]
    for name, node in role.role.shows.items():
        messages.set_amount(getattr(link, name), item.scope.value(node), node.units[options.units])


def _bad_input(message: str, item: str = "") -> pb.Finding:
    source = pb.Source(document="mechrules", section=phrase("What a pass means"))
    return pb.Finding(
        rule=BAD_INPUT,
        title=phrase("Its input is sound"),
        status=pb.STATUS_UNKNOWN,
        message=message,
        source=source,
        item=item,
    )


def _mark_as_bad(result: pb.Result, item: SolvedItem, digest: str) -> None:
    member, prefix = item.member, f"items.{item.name}"
    problems = (str(each).removeprefix(prefix).lstrip(".: ") for each in member.faults)
    result.findings.append(_bad_input("; ".join(problems) + "."))
    result.part = result.part or (member.number.spelling if member.number else "")
    result.family = result.family or (member.family.id if member.family else "")
    result.rulebook_digest = digest
    if result.verdict != pb.STATUS_FAIL:
        result.verdict, result.governing_rule = pb.STATUS_UNKNOWN, BAD_INPUT
        result.ClearField("utilization")


def _set_verdict(whole: AssemblyResult) -> None:
    """The worst finding governs, and among those alike the most utilized."""
    ranked = [(f.status, -f.utilization, f.item, f.rule) for f in whole.findings]
    ranked += [(r.verdict, -r.utilization, r.id, r.governing_rule) for r in whole.items]
    whole.verdict, _, whole.governing_item, whole.governing_rule = min(
        ranked, key=lambda each: each[:2]
    )
