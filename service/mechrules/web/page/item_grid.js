// @ts-nocheck
// A list input as a grid, which takes a paste from a spreadsheet.

import { selectControl, unitChooser, withUnit } from "./controls.js";
import { el, linkButton, scrolling, tableRow } from "./dom.js";
import { t } from "./language.js";
import { comparable, pastedRows, titlesOf } from "./pasting.js";

const MOST_ITEMS = 1000;

export function gridControl(input, id) {
  const { fields } = input;
  const units = fields.map(unitChooser);
  const body = el("tbody");
  let rows = [];

  function cellFor(field, column, number) {
    const cellId = number === 1 && column === 0 ? id : `${id}-${number}-${field.name}`;
    const box = field.titled_choices.length ? selectControl(field, cellId).box : el("input", { id: cellId, spellcheck: "false" });
    box.ariaLabel = t("{title}, row {number}", { title: field.title, number });
    box.addEventListener("paste", (event) => paste(event, number - 1, column));
    return box;
  }

  function addRow() {
    const boxes = fields.map((field, column) => cellFor(field, column, rows.length + 1));
    const clear = linkButton(t("Clear"), () => {
      for (const box of boxes) box.value = "";
      changed();
    });
    clear.ariaLabel = t("Clear row {number}", { number: rows.length + 1 });
    rows.push(boxes);
    body.append(tableRow([...boxes, clear]));
    return boxes;
  }

  const isFilled = (boxes) => boxes.some((box) => box.value.trim());
  const keepASpareRow = () => (rows.length === 0 || isFilled(rows.at(-1))) && addRow();
  const changed = () => body.dispatchEvent(new Event("input", { bubbles: true }));

  function setCell(box, text, field) {
    if (box.tagName !== "SELECT") return void (box.value = text);
    const word = field.titled_choices.find((choice) => titlesOf(choice).includes(comparable(text)))?.word;
    const known = [...box.options].find((each) => each.value === text.toLowerCase()) ?? [...box.options].find((each) => each.value === (word ?? text));
    // A word that is no choice is kept, so that the check refuses it.
    (known ?? box.appendChild(el("option", {}, text))).selected = true;
  }

  function paste(event, firstRow, firstColumn) {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    try {
      const pasted = pastedRows(text, fields, firstColumn);
      if (firstRow + pasted.length > MOST_ITEMS) throw new Error(t("the grid takes {count} rows.", { count: MOST_ITEMS }));
      for (const [n, cells] of pasted.entries()) {
        const boxes = rows[firstRow + n] ?? addRow();
        for (const [column, cell] of cells) setCell(boxes[column], cell, fields[column]);
      }
      hint.textContent = "";
    } catch (error) {
      hint.textContent = t("Nothing was pasted: {reason}", { reason: error.message });
    }
    changed();
  }

  body.addEventListener("input", keepASpareRow);
  keepASpareRow();
  const hint = el("small", { class: "refusal", role: "status" });
  const head = el("thead", {}, el("tr", {}, fields.map((field, n) => el("th", {}, field.title, units[n])), el("td")));
  return {
    element: el("div", {}, scrolling(input.title, el("table", { class: "items" }, head, body)), hint),
    get box() { return rows[0][0]; },
    isGroup: true,
    read() {
      const item = (boxes) => Object.fromEntries(boxes.map((box, n) => [fields[n].name, withUnit(box.value.trim(), units[n])]));
      return rows.some(isFilled) ? rows.filter(isFilled).map(item) : undefined;
    },
    write(items = []) {
      rows = [];
      body.replaceChildren();
      for (const item of items) {
        for (const [n, box] of addRow().entries()) {
          const text = String(item[fields[n].name] ?? "");
          setCell(box, units[n] ? text.replace(new RegExp(` ${units[n].value}$`), "") : text, fields[n]);
        }
      }
      keepASpareRow();
    },
  };
}
