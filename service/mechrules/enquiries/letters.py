"""One letter for each maker, and notes for the sender on what to do with the answers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from mechrules.assemblies.stated import Assembly
from mechrules.engine.design import Design, Options
from mechrules.enquiries.conditions import ConditionGroup, Conditions
from mechrules.enquiries.questions import Question, finding_text, questions_of
from mechrules.enquiries.subjects import Subject, subjects_of
from mechrules.errors import InputError, printable
from mechrules.explain.evaluator import Evaluator
from mechrules.languages.speaking import _, joined, said
from mechrules.phrases import phrase
from mechrules.reports import wording
from mechrules.reports.places import reference_text
from mechrules.v1 import result_pb2 as pb


class Section(NamedTuple):
    """All that a letter says of one part."""

    heading: str
    facts: list[tuple[str, str]]
    groups: list[ConditionGroup]
    assumed: list[str]
    # The catalog's limits that it breaks, which the maker should know of.
    broken: list[str]
    questions: list[Question]


@dataclass
class Letter:
    # It is empty if the catalog does not name its maker.
    maker: str
    sections: list[Section] = field(default_factory=list)


class Enquiry(NamedTuple):
    letters: list[Letter]
    # For the sender alone.
    notes: list[str]


class Topic(NamedTuple):
    """A part with what is to be asked of it."""

    subject: Subject
    section: Section


def topics_of(
    evaluator: Evaluator, asked: Design | Assembly, options: Options, count: float | None = None
) -> list[Topic]:
    """`count` is a design's quantity in a parts list. Raises an InputError for bad input."""
    subjects = subjects_of(evaluator, asked, options)
    for each in () if count is None or math.isnan(count) else subjects:
        each.quantity = count
    return [Topic(each, _section(evaluator, asked, each, options)) for each in subjects]


def enquiry_about(topics: Sequence[Topic]) -> Enquiry:
    """Parts with nothing open are left out, unless that would leave out all."""
    if not topics:
        raise InputError.at("", phrase("there is no sound design with a catalog part to ask about"))
    open_topics = [each for each in topics if each.section.questions]
    notes = (
        []
        if open_topics
        else [
            _(
                "Nothing is open that a maker could settle, "
                "so the letter only asks for a confirmation."
            )
        ]
    )
    letters: dict[str, Letter] = {}
    for topic in open_topics or list(map(_to_confirm, topics)):
        family = topic.subject.family
        maker = said(family.form.enquiry.maker, family.id) if family.form.enquiry else ""
        letters.setdefault(maker or family.id, Letter(maker)).sections.append(topic.section)
    notes += (note for topic in topics for note in _notes(topic))
    return Enquiry(list(letters.values()), list(dict.fromkeys(notes)))


def _to_confirm(topic: Topic) -> Topic:
    text = _("May this part be used under the conditions above?")
    question = Question(_("Confirmation"), text, "", _("yes / on these terms / no"))
    return topic._replace(section=topic.section._replace(questions=[question]))


def _section(
    evaluator: Evaluator, asked: Design | Assembly, subject: Subject, options: Options
) -> Section:
    family = subject.family
    conditions = Conditions(evaluator.rulebook, subject, options.units)
    item = subject.name if subject.is_an_item else ""
    facts = [
        (_("Catalog"), wording.catalog_text(family)),
        (_("Project"), asked.project),
        (_("Our reference"), joined(", ", (reference_text(asked.id), item))),
        (_("Revision"), asked.revision),
        (_("Quantity"), f"{subject.quantity:.12g}" if subject.quantity else ""),
    ]
    broken = [
        wording.titled(said(each.title, family.id), finding_text(subject, each))
        for each in subject.findings
        if each.status == pb.STATUS_FAIL and not each.house_rules
    ]
    return Section(
        subject.result.part,
        [(name, printable(text)) for name, text in facts if text],
        list(conditions.groups()),
        conditions.assumed(),
        broken,
        questions_of(subject, options.units),
    )


def _notes(topic: Topic) -> Iterator[str]:
    subject = topic.subject
    name = printable(reference_text(subject.name)) or subject.result.part
    for text in _what_to_do(topic):
        yield wording.titled(name, text)


def _what_to_do(topic: Topic) -> Iterator[str]:
    subject, section = topic
    if any(each.status == pb.STATUS_FAIL for each in subject.findings):
        yield _("It fails, and no answer from the maker can release a failing design.")
    inputs = (need for each in subject.findings for need in each.needs)
    if unstated := [need for need in dict.fromkeys(inputs) if need not in subject.family.charts]:
        yield _(
            "State these before you send the letter, since findings wait for them: {names}.",
            names=joined(", ", unstated),
        )
    yield from (question.next_step for question in section.questions)
