"""The sections of a calculation sheet on ordering and fitting. None shows an internal name."""

from collections.abc import Sequence

from mechrules.assemblies.order_lists import Fitted, OrderLine, order_list
from mechrules.assemblies.stated import Assembly
from mechrules.engine.design import Design, Options
from mechrules.errors import printable
from mechrules.explain.evaluator import Evaluator
from mechrules.languages.speaking import _, said
from mechrules.reports import order_wording as words
from mechrules.reports import wording
from mechrules.reports.markup import Child, tag
from mechrules.reports.sheet_sections import listing, status, table
from mechrules.rulebook.family import Family


def ordering_sections(evaluator: Evaluator, asked: Design | Assembly, options: Options) -> Child:
    order, families = order_list(evaluator, asked, options), evaluator.rulebook.families
    has_items = isinstance(asked, Assembly)
    header = [_("Verdict"), _("Quantity"), _("Part"), _("Description")]
    sections: list[Child] = []
    for title, lines in words.groups(order):
        rows = (_row(line, families[line.article.family], has_items=has_items) for line in lines)
        warning = "" if sections else words.warning(order)
        caution = tag("p", tag("strong", warning)) if warning else None
        sections.append(tag("section", tag("h2", title), caution, table("lines", header, rows)))
    sections.append(listing(_("Bad input"), map(words.bad_text, order.bad)))
    if order.elements:
        sections.append(tag("p", tag("small", words.elements_text(order))))
    for fitted, names in order.fitting.items():
        sections.append(_fitting(fitted, names * has_items, families[fitted.family]))
    return sections


def _row(line: OrderLine, family: Family, *, has_items: bool) -> Sequence[Child]:
    article = line.article
    items = wording.titled(_("For"), words.some(words.shares(line)))
    source = words.source_text(article.source, article.basis, family.id)
    notes = wording.without_names_of(family, words.sentences(article.notes, family.id))
    description = [
        said(article.title, family.id),
        (
            tag("div", wording.titled(label, wording.without_names_of(family, text)))
            for label, text in words.details(line)
        ),
        tag("small", items) if has_items else None,
        tag("small", notes) if notes else None,
        tag("small", wording.titled(_("Source"), source)),
    ]
    return (
        status(wording.status_text(line.verdict)),
        words.quantity_text(line),
        tag("strong", article.number),
        description,
    )


def _fitting(fitted: Fitted, names: list[str], family: Family) -> Child:
    title = wording.with_aside(
        _("Fitting {part}", part=fitted.number), printable(words.some(names))
    )
    rows = (
        tag(
            "tr",
            tag("th", said(note.title, family.id)),
            tag("td", wording.without_names_of(family, said(note.text, family.id))),
            tag("td", words.source_text(note.source, note.basis, family.id)),
        )
        for note in fitted.notes
    )
    return tag("section.short", tag("h2", title), tag("table.working", rows))
