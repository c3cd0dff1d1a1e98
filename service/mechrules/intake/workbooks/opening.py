"""Opens a workbook of any format as tables."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import IO

from mechrules.errors import InputError, printable
from mechrules.intake.list_cells import ListRow, ListTable, Remark
from mechrules.intake.workbooks import ods, xlsb, xlsx
from mechrules.intake.workbooks.package import Package
from mechrules.intake.workbooks.sheets import Worksheet, merged_rows
from mechrules.phrases import phrase

LARGEST_UNPACKED = 2**30


@contextmanager
def _blaming_the_file() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    # A damaged file can make a ZIP, XML or record reader raise almost anything.
    except Exception:
        problem = phrase(
            "is damaged or encrypted, or is no workbook; save it as plain xlsx or as CSV"
        )
        raise InputError.at("", problem) from None


def worksheets(source: IO[bytes], name: str, *, is_zip: bool) -> list[ListTable]:
    with _blaming_the_file():
        sheets = _zipped_sheets(source) if is_zip else _old_sheets(source)
    return [
        ListTable(
            f"{name}[{printable(sheet.name)}]" if sheets[1:] else name,
            partial(_rows, sheet),
            sheet_name=sheet.name,
            is_hidden=sheet.is_hidden,
            remarks=partial(_remarks, sheet),
        )
        for sheet in sheets
    ]


def _zipped_sheets(source: IO[bytes]) -> list[Worksheet]:
    archive = zipfile.ZipFile(source)
    if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
        problem = phrase("unpacks to over {number:,} MiB", number=LARGEST_UNPACKED // 2**20)
        raise InputError.at("", f"{problem}; " + phrase("use CSV"))
    package = Package(archive)
    if package.has("content.xml"):
        return ods.sheets(package)
    return xlsb.sheets(package) if package.workbook.endswith(".bin") else xlsx.sheets(package)


def _old_sheets(source: IO[bytes]) -> list[Worksheet]:
    from mechrules.intake.workbooks import xls

    source.seek(0)
    return xls.sheets(source.read())


def _remarks(sheet: Worksheet) -> list[Remark]:
    with _blaming_the_file():
        return [each for each in sheet.remarks() if each.text.strip()]


def _rows(sheet: Worksheet) -> Iterator[ListRow]:
    with _blaming_the_file():
        yield from merged_rows(sheet)
