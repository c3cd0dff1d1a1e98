"""Identifies a design by what it says: its parts, inputs and readings, as they were understood.

Order, units, spelling, references and the names of items do not count. Stored attestations hold
these digests, so a design's digest must never change.
"""

import hashlib
from collections.abc import Iterable, Mapping
from typing import Any

from mechrules.assemblies.members import Member, read_member
from mechrules.assemblies.parts_lists import covered_parts
from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.train import Station, stations_of
from mechrules.engine.design import Design, Options, ParsedDesign, part_options, read_design
from mechrules.formulas.scope import GIVEN_FIELDS, Given
from mechrules.loading.book import Rulebook
from mechrules.rulebook.family import Family
from mechrules.rulebook.part_numbers import PartNumber


def digest_of(rulebook: Rulebook, asked: Design | Assembly, options: Options) -> str:
    """Raises an InputError for what cannot be read."""
    if isinstance(asked, Assembly):
        return _assembly_digest(rulebook, asked, options.decimal_mark)
    return parsed_digest(read_design(rulebook, asked, options))


def parsed_digest(parsed: ParsedDesign) -> str:
    return _hashed([*_part_lines(parsed.family, parsed.number), *_lines(parsed.scope.given)])


def _hashed(lines: Iterable[str]) -> str:
    return "sha256:" + hashlib.sha256("\n".join(sorted(lines)).encode()).hexdigest()


def _part_lines(family: Family, number: PartNumber) -> list[str]:
    """An option that is also an input, such as a length, is among the inputs."""
    own = (f"option {n}={v!r}" for n, v in number.options.items() if n not in family.inputs)
    return [f"part {number.row}", *own]


def _lines(given: Mapping[Any, Given]) -> list[str]:
    return [f"{node.name}={_text(each)}" for node, each in given.items()]


def _text(given: Given) -> str:
    value = given.value
    if type(value) is float:
        # A conversion between units may change the last few of 16 digits.
        return f"{value + 0.0:.9e}"
    if type(value) is list:
        stated = (item[GIVEN_FIELDS].items() for item in value)
        return repr(sorted(sorted((n, _text(each)) for n, each in item) for item in stated))
    return repr(value) if isinstance(value, bool | str) else "no figure"


def _assembly_digest(rulebook: Rulebook, assembly: Assembly, decimal_mark: str) -> str:
    stations = stations_of(rulebook, assembly)
    own = {
        each: _hashed(_item_lines(read_member(rulebook, each, assembly.conditions, decimal_mark)))
        for each in stations
    }
    # Each item's digest takes in those of the items below it, so their names are not needed.
    whole: dict[Station, str] = {}
    for each in reversed(stations):
        below = [f"drives {whole[other]}" for other in each.driven]
        below += [f"stands on {whole[other]}" for other in each.carrying]
        above = [f"carries {own[each.carrier]}"] if each.carrier else []
        whole[each] = _hashed([own[each], *below, *above])
    listed = covered_parts(rulebook, assembly.parts_list)
    return _hashed(
        [
            *(f"item {whole[each]}" for each in stations if not each.driver),
            *(f"listed {part} {count:.9e}" for part, count in listed.quantities.items()),
            *(f"bad row {each.description!r}" for each in listed.errors),
            *["has a parts list"] * bool(assembly.parts_list),
        ]
    )


def _item_lines(member: Member) -> list[str]:
    station, given = member.station, member.part_inputs
    lines = [f"quantity {station.quantity}", f"element {station.item.element!r}"]
    if member.family and member.number:
        lines += _part_lines(member.family, member.number)
        given = given | part_options(member.family, member.number, given, [])
    lines += [f"fault {each.description!r}" for each in member.faults]
    return [*lines, *{*_lines(given), *_lines(member.role_inputs)}]
