"""Finds the texts to translate: in Python, in the page, and in rule files."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from html.parser import HTMLParser
from pathlib import Path
from typing import Any

from babel.messages import Catalog
from babel.messages.extract import extract

from mechrules.decoding import DecodingError, decode
from mechrules.errors import RulebookError
from mechrules.languages.catalogs import Domain
from mechrules.loading.family_files import RuleFile
from mechrules.loading.folders import Bundle
from mechrules.rulebook import schema
from mechrules.rulebook.plain_words import usual_title

_PACKAGE = Path(__file__).parent.parent
# The files of each domain, Babel's extractor for them, and the function that marks a text.
_MARKED: dict[Domain, tuple[str, str, str]] = {
    "engine": ("**/*.py", "python", "phrase"),
    "reports": ("**/*.py", "python", "_"),
    "page": ("web/page/**/*.js", "javascript", "t"),
}
# The fields of rule files that people are shown, in whichever section they stand.
_WORDS = {
    *("advice", "because", "blanks", "maker", "each", "group", "help", "if_unknown", "message"),
    *("not_covered", "note", "phrase", "problem", "refuse", "resolution", "source", "text"),
    "title",
}
_NOT_RATED = re.compile(r'not_rated\("([^"]+)"\)')
_WORD = re.compile("[a-z][a-z_]{2,}")
_SHOWN_ATTRIBUTES = ("aria-label", "placeholder", "title", "alt")


def program_texts(domain: Domain) -> Catalog:
    pattern, method, keyword = _MARKED[domain]
    found = Catalog()
    for path in sorted(_PACKAGE.glob(pattern)):
        source = path.read_bytes()
        if f"{keyword}(".encode() not in source:
            continue
        options = {"template_string": True, "parse_template_string": True, "jsx": False}
        marked = extract(method, io.BytesIO(source), {keyword: None}, ["Translators:"], options)
        for _, text, comments, _ in marked:
            place = path.relative_to(_PACKAGE).as_posix()
            found.add(text, locations=[(place, 0)], auto_comments=comments)
    if domain == "page":
        markup = _PageTexts()
        markup.feed((_PACKAGE / "web/page/index.html").read_text(encoding="utf-8"))
        for text in markup.texts:
            found.add(text, locations=[("web/page/index.html", 0)])
    return found


class _PageTexts(HTMLParser):
    """Each text of an element, unless that has `translate="no"`."""

    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []
        self._is_kept = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._is_kept = ("translate", "no") in attrs
        self.texts += [text for name, text in attrs if text and name in _SHOWN_ATTRIBUTES]

    def handle_endtag(self, tag: str) -> None:
        self._is_kept = False

    def handle_data(self, data: str) -> None:
        if data.strip() and not self._is_kept:
            self.texts.append(data.strip())


def rule_texts(folders: list[Path]) -> Catalog:
    found, bundle = Catalog(), Bundle()
    for folder in folders:
        for path in sorted(each for each in folder.rglob("*") if each.suffix in (".yaml", ".yml")):
            place = path.relative_to(folder).as_posix()
            bundle.add(name := f"rules/{folder.name}/{place}", path)
            spec = RuleFile(bundle, name).spec
            texts = (text for text in _texts_in(spec) if any(map(str.islower, text)))
            # Another edition may have another number.
            for text in filter(None, (spec.document, *texts)):
                found.add(text, locations=[(place, 0)])
        for path in sorted(folder.rglob("*.csv")):
            for text in _words_of_a_table(path):
                found.add(text, locations=[(path.relative_to(folder).as_posix(), 0)])
    return found


def _words_of_a_table(path: Path) -> Iterator[str]:
    """Cells such as `pipe`, which a trace shows."""
    try:
        lines = decode(path.read_bytes()).splitlines()
    except DecodingError as error:
        raise RulebookError(f"{path}:1: {error}") from None
    rows = list(csv.reader(line for line in lines if not line.startswith("#")))
    words = (word for row in rows[1:] for cell in row for word in cell.split("|"))
    return (usual_title(w) for w in words if _WORD.fullmatch(w) and w not in ("yes", "no", "inf"))


def _texts_in(value: Any) -> Iterator[str]:
    if isinstance(value, schema.ExampleSpec):
        return
    if isinstance(value, schema.Spec):
        yield from _other_texts(value)
        for name in sorted(value.model_fields_set):
            field = getattr(value, name)
            if name in _WORDS and isinstance(field, str | list):
                yield from [field] if isinstance(field, str) else field
            elif name == "formula" and field:
                yield from _NOT_RATED.findall(field)
                yield from map(usual_title, re.findall(f'"({_WORD.pattern})"', field))
            else:
                yield from _texts_in(field)
    elif isinstance(value, Mapping | list):
        for each in value.values() if isinstance(value, Mapping) else value:
            yield from _texts_in(each)


def _other_texts(spec: schema.Spec) -> Iterator[str]:
    """Words under other names, and the names that stand as words in "series 16"."""
    if isinstance(spec, schema.InputSpec):
        yield from (usual_title(word) for word in spec.choices if word.islower() and word[1:])
    elif isinstance(spec, schema.WordSpec):
        yield spec.example
    elif isinstance(spec, schema.OptionSpec):
        yield from (*spec.codes.values(), spec.omitted or "")
    elif isinstance(spec, schema.ChoosingSpec):
        yield from spec.compared
    elif isinstance(spec, schema.WorkedExampleSpec):
        yield spec.id
    elif isinstance(spec, schema.TableSpec):
        yield from map(usual_title, spec.keys)
    elif isinstance(spec, schema.AlongSpec) and spec.by.isidentifier():
        yield usual_title(spec.by)
    elif isinstance(spec, schema.FigureSpec):
        yield from map(usual_title, (*spec.curves, *spec.along))
