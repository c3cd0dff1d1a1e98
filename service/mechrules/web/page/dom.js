// Elements are built from nodes and text, never from markup, so users' text stays text.

import { t } from "./language.js";
import { percent } from "./words.js";

/** @typedef {Record<string, string | number | ((event: any) => unknown)>} Attributes */

const SVG = "http://www.w3.org/2000/svg";
const SVG_NAMES = new Set(["svg", "g", "image", "rect", "path", "line", "circle", "polygon", "polyline", "text"]);

/**
 * Children may be nested in lists, and those that are false or empty are left out.
 * @param {Element} parent
 * @param {...unknown} children
 */
export function replace(parent, ...children) {
  parent.replaceChildren(.../** @type {(Node | string)[]} */ (children.flat(Infinity).filter(Boolean)));
}

/**
 * An attribute whose name starts with "on" is a listener.
 * @template {string} Name
 * @param {Name} name
 * @param {Attributes} attributes
 * @param {...unknown} children
 * @returns {Name extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Name] : SVGElement}
 */
export function el(name, attributes = {}, ...children) {
  const element = SVG_NAMES.has(name) ? document.createElementNS(SVG, name) : document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(key.slice(2), value);
    else element.setAttribute(key, String(value));
  }
  replace(element, children);
  return /** @type {any} */ (element);
}

/**
 * @param {any} tree Text, or a name followed by attributes and children.
 * @returns {Element | string}
 */
export const fromTree = (tree) => (typeof tree === "string" ? tree : el(tree[0], tree[1], tree.slice(2).map(fromTree)));

/** @param {string | number} value @param {string} text */
export const option = (value, text = String(value)) => el("option", { value }, text);

/** @param {string} text @param {() => unknown} onclick @param {Attributes} more */
export const button = (text, onclick, more = {}) => el("button", { type: "button", onclick, ...more }, text);

/** @param {string} text @param {() => unknown} onclick */
export const linkButton = (text, onclick) => button(text, onclick, { class: "link" });

/** @param {unknown[]} items */
export const bullets = (items) =>
  el(
    "ul",
    { class: "plain" },
    items.map((item) => el("li", {}, item)),
  );

/** @param {string} title @param {unknown[]} items @param {(items: any[]) => unknown} list */
export const section = (title, items, list = bullets) => items.length > 0 && [el("h3", {}, title), list(items)];

/** @param {string} title @param {...unknown} content */
export const folded = (title, ...content) => el("details", {}, el("summary", {}, title), content);

/** @param {string} label @param {Element} table */
export const scrolling = (label, table) =>
  el("div", { class: "scrolls", tabindex: 0, role: "region", "aria-label": label }, table);

/** @param {unknown[]} cells @param {"td" | "th"} name */
export const tableRow = (cells, name = "td") =>
  el(
    "tr",
    {},
    cells.map((cell) => el(name, {}, cell)),
  );

/** @param {string} name */
export function status(name) {
  const word = name.replace("STATUS_", "");
  return el("span", { class: `status ${word.toLowerCase()}` }, word.replace("_", " "));
}

/** @param {{ utilization?: number }} measured */
export function usage({ utilization }) {
  if (utilization === undefined) return null;
  const scale = { max: 1.25, low: 1, high: 1, optimum: 0 };
  const bar = el("meter", { value: Math.min(utilization, scale.max), ...scale, "aria-label": t("Utilization") });
  return el("span", { class: "usage" }, bar, ` ${percent(utilization)}`);
}

/** @param {Blob} blob @param {string} name */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
