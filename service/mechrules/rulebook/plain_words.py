"""A family's names and choices as people are shown them."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache

from mechrules.formulas.scope import Node
from mechrules.phrases import phrase
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.schema import WordSpec
from mechrules.units.numbers import LONGEST_TEXT

# A name with an underscore or a dot, which no sentence has. The page has the same pattern.
INTERNAL_NAME = re.compile(r"(?<![\w./-])[a-z][a-z0-9]*(?:(?:_|\.(?=[A-Za-z]))[A-Za-z0-9]+)+")
# Any name, also of one word, but no unit after its number.
_ANY_NAME = re.compile(
    r"(?<![\w./·-])(?<!\d )[a-z][a-z0-9]*(?:(?:_|\.(?=[A-Za-z]))[A-Za-z0-9]+)*\b(?![(/])", re.ASCII
)
# It tells an English sentence from a formula or a list of names.
PROSE = re.compile(r"\b(?:the|is|are|of|to|an|with|be)\b", re.ASCII)
_BEFORE_A_PARTICLE = re.compile("(?<=[ァ-鿿）]) (?=[ぁ-ん])|(?<=[ぁ-ん、]) (?=[ァ-鿿])")
_NO_LETTER = re.compile(r"[\W_]+")


@lru_cache(maxsize=4096)
def key_of(text: str) -> str:
    """A name without its letter case, spaces and punctuation, as a list's columns are matched."""
    return _NO_LETTER.sub("", unicodedata.normalize("NFKC", text[:LONGEST_TEXT])).casefold()


def in_a_sentence(title: str) -> str:
    """Without its capital, unless it starts with an abbreviation or a code letter."""
    return title[0].lower() + title[1:] if title[1:2].islower() or title[:2] == "A " else title


def usual_title(word: str) -> str:
    """For a word that the family gives no title: `minor_vibration` is "Minor vibration"."""
    usual = {"true": phrase("Yes"), "false": phrase("No")}.get(word) or word.replace("_", " ")
    return usual[:1].upper() + usual[1:]


def without_names(text: str, glossary: Mapping[str, str], *, is_english: bool = True) -> str:
    """In English a name of one word, such as `speed`, reads well as it is, and stays."""
    names = INTERNAL_NAME if is_english or PROSE.search(text) else _ANY_NAME
    plain = names.sub(lambda name: glossary.get(name[0], name[0].replace("_", " ")), text)
    # A name has a space on each side, which Japanese words do not.
    return plain if is_english or plain == text else _BEFORE_A_PARTICLE.sub("", plain)


class PlainWords:
    def __init__(self, words: Mapping[str, Mapping[str, WordSpec]]) -> None:
        self._words = words

    def of(self, name: str, word: str) -> WordSpec:
        """`name` is that of an input, of a list's field or of a column of words."""
        return self._words.get(name, {}).get(word) or WordSpec(title=usual_title(word))

    def choice(self, node: Input, word: str) -> str:
        """Such as "gear ratio: L, the slower"."""
        return f"{in_a_sentence(node.title)}: {in_a_sentence(self.of(node.asked_as, word).title)}"

    def condition(self, node: Input, word: str) -> str:
        """It follows a verb: "fails with minor vibration"."""
        spec = self.of(node.asked_as, word)
        title, choice = in_a_sentence(node.title), in_a_sentence(spec.title)
        return spec.phrase or phrase("if {title} is {choice}", title=title, choice=choice)

    def glossary(self, nodes: Mapping[str, Node]) -> dict[str, str]:
        """What stands for each internal name in a sentence."""
        choices = {word for node in nodes.values() for word in node.type.choices if word.islower()}
        titles = {word: usual_title(word) for word in sorted(choices) if word[2:]}
        titles |= {word: spec.title for each in self._words.values() for word, spec in each.items()}
        for name, node in nodes.items():
            titles |= {node.asked_as or name: node.title, name: node.title}
            titles |= {field.name: field.title for field in node.type.fields.values()}
        titles |= {name: node.title for name, node in nodes.items()}
        return {name: in_a_sentence(t) for name, t in titles.items() if name[0].islower()}
