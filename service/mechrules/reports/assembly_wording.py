"""Pieces of an assembly's result in words, the same in every report."""

from collections import defaultdict
from collections.abc import Iterator

from mechrules.assemblies.findings import all_findings
from mechrules.languages.speaking import _, joined
from mechrules.reports import wording
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult, Link


def title(whole: AssemblyResult) -> str:
    name = whole.id or _("Assembly")
    return (
        _("{name}, revision {revision}", name=name, revision=whole.revision)
        if whole.revision
        else name
    )


def driven_by(whole: AssemblyResult) -> dict[str, list[Link]]:
    """The links that each item drives. Those that nothing drives are under the empty name."""
    found = defaultdict(list)
    for link in whole.links:
        found[link.driven_by].append(link)
    return found


def down_the_train(whole: AssemblyResult) -> Iterator[tuple[Link, int]]:
    """Each link after the one that drives it, with its depth."""
    driven = driven_by(whole)
    waiting = [(link, 0) for link in reversed(driven[""])]
    while waiting:
        link, depth = waiting.pop()
        yield link, depth
        waiting += [(each, depth + 1) for each in reversed(driven[link.item])]


def what_it_is(link: Link, result: pb.Result) -> str:
    count = f"{link.quantity} × " if link.quantity > 1 else ""
    if _is_an_element(result):
        return count + link.title
    return count + (wording.part_text(result) or link.title or "?")


def _is_an_element(result: pb.Result) -> bool:
    """It has its word, such as `motor`, in place of a part number, which is in capitals."""
    return result.part.islower()


def figures(link: Link) -> list[str]:
    """Its speed, running torque and peak torque. Each is empty if it has none."""
    amounts = (link.speed, link.torque, link.peak_torque)
    return [wording.amount_text(each) if each.unit else "" for each in amounts]


def verdict_text(link: Link) -> str:
    """No rule concerns a gearbox or a load."""
    return "" if link.verdict == pb.STATUS_NOT_APPLICABLE else wording.status_text(link.verdict)


def governing_by_item(whole: AssemblyResult) -> dict[str, pb.Finding]:
    found: dict[str, pb.Finding] = {}
    for finding in sorted(all_findings(whole), key=lambda f: (f.status, -f.utilization)):
        found.setdefault(finding.item, finding)
    return found


def governing_finding(whole: AssemblyResult) -> pb.Finding | None:
    wanted = whole.governing_item, whole.governing_rule
    return next((f for f in all_findings(whole) if (f.item, f.rule) == wanted), None)


def needs_of_motors(whole: AssemblyResult) -> Iterator[str]:
    results = {result.id: result for result in whole.items}
    for link in whole.links:
        if not link.driven_by and _is_an_element(results[link.item]):
            for figure in results[link.item].key_figures:
                yield wording.titled(link.item, wording.key_figure_text(figure))


def not_covered(whole: AssemblyResult) -> list[str]:
    results = (*whole.items, *(link.drive for link in whole.links))
    return list(dict.fromkeys(text for result in results for text in result.not_covered))


def left_aside(whole: AssemblyResult) -> Iterator[str]:
    if whole.unused_conditions:
        yield _(
            "No item takes these conditions: {names}.", names=joined(", ", whole.unused_conditions)
        )
    if whole.uncovered_rows:
        yield _(
            "Rows of the parts list whose part belongs to no family: {count:,}.",
            count=whole.uncovered_rows,
        )
