// Elements are built from nodes and text, never from markup, so users' text stays text.

import { percent } from "./words.js";

const SVG = "http://www.w3.org/2000/svg";
const SVG_NAMES = new Set(["svg", "path", "line", "circle", "polygon", "polyline", "text"]);

export const byId = (id) => document.getElementById(id);

export function el(name, attributes = {}, ...children) {
  const element = SVG_NAMES.has(name) ? document.createElementNS(SVG, name) : document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else element.setAttribute(key, value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

export const fill = (id, ...children) => byId(id).replaceChildren(...children.flat(Infinity).filter(Boolean));

// A tree is text, or a name followed by attributes and children.
export const fromTree = (tree) => (typeof tree === "string" ? tree : el(tree[0], tree[1], tree.slice(2).map(fromTree)));

export const option = (value, text = value) => el("option", { value }, text);

export const button = (text, onclick) => el("button", { type: "button", onclick }, text);

export const linkButton = (text, onclick) => el("button", { type: "button", class: "link", onclick }, text);

export const bullets = (items) => el("ul", { class: "plain" }, items.map((item) => el("li", {}, item)));

export const section = (title, items, list = bullets) => items.length > 0 && [el("h3", {}, title), list(items)];

export const folded = (title, ...content) => el("details", {}, el("summary", {}, title), content);

export const scrolling = (label, table) => el("div", { class: "scrolls", tabindex: 0, role: "region", "aria-label": label }, table);

export const tableRow = (cells, name = "td") => el("tr", {}, cells.map((cell) => el(name, {}, cell)));

export function status(name) {
  const word = name.replace("STATUS_", "");
  return el("span", { class: `status ${word.toLowerCase()}` }, word.replace("_", " "));
}

export function usage({ utilization }) {
  if (utilization === undefined) return null;
  const bar = el("meter", { value: Math.min(utilization, 1.25), max: 1.25, low: 1, high: 1, optimum: 0, "aria-label": "Utilization" });
  return el("span", { class: "usage" }, bar, ` ${percent(utilization)}`);
}

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
