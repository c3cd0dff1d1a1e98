"""Results as a table, one design a row, in CSV or xlsx. Text never becomes a formula."""

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import IO, Any, TextIO

from mechrules.errors import InputError, printable
from mechrules.intake.entries import Checked
from mechrules.reports import wording
from mechrules.v1 import result_pb2 as pb

COLUMNS = {
    "id": 16,
    "part": 26,
    "verdict": 11,
    "governing_rule": 22,
    "utilization": 11,
    "message": 60,
    "failed": 24,
    "open": 24,
    "needs": 24,
    "remedies": 40,
    "assumptions": 40,
    "unused_inputs": 16,
    "place": 20,
    "record_id": 12,
    "rulebook_digest": 16,
    # What a later file carries that the first one, which fixed the header, did not.
    "other_columns": 16,
}

_ROWS_PER_SHEET = 2**20 - 1
# A spreadsheet set to another separator starts a new cell after a semicolon or a tab, too.
_FORMULA_START = re.compile(r"""(^|[;\t\r\n])(?=[\s"]*[-+=@＝＋－＠])""")
_SIGN = re.compile("[-+=@＝＋－＠]")
_PLAIN_NUMBER = re.compile(r"[-+]?\d+(?:[.,]\d+)?")
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FILLS = {"FAIL": "F8CBCB", "ERROR": "F8CBCB", "PASS": "CDEBD3", "WARN": "FCEBB6"}

Cells = list[str | float]


def _rows(checked: Iterable[Checked]) -> Iterator[Cells]:
    """The header, then the rows."""
    carried: list[str] | None = None
    for each in checked:
        entry = each.entry
        if carried is None:
            carried = list(entry.carried)
            yield [*COLUMNS, *(f"{t} (carried)" if t.lower() in COLUMNS else t for t in carried)]
        cells = _outcome_cells(each.outcome) | {"id": entry.id, "place": entry.place}
        cells.setdefault("part", entry.part)
        others = (f"{t}: {text}" for t, text in entry.carried.items() if text and t not in carried)
        cells["other_columns"] = "; ".join(others)
        yield [*(cells.get(n, "") for n in COLUMNS), *(entry.carried.get(t, "") for t in carried)]


def _outcome_cells(outcome: pb.Result | InputError) -> dict[str, str | float]:
    if isinstance(outcome, InputError):
        return {"verdict": "ERROR", "message": str(outcome)}
    governing, unsettled = wording.governing_finding(outcome), wording.open_findings(outcome)
    return {
        "part": outcome.part,
        "verdict": wording.status_text(outcome.verdict),
        "governing_rule": governing.rule,
        "utilization": round(outcome.utilization, 4) if outcome.HasField("utilization") else "",
        "message": f"{governing.title}: {governing.message}",
        "failed": ", ".join(f.rule for f in unsettled if f.status == pb.STATUS_FAIL),
        "open": ", ".join(f.rule for f in unsettled if f.status != pb.STATUS_FAIL),
        "needs": ", ".join(dict.fromkeys(name for f in unsettled for name in f.needs)),
        "remedies": ". ".join(map(wording.remedy_text, outcome.remedies)),
        "assumptions": ", ".join(f"{each.input} {each.text}" for each in outcome.assumptions),
        "unused_inputs": ", ".join(outcome.unused_inputs),
        "record_id": outcome.record_id,
        "rulebook_digest": outcome.rulebook_digest,
    }


def write_csv(checked: Iterable[Checked], stream: TextIO) -> None:
    csv.writer(stream).writerows([c and _defused(c) for c in row] for row in _rows(checked))


def _defused(cell: str | float) -> str | float:
    if (
        not isinstance(cell, str)
        or not _SIGN.search(cell)
        or not _FORMULA_START.search(cell)
        or _PLAIN_NUMBER.fullmatch(cell)
    ):
        return cell
    return _FORMULA_START.sub(r"\1'", cell)


def write_workbook(checked: Iterable[Checked], stream: IO[bytes]) -> None:
    # Importing openpyxl would slow the start of every other check.
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    book, rows = Workbook(write_only=True), _rows(checked)
    header, bold = next(rows), Font(bold=True)
    fills = {verdict: PatternFill("solid", fgColor=colour) for verdict, colour in _FILLS.items()}

    def cell(sheet: Any, name: str | float, value: str | float) -> Any:
        if value == "":
            return None
        if isinstance(value, str):
            value = _NOT_IN_XML.sub(lambda found: printable(found[0]), value)
            if value[0] not in "=#" and name not in ("verdict", ""):
                return value
        written = WriteOnlyCell(sheet, value)
        if isinstance(value, str):
            written.data_type = "s"
        else:
            written.number_format = "0%"
        if name == "":
            written.font = bold
        elif name == "verdict" and value in fills:
            written.fill = fills[str(value)]
        return written

    for first in rows:
        sheet = book.create_sheet("Results")
        sheet.freeze_panes = "D2"
        for index, title in enumerate(header, 1):
            sheet.column_dimensions[get_column_letter(index)].width = COLUMNS.get(str(title), 18)
        sheet.append([cell(sheet, "", title) for title in header])
        for row in chain([first], islice(rows, _ROWS_PER_SHEET - 1)):
            sheet.append([cell(sheet, *pair) for pair in zip(header, row, strict=True)])
    book.save(stream)
