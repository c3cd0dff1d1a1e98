"""Decisions that are made in this process. None of them is recorded in an audit trail."""

from collections.abc import Mapping, Sequence
from typing import Any

from mechrules.assemblies import deciding
from mechrules.engine.design import Design, Options
from mechrules.errors import require_argument, require_flags
from mechrules.explain import knowledge
from mechrules.languages.speaking import in_language
from mechrules.library import arguments
from mechrules.loading.book import Rulebook
from mechrules.search import selection
from mechrules.search.advice import evaluate_with_advice
from mechrules.units.display import UnitSystem
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.knowledge_pb2 import FamilyDescription, FamilySummary, PartDescription
from mechrules.v1.result_pb2 import Result, Selection


def evaluate(
    part: str,
    inputs: Mapping[str, Any] | None = None,
    readings: Mapping[str, Any] | None = None,
    *,
    id: str = "",
    strict: bool = False,
    steps: bool = True,
    remedies: bool = False,
    test_assumptions: bool = False,
    units: UnitSystem = "si",
    decimal_mark: str = "",
    language: str = "",
    rulebook: Rulebook | None = None,
) -> Result:
    """Check a part against a duty. Ask `passes(result)` for a yes or no.

    Args:
        part: The part number, as the catalog writes it.
        inputs: The duty, by the names that `describe_family` lists. A quantity is text such as
            "3.7 kW", a mapping `{"value": 3.7, "unit": "kW"}`, or a Pint quantity.
        readings: Figures that you have read off the catalog's charts, by the charts' names.
        id: Your own reference, which the result repeats.
        strict: Assume no defaults, and presume nothing of missing charts.
        steps: Include the trace: each figure with its formula and source. `sheet` needs it.
        remedies: For a design that fails, look for changes that would mend it.
        test_assumptions: Say of each assumption whether the verdict rests on it.
        units: The units of the result: "si", "us" or "kgf".
        decimal_mark: "." or ",". Without it, text such as "1,250 mm" is refused as ambiguous.
        language: The language of its words, such as "ja"; by default English.
        rulebook: What `load_rulebook` returns; by default the built-in rules, with no charts.

    Raises:
        InputError: The design is bad; its `violations` name every bad field.
    """
    require_flags(strict=strict, steps=steps, remedies=remedies, test_assumptions=test_assumptions)
    design = Design(part, inputs or {}, readings or {}, id)
    with arguments.words_in(language, rulebook):
        options = Options(strict, steps, units, decimal_mark, remedies, test_assumptions)
        return in_language(evaluate_with_advice(arguments.evaluator_of(rulebook), design, options))


def evaluate_assembly(
    assembly: Mapping[str, Any],
    *,
    choose: bool = False,
    strict: bool = False,
    steps: bool = True,
    remedies: bool = False,
    test_assumptions: bool = False,
    units: UnitSystem = "si",
    decimal_mark: str = "",
    language: str = "",
    rulebook: Rulebook | None = None,
) -> AssemblyResult:
    """Check a whole machine. Ask `passes(result)` for a yes or no.

    Args:
        assembly: The fields of an assembly file. Its `parts_list` is a list of rows, each a
            mapping with `part` and `quantity`.
        choose: First choose a part for each item that has a `family`, and a motor's power.
        strict: Assume no defaults, and presume nothing of missing charts.
        steps: Include the trace of each item. `sheet` needs it.
        remedies: For a machine that fails, look for changes that would mend it.
        test_assumptions: Say of each part's assumptions whether its verdict rests on them.
        units: The units of the result: "si", "us" or "kgf".
        decimal_mark: "." or ",", as for `evaluate`.
        language: The language of its words, such as "ja"; by default English.
        rulebook: What `load_rulebook` returns; by default the built-in rules, with no charts.

    Raises:
        InputError: The machine's structure is bad. A bad item is in the result's `errors`.
    """
    require_flags(strict=strict, steps=steps, remedies=remedies, test_assumptions=test_assumptions)
    require_flags(choose=choose)
    with arguments.words_in(language, rulebook):
        options = Options(strict, steps, units, decimal_mark, remedies, test_assumptions)
        evaluator, stated = arguments.evaluator_of(rulebook), arguments.assembly(assembly)
        return in_language(deciding.evaluate_assembly(evaluator, stated, options, chooses=choose))


def select(
    family: str,
    inputs: Mapping[str, Any] | None = None,
    *,
    types: Sequence[str] = (),
    id: str = "",
    strict: bool = False,
    steps: bool = False,
    units: UnitSystem = "si",
    decimal_mark: str = "",
    language: str = "",
    rulebook: Rulebook | None = None,
) -> Selection:
    """Every part of a family that does not fail this duty, best first.

    A candidate may still be open, so ask `passes` of the one that you take.

    Args:
        family: A family's id, as `list_families` gives it.
        inputs: The duty, as for `evaluate`. A `length` completes the part numbers.
        types: The types to consider, as `describe_family` lists them; by default all.
        id: Your own reference, which the selection and its results repeat.
        strict: Assume no defaults, and presume nothing of missing charts.
        steps: Include the trace in each result, which is slower. `sheet` needs it.
        units: The units of the results: "si", "us" or "kgf".
        decimal_mark: "." or ",", as for `evaluate`.
        language: The language of its words, such as "ja"; by default English.
        rulebook: What `load_rulebook` returns; by default the built-in rules, with no charts.

    Raises:
        InputError: The duty is bad; its `violations` name every bad field.
    """
    require_flags(strict=strict, steps=steps)
    duty = arguments.duty(family, inputs, types, id)
    with arguments.words_in(language, rulebook):
        options = Options(strict, steps, units, decimal_mark)
        return in_language(selection.select(arguments.evaluator_of(rulebook), duty, options))


def list_families(*, language: str = "", rulebook: Rulebook | None = None) -> list[FamilySummary]:
    """Each family's id, title and catalog.

    Args:
        language: The language of its words, such as "ja"; by default English.
        rulebook: What `load_rulebook` returns; by default the built-in rules.
    """
    families = arguments.rulebook_or_built_in(rulebook).families
    with arguments.words_in(language, rulebook):
        return [in_language(knowledge.family_summary(family)) for family in families.values()]


def describe_family(
    family: str, *, language: str = "", rulebook: Rulebook | None = None
) -> FamilyDescription:
    """A family's inputs, rules, charts and errata.

    Args:
        family: A family's id, as `list_families` gives it.
        language: The language of its words, such as "ja"; by default English.
        rulebook: What `load_rulebook` returns; by default the built-in rules.
    """
    require_argument("family", family, str, "a family's id, as list_families() gives it")
    rulebook = arguments.rulebook_or_built_in(rulebook)
    with arguments.words_in(language, rulebook):
        return in_language(knowledge.describe_family(rulebook, family))


def describe_part(
    part: str, *, units: UnitSystem = "si", language: str = "", rulebook: Rulebook | None = None
) -> PartDescription:
    """A part's decoded number, ratings, dimensions, mass and spare parts.

    Args:
        part: The part number, as the catalog writes it.
        units: The units of its figures: "si", "us" or "kgf".
        language: The language of its words, such as "ja"; by default English.
        rulebook: What `load_rulebook` returns; by default the built-in rules.
    """
    rulebook = arguments.rulebook_or_built_in(rulebook)
    with arguments.words_in(language, rulebook):
        return in_language(knowledge.describe_part(rulebook, part, Options(units=units).units))
