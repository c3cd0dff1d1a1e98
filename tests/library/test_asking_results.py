import math
import subprocess
import sys
from decimal import Decimal
from inspect import getdoc, isfunction, signature

import pint
import pytest

import mechrules
from mechrules import MechrulesError, evaluate, passes, quantity, report, select, sheet
from mechrules.units.display import display_unit
from mechrules.v1 import result_pb2 as pb
from support import DUTY, ROOT, finding

OVERLOADED = DUTY | {"power": "37 kW"}


def test_only_a_pass_or_a_warning_passes():
    passing = {name for name, number in pb.Status.items() if passes(pb.Result(verdict=number))}
    assert passing == {"STATUS_PASS", "STATUS_WARN"}
    assert passes(evaluate("TBJ16SB", DUTY))
    assert not passes(evaluate("TBJ16SB", OVERLOADED))
    assert not passes(mechrules.InputError.at("part", "is required"))


@pytest.mark.parametrize("flags", [(), ("--explain",)])
def test_a_report_is_what_the_command_prints(cli, flags):
    path = ROOT / "examples" / "tbj-selection.yaml"
    (result,) = mechrules.check_file(path)
    assert report(result, explain=bool(flags)) == cli("check", path, *flags).out
    assert result.steps


def test_a_report_of_a_selection_or_an_error():
    assert "TBJ16SB" in report(select("ntn-tbj", DUTY, types="SB"))
    assert report(evaluate("TBJ16SB", OVERLOADED)).startswith("FAIL  TBJ16SB")
    error = mechrules.InputError([mechrules.errors.Violation("part", "is required")], "a.csv:3")
    assert report(error) == "ERROR  a.csv:3\n  part: is required\n"


def test_a_sheet_is_a_whole_page_and_needs_the_steps():
    result = evaluate("TBJ16SB", DUTY, id="<b>")
    page = sheet(result)
    assert page.startswith("<!doctype html>")
    assert "<h1>TBJ16SB</h1>" in page
    assert "Calculation sheet for &lt;b&gt;" in page
    assert len(sheet(result, explain=True)) > len(page)
    with pytest.raises(MechrulesError, match="steps=True"):
        sheet(evaluate("TBJ16SB", DUTY, steps=False))


@pytest.mark.parametrize("units", ["si", "us", "kgf"])
def test_a_figure_is_a_pint_quantity_in_any_system(units):
    result = evaluate("TBJ16SB", DUTY, units=units)
    torque = next(step.result for step in result.steps if step.name == "normal_torque")
    # 3,700 W at 1,800 rpm.
    assert quantity(torque).m_as("N*m") == pytest.approx(3700 / (1800 * math.pi / 30), rel=1e-3)
    assert quantity(finding(result, "tbj.life").limit) > pint.Quantity(20, "N*m")
    own = pint.UnitRegistry() if units == "si" else pint.get_application_registry()
    assert quantity(torque, registry=own) < 20 * own.newton * own.meter


def test_a_registry_may_count_in_decimals():
    registry = pint.UnitRegistry(non_int_type=Decimal)
    assert quantity(pb.Amount(value=26.5, unit="kN"), registry=registry).m_as("N") == 26_500


def test_pint_reads_every_unit_that_a_result_can_have(evaluator):
    units = {node.unit for f in evaluator.rulebook.families.values() for node in f.nodes.values()}
    for unit in units:
        for system in ("si", "us", "kgf"):
            shown = display_unit(unit, system)
            found = quantity(pb.Amount(value=2, unit=shown.name)).m_as(unit)
            assert found == pytest.approx(display_unit(unit).magnitude(shown.to_base(2)))


def test_an_interval_gives_only_the_end_that_is_asked_for():
    at_least = pb.Amount(low=3, unit="kN")
    assert quantity(at_least, "low") == pint.Quantity(3, "kN")
    assert quantity(at_least, "high").magnitude == math.inf
    assert quantity(pb.Amount(value=0, unit="kN"), "high").magnitude == 0
    with pytest.raises(MechrulesError, match="only known as 3 to inf kN"):
        quantity(at_least)
    with pytest.raises(MechrulesError, match="no figure"):
        quantity(pb.Amount(), "low")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: evaluate("TBJ16SB", DUTY, rulebook="folder"), "rulebook is what load_rulebook"),
        (lambda: evaluate("TBJ16SB", DUTY, strict="no"), "strict is True or False, not 'no'"),
        (lambda: mechrules.list_families(rulebook=ROOT), "rulebook is .*, not PosixPath"),
        (lambda: mechrules.describe_family(["ntn-tbj"]), "family is a family's id"),
        (lambda: mechrules.load_rulebook(require_reviewed_charts="no"), "is True or False"),
        (lambda: mechrules.load_rulebook(None), "rules is a folder's path"),
        (lambda: mechrules.load_rulebook(charts=[3]), "charts is a folder's path"),
        (lambda: mechrules.check_file(b"part: x"), "path is a file's path, not bytes"),
        (lambda: mechrules.check_file("a.csv", columns=["a=b"]), "columns is a mapping"),
        (lambda: select("ntn-tbj", DUTY, types=[3]), "each of types is text"),
        (lambda: passes(select("ntn-tbj", DUTY)), "result is a Result.*not Selection"),
        (lambda: passes([]), "not list"),
        (lambda: report("PASS"), "result is a Result or a Selection"),
        (lambda: sheet(None), "result is a Result"),
        (lambda: quantity(3.0), "amount is an Amount"),
        (lambda: quantity(pb.Amount(value=1), "max"), "end is 'low' or 'high'"),
        (lambda: mechrules.connect(("127.0.0.1", 1)), "address is text"),
        (lambda: mechrules.connect("127.0.0.1:1", timeout="5 s"), "timeout is a number"),
        (lambda: mechrules.connect("127.0.0.1:1", token=b"secret"), "token is text, not bytes$"),
    ],
)
def test_a_wrong_type_is_named(call, message):
    with pytest.raises(TypeError, match=message):
        call()


def test_every_parameter_is_explained():
    functions = filter(isfunction, (getattr(mechrules, name) for name in mechrules.__all__))
    unexplained = [
        (function.__name__, name)
        for function in functions
        for name in signature(function).parameters
        if f"\n    {name}: " not in getdoc(function)
    ]
    assert unexplained == []


def test_the_protos_are_reached_from_the_package_alone():
    program = "import mechrules; print(mechrules.v1.result_pb2.STATUS_FAIL)"
    found = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    assert int(found.stdout) == pb.STATUS_FAIL
