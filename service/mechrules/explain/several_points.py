"""Makes one result for a duty's operating points. Each finding is that of its worst point."""

from collections.abc import Callable, Sequence
from functools import cache

from mechrules.engine.decisions import Decision, severity
from mechrules.formulas.scope import PRESUMED
from mechrules.phrases import phrase
from mechrules.rulebook.operating_points import OperatingPoint
from mechrules.v1 import result_pb2 as pb


def merged_result(
    points: Sequence[OperatingPoint],
    decisions: list[list[Decision]],
    result_at: Callable[[int], pb.Result],
) -> pb.Result:
    """`decisions` has a list for each point. The trace is that of the point which governs."""
    result_of = cache(result_at)
    lead = min(range(len(points)), key=lambda n: min(decisions[n])[:3])
    merged = pb.Result()
    merged.CopyFrom(result_of(lead))
    others = [result_of(n) for n in range(len(points))]
    for index, finding in enumerate(merged.findings):
        ranks = [
            (severity(own[index]), _ease_of_readings(other.findings[index]))
            for own, other in zip(decisions, others, strict=True)
        ]
        worst = min(range(len(points)), key=lambda n: (ranks[n], n != lead))
        if worst != lead:
            finding.CopyFrom(result_of(worst).findings[index])
            title = points[worst].title or phrase("the stated point")
            _add_steps(merged, finding, result_of(worst), title)
        if points[worst].title and len(set(ranks)) > 1:
            finding.message = phrase(
                "At {point}: {message}", point=points[worst].title, message=finding.message
            )
    leading = list(result_of(lead).assumptions)
    for point, other in zip(points, others, strict=True):
        for assumption in (each for each in other.assumptions if each not in leading):
            is_presumed = assumption.text.startswith(PRESUMED)
            own = pb.Assumption(input=assumption.input, text=assumption.text)
            if point.title and not is_presumed:
                own.text = phrase("{assumed}, at {point}", assumed=own.text, point=point.title)
            merged.assumptions.extend([] if own in merged.assumptions else [own])
        merged.errata.extend([each for each in other.errata if each not in merged.errata])
    merged.unused_inputs[:] = [
        name for name in merged.unused_inputs if all(name in each.unused_inputs for each in others)
    ]
    return merged


def _ease_of_readings(finding: pb.Finding) -> tuple[float, ...]:
    """Of points that wait for one chart, that which needs the most of it sorts first."""
    return tuple(each.passes.high - each.passes.low for each in finding.wanted_readings)


def _add_steps(merged: pb.Result, finding: pb.Finding, source: pb.Result, title: str) -> None:
    """Those under the finding. One that differs from the governing point's names its point."""
    present = {step.name: step for step in merged.steps}
    own = {step.name: step for step in source.steps}

    @cache
    def added(name: str) -> str:
        # In an assembly it may be another item's step, which is the same at every point.
        if name not in own:
            return name
        step = pb.Step()
        step.CopyFrom(own[name])
        step.uses[:] = list(map(added, step.uses))
        if step != present.get(name):
            step.name = f"{name} at {title}"
            step.title = phrase("{key} at {point}", key=step.title, point=title)
            if step.name not in present:
                merged.steps.append(step)
        return step.name

    if own:
        finding.uses[:] = list(map(added, finding.uses))
