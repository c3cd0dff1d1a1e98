"""The ZIP file of a workbook: its parts, their relations, and XML that is read as a stream."""

import posixpath
import zipfile
from collections.abc import Iterator
from functools import cached_property
from typing import IO, NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, iterparse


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

    def elements(self, part: str, *names: str) -> Iterator[Element]:
        """Each element with one of these names, whole. It is dropped once the next is asked for."""
        with self.open(part) as xml:
            parents: list[Element] = []
            is_wanted: dict[str, bool] = {}
            for event, element in iterparse(xml, ("start", "end")):
                if event == "start":
                    parents.append(element)
                    continue
                parents.pop()
                if element.tag not in is_wanted:
                    is_wanted[element.tag] = local(element.tag) in names
                if is_wanted[element.tag]:
                    yield element
                    if parents:
                        parents[-1].remove(element)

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
