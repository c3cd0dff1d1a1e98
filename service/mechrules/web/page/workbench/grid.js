// A form that takes a printed table as a pasted grid, and shows how it was read before it is saved.

import { Appraisal } from "./appraisal.js";
import { el, option, replace, scrolling, tableRow } from "./dom.js";
import { nameOf } from "./fans.js";
import { t } from "./language.js";
import { ask, savedText, signed } from "./session.js";
import { attempt, whileBusy } from "./shell.js";
import { allOf } from "./words.js";

/** @import { Family, Figure } from "./session.js" */
/** @typedef {{ serves: string[], points: number[][] }} Row */

const NO_UNIT_YET = "?";

/** @param {string} text @param {Element} control */
export const labelled = (text, control) => el("label", {}, `${text} `, control);

export const decimalMarkChoice = () => el("select", {}, option(".", "1,234.5"), option(",", "1.234,5"));

/** @param {Row[]} rows @param {Figure} figure */
function readTable(rows, figure) {
  const xs = [...new Set(rows.flatMap(({ points }) => points.map(([x]) => x)))];
  const body = rows.map(({ serves, points }) =>
    el(
      "tr",
      {},
      el("th", {}, nameOf(figure.curves.filter((curve) => curve.serves[0] === serves[0]))),
      xs.map((x) => el("td", {}, String(points.find((point) => point[0] === x)?.[1] ?? ""))),
    ),
  );
  return scrolling(t("As it was read"), el("table", {}, tableRow([t("Part"), ...xs.map(String)], "th"), body));
}

/** @param {Family} family @param {Figure} figure @param {(notice: string) => unknown} onSaved */
export function gridForm(family, figure, onSaved) {
  const [axis, quantity] = figure.quantities;
  const units = [axis, quantity].map(({ units }) =>
    el(
      "select",
      {},
      option(NO_UNIT_YET, t("choose")),
      units.map((unit) => option(unit, unit || t("no unit"))),
    ),
  );
  const keys = Object.keys(figure.curves[0].keys).map((name) => {
    const words = new Map(figure.curves.map(({ keys, labels }) => [keys[name], labels[name].word]));
    return {
      name,
      title: figure.curves[0].labels[name].title,
      select: el(
        "select",
        {},
        option("", t("in the grid")),
        [...words].map(([word, title]) => option(word, title)),
      ),
    };
  });
  const text = el("textarea", { rows: 6, spellcheck: "false", "aria-label": t("Grid") });
  const isTurned = el("input", { type: "checkbox" });
  const mark = decimalMarkChoice();
  const shown = el("div", { role: "status" });
  const appraisal = new Appraisal();
  const hasUnits = () => units.every(({ value }) => value !== NO_UNIT_YET);

  async function read() {
    const fixed = Object.fromEntries(
      keys.filter(({ select }) => select.value).map(({ name, select }) => [name, select.value]),
    );
    const choices = { fixed, is_turned: isTurned.checked, decimal_mark: mark.value };
    const { rows } = await ask("read_grid", {
      family: family.id,
      section: figure.section,
      text: text.value,
      ...choices,
    });
    return { figure: figure.section, axis_unit: units[0].value, figure_unit: units[1].value, rows };
  }

  async function preview() {
    appraisal.clear();
    try {
      const draft = await read();
      replace(shown, readTable(draft.rows, figure));
      if (hasUnits()) appraisal.show({ family: family.id, draft });
    } catch (/** @type {any} */ error) {
      replace(shown, el("p", { class: "fault" }, error.message));
    }
  }

  async function save() {
    if (!hasUnits()) throw new Error(t("Choose the table's two units."));
    const draft = { ...(await read()), confirmed: appraisal.confirmed };
    await onSaved(savedText(await ask("save", signed({ family: family.id, draft }))));
  }

  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    attempt(save);
  }

  const gaps = { axis: axis.title.toLowerCase(), keys: allOf(keys.map(({ title }) => title)) };
  const help = keys.length
    ? t(
        "The first row holds each {axis}. Every other row starts with its {keys}, unless chosen below, and has a figure for each. A dash means that nothing is allowed.",
        gaps,
      )
    : t(
        "The first row holds each {axis}. Every other row has a figure for each. A dash means that nothing is allowed.",
        gaps,
      );
  return el(
    "form",
    { class: "grid-form", onsubmit },
    el("small", {}, help),
    el(
      "div",
      { oninput: () => text.value && whileBusy(preview) },
      text,
      labelled(t("{quantity} in", { quantity: axis.title }), units[0]),
      labelled(t("{quantity} in", { quantity: quantity.title }), units[1]),
      keys.map(({ title, select }) => labelled(title, select)),
      labelled(t("Numbers look like"), mark),
      labelled(t("Rows and columns are swapped"), isTurned),
    ),
    shown,
    appraisal.element,
    el("button", { class: "primary" }, t("Save the table")),
  );
}
