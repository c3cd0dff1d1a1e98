"""Parts lists of 10,000 and 100,000 rows, read and written in each format."""

import csv
import tempfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from openpyxl import Workbook

from benchmarks.designs import UNITS, cases
from benchmarks.processes import measured
from benchmarks.report import duration, line

NAMES = [*UNITS, "load_pattern", "peak_factor", "driver", "cylinders", "driven_machine"]


def rows(count: int) -> Iterator[list[Any]]:
    yield ["id", "part", *(f"{name} [{UNITS.get(name, '-')}]" for name in NAMES), "note"]
    for number, case in enumerate(islice(cases(7), count)):
        yield [f"row-{number}", case.part, *map(case.inputs.get, NAMES), f"note {number}"]


def write(path: Path, count: int) -> None:
    if path.suffix == ".csv":
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(rows(count))
        return
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows(count):
        sheet.append(row)
    book.save(path)


def run() -> None:
    for suffix in ("csv", "xlsx"):
        found = []
        with tempfile.TemporaryDirectory() as folder:
            for count in (10_000, 100_000):
                write(source := Path(folder, f"list.{suffix}"), count)
                found.append(
                    measured("check", source, "--output", f"{folder}/out.{suffix}", code=1)
                )
        (short, _), (long, megabytes) = found
        detail = f"{duration(long)} for 100,000 rows, {duration(short)} for 10,000"
        line(f"Parts list, {suffix}: time a row, long / short", long / 10 / short, "<= 1.2", detail)
        line(f"Parts list, {suffix}: peak MB", megabytes, "<= 250", "100,000 rows")
