"""The pieces of an order list in words, the same as text, in a table and on a sheet."""

from collections.abc import Iterable, Iterator

from mechrules.assemblies.order_lists import LeftOut, OrderLine, OrderList
from mechrules.errors import printable
from mechrules.explain.messages import BASES
from mechrules.formulas.scope import Basis, Source
from mechrules.languages.speaking import _, joined, said
from mechrules.reports import wording
from mechrules.v1 import result_pb2 as pb

_NAMES_SHOWN = 12


def groups(order: OrderList) -> Iterator[tuple[str, list[OrderLine]]]:
    """What is needed, and apart from that the spares."""
    lines = order.lines
    for title, is_spare in ((_("To order"), False), (_("Spares, as you see fit"), True)):
        if own := [line for line in lines if (line.article.kind == "spare") == is_spare]:
            yield title, own


def quantity_text(line: OrderLine) -> str:
    if line.article.kind == "spare":
        return ""
    return "?" if line.quantity is None else f"{line.quantity:.12g}"


def sentences(texts: Iterable[str], family: str) -> str:
    return joined(" ", (said(text, family) for text in texts))


def clauses(texts: Iterable[str], family: str) -> str:
    return joined("; ", (wording.without_stop(said(text, family)) for text in texts))


def details(line: OrderLine) -> Iterator[tuple[str, str]]:
    """What must be read before ordering it, each with its label."""
    article = line.article
    for label, texts in (
        (_("Specification"), article.specification),
        (_("Still to be stated"), article.to_state),
        (_("Assumed"), article.assumed),
    ):
        if texts:
            yield label, clauses(texts, article.family)


def shares(line: OrderLine) -> list[str]:
    """Each has its quantity if there are several, and its verdict if they differ."""
    differ = len({each.verdict for each in line.shares}) > 1
    texts = []
    for name, quantity, verdict in line.shares:
        count = f"{quantity:.12g}" if quantity is not None and line.shares[1:] else ""
        aside = joined(", ", (count, wording.status_text(verdict) if differ else ""))
        texts.append(wording.with_aside(printable(name), aside))
    return texts


def some(names: list[str]) -> str:
    """A table names them all."""
    more = len(names) - _NAMES_SHOWN
    return joined(", ", [*names[:_NAMES_SHOWN], _("{count:,} more", count=more) * (more > 0)])


def source_text(source: Source, basis: Basis, family: str) -> str:
    cited = wording.cited_text(source, family)
    return wording.with_aside(cited, "" if basis == "printed" else wording.basis_text(BASES[basis]))


def faults_text(bad: LeftOut) -> str:
    return joined("; ", map(wording.violation_text, bad.faults))


def bad_text(bad: LeftOut) -> str:
    return wording.titled(printable(joined(", ", (bad.name, bad.what))), faults_text(bad))


def elements_text(order: OrderList) -> str:
    named = [wording.with_aside(printable(e.name), said(e.what)) for e in order.elements]
    text = _("Not listed, since no catalog here covers them: {items}.", items=some(named))
    return text if named else ""


def warning(order: OrderList) -> str:
    if order.bad:
        return _("This list is incomplete, since some input is bad.")
    if any(verdict < pb.STATUS_WARN for verdict in order.verdicts):
        return _("Not every line has passed its check. Settle that before you order.")
    return ""
