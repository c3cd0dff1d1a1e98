// The audit trail view.

import { call, sheetLink } from "./api.js";
import { el, status, tableRow } from "./dom.js";
import { recordLink } from "./keeping.js";
import { t } from "./language.js";
import { may } from "./scopes.js";
import { attempt, viewNamed } from "./shell.js";
import { timeText } from "./words.js";

/** @import { Message } from "./api.js" */

export const view = viewNamed("trail");

const state = { filter: /** @type {Message} */ ({}), nextPage: "", pages: 0 };

/** @param {Message} record */
function partText({ part, kind, is_selection: isSelection }) {
  if (isSelection) return part ? t("{part} (selected)", { part }) : t("nothing (selected)");
  return kind === "trial" ? t("{part} (tried)", { part }) : part;
}

/** @param {Message} record */
function recordRow(record) {
  const isAssembly = record.part === "ASSEMBLY";
  const time = timeText(record.time);
  const reopen = may("evaluate", "approve") && el("a", { href: recordLink(record.id, isAssembly) }, t("Reopen"));
  const links = [sheetLink(record.id, t("Sheet")), reopen];
  return tableRow([
    record.sequence,
    time,
    status(record.verdict),
    partText(record),
    record.reference,
    record.caller,
    ...links,
  ]);
}

/** @param {string} pageToken */
async function loadPage(pageToken) {
  const page = await call("AuditService/ListRecords", { filter: state.filter, page_token: pageToken });
  const rows = page.records.map(recordRow);
  if (pageToken) view.part("records").append(...rows);
  else view.fill("records", rows.length ? rows : el("tr", {}, el("td", { colspan: 8 }, t("No record matches."))));
  state.pages = pageToken ? state.pages + 1 : 1;
  state.nextPage = page.next_page_token;
  view.part("older").hidden = !state.nextPage;
}

export function search() {
  const filter = Object.fromEntries(Object.entries(view.formTexts("filter")).filter(([, text]) => text));
  filter.verdict &&= `STATUS_${filter.verdict}`;
  for (const end of ["since", "until"]) filter[end] &&= new Date(filter[end]).toISOString();
  state.filter = { ...filter, by_start: true };
  return loadPage("");
}

export const handover = {
  held: (/** @type {boolean} */ isCurrent) => isCurrent && state.pages > 0 && state,
  /** @param {typeof state} held */
  async resume({ filter, pages }) {
    state.filter = filter;
    do await loadPage(state.nextPage);
    while (state.nextPage && state.pages < pages);
  },
};

view.part("filter").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(search);
});
view.part("older").addEventListener("click", () => attempt(() => loadPage(state.nextPage)));
