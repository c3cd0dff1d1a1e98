// @ts-nocheck
// A control has an `element`, a `box` that takes the focus, and reads and writes a design's value.

import { el, option } from "./dom.js";
import { t } from "./language.js";
import { unitSymbol } from "./words.js";

const BARE_NUMBER = /^[-+−]?[\d.,\s/]+(e[-+]?\d+)?$/i;

export const unitChooser = (input) => input.units?.length > 0 &&
  el("select", { "aria-label": t("Unit of {title}", { title: input.title }) }, input.units.map((unit) => option(unit, unitSymbol(unit))));

export const withUnit = (text, units) =>
  (units && BARE_NUMBER.test(text.normalize("NFKC")) ? `${text} ${units.value}` : text || undefined);

function defaultText(input) {
  const chosen = input.titled_choices?.find(({ word }) => word === input.default_value);
  if (!input.default_value || input.default_when) return "";
  if (!chosen && !/^[-\d]/.test(input.default_value)) return t("From the others, assumed");
  return t("{value}, assumed", { value: chosen?.title ?? unitSymbol(input.default_value) });
}

export function textControl(input, id) {
  const box = el("input", { id, placeholder: defaultText(input), spellcheck: "false" });
  const units = unitChooser(input);
  return {
    element: units ? el("span", { class: "amount" }, box, units) : box,
    box,
    read: () => withUnit(box.value.trim(), units),
    write(value = "") {
      const [, number, unit] = String(value).match(/^([-+\d.,]+) ?([^\d\s.,]\S*)$/) ?? [];
      const listed = units && unit && input.units.find((each) => unitSymbol(each) === unitSymbol(unit));
      if (listed) units.value = listed;
      box.value = listed ? number : value;
      // A bare number would otherwise take on a unit that nobody gave it.
      if (units && !listed && BARE_NUMBER.test(box.value)) box.value += " ?";
    },
  };
}

export function selectControl(input, id) {
  const choices = input.titled_choices;
  const box = el("select", { id }, option("", defaultText(input)), choices.map(({ word, title }) => option(word, title)));
  return { element: box, box, read: () => box.value || undefined, write: (word = "") => (box.value = word) };
}

function card(type, name, { word, title, example, drawing }) {
  const sketch = drawing && el("svg", { viewBox: "0 0 96 40", "aria-hidden": "true" }, el("path", { d: drawing }));
  return el("label", { class: "card" }, el("input", { type, name, value: word }), sketch, el("span", {}, title), example && el("small", {}, example));
}

// For choices that have a sketch or an example. `type` is radio or checkbox.
export function cards(type, id, choices) {
  const element = el("div", { class: "cards" }, choices.map((choice) => card(type, id, choice)));
  const boxes = [...element.querySelectorAll("input")];
  if (boxes.length) boxes[0].id = id;
  return {
    element,
    box: boxes[0],
    read: () => boxes.filter((box) => box.checked).map((box) => box.value),
    write: (words) => boxes.forEach((box) => (box.checked = words.includes(box.value))),
  };
}

export function cardControl(input, id) {
  const none = { word: "", title: t("Not stated"), example: defaultText(input) };
  const made = cards("radio", id, [none, ...input.titled_choices]);
  made.write([""]);
  return { ...made, isGroup: true, read: () => made.read()[0] || undefined, write: (word = "") => made.write([word]) };
}
