// Shows a result or a selection. `actions` holds what the user can do from there.

import { sheetLink } from "./api.js";
import { byId, el, linkButton, status } from "./dom.js";
import { extension } from "./extension.js";
import { control, reveal } from "./fields.js";

const ORDER = ["STATUS_FAIL", "STATUS_CONSULT", "STATUS_UNKNOWN", "STATUS_WARN", "STATUS_PASS"];
const CANDIDATES_SHOWN = 12;

function usage({ utilization }) {
  if (utilization === undefined) return null;
  const bar = el("meter", { value: Math.min(utilization, 1.25), max: 1.25, low: 1, high: 1, optimum: 0, "aria-label": "Utilization" });
  return el("span", { class: "usage" }, bar, ` ${Math.round(utilization * 100)}%`);
}

const row = (verdict, body, measured) => el("li", {}, status(verdict), el("div", {}, body), usage(measured));

const bullets = (items) => el("ul", { class: "plain" }, items.map((item) => el("li", {}, item)));

const section = (title, items, list = bullets) => items.length > 0 && [el("h3", {}, title), list(items)];

const folded = (title, items) => items.length > 0 && el("details", {}, el("summary", {}, title), bullets(items));

const rows = (items) => el("ul", { class: "rows" }, items);

const partText = (result) => [result.part, ...result.chosen_inputs.map((c) => `${c.input} ${c.value}`)].join(", ");

const rounded = (number) => (Math.abs(number) < 1e4 ? Number(number.toPrecision(4)) : Math.round(number));

function amountText({ value, low, high, unit = "" } = {}) {
  const text = (number) => `${rounded(number)} ${unit.replace("*", "·")}`.trim();
  if (value !== undefined) return text(value);
  if (high !== undefined) return low === undefined ? `${text(high)} or less` : `${rounded(low)} to ${text(high)}`;
  return low ? `${text(low)} or more` : "unknown";
}

const keyFigure = ({ title, amount, needs }) =>
  `${title}: ${amountText(amount)}${needs.length ? ` (depends on ${needs.join(", ")})` : ""}`;

function readingForm(wanted, family, actions) {
  const chart = family.charts.find((each) => each.name === wanted.name);
  const made = control({ ...chart, kinds: [chart.kind] }, `readings.${chart.name}`);
  const onsubmit = (event) => {
    event.preventDefault();
    actions.useReading(chart.name, made.read() && { value: made.read(), read_at: wanted.place });
  };
  return el("form", { onsubmit, autocomplete: "off" }, el("label", { for: made.box.id }, `${chart.title}, as read`),
    el("span", { class: "amount" }, made.element, el("button", {}, "Use reading"), extension.wantedTools(wanted, family)));
}

function findingRow(finding, family, actions, asked) {
  const inputs = family.inputs.filter((input) => finding.needs.includes(input.name));
  const readings = finding.wanted_readings.filter(({ name }) => !asked.has(name) && asked.add(name));
  return row(finding.status, [
    el("strong", {}, finding.title),
    el("div", {}, `${finding.message} ${finding.advice}`),
    el("small", {}, `${finding.rule} · ${finding.source.document}, ${finding.source.section}`),
    inputs.map((input) => [linkButton(`Enter: ${input.title}`, () => reveal(byId(`inputs.${input.name}`))), " "]),
    readings.map((wanted) => readingForm(wanted, family, actions)),
  ], finding);
}

export function resultView(result, family, readings, actions) {
  const asked = new Set();
  const findings = result.findings
    .filter((finding) => ORDER.includes(finding.status))
    .sort((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status) || (b.utilization ?? 0) - (a.utilization ?? 0));
  const passed = (wanted) => findings
    .filter((finding) => (finding.status === "STATUS_PASS") === wanted)
    .map((finding) => findingRow(finding, family, actions, asked));
  const remedies = result.remedies.map((remedy) =>
    [linkButton(remedy.text, () => actions.applyRemedy(remedy)), " gives ", status(remedy.verdict)]);
  const isWanted = (name) => findings.some((finding) => finding.wanted_readings.some((wanted) => wanted.name === name));
  const read = Object.entries(readings).map(([name, { value, read_at: place }]) => [
    `${value}, from ${place}. `,
    isWanted(name) ? "The design is no longer at that point, so it does not count. " : extension.givenTools(name),
    linkButton("Remove", () => actions.useReading(name, undefined)),
  ]);
  return el("div", {},
    el("h2", {}, status(result.verdict), ` ${result.part}`, result.id && ` (${result.id})`),
    sheetLink(result.record_id, "Open the calculation sheet"),
    section("Open points", passed(false), rows),
    section("Any one of these would help", remedies),
    section("Figures", result.key_figures.map(keyFigure)),
    section("Your chart readings", read),
    section("Given, but used by no rule", result.unused_inputs),
    section("Passed", passed(true), rows),
    folded("Assumed", result.assumptions.map((each) => `${each.input}: ${each.text}`)),
    folded("Catalog errata", result.errata.map((each) => `${each.problem} Used: ${each.resolution}.`)),
    folded("Not covered", result.not_covered),
    el("small", {}, `Record ${result.record_id}`));
}

export function selectionView(selection, actions) {
  const count = selection.candidate_count;
  const candidates = selection.candidates.map((result) => {
    const governing = result.findings.find((finding) => finding.rule === result.governing_rule);
    const choose = linkButton(partText(result), () => actions.choose(result));
    return row(result.verdict, [choose, el("small", {}, governing.title)], result);
  });
  const reasons = selection.rejected.flatMap((result) => result.findings
    .filter((finding) => finding.status === "STATUS_FAIL")
    .map((finding) => `${partText(result)}: ${finding.title}. ${finding.message}`));
  const more = candidates.slice(CANDIDATES_SHOWN);
  return el("div", {},
    el("h2", {}, count ? `${count} part${count > 1 ? "s do" : " does"} not fail` : "No part can do this duty"),
    sheetLink(selection.record_id, "Open the selection sheet"),
    section(count ? "Why not the next smaller size" : "The nearest parts", reasons),
    section("Best first", candidates.slice(0, CANDIDATES_SHOWN), rows),
    more.length > 0 && el("details", {}, el("summary", {}, `${more.length} more`), rows(more)));
}
