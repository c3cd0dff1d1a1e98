"""What the rule format has for catalogs unlike the shipped ones."""

import re
import warnings

import pytest
import yaml

from mechrules import evaluate, load_rulebook, select
from mechrules.errors import EngineError, InputError, RulebookError
from support import EXAMPLES, finding
from support.families import hoists

BEARINGS = EXAMPLES / "bearing"
DUTY = yaml.safe_load((BEARINGS / "design.yaml").read_text())["inputs"]
SPEED = "speed: {title: Speed, kind: rotational_speed, class: conditional}"


@pytest.fixture(scope="module")
def bearings():
    return load_rulebook(BEARINGS)


def step(result, name):
    return next(each for each in result.steps if each.name == name)


def figure(folder, formula, unit="", more="", tables=None, **inputs):
    rules = f"""
inputs: {{{SPEED}, x: {{title: X, kind: number, class: conditional}}}}
values: {{y: {{title: Y, source: S, unit: "{unit}", formula: "{formula}"}}}}
rules: [{{id: hoist.y, title: Y, source: S, require: rated(y), otherwise: fail}}]
{more}"""
    return step(hoists(folder, rules, tables=tables)(**inputs), "y")


def test_the_bearing_matches_a_calculation_by_hand(bearings, cli):
    y = 1.55 - 0.25 * (14 * 0.8 / 7.8 - 1)
    loads = [1.2, 0.56 * 2 + y * 0.8, 3]
    wear = sum(turns * load**3 for turns, load in zip((900, 270, 30), loads, strict=True))
    result = evaluate("OB205", DUTY, rulebook=bearings)
    assert finding(result, "orbis.life").value.value == pytest.approx(1e6 * 14.8**3 / wear / 60)
    assert [a.value / 1000 for a in step(result, "step_load").item_results] == pytest.approx(loads)
    assert "0.56 × 2000 N + 1.441 × 800 N" in step(result, "step_load").substituted
    assert cli("rules", "test", "orbis-bearing", "--rules", BEARINGS)[::2] == (0, "")
    sheet = cli("check", BEARINGS / "design.yaml", "--rules", BEARINGS, "--format", "html").out
    assert "1200 N; 2273 N; 3000 N" in sheet


def test_each_part_of_a_selection_has_its_own_items(bearings):
    found = select("orbis-bearing", DUTY, steps=True, rulebook=bearings).candidates
    assert [each.part for each in found] == ["OB205", "OB206"]
    assert found[1].steps == evaluate("OB206", DUTY, rulebook=bearings).steps


def test_an_absent_list_is_asked_for_and_an_item_past_the_table_is_not_rated(bearings):
    assert finding(evaluate("OB205", {}, rulebook=bearings), "orbis.life").needs == [
        "duty",
        "required_life",
    ]
    past = {"time": "1 s", "speed": "1 rpm", "radial": "1 N", "axial": "4 kN"}
    result = evaluate("OB205", DUTY | {"duty": [*DUTY["duty"], past]}, rulebook=bearings)
    assert finding(result, "orbis.life").message.startswith("Not rated: Table 2 has no figure")


def test_a_fields_default_is_listed_and_strict_mode_asks_for_it(bearings):
    assumed = evaluate("OB205", DUTY, rulebook=bearings).assumptions
    assert [(a.input, a.text) for a in assumed] == [("duty", "axial 0 N where an item gives none")]
    life = finding(evaluate("OB205", DUTY, strict=True, rulebook=bearings), "orbis.life")
    assert life.message == "Needs duty. In strict mode, each item gives its axial."


def test_a_field_that_no_formula_reads_is_refused(tmp_path):
    fields = "{f: {title: F, kind: force}}"
    with pytest.raises(RulebookError, match=r"fields\.f: no formula reads this field"):
        hoists(
            tmp_path, f"inputs: {{s: {{title: S, kind: list, class: optional, fields: {fields}}}}}"
        )


def test_a_declared_kind_takes_its_units_and_no_others(bearings, cli, write):
    def oil(text):
        return finding(
            evaluate("OB205", DUTY | {"viscosity": text}, rulebook=bearings), "orbis.oil"
        )

    assert oil("0.00002 m²/s").value == oil("20 cSt").value
    for text in ("20", "20 mm", "20 Mm^2/s"):
        with pytest.raises(InputError, match=r"a viscosity \(mm\^2/s, cSt"):
            oil(text)
    path = write("list.csv", "part,viscosity [cSt],required_life [cSt]\nOB205,20,\nOB205,,1\n")
    good, bad = cli("check", path, "--rules", BEARINGS, "--format", "jsonl").lines
    assert good["verdict"] == "STATUS_UNKNOWN" and "is not a unit that" in str(bad)


def test_a_declared_kind_is_one_kind(tmp_path):
    with pytest.raises(RulebookError, match="Pa and cSt are not units of one kind"):
        hoists(tmp_path, "kinds: {oil: [cSt, Pa]}")
    with pytest.raises(RulebookError, match="delta_degC"):
        hoists(tmp_path, "kinds: {rise: [K, degC]}")


FACTORS = {"k": "x [1],a [1],b [1],grade\n1,10,10,A\n100,1000,1000,B\n200,-,2000..3000,B\n"}


def table(between):
    along = "{by: x, column: x, between: lower}"
    columns = f"{{a: {{title: A, between: {between}}}, b: {{title: B, between: linear}}}}"
    return f"tables: {{k: {{title: K, source: T, along: {along}, columns: {columns}}}}}"


@pytest.mark.parametrize(
    ("between", "expected"),
    [
        ("lower", 10),
        ("higher", 1000),
        ("next", 1000),
        ("linear", 100),
        ("log", 505),
        ("log_log", 100),
    ],
)
def test_each_column_has_its_own_way_between_rows(tmp_path, between, expected):
    assert figure(tmp_path, "k.a", "", table(between), FACTORS, x=10).result.value == pytest.approx(
        expected
    )


def test_nothing_is_interpolated_towards_a_gap_or_past_the_ends(tmp_path):
    def at(formula, x):
        return figure(tmp_path, formula, "", table("linear"), FACTORS, x=x)

    assert {at("k.a", 150).text, at("k.a", 0.5).text, at("k.b", 201).text} == {"not rated"}
    assert (at("k.b", 150).result.low, at("k.b", 150).result.high) == (1500, 2000)
    assert (at("k.grade", 50).text, at("k.grade", 150).text) == ("unknown", "B")


def test_a_logarithmic_scale_needs_figures_above_zero(tmp_path):
    with pytest.raises(RulebookError, match="above zero"):
        figure(tmp_path, "k.a", "", table("log"), {"k": "x [1],a [1],b [1]\n0,1,1\n1,2,2\n"})


def test_one_side_for_several_columns_is_warned_of_and_not_called_safe(tmp_path):
    more = "tables: {k: {title: K, source: T, along: {by: x, column: x, between: lower}}}"
    rule = "rules: [{id: hoist.k, title: K, source: T, require: k.a <= 10, otherwise: fail}]"
    inputs = "inputs: {x: {title: X, kind: number, class: required}}"
    with pytest.warns(UserWarning, match="one `between` serves several columns"):
        check = hoists(tmp_path, "\n".join((inputs, more, rule)), tables=FACTORS)
    assert "the lower, at 1, counts" in step(check(x=10), "k.a").note


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("ln(exp(2))", 2),
        ("floor(2.7) + ceil(2.1)", 5),
        ("floor(0.3 / 0.1) + ceil(0.1 * 3 / 0.1)", 6),
        ("2 ^ (size + 2)", 8),
        ("between(0.5, 2) ^ between(size, 3)", (0.125, 8)),
        ("floor(between(1.5, 3.5))", (1, 3)),
        ("exp(ln(between(0, 2)))", (0, 2)),
    ],
)
def test_functions_of_pure_numbers(tmp_path, formula, expected):
    found = figure(tmp_path, formula).result
    assert (found.value if found.HasField("value") else (found.low, found.high)) == pytest.approx(
        expected
    )


@pytest.mark.parametrize(
    ("formula", "fault"),
    [
        ("1 / (size - 1)", r"division by zero in 1 / \(size − 1\) \(hoist/family.yaml:\d+\)$"),
        ("ln(size - 1)", "a logarithm"),
        ("exp(1000 + size)", "grows too large"),
        ("(size - 2) ^ size", "a negative figure"),
    ],
)
def test_a_fault_names_its_formula_and_line(tmp_path, formula, fault):
    with pytest.raises(EngineError, match=f"y cannot be worked out: .*{fault}"):
        figure(tmp_path, formula)


@pytest.mark.parametrize(
    ("formula", "unit", "warning"),
    [
        ("9550 * (load * 1 m/s) / speed", "N*m", "9550 seems to convert units"),
        ("10^6 / (60 * speed)", "h", "60 seems to convert units.*1e6 revolution / speed"),
        ("size ^ 3 / speed", "h", "counts in radians"),
        ("pi * speed * (size * 1 mm)", "m/s", "pi hides a unit"),
        ("(size * 1 m/s) / 10 mm", "rpm", "gives a frequency"),
        ("speed * 10 mm", "m/s", "a speed times a lead"),
        ("load * 10 mm / (2000 * pi)", "N*m", "2000 seems"),
        ("load / 9.8", "N", "9.80665 m/s"),
        ("0.001 * load", "N", "figures carry their units"),
    ],
)
def test_a_constant_that_hides_units_is_warned_of(tmp_path, formula, unit, warning):
    with pytest.warns(UserWarning) as caught:
        figure(tmp_path, formula, unit)
    assert any(re.search(rf"family.yaml:\d+: .*{warning}", str(each.message)) for each in caught)


def test_a_physical_law_and_the_shipped_rules_get_no_warning(tmp_path):
    with warnings.catch_warnings(action="error"):
        # A million turns at 1,000 rpm take 1,000 minutes.
        found = figure(tmp_path, "1e6 revolution / speed", "min", speed="1000 rpm")
    assert found.result.value == pytest.approx(1000)


def test_a_figure_for_each_item_says_how_to_use_it(tmp_path):
    more = """
inputs: {steps: {title: S, kind: list, class: required, fields: {f: {title: F, kind: force}}}}
values:
  twice: {title: T, source: S, unit: N, for_each: s in steps, formula: 2 * s.f}
  y: {title: Y, source: S, unit: N, formula: twice}"""
    with pytest.raises(RulebookError, match=r"write sum, min or max\(twice for s in steps\)"):
        hoists(tmp_path, more)


def test_a_failing_example_shows_its_value_and_limit(cli, invented_family):
    path = invented_family / "acme-jaw" / "family.yaml"
    path.write_text(
        path.read_text().replace("shocks: true, expect: fail", "shocks: true, expect: pass")
    )
    out = cli("rules", "test", "acme-jaw", "--rules", invented_family).out
    assert "is fail, expected pass; its value is 19.1 N·m; its limit is 12 N·m" in out
