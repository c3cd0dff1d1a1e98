// The parts list view: reads a file, has its doubtful columns settled, and checks its rows.

import { attempt, downloadButtons, request } from "./api.js";
import { describe, load } from "./design.js";
import { button, byId, el, fill, option, section } from "./dom.js";
import { ListTable } from "./list_table.js";
import { plain } from "./words.js";

const BATCH = 25;
const MOST_COLUMNS_OFFERED = 40;
// The server's advice names the flags of the command line.
const FLAGS = [
  [/; say what it is with --column.*?--carry '.*?'(?=;|$)/g, ""],
  [/ with --column 'HEADER=part'/g, " under “How to read it”"],
  [/(?:with|use) --skip-sheet(?: '.*?')?|--skip-sheet/g, "“Sheets to leave out”"],
  [/--decimal-mark/g, "the decimal mark under “How to read it”"],
  [/--encoding/g, "the encoding under “How to read it”"],
  [/ with --carry/g, " as a column that is not read"],
];

let file;
// What the user has said of each column, by its title.
let columns = {};
// Counts readings, so that the checking of an earlier file stops.
let turn = 0;

const families = () => Promise.all([...byId("family").options].map(({ value }) => describe(value)));

async function wording() {
  const glossary = Object.assign({}, ...(await families()).map((family) => family.glossary));
  return (text) => plain(FLAGS.reduce((said, [flag, words]) => said.replace(flag, words), text).replace(/\b(inputs|readings)\./g, ""), glossary);
}

export async function openFile(dropped) {
  [file, columns] = [dropped, {}];
  byId("list-options").reset();
  await read();
}

async function read() {
  const reading = (turn += 1);
  const stated = Object.fromEntries(new FormData(byId("list-options")));
  const choices = {
    name: file.name,
    columns: { ...columns, ...(stated.part && { [stated.part]: "part" }) },
    skipped_sheets: stated.sheets.split(";").map((name) => name.trim()).filter(Boolean),
    decimal_mark: stated.decimal_mark,
    encoding: stated.encoding.trim(),
  };
  const headers = { "Content-Type": "application/octet-stream", "X-Choices": encodeURIComponent(JSON.stringify(choices)) };
  const found = await (await request("page/read", { method: "POST", body: file, headers })).json();
  if (reading !== turn) return;
  if (found.design) {
    location.hash = "#design";
    await load(found.design);
    byId("notice").textContent = `${file.name} is open.`;
    return;
  }
  location.hash = "#list";
  const say = await wording();
  byId("list-options").hidden = false;
  fill("list-results");
  fill("list-reading", el("h2", {}, `${file.name}: ${found.rows.length} row${found.rows.length === 1 ? "" : "s"}`),
    section("Notes on the file", found.notices.map(say)), await columnsView(found, say, () => checkRows(found.rows, reading, say)));
  if (Object.keys(found.doubts).length === 0) await checkRows(found.rows, reading, say);
}

async function columnsView({ doubts, rows }, say, checkAnyway) {
  const described = await families();
  const chooser = (title, index) => {
    const inputs = described.map((family) => el("optgroup", { label: family.summary.title }, family.inputs.map((input) => option(input.name, input.title))));
    const own = [["", doubts[title] ? "Say what it is" : "Not read"], ["carry", "No input; pass it through"], ["id", "Your reference"]];
    const select = el("select", { id: `column-${index}` }, own.map((pair) => option(...pair)), inputs);
    const [, target = "", stated = ""] = columns[title]?.match(/^(\S+)(?: \[(.*)\])?$/) ?? [];
    const unit = el("input", { "aria-label": `Unit of ${title}`, placeholder: "unit, if not in the file", value: stated });
    select.value = target;
    const onchange = () => {
      if (select.value) columns[title] = select.value + (unit.value.trim() && ` [${unit.value.trim()}]`);
      else delete columns[title];
    };
    return el("div", { class: "field", onchange }, el("label", { for: select.id }, title), el("span", { class: "amount" }, select, unit),
      doubts[title] && el("small", { class: "fault" }, say(doubts[title])));
  };
  const titles = [...new Set([...Object.keys(doubts), ...Object.keys(columns), ...rows.flatMap((row) => Object.keys(row.carried))])];
  const hasDoubts = Object.keys(doubts).length > 0;
  const again = el("button", { type: "button", class: "primary", onclick: () => attempt(read) }, "Read it so");
  return titles.length > 0 && el("details", hasDoubts ? { open: "" } : {},
    el("summary", {}, hasDoubts ? "Some columns may hold a duty. Say what they are" : "Columns that are not read"),
    titles.slice(0, MOST_COLUMNS_OFFERED).map(chooser),
    el("p", { class: "tools" }, again, hasDoubts && button("Check the other rows", () => attempt(checkAnyway))));
}

async function checkRows(rows, reading, say) {
  const progress = el("progress", { max: rows.length, value: 0, "aria-label": "Rows checked" });
  const table = new ListTable(rows, say);
  const tools = el("p", { class: "tools" }, progress);
  fill("list-results", tools, table.element);
  for (let done = 0; done < rows.length && reading === turn; done += BATCH) {
    await checkBatch(rows.slice(done, done + BATCH).filter((row) => row.design && !row.record_id));
    progress.value = done + BATCH;
    table.showSoon();
  }
  table.show();
  const body = JSON.stringify({ rows: rows.map(({ design, ...row }) => row) });
  tools.replaceChildren(...downloadButtons("page/results", "results", { method: "POST", body }));
}

async function checkBatch(rows) {
  const body = JSON.stringify(rows.map(({ design, decimal_mark: mark }) => ({ design, options: { decimal_mark: mark, omit_steps: true } })));
  const answers = await (await request("mechrules.v1.RulesService/EvaluateStream?format=array", { method: "POST", body })).json();
  for (const [n, { result, error }] of answers.entries()) {
    const governing = result?.findings.find(({ rule }) => rule === result.governing_rule);
    Object.assign(rows[n], error ? { problem: error.message } : {
      record_id: result.record_id, verdict: result.verdict, utilization: result.utilization, reason: `${governing.title}: ${governing.message}`,
    });
  }
}

byId("list-options").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(read);
});
for (const chooser of document.querySelectorAll(":is(#design-view, #list-view) .file input")) {
  chooser.addEventListener("change", () => attempt(() => chooser.files[0] && openFile(chooser.files[0]).finally(() => (chooser.value = ""))));
}
const takesFiles = () => !(byId("design-view").hidden && byId("list-view").hidden);
document.addEventListener("dragover", (event) => takesFiles() && event.preventDefault());
document.addEventListener("drop", (event) => {
  if (!takesFiles() || event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  attempt(() => openFile(event.dataTransfer.files[0]));
});
