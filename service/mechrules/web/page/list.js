// The parts list view: reads a file, has its doubtful columns settled, and checks its rows.

import { call, downloadButtons, fetchJson } from "./api.js";
import { open as openAssembly } from "./assembly.js";
import { load } from "./design.js";
import { el, replace, section } from "./dom.js";
import { describe, listFamilies } from "./families.js";
import { language, t, tNodes } from "./language.js";
import { columnsView } from "./list_columns.js";
import { ListTable } from "./list_table.js";
import { attempt, goTo, notify, showProblem, viewNamed, whileBusy } from "./shell.js";
import { clauses, plain, remarkOn, sparing } from "./words.js";

/** @import { Message } from "./api.js" */

/**
 * @typedef {object} Reading
 * @property {File} file
 * @property {Message} choices
 * @property {string} id Its rows are asked under this, so that asking again makes no second record.
 */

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
/** @type {[RegExp, string][]} A translation has the same flags, in sentences of its own. */
const BARE_FLAGS = [
  [/ ?--column '[^']*=part' ?/g, t("“Title of the part's column”")],
  [/ ?--column(?: '.*?')? ?/g, t("the choice for that column")],
  [/ ?--carry(?: '.*?')? ?/g, t("“No input; pass it through”")],
  [/ ?--skip-sheet(?: '.*?')? ?/g, t("“Sheets to leave out”")],
  [/ ?--decimal-mark ?/g, t("the decimal mark under “How to read it”")],
  [/ ?--encoding ?/g, t("the encoding under “How to read it”")],
];

export const view = viewNamed("list");

const state = {
  file: new File([], ""),
  /** @type {Record<string, string>} What the user has said of each column, by its title. */
  columns: {},
  // Counts readings, so that the checking of an earlier file stops.
  turn: 0,
  /** @type {Reading | null} The last one that gave a list. */
  shown: null,
  /** @type {ListTable | null} Its verdicts, once they are asked for. */
  table: null,
};

/** @param {Message[]} families @param {string[]} spared The user's own names. */
function wording(families, spared) {
  const glossary = sparing(Object.assign({}, ...families.map((family) => family.glossary)), spared);
  const flags = language === "en" ? FLAGS : BARE_FLAGS;
  return (/** @type {string} */ text) => {
    const withoutFlags = flags.reduce((said, [flag, words]) => said.replace(flag, words), text);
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
      .split(/[;；]/)
      .map((name) => name.trim())
      .filter(Boolean),
    decimal_mark: stated.decimal_mark,
    encoding: stated.encoding.trim(),
  };
}

/** @param {Reading} reading */
function contentsOf({ file, choices }) {
  const headers = {
    "Content-Type": "application/octet-stream",
    "X-Choices": encodeURIComponent(JSON.stringify(choices)),
  };
  return fetchJson("page/read", { method: "POST", body: file, headers });
}

async function read() {
  state.turn += 1;
  const { file, turn } = state;
  const reading = { file, choices: choices(), id: `page-${crypto.getRandomValues(new Uint32Array(3)).join("-")}` };
  const found = await contentsOf(reading);
  if (turn !== state.turn) return;
  if (found.assembly) return openAssembly(found.assembly);
  if (found.design) {
    goTo("design");
    await load(found.design);
    notify(t("{name} is open.", { name: file.name }));
    return;
  }
  goTo("list");
  const check = await showReading(reading, found);
  if (Object.keys(found.doubts).length === 0) await check();
}

export const handover = {
  held: () => state.shown && { reading: state.shown, columns: state.columns, arrangement: state.table?.arrangement },
  /** @param {Message} held */
  async resume({ reading, columns, arrangement }) {
    Object.assign(state, { file: reading.file, columns, shown: reading });
    const check = await showReading(reading, await contentsOf(reading));
    // A long list shows its progress meanwhile.
    if (arrangement) whileBusy(() => check(arrangement)).catch(showProblem);
  },
};

/** @param {Reading} reading @param {any} found @returns The function that checks its rows. */
async function showReading(reading, found) {
  const { columns, turn } = state;
  const { name } = reading.file;
  const count = found.rows.length;
  Object.assign(state, { shown: reading, table: null });
  for (const [index, row] of found.rows.entries()) row.request_id = `${reading.id}-${index}`;
  const families = await Promise.all((await listFamilies()).map(({ id }) => describe(id)));
  const say = wording(families, [name]);
  const check = (arrangement = /** @type {Message | null} */ (null)) => checkRows(found.rows, turn, say, arrangement);
  view.part("list-options").hidden = false;
  view.fill("list-results");
  view.fill(
    "list-reading",
    el("h2", {}, count === 1 ? t("{name}: 1 row", { name }) : t("{name}: {count} rows", { name, count })),
    section(t("Notes on the file"), found.notices.map(say)),
    columnsView(found, { columns, families, say, readAgain: () => attempt(read), checkAnyway: () => attempt(check) }),
  );
  return check;
}

/** @param {Message[]} rows @param {number} turn @param {(text: string) => string} say @param {any} [arrangement] */
async function checkRows(rows, turn, say, arrangement) {
  const progress = el("progress", { max: rows.length, value: 0, "aria-label": t("Rows checked") });
  const table = new ListTable(rows, say);
  if (arrangement) table.arrange(arrangement);
  state.table = table;
  const tools = el("p", { class: "tools" }, progress);
  view.fill("list-results", tools, table.element);
  for (let done = 0; done < rows.length && turn === state.turn; done += BATCH) {
    await checkBatch(rows.slice(done, done + BATCH).filter((row) => row.design && !row.record_id));
    progress.value = done + BATCH;
    table.showSoon();
  }
  table.show();
  const body = JSON.stringify({ rows: rows.map(({ design, request_id, ...row }) => row) });
  replace(tools, downloadButtons("page/results", "results", { method: "POST", body }));
}

/** @param {Message[]} rows */
async function checkBatch(rows) {
  const requests = rows.map((row) => ({
    design: row.design,
    request_id: row.request_id,
    options: { decimal_mark: row.decimal_mark, omit_steps: true, trial: true },
  }));
  const answers = await call("RulesService/EvaluateStream?format=array", requests);
  for (const [n, { result, error }] of answers.entries()) {
    Object.assign(rows[n], error ? { problem: problemOf(error) } : summary(result));
  }
}

/** @param {{ message: string, violations: Message[] }} error */
const problemOf = ({ message, violations }) =>
  clauses(violations.map(({ field, description }) => (field ? remarkOn(field, description) : description))) || message;

/** @param {Message} result */
function summary({ record_id, verdict, utilization, findings, governing_rule }) {
  const governing = findings.find((/** @type {Message} */ finding) => finding.rule === governing_rule);
  return { record_id, verdict, utilization, reason: remarkOn(governing.title, governing.message) };
}

view.part("list-options").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(read);
});
const chooser = el("label", { class: "file" }, t("choose one"), " ", el("input", { id: "list-file", type: "file" }));
view.fill("list-drop", tNodes(t("Drop a parts list here: a workbook or a CSV file, or {chooser}"), { chooser }));
view.onFile("list-file", (file) => attempt(() => openFile(file)));
