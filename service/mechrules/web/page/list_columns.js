// Asks what a parts list's unread columns hold.

import { button, el, option } from "./dom.js";
import { t } from "./language.js";

/** @import { Message } from "./api.js" */

const MOST_COLUMNS_OFFERED = 40;

/**
 * @typedef {object} Asking
 * @property {Record<string, string>} columns What the user has said, by title. It is changed in place.
 * @property {Message[]} families
 * @property {(text: string) => string} say Puts the server's words plainly.
 * @property {() => unknown} readAgain
 * @property {() => unknown} checkAnyway
 */

/** @param {Message} family */
function inputOptions({ summary, inputs }) {
  return el(
    "optgroup",
    { label: summary.title },
    inputs.map((/** @type {Message} */ input) => option(input.name, input.title)),
  );
}

/** @param {string} title @param {string} id @param {string | undefined} doubt @param {Asking} asking */
function chooser(title, id, doubt, { columns, families, say }) {
  const own = [
    option("", doubt ? t("Say what it is") : t("Not read")),
    option("carry", t("No input; pass it through")),
    option("id", t("Your reference")),
  ];
  const select = el("select", { id }, own, families.map(inputOptions));
  const [, target = "", stated = ""] = columns[title]?.match(/^(\S+)(?: \[(.*)\])?$/) ?? [];
  const unit = el("input", {
    "aria-label": t("Unit of {title}", { title }),
    placeholder: t("unit, if not in the file"),
    value: stated,
  });
  select.value = target;
  const onchange = () => {
    if (select.value) columns[title] = select.value + (unit.value.trim() && ` [${unit.value.trim()}]`);
    else delete columns[title];
  };
  return el(
    "div",
    { class: "field", onchange },
    el("label", { for: id }, title),
    el("span", { class: "amount" }, select, unit),
    doubt && el("small", { class: "fault" }, say(doubt)),
  );
}

/** @param {{ doubts: Record<string, string>, rows: Message[] }} found @param {Asking} asking */
export function columnsView({ doubts, rows }, asking) {
  const carried = rows.flatMap((row) => Object.keys(row.carried));
  const titles = [...new Set([...Object.keys(doubts), ...Object.keys(asking.columns), ...carried])];
  const hasDoubts = Object.keys(doubts).length > 0;
  if (titles.length === 0) return null;
  return el(
    "details",
    hasDoubts ? { open: "" } : {},
    el(
      "summary",
      {},
      hasDoubts ? t("Some columns may hold a duty. Say what they are") : t("Columns that are not read"),
    ),
    titles
      .slice(0, MOST_COLUMNS_OFFERED)
      .map((title, index) => chooser(title, `column-${index}`, doubts[title], asking)),
    el(
      "p",
      { class: "tools" },
      button(t("Read it so"), asking.readAgain, { class: "primary" }),
      hasDoubts && button(t("Check the other rows"), asking.checkAnyway),
    ),
  );
}
