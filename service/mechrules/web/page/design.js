// The design view: what is asked of the server, and when an answer stops holding.

import { resultView, selectionView } from "./answers.js";
import { attempt, call } from "./api.js";
import { byId, option } from "./dom.js";
import { extension } from "./extension.js";
import { buildForm, markFaults } from "./fields.js";

let family, controls;
// Each names its place on its chart, and the server counts it only there.
let readings = {};
// Counts questions and edits, so that a late answer to an earlier form is dropped.
let turn = 0;

let loading;

// Once, however many views ask; but again after a failure, such as a missing token.
export function loadFamilies() {
  loading ??= loadFirstFamily().catch((error) => {
    loading = null;
    throw error;
  });
  return loading;
}

async function loadFirstFamily() {
  const { families } = await call("RulesService/ListFamilies");
  byId("family").replaceChildren(...families.map((each) => option(each.id, each.title)));
  await loadFamily();
  await extension.start({ load, current, askAgain, actions });
}

async function loadFamily() {
  const id = byId("family").value;
  const described = await call("RulesService/DescribeFamily", { family: id });
  if (byId("family").value !== id) return;
  family = described.family;
  controls = buildForm(family);
  readings = {};
  for (const id of ["result", "candidates", "stale"]) byId(id).replaceChildren();
}

async function load(design) {
  byId("family").value = design.family;
  await loadFamily();
  for (const name of ["id", "part"]) byId(name).value = design[name];
  for (const [name, value] of Object.entries(design.inputs)) if (value !== null) controls.get(name).write(value);
  readings = design.readings;
  await (design.part ? check() : find());
}

function edited({ keepsCandidates = false } = {}) {
  turn += 1;
  if (!keepsCandidates) byId("candidates").replaceChildren();
  if (byId("result").hasChildNodes()) byId("stale").textContent = "The form has changed, so this result no longer holds. Check again.";
}

const inputs = () => Object.fromEntries([...controls].map(([name, made]) => [name, made.read()]));

const options = () => ({ units: byId("units").value, strict: byId("strict").checked, omit_steps: true, remedies: true });

function ask(method, message, show) {
  const asked = (turn += 1);
  return attempt(async () => {
    markFaults([]);
    byId("notice").textContent = "";
    try {
      const answer = await call(`RulesService/${method}`, message);
      if (asked !== turn) return;
      byId("stale").textContent = "";
      await show(answer);
      byId("answer").focus();
    } catch (error) {
      markFaults(error.violations ?? []);
      throw error;
    }
  });
}

const current = () => ({ id: byId("id").value, part: byId("part").value, inputs: inputs(), readings });

// For when the rules have changed under an answer.
function askAgain() {
  if (byId("result").hasChildNodes()) {
    edited();
    return check();
  }
  return byId("candidates").hasChildNodes() && find();
}

function check(withReadings = readings) {
  const design = { ...current(), readings: withReadings };
  return ask("Evaluate", { design, options: options() }, ({ result }) => {
    readings = JSON.parse(JSON.stringify(withReadings));
    if (result.family !== family.summary.id) throw new Error(`${result.part} is of the family ${result.family}; choose that family.`);
    byId("result").replaceChildren(resultView(result, family, readings, actions));
  });
}

function find() {
  const types = [byId("type").value].filter(Boolean);
  const duty = { id: byId("id").value, family: family.summary.id, types, inputs: inputs(), options: options() };
  return ask("Select", duty, ({ selection }) => {
    byId("result").replaceChildren();
    byId("candidates").replaceChildren(selectionView(selection, actions));
  });
}

const actions = {
  useReading: (name, value) => byId("stale").textContent || check({ ...readings, [name]: value }),
  choose(candidate) {
    byId("part").value = candidate.part;
    for (const { input, value } of candidate.chosen_inputs) controls.get(input).write(value);
    edited({ keepsCandidates: true });
    check();
  },
  applyRemedy({ part, input, bound }) {
    if (part) byId("part").value = part;
    if (input) controls.get(input).write(bound.value ?? bound.high ?? bound.low, bound.unit);
    edited({ keepsCandidates: !input });
    check();
  },
};

byId("family").addEventListener("change", () => attempt(loadFamily));
byId("find").addEventListener("click", find);
byId("duty").addEventListener("input", ({ target: { id } }) => edited({ keepsCandidates: ["id", "part"].includes(id) }));
byId("duty").addEventListener("submit", (event) => {
  event.preventDefault();
  if (byId("part").value.trim()) check();
  else find();
});
