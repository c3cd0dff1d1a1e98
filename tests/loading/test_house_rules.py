"""A company's rules over shipped families. They can only tighten."""

import shutil

import pytest

from mechrules import Status, evaluate, load_rulebook, select
from mechrules.errors import InputError, RulebookError
from mechrules.explain.examples import example_design
from support import DATA, DUTY, EXAMPLES, ROOT, finding
from support.families import hoists

STANDARD = EXAMPLES / "house-rules"
HEADER = "document: Our standard\nfamily: {format: 2, id: ours, title: Ours, extends: ntn-tbj}\n"
RULE = "- {id: ours.slow, title: Slow, source: '1', require: speed <= 900 rpm, otherwise: fail}\n"
CRITICAL = DUTY | {"criticality": "critical"}


@pytest.fixture(scope="module")
def house():
    return load_rulebook(STANDARD)


@pytest.fixture
def ours(write, tmp_path):
    def ours(more="", header=HEADER, rule=RULE):
        write("ours/family.yaml", f"{header}{more}\nrules:\n{rule}")
        return tmp_path / "ours"

    return ours


def test_a_house_finding_cites_the_company_and_is_marked(house):
    # Te is 20.66 N·m, and 70% of 26.5 N·m is 18.55 N·m.
    result = evaluate("TBJ16SB", CRITICAL, rulebook=house)
    own, makers = finding(result, "ws7.reserve"), finding(result, "tbj.life")
    assert (result.verdict, result.governing_rule) == (Status.STATUS_FAIL, "ws7.reserve")
    assert own.limit.value == pytest.approx(18.55)
    assert (own.source.document, own.house_rules) == ("Works standard WS-7 (invented)", "ws-7")
    assert own.title == "Torque in reserve (house rule)"
    assert (makers.source.document, makers.house_rules) == ("NTN 5602-IV", "")
    assert result.rulebook_digest != evaluate("TBJ16SB", DUTY).rulebook_digest
    assert finding(evaluate("TBJ16SB", DUTY, rulebook=house), "ws7.reserve").needs == [
        "criticality"
    ]


@pytest.mark.parametrize("id", ["ntn-tbj", "ntn-cvj"])
def test_every_catalog_finding_stays_as_it_is(house, evaluator, id):
    family = evaluator.rulebook.families[id]
    for design in (example_design(family, e) for rule in family.rules for e in rule.spec.examples):
        inputs = design.inputs | {"criticality": "ordinary"}
        after = evaluate(design.part, inputs, design.readings, rulebook=house)
        assert [f for f in after.findings if not f.house_rules] == list(
            evaluator.evaluate(design).findings
        )


def test_reading_an_input_does_not_make_the_catalog_cover_it(ours, tmp_path):
    hoists(tmp_path, "inputs: {speed: {title: Speed, kind: rotational_speed, class: optional}}")
    rulebook = load_rulebook(ours("", HEADER.replace("ntn-tbj", "hoist")).parent)
    result = evaluate("HO1", {"load": "1 N", "speed": "1 rpm"}, rulebook=rulebook)
    assert finding(result, "ours.slow").status == Status.STATUS_PASS
    assert (result.verdict, result.governing_rule) == (Status.STATUS_UNKNOWN, "hoist.unread_inputs")


def test_a_house_input_that_no_rule_reads_keeps_the_verdict_open(ours):
    rulebook = load_rulebook(ours("inputs: {dust: {title: Dust, kind: flag, class: optional}}"))
    result = evaluate(
        "TBJ16SB", DUTY | {"power": "1 kW", "speed": "900 rpm", "dust": True}, rulebook=rulebook
    )
    assert (result.verdict, result.governing_rule) == (Status.STATUS_UNKNOWN, "ours.unread_inputs")


def test_selection_and_remedies_honour_it(house, cli, write):
    chosen = select("ntn-tbj", CRITICAL, types=["SB"], rulebook=house)
    assert chosen.candidates[0].part == "TBJ20SB"
    for candidate in chosen.candidates:
        alone = evaluate(candidate.part, CRITICAL, rulebook=house)
        assert [f.status for f in candidate.findings] == [f.status for f in alone.findings]
    rows = "part,power [kW],speed [rpm],angle [deg],temperature [°C],If it breaks\n"
    path = write("list.csv", rows + "TBJ16SB,3.7,1800,5,40,critical\n")
    (result,) = cli("check", path, "--rules", STANDARD, "--remedies", "--format", "jsonl").lines
    # 3.7 kW × 18.55 / 20.66
    assert {"use TBJ20SB", "normal power at most 3.32 kW"} <= {
        r["text"] for r in result["remedies"]
    }
    sheet = cli("check", path, "--rules", STANDARD, "--format", "html").out
    assert "<th>House rules</th><td>Works standard WS-7 (invented)</td>" in sheet


def test_a_file_may_be_for_one_family(house, cli):
    assert [rule.name for rule in house.family("ntn-cvj").rules if rule.house] == [
        "ws7.reserve",
        "ws7.unread_inputs",
    ]
    assert (
        cli("rules", "test", "ws-7", "--rules", STANDARD).out == "2 rules, 4 examples, 0 faults\n"
    )
    with pytest.raises(InputError, match="no such input"):
        evaluate("JTA050", {"criticality": "critical"}, rulebook=house)


def test_replay_shows_only_what_a_new_standard_changes(cli, ours, tmp_path):
    audit = ["--audit", f"sqlite:///{shutil.copy(DATA / 'format-1' / 'audit.db', tmp_path)}"]
    run = cli("audit", "replay", *audit, "--rules", ours())
    assert run.code == 1 and "the verdict was PASS and is now FAIL" in run.out
    lenient = ours(rule=RULE.replace("900", "9000"))
    assert cli("audit", "replay", *audit, "--rules", lenient).out.endswith("0 would change\n")
    # The rules of that release had no such figure.
    newer = ours(rule=RULE.replace("speed <= 900 rpm", "not takes_a_hub"))
    assert "cannot be decided again" in cli("audit", "replay", *audit, "--rules", newer).out


def test_a_record_replays_without_the_folder(cli, serve, ours, tmp_path):
    audit = ["--audit", f"sqlite:///{tmp_path}/audit.db"]
    assert serve(*audit, "--rules", ours()).evaluate().verdict == Status.STATUS_FAIL
    shutil.rmtree(tmp_path / "ours")
    assert cli("audit", "replay", *audit).out == "1 decided again; 0 differ\n"


def test_an_update_of_the_family_is_followed_or_named(tmp_path):
    edition = shutil.copytree(ROOT / "rules" / "ntn-tbj", tmp_path / "ntn-tbj")
    (edition / "more.yaml").write_text("values: {extra: {title: E, source: '1', formula: 1}}")
    assert evaluate("TBJ16SB", CRITICAL, rulebook=load_rulebook([edition, STANDARD])).verdict == 1
    (edition / "more.yaml").write_text("values: {margins: {title: E, source: '1', formula: 1}}")
    with pytest.raises(
        RulebookError, match=r"ws-7/family.yaml:\d+: .*has its own 'margins'(.|\n)*over ntn-tbj"
    ):
        load_rulebook([edition, STANDARD])


@pytest.mark.parametrize(
    ("more", "problem"),
    [
        ("values: {rated_torque: {title: T, source: '1', formula: 1}}", "has its own"),
        ("tables: {parts: {title: T, source: '1'}}", "has its own"),
        ("inputs: {speed: {title: T, kind: number, class: optional}}", "has its own"),
        ("irrelevant: [{inputs: [stop_time], because: we say so}]", "say nothing more"),
        ("irrelevant: [{inputs: [readings.boot_speed_limit], because: x}]", "say nothing more"),
        ("bounds: [{input: angle, at_most: 1 deg, because: x}]", "say nothing more"),
        ("withdrawals: [{default_of: offset, when: 'true', because: x}]", "say nothing more"),
        ("names: {driven_machine.smooth: [crusher]}", "say nothing more"),
        ("refusals: [{field: part, when: 'true', message: x}]", "write a rule that fails"),
        ("form: {words: {driver: {engine: {title: Motor}}}}", "no input or column"),
        ("inputs: {normal_power: {title: T, kind: power, class: optional}}", "means power"),
        ("selection: {order: [bore]}", "cannot have `selection`"),
        ("only_for: ntn-tbj", "is for all"),
    ],
)
def test_it_cannot_touch_what_the_catalog_defines(ours, more, problem):
    with pytest.raises(RulebookError, match=problem):
        load_rulebook(ours(more))


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("ours.slow", "tbj.life", "are those of ntn-tbj"),
        ("ours.slow", "tbj.slow", "are those of ntn-tbj"),
        ("ntn-tbj", "ntn-tbi", "did you mean ntn-tbj"),
        ("ntn-tbj", "ours", "an id of their own"),
        ("format: 2", "format: 1", "need `format: 2`"),
        ("speed <= 900 rpm", "'part == \"TBJ17SB\"'", "'TBJ17SB' is not in the table"),
    ],
)
def test_what_does_not_fit_is_named_at_load(ours, old, new, problem):
    with pytest.raises(RulebookError, match=problem):
        load_rulebook(ours("", HEADER.replace(old, new), RULE.replace(old, new)))


def test_two_standards_of_one_name_are_refused(ours, tmp_path):
    other = shutil.copytree(ours(), tmp_path / "other" / "ours")
    with pytest.raises(RulebookError, match="has the name of the house rules in"):
        load_rulebook([ours(), other])


@pytest.mark.parametrize(
    "name", ["more.yaml", "ours/more.ymal", "theirs/family.yaml.txt", "ours/link"]
)
def test_misplaced_rules_are_named(ours, write, tmp_path, name):
    ours()
    if name.endswith("link"):
        (tmp_path / name).symlink_to(STANDARD)
    else:
        write(name, f"rules:\n{RULE}")
    with pytest.warns(UserWarning, match=f"{name} is not used"):
        load_rulebook(tmp_path)


def test_a_limit_that_an_absent_input_would_skip_is_warned_of(ours):
    with pytest.warns(UserWarning, match="skipped without the optional input max_outer_diameter"):
        load_rulebook(ours(rule=RULE.replace("900 rpm", "900 rpm and max_outer_diameter <= 1 m")))


def test_the_example_of_the_manual(cli, write, tmp_path):
    page = (ROOT / "docs" / "house-rules.md").read_text(encoding="utf-8")
    write("house/ws-7/family.yaml", page.split("```yaml\n")[1].split("```")[0])
    assert cli("rules", "test", "ws-7", "--rules", tmp_path / "house").code == 0


def test_a_server_logs_a_warning_once(serve, ours):
    server = serve("--rules", ours(rule=RULE.replace("speed <=", "60 * speed <=")))
    assert server.log_text.count("60 seems to convert units") == 1
