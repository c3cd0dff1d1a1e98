"""Partial knowledge and lists in formulas."""

import re
import traceback

import pytest

from mechrules import EngineError, Status
from support import finding
from support.families import hoists

INPUTS = """
inputs:
  side: {title: Side load, kind: force, default: 0 N}
  bags:
    title: Bags
    kind: list
    class: conditional
    fields:
      weight: {title: Weight, kind: force, default: 1 N}
      way: {title: Way, kind: choice, choices: [up, down], default: up}
values:
  raised:
    {title: Raised, source: "1", unit: N, formula: sum(b.weight for b in bags if b.way == "up")}
"""


def demand_of(tmp_path, formula, **inputs):
    rule = {"id": "hoist.x", "title": "X", "source": "1", "otherwise": "fail"}
    rule["require"] = f"{formula} <= rating"
    return finding(hoists(tmp_path, f"{INPUTS}rules: [{rule}]")(**inputs), "hoist.x")


@pytest.mark.parametrize(
    ("formula", "newtons"),
    [
        ('sum(bag.weight for bag in bags if bag.way == "up")', 4),
        ("sum(bag.weight for bag in bags if given(bag.weight))", 8),
        ("sum(bag.weight for bag in bags if bag.weight > 9 N)", 0),
        ("min(bag.weight for bag in bags if bag.weight > 1 N)", 3),
    ],
)
def test_a_condition_picks_the_items_of_a_list(tmp_path, formula, newtons):
    bags = [{"weight": "3 N"}, {"weight": "5 N", "way": "down"}, {}]
    assert demand_of(tmp_path, formula, bags=bags).value.value == newtons


def test_an_item_that_may_count_leaves_the_sum_open(tmp_path):
    formula = "sum(bag.weight for bag in bags if bag.weight > stated(side))"
    assert demand_of(tmp_path, formula, bags=[{}]).needs == ["side"]


@pytest.mark.parametrize(
    ("formula", "status", "needs"),
    [
        ("between(load, 9 * load, side)", Status.STATUS_PASS, []),
        ("between(load, 11 * load, side)", Status.STATUS_UNKNOWN, ["side"]),
        ("or_more(load, side)", Status.STATUS_UNKNOWN, ["side"]),
        ("or_more(11 * load, side)", Status.STATUS_FAIL, []),
    ],
)
def test_an_interval_asks_for_its_input_only_when_it_is_too_wide(tmp_path, formula, status, needs):
    found = demand_of(tmp_path, formula)
    assert (found.status, found.needs) == (status, needs)


def test_stated_takes_no_default(tmp_path):
    assert demand_of(tmp_path, "stated(side)").needs == ["side"]
    assert demand_of(tmp_path, "stated(side)", side="7 N").value.value == 7


@pytest.mark.parametrize(
    ("format", "position", "ends"),
    [
        (2, "between(15 N, 25 N)", (30, 50)),
        (2, "or_more(15 N)", (0, 50)),
        (1, "between(15 N, 25 N)", None),
    ],
)
def test_a_table_over_a_stretch_of_its_axis(tmp_path, format, position, ends):
    more = f"""
    tables:
      derated: {{title: T, source: "2", along: {{by: "{position}", column: at, between: lower}}}}
    rules: [{{id: hoist.x, title: X, source: "1", require: load <= derated.most, otherwise: fail}}]
    """
    table = {"derated": "at [N],most [N]\n10,70\n20,50\n30,30\n"}
    limit = finding(hoists(tmp_path, more, format=format, tables=table)(), "hoist.x").limit
    assert ((limit.low, limit.high) if limit.unit else None) == ends


def test_an_interval_below_zero_is_within_a_limit_above_it(tmp_path):
    check = hoists(
        tmp_path,
        """
        rules:
          - {id: hoist.relief, title: T, source: S, otherwise: fail,
             require: "-load * between(7, 21) <= rating"}
        """,
    )
    assert check(load="10 N").findings[1].message.endswith("is within the limit of 100 N.")


def test_a_traceback_names_the_node_and_shows_its_generated_source(tmp_path):
    share = """
    values: {share: {title: Share, source: "1", formula: rating / (load - 10 N)}}
    rules: [{id: hoist.share, title: Share, source: "1", require: share <= 1, otherwise: fail}]
    """
    with pytest.raises(EngineError) as raised:
        hoists(tmp_path, share)()
    text = "".join(traceback.format_exception(raised.value))
    assert re.search(r'File "<formula \d+: share>", line \d+, in share\n +t\d+ = v\d+ / t\d+', text)
