"""A design as it arrives, and as it is parsed against a family's inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mechrules.errors import InputError, Violation, has_half_a_pair, nearest, quoted, shortened
from mechrules.formulas.arithmetic import Value, equal, exact
from mechrules.formulas.scope import Given, Scope
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.operating_points import overlaid
from mechrules.rulebook.part_numbers import PartNumber
from mechrules.rulebook.point_refusals import given_with
from mechrules.units.display import UnitSystem
from mechrules.units.numbers import LONGEST_TEXT, too_long

LONGEST_ID = 256
MOST_FIELDS = 250
NO_FIELDS = phrase("is a mapping of at most {number} names", number=MOST_FIELDS)
# No part gives by more than this share of its size. A figure further off is a mistake.
_FURTHEST_MOUNTED = 0.19
_IN_THE_NUMBER = phrase("{typed}, in the part number")


@dataclass(frozen=True, slots=True)
class Design:
    part: str
    inputs: Mapping[str, Any] = field(default_factory=dict)
    readings: Mapping[str, Any] = field(default_factory=dict)
    id: str = ""
    project: str = ""
    # For an item of an assembly: what its drive gives, in place of its own inputs of those names.
    supplied: Mapping[str, Given] = field(default_factory=dict)
    revision: str = ""


@dataclass(frozen=True, slots=True)
class Duty:
    family: str
    inputs: Mapping[str, Any] = field(default_factory=dict)
    types: Sequence[str] = ()
    id: str = ""
    limit: int = 0


@dataclass(frozen=True, slots=True)
class Options:
    strict: bool = False
    steps: bool = True
    units: UnitSystem = "si"
    decimal_mark: str = ""
    remedies: bool = False
    test_assumptions: bool = False
    # For tables: only open findings are listed, and only the governing one has figures and words.
    is_brief: bool = False
    # For a server: the design does not take its reference.
    trial: bool = False
    # For a server too: the language of its answer. The engine writes English.
    language: str = ""

    def __post_init__(self) -> None:
        if self.units not in ("si", "us", "kgf"):
            problem = phrase("{value} is not si, us or kgf", value=quoted(self.units))
            raise InputError.at("options.units", problem)
        if self.decimal_mark not in ("", ".", ","):
            raise InputError.at("options.decimal_mark", phrase("is '.', ',' or empty"))


class ParsedDesign(NamedTuple):
    """A design that has been read and found sound."""

    family: Family
    number: PartNumber
    scope: Scope


def read_design(rulebook: Rulebook, design: Design, options: Options) -> ParsedDesign:
    """Raises an InputError that names every bad field."""
    violations = label_violations(design)
    try:
        family, number = rulebook.find_part(part_text(design.part))
    except InputError as error:
        raise InputError([*violations, *error.violations]) from None
    return parse_design(family, number, design, options, violations)


def parse_design(
    family: Family,
    number: PartNumber,
    design: Design,
    options: Options,
    violations: list[Violation],
) -> ParsedDesign:
    given = read_inputs(family, design.inputs, options.decimal_mark, violations)
    if design.readings:
        given |= read_readings(family, design.readings, options.decimal_mark, violations)
    if design.supplied:
        given = with_supplied(family, given, design.supplied)
    scope = scope_for(family, number, given, options.strict, violations)
    if violations:
        raise InputError(violations)
    return ParsedDesign(family, number, scope)


def part_text(part: object) -> str:
    if not isinstance(part, str) or not part.strip():
        raise InputError.at("part", phrase("is required, as text"))
    if len(part) > LONGEST_TEXT:
        raise InputError.at("part", too_long(part))
    return part


def id_violations(id: object, field: str = "id") -> list[Violation]:
    if not isinstance(id, str) or len(id) > LONGEST_ID:
        return [
            Violation(field, phrase("is text of at most {number} characters", number=LONGEST_ID))
        ]
    if not id.isprintable() and ("\0" in id or has_half_a_pair(id)):
        return [Violation(field, phrase("holds a NUL or half of a surrogate pair"))]
    return []


def id_or_nothing(id: object) -> str:
    """What can be kept of the id of an input that is refused."""
    return "" if id_violations(id) else str(id)


def label_violations(design: Design) -> list[Violation]:
    return (
        id_violations(design.id)
        + id_violations(design.project, "project")
        + id_violations(design.revision, "revision")
    )


def read_inputs(
    family: Family, inputs: object, decimal_mark: str, violations: list[Violation]
) -> dict[Input, Given]:
    if family.displaced_inputs and isinstance(inputs, Mapping):
        inputs = _with_displaced(family, inputs, decimal_mark)
    given = _read_fields(family, "inputs", family.inputs, inputs, decimal_mark, violations)
    for node in given:
        for other in node.excludes:
            if any(variant in given for variant in family.inputs[other].variants.values()):
                violations.append(given_with(node, other))
    return family.points.with_shared_inputs(given) if family.points else given


def read_readings(
    family: Family, readings: object, decimal_mark: str, violations: list[Violation]
) -> dict[Input, Given]:
    known = {name: chart.reading for name, chart in family.charts.items()}
    return _read_fields(family, "readings", known, readings, decimal_mark, violations)


def with_supplied(
    family: Family, given: Mapping[Input, Given], supplied: Mapping[str, Given]
) -> dict[Input, Given]:
    whole = overlaid(given, {family.inputs[name]: each for name, each in supplied.items()})
    return family.points.with_shared_inputs(whole) if family.points else whole


def _with_displaced(family: Family, inputs: Mapping[str, Any], decimal_mark: str) -> dict[str, Any]:
    """A figure under a name that both have goes to the house, and to the family if it fits."""
    shared = dict(inputs)
    for node in family.displaced_inputs:
        if (raw := inputs.get(name := node.former_name)) is not None:
            shared.setdefault(node.asked_as, raw)
            try:
                family.inputs[name].read(raw, name, decimal_mark)
            except (KeyError, InputError):
                shared.pop(name, None)
    return shared


def scope_for(
    family: Family,
    number: PartNumber,
    given: dict[Input, Given],
    strict: bool,
    violations: list[Violation],
    sister: Scope | None = None,
) -> Scope:
    """The scope of these inputs on this part. What contradicts is added to `violations`.

    A `sister` is another part's scope with the very same inputs. It lends the duty's figures.
    """
    if number.options:
        given = given | part_options(family, number, given, violations)
    if strict and family.header.format > 1:
        given = given | {n: n.without_defaults(g) for n, g in given.items() if g.defaulted}
    scope = family.scope(number.row, given, strict)
    if sister:
        scope.copy_slots(family.duty_slots, sister)
    violations += family.refusals_of(scope)
    return scope


def part_options(
    family: Family, number: PartNumber, given: dict[Input, Given], violations: list[Violation]
) -> dict[Input, Given]:
    options = {}
    for name in number.options.keys() & family.inputs.keys():
        text = number.options[name]
        try:
            node, option = family.inputs[name].read(text, "part", ".")
        except InputError as error:
            violations += [
                Violation("part", phrase("its {name} {problem}", name=name, problem=v.description))
                for v in error.violations
            ]
            continue
        differs = node in given and not equal(given[node].value, option.value)
        if differs and (mounted := _mounted_as(family, node, given, option.value)):
            options[mounted] = given[node]
        elif differs:
            problem = phrase(
                "{value} contradicts the part number, which says {typed}",
                value=quoted(given[node].typed),
                typed=text,
            )
            violations.append(Violation(f"inputs.{name}", problem))
        options[node] = Given(
            option.value, _IN_THE_NUMBER.format(typed=text), is_in_part_number=True
        )
    return options


def _mounted_as(
    family: Family, node: Input, given: dict[Input, Given], made: Value
) -> Input | None:
    """The input that takes a figure which is near the number's, such as the span of a joint."""
    option = family.mounted_options.get(node)
    if option is None or option.mounted_as in given:
        return None
    is_near = abs(exact(given[node].value) / exact(made) - 1) < _FURTHEST_MOUNTED
    return option.mounted_as if is_near else None


def _read_fields(
    family: Family,
    section: str,
    known: Mapping[str, Input],
    fields: object,
    decimal_mark: str,
    violations: list[Violation],
) -> dict[Input, Given]:
    given: dict[Input, Given] = {}
    if not isinstance(fields, dict | Mapping) or len(fields) > MOST_FIELDS:
        violations.append(Violation(section, NO_FIELDS))
        return given
    for name, raw in fields.items():
        reader = known.get(name)
        if reader is None:
            violations.append(_unknown_name(family, section, str(name), known))
        elif raw is not None:
            try:
                node, value = reader.read(raw, f"{section}.{name}", decimal_mark)
                given[node] = value
            except InputError as error:
                violations += error.violations
    return given


def _unknown_name(family: Family, section: str, name: str, known: Mapping[str, Input]) -> Violation:
    if name in family.charts or name in family.inputs:
        own_section = "readings" if name in family.charts else "inputs"
        problem = phrase("belongs under {name}", name=own_section)
    else:
        if section == "inputs":
            problem = phrase("{name} has no such input", name=family.id)
        else:
            problem = phrase("{name} has no such reading", name=family.id)
        where = phrase("`mechrules describe {name}` lists them", name=family.id)
        problem += nearest(name.lower(), known) or f"; {where}"
    return Violation(f"{section}.{shortened(name)}", problem)
