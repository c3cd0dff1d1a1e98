"""A chart's keys, such as "series 25", and the engine's texts on charts, in the spoken language."""

from collections.abc import Iterable, Mapping

from mechrules.languages.speaking import _, joined, said, spoken
from mechrules.loading.capture_files import KeptPoint
from mechrules.rulebook.curve_slots import Slot
from mechrules.rulebook.family import Family
from mechrules.rulebook.plain_words import INTERNAL_NAME, usual_title


def key_title(family: Family, name: str) -> str:
    """In English a key's name reads well as it is."""
    node = family.nodes.get(name)
    titles = usual_title(name), node.title if node else ""
    return _first_translated(family, titles) or name.replace("_", " ")


def key_word(family: Family, name: str, word: str) -> str:
    """A size, or a code such as BP, is the same in every language."""
    if not (word.isidentifier() and word.islower()):
        return word
    titles = usual_title(word), family.words.of(name, word).title
    return _first_translated(family, titles) or word


def _first_translated(family: Family, titles: Iterable[str]) -> str:
    translations = spoken().sentences(family.id).translations
    return next((translations[title] for title in titles if title in translations), "")


def keys_text(family: Family, places: list[Mapping[str, str]]) -> str:
    """For the keys' words of places that share a curve, such as "type BP or BT, series 25"."""
    return joined(
        ", ",
        (
            f"{key_title(family, name)} {either(key_word(family, name, p[name]) for p in places)}"
            for name in places[0]
        ),
    )


def curves_text(family: Family, slots: list[Slot]) -> str:
    return keys_text(family, [slot.plot.key_words(slot.key) for slot in slots])


def point_place(family: Family, point: KeptPoint) -> str:
    flags: dict[object, str] = {True: "yes", False: "no"}
    return keys_text(family, [{name: flags.get(at, str(at)) for name, at in point.at.items()}])


def either(words: Iterable[str]) -> str:
    return joined(" or ", dict.fromkeys(words))


def chart_text(family: Family, text: str) -> str:
    """What the engine says of a chart. A name in it would be the only English of a translation."""
    translation = said(text, family.id)
    if translation == text:
        return text
    titles, sentences = family.glossary, spoken().sentences(family.id)
    return INTERNAL_NAME.sub(
        lambda name: sentences.title(titles[name[0]]) if name[0] in titles else name[0], translation
    )


def difference_text(family: Family, difference: str) -> str:
    return _("{difference}; the less favourable counts.", difference=chart_text(family, difference))
