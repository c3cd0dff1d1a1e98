// @ts-nocheck
// The verdicts of a parts list, to sort and to filter.

import { el, linkButton, option, scrolling, status, tableRow, usage } from "./dom.js";
import { recordLink } from "./keeping.js";
import { t } from "./language.js";
import { VERDICTS, commaList } from "./words.js";

const ROWS_AT_ONCE = 200;
const REDRAW_MILLISECONDS = 400;

const verdictOf = (row) => (row.problem ? "ERROR" : row.verdict);

// What each column is sorted by. The worst and the most utilized come first.
const COLUMNS = [
  { title: t("Row"), key: (row) => row.number },
  { title: t("Verdict"), key: (row) => VERDICTS.indexOf(verdictOf(row)) },
  { title: t("Part"), key: (row) => row.part },
  { title: t("Reference"), key: (row) => row.id },
  { title: t("Utilization"), key: (row) => -(row.utilization ?? -1) },
];
const compare = (a, b) => (typeof a === "string" ? a.localeCompare(b, undefined, { numeric: true }) : a - b);

export class ListTable {
  constructor(rows, say) {
    for (const [number, row] of rows.entries()) row.number = number;
    Object.assign(this, { rows, say, order: 0, direction: 1, most: ROWS_AT_ONCE, shownAt: 0 });
    const oninput = () => this.show();
    this.verdict = el("select", { oninput }, option("", t("any")), VERDICTS.map((name) => option(name, name.replace("STATUS_", ""))));
    this.text = el("input", { type: "search", oninput });
    this.heads = COLUMNS.map(({ title }, column) => el("th", {}, linkButton(title, () => this.sortBy(column))));
    this.body = el("tbody");
    this.tally = el("p", { role: "status" });
    this.more = linkButton(t("Show more rows"), () => this.show((this.most += ROWS_AT_ONCE)));
    const table = el("table", {}, el("thead", {}, el("tr", {}, this.heads, el("th", {}, t("Why")))), this.body);
    const filter = el("div", { class: "filter" }, el("label", {}, t("Show the verdict"), " ", this.verdict), el("label", {}, t("Rows that hold"), " ", this.text));
    this.element = el("div", {}, this.tally, filter, scrolling(t("Verdicts"), table), this.more);
    this.show();
  }

  // How the user has sorted and filtered it.
  get arrangement() {
    return { order: this.order, direction: this.direction, most: this.most, verdict: this.verdict.value, text: this.text.value };
  }

  arrange({ verdict, text, ...sorting }) {
    Object.assign(this, sorting);
    this.verdict.value = verdict;
    this.text.value = text;
  }

  sortBy(column) {
    this.direction = this.order === column ? -this.direction : 1;
    this.order = column;
    this.show();
  }

  showSoon() {
    if (Date.now() - this.shownAt > REDRAW_MILLISECONDS) this.show();
  }

  show() {
    const done = this.rows.filter(verdictOf);
    const counts = VERDICTS.map((name) => [done.filter((row) => verdictOf(row) === name).length, name.replace("STATUS_", "")]);
    const tally = commaList(counts.filter(([count]) => count).map(([count, verdict]) => t("{count} {verdict}", { count, verdict })));
    this.tally.textContent = t("{done} of {count} rows: {tally}", { done: done.length, count: this.rows.length, tally });
    const wanted = this.text.value.trim().toLowerCase();
    const holds = (row) => [row.part, row.id, ...Object.values(row.carried)].some((text) => text.toLowerCase().includes(wanted));
    const { key } = COLUMNS[this.order];
    const shown = done.filter((row) => [verdictOf(row), ""].includes(this.verdict.value) && holds(row));
    shown.sort((a, b) => this.direction * compare(key(a), key(b)));
    for (const [column, head] of this.heads.entries()) head.ariaSort = column !== this.order ? null : this.direction > 0 ? "ascending" : "descending";
    this.body.replaceChildren(...shown.slice(0, this.most).map((row) => this.rowView(row)));
    this.more.hidden = shown.length <= this.most;
    this.shownAt = Date.now();
  }

  rowView(row) {
    const part = row.record_id ? el("a", { href: recordLink(row.record_id) }, row.part) : row.part;
    const line = row.place.match(/(\[.*\])?:\d+$/)?.[0].replace(/^:/, "");
    return tableRow([line, status(verdictOf(row)), part, row.id, usage(row), this.say(row.problem ?? row.reason)]);
  }
}
