"""Reads a file that was dropped on the page, and writes a list's results, for the page alone."""

import io
import re
from itertools import islice
from pathlib import PurePath
from typing import Any
from urllib.parse import unquote

from pydantic import BaseModel, ValidationError
from starlette.requests import Request
from starlette.responses import Response

from mechrules.assemblies.parts_lists import covered_parts
from mechrules.assemblies.stated import Assembly, ListedPart
from mechrules.engine.design import Options
from mechrules.errors import InputError, MechrulesError, Violation, printable, shortened
from mechrules.explain import knowledge, wire
from mechrules.intake.column_choices import ColumnChoices
from mechrules.intake.entries import Checked, Entry
from mechrules.intake.parts_list import ListReader
from mechrules.intake.sources import entries_in, listed_parts, sole_duty, text_encoding
from mechrules.intake.vocabulary import Vocabulary
from mechrules.languages.speaking import said
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase
from mechrules.proto_json import as_json
from mechrules.reports import table_report
from mechrules.server.callers import EVALUATE
from mechrules.server.service import Service
from mechrules.web.exchange import (
    JSON,
    body_of,
    json_answer,
    page_call,
    require_type,
    table_answer,
)
from mechrules.web.form_designs import form_design
from mechrules.web.page_assemblies import form_assembly

LARGEST_FILE, MOST_ROWS = 16 * 2**20, 10_000
_BYTES = "application/octet-stream"
_DOUBTFUL_COLUMN = re.compile(r"column '(.*)'", re.DOTALL)


class _Choices(BaseModel):
    """What the user has said about the file, as the flags of `check` would."""

    name: str
    columns: dict[str, str] = {}
    skipped_sheets: set[str] = set()
    decimal_mark: str = ""
    encoding: str = ""
    is_of_an_assembly: bool = False


class _Row(BaseModel):
    place: str
    id: str
    part: str
    carried: dict[str, str]
    record_id: str = ""
    problem: str = ""


class _Rows(BaseModel):
    rows: list[_Row]


def read(service: Service, request: Request) -> Response:
    """Nothing is decided here, so that doubtful columns can be settled first."""
    with page_call(service, "PageRead", EVALUATE, request):
        require_type(request, _BYTES)
        content, rulebook = body_of(request, LARGEST_FILE), service.ledger.evaluator.rulebook
        try:
            choices = _Choices.model_validate_json(unquote(request.headers.get("x-choices", "")))
            return json_answer(_contents(rulebook, content, choices))
        except ValidationError:
            raise InputError.at("X-Choices", phrase("is not what the page sends")) from None
        except InputError:
            raise
        except MechrulesError as error:
            raise InputError.at("", str(error)) from None


def _contents(rulebook: Rulebook, content: bytes, choices: _Choices) -> dict[str, Any]:
    name, options = printable(shortened(choices.name)), Options(decimal_mark=choices.decimal_mark)
    suffix = PurePath(choices.name).suffix.lower()
    if duty := sole_duty(io.BytesIO(content), suffix):
        return {"design": form_design(rulebook, duty, options)}
    notices: list[str] = []
    columns = ColumnChoices(skipped_sheets=choices.skipped_sheets)
    for header, target in choices.columns.items():
        columns.add(header, target)
    lists = ListReader(
        lambda: Vocabulary(map(knowledge.vocabulary_of, rulebook.families.values())),
        notices.append,
        columns,
        options.decimal_mark,
        text_encoding(choices.encoding) if choices.encoding else None,
    )
    if choices.is_of_an_assembly:
        return {"parts_list": _bill_of_materials(rulebook, content, name, lists)}
    # The server opens no file that an upload names. The page asks the user for it.
    named_lists: list[str] = []

    def note_list(list_name: str) -> list[ListedPart]:
        named_lists.append(list_name)
        return []

    found = entries_in(io.BytesIO(content), name, suffix, lists, note_list)
    entries = list(islice(found, MOST_ROWS + 1))
    if len(entries) > MOST_ROWS:
        problem = phrase("has over {most:,} rows; check it with `mechrules check`", most=MOST_ROWS)
        raise InputError.at("", problem)
    if len(entries) == 1 and suffix in (".yaml", ".yml", ".json"):
        if isinstance(entries[0].design, InputError):
            raise entries[0].design
        if isinstance(entries[0].design, Assembly):
            assembly = form_assembly(rulebook, entries[0].design, options.decimal_mark)
            return {"assembly": assembly | {"missing_list": "".join(named_lists)}}
        return {"design": form_design(rulebook, entries[0].design, options)}
    return {
        "rows": [_row(e, options) for e in entries],
        "notices": [said(each) for each in notices],
        "doubts": _doubts(entries),
    }


def _bill_of_materials(
    rulebook: Rulebook, content: bytes, name: str, lists: ListReader
) -> list[dict[str, Any]]:
    """Only its covered rows, so that a link can hold them."""
    covered = covered_parts(rulebook, listed_parts(io.BytesIO(content), name, lists))
    if covered.errors or not covered.quantities:
        raise InputError(covered.errors or [Violation(name, phrase("holds no covered part"))])
    return [{"part": part, "quantity": count} for part, count in covered.quantities.items()]


def _row(entry: Entry, options: Options) -> dict[str, Any]:
    row = {"place": entry.place, "id": entry.id, "part": entry.part, "carried": dict(entry.carried)}
    try:
        if isinstance(entry.design, InputError):
            raise entry.design
        if isinstance(entry.design, Assembly):
            raise InputError.at("", phrase("is an assembly; open it from a file of its own"))
        design = as_json(wire.design_message(entry.design))
    except InputError as error:
        return row | {"problem": said(str(error))}
    return row | {"design": design, "decimal_mark": entry.decimal_mark or options.decimal_mark}


def _doubts(entries: list[Entry]) -> dict[str, str]:
    """Why each column that holds rows back does so, by its title."""
    doubts: dict[str, str] = {}
    for entry in entries:
        for field, why in entry.design.violations if isinstance(entry.design, InputError) else ():
            if column := _DOUBTFUL_COLUMN.fullmatch(field):
                doubts.setdefault(column[1], said(why.partition("; ")[0]))
    return doubts


def results(service: Service, request: Request) -> Response:
    """The table that `check` would write. The verdicts come from the trail, not from the page."""
    with page_call(service, "PageResults", EVALUATE, request) as call:
        require_type(request, JSON)
        try:
            rows = _Rows.model_validate_json(body_of(request, LARGEST_FILE)).rows
        except ValidationError:
            raise InputError.at("", phrase("the body is not what the page sends")) from None
        if not 0 < len(rows) <= MOST_ROWS:
            raise InputError.at("rows", phrase("are 1 to {high:,}", high=MOST_ROWS))

        def checked(row: _Row) -> Checked:
            problem = InputError.at("", row.problem)
            entry = Entry(row.place, problem, row.id, row.part, row.carried)
            if not row.record_id:
                return Checked(entry, problem)
            record = service.audit.decision_for(call, row.record_id)
            if not record.HasField("result"):
                raise InputError.at("record_id", phrase("is the record of a selection"))
            return Checked(entry, record.result)

        return table_answer(table_report.rows(map(checked, call.while_active(rows))), request)
