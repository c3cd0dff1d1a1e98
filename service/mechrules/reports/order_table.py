"""An order list as a table, one number a row."""

from collections.abc import Iterator

from mechrules.assemblies.order_lists import OrderLine, OrderList, order_list
from mechrules.assemblies.stated import Assembly
from mechrules.engine.design import Design, Options
from mechrules.explain.evaluator import Evaluator
from mechrules.languages.speaking import _, joined, said
from mechrules.reports import order_wording as words
from mechrules.reports import wording
from mechrules.reports.headings import Heading, headings
from mechrules.reports.table_files import OutputRow

COLUMNS = (
    *("part", "quantity", "verdict", "kind", "description", "specification", "to_state"),
    *("assumptions", "for", "notes", "source"),
)

Cells = dict[str, str | float]


def rows(evaluator: Evaluator, asked: Design | Assembly, options: Options) -> Iterator[OutputRow]:
    """The header, then the rows of one design or assembly."""
    return order_rows(order_list(evaluator, asked, options))


def order_rows(order: OrderList) -> Iterator[OutputRow]:
    yield [*_header()]
    for cells in _cells(order):
        yield [cells.get(name, "") for name in COLUMNS]


def _header() -> list[Heading]:
    titles = {
        "quantity": _("Quantity"),
        "kind": _("Kind of line"),
        "description": _("Description"),
        "specification": _("Specification"),
        "to_state": _("Still to be stated"),
        "for": _("For"),
        "notes": _("Notes"),
        "source": _("Source"),
    }
    return headings(*COLUMNS, more=titles)


def _kind(key: str) -> Heading:
    titles = {
        "part": _("Main part"),
        "accessory": _("Accessory"),
        "spare": _("Spare"),
        "error": _("Bad input"),
        "not_listed": _("Not listed"),
    }
    return headings(key, more=titles)[0]


def _cells(order: OrderList) -> Iterator[Cells]:
    for bad in order.bad:
        faults = words.faults_text(bad)
        yield {
            "part": bad.what,
            "verdict": "ERROR",
            "kind": _kind("error"),
            "for": bad.name,
            "notes": faults,
        }
    yield from map(_line_cells, order.lines)
    for name, title, _faults in order.elements:
        reason = _("No catalog here covers it.")
        yield {
            "kind": _kind("not_listed"),
            "description": said(title),
            "for": name,
            "notes": reason,
        }


def _line_cells(line: OrderLine) -> Cells:
    article, family, quantity = line.article, line.article.family, line.quantity
    return {
        "part": article.number,
        "quantity": "" if quantity is None else int(quantity) if quantity % 1 == 0 else quantity,
        "verdict": wording.status_text(line.verdict),
        "kind": _kind(article.kind),
        "description": said(article.title, family),
        "specification": words.clauses(article.specification, family),
        "to_state": words.clauses(article.to_state, family),
        "assumptions": words.clauses(article.assumed, family),
        "for": joined(", ", words.shares(line)),
        "notes": words.sentences(article.notes, family),
        "source": words.source_text(article.source, article.basis, family),
    }
