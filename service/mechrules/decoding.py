"""Finds a text file's encoding: a byte-order mark, UTF-16, UTF-8, cp932 or cp1252."""

import codecs
import re
from collections.abc import Callable, Iterable

from mechrules.phrases import phrase

# Other encodings give the same bytes other meanings, so these are never certain.
GUESSED = ("cp932", "cp1252")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_HALF_WIDTH_KANA = re.compile("[｡-ﾟ]+")
# In cp932 the bytes of an accented letter and the letter after it are one rare kanji.
_KANJI_IN_A_LATIN_WORD = re.compile(r"[A-Za-z][\u4e00-\u9fff]|[\u4e00-\u9fff][a-z]")
_CERTAINLY_JAPANESE = re.compile(r"[\u3000-\u30ff\uff01-\uff5e℃°′″×±μφΦ㎜㎏㎝]|[\u4e00-\u9fff]{2}")


class DecodingError(ValueError):
    """The bytes are not text in any encoding that is read."""


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes prove."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    sample = head[:2000]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def detect_encoding(chunks: Callable[[], Iterable[bytes]]) -> str:
    """`chunks` gives the whole content afresh on each call, so any size takes little memory."""
    if encoding := marked_encoding(next(iter(chunks()), b"")):
        return encoding
    if _evidence(chunks(), "utf-8", lambda text: 0) is not None:
        return "utf-8"
    japanese = _evidence(chunks(), "cp932", _japanese_evidence)
    if japanese is not None and japanese > 0:
        return "cp932"
    if _evidence(chunks(), "cp1252", lambda text: 0) is not None:
        return "cp1252"
    if japanese is not None:
        return "cp932"
    raise _undecodable(phrase("is not text in UTF-8, UTF-16, cp932 or cp1252"))


def decode(content: bytes, encoding: str | None = None) -> str:
    encoding = encoding or detect_encoding(lambda: [content])
    try:
        return content.decode(encoding).removeprefix("\ufeff")
    except UnicodeError:
        raise _undecodable(phrase("is not valid {name}", name=encoding)) from None


def _undecodable(problem: str) -> DecodingError:
    return DecodingError(f"{problem}; " + phrase("save it as UTF-8"))


def _evidence(chunks: Iterable[bytes], encoding: str, weigh: Callable[[str], int]) -> int | None:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        total = sum(weigh(decoder.decode(chunk)) for chunk in chunks)
        decoder.decode(b"", final=True)
    except UnicodeError:
        return None
    return total


def _japanese_evidence(text: str) -> int:
    """Western text often decodes as cp932 too: its ° and · come out as lone half-width kana."""
    if text.isascii():
        return 0
    kana = sum(1 if len(run) > 2 else -1 for run in _HALF_WIDTH_KANA.findall(text))
    return kana + len(_CERTAINLY_JAPANESE.findall(text)) - len(_KANJI_IN_A_LATIN_WORD.findall(text))
