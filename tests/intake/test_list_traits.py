"""A failing list never passes, whatever is done to it, and harmless traits never stop a pass."""

import csv
import io
import itertools
import random
from dataclasses import dataclass, field
from functools import cache

import pytest

import mechrules
from mechrules import InputError, Status
from mechrules.engine.design import Options
from mechrules.intake.parts_list import ListReader
from mechrules.intake.sources import read_entries
from mechrules.intake.vocabulary import Vocabulary
from support.workbooks import FORMATS, Corrected, Error, Labelled

TITLES = {
    "id": "id",
    "part": "part",
    "power": "power [kW]",
    "speed": "speed [rpm]",
    "angle": "angle [deg]",
    "temperature": "temperature [°C]",
    "peak": "peak torque [Nm]",
}
SOUND = {"id": "a", "part": "TBJ16SB", "power": 3.7, "speed": 1800, "angle": 5, "temperature": 40}


@dataclass
class Draft:
    """The last row's peak decides: a TBJ16 may take 127 N·m."""

    peak: float
    titles: dict = field(default_factory=lambda: dict(TITLES))
    last: dict = field(default_factory=dict)
    first: dict = field(default_factory=lambda: SOUND | {"peak": 30})
    upper: dict = field(default_factory=dict)
    lower: dict = field(default_factory=dict)
    before: list = field(default_factory=list)
    after: list = field(default_factory=list)
    place: str = "below"
    format: str = ","
    encoding: str = "utf-8"

    def sheets(self, order):
        def row(cells):
            return [cells.get(key, "") for key in order]

        header = [row(cells) for cells in (self.upper, self.titles, self.lower) if cells]
        last = row(SOUND | {"peak": self.peak} | self.last)
        above, below = ([last] * (self.place == place) for place in ("above", "below"))
        sheets = {"List": [*self.before, *above, *header, row(self.first), *below, *self.after]}
        if self.place == "other sheet":
            sheets["More"] = [row(self.titles | {"part": "Thing"}), last]
        return sheets

    def content(self, rng):
        order = list(self.titles)
        rng.shuffle(order)
        if "unit" in order:
            order.remove("unit")
            order.insert(order.index("peak") + 1, "unit")
        sheets = self.sheets(order)
        cells = [cell for rows in sheets.values() for row in rows for cell in row]
        needs_book = len(sheets) > 1 or not all(isinstance(c, str | int | float) for c in cells)
        if self.format in FORMATS or needs_book:
            return FORMATS.get(self.format, rng.choice(list(FORMATS.values())))(sheets)
        text, mark = io.StringIO(), "," if self.format == ";" else "."
        rows = (
            [str(c).replace(".", mark) if type(c) is float else c for c in r]
            for r in sheets["List"]
        )
        csv.writer(text, delimiter=self.format).writerows(rows)
        return text.getvalue().encode(self.encoding, "replace")


def titled(**titles):
    return lambda draft: draft.titles.update(titles)


def setting(**values):
    return lambda draft: vars(draft).update(values)


def cell(**cells):
    return lambda draft: draft.last.update(cells)


def column(key, title, value):
    def add(draft):
        draft.titles[key], draft.last[key] = title, value

    return add


def peak_as(make):
    return lambda draft: draft.last.update(peak=make(draft.peak))


def both(*traits):
    return lambda draft: [trait(draft) for trait in traits]


def units_beneath(draft):
    draft.titles.update(speed="speed", angle="angle")
    draft.lower.update(speed="[rpm]", angle="deg")


HARMLESS = {
    **{f"as {name!r}": setting(format=name) for name in (";", "\t", "|", *FORMATS)},
    "utf-16": setting(encoding="utf-16"),
    "japanese": titled(
        part="型番", power="出力(kW)", speed="回転数（min⁻¹）", peak="最大トルク N・m"
    ),
    "chinese": titled(part="型號", angle="工作角度 [度]", temperature="溫度[℃]"),
    "german": titled(part="Teilenummer", speed="Drehzahl [Upm]", peak="Spitzenmoment in Nm"),
    "units beneath": units_beneath,
    "title block": setting(before=[["Parts list for line 3"], ["Project:", "Mill"], []]),
    "totals": setting(after=[["--------"], ["Total"], ["*"]]),
    "description": column("text", "Description", "Roll drive, 80 mm long"),
    "owner": column("owner", "Owner", "design office"),
    "price": column("price", "Unit price [EUR]", 120.5),
    "quantity": column("qty", "Qty", 2),
    "lead time": column("lead", "Lead time [days]", 14),
    "scrap": column("scrap", "損耗率(%)", 2),
    "own mass": column("mass", "Weight [kg]", 0.4),
    "part name": both(titled(part="Part Number"), column("name", "Part", "Roll joint")),
    "erp number": cell(part="NTN TBJ-16SB\u200b "),
    "unit in cell": peak_as(lambda peak: f"{peak / 1000} kN·m"),
    "unit in format": peak_as(lambda peak: Labelled(peak / 1000, "kNm")),
}
HAZARDS = {
    "above the header": setting(place="above"),
    "other sheet": setting(place="other sheet"),
    "unknown title": titled(peak="Stoßwert [Nm]"),
    "name inside": titled(peak="x_studio_peak_torque_2"),
    "qualified": titled(peak="Torque (max)"),
    "misspelt": titled(peak="peak_torqe"),
    "lower title": both(titled(peak="Limits"), lambda draft: draft.lower.update(peak="jam")),
    "upper title": both(titled(peak="value"), lambda draft: draft.upper.update(peak="Peak torque")),
    "unit column": both(cell(peak=2), column("unit", "Unit", "kN·m")),
    "thousands": cell(peak="2.000"),
    "fraction": cell(peak="1/2", power="3/4"),
    "two lines": cell(peak="0\n100"),
    "trailing sign": both(cell(peak=30), column("cold", "min temperature [°C]", "40-")),
    "struck": cell(peak=Corrected("1", "0")),
    "wholly struck": cell(peak=Corrected("30")),
    "error": cell(peak=Error),
    "unknown label": cell(peak=Labelled(2, "千Nm")),
    "left over": cell(part="TBJ16SB-20", peak=30),
    "shifted": cell(part="", id="TBJ16SB"),
    "named total": cell(part="", id="Total TBJ16SB"),
    "in a remark": both(cell(peak=30), column("remark", "Notes", "peak torque is 2000 Nm")),
    "in the title block": both(cell(peak=30), setting(before=[["Peak torque [Nm]", 2000]])),
    "in a footnote": both(cell(peak=30), setting(after=[["ambient: 150 degC"]])),
    "in a note": both(cell(peak=30), setting(after=[["Note: all at 150 °C"]])),
    "half a name": both(cell(peak=30), column("driven", "Driven", "crusher")),
    "machine named total": both(cell(part="", id="Total station drive"), setting(place="below")),
    "cp932": both(setting(encoding="cp932"), titled(peak="衝撃値 [Nm]")),
    "big5": both(setting(encoding="cp950"), titled(peak="最大扭矩 [Nm]")),
    # Last, since only the cell says what these are, and another trait would write over it.
    "no title": both(titled(peak=""), peak_as(lambda peak: f"{peak} Nm")),
    "unit in cell only": both(titled(peak="Remarks"), peak_as(lambda peak: f"ca. {peak} N·m")),
}


@cache
def vocabulary():
    return Vocabulary(mechrules.describe_family(each.id) for each in mechrules.list_families())


@pytest.fixture
def outcomes(evaluator, tmp_path):
    def outcome(entry):
        try:
            if isinstance(entry.design, InputError):
                raise entry.design
            options = Options(steps=False, decimal_mark=entry.decimal_mark)
            return Status.Name(evaluator.evaluate(entry.design, options).verdict)[7:]
        except InputError as error:
            return str(error)

    def check(peak, names):
        draft, path = Draft(peak), tmp_path / "list.csv"
        for name in names:
            (HARMLESS | HAZARDS)[name](draft)
        path.write_bytes(draft.content(random.Random(" ".join(names))))
        return list(map(outcome, read_entries(str(path), ListReader(vocabulary, lambda _: None))))

    return check


def alone_and_in_pairs(names):
    return [*itertools.combinations(names, 1), *itertools.combinations(names, 2)]


def test_a_failing_list_never_passes(outcomes):
    for names in alone_and_in_pairs(HARMLESS | HAZARDS):
        found = outcomes(2000, names)
        assert set(found) - {"PASS", "WARN"}, names
        # One pass is the sound first row's.
        assert found.count("PASS") + found.count("WARN") < 2, names
        assert found == ["PASS", "FAIL"] or not HARMLESS.keys() >= set(names), (names, found)


def test_a_passing_list_with_harmless_traits_still_passes(outcomes):
    for names in alone_and_in_pairs(HARMLESS):
        assert outcomes(40, names) == ["PASS", "PASS"], names
