import pytest
import yaml

from mechrules import InputError, Status, evaluate, select
from support import DUTY, EXAMPLES, finding, statuses
from support.designs import varied_designs


def duty_of(example):
    return yaml.safe_load((EXAMPLES / f"{example}.yaml").read_text(encoding="utf-8"))["inputs"]


@pytest.mark.parametrize(
    ("example", "family", "types", "more", "best"),
    [
        ("tbj-selection", "ntn-tbj", ["SB"], {}, "TBJ16SB"),
        ("cvj-example-1", "ntn-cvj", ["DFP"], {"length": "1000 mm"}, "BJ125DFP1000"),
        ("cvj-example-2", "ntn-cvj", ["DB"], {"length": "500 mm"}, "BJ75DB500"),
        ("spline-horizontal", "tbi-spline", ["SLF"], {"length": "800 mm"}, "SLF025T4NNS-800-P1-B2"),
    ],
)
def test_the_catalogs_examples_arrive_at_their_parts(example, family, types, more, best):
    assert select(family, duty_of(example) | more, types=types).candidates[0].part == best


def test_the_order_and_the_next_smaller_size():
    selection = select("ntn-tbj", DUTY, types=["sb"])
    assert [each.part for each in selection.candidates[:4]] == [
        "TBJ16SB",
        "TBJ18SB",
        "TBJ20SBM",
        "TBJ20SB",
    ]
    assert selection.candidates[0].utilization == pytest.approx(20.66 / 26.5, abs=1e-3)
    (smaller,) = selection.rejected
    assert (smaller.part, smaller.governing_rule) == ("TBJ12SB", "tbj.life")


def test_when_nothing_fits_the_nearest_parts_say_why():
    selection = select("ntn-tbj", DUTY | {"power": "200 kW"})
    assert not selection.candidates
    assert finding(selection.rejected[0], "tbj.life").limit.value == 686


def test_half_a_form():
    selection = select("ntn-tbj", {"angle": "17 deg"}, types=["SB"])
    assert {each.verdict for each in selection.candidates} == {Status.STATUS_UNKNOWN}
    assert "TBJ35SB" in {each.part for each in selection.candidates} - {"TBJ42SB"}
    assert "TBJ42SB" not in {each.part for each in selection.candidates}


def test_an_absent_ratio_is_chosen():
    duty = {"load": "20 kN", "input_speed": "1000 rpm", "load_direction": "tension"}
    best = select("screw-jack", duty, types=["JTB"]).candidates[0]
    assert (best.part, best.chosen_inputs[0].input) == ("JTB025", "ratio")


def test_each_candidate_is_what_checking_its_number_gives(evaluator):
    compared = 0
    for design in varied_designs(evaluator, 6, seed=4):
        family, _ = evaluator.rulebook.find_part(design.part)
        selection = select(family.id, design.inputs, steps=True)
        assert all(each.verdict != Status.STATUS_FAIL for each in selection.candidates)
        for result in (*selection.candidates[::3], *selection.rejected):
            chosen = {each.input: each.value for each in result.chosen_inputs}
            checked = evaluate(result.part, design.inputs | chosen)
            assert statuses(checked) == statuses(result), (design, result.part)
            assert checked.findings == result.findings
            compared += 1
    assert compared > 200


@pytest.mark.parametrize(
    ("example", "length", "body"), [(1, "1000 mm", "BJ125"), (2, "500 mm", "BJ75")]
)
def test_the_smallest_proved_size_leads_and_smaller_ones_may_do(example, length, body):
    selection = select("ntn-cvj", duty_of(f"cvj-example-{example}") | {"length": length})
    rows = {each.part: each for group in selection.groups for each in group.candidates}
    proved = [rows[each.part].is_strength_proved for each in selection.candidates]
    assert selection.candidates[0].part.startswith(f"{body}D")
    assert proved[0] and proved == sorted(proved, reverse=True)
    assert all(length.split()[0] in part for part in rows)
    assert not any(finding(each, "cvj.length").status < 3 for each in selection.candidates)
    smaller = next(group.candidates[0] for group in selection.groups if group.may_do)
    assert smaller.part.startswith("BC") and not smaller.HasField("utilization")
    assert "Fig. 8 (A), coupling type" in smaller.settled_by


def test_near_twins_are_grouped_with_figures_to_compare():
    selection = select("ntn-tbj", DUTY, types=["SB", "SF"])
    assert sum(len(group.candidates) for group in selection.groups) == selection.candidate_count
    twins = {each.part: each for each in selection.groups[0].candidates}
    assert twins.keys() == {"TBJ16SB", "TBJ16SF", "TBJ18SB", "TBJ18SF", "TBJ20SBM", "TBJ20SFM"}
    boss = twins["TBJ18SB"]
    assert boss.description == "Single joint with bosses"
    assert [(f.title, f.amount.value) for f in boss.figures[:2]] == [("Bore", 18), ("Diameter", 45)]


def test_a_part_that_does_not_suit_counts_only_if_no_other_was_asked_for():
    duty = DUTY | {"offset": "10 mm", "length": "600 mm"}
    for inputs in (duty, DUTY | {"offset": "10 mm"}):
        assert not [each for each in select("ntn-tbj", inputs).candidates if "S" in each.part]
    assert select("ntn-tbj", DUTY | {"offset": "10 mm"}, types=["SB"]).candidates
    stout = select("ntn-tbj", DUTY | {"shaft_diameter": "48 mm"}).candidates
    assert {finding(each, "tbj.shaft_diameter").status for each in stout} == {Status.STATUS_PASS}


def test_options_that_the_duty_leaves_open_are_tried():
    duty = {"temperature": "20 degC", "torque": "10 N*m", "length": "600 mm"}
    assert not select("tbi-spline", duty).candidates[0].chosen_inputs
    fine = duty | {"max_runout": "40 um"}
    best = select("tbi-spline", fine, types=["SLF"]).candidates[0]
    assert (best.part, best.verdict) == ("SLF025T4NPS-600-P0", Status.STATUS_PASS)
    assert not select("tbi-spline", fine | {"accuracy": "N"}).candidates
    hot = select("tbi-spline", duty | {"temperature": "90 degC"}).candidates[0]
    assert (hot.verdict, hot.chosen_inputs[0].value) == (Status.STATUS_CONSULT, "true")


def test_no_part_that_does_not_fail_is_left_out(evaluator):
    duty = DUTY | {"length": "600 mm", "extension": "3 mm"}
    family = evaluator.rulebook.family("ntn-tbj")
    expected = {
        row for row in family.part_numbers.rows if evaluate(row, duty).verdict != Status.STATUS_FAIL
    }
    found = {family.part_numbers.read(each.part).row for each in select("ntn-tbj", duty).candidates}
    assert found == expected


def test_bad_duties_name_their_fields():
    with pytest.raises(InputError, match=r"types: 'XX' is not one of SB.*inputs\.speed"):
        select("ntn-tbj", {"speed": 5}, types=["XX"])
    with pytest.raises(InputError, match="there is no family"):
        select("tbj")


def test_the_command(cli, write):
    file = EXAMPLES / "select" / "tbj-duty.yaml"
    lines = cli("select", file, "--format", "jsonl")
    assert (lines.code, lines.lines[0]["part"]) == (0, "TBJ16SB")
    assert "Why not TBJ12SB" in cli("select", file).out
    text = file.read_text(encoding="utf-8")
    with_length = write("length.yaml", text.replace("[SB]", "BP\nlength: 0.5 m"))
    assert cli("select", with_length, "--format", "jsonl").lines[0]["part"] == "TBJ16BP500"
    nothing = cli("select", "-", "--format", "jsonl", stdin=text.replace("3.7 kW", "200 kW"))
    assert (nothing.code, nothing.out, "tbj.life" in nothing.err) == (1, "", True)
    bad = cli("select", "-", stdin=text.replace("types", "typs"))
    assert (bad.code, "did you mean types" in bad.out) == (2, True)


def test_a_length_that_is_not_made_gets_the_nearest_that_is():
    (best, *_) = select("ntn-tbj", DUTY | {"length": "503 mm"}, types=["BT"]).candidates
    assert (best.part, finding(best, "tbj.compression").value.value) == ("TBJ16BT505", 2)


def test_the_last_speed_of_a_table_is_no_utilization():
    # Series 50 is rated up to 1,800 rpm. It bends by 5° of 16°, and carries 3% of its torque.
    groups = select("ntn-tbj", DUTY, types=["SB"]).groups
    (large,) = (each for group in groups for each in group.candidates if each.part == "TBJ50SB")
    assert (large.utilization, large.utilized_by) == (5 / 16, "Running angle")


def test_a_part_with_the_exact_bore_leads_a_line_of_its_own():
    groups = select("ntn-tbj", DUTY | {"shaft_diameter": "18 mm"}).groups
    assert groups[0].candidates[0].part.startswith("TBJ18")
    assert not [each for group in groups for each in group.candidates[1:] if "TBJ18" in each.part]


ARM = {"arrangement": "overhung", "payload": "1 kg", "overhang": "50 mm", "stroke": "10 mm"}
CARRIAGE = {"arrangement": "between_supports", "payload": "1 kg", "span": "200 mm"}


@pytest.mark.parametrize(
    ("inputs", "small", "large"),
    [
        ({"torque": "0.01 N*m"}, "P0", "P0"),
        (CARRIAGE | {"velocity": "1 m/s", "load_factor": 1.5}, "P0", "P0"),
        (CARRIAGE | {"velocity": "1.01 m/s"}, "P0", "P2"),
        (CARRIAGE | {"load_factor": 1.51}, "P0", "P2"),
        (CARRIAGE | {"overhang": "20 mm", "nut_spacing": "90 mm"}, "P1", "P1"),
        (ARM | {"nut_spacing": "90 mm"}, "P1", "P1"),
        (ARM, "P1", "P2"),
    ],
)
def test_the_preload_is_the_one_that_the_catalog_advises(inputs, small, large):
    """Table 2.4.1. P2 is made from size 16, and for SL nuts only."""
    duty = inputs | {"temperature": "20 degC", "length": "300 mm"}
    parts = {each.part[:6]: each.part for each in select("tbi-spline", duty).candidates}
    found = [parts[row].split("-")[2] for row in ("SLF013", "SOF020", "SLF016")]
    assert found == [small, small, large]
