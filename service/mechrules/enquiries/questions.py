"""What a maker is asked: each CONSULT, each missing chart figure, and each unreadable one."""

import json
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from mechrules.enquiries.subjects import Subject
from mechrules.formulas.arithmetic import Interval, gap
from mechrules.languages.speaking import _, joined, said
from mechrules.reports import wording
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.operating_points import OperatingPoint
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb


class Question(NamedTuple):
    title: str
    text: str
    source: str
    # The unit of the answer, or its choices.
    answer: str
    # For the sender: what to do with the answer.
    next_step: str = ""


class _Waiting(NamedTuple):
    """A finding that waits for a chart's figure, at one operating point."""

    point: OperatingPoint
    finding: pb.Finding
    wanted: pb.WantedReading


def questions_of(subject: Subject, system: UnitSystem) -> list[Question]:
    """A house rule is the company's own affair, and a missing input is no question to a maker."""
    asked = [
        _about(subject, finding)
        for finding in subject.findings
        if not finding.house_rules
        and (finding.status == pb.STATUS_CONSULT or _is_unreadable(finding))
    ]
    return [*asked, *_chart_questions(subject, system)]


def _is_unreadable(finding: pb.Finding) -> bool:
    is_open = finding.status == pb.STATUS_UNKNOWN and not finding.needs
    return is_open and not finding.rule.endswith(".unread_inputs")


def finding_text(subject: Subject, finding: pb.Finding) -> str:
    return wording.without_names_of(subject.family, said(finding.message, subject.family.id))


def _about(subject: Subject, finding: pb.Finding) -> Question:
    family = subject.family.id
    if finding.status == pb.STATUS_CONSULT:
        found = _("Our check found: {finding}", finding=finding_text(subject, finding))
        text = joined(" ", (_("May this part be used under the conditions above?"), found))
    else:
        text = _(
            "We cannot read the figure for this part in your catalog. "
            "Is it met under the conditions above?"
        )
    choices = _("yes / on these terms / no")
    title = said(finding.title, family)
    rule = f"{subject.name}/{finding.rule}" if subject.is_an_item else finding.rule
    command = f"mechrules audit approve RECORD --accept {rule} REASON TITLE FILE"
    next_step = _(
        "An approver accepts the finding with the maker's answer as its document, "
        "on the page or with: {command}",
        command=command,
    )
    return Question(title, text, _source(subject, finding), choices, next_step)


def _source(subject: Subject, finding: pb.Finding) -> str:
    """A rule of the drive cites mechrules' own manual, which means nothing to a maker."""
    return "" if finding.item else wording.cited_text(finding.source, subject.family.id)


def _chart_questions(subject: Subject, system: UnitSystem) -> Iterator[Question]:
    """Each operating point has its own place on a chart. One that is not known cannot be asked."""
    by_place: dict[tuple[str, str], list[_Waiting]] = {}
    for point, result in subject.points:
        for finding in (each for each in result.findings if not each.house_rules):
            for wanted in finding.wanted_readings:
                if not gap(*point.scope.detail(subject.family.charts[wanted.name]).at):
                    waiting = by_place.setdefault((wanted.name, wanted.place), [])
                    waiting.append(_Waiting(point, finding, wanted))
    places_asked = Counter(name for name, _place in by_place)
    for (name, _place), waiting in by_place.items():
        yield _about_a_chart(subject, waiting, system, is_only_place=places_asked[name] == 1)


def _about_a_chart(
    subject: Subject, waiting: list[_Waiting], system: UnitSystem, *, is_only_place: bool
) -> Question:
    family, (point, finding, wanted) = subject.family, waiting[0]
    chart = family.charts[wanted.name]
    place = wording.without_names_of(family, said(wanted.place, family.id))
    sentences = [_("Please tell us this figure: {place}.", place=place)]
    found = point.scope.detail(chart)
    if found.plot.axis and type(found.at[-1]) is Interval:
        axis, stretch = found.plot.axis, found.plot.axis.text(found.at[-1], system)
        title = said(axis.title, family.id)
        sentences.append(_("{title} is known only as {figure}.", title=title, figure=said(stretch)))
    # The note on a dashed curve is about typing it in.
    notes = (p.spec.note for p in chart.plots if p.spec.note and not chart.spec.partly_dashed)
    if note := next((each for each in notes if each in wanted.instruction), ""):
        sentences.append(
            _("Note: {note}.", note=wording.without_names_of(family, said(note, family.id)))
        )
    if chart.spec.partly_dashed:
        sentences.append(_("Is the curve dashed there?"))
    if needed := _most_demanding([each.wanted.passes for each in waiting]):
        sentences.append(_("Our design needs {figure}.", figure=wording.amount_text(needed)))
    unit = chart.units[system].suffix.strip()
    title = said(chart.title, family.id)
    value = f"… {unit}".strip()
    if is_only_place and chart.reading not in subject.parsed.scope.given:
        next_step = _give_as_a_reading(wanted, value)
    else:
        next_step = _give_among_others(subject, chart, waiting, value)
    return Question(title, joined(" ", sentences), _source(subject, finding), unit, next_step)


def _item_of(point: OperatingPoint) -> str:
    """For "the lowest speed of position 2", that position. Without a list, there is none."""
    title = point.title.rpartition(" of ")[2]
    return title if title[-1:].isdigit() else ""


def _give_as_a_reading(wanted: pb.WantedReading, value: str) -> str:
    place = json.dumps(wanted.place, ensure_ascii=False)
    entry = f"{wanted.name}: {{value: {value}, read_at: {place}}}"
    return _(
        "Give the maker's figure under `readings`, or on the page beside the finding: {entry}",
        entry=entry,
    )


def _give_among_others(subject: Subject, chart: Chart, waiting: list[_Waiting], value: str) -> str:
    """A design holds one reading of a chart, and so does each item of its list of points."""
    name, points = chart.name, subject.family.points
    places: dict[str, set[str]] = {}
    for point, _result in subject.points:
        if found := point.scope.detail(chart):
            places.setdefault(_item_of(point), set()).add(chart.place(found, "si"))
    if len(set().union(*places.values())) == 1:
        return _give_as_a_reading(waiting[0].wanted, value)
    if (
        points
        and name in points.replaced
        and all(len(each) == 1 for each in places.values())
        and "" not in places
    ):
        titles = dict.fromkeys(said(_item_of(each.point), subject.family.id) for each in waiting)
        return _(
            "Give the maker's figure in {points}: {name}: {value}",
            points=joined(", ", titles),
            name=name,
            value=value,
        )
    return _(
        "{name} is needed at several places, and a design holds one reading of it. "
        "Enter each figure in `mechrules workbench`, and keep it for all designs.",
        name=name,
    )


def _most_demanding(figures: list[pb.Amount]) -> pb.Amount | None:
    """Nothing is claimed unless each finding that waits names a figure, all on one side."""
    if all(each.HasField("low") for each in figures):
        return max(figures, key=lambda each: each.low)
    if all(each.HasField("high") for each in figures):
        return min(figures, key=lambda each: each.high)
    return None
