// The forms of the assembly view: one for an item, and one for what holds for the whole machine.

import { button, el, folded, linkButton, option } from "./dom.js";
import { control, labelled } from "./fields.js";
import { t } from "./language.js";
import { may } from "./scopes.js";

/** @import { Message } from "./api.js" */
/** @import { Item, Machine } from "./machine.js" */

/**
 * @typedef {object} Editing
 * @property {Machine} machine
 * @property {Map<string, Message>} kinds
 * @property {(how?: { redraws?: boolean }) => unknown} changed `redraws` builds the form again.
 */

/** @param {string} name */
export const inputId = (name) => `item.inputs.${name}`;

/** @param {string} title @param {HTMLElement} box @param {string} [help] */
const field = (title, box, help) =>
  el("div", { class: "field" }, el("label", { for: box.id }, title), box, help && el("small", {}, help));

/** @param {string} id @param {string} value @param {(text: string) => unknown} take @param {Message} more */
function textBox(id, value, take, more = {}) {
  const box = el("input", { id, spellcheck: "false", ...more });
  box.addEventListener("input", () => take(box.value.trim()));
  box.value = value;
  return box;
}

/** @param {Message} input @param {Message} values @param {Message} glossary @param {() => unknown} changed */
function inputField(input, values, glossary, changed) {
  const made = control(input, inputId(input.name));
  const element = labelled(input, made, glossary);
  made.write(values[input.name]);
  element.addEventListener("input", () => {
    values[input.name] = made.read();
    if (values[input.name] === undefined) delete values[input.name];
    changed();
  });
  return element;
}

/** @param {Item} item @param {Editing} editing */
function nameField(item, { machine, changed }) {
  const box = textBox("item.name", item.name, (name) => {
    const isFree = name && !name.includes("/") && [item, undefined].includes(machine.named(name));
    box.ariaInvalid = isFree ? null : "true";
    if (isFree) machine.rename(item, name);
    changed();
  });
  return field(t("Name of the item"), box);
}

/** @param {Item} item @param {Editing} editing */
function placeFields(item, { machine, kinds, changed }) {
  const kind = kinds.get(item.kind);
  const drivers = machine.items.filter(
    (each) => each !== item && ["source", "driven"].includes(kinds.get(each.kind)?.place),
  );
  const onchange = () => {
    item.driven_by = driver.value;
    changed({ redraws: true });
  };
  const driver = el(
    "select",
    { id: "item.driven_by", onchange },
    option("", t("Nothing")),
    drivers.map(({ name }) => option(name)),
  );
  driver.value = item.driven_by;
  const count = textBox(
    "item.quantity",
    String(item.quantity ?? ""),
    (text) => {
      item.quantity = text ? Math.max(0, Math.round(Number(text)) || 0) : undefined;
      changed();
    },
    { inputmode: "numeric", placeholder: t("As many as of what drives it") },
  );
  if (kind?.place !== "carrier")
    return [(kind?.place === "driven" || item.driven_by) && field(t("Driven by"), driver), field(t("Quantity"), count)];
  const jacks = machine.items
    .filter((each) => kinds.get(each.kind)?.carries)
    .map(({ name }) => {
      const box = el("input", {
        type: "checkbox",
        onchange: () => {
          item.carried_by = [...item.carried_by.filter((each) => each !== name), ...(box.checked ? [name] : [])];
          changed();
        },
      });
      box.checked = item.carried_by.includes(name);
      return el("label", {}, box, ` ${name} `);
    });
  return el(
    "fieldset",
    { class: "field wide" },
    el("legend", {}, t("Carried by")),
    jacks.length ? jacks : t("Add its jacks first."),
  );
}

/** @param {Item} item @param {Message} described @param {Editing} editing */
function partFields(item, described, { changed }) {
  const part = textBox(
    "item.part",
    item.part,
    (text) => {
      item.part = text;
      if (!text) item.readings = {};
      changed();
    },
    {
      list: "item.parts",
      placeholder: described ? t("such as {example}", { example: described.summary.example_part }) : "",
    },
  );
  const onchange = () => {
    item.types = type.value ? [type.value] : [];
    changed();
  };
  /** @type {Message[]} */
  const types = described?.type_choices ?? [];
  const type = el(
    "select",
    { id: "item.types", onchange },
    option("", t("Any")),
    types.map(({ word, title }) => option(word, title)),
  );
  type.value = item.types[0] ?? "";
  return [
    field(t("Its part number"), part, t("Or leave it empty, and press Choose the parts.")),
    el(
      "datalist",
      { id: "item.parts" },
      (described?.parts ?? []).map((/** @type {string} */ each) => option(each)),
    ),
    !item.part && types.length > 0 && field(t("Type to choose"), type),
  ];
}

/** @param {Item} item @param {Message} kind @param {Editing} editing */
function inputGroups(item, kind, { machine, changed }) {
  const { inputs, groups, glossary } = kind.described;
  const own = item.driven_by ? (kind.drive_inputs ?? []) : [];
  const byName = new Map([...inputs, ...own].map((input) => [input.name, input]));
  const isAsked = (/** @type {string} */ name) =>
    name in item.inputs || !((item.driven_by && kind.supplied?.includes(name)) || name in machine.conditions);
  const ofTheDrive = {
    title: t("In the drive"),
    folded: true,
    inputs: own.map((/** @type {Message} */ each) => each.name),
  };
  return [...groups, ofTheDrive].map((group) => {
    /** @type {string[]} */
    const names = group.inputs.filter(isAsked);
    const details = folded(
      group.title,
      names.map((name) => inputField(byName.get(name), item.inputs, glossary, changed)),
    );
    const isRequired = names.some((name) => byName.get(name).input_class === "INPUT_CLASS_REQUIRED");
    details.open = (!group.folded && (isRequired || !item.driven_by)) || names.some((name) => name in item.inputs);
    return names.length > 0 && details;
  });
}

/** @param {Item} item @param {Editing} editing @param {{ copy: () => unknown, remove: () => unknown }} actions */
export function itemForm(item, editing, { copy, remove }) {
  const kind = editing.kinds.get(item.kind);
  return [
    el("h2", {}, kind?.described.summary.title ?? t("Item")),
    el("p", { class: "tools" }, button(t("Copy with what it drives"), copy), button(t("Remove"), remove)),
    nameField(item, editing),
    !item.element && partFields(item, kind?.described, editing),
    placeFields(item, editing),
    kind && inputGroups(item, kind, editing),
  ];
}

/** @param {Editing} editing @param {(file: File) => unknown} takeList */
export function wholeForm({ machine, kinds, changed }, takeList) {
  const titles = { assembly: t("Name of the machine"), revision: t("Revision"), project: t("Its project") };
  const texts = Object.entries(titles).map(([name, title]) =>
    field(
      title,
      textBox(`whole.${name}`, machine.texts[name], (text) => {
        machine.texts[name] = text;
        changed();
      }),
    ),
  );
  /** @type {Map<string, [Message, Message]>} */
  const offered = new Map();
  const present = machine.items.filter((item) => !item.element).map((item) => kinds.get(item.kind));
  for (const kind of [...present, ...kinds.values()]) {
    for (const input of kind?.described.inputs ?? []) {
      const isWanted =
        input.name in machine.conditions || (present.includes(kind) && !kind?.supplied?.includes(input.name));
      if (isWanted && !offered.has(input.name)) offered.set(input.name, [input, kind?.described.glossary]);
    }
  }
  const fieldFor = (/** @type {string} */ name) => {
    const [input, glossary] = /** @type {[Message, Message]} */ (offered.get(name));
    return inputField(input, machine.conditions, glossary, changed);
  };
  const conditions = el(
    "div",
    {},
    Object.keys(machine.conditions)
      .filter((name) => offered.has(name))
      .map(fieldFor),
  );
  const onchange = () => {
    const added = fieldFor(adder.value);
    conditions.append(added);
    adder.selectedOptions[0].remove();
    /** @type {HTMLElement | null} */ (added.querySelector("input, select"))?.focus();
  };
  const others = [...offered].filter(([name]) => !(name in machine.conditions));
  const adder = el(
    "select",
    { id: "whole.condition", onchange },
    option("", t("Choose one")),
    others.map(([name, [input]]) => option(name, input.title)),
  );
  const file = el("input", { id: "whole.list", type: "file" });
  file.disabled = !may("evaluate");
  file.addEventListener("change", () => file.files?.[0] && takeList(file.files[0]));
  const dropList = () => {
    Object.assign(machine, { partsList: [], missingList: "" });
    changed({ redraws: true });
  };
  const held = machine.missingList
    ? t("It names the file {name}; choose that file.", { name: machine.missingList })
    : t("It has {count} covered parts.", { count: machine.partsList.length });
  return [
    el("h2", {}, t("The whole machine")),
    texts,
    el("h3", {}, t("Conditions")),
    conditions,
    field(t("Add a condition"), adder, t("It holds for every item that takes it, unless that has its own.")),
    el("h3", {}, t("Parts list")),
    (machine.missingList || machine.partsList.length > 0) &&
      el("p", {}, held, " ", linkButton(t("Do without it"), dropList)),
    field(t("Bill of materials"), file, t("Its covered parts and their quantities must agree with the items.")),
  ];
}
