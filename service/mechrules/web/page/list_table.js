// @ts-nocheck
// The verdicts of a parts list, to sort and to filter.

import { el, linkButton, option, scrolling, status, tableRow, usage } from "./dom.js";
import { recordLink } from "./keeping.js";
import { VERDICTS } from "./words.js";

const ROWS_AT_ONCE = 200;
const REDRAW_MILLISECONDS = 400;

const verdictOf = (row) => (row.problem ? "ERROR" : row.verdict);

// What each column is sorted by. The worst and the most utilized come first.
const COLUMNS = {
  Row: (row) => row.number,
  Verdict: (row) => VERDICTS.indexOf(verdictOf(row)),
  Part: (row) => row.part,
  Reference: (row) => row.id,
  Utilization: (row) => -(row.utilization ?? -1),
};
const compare = (a, b) => (typeof a === "string" ? a.localeCompare(b, undefined, { numeric: true }) : a - b);

export class ListTable {
  constructor(rows, say) {
    for (const [number, row] of rows.entries()) row.number = number;
    Object.assign(this, { rows, say, order: "Row", direction: 1, most: ROWS_AT_ONCE, shownAt: 0 });
    const oninput = () => this.show();
    this.verdict = el("select", { oninput }, option("", "any"), VERDICTS.map((name) => option(name, name.replace("STATUS_", ""))));
    this.text = el("input", { type: "search", oninput });
    this.heads = Object.keys(COLUMNS).map((title) => el("th", {}, linkButton(title, () => this.sortBy(title))));
    this.body = el("tbody");
    this.tally = el("p", { role: "status" });
    this.more = linkButton("Show more rows", () => this.show((this.most += ROWS_AT_ONCE)));
    const table = el("table", {}, el("thead", {}, el("tr", {}, this.heads, el("th", {}, "Why"))), this.body);
    const filter = el("div", { class: "filter" }, el("label", {}, "Show the verdict ", this.verdict), el("label", {}, "Rows that hold ", this.text));
    this.element = el("div", {}, this.tally, filter, scrolling("Verdicts", table), this.more);
    this.show();
  }

  sortBy(title) {
    this.direction = this.order === title ? -this.direction : 1;
    this.order = title;
    this.show();
  }

  showSoon() {
    if (Date.now() - this.shownAt > REDRAW_MILLISECONDS) this.show();
  }

  show() {
    const done = this.rows.filter(verdictOf);
    const counts = VERDICTS.map((name) => [done.filter((row) => verdictOf(row) === name).length, name.replace("STATUS_", "")]);
    this.tally.textContent = `${done.length} of ${this.rows.length} rows: ${counts.filter(([count]) => count).map((pair) => pair.join(" ")).join(", ")}`;
    const wanted = this.text.value.trim().toLowerCase();
    const holds = (row) => [row.part, row.id, ...Object.values(row.carried)].some((text) => text.toLowerCase().includes(wanted));
    const key = COLUMNS[this.order];
    const shown = done.filter((row) => [verdictOf(row), ""].includes(this.verdict.value) && holds(row));
    shown.sort((a, b) => this.direction * compare(key(a), key(b)));
    for (const head of this.heads) head.ariaSort = head.textContent !== this.order ? null : this.direction > 0 ? "ascending" : "descending";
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
