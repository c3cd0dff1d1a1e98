import csv
import io
import re

import openpyxl
import pytest

import mechrules
from mechrules.explain.examples import example_design
from mechrules.languages.language import Languages
from mechrules.languages.outcomes import translated
from mechrules.reports.text_style import width_of
from mechrules.rulebook.plain_words import key_of
from support import DUTY, EXAMPLES, finding
from support.japanese import english_in, text_of

JAPANESE = ("--language", "ja")
ALL = [*sorted(EXAMPLES.glob("*.yaml")), EXAMPLES / "parts-list.csv"]
WITH_OWN_RULES = [
    (EXAMPLES / "bearing" / "design.yaml", "--rules", EXAMPLES / "bearing"),
    (EXAMPLES / "tbj-selection.yaml", "--rules", EXAMPLES / "house-rules"),
]
NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?", re.ASCII)


def without_users_words(text, *files):
    """Ids, typed lists and carried cells are the user's."""
    text = re.sub(r"masses = .*", "", text)
    for file in files:
        for own in re.findall(
            r"(?m)^(?:id|project): (.+)|([A-Z][a-z]+(?: [a-z]+)+),", file.read_text("utf-8")
        ):
            text = text.replace("".join(own), "")
    return text


@pytest.mark.parametrize("arguments", [ALL, *WITH_OWN_RULES])
def test_the_examples_reports_and_sheets_hold_no_english_sentence(arguments, cli):
    flags = (*JAPANESE, "--explain", "--remedies")
    report = cli("check", *arguments, *flags, "--assumptions").out
    sheet = cli("check", *arguments, *flags, "--ordering", "--format", "html").out
    assert '<html lang="ja">' in sheet and "計算過程" in report
    assert english_in(without_users_words(report + text_of(sheet), *ALL)) == []


@pytest.mark.parametrize(
    "arguments",
    [
        ("select", EXAMPLES / "select" / "tbj-duty.yaml"),
        ("enquiry", *ALL),
        ("order", *ALL),
        ("new", "assembly"),
        *(("new", id) for id in ("ntn-tbj", "ntn-cvj", "tbi-spline", "screw-jack")),
        *(("describe", name) for name in ("ntn-cvj", "tbi-spline", "TBJ20FP500", "JTB050")),
    ],
    ids=lambda arguments: arguments[0],
)
def test_other_commands_write_no_english_sentence(arguments, cli):
    run = cli(*arguments, *JAPANESE)
    assert run.out and english_in(without_users_words(run.out + run.err, *ALL)) == []


def test_every_finding_of_the_rules_examples_keeps_its_figures(evaluator):
    japanese = Languages().get("ja")
    seen = set()
    for family in evaluator.rulebook.families.values():
        for example in (each for rule in family.written_rules for each in rule.spec.examples):
            english = evaluator.evaluate(example_design(family, example))
            english.ClearField("steps")
            pairs = zip(english.findings, translated(english, japanese).findings, strict=True)
            seen |= {(one.message, other.message) for one, other in pairs}
    assert len(seen) > 1000
    assert english_in("\n".join(message for _, message in seen)) == []
    lost = [(a, b) for a, b in seen if not set(NUMBER.findall(a)) <= set(NUMBER.findall(b))]
    assert lost == []


def test_a_limit_keeps_its_direction_and_the_catalogs_terms():
    """NTN's example: 20.66 N·m against 26.5 N·m for series 16, and 11.1 N·m for series 12."""
    passing = mechrules.evaluate("TBJ16SB", DUTY, language="ja")
    failing = mechrules.evaluate("TBJ12SB", DUTY, language="ja")
    assert finding(passing, "tbj.life").message == "20.66 N·m は許容値 26.5 N·m 以下です。"
    assert finding(failing, "tbj.life").message == "20.66 N·m は許容値 11.1 N·m を超えています。"
    assert finding(passing, "tbj.life").source.section == "4.2 (5)、表5"
    titles = {step.name: step.title for step in passing.steps}
    assert "等価常用トルク" in titles["equivalent_torque"] and "作動角" in titles["angle"]


@pytest.mark.filterwarnings("ignore:.*description")
def test_only_words_change():
    def without_words(message):
        for field, value in message.ListFields():
            if field.message_type:
                for each in [value] if hasattr(value, "DESCRIPTOR") else value:
                    yield from without_words(each)
            elif (
                field.name in ("rule", "name", "input", "part", "place", "needs", "uses", "unit")
                or field.type != field.TYPE_STRING
                or field.name.endswith(("digest", "_rule"))
            ):
                yield field.name, value

    for path in ALL:
        both = (mechrules.check_file(path, remedies=True, language=code) for code in ("en", "ja"))
        for english, japanese in zip(*both, strict=True):
            assert list(without_words(english)) == list(without_words(japanese))


def test_an_english_result_prints_in_either_language_and_a_japanese_one_in_its_own():
    english = mechrules.evaluate("TBJ16SB", DUTY)
    japanese = mechrules.evaluate("TBJ16SB", DUTY, language="ja")
    assert (english.language, japanese.language) == ("", "ja")
    assert mechrules.report(english, language="ja") == mechrules.report(japanese)
    assert mechrules.sheet(english, language="ja") == mechrules.sheet(japanese)
    assert "Governing" in mechrules.report(english)
    with pytest.raises(mechrules.MechrulesError, match="ask for it in English"):
        mechrules.report(japanese, language="en")


def test_the_librarys_errors_keep_their_fields():
    with pytest.raises(mechrules.InputError) as caught:
        mechrules.evaluate("TBJ16SB", DUTY | {"joints_in_line": 0}, language="ja")
    assert caught.value.violations == (("inputs.joints_in_line", "0 より大きい値にしてください"),)
    assert "0 より大きい値" in str(caught.value)


def test_a_csv_keeps_its_keys_and_a_workbook_has_titles(cli, tmp_path):
    design = EXAMPLES / "tbj-selection.yaml"
    (row,) = csv.DictReader(io.StringIO(cli("check", design, "--format", "csv", *JAPANESE).out))
    assert (row["verdict"], row["governing_rule"]) == ("PASS", "tbj.life")
    assert "以下です" in row["message"]
    cli("check", design, "--output", tmp_path / "results.xlsx", *JAPANESE)
    header, cells = openpyxl.load_workbook(tmp_path / "results.xlsx").active.iter_rows()
    assert [each.value for each in header[:3]] == ["管理番号", "呼び番号", "判定"]
    assert cells[4].number_format == "0%"


def test_a_new_design_has_the_same_fields(cli):
    def fields(text):
        return re.findall(r"(?m)^ *#?(\w+):", text, re.ASCII)

    english, japanese = (cli("new", "TBJ16SB", *flags).out for flags in ((), JAPANESE))
    assert fields(japanese) == fields(english) and "speed" in fields(english)


def test_japanese_is_wrapped_by_its_width(cli):
    lines = cli("check", EXAMPLES / "lift-table.yaml", *JAPANESE).out.splitlines()
    listed = lines[lines.index("仮定") :]
    assert 90 < max(map(width_of, listed)) <= 100
    assert not any(line.lstrip().startswith(("。", "、", "）")) for line in listed)


def test_every_japanese_title_is_read_as_its_input_or_choice(evaluator):
    """A column that is not known is carried through, and its default would pass in its place."""
    japanese = Languages().get("ja")
    for family in evaluator.rulebook.families.values():
        for name, node in family.inputs.items():
            assert key_of(japanese.said(node.title, family.id)) in map(key_of, node.other_names)
            for word in node.spec.choices:
                title = japanese.said(family.words.of(name, word).title, family.id)
                assert node.read(title, name, "")[1].value == word


def test_a_list_in_the_pages_words_is_checked_with_all_its_columns(cli, write):
    header = "呼び番号,常用動力 [kW],回転数 [rpm],作動角 [deg],最高雰囲気温度 [°C],従動機"
    path = write("list.csv", f"{header}\nTBJ16SB,3.7,1800,5,40,振動・衝撃が激しい\n")
    # Severe shock makes K1 3, and so 62 N·m of 26.5.
    assert cli("check", path, "--format", "jsonl").lines[0]["verdict"] == "STATUS_FAIL"


def test_a_limit_with_no_upper_end_has_its_own_sentence():
    """Fig. 5 allows series 16 about 2,800 rpm at 5°, and no less at a smaller angle."""
    duty = DUTY | {"angle": "3 deg", "speed": "1500 rpm"}
    result = mechrules.evaluate("TBJ16SB", duty, language="ja")
    message = finding(result, "tbj.boot_speed").message
    assert message == "1500 rpm は許容値以下です（許容値は少なくとも 2800 rpm）。"
