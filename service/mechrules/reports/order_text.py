"""An order list, and the notes for the fitter, for the terminal."""

from collections.abc import Iterator

from mechrules.assemblies.order_lists import OrderLine, OrderList
from mechrules.errors import printable
from mechrules.languages.speaking import _, said
from mechrules.reports import order_wording as words
from mechrules.reports import wording
from mechrules.reports.text_style import TextStyle

_LABEL_WIDTH = 9
_INDENT = _LABEL_WIDTH + 2


def order_text(order: OrderList, style: TextStyle) -> str:
    lines = style.wrapped(words.warning(order), 0)
    if order.bad:
        lines += ["", _("Bad input")]
    for bad in order.bad:
        first, *rest = style.wrapped(words.bad_text(bad), _INDENT)
        lines += [f"  {style.label('ERROR', _LABEL_WIDTH)}{first.lstrip()}", *rest]
    for title, group in words.groups(order):
        lines += ["", title, *(text for line in group for text in _line(line, style))]
    if order.elements:
        lines += ["", *style.wrapped(words.elements_text(order), 0)]
    for (family, number, notes), names in order.fitting.items():
        title = _("Fitting {part}", part=number)
        texts = (
            wording.titled(said(note.title, family), said(note.text, family))
            + f" [{words.source_text(note.source, note.basis, family)}]"
            for note in notes
        )
        lines += style.section(wording.with_aside(title, printable(words.some(names))), texts)
    return "\n".join(lines).lstrip("\n") + "\n"


def _line(line: OrderLine, style: TextStyle) -> Iterator[str]:
    article, family, quantity = line.article, line.article.family, words.quantity_text(line)
    verdict = style.label(wording.status_text(line.verdict), _LABEL_WIDTH)
    what = f"{quantity} × {article.number}" if quantity else article.number
    yield f"  {verdict}{printable(what)}  {printable(said(article.title, family))}"
    origin = wording.titled(_("For"), words.some(words.shares(line)))
    for text in (
        *(wording.titled(label, text) for label, text in words.details(line)),
        words.sentences(article.notes, family),
        f"{origin} [{words.source_text(article.source, article.basis, family)}]",
    ):
        yield from style.wrapped(text, _INDENT)
