"""Tells English prose from what needs no translation: names, figures, formulas and quotes."""

import re

from mechrules.rulebook.plain_words import PROSE

QUOTED = re.compile(r"(?<!\w)'.*?'(?!\w)")
# Such as "2800 to 3500 rpm", in the brackets that it has in a formula.
INTERVAL = re.compile(r"(?<=\[)[-\d][^\[\]]*(?=\])")

_END_OF_SENTENCE = re.compile(r"(?<=[.?])(?<!\bFig\.)(?<!\bFigs\.)(?<!\bNo\.) ")
_FIGURE = re.compile(r"[-−±(\[]*\.?\d(?:[^,;:]|,\d)*")
_ARITHMETIC = re.compile(r" [×/+−*] |\w\(")
# Neither a unit after its number, nor part of a name or a path.
_WORD = re.compile(r"(?<![\w./·-])(?<!\d )(?!Hz)[A-Za-z][a-z]+(?![\w/·]|\.\w)")
_NO_KEYWORD = r"(?!(?:and|or|not|in|for|if)\b)[A-Za-z]{3,}\b"
_TWO_WORDS = re.compile(rf"\b{_NO_KEYWORD} {_NO_KEYWORD}")


def sentences_of(text: str) -> list[str]:
    return _END_OF_SENTENCE.split(text)


def is_a_name(text: str) -> bool:
    return " " not in text and text[:1].islower()


def is_a_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text))


def count_words(text: str) -> int:
    if is_a_name(text) or (_ARITHMETIC.search(text) and not PROSE.search(text)):
        return 0
    return len(_WORD.findall(QUOTED.sub("", text)))


def may_be_kept(kind: str, text: str, is_slight: bool) -> bool:
    """A gap that is not translated must not take in the English around it."""
    bare = INTERVAL.sub("", QUOTED.sub("", text))
    if "; " in bare or (kind != "typed" and sentences_of(bare)[1:]):
        return False
    if kind == "formula" and _TWO_WORDS.search(bare):
        return False
    return not (is_slight and (PROSE.search(bare) or ": " in bare))
