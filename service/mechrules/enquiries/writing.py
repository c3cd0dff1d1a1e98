"""A letter as a page to print, or as text for an email."""

from collections.abc import Iterator
from itertools import count
from xml.etree.ElementTree import Element

from mechrules.enquiries.conditions import Condition
from mechrules.enquiries.letters import Enquiry, Letter, Section
from mechrules.enquiries.questions import Question
from mechrules.languages.speaking import _, joined
from mechrules.reports import sheet_sections, wording
from mechrules.reports.markup import Child, tag
from mechrules.reports.sheet import document
from mechrules.reports.text_style import TextStyle, width_of

_BLANK = "________"
# A longer text takes a line of its own, not half of one.
_WIDEST_HALF = 16


def _addressee(letter: Letter) -> str:
    return _("To {maker}", maker=letter.maker or _BLANK * 2)


def _senders_lines() -> list[str]:
    return [
        _("Date"),
        _("Company"),
        _("Name and contact"),
        _("Our machine"),
        _("Where the part is used"),
    ]


def _opening() -> str:
    return _(
        "We plan to use your product under the conditions below, and would be grateful for your "
        "answers to our questions. A condition that is left blank has not been stated."
    )


def _headings() -> tuple[str, str, str, str]:
    return (
        _("Service conditions"),
        _("Assumed in our check, and not stated conditions"),
        _("Limits of your catalog that our check finds exceeded"),
        _("Questions"),
    )


def enquiry_html(enquiry: Enquiry) -> Iterator[str]:
    pages = [_page(letter) for letter in enquiry.letters]
    notes = sheet_sections.listing(_("For you, and not printed"), enquiry.notes)
    if notes is not None:
        pages[-1].append(tag("div.unprinted", notes))
    return document(pages, _("Enquiry"))


def _page(letter: Letter) -> Element:
    numbers = count(1)
    sender = (tag("tr", tag("th", name), tag("td.blank")) for name in _senders_lines())
    return tag(
        "article.letter",
        tag("header", tag("div", tag("p", _("Enquiry")), tag("h1", _addressee(letter)))),
        tag("table.facts", sender),
        tag("p", _opening()),
        [_section_html(section, numbers) for section in letter.sections],
    )


def _section_html(section: Section, numbers: Iterator[int]) -> Element:
    conditions, assumed, broken, questions = _headings()
    facts = (tag("tr", tag("th", name), tag("td", text)) for name, text in section.facts)
    groups = (
        tag("tr", tag("th", f"{number}. {title}"), tag("td", tag("dl", map(_condition_html, own))))
        for number, (title, own) in enumerate(section.groups, 1)
    )
    asked = [_question_html(next(numbers), each) for each in section.questions]
    return tag(
        "section.item",
        tag("header", tag("h2", section.heading)),
        tag("table.facts", facts),
        tag("section", tag("h2", conditions), tag("table.conditions", groups)),
        tag("section", tag("h2", assumed), tag("p", joined("; ", section.assumed)))
        if section.assumed
        else None,
        sheet_sections.listing(broken, section.broken),
        tag("section", tag("h2", questions), asked),
    )


def _condition_html(condition: Condition) -> Element:
    title, value, remark = condition
    line = "div.wide" if max(width_of(value), width_of(remark)) > _WIDEST_HALF else "div"
    if value:
        return tag(
            line,
            tag("dt", title),
            tag("dd", tag("b", value), tag("small", remark) if remark else None),
        )
    return tag(line, tag("dt", title), tag("dd.blank", tag("small", remark)))


def _question_html(number: int, question: Question) -> Child:
    return tag(
        "div.question",
        tag("h3", _question_title(number, question)),
        tag("p", question.text),
        tag("small", question.source) if question.source else None,
        tag("p.answer", _("Answer"), tag("small", question.answer)),
    )


def _question_title(number: int, question: Question) -> str:
    return _("Question {number}: {title}", number=number, title=question.title)


def enquiry_text(enquiry: Enquiry, style: TextStyle) -> str:
    letters = ("\n".join(_letter_lines(letter, style)) + "\n" for letter in enquiry.letters)
    return f"\n{'-' * style.width}\n\n".join(letters)


def _letter_lines(letter: Letter, style: TextStyle) -> Iterator[str]:
    yield from (_addressee(letter), "")
    yield from (wording.titled(name, _BLANK) for name in _senders_lines())
    yield from ("", *style.wrapped(_opening(), 0))
    numbers = count(1)
    for section in letter.sections:
        yield from _section_lines(section, numbers, style)


def _section_lines(section: Section, numbers: Iterator[int], style: TextStyle) -> Iterator[str]:
    conditions, assumed, broken, questions = _headings()
    yield from ("", f"== {section.heading} ==")
    yield from (wording.titled(*fact) for fact in section.facts)
    yield from ("", conditions)
    for number, group in enumerate(section.groups, 1):
        yield f"  {number}. {group.title}"
        for title, value, remark in group.conditions:
            yield from style.wrapped(
                wording.titled(title, wording.with_aside(value or _BLANK, remark)), 8, "- "
            )
    yield from style.section(assumed, section.assumed)
    yield from style.section(broken, section.broken)
    yield from ("", questions)
    for question in section.questions:
        yield f"  {_question_title(next(numbers), question)}"
        answer = wording.titled(_("Answer"), wording.with_aside(_BLANK, question.answer))
        for text in (question.text, question.source, answer):
            yield from style.wrapped(text, 6)
