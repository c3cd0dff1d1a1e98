"""Figures on their way between items: how they are passed on, and how branches are joined."""

from collections.abc import Iterable
from dataclasses import replace
from functools import reduce

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import Interval, Unknown, Value
from mechrules.formulas.scope import Given
from mechrules.memo import maker
from mechrules.phrases import phrase
from mechrules.rulebook.roles import Flow

# What goes along one link, by the flows' names.
Flowing = dict[str, tuple[Flow, Given]]

FROM_THE_DRIVE = phrase("from the drive")

_FROM = phrase("from {names}")
# Where branches are joined, others follow, and any of them may be at fault too.
_FROM_A_FAULT = phrase("from {names}, which is at fault{others}")
_OTHERS = phrase("{names}, which is at fault{others}")
_MOST_NAMED = 4
_given = maker(Given)
_NOTHING = Given(0.0, phrase("none arrives"))


def leaving(item: str, value: Value, step: str, remark: str = "") -> Given:
    """A figure as another scope gets it. What it still needs is then named after its item."""
    if (type(value) is Interval or type(value) is Unknown) and value.needs:
        needs = frozenset(need if "/" in need else f"{item}/{need}" for need in value.needs)
        value = replace(value, needs=needs)
    return _given((value, remark or _FROM.format(names=item), False, False, "", (), (step,)))


def at_fault(item: str) -> Given:
    """What an item passes on while its own input is bad."""
    return Given(Unknown(frozenset([f"{item}/"])), _FROM_A_FAULT.format(names=item, others=""))


def joined(branches: Iterable[tuple[int, Flowing]], along: str) -> Flowing:
    """What comes up from several branches, each with the number of its kind."""
    arriving: dict[str, tuple[Flow, list[tuple[int, Given]]]] = {}
    for count, flowing in branches:
        for name, (flow, given) in flowing.items():
            if flow.spec.along == along:
                arriving.setdefault(name, (flow, []))[1].append((count, given))
    return {name: (flow, _joined(flow, each)) for name, (flow, each) in arriving.items()}


def if_none_arrives(flow: Flow) -> Given | None:
    return _NOTHING if flow.spec.goes == "up" and flow.spec.joined_by == "sum" else None


def _joined(flow: Flow, branches: list[tuple[int, Given]]) -> Given:
    is_sum = flow.spec.joined_by == "sum"
    if len(branches) == 1 and (branches[0][0] == 1 or not is_sum):
        return branches[0][1]
    if is_sum:
        value = reduce(ops.add, (ops.multiply(float(n), each.value) for n, each in branches))
    else:
        value = _extreme(flow, [each.value for _, each in branches])
    names = [
        (f"{count} × " if count > 1 and is_sum else "") + each.typed.removeprefix("from ")
        for count, each in branches[:_MOST_NAMED]
    ]
    text = (" + " if is_sum else ", ").join(names + ["…"] * (len(branches) > _MOST_NAMED))
    steps = tuple(step for _, each in branches for step in each.supplied_by)
    return Given(value, _FROM.format(names=text), supplied_by=steps)


def _extreme(flow: Flow, values: list[Value]) -> Value:
    """Words are in the order of their choices, and yes is more than no."""
    pick = max if flow.spec.joined_by == "max" else min
    if flow.input.type.category == "number":
        return ops.extreme(pick, *values)
    order: list[Value] = [*flow.input.spec.choices] or [False, True]
    known = [each for each in values if each in order]
    is_settled = pick(order, key=order.index) in known
    missing = None if is_settled else ops.gap(*values)
    return missing or pick(known, key=order.index)
