"""Office Open XML workbooks, read a row at a time."""

import html
import re
from collections.abc import Iterator
from functools import lru_cache, partial
from xml.etree.ElementTree import Element

from mechrules.intake.list_cells import ListCell, ListRow, Remark, Unreadable, cell_problem
from mechrules.intake.workbooks import styled_cells as styled
from mechrules.intake.workbooks.package import Package, attribute, local
from mechrules.intake.workbooks.sheets import Spot, Worksheet, put
from mechrules.intake.workbooks.styled_cells import Font, Style
from mechrules.phrases import phrase

_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)""")
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NO_VALUE = cell_problem(
    phrase("{value} is a formula that was never calculated; open the workbook and save it again")
)
_STALE = cell_problem(
    phrase(
        "{value} is a formula that was never calculated, or is to be recalculated; "
        "open it and save it"
    )
)
_CELL_NAME = re.compile(r"([A-Z]+)(\d+)")
_PAGE_TEXT = re.compile(rb"<(?:\w+:)?(?:odd|even|first)(?:Header|Footer)\b[^>]*>([^<]*)(?=<)")
_PAGE_CODE = re.compile(r'&(?:"[^"]*"|K\w{6}|\d+|.)')
_PLAIN = Style()


def sheets(package: Package) -> list[Worksheet]:
    relations, listed, is_stale = package.relations(package.workbook), [], False
    for each in package.elements(package.workbook, "sheet", "calcPr"):
        if local(each.tag) == "calcPr":
            is_stale = each.get("fullCalcOnLoad") in ("1", "true")
        elif (relation := relations[attribute(each, "id")]).kind == "worksheet":
            listed.append((each.get("name", ""), each.get("state", "visible"), relation.part))
    book = _Book(package, is_stale)
    return [
        Worksheet(
            name,
            state != "visible",
            partial(book.rows, part),
            _merged(package, part),
            partial(_remarks, package, part),
        )
        for name, state, part in listed
    ]


class _Book:
    def __init__(self, package: Package, is_stale: bool) -> None:
        self._package, self._is_stale = package, is_stale
        self._styles = _styles(package)
        part = package.beside_workbook("sharedStrings")
        self._strings = [_text(each) for each in package.elements(part, "si")] if part else []

    def rows(self, part: str) -> Iterator[ListRow]:
        number = 0
        for row in self._package.elements(part, "row"):
            number, column = int(row.get("r") or number + 1), -1
            cells: list[ListCell] = []
            for each in row:
                name = each.get("r")
                column = _column(name.rstrip("0123456789")) if name else column + 1
                if len(each) and (cell := self._cell(each)):
                    put(cells, column, cell)
            yield ListRow(number, cells, group=int(row.get("outlineLevel") or 0))

    def _cell(self, element: Element) -> ListCell:
        parts = {local(child.tag): child for child in element}
        kind, style = element.get("t", "n"), self._styles.get(element.get("s", "0"), _PLAIN)
        value = (parts["v"].text or "").strip() if "v" in parts else ""
        if "f" in parts and (self._is_stale or not (value or kind == "str" or "is" in parts)):
            return Unreadable(f"={parts['f'].text or ''}", _STALE if self._is_stale else _NO_VALUE)
        if "is" in parts:
            return styled.text_cell(_text(parts["is"]), style)
        if not value:
            return ""
        if kind == "n":
            return styled.number_cell(float(value), style)
        if kind == "e":
            return styled.error_cell(value)
        if kind == "d":
            return Unreadable(value, styled.DATE)
        if kind == "b":
            value = "false" if value in ("0", "false") else "true"
        return styled.text_cell(
            self._strings[int(value)] if kind == "s" else _unescaped(value), style
        )


@lru_cache(maxsize=2**14)
def _column(letters: str) -> int:
    number = 0
    for letter in letters.upper()[:4]:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _text(item: Element) -> ListCell:
    """Plain text, or runs with their own fonts. A reading aid over Japanese text is no part."""
    runs = []
    for child in item:
        if (name := local(child.tag)) == "t":
            runs.append((_unescaped(child.text or ""), _PLAIN.font))
        elif name == "r":
            font = child.find("{*}rPr")
            runs.append((_unescaped(child.findtext("{*}t", "")), _font(font)))
    return styled.rich_text(runs)


def _font(element: Element | None) -> Font:
    settings = {
        local(each.tag): each.get("val", "1") for each in ([] if element is None else element)
    }
    return Font(settings.get("strike") in ("1", "true"), settings.get("vertAlign") == "superscript")


def _styles(package: Package) -> dict[str, Style]:
    part = package.beside_workbook("styles")
    lists = (
        {local(e.tag): e for e in package.elements(part, "numFmts", "fonts", "cellXfs")}
        if part
        else {}
    )
    formats = {int(e.get("numFmtId", 0)): e.get("formatCode", "") for e in lists.get("numFmts", ())}
    # A font may be wrapped, with an alternative for older programs.
    fonts = [
        _font(e if local(e.tag) == "font" else e.find(".//{*}font")) for e in lists.get("fonts", ())
    ]
    styles = {}
    for index, each in enumerate(lists.get("cellXfs", ())):
        xf = each if local(each.tag) == "xf" else next(each.iterfind(".//{*}xf"), each)
        font = int(xf.get("fontId", 0))
        number_format = styled.format_numbered(int(xf.get("numFmtId", 0)), formats)
        indent = sum(min(int(e.get("indent") or 0), 15) for e in xf.iterfind("{*}alignment"))
        own_font = fonts[font] if font < len(fonts) else Font()
        styles[str(index)] = Style(number_format, own_font, indent)
    return styles


def _merged(package: Package, part: str) -> dict[Spot, Spot]:
    """They are listed after the rows, and a search finds them far sooner than a parser."""
    merged, tail = {}, b""
    for chunk in package.chunks(part):
        text, tail = tail + chunk, chunk[-100:]
        for left, top, right, bottom in _MERGED.findall(text) if b"mergeCell" in text else ():
            merged[int(top), _column(left.decode())] = (int(bottom), _column(right.decode()))
    return merged


def _remarks(package: Package, part: str) -> list[Remark]:
    """The sheet's notes, its text boxes, and what it prints at the top and foot of each page."""
    printed, tail = set[bytes](), b""
    for chunk in package.chunks(part):
        text, tail = tail + chunk, chunk[-2000:]
        printed.update(_PAGE_TEXT.findall(text) if b"eaderFooter" in text else ())
    texts = (html.unescape(each.decode(errors="replace")) for each in sorted(printed))
    return [Remark(_PAGE_CODE.sub(" ", text)) for text in texts] + drawn_remarks(package, part)


def drawn_remarks(package: Package, part: str) -> list[Remark]:
    """Those that have XML parts of their own, as they do in a binary workbook too."""
    found = []
    for kind, other in package.relations(part).values():
        if not (package.has(other) and other.endswith(".xml")):
            continue
        if kind == "drawing":
            shapes = package.elements(other, "txBody", "twoCellAnchor", "oneCellAnchor")
            lines = (each.iterfind("{*}p") for each in shapes)
            found += [Remark(" ".join("".join(p.itertext()) for p in each)) for each in lines]
        elif kind in ("comments", "threadedComment"):
            for each in package.elements(other, "comment", "threadedComment"):
                cell = _CELL_NAME.match(each.get("ref", ""))
                spot = (int(cell[2]), _column(cell[1])) if cell else (0, 0)
                found.append(Remark("".join(each.itertext()), *spot))
    return found
