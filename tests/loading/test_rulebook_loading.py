import re
import shutil

import pytest

from mechrules import RulebookError, Status, evaluate, load_rulebook
from support import ROOT, finding

FORMULA = "service_factor * power / speed"
REQUIRE = "design_torque <= rated_torque"


def test_the_documented_family_works(cli, invented_family):
    assert cli("rules", "test", "acme-jaw", "--rules", invented_family).out.endswith(
        "5 examples, 0 faults\n"
    )
    duty = {"power": "2 kW", "speed": "1000 rpm", "angle": "1 deg"}
    result = evaluate("aj 10", duty, rulebook=load_rulebook(invented_family))
    assert (result.family, result.verdict) == ("acme-jaw", Status.STATUS_FAIL)
    assert finding(result, "acme.torque").value.value == pytest.approx(19.1, abs=0.01)


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("family.yaml", REQUIRE, "design_torque <= 5 mm", "cannot compare a torque and a length"),
        ("family.yaml", REQUIRE, "design_torque <= 5", "a torque and a pure number"),
        ("family.yaml", REQUIRE, "design_torque < rated_torque", "limits are inclusive"),
        ("family.yaml", REQUIRE, "design_torqe <= rated_torque", "did you mean design_torque"),
        ("family.yaml", FORMULA, "service_factor * power", "gives a power, but the unit is N*m"),
        ("family.yaml", FORMULA, "2 * design_torque", "a cycle"),
        ("family.yaml", FORMULA, "__import__('os').getcwd()", "character that formulas do not use"),
        ("family.yaml", FORMULA, "open(1)", "no such function"),
        ("family.yaml", FORMULA, "(1).real.imag", "do not allow"),
        ("family.yaml", FORMULA, "!!python/name:os.getcwd", "is not allowed"),
        (
            "family.yaml",
            "- id: acme.torque\n    title: Torque\n    source: Section 2, Table 1",
            "- id: acme.torque\n    title: Torque",
            "source: is required",
        ),
        ("family.yaml", "advice: Choose", "advise: Choose", "did you mean advice"),
        (
            "family.yaml",
            "{formula: 1}",
            "{formula: min(1, 2)}",
            "put the whole text or formula in quotes",
        ),
        ("family.yaml", "{when: shocks,", '{when: part in ["AJ10"],', "in quotes if it holds [ ]"),
        ("family.yaml", "  service_factor:", "  ServiceFactor:", "write `service_factor`"),
        ("family.yaml", "id: acme.torque", "id: Acme.Torque", "write `acme.torque`"),
        (
            "family.yaml",
            "otherwise: fail",
            "otherwise: error",
            "is 'fail', 'consult' or 'warn', not",
        ),
        ("family.yaml", "positive: true", "positive: [1]", "expected true or false"),
        ("family.yaml", FORMULA, "2 if shocks else 1", "give the value `cases`"),
        ("family.yaml", FORMULA, "2 * Power / speed", "did you mean power"),
        ("family.yaml", FORMULA, "2 * 3mm", "a space stands between"),
        ("family.yaml", FORMULA, "power ^ size", "only a pure number can have"),
        ("family.yaml", FORMULA, "ln(power)", "ln takes a pure number, not a power"),
        ("family.yaml", "advice: Choose", "otherwise: Choose", "appears twice"),
        ("family.yaml", "format: 3", "format: 4", "upgrade"),
        ("family.yaml", "kind: power", "kind: powr", "did you mean power"),
        ("tables/parts.csv", "AJ20,20,45", "AJ20,20,4S", "expected a number"),
        ("tables/parts.csv", "AJ20,20,45", "AJ20,20", "has 2 cells"),
        ("tables/parts.csv", "AJ20,20,45", "AJ10,20,45", "a second row"),
        ("tables/parts.csv", "[N*m]", "[wombat]", "is not a unit"),
    ],
)
def test_a_fault_stops_the_load_with_file_and_line(invented_family, file, old, new, cause):
    path = invented_family / "acme-jaw" / file
    text = path.read_text()
    line = text[: text.index(old)].count("\n") + 1
    path.write_text(text.replace(old, new))
    with pytest.raises(RulebookError) as error:
        load_rulebook(invented_family)
    assert str(error.value).startswith(f"{path}:{line}: ")
    assert cause in str(error.value)
    assert not re.search("Input should|valid |pattern|Spec|None", str(error.value))


def test_the_digest_follows_the_content_and_not_the_place(invented_family, tmp_path):
    copy = shutil.copytree(invented_family, tmp_path / "copy")
    digest = load_rulebook(invented_family).digest
    assert load_rulebook(copy).digest == digest != load_rulebook().digest
    table = copy / "acme-jaw" / "tables" / "parts.csv"
    table.write_text(table.read_text().replace("45", "46"))
    assert load_rulebook(copy).digest != digest


def test_rules_that_no_family_reads_are_an_error(invented_family, write):
    write("my-rules/stray/rules.yaml", "rules: []")
    with pytest.raises(RulebookError, match=r"has no family\.yaml"):
        load_rulebook(invented_family)


def test_no_source_file_names_a_family_or_a_part(evaluator):
    families = evaluator.rulebook.families.values()
    names = [name for family in families for name in (family.id, *family.part_numbers.prefixes)]
    pattern = re.compile(rf"\b({'|'.join(names)})(\b|\d)")
    files = [path for suffix in ("py", "js") for path in (ROOT / "service").rglob(f"*.{suffix}")]
    assert files and not [
        path for path in files if pattern.search(path.read_text(encoding="utf-8"))
    ]
