import ast
import shutil

import pytest

import mechrules
from mechrules.languages import catalogs, updating
from mechrules.languages.language import Languages
from support import DUTY, EXAMPLES, ROOT, finding

HEAD = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\n\n'
WITHIN = "{value} is within the limit of {limit}."


def po(entries, flags=""):
    return HEAD + "".join(f'{flags}msgid "{a}"\nmsgstr "{b}"\n\n' for a, b in entries.items())


@pytest.mark.parametrize("language", [each.name for each in catalogs.PROGRAM_LOCALE.iterdir()])
def test_every_shipped_text_has_a_translation_with_its_own_gaps(language):
    wanted = list(updating.shipped_catalogs(language))
    for example in ("house-rules", "bearing"):
        wanted += updating.rule_catalogs(EXAMPLES / example, language)
    left = [(path.name, *each) for path, texts in wanted for each in updating.faults(path, texts)]
    assert left == [], "run `make translations`, and translate these"
    assert sum(len(texts) for _, texts in wanted) > 3000


def test_no_text_is_marked_where_babel_would_miss_it():
    """It does not look into f-strings, and warns of one that fills a gap."""

    def marks(tree):
        calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
        return [call for call in calls if getattr(call.func, "id", "") in ("_", "phrase")]

    for path in (ROOT / "service").rglob("*.py"):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        hidden = [m for n in ast.walk(tree) if isinstance(n, ast.JoinedStr) for m in marks(n)]
        hidden += [call for call in marks(tree) if not isinstance(call.args[0], ast.Constant)]
        hidden += [
            m for m in marks(tree) if any(isinstance(k.value, ast.JoinedStr) for k in m.keywords)
        ]
        assert [f"{path.name}:{call.lineno}" for call in hidden] == []


@pytest.mark.parametrize(
    ("translation", "flags", "fault"),
    [
        ("", "", "has no translation"),
        ("{value} ist zulässig.", "", "has other gaps than its original"),
        ("{value} ≤ {limit} {limit.__class__}", "", "has other gaps than its original"),
        ("{value:>999999} ≤ {limit}", "", "has other gaps than its original"),
        ("{value} ≤ {limit} {", "", "has other gaps than its original"),
        ("{value} ≤ {limit}", "#, fuzzy\n", "is marked fuzzy"),
    ],
)
def test_an_unsound_translation_is_named_and_not_used(translation, flags, fault, write):
    path = write("de/LC_MESSAGES/engine.po", po({WITHIN: translation}, flags))
    texts = catalogs.read_catalog(write("wanted.po", po({WITHIN: ""})))
    assert list(updating.faults(path, texts)) == [(WITHIN, fault)]
    assert catalogs.translations_in(path) == {}


def test_a_third_language_needs_no_code_and_falls_back_to_english(
    cli, write, tmp_path, monkeypatch
):
    write("site/de/LC_MESSAGES/engine.po", po({WITHIN: "Grenze {limit} hält {value} aus."}))
    write("site/de/LC_MESSAGES/reports.po", po({"Governing": "Maßgebend"}), "utf-16")
    write("site/de/LC_MESSAGES/rules.po", po({"Torque for a life of 7,200 hours": "Lebensdauer"}))
    monkeypatch.setenv("MECHRULES_LOCALE", str(tmp_path / "site"))
    monkeypatch.setenv("MECHRULES_LANGUAGE", "de_DE.UTF-8")
    report = cli("check", EXAMPLES / "tbj-selection.yaml").out
    assert "Maßgebend  Lebensdauer [tbj.life], 78%" in report
    assert "Grenze 26.5 N·m hält 20.66 N·m aus." in report
    assert "A life other than the catalog's 7,200 hours." in report


def test_a_company_translates_its_own_family(cli, invented_family):
    assert cli("translate", "ja", "--rules", invented_family).code == 3
    (path,) = invented_family.glob("*/locale/ja/LC_MESSAGES/rules.po")
    before = mechrules.load_rulebook(invented_family)
    family = before.families[path.parents[3].name]
    entry = f'msgid "{family.header.title}"\nmsgstr "'
    path.write_text(path.read_text("utf-8").replace(entry, entry + "自社の製品群"), "utf-8")

    assert ": 1 of " in cli("translate", "ja", "--rules", invented_family).out
    after = mechrules.load_rulebook(invented_family)
    described = mechrules.describe_family(family.id, language="ja", rulebook=after)
    assert described.summary.title == "自社の製品群"
    assert described.not_covered == family.header.not_covered
    assert after.digest == before.digest


def test_a_familys_own_translation_wins_over_anothers():
    japanese = Languages().get("ja")
    assert japanese.said("Speed", "ntn-tbj") == "回転数"
    assert japanese.said("Speed", "screw-jack") == "速度"


@pytest.mark.parametrize("line", ["nonsense", 'msgstr "予備の表示', 'msgstr "a "b" c"'])
def test_a_broken_catalog_is_named_and_neither_used_nor_rewritten(
    line, cli, write, tmp_path, caplog
):
    house = shutil.copytree(EXAMPLES / "house-rules", tmp_path / "house")
    content = f'{HEAD}msgid "Kept in the store"\n{line}\n'
    path = write("house/ws-7/locale/ja/LC_MESSAGES/rules.po", content)
    run = cli("translate", "ja", "--rules", house)
    assert run.code == 2 and "rules.po:5: is not a line of a .po file" in run.err
    assert path.read_text("utf-8") == content
    run = cli("check", EXAMPLES / "tbj-selection.yaml", "--rules", house, "--language", "ja")
    assert run.code == 3 and "Kept in the store" in run.out and "rules.po:5" in caplog.text


def test_a_language_that_there_is_not_is_refused(cli):
    run = cli("check", "--language", "jp", EXAMPLES / "tbj-selection.yaml")
    assert (run.code, run.out) == (2, "")
    assert "there is no language 'jp'; there are en, ja" in run.err


def test_the_flag_wins_over_the_setting_which_the_library_ignores(cli, monkeypatch):
    monkeypatch.setenv("MECHRULES_LANGUAGE", "ja")
    assert "Governing" in cli("--language", "en", "check", EXAMPLES / "tbj-selection.yaml").out
    assert "is within" in finding(mechrules.evaluate("TBJ16SB", DUTY), "tbj.life").message
