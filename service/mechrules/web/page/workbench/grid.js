// @ts-nocheck
// A form that takes a printed table as a pasted grid, and shows how it was read before it is saved.

import { attempt } from "./shell.js";
import { el, option } from "./dom.js";
import { ask, signed } from "./session.js";

const labelled = (text, control) => el("label", {}, `${text} `, control);

const choice = (options) => el("select", {}, options);

function readTable(rows, figure) {
  const xs = [...new Set(rows.flatMap(({ points }) => points.map(([x]) => x)))];
  const body = rows.map(({ serves, points }) => el("tr", {},
    el("th", {}, figure.curves.find((curve) => curve.serves[0] === serves[0]).label),
    xs.map((x) => el("td", {}, String(points.find((point) => point[0] === x)?.[1] ?? "")))));
  return el("div", { class: "scrolls" }, el("table", {}, el("tr", {}, el("td"), xs.map((x) => el("th", {}, String(x)))), body));
}

export function gridForm(family, figure, onSaved) {
  const [axis, quantity] = ["axis", "figure"].map((name) => figure.quantities.find((each) => each.quantity === name));
  const units = [axis, quantity].map(({ units }) => choice([option("?", "choose"), units.map((unit) => option(unit, unit || "no unit"))]));
  const keys = Object.keys(figure.curves[0].keys).map((name) => {
    const words = [...new Set(figure.curves.map((curve) => curve.keys[name]))];
    return [name, choice([option("", "in the grid"), words.map((word) => option(word))])];
  });
  const text = el("textarea", { rows: 6, spellcheck: "false", "aria-label": "Grid" });
  const isTurned = el("input", { type: "checkbox" });
  const mark = choice([option(".", "1,234.5"), option(",", "1.234,5")]);
  const shown = el("div", { role: "status" });
  const read = () => ask("read_grid", {
    family: family.id, section: figure.section, text: text.value, is_turned: isTurned.checked, decimal_mark: mark.value,
    fixed: Object.fromEntries(keys.filter(([, select]) => select.value).map(([name, select]) => [name, select.value])),
  });
  const oninput = () => text.value && read().then(({ rows }) => readTable(rows, figure), ({ message }) => el("p", { class: "fault" }, message))
    .then((answer) => shown.replaceChildren(answer));
  const onsubmit = (event) => {
    event.preventDefault();
    attempt(async () => {
      if (units.some(({ value }) => value === "?")) throw new Error("Choose the table's two units.");
      const table = { figure: figure.section, axis_unit: units[0].value, figure_unit: units[1].value, rows: (await read()).rows };
      await ask("save_grid", signed({ family: family.id, table }));
      await onSaved();
    });
  };
  const starts = keys.length ? `starts with its ${keys.map(([name]) => name).join(" and ")}, unless chosen below, and ` : "";
  return el("form", { class: "grid-form", oninput, onsubmit },
    el("small", {}, `The first row holds each ${axis.title.toLowerCase()}. Every other row ${starts}has a figure for each. A dash means that nothing is allowed.`),
    text,
    labelled(`${axis.title} in`, units[0]), labelled(`${quantity.title} in`, units[1]), keys.map((pair) => labelled(...pair)),
    labelled("Numbers look like", mark), labelled("Rows and columns are swapped", isTurned),
    shown, el("button", { class: "primary" }, "Save the table"));
}
