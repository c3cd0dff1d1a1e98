// The parts list view: reads a file, has its doubtful columns settled, and checks its rows.

import { call, downloadButtons, fetchJson } from "./api.js";
import { open as openAssembly } from "./assembly.js";
import { load } from "./design.js";
import { el, replace, section } from "./dom.js";
import { describe, listFamilies } from "./families.js";
import { columnsView } from "./list_columns.js";
import { ListTable } from "./list_table.js";
import { attempt, goTo, notify, viewNamed } from "./shell.js";
import { plain } from "./words.js";

/** @import { Message } from "./api.js" */

const BATCH = 25;
/** @type {[RegExp, string][]} The server's advice names the flags of the command line. */
const FLAGS = [
  [/; say what it is with --column.*?--carry '.*?'(?=;|$)/g, ""],
  [/ with --column 'HEADER=part'/g, " under “How to read it”"],
  [/(?:with|use) --skip-sheet(?: '.*?')?|--skip-sheet/g, "“Sheets to leave out”"],
  [/--decimal-mark/g, "the decimal mark under “How to read it”"],
  [/--encoding/g, "the encoding under “How to read it”"],
  [/ with --carry/g, " as a column that is not read"],
];

export const view = viewNamed("list");

const state = {
  file: new File([], ""),
  /** @type {Record<string, string>} What the user has said of each column, by its title. */
  columns: {},
  // Counts readings, so that the checking of an earlier file stops.
  turn: 0,
};

/** @param {Message[]} families */
function wording(families) {
  const glossary = Object.assign({}, ...families.map((family) => family.glossary));
  return (/** @type {string} */ text) => {
    const withoutFlags = FLAGS.reduce((said, [flag, words]) => said.replace(flag, words), text);
    return plain(withoutFlags.replace(/\b(inputs|readings)\./g, ""), glossary);
  };
}

/** @param {File} file */
export async function openFile(file) {
  state.file = file;
  state.columns = {};
  view.form("list-options").reset();
  await read();
}

function choices() {
  const stated = view.formTexts("list-options");
  return {
    name: state.file.name,
    columns: { ...state.columns, ...(stated.part && { [stated.part]: "part" }) },
    skipped_sheets: stated.sheets
      .split(";")
      .map((name) => name.trim())
      .filter(Boolean),
    decimal_mark: stated.decimal_mark,
    encoding: stated.encoding.trim(),
  };
}

async function read() {
  state.turn += 1;
  const { file, columns, turn } = state;
  const headers = {
    "Content-Type": "application/octet-stream",
    "X-Choices": encodeURIComponent(JSON.stringify(choices())),
  };
  const found = await fetchJson("page/read", { method: "POST", body: file, headers });
  if (turn !== state.turn) return;
  if (found.assembly) return openAssembly(found.assembly);
  if (found.design) {
    goTo("design");
    await load(found.design);
    notify(`${file.name} is open.`);
    return;
  }
  goTo("list");
  const families = await Promise.all((await listFamilies()).map(({ id }) => describe(id)));
  const say = wording(families);
  const check = () => checkRows(found.rows, turn, say);
  view.part("list-options").hidden = false;
  view.fill("list-results");
  view.fill(
    "list-reading",
    el("h2", {}, `${file.name}: ${found.rows.length} row${found.rows.length === 1 ? "" : "s"}`),
    section("Notes on the file", found.notices.map(say)),
    columnsView(found, { columns, families, say, readAgain: () => attempt(read), checkAnyway: () => attempt(check) }),
  );
  if (Object.keys(found.doubts).length === 0) await check();
}

/** @param {Message[]} rows @param {number} turn @param {(text: string) => string} say */
async function checkRows(rows, turn, say) {
  const progress = el("progress", { max: rows.length, value: 0, "aria-label": "Rows checked" });
  const table = new ListTable(rows, say);
  const tools = el("p", { class: "tools" }, progress);
  view.fill("list-results", tools, table.element);
  for (let done = 0; done < rows.length && turn === state.turn; done += BATCH) {
    await checkBatch(rows.slice(done, done + BATCH).filter((row) => row.design && !row.record_id));
    progress.value = done + BATCH;
    table.showSoon();
  }
  table.show();
  const body = JSON.stringify({ rows: rows.map(({ design, ...row }) => row) });
  replace(tools, downloadButtons("page/results", "results", { method: "POST", body }));
}

/** @param {Message[]} rows */
async function checkBatch(rows) {
  const requests = rows.map((row) => ({
    design: row.design,
    options: { decimal_mark: row.decimal_mark, omit_steps: true, trial: true },
  }));
  const answers = await call("RulesService/EvaluateStream?format=array", requests);
  for (const [n, { result, error }] of answers.entries()) {
    Object.assign(rows[n], error ? { problem: error.message } : summary(result));
  }
}

/** @param {Message} result */
function summary({ record_id, verdict, utilization, findings, governing_rule }) {
  const governing = findings.find((/** @type {Message} */ finding) => finding.rule === governing_rule);
  return { record_id, verdict, utilization, reason: `${governing.title}: ${governing.message}` };
}

view.part("list-options").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(read);
});
view.onFile("list-file", (file) => attempt(() => openFile(file)));
