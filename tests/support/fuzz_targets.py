"""Each reader as a function of bytes, which may raise nothing but the product's own errors."""

import io
import math
import zipfile
from contextlib import suppress
from functools import cache
from unittest import mock

import mechrules
from mechrules.assemblies.deciding import evaluate_assembly
from mechrules.assemblies.stated import Assembly
from mechrules.engine.design import Design, Options
from mechrules.engine.matcher import PlainMatcher
from mechrules.explain.evaluator import Evaluator
from mechrules.intake.parts_list import ListReader
from mechrules.intake.sources import read_entries
from mechrules.intake.vocabulary import Vocabulary
from mechrules.loading.book import Rulebook
from mechrules.loading.folders import Bundle
from mechrules.reports.markup import html
from mechrules.reports.sheet import result_sheet
from mechrules.units.kinds import KINDS
from mechrules.units.reader import read_quantity
from mechrules.units.registry import UnitError
from support import DUTY, EXAMPLES, documented_family
from support.workbooks import FORMATS, zipped

FORMULA, TABLE = "service_factor * power / speed", "my-rules/acme-jaw/tables/parts.csv"
CURVE = "charts/acme-jaw/speed_limit/fig1_size-10.csv"


def _text(data):
    return data.decode(errors="ignore")


def quantity(data):
    for kind in KINDS:
        with suppress(UnitError):
            assert math.isfinite(read_quantity(_text(data), (kind,)).base)


def part_number(data):
    with suppress(mechrules.InputError):
        spelling = mechrules.evaluate(_text(data), steps=False).part
        assert mechrules.describe_part(spelling).part == spelling


def _load_and_use(changes):
    files = {name: text.encode() for name, text in documented_family().items()} | changes
    with suppress(mechrules.MechrulesError):
        rulebook = Rulebook(
            Bundle({name.removeprefix("my-"): data for name, data in files.items()})
        )
        duty = {name: DUTY[name] for name in ("power", "speed", "angle")}
        for part in rulebook.family("acme-jaw").part_numbers.rows:
            for inputs in (duty, {}):
                # durable-rules leaks each handle, which thousands of loads would add up.
                Evaluator(rulebook, PlainMatcher).evaluate(
                    Design(part, inputs), Options(units="us")
                )


def formula(data):
    name = "my-rules/acme-jaw/family.yaml"
    quoted = "'{}'".format(_text(data).replace("'", "''"))
    for old in (FORMULA, "design_torque <= rated_torque"):
        _load_and_use({name: documented_family()[name].replace(old, quoted).encode()})


def table(data):
    _load_and_use({TABLE: data})


def curve(data):
    _load_and_use({CURVE: data})


@cache
def _vocabulary():
    return Vocabulary(mechrules.describe_family(each.id) for each in mechrules.list_families())


def design_file(data):
    with mock.patch("sys.stdin", io.TextIOWrapper(io.BytesIO(data))):
        for entry in read_entries("-", ListReader(_vocabulary, lambda text: None)):
            if isinstance(design := entry.design, Design):
                with suppress(mechrules.InputError):
                    mechrules.evaluate(design.part, design.inputs, design.readings, id=design.id)
            elif isinstance(design, Assembly):
                _check_assembly(design)


def _check_assembly(assembly):
    with suppress(mechrules.InputError):
        whole = evaluate_assembly(_evaluator(), assembly, Options(), chooses=True)
        assert not (whole.errors and mechrules.passes(whole))
        assert mechrules.report(whole, explain=True)
        assert "<h1>" in html(result_sheet(whole, _evaluator(), with_trace=True))


@cache
def _evaluator():
    return Evaluator(mechrules.load_rulebook())


def assembly_file(data):
    design_file(data)


def _workbook(format, part):
    """The data takes the place of one part of a sound workbook, or of the whole file."""
    sound = FORMATS[format]({"BOM": [["part", "speed [rpm]", "note"], ["TBJ16SB", 1800.5, "x"]]})
    if not part:
        return sound, design_file
    archive = zipfile.ZipFile(io.BytesIO(sound))
    parts = {name: archive.read(name) for name in archive.namelist()}
    (name,) = (each for each in parts if each.endswith(part))
    return parts[name], lambda data: design_file(zipped(parts | {name: data}))


_XLSX, xlsx_sheet = _workbook("xlsx", "sheet1.xml")
_ODS, ods_content = _workbook("ods", "content.xml")
_XLSB, xlsb_sheet = _workbook("xlsb", "0.bin")
_XLS, _ = _workbook("xls", "")


def xls_file(data):
    design_file(data)


SEEDS = {
    xlsx_sheet: [_XLSX],
    ods_content: [_ODS],
    xlsb_sheet: [_XLSB],
    xls_file: [_XLS],
    assembly_file: [
        (EXAMPLES / name).read_text(encoding="utf-8")
        for name in ("lift-table.yaml", "select/conveyor.yaml")
    ],
    quantity: ["1 800 min⁻¹", "1 1/2 in", "1°20'5\"", "3,7×10³ kW", "-1.5e3 N·m", "1.234,5 ℃"],
    part_number: [
        "TBJ20FP500FC",
        "BJ125 DFP 1000 H",
        "SLF025T4NNS-500-P0-B2",
        "JTB050",
        "BC68AC P201",
    ],
    formula: [
        FORMULA,
        "min(sqrt(design_torque^2), 5 N*m) <= between(1, 2) * rated_torque / tan(angle)",
        'not shocks and size in [10, 20] or given(speed) and rated(not_rated("x"))',
        "multiple_of(speed_limit, 5 rpm) and asin(size / 30) >= abs(-angle)",
        "missing(power)",
    ],
    table: [
        documented_family()[TABLE],
        "number,size [1],rated_torque [1e3 N*m]\nAJ1,1,1..2 (derived)\nAJ2,?,-",
    ],
    curve: ["# read by: x\n# x unit: deg\n# y scale: log\na,b [rpm]\n0,5; 4000\n9, 3500\n"],
    design_file: [
        *(path.read_text(encoding="utf-8") for path in sorted(EXAMPLES.glob("*.*"))),
        '[{"id": 1, "part": "JTB050", "inputs": {"load": {"value": 1, "unece": "B47"}}}]',
        'Title\npart;load_steps;speed;nuts [-]\n;;rpm\nSLF025;"[{distance: 1 m}]";1.000;1,5\n',
    ],
}


def as_bytes(seed):
    return seed if isinstance(seed, bytes) else seed.encode()
