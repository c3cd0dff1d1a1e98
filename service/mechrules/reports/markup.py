"""Builds HTML and SVG as element trees, so that text is always escaped."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element, tostring

Child = Element | str | None | Iterable["Child"]


def tag(name: str, /, *children: Child, **attributes: object) -> Element:
    """`name` may end in classes, as in "td.number". An underscore in an attribute is a hyphen."""
    name, *classes = name.split(".")
    element = Element(name, {k.replace("_", "-"): str(v) for k, v in attributes.items()})
    if classes:
        element.set("class", " ".join(classes))
    _append(element, children)
    return element


def _append(parent: Element, child: Child) -> None:
    if isinstance(child, Element):
        parent.append(child)
    elif isinstance(child, str):
        if len(parent):
            parent[-1].tail = (parent[-1].tail or "") + child
        else:
            parent.text = (parent.text or "") + child
    elif child is not None:
        for each in child:
            _append(parent, each)


def html(element: Element) -> str:
    return tostring(element, "unicode", method="html")


def as_tree(element: Element) -> list[object]:
    """Its name, its attributes and its children. The page builds nothing from markup."""
    children = [part for child in element for part in (as_tree(child), child.tail)]
    return [element.tag, element.attrib, *filter(None, (element.text, *children))]
