"""What a maker is asked: each CONSULT, each missing chart figure, and each unreadable one."""

from collections.abc import Iterator
from typing import NamedTuple

from mechrules.engine.design import Options
from mechrules.enquiries.subjects import Subject
from mechrules.explain.evaluator import Evaluator
from mechrules.languages.speaking import _, joined, said
from mechrules.reports import wording
from mechrules.v1 import result_pb2 as pb


class Question(NamedTuple):
    title: str
    text: str
    source: str
    # The unit of the answer, or its choices.
    answer: str
    # The finding that the answer is accepted for, or else the reading that it gives.
    rule: str = ""
    reading: pb.WantedReading | None = None


def questions_of(evaluator: Evaluator, subject: Subject, options: Options) -> list[Question]:
    """A house rule is the company's own affair, and a missing input is no question to a maker."""
    asked = [
        _about(subject, finding)
        for finding in subject.findings
        if not finding.house_rules
        and (finding.status == pb.STATUS_CONSULT or _is_unreadable(finding))
    ]
    return [*asked, *_chart_questions(evaluator, subject, options)]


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
    return Question(title, text, _source(subject, finding), choices, rule=finding.rule)


def _source(subject: Subject, finding: pb.Finding) -> str:
    """A rule of the drive cites mechrules' own manual, which means nothing to a maker."""
    if finding.item:
        return ""
    cited = (finding.source.document, finding.source.section)
    return joined(", ", (said(text, subject.family.id) for text in cited))


def _chart_questions(
    evaluator: Evaluator, subject: Subject, options: Options
) -> Iterator[Question]:
    """A result shows only its worst operating point, and each point has its place on a chart."""
    results = evaluator.at_each_point(subject.parsed, options) or [subject.result]
    by_place: dict[tuple[str, str], list[tuple[pb.Finding, pb.WantedReading]]] = {}
    for finding in (each for result in results for each in result.findings if not each.house_rules):
        for wanted in finding.wanted_readings:
            by_place.setdefault((wanted.name, wanted.place), []).append((finding, wanted))
    for waiting in by_place.values():
        yield _about_a_chart(subject, waiting, options)


def _about_a_chart(
    subject: Subject, waiting: list[tuple[pb.Finding, pb.WantedReading]], options: Options
) -> Question:
    family, (finding, wanted) = subject.family, waiting[0]
    chart = family.charts[wanted.name]
    place = wording.without_names_of(family, said(wanted.place, family.id))
    sentences = [_("Please tell us this figure: {place}.", place=place)]
    notes = (plot.spec.note for plot in chart.plots if plot.spec.note)
    if note := next((each for each in notes if each in wanted.instruction), ""):
        sentences.append(
            _("Note: {note}.", note=wording.without_names_of(family, said(note, family.id)))
        )
    if chart.spec.partly_dashed:
        sentences.append(_("Is the curve dashed there?"))
    if needed := _most_demanding([each.passes for _finding, each in waiting]):
        sentences.append(_("Our design needs {figure}.", figure=wording.amount_text(needed)))
    unit = chart.units[options.units].suffix.strip()
    title = said(chart.title, family.id)
    return Question(title, joined(" ", sentences), _source(subject, finding), unit, reading=wanted)


def _most_demanding(figures: list[pb.Amount]) -> pb.Amount | None:
    """Nothing is claimed unless each finding that waits names a figure, all on one side."""
    if all(each.HasField("low") for each in figures):
        return max(figures, key=lambda each: each.low)
    if all(each.HasField("high") for each in figures):
        return min(figures, key=lambda each: each.high)
    return None
