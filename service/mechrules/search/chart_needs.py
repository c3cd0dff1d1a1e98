"""Ranks the missing figures by how many of a user's designs wait for each."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from mechrules.engine.decisions import Decision
from mechrules.engine.design import Design, Duty, Options, ParsedDesign, read_design
from mechrules.errors import InputError
from mechrules.explain.evaluator import Evaluator
from mechrules.rulebook.charts import LookUp
from mechrules.search.selection import tried_parts
from mechrules.search.trials import best_first
from mechrules.v1 import result_pb2 as pb

Job = tuple[Design | Duty, Options]


@dataclass
class Need:
    family: str
    section: str
    waiting: int = 0
    # Designs that have no other UNKNOWN.
    settled: int = 0
    # How many wait for each curve or cell, by its name.
    places: Counter[str] = field(default_factory=Counter)


@dataclass
class Ranking:
    needs: list[Need] = field(default_factory=list)
    designs: int = 0
    # Designs that are not counted, by their position, with the reason.
    errors: dict[int, InputError] = field(default_factory=dict)


def rank_needs(evaluator: Evaluator, jobs: Iterable[Job]) -> Ranking:
    """A duty counts by its best part. A design that fails waits for nothing."""
    ranking, needs = Ranking(), dict[tuple[str, str], Need]()
    for position, job in enumerate(jobs):
        try:
            parsed, decisions = _decided(evaluator, job)
        except InputError as error:
            ranking.errors[position] = error
            continue
        ranking.designs += 1
        if min(decisions).status == pb.STATUS_FAIL:
            continue
        unknown = [each for each in decisions if each.status == pb.STATUS_UNKNOWN]
        places = {(f.plot.source.section, _place(f)) for f in _look_ups(parsed, unknown)}
        sections, family = {section for section, _ in places}, parsed.family
        waits_for_charts_alone = all(d.needs and d.needs <= family.charts.keys() for d in unknown)
        for section in sections:
            need = needs.setdefault((family.id, section), Need(family.id, section))
            need.waiting += 1
            need.settled += waits_for_charts_alone and len(sections) == 1
            need.places.update(place for own, place in places if own == section and place)
    ranking.needs = sorted(needs.values(), key=lambda n: (-n.waiting, -n.settled, n.section))
    return ranking


def _decided(evaluator: Evaluator, job: Job) -> tuple[ParsedDesign, list[Decision]]:
    asked, options = job
    if isinstance(asked, Duty):
        tried = tried_parts(evaluator, asked, options)
        best = (best_first(tried) or tried)[0]
        return best.parsed, best.decisions
    parsed = read_design(evaluator.rulebook, asked, options)
    return parsed, evaluator.decide(parsed.family, parsed.scope)


def _look_ups(parsed: ParsedDesign, decisions: list[Decision]) -> Iterator[LookUp]:
    charts = parsed.family.charts
    for name in {name for decision in decisions for name in decision.needs} & charts.keys():
        yield parsed.scope.detail(charts[name])


def _place(found: LookUp) -> str:
    return ", ".join(found.plot.key_texts(found.at, "si"))
