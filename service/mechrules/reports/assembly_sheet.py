"""The calculation sheet of a machine: its train, a line for each item, and then their checks."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from mechrules.assemblies.findings import all_findings
from mechrules.errors import printable
from mechrules.explain.evaluator import Evaluator
from mechrules.languages.speaking import _, joined
from mechrules.reports import assembly_wording as machine
from mechrules.reports import sheet_sections as sections
from mechrules.reports import wording
from mechrules.reports.markup import Child, tag
from mechrules.reports.places import without_folders
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult, Link

# Past so many forks, the rest of a branch is drawn in one column.
_DEEPEST_FORK = 6


def assembly_body(whole: AssemblyResult, evaluator: Evaluator, *, with_trace: bool) -> Child:
    errors = (printable(without_folders(wording.violation_text(each))) for each in whole.errors)
    unsettled: Iterator[list[Child]] = (
        [sections.status(wording.status_text(f.status)), " ", _open_point(f, whole, evaluator)]
        for f in sorted(all_findings(whole), key=lambda finding: finding.status)
        if f.status < pb.STATUS_PASS and not whole.errors
    )
    names = {link.item for link in whole.links}
    listed: Iterator[list[Child]] = (
        [sections.status("PASS"), " ", wording.titled(f.item, wording.amount_text(f.value))]
        for f in whole.findings
        if f.status == pb.STATUS_PASS and f.item not in names
    )
    return [
        sections.listing(_("Bad input"), errors),
        tag("section", tag("h2", _("The machine")), _drawing(whole)),
        tag("section", tag("h2", _("Items")), _lines(whole)),
        sections.listing(_("Open points"), unsettled),
        sections.listing(
            _("Any one of these would help"), map(wording.remedy_text, whole.remedies)
        ),
        sections.listing(_("What the motor must give"), machine.needs_of_motors(whole)),
        sections.listing(_("Quantities that the parts list agrees with"), listed),
        sections.listing(_("Left aside"), machine.left_aside(whole)),
        *_item_sections(whole, evaluator, with_trace),
        sections.listing(_("Catalog errata"), _errata(whole)),
        sections.listing(_("Not covered by this check"), machine.not_covered(whole)),
    ]


def _open_point(finding: pb.Finding, whole: AssemblyResult, evaluator: Evaluator) -> str:
    result = next((each for each in whole.items if each.id == finding.item), pb.Result())
    message = _sections(result, evaluator).plain(finding.message)
    return _("{item}: {title}. {message}", item=finding.item, title=finding.title, message=message)


def _sections(result: pb.Result, evaluator: Evaluator) -> sections.Sections:
    rulebook = evaluator.rulebook
    family = rulebook.families.get(result.family) or rulebook.roles.get(result.family)
    return sections.Sections(result, family)


def _drawing(whole: AssemblyResult) -> Element:
    driven, results = machine.driven_by(whole), {result.id: result for result in whole.items}

    def box(link: Link) -> Child:
        speed, torque = machine.figures(link)[:2]
        verdict = machine.verdict_text(link)
        on_its_shaft = tag("div.shaft", ", ".join(filter(None, (speed, torque))))
        on_jacks = _("on {items}", items=joined(", ", link.carried_by))
        carried = tag("small", on_jacks) if link.carried_by else None
        return [
            on_its_shaft if link.driven_by else None,
            tag(
                f"div.box.{verdict.lower() or 'plain'}",
                tag("strong", link.item),
                tag("span", machine.what_it_is(link, results[link.item])),
                carried,
                sections.status(verdict) if verdict else None,
            ),
        ]

    def column(first: Link, forks: int) -> Element:
        chain, waiting = [], [first]
        while waiting:
            link = waiting.pop()
            chain.append(box(link))
            below = driven[link.item]
            if len(below) > 1 and forks < _DEEPEST_FORK:
                chain.append(tag("div.fork", (column(each, forks + 1) for each in below)))
            else:
                waiting += reversed(below)
        return tag("div.branch", chain)

    trains = [link for link in driven[""] if driven[link.item]]
    others = [link for link in driven[""] if not driven[link.item]]
    return tag(
        "div.train",
        (column(link, 0) for link in trains),
        tag("div.apart", map(box, others)) if others else None,
    )


def _lines(whole: AssemblyResult) -> Element:
    results, governing = {r.id: r for r in whole.items}, machine.governing_by_item(whole)

    def line(link: Link) -> list[Child]:
        finding, verdict = governing.get(link.item), machine.verdict_text(link)
        return [
            link.item,
            machine.what_it_is(link, results[link.item]),
            *machine.figures(link),
            sections.status(verdict) if verdict else "",
            [finding.title, " ", wording.utilization_text(finding)] if finding else "",
        ]

    header = (
        _("Item"),
        _("What it is"),
        _("Speed"),
        _("Torque"),
        _("Peak"),
        _("Verdict"),
        _("Governed by"),
    )
    return sections.table("lines", header, (line(k) for k, _depth in machine.down_the_train(whole)))


def _item_sections(
    whole: AssemblyResult, evaluator: Evaluator, with_trace: bool
) -> Iterator[Element]:
    rulebook, results = evaluator.rulebook, {result.id: result for result in whole.items}
    twins: dict[object, list[Link]] = {}
    for link, _depth in machine.down_the_train(whole):
        key = link.item if with_trace else _what_it_shows(link, results[link.item])
        twins.setdefault(key, []).append(link)
    for group in twins.values():
        link, names = group[0], ", ".join(each.item for each in group)
        result, verdict = results[link.item], machine.verdict_text(link)
        own, drive = _sections(result, evaluator), _sections(link.drive, evaluator)
        # What reaches an element stands in the line of items, and in its checks.
        element = rulebook.roles.get(result.family)
        role = element.role if element else None
        heading = tag(
            "header",
            tag("h2", wording.titled(names, machine.what_it_is(link, result))),
            sections.status(verdict) if verdict else None,
        )
        yield tag(
            "section.item",
            heading,
            own.inputs(role.own_inputs if role else None),
            own.checks() if verdict else None,
            drive.checks(_("In the drive"))
            if link.drive.governing_rule and _applies(link)
            else None,
            own.summary(),
            own.site_charts(),
            own.appendix() if with_trace else None,
            drive.appendix() if with_trace and link.drive.steps else None,
        )


def _what_it_shows(link: Link, result: pb.Result) -> object:
    """Items that are alike in all this share one section."""
    findings = ((f.rule, f.status, f.message) for f in (*result.findings, *link.drive.findings))
    figures = ((step.name, wording.step_result(step)) for step in result.steps)
    return result.part, link.quantity, *findings, *figures


def _applies(link: Link) -> bool:
    return link.drive.verdict != pb.STATUS_NOT_APPLICABLE


def _errata(whole: AssemblyResult) -> list[str]:
    texts = (wording.erratum_text(each) for result in whole.items for each in result.errata)
    return list(dict.fromkeys(texts))
