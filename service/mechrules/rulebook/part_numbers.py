"""Reads a part number into its catalog row and its options, and writes orderable ones."""

import re
import string
from collections.abc import Mapping
from typing import NamedTuple

from mechrules.errors import InputError, Violation, quoted
from mechrules.formulas.scope import Node, Scope, Type, Working
from mechrules.formulas.syntax import FormulaError
from mechrules.phrases import phrase
from mechrules.rulebook.schema import OptionSpec, PartNumbersSpec
from mechrules.units.display import UnitSystem
from mechrules.units.numbers import normalised, without_invisibles
from mechrules.units.registry import UnitError

NO_SUCH_PART = phrase("there is no part {value}")


class PartNumber(NamedTuple):
    spelling: str
    row: str
    # Each option as text that an input reads, such as "500 mm" or "hollow".
    options: dict[str, str]


class PartRow(Node):
    """`part`: the row of the family's parts table. Every scope is given it."""

    def __init__(self) -> None:
        super().__init__("part", phrase("Catalog part"), "", Type("word"), "")

    def explain(self, scope: Scope, system: UnitSystem) -> Working:
        return Working("input", "supplied", substituted=str(scope.value(self)))


class NoSuchPart(InputError):
    """No pattern knows the number, so there is nothing to say but what it is like."""


def upper_case(text: str) -> str:
    try:
        return normalised(without_invisibles(text)).upper().replace("ー", "-").replace("―", "-")
    except UnitError as error:
        raise InputError.at("part", str(error)) from None


def packed(text: str) -> str:
    """A part number without spaces or letter case."""
    return upper_case(text).replace(" ", "")


def template_fields(template: str) -> list[str]:
    try:
        parts = list(string.Formatter().parse(template))
    except ValueError as error:
        raise FormulaError(f"'{template}' is not a template: {error}") from None
    if any(spec or conversion for _, _, spec, conversion in parts):
        raise FormulaError(f"'{template}' may only hold plain {{names}}")
    return [name for _, name, _, _ in parts if name is not None]


class PartNumbers:
    def __init__(self, spec: PartNumbersSpec, rows: list[str]) -> None:
        self.spec = spec
        self.rows = dict.fromkeys(rows)
        self.prefixes = tuple(spec.prefixes)
        try:
            self._aliases = [(re.compile(old, re.ASCII), new) for old, new in spec.aliases.items()]
            self._patterns = [
                (re.compile(p.match, re.ASCII | re.VERBOSE), p) for p in spec.patterns
            ]
            for old, new in self._aliases:
                old.sub(new, "")
        except (re.error, IndexError) as error:
            raise FormulaError(f"not a regular expression: {error}") from None
        for regex, pattern in self._patterns:
            if bool(pattern.row) == bool(pattern.refuse):
                raise FormulaError("a pattern has either `row` or `refuse`")
            for template in filter(None, (pattern.row, pattern.spelling, pattern.refuse)):
                if unknown := set(template_fields(template)) - regex.groupindex.keys():
                    raise FormulaError(f"the pattern has no group named '{min(unknown)}'")

    def read(self, text: str) -> PartNumber:
        """Read a packed part number, or raise an error that says why there is no such part."""
        number = text
        for old, new in self._aliases:
            number = old.sub(new, number)
        for regex, pattern in self._patterns:
            if match := regex.fullmatch(number):
                groups = match.groupdict("")
                if pattern.refuse:
                    raise InputError.at(
                        "part", f"{quoted(text)}: {pattern.refuse.format_map(groups)}"
                    )
                row = (pattern.row or "").format_map(groups)
                if row not in self.rows:
                    break
                spelling = pattern.spelling.format_map(groups) if pattern.spelling else number
                return PartNumber(spelling, row, self._options(groups))
        raise NoSuchPart([Violation("part", NO_SUCH_PART.format(value=quoted(text)))])

    def _options(self, groups: Mapping[str, str]) -> dict[str, str]:
        options = {}
        for name, option in self.spec.options.items():
            code = groups.get(name)
            if code:
                options[name] = option.codes.get(code) or f"{code} {option.unit}".strip()
            elif code is not None and option.omitted is not None:
                options[name] = option.omitted
        return options


def option_code(option: OptionSpec, text: str) -> str:
    """How an option's value is written in a part number."""
    if text == option.omitted:
        return ""
    codes = {value: code for code, value in option.codes.items()}
    return option.prefix + codes.get(text, text)
