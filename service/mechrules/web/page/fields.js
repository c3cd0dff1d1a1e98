// @ts-nocheck
// The form for a family, built from DescribeFamily.

import { cardControl, cards, selectControl, textControl } from "./controls.js";
import { el, option } from "./dom.js";
import { gridControl } from "./item_grid.js";
import { t, tNodes } from "./language.js";
import { clauses, plain } from "./words.js";

export function control(input, id) {
  if (input.kinds[0] === "list") return gridControl(input, id);
  if (input.titled_choices.some(({ drawing, example }) => drawing || example)) return cardControl(input, id);
  return input.titled_choices.length ? selectControl(input, id) : textControl(input, id);
}

export function labelled(input, made, glossary) {
  const help = input.help && el("small", { id: `${made.box.id}-help` }, plain(input.help, glossary));
  if (made.isGroup) return el("fieldset", { class: "field wide" }, el("legend", {}, input.title), made.element, help);
  if (help) made.box.setAttribute("aria-describedby", help.id);
  return el("div", { class: "field" }, el("label", { for: made.box.id }, input.title), made.element, help);
}

export class Form {
  constructor(family, view) {
    this.view = view;
    this.family = family;
    this.controls = new Map(family.inputs.map((input) => [input.name, control(input, `inputs.${input.name}`)]));
    this.fields = new Map(family.inputs.map((input) => [input.name, labelled(input, this.controls.get(input.name), family.glossary)]));
    this.types = cards("checkbox", "types", family.type_choices);
    view.fill("inputs", family.groups.map(({ title, inputs, folded }) =>
      el("details", folded ? {} : { open: "" }, el("summary", {}, title), inputs.map((name) => this.fields.get(name)))));
    view.fill("parts", family.parts.map((part) => option(part)));
    view.fill("type-cards", this.types.element);
    view.part("type-chooser").hidden = family.types.length === 0;
    view.part("part").placeholder = t("such as {example}", { example: family.summary.example_part });
    this.refresh();
  }

  get inputs() {
    return Object.fromEntries([...this.controls].map(([name, made]) => [name, made.read()]).filter(([, value]) => value !== undefined));
  }

  // What is given is never out of sight.
  write(name, value) {
    this.controls.get(name).write(value ?? undefined);
    if (value !== undefined && value !== null) this.fields.get(name).closest("details").open = true;
    this.refresh();
  }

  refresh() {
    const given = this.inputs;
    for (const { name, shown_for: conditions } of this.family.inputs) {
      const isWanted = conditions.every(({ input, words }) => words.includes(given[input] ?? ""));
      const field = this.fields.get(name);
      field.hidden = !(isWanted || name in given || field.matches(":focus-within"));
    }
    const chosen = this.family.type_choices.filter(({ word }) => this.types.read().includes(word));
    const types = el("span", { id: "types-chosen" }, clauses(chosen.map(({ title }) => title)) || t("any"));
    this.view.fill("types-summary", tNodes(t("Types to search: {types}"), { types }));
  }
}

export function reveal(box) {
  box.closest("details")?.setAttribute("open", "");
  box.closest(".field")?.removeAttribute("hidden");
  box.focus();
}

// Puts each violation beside its field, and moves to the first.
export function markFaults(view, violations, glossary) {
  for (const fault of view.root.querySelectorAll(".fault")) fault.remove();
  for (const box of view.root.querySelectorAll("[aria-invalid]")) box.removeAttribute("aria-invalid");
  for (const { field, description } of violations.toReversed()) {
    const [, id, item, name] = field.match(/^([^[]*)(?:\[(\d+)\]\.?(.*))?$/) ?? [];
    const box = view.find(id);
    if (!box) continue;
    const said = item ? t("Filled row {number}, {name}: {problem}", { number: Number(item) + 1, name, problem: description }) : description;
    box.setAttribute("aria-invalid", "true");
    box.closest(".field, form").append(el("small", { class: "fault" }, plain(said, glossary)));
    reveal(box);
  }
}
