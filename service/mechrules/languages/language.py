"""A language with its catalogs, and the languages that there are for a rulebook."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from mechrules.errors import InputError, quoted
from mechrules.languages import catalogs
from mechrules.loading.folders import Bundle, gather
from mechrules.memo import Memo
from mechrules.phrases import phrase

if TYPE_CHECKING:
    from mechrules.languages.sentences import Sentences


class Language:
    """Each catalog is read when it is first needed. It is safe to share between threads."""

    def __init__(self, code: str, locales: catalogs.Locales) -> None:
        self.code, self._locales = code, locales
        self._catalogs = Memo(catalogs.translations_in, 4096)
        self._sentences = Memo(self._sentences_of, 256)

    @property
    def is_english(self) -> bool:
        return self.code == "en"

    def words(self, domain: catalogs.Domain, family: str = "") -> dict[str, str]:
        found: dict[str, str] = {}
        for locale in self._locales.for_family(family):
            found |= self._catalogs[catalogs.catalog_path(locale, self.code, domain)]
        return found

    @cached_property
    def reports(self) -> Mapping[str, str]:
        return {} if self.is_english else self.words("reports")

    def sentences(self, family: str = "") -> "Sentences":
        return self._sentences[family]

    def _sentences_of(self, family: str) -> "Sentences":
        # A command in English starts without it.
        from mechrules.languages.sentences import Sentences

        if self.is_english:
            return Sentences({})
        return Sentences(self.words("engine") | self.words("rules", family))

    def said(self, text: str, family: str = "") -> str:
        """A text that the engine has written, in this language."""
        return text if self.is_english else self.sentences(family).translated(text)


ENGLISH = Language("en", catalogs.Locales(Bundle()))


class Languages:
    """Those that the program, the rule folders or the site have a catalog for."""

    def __init__(self, bundle: Bundle | None = None) -> None:
        self._locales = catalogs.Locales(bundle or gather())
        self._loaded: dict[str, Language] = {"en": ENGLISH}

    @cached_property
    def codes(self) -> list[str]:
        return ["en", *sorted(self._locales.languages() - {"en"})]

    def get(self, asked: str) -> Language:
        """`ja`, `ja-JP` and `ja_JP.UTF-8` are all Japanese. Nothing at all is English."""
        if asked in ("", "en"):
            return ENGLISH
        whole = asked[:40].strip().partition(".")[0].replace("-", "_").lower()
        known = {code.lower(): code for code in self.codes}
        code = known.get(whole) or known.get(whole.partition("_")[0])
        if code is None:
            problem = phrase(
                "there is no language {typed}; there are {names}",
                typed=quoted(asked),
                names=", ".join(self.codes),
            )
            raise InputError.at("language", problem)
        if code not in self._loaded:
            self._loaded[code] = Language(code, self._locales)
        return self._loaded[code]

    def get_or_english(self, asked: str) -> Language:
        """For a server, whose callers may pass on any language that their users have."""
        try:
            return self.get(asked)
        except InputError:
            return ENGLISH
