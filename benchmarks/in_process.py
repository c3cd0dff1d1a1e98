"""The engine against ZEN and CLIPS, and selection against single evaluations."""

from itertools import islice

from benchmarks.designs import cases
from benchmarks.peers import Clips, Zen, context
from benchmarks.report import duration, line, side_by_side
from mechrules import load_rulebook
from mechrules.engine.design import Duty, Options
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.messages import status_name
from mechrules.search.selection import select

BRIEF = Options(steps=False)


def agreed_evaluator(zen: Zen, clips: Clips) -> Evaluator:
    """One that has reached the peers' statuses on 5,000 designs, which also warms all three."""
    evaluator = Evaluator(load_rulebook())
    for case in islice(cases(seed=1), 5000):
        findings = evaluator.evaluate(case.design()).findings
        ours = {each.rule.removeprefix("tbj."): status_name(each.status) for each in findings}
        for rule in ("unread_inputs", "own_shaft_speed", "travel_at_rest", "backlash"):
            assert ours.pop(rule) == "NOT_APPLICABLE", case
        assert ours == zen.statuses(context(case)) == clips.statuses(context(case)), case
    return evaluator


def run() -> None:
    zen, clips = Zen(), Clips()
    evaluator, source = agreed_evaluator(zen, clips), cases(seed=2)
    timed = list(islice(source, 10_000))
    facts, designs = [context(case) for case in timed], [case.design() for case in timed]
    others = [case.design() for case in islice(source, len(timed))]
    duties = [
        Duty("ntn-tbj", {"length": "600 mm"} | case.design().inputs) for case in islice(source, 100)
    ]
    times = side_by_side(
        {
            "full": (evaluator.evaluate, designs),
            "brief": (lambda design: evaluator.evaluate(design, BRIEF), others),
            "zen traced": (lambda each: zen.statuses(each, trace=True), facts),
            "zen": (zen.statuses, facts),
            "clips": (clips.statuses, facts),
            "select": (lambda duty: select(evaluator, duty, BRIEF), duties),
        },
        rounds=20,
    )
    for measure, ours, theirs, scale, target in (
        ("Full trace / ZEN with its trace", "full", "zen traced", 1, "<= 0.7"),
        ("Without steps / ZEN without its trace", "brief", "zen", 1, "<= 1"),
        ("Without steps / CLIPS", "brief", "clips", 1, ""),
        ("Select / 100 full evaluations", "select", "full", 100, "<= 1"),
    ):
        detail = f"{duration(times[ours])} / {duration(times[theirs] * scale)}"
        line(measure, times[ours] / times[theirs] / scale, target, detail)
