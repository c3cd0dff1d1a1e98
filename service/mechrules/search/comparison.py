"""A selection's candidates in brief, in groups of near-twins."""

from collections.abc import Iterator

from mechrules.engine.decisions import CONSULT, UNKNOWN, WARN
from mechrules.explain import messages
from mechrules.formulas.arithmetic import Interval, is_exact
from mechrules.phrases import phrase
from mechrules.rulebook.plain_words import in_a_sentence
from mechrules.search.trials import Trial
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb


def add_groups(selection: pb.Selection, ranked: list[Trial], system: UnitSystem) -> None:
    groups: dict[object, pb.CandidateGroup] = {}
    for trial in ranked:
        family, _, scope = trial.parsed
        key = trial.size[:1], *map(scope.value, family.choosing.grouped_by)
        if key not in groups:
            may_do = trial.size[:1] < ranked[0].size[:1] and trial.verdict < WARN
            groups[key] = selection.groups.add(may_do=may_do)
        _fill_in(groups[key].candidates.add(), trial, system)


def _fill_in(candidate: pb.Candidate, trial: Trial, system: UnitSystem) -> None:
    family, number, scope = trial.parsed
    candidate.part, candidate.description = number.spelling, _description(trial)
    candidate.verdict = messages.status(trial.verdict)
    candidate.is_strength_proved = trial.is_strength_proved
    for node, given in trial.chosen.items():
        candidate.chosen_inputs.add(input=node.name, value=node.word_for(given.value))
    # How near a length is to the longest made says little of a part's reserve.
    ordered = {family.inputs.get(name) for name in family.part_numbers.spec.options} - {None}
    used = (each for each in trial.decisions if each.utilization and each.status >= WARN)
    rated = [each for each in used if each.check.sides[0].node not in ordered]
    if rated and trial.is_strength_proved:
        highest = min(rated, key=lambda decision: decision.slack)
        candidate.utilization, candidate.utilized_by = -highest.slack, highest.rule.title
    for title, nodes in family.choosing.compared.items():
        figure = candidate.figures.add(title=title)
        for each in nodes:
            if type(value := scope.value(each)) in (float, Interval):
                figure.name = each.name
                messages.set_amount(figure.amount, value, each.units[system])
                break
    unsettled = sorted(each for each in trial.decisions if each.status <= WARN)
    candidate.open_points.extend(each.rule.title for each in unsettled)
    candidate.settled_by.extend(dict.fromkeys(_ways_to_settle(trial)))


def _description(trial: Trial) -> str:
    family, _, scope = trial.parsed
    kinds = ((name, scope.value(family.nodes[name])) for name in family.selection.types[:1])
    words = [family.words.of(name, word).title for name, word in kinds if type(word) is str]
    words += [family.words.choice(n, n.word_for(each.value)) for n, each in trial.chosen.items()]
    described = ((node, scope.value(node)) for node in family.choosing.described)
    words += [
        family.words.choice(n, n.word_for(value)) for n, value in described if is_exact(value)
    ]
    return "; ".join(words)


def _ways_to_settle(trial: Trial) -> Iterator[str]:
    family, _, scope = trial.parsed
    for decision in trial.decisions:
        if decision.status == CONSULT or (decision.status == UNKNOWN and not decision.needs):
            yield phrase("the maker's word")
        for name in sorted(decision.needs):
            if name in family.charts:
                chart = family.charts[name]
                found = scope.detail(chart)
                yield (
                    found.plot.source.section
                    if found and found.plot.axis
                    else in_a_sentence(chart.title)
                )
            elif name in family.inputs:
                yield in_a_sentence(family.inputs[name].title)
