"""Holds a bill of materials against an assembly's items."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from mechrules.assemblies.solving import SolvedItem
from mechrules.assemblies.stated import ListedPart
from mechrules.engine.design import Design, Options, parse_design, part_text
from mechrules.errors import InputError, Violation, quoted
from mechrules.explain.evaluator import Evaluator
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase
from mechrules.rulebook.part_numbers import PartNumber, packed, upper_case
from mechrules.rulebook.part_spellings import numbers_inside
from mechrules.search.trials import orderable_number
from mechrules.v1 import result_pb2 as pb

MOST_ROWS = 20_000


class ListComparison(NamedTuple):
    findings: list[pb.Finding]
    errors: list[Violation]
    uncovered_rows: int


class Covered(NamedTuple):
    """The quantity of each covered part by its standard number, and what else the rows hold."""

    quantities: dict[str, float]
    errors: list[Violation]
    uncovered_rows: int
    # The parts of which some row has no quantity that can be read.
    uncounted: set[str]


def covered_parts(rulebook: Rulebook, rows: Sequence[ListedPart]) -> Covered:
    if len(rows) > MOST_ROWS:
        problem = phrase(
            "has {number:,} rows; the most is {high:,}", number=len(rows), high=MOST_ROWS
        )
        raise InputError.at("parts_list", problem)
    quantities: dict[str, float] = {}
    errors, uncovered, uncounted = [], 0, set()
    for text, quantity in rows:
        try:
            if not rulebook.may_hold_a_part(text):
                uncovered += 1
                continue
            number = _number_in(rulebook, part_text(text))
            if not (quantity >= 0 and math.isfinite(quantity)):
                uncounted.add(number)
                problem = phrase(
                    "the quantity of {value} is not a count, "
                    "or needs a column of levels to say what it is under",
                    value=quoted(text),
                )
                raise InputError.at("", problem)
            quantities[number] = quantities.get(number, 0) + quantity
        except InputError as error:
            errors += [Violation("parts_list", each.description) for each in error.violations]
    return Covered(quantities, list(dict.fromkeys(errors)), uncovered, uncounted)


def _number_in(rulebook: Rulebook, text: str) -> str:
    """A description may hold it among other words."""
    try:
        return rulebook.find_part(text)[1].spelling
    except InputError:
        every = [family.part_numbers for family in rulebook.families.values()]
        inside = list(numbers_inside(every, text))
        is_a_word = len(inside) == 1 and packed(inside[0].spelling) in upper_case(text).split()
        if not is_a_word:
            raise
        return inside[0].spelling


def compare_list(
    evaluator: Evaluator, rows: Sequence[ListedPart], items: list[SolvedItem], options: Options
) -> ListComparison:
    if not rows:
        return ListComparison([], [], 0)
    listed, errors, uncovered, uncounted = covered_parts(evaluator.rulebook, rows)
    counted: Counter[str] = Counter()
    for item in items:
        if numbers := _numbers(item):
            counted[next((n for n in numbers if n in listed), numbers[0])] += (
                item.member.station.quantity
            )
    findings = [
        finding
        for number in dict.fromkeys([*counted, *listed])
        if number not in uncounted and (counted[number] or listed[number])
        for finding in _findings(evaluator, number, listed.get(number, 0), counted[number], options)
    ]
    return ListComparison(findings, errors, uncovered)


def _numbers(item: SolvedItem) -> list[str]:
    """An item may give as inputs what the list has in the number, such as a length."""
    family, number = item.member.family, item.member.number
    if not (family and number):
        return []
    if not item.parsed or packed(number.spelling) != number.row:
        return [number.spelling]
    try:
        whole = orderable_number(family, number.row, item.part_inputs())
        return [number.spelling, family.part_numbers.read(whole).spelling]
    except InputError:
        return [number.spelling]


def _findings(
    evaluator: Evaluator, part: str, in_list: float, in_items: int, options: Options
) -> list[pb.Finding]:
    roles = evaluator.rulebook.roles
    id = next((id for id, spec in roles.specs.items() if spec.checks == "parts_list"), None)
    if id is None:
        raise InputError.at("parts_list", phrase("these rules have no check of a parts list"))
    design = Design(id, {"in_list": float(in_list), "in_items": in_items})
    parsed = parse_design(roles[id], PartNumber(id, id, {}), design, options, [])
    result = evaluator.evaluate_parsed(parsed, Options(steps=False), "")
    for finding in result.findings:
        finding.item = part
        finding.ClearField("uses")
    return [each for each in result.findings if each.status != pb.STATUS_NOT_APPLICABLE]
