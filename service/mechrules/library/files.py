"""Checks the designs of a file, as `mechrules check` does."""

import os
import warnings
from collections.abc import Mapping, Sequence

from mechrules.assemblies.deciding import evaluate_either
from mechrules.engine.design import Options
from mechrules.errors import (
    EngineError,
    InputError,
    as_input_error,
    require_argument,
    require_flags,
)
from mechrules.explain import knowledge
from mechrules.explain.evaluator import Evaluator
from mechrules.intake.column_choices import ColumnChoices
from mechrules.intake.entries import Entry, options_for_entry
from mechrules.intake.parts_list import ListReader
from mechrules.intake.sources import display_name, read_entries, text_encoding
from mechrules.intake.vocabulary import Vocabulary
from mechrules.languages.outcomes import translated_error
from mechrules.languages.speaking import in_language, said, spoken
from mechrules.library import arguments
from mechrules.loading.book import Rulebook
from mechrules.units.display import UnitSystem
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.result_pb2 import Result


def check_file(
    path: str | os.PathLike[str],
    *,
    strict: bool = False,
    steps: bool = True,
    remedies: bool = False,
    test_assumptions: bool = False,
    units: UnitSystem = "si",
    decimal_mark: str = "",
    columns: Mapping[str, str] | None = None,
    carry: Sequence[str] = (),
    skip_sheets: Sequence[str] = (),
    encoding: str = "",
    language: str = "",
    rulebook: Rulebook | None = None,
) -> list[Result | AssemblyResult | InputError]:
    """Check each design or assembly of a YAML, JSON or JSON Lines file, or each row of a list.

    One bad row does not hide the others: an InputError with its `place` stands where its result
    would. `passes` and `report` take either. A design without an id gets its place as one, such
    as "list.csv:7". What the command would note, such as a column that is not read, is a warning.

    Args:
        path: The file. A parts list is CSV, TSV or a workbook.
        strict: Assume no defaults, and presume nothing of missing charts.
        steps: Include the trace in each result. Without it a long list needs far less memory.
        remedies: For a design that fails, look for changes that would mend it.
        test_assumptions: Say of each assumption whether the verdict rests on it.
        units: The units of the results: "si", "us" or "kgf".
        decimal_mark: "." or ",". A parts list usually shows its own.
        columns: What to read a list's columns as, by header: {"Nm max": "max_torque [N*m]"}.
        carry: Headers of columns that are no inputs, whatever they look like.
        skip_sheets: Names of a workbook's sheets that are not to be checked.
        encoding: The text's encoding, such as "big5"; by default it is detected.
        language: The language of its words, such as "ja"; by default English.
        rulebook: What `load_rulebook` returns; by default the built-in rules, with no charts.

    Raises:
        InputError: The file cannot be read, or holds no design.
    """
    require_argument("path", path, (str, os.PathLike), "a file's path")
    require_argument("encoding", encoding, str, "an encoding's name")
    require_flags(strict=strict, steps=steps, remedies=remedies, test_assumptions=test_assumptions)
    options = Options(strict, steps, units, decimal_mark, remedies, test_assumptions)
    evaluator = arguments.evaluator_of(rulebook)
    notices: list[str] = []
    lists = ListReader(
        lambda: Vocabulary(map(knowledge.vocabulary_of, evaluator.rulebook.families.values())),
        notices.append,
        _column_choices(columns or {}, carry, skip_sheets),
        decimal_mark,
        text_encoding(encoding, "encoding") if encoding else None,
    )
    name = os.fsdecode(path)
    if "\0" in name:
        raise InputError.at("path", "holds a NUL")
    with arguments.words_in(language, rulebook):
        outcomes = [_outcome(entry, evaluator, options) for entry in read_entries(name, lists)]
        notices[:] = map(said, notices)
    for text in notices:
        warnings.warn(text, stacklevel=2)
    if isinstance(first := outcomes[0], InputError) and first.place == display_name(name):
        raise first
    return outcomes


def _column_choices(
    columns: Mapping[str, str], carry: Sequence[str], skip_sheets: Sequence[str]
) -> ColumnChoices:
    require_argument("columns", columns, Mapping, "a mapping of headers to inputs")
    choices = ColumnChoices()
    for pair in columns.items():
        choices.add_named(*arguments.texts("columns", pair))
    choices.add_flags(
        [], arguments.texts("carry", carry), arguments.texts("skip_sheets", skip_sheets)
    )
    return choices


def _outcome(
    entry: Entry, evaluator: Evaluator, options: Options
) -> Result | AssemblyResult | InputError:
    if isinstance(entry.design, InputError):
        return translated_error(InputError(entry.design.violations, entry.place), spoken())
    options = options_for_entry(entry, options)
    try:
        result = evaluate_either(evaluator, entry.design, options)
    except (InputError, EngineError) as error:
        return translated_error(InputError(as_input_error(error).violations, entry.place), spoken())
    result.id = result.id or entry.place
    return in_language(result)
