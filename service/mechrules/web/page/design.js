// The design view: what the form holds, what is asked, and when an answer stops holding.

import { attempt, call, fetchJson } from "./api.js";
import { selectionView } from "./candidates.js";
import { byId, fill, option } from "./dom.js";
import { extension } from "./extension.js";
import { Form, markFaults } from "./fields.js";
import { isKept, keep, kept, save } from "./keeping.js";
import { factsView, plotsView, resultView } from "./result.js";
import { showSignOff } from "./sign_off.js";
import { plain, unitSymbol } from "./words.js";

const TEXTS = ["id", "project", "part"];

let form;
// Each names its place on its chart, and the server counts it only there.
let readings = {};
// The inputs that came with a chosen candidate. The user has not asked for them.
let chosen = new Set();
// What the user gave for other families, by the name and title of each input.
let carried = {};
let isExample = false;
// Counts questions and edits, so that a late answer to an earlier form is dropped.
let turn = 0;

const descriptions = new Map();

export async function describe(id) {
  if (!descriptions.has(id)) descriptions.set(id, (await call("RulesService/DescribeFamily", { family: id })).family);
  return descriptions.get(id);
}

let starting;

// Once, however many views ask; but again after a failure, such as a missing token.
export function start() {
  starting ??= begin().catch((error) => {
    starting = null;
    throw error;
  });
  return starting;
}

async function begin() {
  const { families } = await call("RulesService/ListFamilies");
  fill("family", families.map((each) => option(each.id, each.title)));
  await attempt(reopen);
  if (!form) await showExample(await firstToPass(families));
  await extension.start({ load: (design) => load(design).then(submit), current: asked, askAgain, actions });
}

// For a link that is followed while the page is open.
export const showDesign = () => (isKept() ? keep(kept()) : reopen());

// A link never decides anything by itself, since that would be recorded in its reader's name.
async function reopen() {
  const design = kept();
  if (!design) return;
  if (design.isExample) return showExample(design.family);
  const recorded = design.record && await fetchJson(`page/records/${encodeURIComponent(design.record)}`).catch((error) => {
    if (!design.family) throw error;
  });
  await load(recorded ? { ...recorded.design, chosen: design.chosen ?? recorded.design.chosen } : design);
  if (recorded) await showAnswer(recorded);
}

async function firstToPass(families) {
  for (const { id } of families) {
    const example = await fetchJson(`page/examples/${id}`).catch(() => null);
    if (example?.result.verdict === "STATUS_PASS") return id;
  }
  return families[0].id;
}

async function showExample(id) {
  const example = await fetchJson(`page/examples/${id}`);
  // Its name must not become the reference of the user's own design.
  await load({ ...example.design, id: "" });
  isExample = true;
  await showAnswer(example);
}

export async function load(design) {
  const family = await describe(design.family);
  const unknown = Object.keys(design.inputs).filter((name) => !family.inputs.some((input) => input.name === name));
  if (unknown.length) throw new Error(`This design has inputs that today's rules lack: ${plain(unknown.join(", "), {})}.`);
  form = new Form(family);
  byId("family").value = design.family;
  for (const name of TEXTS) byId(name).value = design[name] ?? "";
  for (const [name, value] of Object.entries(design.inputs)) form.write(name, value);
  form.types.write(design.types ?? []);
  byId("strict").checked = design.strict ?? false;
  byId("units").value = design.units ?? byId("units").value;
  readings = design.readings ?? {};
  chosen = new Set(design.chosen);
  for (const id of ["result", "stale", "notice", "problem"]) fill(id);
  edited();
}

async function changeFamily(id) {
  if (isExample) return showExample(id).catch(() => load({ family: id, inputs: {} }));
  const key = ({ name, title }) => `${name} ${title}`;
  const [before, given, family] = [current(), form.inputs, await describe(id)];
  for (const input of form.family.inputs) carried[key(input)] = chosen.has(input.name) ? undefined : given[input.name];
  const left = form.family.inputs.filter((input) => input.name in given && !family.inputs.some((each) => key(each) === key(input)));
  const inputs = Object.fromEntries(family.inputs.map((input) => [input.name, carried[key(input)]]));
  await load({ ...before, family: id, part: "", types: [], inputs, readings: {}, chosen: [] });
  byId("notice").textContent = left.length ? `This family does not take: ${left.map(({ title }) => title).join("; ")}.` : "";
}

const asked = () => ({ ...Object.fromEntries(TEXTS.map((name) => [name, byId(name).value.trim()])), inputs: form.inputs, readings });

const current = () => ({
  ...asked(), family: form.family.summary.id, types: form.types.read(), chosen: [...chosen], strict: byId("strict").checked, units: byId("units").value,
});

function edited({ keepsCandidates = false } = {}) {
  turn += 1;
  isExample = false;
  form.refresh();
  keep(current());
  if (!keepsCandidates) fill("candidates");
  byId("sign-off")?.remove();
  if (byId("result").hasChildNodes()) byId("stale").textContent = "The form has changed, so this result no longer holds. Check again.";
}

const unitSystem = () => `UNIT_SYSTEM_${byId("units").value.toUpperCase()}`;

const options = () => ({ units: unitSystem(), strict: byId("strict").checked, omit_steps: true, remedies: true, test_assumptions: true });

async function showAnswer({ result, selection, plots }) {
  const [shown, { family }] = [turn, form];
  fill("stale");
  keep(isExample ? { isExample, family: family.summary.id } : { ...current(), record: (result ?? selection).record_id });
  fill("result", result && resultView(result, family, readings, actions));
  if (selection) return fill("candidates", selectionView(selection, family, actions));
  if (result.record_id) attempt(() => showSignOff(byId("sign-off"), result.record_id, family.glossary));
  // The answer stands without these, so nobody waits for them.
  const extras = [
    plots ? { plots } : fetchJson(`page/records/${result.record_id}`),
    call("RulesService/DescribePart", { part: result.part, units: unitSystem() }),
  ];
  Promise.allSettled(extras).then(([record, described]) => {
    if (shown !== turn) return;
    fill("plots", record.value && plotsView(record.value.plots));
    fill("facts", described.value && factsView(described.value.part, family.glossary));
  });
}

function ask(method, message, take) {
  const question = (turn += 1);
  isExample = false;
  return attempt(async () => {
    markFaults([]);
    try {
      const answer = await call(`RulesService/${method}`, message);
      if (question !== turn) return;
      await take(answer);
      byId("answer").focus({ preventScroll: true });
      byId(byId("notice").textContent ? "notice" : "answer").scrollIntoView();
    } catch (error) {
      markFaults(error.violations ?? [], form.family.glossary);
      const titled = ({ field, description }) => {
        const input = form.family.inputs.find(({ name }) => field.split("[")[0] === `inputs.${name}`);
        return `${input?.title ?? field.replace("readings.", "")}: ${description}`;
      };
      throw new Error(plain(error.violations?.map(titled).join("; ") || error.message, form.family.glossary));
    }
  });
}

function check(withReadings = readings) {
  byId("notice").textContent = "";
  return ask("Evaluate", { design: { ...asked(), readings: withReadings }, options: options() }, async ({ result }) => {
    readings = JSON.parse(JSON.stringify(withReadings));
    if (result.family !== form.family.summary.id) await load({ ...current(), family: result.family, types: [] });
    await showAnswer({ result });
  });
}

// A length in the part number is part of the duty, and must not drop out of a search.
async function takeOverFromPartNumber() {
  const part = byId("part").value.trim();
  const described = part && await call("RulesService/DescribePart", { part }).catch(() => null);
  const own = described?.part?.family === form.family.summary.id ? described.part.facts : [];
  for (const { name, text } of own.filter(({ group }) => group === "Part number")) {
    if (!form.inputs[name] && form.family.inputs.some((input) => input.name === name && input.units.length)) form.write(name, text);
  }
}

async function find() {
  await takeOverFromPartNumber();
  const freed = form.family.inputs.filter(({ name }) => chosen.has(name));
  for (const { name } of freed) form.write(name, undefined);
  chosen.clear();
  byId("notice").textContent = freed.map(({ title }) => `${title} came with the part that you chose, and is open again.`).join(" ");
  const { id, family, types, inputs } = current();
  return ask("Select", { id, family, types, inputs, options: options(), limit: 1 }, showAnswer);
}

const submit = () => (byId("part").value.trim() ? check() : find());

// For when the rules have changed under an answer.
function askAgain() {
  descriptions.clear();
  if (byId("result").hasChildNodes()) {
    edited();
    return check();
  }
  return byId("candidates").hasChildNodes() && find();
}

const actions = {
  useReading: (name, value) => byId("stale").textContent || check({ ...readings, [name]: value }),
  choose({ part, chosen_inputs: inputs }) {
    byId("part").value = part;
    for (const name of chosen) form.write(name, undefined);
    for (const { input, value } of inputs) form.write(input, value);
    chosen = new Set(inputs.map(({ input }) => input));
    edited({ keepsCandidates: true });
    check();
  },
  applyRemedy({ part, input, bound, chosen_inputs: inputs }) {
    if (byId("stale").textContent) return;
    if (part) byId("part").value = part;
    if (input) form.write(input, `${clearly(bound.value ?? bound.high ?? bound.low)} ${unitSymbol(bound.unit)}`.trim());
    for (const { input: name, value } of inputs) form.write(name, value);
    edited({ keepsCandidates: !input && inputs.length === 0 });
    check();
  },
};

// A fourth decimal shows that the point of 1.250 is no thousands mark.
const clearly = (number) => String(number).replace(/\.\d{3}$/, "$&0");

function clear() {
  carried = {};
  byId("part").focus();
  return load({ family: form.family.summary.id, inputs: {} });
}

async function copyLink() {
  await navigator.clipboard?.writeText(location.href);
  byId("notice").textContent = navigator.clipboard ? "The link is copied. It holds the whole design." : "This page's address holds the whole design; copy it from the address bar.";
}

const onClick = (id, action) => byId(id).addEventListener("click", () => attempt(action));
onClick("find", find);
onClick("clear", clear);
onClick("example", () => showExample(form.family.summary.id));
onClick("save", () => save(current()));
onClick("copy-link", copyLink);
byId("family").addEventListener("change", ({ target }) => attempt(() => changeFamily(target.value)));
byId("duty").addEventListener("input", ({ target }) => {
  if (["family", "from-file"].includes(target.id)) return;
  chosen.delete((target.name || target.id).replace("inputs.", ""));
  edited({ keepsCandidates: TEXTS.includes(target.id) });
});
byId("duty").addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
