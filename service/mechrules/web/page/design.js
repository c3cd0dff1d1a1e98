// The design view: what the form holds, what is asked, and when an answer stops holding.

import { call, callWithEnglish, fetchJson } from "./api.js";
import { selectionView } from "./candidates.js";
import { option } from "./dom.js";
import { extension } from "./extension.js";
import { describe, forgetFamilies, listFamilies } from "./families.js";
import { Form, markFaults, reveal } from "./fields.js";
import { isKept, keep, kept, keptLast, recordLink, save } from "./keeping.js";
import { t } from "./language.js";
import { factsView, plotsView, resultView } from "./result.js";
import { may } from "./scopes.js";
import { attempt, clearProblem, notify, scrollTo, showProblem, viewNamed } from "./shell.js";
import { showRelease } from "./sign_off.js";
import { clauses, clearly, commaList, plain, remarkOn, sentences, unitSymbol } from "./words.js";

/** @import { Message } from "./api.js" */

const TEXTS = ["id", "project", "revision", "part"];

export const view = viewNamed("design");

const state = {
  /** @type {Form | null} */
  form: null,
  /** @type {Message} Each names its place on its chart, and the server counts it only there. */
  readings: {},
  /** @type {Set<string>} The inputs that came with a chosen candidate, which the user has not asked for. */
  chosen: new Set(),
  /** @type {Message} What the user gave for other families, by the name and English title of each input. */
  carried: {},
  isExample: false,
  /** @type {Record<string, string>} Where the answers in "result" and "candidates" can be fetched again. */
  sources: {},
  /** @type {{ turn: number, method: string, message: Message } | null} The last question with a fault in it. */
  refused: null,
  /** @type {Message | null} What the view held in the last language, until it has started. */
  held: null,
  // Counts questions and edits, so that a late answer to an earlier form is dropped.
  turn: 0,
  /** @type {Promise<void> | null} */
  starting: null,
};

function form() {
  if (!state.form) throw new Error(t("No family is loaded yet."));
  return state.form;
}

const familyId = () => form().family.summary.id;

/** @returns {Message[]} */
const familyInputs = () => form().family.inputs;

/** @param {string} id */
const textOf = (id) => view.field(id).value.trim();

const isStale = () => Boolean(view.part("stale").textContent);

// Once, however many views ask; but again after a failure, such as a missing token.
export function start() {
  state.starting ??= begin().catch((error) => {
    state.starting = null;
    throw error;
  });
  return state.starting;
}

async function begin() {
  const families = await listFamilies();
  view.fill(
    "family",
    families.map((each) => option(each.id, each.title)),
  );
  if (state.held) await takeBack(state.held);
  else await attempt(reopen);
  if (!state.form) await showExample(await firstToPass(families));
  await extension.start({
    // An extension's first design must not take the place of the one that was handed over.
    open: async (design) => state.held || load(design).then(checkOrFind),
    current: asked,
    askAgain,
    removeReading: (name) => actions.useReading(name, undefined),
    addField: (field) => view.part("added-fields").append(field),
  });
  state.held = null;
}

/** @param {Message} held */
async function takeBack({ design, carried, isExample, sources, wasStale, address }) {
  await load(design);
  Object.assign(state, { carried, isExample });
  for (const source of sources) {
    const answer = await fetchJson(source).catch(showProblem);
    if (answer) showAnswer(answer);
  }
  if (wasStale) edited({ keepsCandidates: true });
  keep(address);
}

export const handover = {
  /** @param {boolean} isCurrent */
  held(isCurrent) {
    if (!state.form) return state.held;
    const { carried, isExample, refused, turn } = state;
    const shown = ["candidates", "result"].filter((id) => view.part(id).hasChildNodes());
    const sources = shown.map((id) => state.sources[id]);
    const isRefused = isCurrent && refused?.turn === turn;
    return {
      design: current(),
      carried,
      isExample,
      sources,
      wasStale: isStale(),
      address: keptLast(),
      refused: isRefused && refused,
    };
  },
  /** @param {Message} held */
  async resume(held) {
    state.held = held;
    await start();
    // Its faults come again in the new language.
    if (held.refused) await ask(held.refused.method, held.refused.message, showAnswer);
  },
};

export async function show() {
  await start();
  // A link may be followed while the page is open.
  if (isKept()) keep(kept());
  else await reopen();
}

/** @param {(file: File) => unknown} take */
export const onFile = (take) => view.onFile("design-file", take);

// A link never decides anything by itself, since that would be recorded in its reader's name.
async function reopen() {
  const design = kept();
  if (!design) return;
  if (design.isExample) return showExample(design.family);
  const recorded =
    design.record &&
    (await fetchJson(`page/records/${encodeURIComponent(design.record)}`).catch((error) => {
      if (!design.family) throw error;
    }));
  if (recorded?.assembly) return location.replace(recordLink(design.record, true));
  await load(recorded ? { ...recorded.design, chosen: design.chosen ?? recorded.design.chosen } : design);
  if (recorded) showAnswer(recorded);
}

/** @param {{ id: string }[]} families */
async function firstToPass(families) {
  for (const { id } of families) {
    const example = await fetchJson(`page/examples/${id}`).catch(() => null);
    if (example?.result.verdict === "STATUS_PASS") return id;
  }
  return families[0].id;
}

/** @param {string} id */
async function showExample(id) {
  const example = await fetchJson(`page/examples/${id}`);
  // Its name must not become the reference of the user's own design.
  await load({ ...example.design, id: "" });
  state.isExample = true;
  showAnswer(example);
}

/** @param {Message} design */
export async function load(design) {
  const family = await describe(design.family);
  const known = family.inputs.map((/** @type {Message} */ input) => input.name);
  const unknown = Object.keys(design.inputs).filter((name) => !known.includes(name));
  if (unknown.length)
    throw new Error(
      t("This design has inputs that today's rules lack: {names}.", { names: plain(commaList(unknown), {}) }),
    );
  state.form = new Form(family, view);
  view.field("family").value = design.family;
  for (const name of TEXTS) view.field(name).value = design[name] ?? "";
  for (const [name, value] of Object.entries(design.inputs)) form().write(name, value);
  form().types.write(design.types ?? []);
  view.field("strict").checked = design.strict ?? false;
  view.field("units").value = design.units ?? textOf("units");
  state.readings = design.readings ?? {};
  state.chosen = new Set(design.chosen);
  for (const id of ["result", "stale"]) view.fill(id);
  notify("");
  clearProblem();
  edited();
}

/** @param {Message} input Two families share an input if they give it the same name and title. */
const sharedName = ({ name, english }) => `${name} ${english.title}`;

/** @param {string} id */
async function changeFamily(id) {
  if (state.isExample) return showExample(id).catch(() => load({ family: id, inputs: {} }));
  const before = current();
  /** @type {Message[]} */
  const taken = (await describe(id)).inputs;
  for (const input of familyInputs()) {
    state.carried[sharedName(input)] = state.chosen.has(input.name) ? undefined : before.inputs[input.name];
  }
  const left = familyInputs().filter(
    (input) => input.name in before.inputs && !taken.map(sharedName).includes(sharedName(input)),
  );
  const inputs = Object.fromEntries(taken.map((input) => [input.name, state.carried[sharedName(input)]]));
  await load({ ...before, family: id, part: "", types: [], inputs, readings: {}, chosen: [] });
  if (left.length)
    notify(t("This family does not take: {titles}.", { titles: clauses(left.map(({ title }) => title)) }));
}

const asked = () => ({
  id: textOf("id"),
  project: textOf("project"),
  revision: textOf("revision"),
  part: textOf("part"),
  inputs: form().inputs,
  readings: state.readings,
});

const current = () => ({
  ...asked(),
  family: familyId(),
  types: form().types.read(),
  chosen: [...state.chosen],
  strict: view.field("strict").checked,
  units: textOf("units"),
});

function edited({ keepsCandidates = false } = {}) {
  state.turn += 1;
  state.isExample = false;
  form().refresh();
  keep(current());
  if (!keepsCandidates) view.fill("candidates");
  view.find("sign-off")?.remove();
  if (view.part("result").hasChildNodes())
    view.fill("stale", t("The form has changed, so this result no longer holds. Check again."));
}

const unitSystem = () => `UNIT_SYSTEM_${textOf("units").toUpperCase()}`;

const options = () => ({
  units: unitSystem(),
  strict: view.field("strict").checked,
  omit_steps: true,
  remedies: true,
  test_assumptions: true,
});

/** @param {Message} answer */
function showAnswer({ result, selection, plots }) {
  const { family } = form();
  const record = (result ?? selection).record_id;
  view.fill("stale");
  keep(state.isExample ? { isExample: true, family: familyId() } : { ...current(), record });
  state.sources[selection ? "candidates" : "result"] = record
    ? `page/records/${record}`
    : `page/examples/${result.family}`;
  const shown = result && resultView(result, family, state.readings, actions);
  view.fill("result", shown);
  if (selection) return view.fill("candidates", selectionView(selection, family, actions));
  if (result.record_id) {
    const submitIt = () => check(state.readings, { trial: false });
    attempt(() => showRelease(view.part("sign-off"), { record_id: result.record_id }, family.glossary, submitIt));
  }
  // The answer stands without these, so nobody waits for them.
  const extras = [
    plots ? Promise.resolve({ plots }) : fetchJson(`page/records/${result.record_id}`),
    callWithEnglish("RulesService/DescribePart", { part: result.part, units: unitSystem() }),
  ];
  Promise.all(extras.map((extra) => extra.catch(() => null))).then(([drawn, described]) => {
    if (!shown?.isConnected) return;
    view.fill("plots", drawn && plotsView(drawn.plots));
    view.fill("facts", described && factsView(described.part, family.glossary));
  });
}

/** @param {Message} violation */
function titled({ field, description }) {
  const input = familyInputs().find(({ name }) => field.split("[")[0] === `inputs.${name}`);
  return remarkOn(input?.title ?? field.replace("readings.", ""), description);
}

/** @param {string} method @param {Message} message @param {(answer: Message) => unknown} take */
function ask(method, message, take) {
  state.turn += 1;
  state.isExample = false;
  const { turn } = state;
  return attempt(async () => {
    markFaults(view, []);
    try {
      const answer = await call(`RulesService/${method}`, message);
      if (turn !== state.turn) return;
      await take(answer);
      view.part("answer").focus({ preventScroll: true });
      if (!view.root.hidden) scrollTo(view.part("answer"));
    } catch (/** @type {any} */ error) {
      // A submission that is refused is recorded, so that one is never asked again.
      if (error.violations?.length && message.options.trial !== false) state.refused = { turn, method, message };
      markFaults(view, error.violations ?? [], form().family.glossary);
      throw new Error(plain(clauses(error.violations?.map(titled) ?? []) || error.message, form().family.glossary));
    }
  });
}

// Checking only tries a design. A what-if on a shared link must not take the real one's place.
function check(readings = state.readings, { trial = true } = {}) {
  notify("");
  return ask("Evaluate", { design: { ...asked(), readings }, options: { ...options(), trial } }, async ({ result }) => {
    // This drops a reading that was removed, and so is undefined.
    state.readings = JSON.parse(JSON.stringify(readings));
    if (result.family !== familyId()) await load({ ...current(), family: result.family, types: [] });
    showAnswer({ result });
  });
}

// A length in the part number is part of the duty, and must not drop out of a search.
async function takeOverFromPartNumber() {
  const part = textOf("part");
  const described = part && (await callWithEnglish("RulesService/DescribePart", { part }).catch(() => null));
  /** @type {Message[]} */
  const facts = described?.part?.family === familyId() ? described.part.english.facts : [];
  for (const { name, text } of facts.filter(({ group }) => group === "Part number")) {
    const isQuantity = familyInputs().some((input) => input.name === name && input.units.length);
    if (isQuantity && !form().inputs[name]) form().write(name, text);
  }
}

async function find() {
  await takeOverFromPartNumber();
  const freed = familyInputs().filter(({ name }) => state.chosen.has(name));
  for (const { name } of freed) form().write(name, undefined);
  state.chosen.clear();
  notify(
    sentences(freed.map(({ title }) => t("{title} came with the part that you chose, and is open again.", { title }))),
  );
  const { id, family, types, inputs } = current();
  return ask("Select", { id, family, types, inputs, options: options(), limit: 1 }, showAnswer);
}

const checkOrFind = () => (textOf("part") ? check() : find());

function askAgain() {
  forgetFamilies();
  if (view.part("result").hasChildNodes()) {
    edited();
    return check();
  }
  return view.part("candidates").hasChildNodes() && find();
}

// What the user can do from an answer.
const actions = {
  /** @param {string} name */
  revealInput: (name) => reveal(view.part(`inputs.${name}`)),
  /** @param {string} name @param {unknown} value */
  useReading: (name, value) => isStale() || check({ ...state.readings, [name]: value }),
  /** @param {{ part: string, chosen_inputs: Message[] }} candidate */
  choose({ part, chosen_inputs: inputs }) {
    view.field("part").value = part;
    for (const name of state.chosen) form().write(name, undefined);
    for (const { input, value } of inputs) form().write(input, value);
    state.chosen = new Set(inputs.map(({ input }) => input));
    edited({ keepsCandidates: true });
    check();
  },
  /** @param {Message} remedy */
  applyRemedy({ part, input, bound, chosen_inputs: inputs }) {
    if (isStale()) return;
    if (part) view.field("part").value = part;
    if (input)
      form().write(input, `${clearly(bound.value ?? bound.high ?? bound.low)} ${unitSymbol(bound.unit)}`.trim());
    for (const { input: name, value } of inputs) form().write(name, value);
    edited({ keepsCandidates: !input && inputs.length === 0 });
    check();
  },
};

function clear() {
  state.carried = {};
  view.part("part").focus();
  return load({ family: familyId(), inputs: {} });
}

async function copyLink() {
  if (!navigator.clipboard)
    return notify(t("This page's address holds the whole design; copy it from the address bar."));
  await navigator.clipboard.writeText(location.href);
  notify(t("The link is copied. It holds the whole design."));
}

const BUTTONS = {
  find,
  clear,
  example: () => showExample(familyId()),
  save: () => save(current()),
  "copy-link": copyLink,
};
for (const [id, action] of Object.entries(BUTTONS)) view.part(id).addEventListener("click", () => attempt(action));
view.part("family").addEventListener("change", () => attempt(() => changeFamily(textOf("family"))));
view.part("duty").addEventListener("input", (event) => {
  const target = /** @type {HTMLInputElement} */ (event.target);
  if (target.id === "family" || view.part("added-fields").contains(target)) return;
  state.chosen.delete((target.name || target.id).replace("inputs.", ""));
  edited({ keepsCandidates: TEXTS.includes(target.id) });
});
view.part("duty").addEventListener("submit", (event) => {
  event.preventDefault();
  if (may("evaluate")) attempt(checkOrFind);
});
