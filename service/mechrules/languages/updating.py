"""Brings a catalog in step with the texts that there are, and says what is left to do in it."""

import io
import re
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog
from babel.messages.pofile import write_po

from mechrules.languages import catalogs, extraction
from mechrules.loading.folders import built_in_rules, gather

PROGRAM_DOMAINS: tuple[catalogs.Domain, ...] = ("engine", "reports", "page")
# They would change with every run, and say nothing.
_NEEDLESS_HEADERS = re.compile(
    r'(?m)^"(?:POT-Creation-Date|PO-Revision-Date|Report-Msgid-Bugs-To|Last-Translator|'
    r'Language-Team|Generated-By|Project-Id-Version): .*"\n'
)


def shipped_catalogs(language: str) -> Iterator[tuple[Path, Catalog]]:
    """Where each catalog that comes with mechrules belongs, and the texts that it must have."""
    for domain in PROGRAM_DOMAINS:
        path = catalogs.catalog_path(catalogs.PROGRAM_LOCALE, language, domain)
        yield path, extraction.program_texts(domain)
    yield from rule_catalogs(built_in_rules(), language)


def rule_catalogs(root: Path, language: str) -> Iterator[tuple[Path, Catalog]]:
    """Each rule folder has its own."""
    for locale in catalogs.Locales(gather([root], base={})).of_rules.values():
        path = catalogs.catalog_path(locale, language, "rules")
        yield path, extraction.rule_texts([locale.parent])


def site_catalogs(locale: Path, language: str) -> Iterator[tuple[Path, Catalog]]:
    """All that comes with mechrules, for a language that does not."""
    for domain in PROGRAM_DOMAINS:
        yield catalogs.catalog_path(locale, language, domain), extraction.program_texts(domain)
    folders = sorted(each for each in built_in_rules().iterdir() if each.is_dir())
    yield catalogs.catalog_path(locale, language, "rules"), extraction.rule_texts(folders)


def update(path: Path, texts: Catalog, language: str, *, keeps_unused: bool = True) -> None:
    """A translation whose text has gone stays at the end, as a comment."""
    heading = "# Translations for mechrules."
    catalog = catalogs.read_catalog(path) if path.exists() else Catalog(header_comment=heading)
    catalog.locale, catalog.fuzzy, catalog.charset = language, False, "utf-8"
    catalog.update(texts, no_fuzzy_matching=True)
    save(path, catalog, keeps_unused=keeps_unused)


def save(path: Path, catalog: Catalog, *, keeps_unused: bool) -> None:
    for message in catalog:
        # Babel takes the % of "70% of the speed" for a gap.
        message.flags.discard("python-format")
    content = io.BytesIO()
    write_po(content, catalog, width=0, ignore_obsolete=not keeps_unused, include_lineno=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    text = _NEEDLESS_HEADERS.sub("", content.getvalue().decode()).rstrip("\n") + "\n"
    draft = path.with_name(f".{path.name}")
    draft.write_bytes(text.encode())
    draft.replace(path)


def faults(path: Path, texts: Catalog) -> Iterator[tuple[str, str]]:
    """Each text that would stay English, with the reason."""
    catalog = catalogs.read_catalog(path) if path.exists() else Catalog()
    for english in (str(each.id) for each in texts if each.id):
        found = catalog.get(english)
        translation = str(found.string or "") if found else ""
        if fault := catalogs.fault_of(english, translation, bool(found and found.fuzzy)):
            yield english, fault
