"""The ZIP file of a workbook: its parts, their relations, and XML that is read as a stream."""

import posixpath
import zipfile
from collections.abc import Iterator
from functools import cached_property
from itertools import chain
from typing import IO, NamedTuple, cast
from urllib.parse import unquote
from xml.etree.ElementTree import Element, XMLPullParser

from mechrules.errors import InputError
from mechrules.phrases import phrase

# Excel's own cells hold 32,767 characters, and its rows 16,384 cells.
LONGEST_TEXT_BYTES = 2**20
DEEPEST_XML = 64
MOST_ELEMENTS, MOST_BYTES = 300_000, 32 * 2**20

LONG_TEXT = phrase("a cell or a text of over {number} MiB", number=LONGEST_TEXT_BYTES // 2**20)
_DEEP_XML = phrase("XML that is nested over {number} levels deep", number=DEEPEST_XML)
_LARGE_ROW = phrase("a row or a style of over {number:,} elements or 32 MiB", number=MOST_ELEMENTS)


def too_large(what: str) -> InputError:
    problem = phrase("holds {what}, which is past the limit; save the list as CSV", what=what)
    return InputError.at("", problem)


class Relation(NamedTuple):
    kind: str
    part: str


def local(name: str) -> str:
    """Strict and ordinary workbooks differ in their namespaces alone."""
    return name.rpartition("}")[2]


def attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if local(key) == name), "")


class Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        # Excel minds neither letter case nor the direction of slashes.
        self._names = {n.replace("\\", "/").lstrip("/").lower(): n for n in archive.namelist()}

    def has(self, part: str) -> bool:
        return part.lower() in self._names

    def open(self, part: str) -> IO[bytes]:
        return self._archive.open(self._names[part.lower()])

    def chunks(self, part: str) -> Iterator[bytes]:
        """Of an XML part. An endless text or tag is refused before it is parsed."""
        with self.open(part) as xml:
            since_a_tag = 0
            while chunk := xml.read(2**16):
                since_a_tag = 0 if b"<" in chunk else since_a_tag + len(chunk)
                if since_a_tag > LONGEST_TEXT_BYTES:
                    raise too_large(LONG_TEXT)
                yield chunk

    def elements(self, part: str, *names: str) -> Iterator[Element]:
        """Each element with one of these names, whole. It is dropped once the next is asked for."""
        return (element for element, _ in self.nested_elements(part, *names))

    def nested_elements(self, part: str, *names: str) -> Iterator[tuple[Element, list[Element]]]:
        """Likewise, each with the elements around it."""
        parser: XMLPullParser[Element] = XMLPullParser(("start", "end"))
        parents: list[Element] = []
        is_wanted: dict[str, bool] = {}
        # What has piled up since the last one was dropped.
        count = size = 0
        for chunk in chain(self.chunks(part), [b""]):
            parser.feed(chunk) if chunk else parser.close()
            size += len(chunk)
            for event, element in cast("Iterator[tuple[str, Element]]", parser.read_events()):
                if event == "start":
                    parents.append(element)
                    count += 1
                    if len(parents) > DEEPEST_XML:
                        raise too_large(_DEEP_XML)
                    continue
                parents.pop()
                if element.tag not in is_wanted:
                    is_wanted[element.tag] = local(element.tag) in names
                if is_wanted[element.tag]:
                    yield element, parents
                    count = size = 0
                    if parents:
                        parents[-1].remove(element)
            if count > MOST_ELEMENTS or size > MOST_BYTES:
                raise too_large(_LARGE_ROW)

    def relations(self, part: str) -> dict[str, Relation]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        found = {}
        for each in self.elements(listing, "Relationship") if self.has(listing) else ():
            target = unquote(each.get("Target", "")).replace("\\", "/")
            path = posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")
            found[each.get("Id", "")] = Relation(each.get("Type", "").rpartition("/")[2], path)
        return found

    @cached_property
    def workbook(self) -> str:
        parts = (part for kind, part in self.relations("").values() if kind == "officeDocument")
        return next(parts, "xl/workbook.xml")

    def beside_workbook(self, kind: str) -> str:
        """The part that holds the workbook's styles or shared strings, if it has one."""
        named = [part for own, part in self.relations(self.workbook).values() if own == kind]
        usual = f"xl/{kind}{posixpath.splitext(self.workbook)[1]}"
        return next(filter(self.has, (*named, usual)), "")
