"""Builds the sections that guide people, and change no finding: `form` and `choosing`."""

from collections.abc import Iterable, Mapping

from mechrules.errors import nearest
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Node
from mechrules.loading.family_files import Location
from mechrules.loading.symbols import Symbols
from mechrules.rulebook.choosing import Choosing
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_types import words_to_try
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.schema import ChoosingSpec, FormSpec


def _require_among(names: Iterable[str], known: Iterable[str], noun: str, place: Location) -> None:
    for name in names:
        if name not in known:
            raise place.error(f"there is no {noun} '{name}'{nearest(name, list(known))}")


def build_form(
    parts: Iterable[tuple[FormSpec, Location]],
    inputs: Mapping[str, Input],
    nodes: Mapping[str, Node],
) -> FormSpec:
    """The `form` sections of all the family's files, as one."""
    forms = []
    fields = {f"{n}.{name}": f for n, node in inputs.items() for name, f in node.fields.items()}
    named: Mapping[str, Node] = {**nodes, **fields}
    for form, place in parts:
        for index, group in enumerate(form.groups):
            _require_among(group.inputs, inputs, "input", place / "groups" / index)
        _require_among(
            form.example.inputs if form.example else (), inputs, "input", place / "example"
        )
        if form.enquiry:
            rows = (name for row in form.enquiry.rows for name in (*row.inputs, *row.if_stated))
            _require_among([*rows, *form.enquiry.at_the_source], inputs, "input", place / "enquiry")
        _require_among(form.words, named, "input or column", place / "words")
        for name, words in form.words.items():
            known = named[name].type.choices or ("true", "false")
            _require_among(words, known, "choice", place / "words" / name)
        for name, conditions in form.shown_for.items():
            at = place / "shown_for" / name
            _require_among([name, *conditions], inputs, "input", at)
            for other, chosen in conditions.items():
                _require_among(filter(None, chosen), inputs[other].words, "choice", at)
        forms.append(form)
    return merged_forms(forms)


def merged_forms(forms: Iterable[FormSpec]) -> FormSpec:
    whole = FormSpec()
    for form in forms:
        whole = FormSpec(
            enquiry=whole.enquiry or form.enquiry,
            example=whole.example or form.example,
            groups=whole.groups + form.groups,
            words=whole.words | form.words,
            shown_for=whole.shown_for | form.shown_for,
        )
    return whole


def build_choosing(
    spec: ChoosingSpec,
    place: Location,
    symbols: Symbols,
    inputs: Mapping[str, Input],
    rules: list[Rule],
) -> Choosing:
    def nodes(names: list[str], key: str) -> list[Node]:
        with (place / key).blamed():
            return list(map(symbols.resolve, names))

    def conditions(texts: list[str], key: str) -> list[Expression]:
        built = (symbols.condition(text, place / key / n) for n, text in enumerate(texts))
        return list(filter(None, built))

    def choices(names: list[str], key: str) -> list[Input]:
        worded = [name for name, node in inputs.items() if words_to_try(node)]
        _require_among(names, worded, "choice, flag or count", place / key)
        return [inputs[name] for name in names]

    _require_among(spec.strength, [rule.name for rule in rules], "rule", place / "strength")
    _require_among(spec.judgements, inputs, "input", place / "judgements")
    compared = {title: nodes(names, "compared") for title, names in spec.compared.items()}
    if any(node.type.category != "number" for each in compared.values() for node in each):
        raise (place / "compared").error("only numbers and quantities are compared")
    _require_among(spec.described, inputs, "input", place / "described")
    _require_among(spec.plausible, inputs, "input", place / "plausible")
    with (place / "plausible").blamed():
        plausible = {
            inputs[name]: [inputs[name].read(text, name, ".")[1].value for text in texts]
            for name, texts in spec.plausible.items()
        }
    return Choosing(
        plausible=plausible,
        strength=frozenset(rule for rule in rules if rule.name in spec.strength),
        unsuited=conditions(spec.unsuited, "unsuited"),
        impractical=conditions(spec.impractical, "impractical"),
        grouped_by=nodes(spec.grouped_by, "grouped_by"),
        compared=compared,
        same_size=nodes(spec.same_size, "same_size"),
        options=choices(spec.options, "options"),
        alternatives=choices(spec.alternatives, "alternatives"),
        judgements=frozenset(v for n in spec.judgements for v in inputs[n].variants.values()),
        described=[inputs[name] for name in spec.described],
    )
