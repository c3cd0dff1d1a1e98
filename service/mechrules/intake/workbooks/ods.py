"""OpenDocument spreadsheets. A cell holds its value and the text that was shown for it."""

import re
from collections.abc import Iterator
from functools import partial
from xml.etree.ElementTree import Element

from mechrules.intake.list_cells import ListCell, ListRow, Number, Remark, Unreadable, cell_problem
from mechrules.intake.workbooks import styled_cells as styled
from mechrules.intake.workbooks.package import Package, attribute, local
from mechrules.intake.workbooks.sheets import MOST_COLUMNS, MOST_ROWS, Spot, Worksheet, put
from mechrules.intake.workbooks.styled_cells import Font
from mechrules.phrases import phrase

_CONTENT = "content.xml"
_FIGURE = re.compile(r"[-−+]?\d(?:[\d.,'\s]*\d)?(?:E[-+]?\d+)?")
_SCALED = cell_problem(phrase("{value} has a number format that scales it"))
_NO_VALUE = cell_problem(phrase("{value} is a formula that was never calculated"))


def sheets(package: Package) -> list[Worksheet]:
    book = _Book(package)
    found: list[Worksheet] = []
    remarks: list[Remark] = []
    number = 1
    for each in package.elements(_CONTENT, "table", "table-row"):
        if local(each.tag) != "table":
            remarks += _remarks_in_row(each, number)
            number += int(attribute(each, "number-rows-repeated") or 1)
        else:
            remarks += [Remark(_lines(shape)) for shape in each.iterfind("{*}shapes/*")]
            merged: dict[Spot, Spot] = {}
            rows = partial(book.rows, len(found), merged)
            is_hidden = attribute(each, "style-name") in book.hidden
            found.append(Worksheet(attribute(each, "name"), is_hidden, rows, merged, remarks.copy))
            remarks, number = [], 1
    return found


def _remarks_in_row(row: Element, number: int) -> Iterator[Remark]:
    """Beside its text, a cell holds its note and the shapes that are anchored to it."""
    column = 0
    for cell in row:
        for each in cell:
            if local(each.tag) != "p":
                spot = (number, column) if local(each.tag) == "annotation" else (0, 0)
                yield Remark(_lines(each), *spot)
        column += int(attribute(cell, "number-columns-repeated") or 1)


def _lines(element: Element) -> str:
    return " ".join("".join(line.itertext()) for line in element.iterfind(".//{*}p"))


class _Book:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._fonts: dict[str, Font] = {}
        self.hidden: set[str] = set()
        for part in filter(package.has, ("styles.xml", _CONTENT)):
            for each in package.elements(part, "style", "table-row"):
                if local(each.tag) == "table-row":
                    break
                self._add_style(each)

    def _add_style(self, style: Element) -> None:
        settings = {local(key): value for each in style for key, value in each.items()}
        parent = self._fonts.get(attribute(style, "parent-style-name"), Font())
        # Programs state a line's style, or its type, or both.
        lines = [settings.get(f"text-line-through-{name}") for name in ("style", "type")]
        is_struck = "none" not in lines and (any(lines) or parent.is_struck)
        is_raised = re.match("super|[1-9]", settings.get("text-position", ""))
        self._fonts[attribute(style, "name")] = Font(is_struck, bool(is_raised))
        if settings.get("display") == "false":
            self.hidden.add(attribute(style, "name"))

    def rows(self, sheet: int, merged: dict[Spot, Spot]) -> Iterator[ListRow]:
        number = 1
        # The style of each column's cells, unless they have their own.
        styles: list[str] = []
        wanted = ("table", "table-row", "table-column")
        for each, around in self._package.nested_elements(_CONTENT, *wanted):
            if local(each.tag) == "table-column":
                repeats = min(MOST_COLUMNS, int(attribute(each, "number-columns-repeated") or 1))
                styles += [attribute(each, "default-cell-style-name")] * repeats
            elif local(each.tag) == "table":
                sheet, number, styles = sheet - 1, 1, []
                if sheet < 0:
                    return
            elif sheet == 0:
                repeats = int(attribute(each, "number-rows-repeated") or 1)
                if cells := self._cells(each, number, styles, merged):
                    if number + repeats - 1 > MOST_ROWS:
                        raise ValueError(repeats)
                    group = sum(local(parent.tag) == "table-row-group" for parent in around)
                    for repeat in range(repeats):
                        yield ListRow(number + repeat, list(cells), group=group)
                number += repeats

    def _cells(
        self, row: Element, number: int, styles: list[str], merged: dict[Spot, Spot]
    ) -> list[ListCell]:
        cells: list[ListCell] = []
        column = 0
        for each in row:
            facts = {local(key): value for key, value in each.items()}
            facts.setdefault("style-name", "".join(styles[column : column + 1]))
            repeats = int(facts.get("number-columns-repeated", 1))
            if local(each.tag) == "table-cell" and (cell := self._cell(each, facts)):
                for offset in range(repeats):
                    put(cells, column + offset, cell)
                down, across = (
                    int(facts.get(f"number-{n}-spanned", 1)) for n in ("rows", "columns")
                )
                if down * across > 1:
                    merged[number, column] = (number + down - 1, column + across - 1)
            column += repeats
        return cells

    def _cell(self, element: Element, facts: dict[str, str]) -> ListCell:
        font, kind = self._fonts.get(facts.get("style-name", ""), Font()), facts.get("value-type")
        lines = (self._runs(each, font) for each in element if local(each.tag) == "p")
        text = styled.rich_text(run for line in lines for run in (*line, ("\n", Font())))
        if not isinstance(text, str):
            return text
        if "formula" in facts and not kind and not element.findall("{*}p"):
            return Unreadable(facts["formula"], _NO_VALUE)
        if kind in ("date", "time"):
            return Unreadable(text, styled.DATE)
        if kind == "boolean":
            return facts["boolean-value"]
        if kind == "percentage":
            return Number(float(f"{float(facts['value']) * 100:.15g}"), "%")
        return _number(float(facts["value"]), text) if kind in ("float", "currency") else text

    def _runs(self, element: Element, font: Font) -> Iterator[tuple[str, Font]]:
        yield element.text or "", font
        for child in element:
            own = self._fonts.get(attribute(child, "style-name"), font)
            yield {"s": " ", "tab": "\t", "line-break": "\n"}.get(local(child.tag), ""), font
            yield from self._runs(child, own._replace(is_struck=own.is_struck or font.is_struck))
            yield child.tail or "", font


def _number(value: float, shown: str) -> ListCell:
    figure = _FIGURE.search(shown)
    if figure is None:
        return Number(value)
    label = (shown[: figure.start()] + shown[figure.end() :]).strip()
    if re.match(r"/\d", label) or (figure[0][0] in "-−" and value > 0):
        return shown
    digits = re.sub(r"['\s]", "", figure[0]).lstrip("-−+")
    readings = (digits.replace(",", ""), digits.replace(".", "").replace(",", "."))
    # What is shown may be rounded, but no more.
    if any(
        each.count(".") < 2 and abs(float(each) - abs(value)) <= 0.5 + abs(value) / 10
        for each in readings
    ):
        return Number(value, label)
    return Unreadable(shown, _SCALED)
