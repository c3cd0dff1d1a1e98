"""Part numbers as an ERP system holds them, and suggestions for those that are not made."""

import difflib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator

from mechrules.errors import InputError
from mechrules.rulebook.part_numbers import PartNumber, PartNumbers, upper_case
from mechrules.units.numbers import without_invisibles

_LENGTH = r"(\d+(?:\.\d+)?)"
# L=500, L500 after a gap, ×500, or 500 with mm or L after it.
_LENGTH_MARK = r"[ ,/(-]*L ?[=:]|[ ,/(-]+L|[ ,]*[×X*]|[ ,/(-]*(?<![\d.])(?=[\d.]+ ?(?:MM|L)\)?$)"
_LENGTH_AT_THE_END = re.compile(rf"(.+?)(?:{_LENGTH_MARK}) ?0*{_LENGTH} ?(?:MM|L)?\)?")
# Between two digits a hyphen parts two figures, and must stay.
_SEPARATOR = re.compile(r"(?<!\d)[-_]+|[-_]+(?![-_\d])|\.{2,}|[·・]+")
_PADDING = " *#_.'\""
_LEADING_ZEROS = re.compile(r"^0+|(?<![\d.])0+(?=\d)")
_TOKEN = re.compile(r"[A-Z0-9][A-Z0-9.+=×-]*")
_MOST_TOKENS = 4
# Such as "18-10#AB20", a hub for any part of the size AB20.
_ACCESSORY = re.compile(r"\d-\d{1,3} ?# ?(?P<size>(?P<letters>[A-Z]+)\d+[A-Z]?)(?![A-Z\d])")
_STEM = re.compile(r"([A-Z]+)0*(\d*)")


def read_loosely(numbers: PartNumbers, text: str) -> PartNumber | None:
    """Only what cannot change the part is dropped: its maker's name, separators and padding."""
    text = upper_case(text).strip(_PADDING)
    for maker in map(
        re.escape, sorted(map(upper_case, numbers.spec.makers), key=len, reverse=True)
    ):
        text = re.sub(
            rf"^[(\[]?{maker}製?[)\]]?[ ,:/_-]*|[ ,/_-]+[(\[]?{maker}製?[)\]]?$|[(\[]{maker}[)\]]$",
            "",
            text,
        )
    if found := _read(numbers, text):
        return found
    parted = _LENGTH_AT_THE_END.fullmatch(text)
    return _with_length(numbers, parted[1], parted[2]) if parted else None


def _read(numbers: PartNumbers, text: str) -> PartNumber | None:
    packed = text.replace(" ", "")
    bare = _SEPARATOR.sub("", packed)
    for spelling in dict.fromkeys((packed, bare, _LEADING_ZEROS.sub("", bare))):
        try:
            return numbers.read(spelling)
        except InputError:
            continue
    return None


def _with_length(numbers: PartNumbers, body: str, length: str) -> PartNumber | None:
    """A length that is written last goes where the number has its place for one."""
    body = body.replace(" ", "")
    tried = (
        body,
        *(
            f"{body[:n]}{length}{body[n:]}"
            for n in range(len(body), 0, -1)
            if not _has_digit_at(body, n)
        ),
    )
    for number in filter(None, (_read(numbers, text) for text in tried)):
        sizes = (
            text.split()[0]
            for name, text in number.options.items()
            if numbers.spec.options[name].unit
        )
        if any(float(size) == float(length) for size in sizes):
            return number
    return None


def _has_digit_at(text: str, gap: int) -> bool:
    return any(character.isdigit() for character in text[gap - 1 : gap + 1])


def numbers_inside(families: Iterable[PartNumbers], text: str) -> Iterator[PartNumber]:
    """Those that a description holds, the longest first."""
    tokens = _TOKEN.findall(upper_case(text))
    for numbers in families:
        for start in (n for n, token in enumerate(tokens) if token.startswith(numbers.prefixes)):
            windows = (
                " ".join(tokens[start:end]) for end in range(start + _MOST_TOKENS, start, -1)
            )
            if found := next(filter(None, (read_loosely(numbers, each) for each in windows)), None):
                yield found


def similar_numbers(families: Iterable[PartNumbers], text: str) -> list[str]:
    """Parts of the same size and length. Another size would be another design."""
    packed = _SEPARATOR.sub("", upper_case(text).replace(" ", ""))
    size, *others = re.findall(_LENGTH, packed) or [""]
    length, letters = max(others, key=len, default=""), re.sub(r"[\d.]+", "", packed)
    found = {}
    for numbers in families:
        for row in numbers.rows:
            own = re.search(r"\d+", row)
            if not size or (own and float(own[0]) == float(size)):
                spelt = _with_length(numbers, row, length) if len(length) > 2 else None
                likeness = difflib.SequenceMatcher(None, letters, re.sub(r"\d+", "", row)).ratio()
                if likeness >= 0.6:
                    found[spelt.spelling if spelt else row] = (spelt is not None, likeness)
    keeps_length = any(has_length for has_length, _ in found.values())
    kept = (number for number, (has_length, _) in found.items() if has_length == keeps_length)
    return sorted(kept, key=lambda number: -found[number][1])[:3]


def accessory_remover(parts: Iterable[str]) -> Callable[[str], str]:
    """Takes from a text in capitals each accessory's number, which only names its part's size."""
    whole = set(parts)
    # Where a size alone makes a part, "10-1#" may as well be the number of a line.
    sized_only = {stem[1] for stem in map(_STEM.fullmatch, whole) if stem}

    def kept(found: re.Match[str]) -> str:
        return found[0] if found["size"] in whole or found["letters"] in sized_only else ""

    return lambda text: _ACCESSORY.sub(kept, text) if "#" in text else text


def likeness_to(parts: Iterable[str]) -> Callable[[str], bool]:
    """Tells whether a text holds one of these parts, or one of another size or swapped letters.

    In a bill of materials, any other row is of a part that no family covers.
    """
    parts = list(parts)
    without_accessories = accessory_remover(parts)
    sizes: dict[str, set[str]] = defaultdict(set)
    for part in parts:
        stem = _STEM.match(part)
        sizes[stem[1] if stem else part].add(stem[2] if stem else "")
    patterns, starts = [], set(sizes)
    for letters, own in sizes.items():
        has_size = "" not in own
        patterns.append(rf"(?<![A-Z]){re.escape(letters)}" + r"[\W_ー]{0,3}O?\d" * has_size)
        for n in range(len(letters) - 1) if has_size and len(letters) > 2 else ():
            swapped = letters[:n] + letters[n + 1] + letters[n] + letters[n + 2 :]
            starts.add(swapped)
            patterns.append(rf"^{swapped}0*(?:{'|'.join(own)})(?!\d)")
    search = re.compile("|".join(patterns)).search
    # Most texts lack even these, which is far quicker to see.
    has_letters = re.compile("|".join(map(re.escape, starts))).search

    def is_like(text: str) -> bool:
        plain = text if text.isascii() else unicodedata.normalize("NFKC", without_invisibles(text))
        return bool(has_letters(plain := plain.upper()) and search(without_accessories(plain)))

    return is_like
