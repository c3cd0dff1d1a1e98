import math
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from mechrules import EngineError, Status, load_rulebook
from mechrules.engine.design import Design
from mechrules.engine.matcher import PlainMatcher
from mechrules.explain.evaluator import Evaluator
from mechrules.rulebook.rules import APPLIES, Measure
from support import DUTY, finding
from support.designs import varied_designs

if sys.version_info >= (3, 13):
    pytest.skip("durable-rules cannot be imported on Python 3.13", allow_module_level=True)

from mechrules.engine import durable_matcher
from mechrules.engine.durable_matcher import DurableMatcher


def test_durable_rules_is_the_default(evaluator):
    assert evaluator.matcher_name == "durable-rules"


def test_both_matchers_agree_from_eight_threads(evaluator):
    designs = list(varied_designs(evaluator, 300, seed=3))
    expected = list(map(Evaluator(load_rulebook(), PlainMatcher).evaluate, designs))
    assert {result.verdict for result in expected} == {1, 2, 3, 4, 5}
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as threads:
            found = list(threads.map(Evaluator(load_rulebook(), DurableMatcher).evaluate, designs))
    finally:
        sys.setswitchinterval(interval)
    assert found == expected


@pytest.fixture
def check(evaluator):
    return evaluator.rulebook.family("ntn-tbj").rules[0].checks[0]


@pytest.mark.parametrize("matcher", [PlainMatcher, DurableMatcher])
@pytest.mark.parametrize(
    ("best", "worst", "outcome"),
    [
        (-2.0, -2.0, "pass"),
        (1e-300, 1e-9, "pass"),
        (1e-9, math.nextafter(1e-9, 1), "unknown"),
        (math.nextafter(1e-9, 1), 1e-5, "fail"),
        (-1e-5, 2.0, "unknown"),
    ],
)
def test_the_edge_of_the_tolerance(check, matcher, best, worst, outcome):
    assert matcher().decide([check], [Measure(APPLIES, best, worst)]) == [outcome]


@pytest.mark.parametrize("matcher", [PlainMatcher, DurableMatcher])
@pytest.mark.parametrize("number", [math.nan, math.inf, -math.inf])
def test_an_unsound_measure_is_a_fault(check, matcher, number):
    with pytest.raises(EngineError):
        matcher().decide([check], [Measure(APPLIES, number, number)])


@pytest.mark.parametrize("function", ["assert_fact", "complete_and_start_action", "retract_fact"])
def test_a_fault_is_no_verdict_and_leaves_nothing_behind(monkeypatch, function):
    evaluator = Evaluator(load_rulebook(), DurableMatcher)
    with monkeypatch.context() as patch, pytest.raises(EngineError):
        patch.setattr(durable_matcher.engine, function, lambda *_: None)
        evaluator.evaluate(Design("TBJ16SB", DUTY))
    result = evaluator.evaluate(Design("TBJ12SB", DUTY))
    assert finding(result, "tbj.life").status == Status.STATUS_FAIL


def test_names_that_the_engine_would_confuse_are_refused():
    with pytest.raises(EngineError, match="confuses"):
        durable_matcher.require_distinct_hashes(["liquid", "costarring"])


def test_a_family_of_a_thousand_rules(invented_family):
    rule = (
        "  - {{id: acme.r{0}, title: T, source: S, require: speed <= {0} rpm, otherwise: fail}}\n"
    )
    rules = "".join(rule.format(n) for n in range(1, 1001))
    (invented_family / "acme-jaw" / "many.yaml").write_text(f"rules:\n{rules}")
    evaluator = Evaluator(load_rulebook(invented_family), DurableMatcher)
    for speed in (1, 400, 1001):
        result = evaluator.evaluate(Design("AJ10", {"speed": f"{speed} rpm"}))
        failed = {each.rule for each in result.findings if each.status == Status.STATUS_FAIL}
        assert failed == {f"acme.r{n}" for n in range(1, speed)}
