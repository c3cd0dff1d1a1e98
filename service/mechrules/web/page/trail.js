// The audit trail view.

import { call, sheetLink } from "./api.js";
import { el, status, tableRow } from "./dom.js";
import { recordLink } from "./keeping.js";
import { may } from "./scopes.js";
import { attempt, viewNamed } from "./shell.js";

/** @import { Message } from "./api.js" */

export const view = viewNamed("trail");

const state = { filter: /** @type {Message} */ ({}), nextPage: "" };

/** @param {Message} record */
function recordRow(record) {
  const tried = record.kind === "trial" ? " (tried)" : "";
  const part = record.is_selection ? `${record.part || "nothing"} (selected)` : record.part + tried;
  const isAssembly = record.part === "ASSEMBLY";
  const time = new Date(record.time).toLocaleString();
  const reopen = may("evaluate", "approve") && el("a", { href: recordLink(record.id, isAssembly) }, "Reopen");
  const links = [sheetLink(record.id, "Sheet"), reopen];
  return tableRow([record.sequence, time, status(record.verdict), part, record.reference, record.caller, ...links]);
}

/** @param {string} pageToken */
async function loadPage(pageToken) {
  const page = await call("AuditService/ListRecords", { filter: state.filter, page_token: pageToken });
  const rows = page.records.map(recordRow);
  if (pageToken) view.part("records").append(...rows);
  else view.fill("records", rows.length ? rows : el("tr", {}, el("td", { colspan: 8 }, "No record matches.")));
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

view.part("filter").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(search);
});
view.part("older").addEventListener("click", () => attempt(() => loadPage(state.nextPage)));
