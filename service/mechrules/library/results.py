"""What can be asked of a result: yes or no, a report, a sheet, and its figures in Pint."""

import math
from typing import Any, Literal

import pint

from mechrules.assemblies.findings import clear_steps
from mechrules.errors import (
    InputError,
    MechrulesError,
    bad_argument,
    require_argument,
    require_flags,
)
from mechrules.intake.entries import Checked, Entry
from mechrules.library import arguments
from mechrules.loading.book import Rulebook
from mechrules.reports import text_report
from mechrules.reports.assembly_text import assembly_text
from mechrules.reports.checked_text import checked_text
from mechrules.reports.sheet import document, result_sheet
from mechrules.reports.text_style import TextStyle
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult

_A_RESULT = "a Result, such as evaluate(...) or select(...).candidates[0]"


def passes(result: pb.Result | AssemblyResult | InputError) -> bool:
    """Whether the verdict is PASS, or WARN, which is a pass with a remark.

    Never test `result.verdict` itself for truth: it is a number, and is true for FAIL too.

    Args:
        result: A result, or the error that `check_file` gives for a bad row, which is no pass.
    """
    if isinstance(result, InputError):
        return False
    require_argument("result", result, (pb.Result, AssemblyResult), _A_RESULT)
    return result.verdict in (pb.STATUS_PASS, pb.STATUS_WARN)


def report(
    result: pb.Result | AssemblyResult | pb.Selection | InputError,
    *,
    explain: bool = False,
    language: str = "",
    rulebook: Rulebook | None = None,
) -> str:
    """The text that `mechrules check` or `mechrules select` prints.

    Args:
        result: A result, a selection, or the error that `check_file` gives for a bad row.
        explain: Add the working, as `--explain` does, if the result has its steps.
        language: Such as "ja"; by default the result's own. An English result prints in any.
        rulebook: The rulebook that decided it, for the translations of a family of your own.
    """
    require_flags(explain=explain)
    with arguments.words_in(_language_for(result, language), rulebook):
        return _report(result, explain)


def _language_for(result: object, asked: str) -> str:
    own: str = getattr(result, "language", "")
    if own and isinstance(asked, str) and asked and not asked.lower().startswith(own[:2]):
        raise MechrulesError(f"the result is in '{own}'; ask for it in English to print it in any")
    return asked or own


def _report(result: pb.Result | AssemblyResult | pb.Selection | InputError, explain: bool) -> str:
    if isinstance(result, InputError):
        return checked_text(Checked(Entry(result.place, result), result), TextStyle())
    require_argument(
        "result", result, (pb.Result, AssemblyResult, pb.Selection), "a Result or a Selection"
    )
    if not result.rulebook_digest:
        raise MechrulesError("the result is empty; no design has been decided")
    shown: Any = type(result)()
    shown.CopyFrom(result)
    if isinstance(shown, AssemblyResult):
        if not explain:
            clear_steps(shown)
        return assembly_text(shown, TextStyle())
    is_selection = isinstance(shown, pb.Selection)
    if not explain:
        for each in (*shown.candidates, *shown.rejected) if is_selection else [shown]:
            each.ClearField("steps")
    write = text_report.selection_text if is_selection else text_report.result_text
    return write(shown, TextStyle())


def sheet(
    result: pb.Result | AssemblyResult,
    *,
    explain: bool = False,
    language: str = "",
    rulebook: Rulebook | None = None,
) -> str:
    """The calculation sheet: one HTML page that prints on A4. Save it as UTF-8.

    It shows what the result holds, and so has none of the plots that `mechrules check` adds.

    Args:
        result: A result with its steps.
        explain: Add the whole trace as an appendix, as `--explain` does.
        language: As for `report`.
        rulebook: The rulebook that decided it, for the titles of a family of your own.
    """
    require_argument("result", result, (pb.Result, AssemblyResult), _A_RESULT)
    require_flags(explain=explain)
    if not any(each.steps for each in getattr(result, "items", [result])):
        raise MechrulesError("a sheet shows the working; ask for the result with steps=True")
    with arguments.words_in(_language_for(result, language), rulebook):
        page = result_sheet(result, arguments.evaluator_of(rulebook), with_trace=explain)
        return "".join(document([page]))


def quantity(
    amount: pb.Amount,
    end: Literal["low", "high"] | None = None,
    *,
    registry: "pint.UnitRegistry[Any] | None" = None,
) -> "pint.Quantity[Any]":
    """A figure as a Pint quantity: a finding's `value` or `limit`, or a step's `result`.

    Args:
        amount: The figure.
        end: For a figure that may be known only as an interval, the end that you want. An open
            end is infinite. Both ends of an exact figure are that figure.
        registry: Your own Pint registry; by default Pint's application registry.

    Raises:
        MechrulesError: There is no figure, or it is an interval and `end` is not given.
    """
    require_argument("amount", amount, pb.Amount, "an Amount, such as a finding's value or limit")
    if end not in (None, "low", "high"):
        raise bad_argument("end", end, "'low' or 'high'")
    if registry is not None and not hasattr(registry, "Quantity"):
        raise bad_argument("registry", registry, "a Pint UnitRegistry")
    made: Any = pint.Quantity if registry is None else registry.Quantity
    # A registry may count in Decimals.
    number = getattr(registry, "non_int_type", float)(repr(_magnitude(amount, end)))
    found: pint.Quantity[Any] = made(number, amount.unit)
    return found


def _magnitude(amount: pb.Amount, end: str | None) -> float:
    if amount.HasField("value"):
        return amount.value
    if not (amount.HasField("low") or amount.HasField("high")):
        raise MechrulesError("there is no figure here: it is unknown, or not rated")
    low = amount.low if amount.HasField("low") else -math.inf
    high = amount.high if amount.HasField("high") else math.inf
    if end is None:
        known = f"{low:g} to {high:g} {amount.unit}".strip()
        raise MechrulesError(f"the figure is only known as {known}; ask for end='low' or 'high'")
    return low if end == "low" else high
