"""The parts that an enquiry is about: a design, or each catalog part of an assembly."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from mechrules.assemblies.members import Member
from mechrules.assemblies.results import assembly_result
from mechrules.assemblies.solving import SolvedItem, solve
from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.train import Station
from mechrules.engine.design import Design, Options, ParsedDesign, read_design
from mechrules.errors import InputError, Violation
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.scope import Given
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.operating_points import OperatingPoint
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult


@dataclass
class Subject:
    """Its results are in English."""

    # The design's id, or the item's name.
    name: str
    parsed: ParsedDesign
    result: pb.Result
    # Its result's findings, and in an assembly those about its place in the drive.
    findings: list[pb.Finding]
    # Its result shows only the worst of these.
    points: list[tuple[OperatingPoint, pb.Result]]
    quantity: float | None = None
    # The rest is for an item of an assembly.
    is_an_item: bool = False
    # The inputs that it states itself.
    stated: Mapping[Input, Given] = field(default_factory=dict)
    # The motor, gearboxes and loads that it turns with.
    elements: list[Member] = field(default_factory=list)
    # What its motor states, by the names of the motor's inputs.
    of_the_source: Mapping[str, tuple[Input, Given]] = field(default_factory=dict)
    # By the name of each input that the drive supplies, the defaults that it rests on.
    defaults_under: Mapping[str, list["Default"]] = field(default_factory=dict)

    @property
    def family(self) -> Family:
        return self.parsed.family


@dataclass
class Default:
    """An input of some item that was not stated."""

    item: str
    family: str
    step: pb.Step


def subjects_of(evaluator: Evaluator, asked: Design | Assembly, options: Options) -> list[Subject]:
    """Raises an InputError for bad input, also in one item: the maker would be told wrong."""
    options = replace(options, steps=True, is_brief=False)
    if isinstance(asked, Design):
        parsed = read_design(evaluator.rulebook, asked, options)
        result = evaluator.evaluate_parsed(parsed, options, asked.id)
        points = _points(evaluator, parsed, result, options)
        return [Subject(asked.id, parsed, result, list(result.findings), points)]
    items = {item.name: item for item in solve(evaluator, asked, options)}
    whole = assembly_result(evaluator, asked, list(items.values()), options)
    if whole.errors:
        raise InputError(Violation(each.field, each.description) for each in whole.errors)
    return list(_items(evaluator, whole, items, options))


def _points(
    evaluator: Evaluator, parsed: ParsedDesign, result: pb.Result, options: Options
) -> list[tuple[OperatingPoint, pb.Result]]:
    return evaluator.at_each_point(parsed, options) or [(OperatingPoint("", parsed.scope), result)]


def _in_its_train(station: Station) -> list[Station]:
    """Those above it from the motor down, and then all below it."""
    above: list[Station] = []
    while driver := (above[0] if above else station).driver:
        above.insert(0, driver)
    below = list(station.driven)
    for each in below:
        below += each.driven
    return above + below


def _items(
    evaluator: Evaluator, whole: AssemblyResult, items: Mapping[str, SolvedItem], options: Options
) -> Iterator[Subject]:
    trace = _Trace(whole)
    for result, link in zip(whole.items, whole.links, strict=True):
        item = items[link.item]
        if item.parsed is None:
            continue
        train = [items[each.name].member for each in _in_its_train(item.member.station)]
        of_the_source = train[0].role_inputs if item.member.station.driver else {}
        yield Subject(
            link.item,
            item.parsed,
            result,
            [*result.findings, *(each for each in whole.findings if each.item == link.item)],
            _points(evaluator, item.parsed, result, options),
            link.quantity,
            is_an_item=True,
            stated=item.member.part_inputs,
            elements=[each for each in train if not each.family],
            of_the_source={node.asked_as: (node, given) for node, given in of_the_source.items()},
            defaults_under={
                name: trace.defaults_under(given.supplied_by)
                for name, given in item.supplied.items()
            },
        )


class _Trace:
    """A machine's steps, by the names that items have for each other's."""

    def __init__(self, whole: AssemblyResult) -> None:
        results = {f"{result.id}/": result for result in whole.items}
        results |= {f"{link.item}/drive/": link.drive for link in whole.links}
        self._steps = {
            path + step.name: (path, result.family, step)
            for path, result in results.items()
            for step in result.steps
        }

    def defaults_under(self, names: tuple[str, ...]) -> list[Default]:
        seen, waiting, found = set(names), list(names), []
        while waiting:
            if (name := waiting.pop()) not in self._steps:
                continue
            path, family, step = self._steps[name]
            if step.kind == pb.STEP_KIND_DEFAULT:
                found.append(Default(path.partition("/")[0], family, step))
            used = (each if "/" in each else path + each for each in step.uses)
            new = [each for each in used if each not in seen]
            seen.update(new)
            waiting += new
        return found
