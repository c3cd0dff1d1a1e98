// The assembly view: a machine is built in its drawing, and a click opens an item.

import { call, fetchJson, fetchWithEnglish } from "./api.js";
import { itemResultView, machineResultView } from "./assembly_result.js";
import { download, el, linkButton, option, section } from "./dom.js";
import { reveal } from "./fields.js";
import { inputId, itemForm, wholeForm } from "./item_editor.js";
import { t } from "./language.js";
import { Machine, newItem } from "./machine.js";
import { may } from "./scopes.js";
import { attempt, goTo, notify, viewNamed } from "./shell.js";
import { showRelease } from "./sign_off.js";
import { trainDrawing } from "./train_drawing.js";
import { clearly, plain, remarkOn, sparing, unitSymbol, withStop } from "./words.js";

/** @import { Message } from "./api.js" */
/** @import { Item } from "./machine.js" */

const START = "#assembly/";

export const view = viewNamed("assembly");

const state = {
  machine: new Machine(),
  /** @type {Map<string, Message>} By an element's word or a family's id. */
  kinds: new Map(),
  /** @type {Item | undefined} Without one, the form is that of the whole machine. */
  selected: undefined,
  /** @type {Message | null} It is dropped as soon as the machine changes. */
  result: null,
  // Counts edits, so that a late answer to an earlier machine is dropped.
  turn: 0,
};

const editing = () => ({ machine: state.machine, kinds: state.kinds, changed });

const itemNames = () => state.machine.items.map(({ name }) => name);

/** @param {string} [name] The item whose own words come first. @returns {Message} */
function glossary(name = "") {
  const kinds = [...state.kinds.values(), state.kinds.get(state.machine.named(name)?.kind ?? "")];
  return sparing(Object.assign({}, ...kinds.map((kind) => kind?.described.glossary)), itemNames());
}

async function loadKinds() {
  if (state.kinds.size) return;
  for (const kind of (await fetchWithEnglish("page/kinds")).kinds) state.kinds.set(kind.element ?? kind.family, kind);
  view.fill(
    "new-kind",
    [...state.kinds].map(([id, kind]) => option(id, kind.described.summary.title)),
  );
}

// A link never decides anything by itself, since that would be recorded in its reader's name.
export async function show() {
  await loadKinds();
  const hash = location.hash.startsWith(START) ? location.hash : sessionStorage.getItem("assembly");
  /** @type {Message} */
  let kept = {};
  try {
    if (hash) kept = JSON.parse(decodeURIComponent(hash.slice(START.length)));
  } catch {
    throw new Error(t("This link is cut short or damaged, so its machine cannot be opened."));
  }
  const recorded =
    kept.record &&
    (await fetchJson(`page/records/${encodeURIComponent(kept.record)}`).catch((error) => {
      if (!kept.items) throw error;
    }));
  load(recorded?.assembly ?? kept);
  if (recorded?.assembly && !recorded.was_chosen) showResult(recorded.assembly_result);
}

// The address holds the machine and its record.
export const handover = {
  held: (/** @type {boolean} */ isCurrent) => isCurrent && { selected: state.selected?.name },
  /** @param {{ selected?: string }} held */
  async resume({ selected }) {
    await show();
    if (selected) pick(state.machine.named(selected));
  },
};

/** @param {Message} stated */
export async function open(stated) {
  await loadKinds();
  load(stated);
  if (view.root.hidden) goTo("assembly");
}

/** @param {Message} stated */
function load(stated) {
  state.machine = new Machine(stated);
  state.selected = undefined;
  changed({ redraws: true });
}

/** @param {Message} more */
function keep(more = {}) {
  const hash = START + encodeURIComponent(JSON.stringify({ ...state.machine.kept, ...more }));
  sessionStorage.setItem("assembly", hash);
  if (location.hash.startsWith("#assembly")) history.replaceState(null, "", hash);
}

function changed({ redraws = false } = {}) {
  state.turn += 1;
  state.result = null;
  view.fill("machine-result");
  keep();
  drawTrain();
  if (redraws) drawForm();
  drawItemResult();
}

/** @param {Item} item */
function titleOf(item) {
  const title = state.kinds.get(item.kind)?.described.summary.title ?? "";
  return item.element ? title : item.part || t("{title}, to be chosen", { title });
}

function drawTrain() {
  const { machine, selected, result } = state;
  const hint = t(
    "Add a motor. Each further item is driven by the one that is open, so add the gearing, the shafts and the loads in turn.",
  );
  view.fill(
    "train",
    machine.items.length
      ? trainDrawing(machine, { links: result?.links ?? [], selected, titleOf, onPick: pick })
      : el("p", {}, hint),
  );
}

function drawForm() {
  const { selected: item } = state;
  const actions = item && { copy: () => pick(copied(item, item.driven_by), true), remove: () => remove(item) };
  view.fill(
    "item-form",
    item && actions
      ? itemForm(item, editing(), actions)
      : wholeForm(editing(), (file) => attempt(() => takeList(file))),
  );
}

function drawItemResult() {
  const { selected: item, result } = state;
  if (!item) return view.fill("item-result");
  const useReading = (/** @type {string} */ name, /** @type {unknown} */ value) => {
    item.readings = JSON.parse(JSON.stringify({ ...item.readings, [name]: value }));
    changed();
    return attempt(check);
  };
  const revealInput = (/** @type {string} */ name) => {
    const box = view.find(inputId(name));
    if (box) reveal(box);
    else notify(t("That follows from the drive or from the conditions; state it there."));
  };
  const read = Object.entries(item.readings).map(([name, reading]) => [
    `${withStop(remarkOn(plain(name, glossary()), reading.value ?? reading))} `,
    may("evaluate") && linkButton(t("Remove"), () => useReading(name, undefined)),
  ]);
  const described = state.kinds.get(item.kind)?.described;
  const family = described && { ...described, glossary: sparing(described.glossary, itemNames()) };
  view.fill(
    "item-result",
    result && itemResultView(result, item.name, family, { useReading, revealInput, idStart: "item." }),
    section(t("Its chart readings"), read),
  );
}

/** @param {Item | undefined} item */
function pick(item, isNew = false) {
  state.selected = item;
  if (isNew) changed();
  drawTrain();
  drawForm();
  drawItemResult();
  view.part("item-form").querySelector("input")?.focus();
}

function add() {
  const id = view.field("new-kind").value;
  const kind = state.kinds.get(id);
  const { machine, selected } = state;
  const canDrive = selected && (selected.driven_by || state.kinds.get(selected.kind)?.place === "source");
  const driver = kind?.place === "driven" && canDrive ? selected.name : "";
  const free = machine.items.filter(
    (each) =>
      state.kinds.get(each.kind)?.carries && !machine.items.some((other) => other.carried_by.includes(each.name)),
  );
  const word = kind?.element ?? kind?.described.summary.english.title.split(" ").at(-1).replace(/s$/, "");
  const carriers = kind?.place === "carrier" ? free.map(({ name }) => name) : [];
  const item = newItem(machine.freeName(word), {
    kind: id,
    element: kind?.element,
    driven_by: driver,
    carried_by: carriers,
  });
  machine.items.push(item);
  pick(item, true);
}

/** @param {Item} item @param {string} driver @param {Item[]} originals @returns {Item} */
function copied(item, driver, originals = [...state.machine.items]) {
  const { machine } = state;
  const copy = {
    ...structuredClone(item),
    name: machine.freeName(item.name.replace(/ \d+$/, "")),
    driven_by: driver,
    carried_by: [],
  };
  machine.items.push(copy);
  machine.items.find((each) => each.carried_by.includes(item.name))?.carried_by.push(copy.name);
  const left = originals.filter((each) => each !== item);
  for (const each of left.filter(({ driven_by: name }) => name === item.name)) copied(each, copy.name, left);
  return copy;
}

/** @param {Item} item */
function remove(item) {
  state.machine.remove(item);
  pick(state.machine.named(item.driven_by), true);
}

/** @param {File} file */
async function takeList(file) {
  const choices = encodeURIComponent(JSON.stringify({ name: file.name, is_of_an_assembly: true }));
  const headers = { "Content-Type": "application/octet-stream", "X-Choices": choices };
  const found = await fetchJson("page/read", { method: "POST", body: file, headers });
  Object.assign(state.machine, { partsList: found.parts_list, missingList: "" });
  changed({ redraws: true });
}

/** @param {boolean} choose @returns {Promise<Message | null>} */
async function ask(choose, trial = true) {
  const { machine, turn } = state;
  notify("");
  if (machine.missingList && !choose) {
    pick(undefined);
    throw new Error(
      t("This assembly names the parts list {name}. Choose that file, or do without it.", {
        name: machine.missingList,
      }),
    );
  }
  const options = { omit_steps: true, remedies: !choose, test_assumptions: !choose && machine.items.length <= 40 };
  const request = { assembly: machine.request, options: { ...options, trial }, choose };
  const { result } = await call("RulesService/EvaluateAssembly", request);
  return turn === state.turn ? result : null;
}

async function check({ trial = true } = {}) {
  const result = may("evaluate") && (await ask(false, trial));
  if (!result) return;
  showResult(result);
  view.part("machine-result").focus();
}

async function chooseParts() {
  const result = await ask(true);
  for (const { id, part, chosen_inputs: inputs } of result?.items ?? []) {
    const item = /** @type {Item} */ (state.machine.named(id));
    if (!item.element) item.part ||= part;
    for (const { input, value } of inputs) item.inputs[input] = value;
  }
  changed({ redraws: true });
  await check();
}

/** @param {Message} remedy */
function applyRemedy({ items, part, input, bound, chosen_inputs: inputs }) {
  for (const item of state.machine.items.filter(({ name }) => items.includes(name))) {
    // A reading that names its place counts only there. Any other was made for the design as it was.
    item.readings = Object.fromEntries(Object.entries(item.readings).filter(([, reading]) => reading.read_at));
    item.part = part || item.part;
    if (input)
      item.inputs[input] = `${clearly(bound.value ?? bound.high ?? bound.low)} ${unitSymbol(bound.unit)}`.trim();
    for (const { input: name, value } of inputs) item.inputs[name] = value;
  }
  changed({ redraws: true });
  return attempt(check);
}

/** @param {Message} result */
function showResult(result) {
  state.result = result;
  keep({ record: result.record_id });
  for (const { id, family } of result.items) {
    const item = state.machine.named(id);
    // A part number may be of another family than the item was added as.
    if (item?.part && state.kinds.has(family)) item.kind = family;
  }
  drawTrain();
  drawItemResult();
  view.fill(
    "machine-result",
    machineResultView(result, glossary, { open: (name) => pick(state.machine.named(name)), applyRemedy }),
  );
  const submit = () => check({ trial: false });
  attempt(() => showRelease(view.part("machine-sign-off"), { record_id: result.record_id }, glossary(), submit));
}

async function copyLink() {
  if (!navigator.clipboard)
    return notify(t("This page's address holds the whole machine; copy it from the address bar."));
  await navigator.clipboard.writeText(location.href);
  notify(t("The link is copied. It holds the whole machine."));
}

function save() {
  const { fileText, texts } = state.machine;
  download(new Blob([fileText], { type: "application/yaml" }), `${texts.assembly || "assembly"}.yaml`);
}

const BUTTONS = {
  "assembly-clear": () => load({}),
  "assembly-save": save,
  "assembly-link": copyLink,
  "assembly-check": check,
  "assembly-choose": chooseParts,
  "edit-whole": () => pick(undefined),
};
for (const [id, action] of Object.entries(BUTTONS)) view.part(id).addEventListener("click", () => attempt(action));
for (const [id, action] of Object.entries({ adding: add, "item-form": check })) {
  view.part(id).addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(action);
  });
}
