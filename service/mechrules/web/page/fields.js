// The form for a family, built from DescribeFamily.

import { byId, el, option } from "./dom.js";

const GROUPS = {
  INPUT_CLASS_CONDITIONAL: "Needed for some parts and duties",
  INPUT_CLASS_DEFAULTED: "Assumed unless given",
  INPUT_CLASS_OPTIONAL: "Further checks",
};
const BARE_NUMBER = /^[-+−]?[\d.,\s/]+(e[-+]?\d+)?$/i;

// A control has an element, and reads and writes the value as a design holds it.
export function control(input, id) {
  if (input.kinds[0] === "list") return listControl(input, id);
  const words = input.kinds[0] === "flag" ? ["true", "false"] : input.choices ?? [];
  const absent = input.default_value && !input.default_when ? `default: ${input.default_value}` : "";
  const box = words.length
    ? el("select", { id }, option("", absent), words.map((word) => option(word)))
    : el("input", { id, placeholder: absent, spellcheck: "false" });
  const units = input.units.length > 0 &&
    el("select", { "aria-label": `Unit of ${input.title}` }, input.units.map((unit) => option(unit)));
  return {
    element: units ? el("span", { class: "amount" }, box, units) : box,
    box,
    read() {
      const text = box.value.trim();
      return units && BARE_NUMBER.test(text.normalize("NFKC")) ? `${text} ${units.value}` : text || undefined;
    },
    write(value, unit = "") {
      box.closest("details")?.setAttribute("open", "");
      const typed = typeof value === "string" && value.match(/^([-+\d.,]+) (\S+)$/);
      if (typed && input.units.includes(typed[2])) [, value, unit] = typed;
      const spelling = unit.replace("*", "·").replace(/^deg(?=[CF])/, "°");
      const isListed = input.units.includes(spelling);
      if (isListed) units.value = spelling;
      box.value = isListed ? value : `${value} ${unit}`.trim();
    },
  };
}

function labelled(input, made) {
  const help = input.help && el("small", { id: `${made.box.id}-help` }, input.help);
  if (help) made.box.setAttribute("aria-describedby", help.id);
  return el("div", { class: "field" }, el("label", { for: made.box.id }, input.title), made.element, help);
}

function listControl(input, id) {
  const items = new Set();
  let count = 0;
  const changed = () => box.dispatchEvent(new Event("input", { bubbles: true }));
  const add = () => {
    count += 1;
    const item = input.fields.map((field) => [field, control(field, `${id}-${count}-${field.name}`)]);
    const remove = () => {
      items.delete(item);
      group.remove();
      box.focus();
      changed();
    };
    const group = el("fieldset", {}, el("legend", {}, input.title), item.map((pair) => labelled(...pair)),
      el("button", { type: "button", onclick: remove }, "Remove"));
    items.add(item);
    box.closest(".field").before(group);
    item[0][1].box.focus();
    changed();
    return item;
  };
  const write = (values) => {
    box.closest("details")?.setAttribute("open", "");
    for (const value of values) for (const [field, made] of add()) made.write(value[field.name] ?? "");
  };
  const box = el("button", { id, type: "button", onclick: add }, "Add an item");
  const readItem = (item) => Object.fromEntries(item.map(([field, made]) => [field.name, made.read()]));
  return { element: box, box, write, read: () => (items.size ? [...items].map(readItem) : undefined) };
}

// Fills the form, and returns its controls by input name.
export function buildForm(family) {
  const controls = new Map(family.inputs.map((input) => [input.name, control(input, `inputs.${input.name}`)]));
  const fields = (inputClass) => family.inputs
    .filter((input) => input.input_class === inputClass)
    .map((input) => labelled(input, controls.get(input.name)));
  const groups = Object.entries(GROUPS).map(([inputClass, title]) => [title, fields(inputClass)]);
  byId("inputs").replaceChildren(
    el("h3", {}, "Duty"),
    ...fields("INPUT_CLASS_REQUIRED"),
    ...groups.filter(([, rows]) => rows.length).map(([title, rows]) => el("details", {}, el("summary", {}, title), rows)),
  );
  byId("parts").replaceChildren(...family.parts.map((part) => option(part)));
  byId("type").replaceChildren(option("", "any"), ...family.types.map((type) => option(type)));
  Object.assign(byId("part"), { value: "", placeholder: `such as ${family.summary.example_part}` });
  return controls;
}

export function reveal(box) {
  box.closest("details")?.setAttribute("open", "");
  box.focus();
}

// Puts each violation beside its field, and moves to the first.
export function markFaults(violations) {
  for (const fault of document.querySelectorAll(".fault")) fault.remove();
  for (const box of document.querySelectorAll("[aria-invalid]")) box.removeAttribute("aria-invalid");
  for (const { field, description } of violations.toReversed()) {
    const box = byId(field.split("[")[0]);
    if (!box) continue;
    box.setAttribute("aria-invalid", "true");
    box.closest(".field, form").append(el("small", { class: "fault" }, description));
    reveal(box);
  }
}
