"""Bad input goes through the real readers, and what they say about it comes out in Japanese."""

import re
from functools import cache

import pytest

from mechrules.assemblies.deciding import evaluate_either
from mechrules.engine.design import Options
from mechrules.errors import InputError, Violation
from mechrules.explain.knowledge import vocabulary_of
from mechrules.intake.parts_list import ListReader
from mechrules.intake.sources import read_entries
from mechrules.intake.vocabulary import Vocabulary
from mechrules.languages.language import Languages
from support.workbooks import Corrected, Error, xlsx

QUOTED = re.compile(r"(?<![A-Za-z])'.*?'(?![A-Za-z])|`.*?`")
TWO_ENGLISH_WORDS = re.compile(r"(?<![\w-])[A-Za-z]+ [a-z]{2,}")
MOTOR = "motor: {element: motor, inputs: {power: 2 kW, speed: 900 rpm}}"
HEADER = "part,torque [Nm],speed [rpm]"


def design(inputs, part="TBJ16SB"):
    return "a.yaml", f"part: {part}\ninputs: {{{inputs}}}\n"


def machine(*items, more=""):
    return "a.yaml", f"items: {{{', '.join((MOTOR, *items))}}}\n{more}"


def listed(*rows):
    return "a.csv", "\n".join(rows) + "\n"


def workbook(cell, **other_sheets):
    return "a.xlsx", xlsx({"List": [HEADER.split(","), ["TBJ16SB", cell, 900]], **other_sheets})


BAD = {
    "no unit": design("speed: 1800"),
    "another kind's unit": design("power: 3 Nm"),
    "an ambiguous unit": design("load: 3 ton", "JTB050"),
    "an ambiguous case": design("power: 3 mw"),
    "an ambiguous comma": design("torque: '1,500 Nm'"),
    "no number": design("speed: fast"),
    "a list for a figure": design("speed: [1, 2]"),
    "no frequency": design("cycle_rate: 3 kg", "SLF025"),
    "a bad mapping": design("speed: {value: 3}"),
    "a bad code": design("speed: {value: 3, unece: XX}"),
    "out of range": design("speed: 1e30 rpm"),
    "several bad fields": design("sped: 3 rpm, colour: red, angle: 5, boot_speed_limit: 9 rpm"),
    "inputs that exclude each other": design("power: 1 kW, torque: 9 Nm"),
    "a broken bound": design("stroke: 100 mm, lift_height: 200 mm", "JTB050"),
    "against the part number": design("length: 900 mm", "TBJ16BP600"),
    "no such part": design("", "TBJ16SB-20"),
    "no such size": design("", "JTB051"),
    "no part": ("a.yaml", "inputs: {}"),
    "no such field": ("a.yaml", "part: TBJ16SB\ncolour: red"),
    "a duty": ("a.yaml", "family: ntn-tbj"),
    "no design": ("a.yaml", "- 7"),
    "an empty file": ("a.yaml", ""),
    "no file": ("a.yaml", None),
    "a tab": ("a.yaml", "part: TBJ16SB\ninputs:\n\tspeed: 9 rpm"),
    "a bad indent": ("a.yaml", "part: TBJ16SB\n  inputs: {}"),
    "an open bracket": ("a.yaml", "part: TBJ16SB\ninputs: {speed: 9 rpm"),
    "an open quote": ("a.yaml", 'part: "TBJ16SB'),
    "a key twice": ("a.yaml", "part: A\npart: B"),
    "a missing comma": ("a.json", '[{"part": "TBJ16SB" "inputs": {}}]'),
    "no text": ("a.yaml", b"\xff\xfe\x00\xd8a"),
    "no such driver": machine("box: {element: gearbox, driven_by: motr}"),
    "no such element": machine("box: {element: pulley}"),
    "a circle": machine("a: {element: gearbox, driven_by: a}"),
    "an input beside the element": machine("box: {element: gearbox, ratio: 2}"),
    "an element's unknown input": machine("b: {element: load, driven_by: motor, inputs: {x: 1}}"),
    "no part yet": machine("shaft: {family: ntn-tbj, driven_by: motor}"),
    "a bad condition": machine("shaft: {part: TBJ16SB}", more="conditions: {temperature: 30}"),
    "no bill": machine(more="parts_list: bill.csv"),
    "a bad row of a bill": machine(more="parts_list: [7]"),
    "no header": listed("a,b", "1,2"),
    "an unread column": listed(f"{HEADER},Jam [Nm]", "TBJ16SB,9,900,80"),
    "a duty in a remark": listed(f"{HEADER},Notes", "TBJ16SB,9,900,diesel engine"),
    "a duty in the title": listed("Ambient temperature 90 °C", HEADER, "TBJ16SB,9,900"),
    "too many cells": listed(HEADER, "TBJ16SB,9,5,900", "TBJ16SB,9,900"),
    "a range": listed(HEADER, "TBJ16SB,5-7,900"),
    "a doubtful mark": listed(HEADER, "TBJ16SB,1.500,900"),
    "rows that are left out": listed(HEADER, "Line A,,", "TBJ16SB,9,900", "BOLT-M8,,"),
    "a web page": ("a.xls", "<html><table></table></html>"),
    "a damaged workbook": ("a.xlsx", b"PK\x03\x04 and no more"),
    "a struck cell": workbook(Corrected("80", "40")),
    "an error in a cell": workbook(Error),
    "a sheet with no part": workbook(9, Notes=[["Checked"]]),
}
EXACTLY = {
    "no unit": "'1800' に単位がありません。回転数の単位を付けてください（rpm、rps、rad/s、deg/s）",
    "a list for a figure": "回転数（rpm、rps、rad/s、deg/s）が必要ですが、リスト になっています",
    "inputs that exclude each other": "power と torque はどちらか一方だけを指定してください",
    "no file": "読み込めません：そのようなファイルやフォルダはありません",
    "an open bracket": "YAML の構文エラー：',' または '}' がありません",
    "no such driver": "構成要素 'motr' はありません；motor ではありませんか？",
    "an error in a cell": "'#DIV/0!' は表計算ソフトのエラー値です",
}


@pytest.fixture(scope="module")
def said():
    return Languages().get("ja").said


@cache
def vocabulary(rulebook):
    return Vocabulary(map(vocabulary_of, rulebook.families.values()))


@pytest.fixture
def complaints(evaluator, write, tmp_path, monkeypatch):
    """The violations of a file, and the notices about it as violations without a field."""
    monkeypatch.chdir(tmp_path)

    def complaints(name, content):
        if content is not None:
            write(name, content)
        found, notices = [], []
        lists = ListReader(lambda: vocabulary(evaluator.rulebook), notices.append)
        for entry in read_entries(name, lists):
            try:
                if isinstance(entry.design, InputError):
                    raise entry.design
                result = evaluate_either(evaluator, entry.design, Options(steps=False))
                found += [Violation(e.field, e.description) for e in getattr(result, "errors", ())]
            except InputError as error:
                found += error.violations
        return found + [Violation("", text) for text in notices]

    return complaints


@pytest.mark.parametrize("case", BAD)
def test_no_english_is_left(case, complaints, said):
    found = complaints(*BAD[case])
    assert found
    for text in (*(each.description for each in found), str(InputError(found))):
        assert not said(text).isascii()
        assert not TWO_ENGLISH_WORDS.search(QUOTED.sub("", said(text))), said(text)


@pytest.mark.parametrize("case", EXACTLY)
def test_the_japanese_says_the_same(case, complaints, said):
    assert [said(each.description) for each in complaints(*BAD[case])] == [EXACTLY[case]]


def test_a_column_is_named_as_it_is_titled(complaints, said):
    (field, problem), _notice = complaints(*BAD["an unread column"])
    assert said(field) == "列 'Jam [Nm]'"
    assert "--carry 'Jam [Nm]'" in said(problem)


@pytest.mark.parametrize(
    "typed", ["is required", "5 to 7", "Motor", "a list", "a; b. C", "1, 2 or 3"]
)
def test_a_users_text_is_never_changed(typed, complaints, said):
    ((_, problem),) = complaints(*design("", typed))
    assert said(problem).startswith(f"呼び番号 '{typed}' の製品はありません")
    unread = listed(f'{HEADER},"{typed}"', f'TBJ16SB,9,900,"{typed} 80 Nm"')
    text = said(str(InputError(complaints(*unread))))
    assert f"'{typed} 80 Nm'" in text
    assert text.count(f"'{typed}'") == 3
