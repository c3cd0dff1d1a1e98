"""What a cell says, given its font and its number format."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta
from fractions import Fraction
from functools import lru_cache
from itertools import chain, pairwise
from typing import NamedTuple

from mechrules.intake.list_cells import ListCell, Number, Unreadable, cell_problem
from mechrules.phrases import phrase

_STRUCK = cell_problem(phrase("{value} is struck through; delete what no longer holds"))
DATE = cell_problem(phrase("{value} was saved as a date or a time"))
_ERROR = cell_problem(phrase("{value} is an error of the spreadsheet"))
_SCALED = cell_problem(phrase("{value} has a number format that scales it or varies its unit"))
_DAY_ZERO = datetime(1899, 12, 30)
_RAISED = str.maketrans("0123456789-−+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺")
_BUILT_IN = {9: "0%", 10: "0%", 12: "# ?/?", 13: "# ?/?"}
_BUILT_IN |= dict.fromkeys([*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)], "yyyy")
_TOKEN = re.compile(
    r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|General|G/標準|E[-+]|.', re.IGNORECASE | re.DOTALL
)
_PLACEHOLDERS = "0#?"


class Font(NamedTuple):
    is_struck: bool = False
    is_raised: bool = False


class Style(NamedTuple):
    number_format: str = ""
    font: Font = Font()
    indent: int = 0


class _Shown(NamedTuple):
    """What a number format adds to a figure."""

    label: str = ""
    is_percent: bool = False
    is_fraction: bool = False
    problem: str = ""


def format_numbered(id: int, own_formats: dict[int, str]) -> str:
    return own_formats.get(id) or _BUILT_IN.get(id, "")


def error_cell(text: str) -> ListCell:
    return Unreadable(text, _ERROR)


def rich_text(runs: Iterable[tuple[str, Font]]) -> ListCell:
    runs = list(runs)
    text = "".join(text.translate(_RAISED) if font.is_raised else text for text, font in runs)
    if any(font.is_struck and text.strip() for text, font in runs):
        return Unreadable(text.strip(), _STRUCK)
    # Spaces before it may show the row's level.
    return text.rstrip()


def text_in_fonts(text: str, changes: list[tuple[int, Font]]) -> ListCell:
    """Each font holds from its position in the text up to the next one's."""
    changes = [(0, Font()), *changes, (len(text), Font())]
    return rich_text((text[start:end], font) for (start, font), (end, _) in pairwise(changes))


def text_cell(text: ListCell, style: Style) -> ListCell:
    if not isinstance(text, str) or not text:
        return text
    if style.font.is_struck:
        return Unreadable(text.strip(), _STRUCK)
    if "@" in style.number_format:
        text = f"{text} {_shown(style.number_format, 3).label}".rstrip()
    return "  " * style.indent + text


def number_cell(value: float, style: Style) -> ListCell:
    if style.font.is_struck:
        return Unreadable(f"{value:.15g}", _STRUCK)
    if not style.number_format:
        return Number(value)
    shown = _shown(style.number_format, int(value < 0))
    if shown.problem == DATE and 0 <= value < 2e6:
        moment = _DAY_ZERO + timedelta(seconds=round(value * 86_400))
        return Unreadable(str(moment.date() if value.is_integer() else moment), DATE)
    if shown.problem:
        return Unreadable(f"{value:.15g}", shown.problem)
    if shown.is_percent:
        return Number(float(f"{value * 100:.15g}"), "%")
    if shown.is_fraction and value > 0 and not value.is_integer():
        # It was typed as a fraction, which may have meant two figures.
        whole, rest = divmod(Fraction(value).limit_denominator(10_000), 1)
        return f"{whole or ''} {rest} {shown.label}".strip()
    return Number(value, shown.label)


@lru_cache(maxsize=1024)
def _shown(number_format: str, section: int) -> _Shown:
    """The sections of a format are for positive figures, negative ones, zero and text."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        sections.append([]) if token == ";" else sections[-1].append(token)
    tokens = sections[section] if section < len(sections) else sections[0]
    code = "".join(token for token in tokens if len(token) == 1)
    has_digits = any(
        token in _PLACEHOLDERS or token.lower() in ("general", "@") for token in tokens
    )
    if re.search("[ymdhs]", code, re.IGNORECASE) and (not has_digits or "ss" in code.lower()):
        return _Shown(problem=DATE)
    label = "".join(map(_literal, tokens)).strip(" ()-" if section == 1 else " ")
    is_conditional = re.search(r"\[[<>=]", number_format) and any(map(_literal, chain(*sections)))
    if is_conditional or re.search(r"[0#?.],(?![0#?])", code):
        return _Shown(problem=_SCALED)
    return _Shown(label, "%" in code, bool(re.search(r"[#?]/[#?\d]", code)))


def _literal(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] in '"\\' and len(token) > 1:
        return token[1:].removesuffix('"' * (token[0] == '"'))
    return token if len(token) == 1 and token not in "0123456789#?.,%@/" else ""
