"""The language in which the running command or request writes its reports."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from mechrules.errors import MechrulesError
from mechrules.languages.gaps import filled
from mechrules.languages.language import ENGLISH, Language
from mechrules.languages.outcomes import AnyMessage, translate_error, translated

_spoken = ContextVar("language", default=ENGLISH)


def spoken() -> Language:
    return _spoken.get()


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """An error that leaves the block does so in the language too."""
    before = _spoken.set(language)
    try:
        yield
    except MechrulesError as error:
        translate_error(error, language)
        raise
    finally:
        _spoken.reset(before)


def _(message: str, /, **gaps: object) -> str:
    """gettext, for a report's own words. What fills the gaps is taken as it is."""
    translation = _spoken.get().reports.get(message)
    if translation is None:
        return message.format_map(gaps) if gaps else message
    return filled(translation, gaps) if gaps else translation


def said(text: str, family: str = "") -> str:
    """A text that the engine has written, such as an error or a title from a rule file."""
    return _spoken.get().said(text, family)


def joined(separator: str, texts: Iterable[str]) -> str:
    """Like `str.join` for what `joints` lists, such as ", ", in the language's own way."""
    language = _spoken.get()
    own = separator if language.is_english else language.sentences().separator(separator)
    return own.join(filter(None, texts))


def in_language(message: AnyMessage) -> AnyMessage:
    """A result or a description, with its words in the language."""
    return translated(message, _spoken.get())
