// The audit trail view.

import { attempt, call, sheetLink } from "./api.js";
import { byId, el, status, tableRow } from "./dom.js";
import { recordLink } from "./keeping.js";

let filter = {};
let nextPage = "";

function recordRow(record) {
  const part = record.is_selection ? `${record.part || "nothing"} (selected)` : record.part;
  const time = new Date(record.time).toLocaleString();
  const cells = [record.sequence, time, status(record.verdict), part, record.reference, record.caller, sheetLink(record.id, "Sheet")];
  return tableRow([...cells, el("a", { href: recordLink(record.id) }, "Reopen")]);
}

async function loadPage(pageToken) {
  const page = await call("AuditService/ListRecords", { filter, page_token: pageToken });
  const rows = page.records.map(recordRow);
  if (pageToken) byId("records").append(...rows);
  else byId("records").replaceChildren(...(rows.length ? rows : [el("tr", {}, el("td", { colspan: 8 }, "No record matches."))]));
  nextPage = page.next_page_token;
  byId("older").hidden = !nextPage;
}

export function loadTrail() {
  filter = Object.fromEntries([...new FormData(byId("filter"))].filter(([, text]) => text));
  filter.by_start = true;
  filter.verdict &&= `STATUS_${filter.verdict}`;
  for (const end of ["since", "until"]) filter[end] &&= new Date(filter[end]).toISOString();
  return loadPage("");
}

byId("filter").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(loadTrail);
});
byId("older").addEventListener("click", () => attempt(() => loadPage(nextPage)));
