"""Numbers as people type them: decimal commas, groups of thousands, fractions, full width."""

import math
import re
import unicodedata

from mechrules.errors import quoted
from mechrules.phrases import phrase
from mechrules.units.registry import UnitError

LONGEST_TEXT = 200
_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)

_SUPERSCRIPTS = re.compile("[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_VULGAR_FRACTIONS = re.compile("[¼½¾⅐-⅞]")
_LOOK_ALIKES_FIRST = str.maketrans("º˚", "°°")
_LOOK_ALIKES = str.maketrans("−–‐‑⁄∕′’”", "----//''\"")

_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\s*(?:
        (?:(?P<whole>\d+)[ -])?(?P<top>\d+)/(?P<bottom>\d+)
      | (?P<digits>\d{1,3}(?:[ ]\d{3}(?!\d))+(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)
        (?:[eE](?P<exponent>[-+]?\d{1,4})|\s*[×x*]\s*10\^(?P<power>[-+]?\d{1,4}))?
    )""",
    re.VERBOSE | re.ASCII,
)
_COULD_BE_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"(?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d*)?"),
    ",": re.compile(r"(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,\d*)?"),
}


def normalised(text: str) -> str:
    if len(text) > LONGEST_TEXT:
        raise UnitError(too_long(text))
    if not text.isascii():
        # NFKC alone would turn 10³ into 103 and 1½ into 11⁄2.
        text = _SUPERSCRIPTS.sub(r"^\g<0>", text)
        text = _VULGAR_FRACTIONS.sub(r" \g<0>", text).translate(_LOOK_ALIKES_FIRST)
        text = unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)
    return " ".join(text.split())


def too_long(text: str) -> str:
    return phrase(
        "is {number:,} characters long; the most is {high}", number=len(text), high=LONGEST_TEXT
    )


def without_invisibles(text: str) -> str:
    """Without zero-width spaces, direction marks and control characters other than white space."""
    return "".join(c for c in text if c.isspace() or unicodedata.category(c) not in ("Cf", "Cc"))


def is_whole(text: str, most_digits: int) -> bool:
    """Nothing but ASCII digits. `isdigit` alone also takes ², which `int` does not."""
    return text.isascii() and text.isdigit() and len(text) <= most_digits


def split_number(text: str) -> tuple[re.Match[str], str]:
    """The number that normalised text starts with, and the rest of the text."""
    number = _NUMBER.match(text)
    if number is None:
        raise UnitError(phrase("{value} does not start with a number", value=quoted(text)))
    return number, text[number.end() :].strip()


def number_value(number: re.Match[str], decimal_mark: str, *, is_rpm: bool = False) -> float:
    digits = number["digits"]
    if digits is None:
        value = _fraction(number)
    else:
        plain = digits if digits.isdigit() else _plain_digits(digits, decimal_mark, is_rpm)
        exponent = number["exponent"] or number["power"]
        value = float(f"{plain}e{exponent}" if exponent else plain)
    if not math.isfinite(value):
        raise UnitError(phrase("{value} is too large", value=quoted(number[0])))
    return -value if number["sign"] == "-" and value else value


def could_be_thousands(text: str) -> str:
    """The mark of a number that starts this text and may be a decimal or a group, or nothing."""
    digits = _digits(text)
    return digits[-4] if _COULD_BE_THOUSANDS.fullmatch(digits) else ""


def decimal_mark_shown(text: str) -> str:
    """The decimal mark that the number at the start of this text proves, or nothing."""
    digits = _digits(text)
    if digits.replace(" ", "").isdigit() or not digits or _COULD_BE_THOUSANDS.fullmatch(digits):
        return ""
    mark = _evident_mark(digits, False)
    return mark if _GROUPED[mark].fullmatch(digits.replace(" ", "")) else ""


def _digits(text: str) -> str:
    number = len(text) <= LONGEST_TEXT and _NUMBER.match(normalised(text))
    return (number and number["digits"]) or ""


def _fraction(number: re.Match[str]) -> float:
    top, bottom = float(number["top"]), float(number["bottom"])
    # "11/2 in" may be 1 1/2, "1450/1750 rpm" is two speeds, and "2/4 kW" is two powers.
    if top >= bottom or bottom not in _DENOMINATORS or math.gcd(int(top), int(bottom)) > 1:
        problem = phrase("{value} is not a common fraction; write one decimal number")
        raise UnitError(problem.format(value=quoted(number[0])))
    return float(number["whole"] or 0) + top / bottom


def _plain_digits(digits: str, decimal_mark: str, is_rpm: bool) -> str:
    packed = digits.replace(" ", "")
    mark = decimal_mark or _evident_mark(digits, is_rpm)
    if not _GROUPED[mark].fullmatch(packed):
        problem = phrase("{value} is not a number with {mark} as its decimal mark")
        raise UnitError(problem.format(value=quoted(digits), mark=quoted(mark)))
    return packed.replace("," if mark == "." else ".", "").replace(",", ".")


def _evident_mark(digits: str, is_rpm: bool) -> str:
    if _COULD_BE_THOUSANDS.fullmatch(digits):
        # Speeds in rpm are usually in the thousands, and other figures usually are not.
        if ("," in digits) != is_rpm:
            whole, rest = digits[:-4], digits[-3:]
            small = f"{whole}.{rest}".rstrip("0").rstrip(".")
            unambiguous = small if len(small) < len(digits) else f"{small}0"
            problem = phrase(
                "{value} is ambiguous: it may be {low} or {high}; "
                "write {figure} or {high}, or state the decimal mark",
                value=quoted(digits),
                low=small,
                high=whole + rest,
                figure=unambiguous,
            )
            raise UnitError(problem)
        return "."
    last = "," if digits.rfind(",") > digits.rfind(".") else "."
    if digits.count(last) > 1:
        return "." if last == "," else ","
    return last
