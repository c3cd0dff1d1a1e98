// Draws a machine as boxes joined by shafts. The sheet draws the same, in reports/assembly_sheet.py.

import { el, status } from "./dom.js";
import { t } from "./language.js";
import { amountText, commaList } from "./words.js";

/** @import { Message } from "./api.js" */
/** @import { Item, Machine } from "./machine.js" */

/**
 * @param {Machine} machine
 * @param {object} shown
 * @param {Message[]} shown.links Those of a result that still holds, or none.
 * @param {Item | undefined} shown.selected
 * @param {(item: Item) => string} shown.titleOf
 * @param {(item: Item) => unknown} shown.onPick
 */
export function trainDrawing(machine, { links, selected, titleOf, onPick }) {
  const linkOf = new Map(links.map((link) => [link.item, link]));
  /** @type {Set<Item>} A circle is drawn once round. */
  const drawn = new Set();

  /** @param {Item} item */
  function box(item) {
    drawn.add(item);
    const link = linkOf.get(item.name);
    const verdict = link && link.verdict !== "STATUS_NOT_APPLICABLE" ? link.verdict : "";
    const count = link?.quantity ?? item.quantity ?? 1;
    const figures = [link?.speed, link?.torque].filter(Boolean).map((amount) => amountText(amount));
    const colour = verdict.replace("STATUS_", "").toLowerCase() || "plain";
    return [
      item.driven_by && el("div", { class: "shaft" }, commaList(figures)),
      el(
        "button",
        {
          type: "button",
          class: `box ${colour}`,
          "aria-pressed": String(item === selected),
          onclick: () => onPick(item),
        },
        el("strong", {}, item.name),
        el("span", {}, `${count > 1 ? `${count} × ` : ""}${titleOf(item)}`),
        item.carried_by.length > 0 && el("small", {}, t("on {names}", { names: commaList(item.carried_by) })),
        verdict && status(verdict),
      ),
    ];
  }

  /** @param {Item} first @returns {Element} */
  function column(first) {
    const chain = [];
    let below = [first];
    while (below.length === 1) {
      chain.push(box(below[0]));
      below = machine.drivenBy(below[0].name).filter((item) => !drawn.has(item));
    }
    return el("div", { class: "branch" }, chain, below.length > 1 && el("div", { class: "fork" }, below.map(column)));
  }

  const trains = machine.items.filter((item) => !item.driven_by && machine.drivenBy(item.name).length).map(column);
  const apart = machine.items.filter((item) => !drawn.has(item)).map(box);
  return el("div", { class: "train" }, trains, apart.length > 0 && el("div", { class: "apart" }, apart));
}
