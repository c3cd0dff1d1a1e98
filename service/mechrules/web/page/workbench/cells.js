// A table's open cells as a grid, to type into or to paste a column or a block into.

import { el, scrolling, tableRow } from "./dom.js";
import { decimalMarkChoice, labelled } from "./grid.js";
import { t } from "./language.js";
import { ask, signed } from "./session.js";
import { attempt } from "./shell.js";
import { commaList } from "./words.js";

/** @import { Family, Figure } from "./session.js" */

/**
 * @typedef {object} CellGrid
 * @property {string} row_title
 * @property {string[]} rows
 * @property {{ title: string, keys: string[], unit: string }[]} columns
 * @property {{ row: number, column: number, is_open: boolean, text: string }[]} cells
 */

const HELP = t(
  "Paste a whole column or block into its top left cell, or start each line with its size. Grey cells are known already, and a paste must agree with them. A dash or an empty line leaves a cell out.",
);

/** @param {Family} family @param {Figure} figure @param {(notice: string) => unknown} onSaved */
export async function cellsForm(family, figure, onSaved) {
  const named = { family: family.id, section: figure.section };
  /** @type {CellGrid} */
  const { row_title: rowTitle, rows, columns, cells } = await ask("cells", named);
  const mark = decimalMarkChoice();
  const entries = cells.map(({ row, column, is_open: isOpen, text }) => {
    const label = commaList([columns[column].title, ...columns[column].keys, `${rowTitle} ${rows[row]}`.trim()]);
    const onpaste = (/** @type {ClipboardEvent} */ event) => paste(event, [row, column]);
    const input = el("input", { value: text, "aria-label": label, inputmode: "decimal", onpaste });
    input.readOnly = !isOpen;
    return { row, column, input };
  });

  /** @param {number} row @param {number} column */
  const inputAt = (row, column) => entries.find((each) => each.row === row && each.column === column)?.input;

  /** @param {ClipboardEvent} event @param {number[]} start */
  function paste(event, start) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/\s/.test(text.trim())) return;
    event.preventDefault();
    attempt(async () => {
      const pasted = await ask("paste_cells", { ...named, text, start, decimal_mark: mark.value }).catch(
        ({ message }) => {
          throw new Error(t("Nothing was pasted: {problem}.", { problem: message }));
        },
      );
      for (const [row, column, figure] of pasted.cells) {
        const input = inputAt(row, column);
        if (input) input.value = figure;
      }
    });
  }

  async function save() {
    const changed = entries.filter(({ input }) => input.value.trim() && input.value !== input.defaultValue);
    if (changed.length === 0) throw new Error(t("Type or paste a figure first."));
    const typed = changed.map(({ row, column, input }) => [row, column, input.value]);
    await ask("save_cells", signed({ ...named, cells: typed, decimal_mark: mark.value }));
    const gaps = { count: changed.length, figure: figure.title };
    await onSaved(
      changed.length === 1 ? t("Kept 1 cell of {figure}.", gaps) : t("Kept {count} cells of {figure}.", gaps),
    );
  }

  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    attempt(save);
  }

  const hasOneTitle = columns.every(({ title }) => title === columns[0].title);
  const titles = columns.map(({ title, unit }) => (unit ? `${title} [${unit}]` : title));
  const head = tableRow(
    [
      rowTitle || t("Part"),
      ...columns.map(({ keys }, n) => {
        const lines = keys.map((key) => el("span", {}, key));
        return hasOneTitle && keys.length > 0 ? lines : [titles[n], el("small", {}, lines)];
      }),
    ],
    "th",
  );
  const body = rows.map((name, row) =>
    el(
      "tr",
      {},
      el("th", {}, name || t("all")),
      columns.map((_, column) => el("td", {}, inputAt(row, column))),
    ),
  );
  const caption = hasOneTitle && columns[0].keys.length > 0 && el("caption", {}, titles[0]);
  return el(
    "form",
    { class: "cells", autocomplete: "off", onsubmit },
    el("small", {}, HELP),
    scrolling(figure.title, el("table", {}, caption, el("thead", {}, head), el("tbody", {}, body))),
    el(
      "p",
      { class: "tools" },
      el("button", { class: "primary" }, t("Keep these cells")),
      labelled(t("Numbers look like"), mark),
    ),
  );
}
