"""The page's own words. Like its scripts they need no credentials: the sign-in form has some."""

from contextlib import suppress
from functools import cache

from starlette.requests import Request
from starlette.responses import Response

from mechrules.errors import InputError
from mechrules.languages.language import ENGLISH, Language, Languages
from mechrules.server.service import Service
from mechrules.web.exchange import json_answer

_MOST_WISHES = 32


def words(service: Service, request: Request) -> Response:
    """`?language=fr,ja-JP,en` gives the first of those that there is."""
    languages = service.gate.languages
    wishes = request.query_params.get("language", "").split(",")[:_MOST_WISHES]
    language = _first_of(wishes, languages)
    return json_answer(
        {
            "language": language.code,
            "names": {code: _own_name(code) for code in languages.codes},
            "words": {} if language.is_english else language.words("page"),
        }
    )


def _first_of(wishes: list[str], languages: Languages) -> Language:
    for wish in wishes:
        with suppress(InputError):
            return languages.get(wish)
    return ENGLISH


@cache
def _own_name(code: str) -> str:
    # A server whose page nobody opens is spared the import.
    from babel import Locale, UnknownLocaleError

    try:
        return Locale.parse(code).display_name or code
    except (UnknownLocaleError, ValueError):
        return code
