// @ts-nocheck
// Shows the result of one design. `actions` holds what the user can do from there.

import { sheetLink } from "./api.js";
import { textControl } from "./controls.js";
import { bullets, el, folded, fromTree, linkButton, section, status, tableRow, usage } from "./dom.js";
import { extension } from "./extension.js";
import { may } from "./scopes.js";
import { VERDICTS, amountText, plain, sentence } from "./words.js";

const PLOT_KEY = "Green is proved to be allowed, grey is unknown, and white is not allowed or not rated.";

export const rows = (items) => el("ul", { class: "rows" }, items);

const foldedList = (title, items) => items.length > 0 && folded(title, bullets(items));

const byVerdict = (a, b) => VERDICTS.indexOf(a) - VERDICTS.indexOf(b);

function readingForm(wanted, family, actions) {
  const chart = family.charts.find((each) => each.name === wanted.name);
  const made = textControl(chart, `${actions.idStart ?? ""}readings.${chart.name}`);
  const onsubmit = (event) => {
    event.preventDefault();
    actions.useReading(chart.name, made.read() && { value: made.read(), read_at: wanted.place });
  };
  return el("form", { onsubmit, autocomplete: "off" }, el("label", { for: made.box.id }, `${chart.title}, as read`),
    el("span", { class: "amount" }, made.element, el("button", {}, "Use reading"), !actions.idStart && extension.wantedTools(wanted, family)));
}

export function findingRow(finding, family, actions, asked) {
  const inputs = family.inputs.filter((input) => finding.needs.includes(input.name));
  const isNew = ({ name }) => family.charts.some((chart) => chart.name === name) && !asked.has(name) && asked.add(name);
  return el("li", { "data-rule": finding.rule }, status(finding.status), el("div", {},
    el("strong", {}, finding.title),
    el("div", {}, plain(`${finding.message} ${finding.advice}`, family.glossary)),
    el("small", {}, `${finding.source.document}, ${finding.source.section}`),
    inputs.map((input) => [linkButton(`Enter: ${input.title}`, () => actions.revealInput(input.name)), " "]),
    may("evaluate") && finding.wanted_readings.filter(isNew).map((wanted) => readingForm(wanted, family, actions))), usage(finding));
}

// The nearest come first. The far-fetched, and those that change nothing, wait behind folds.
export function assumptionsView({ assumptions }, family, say, actions) {
  const carrying = assumptions.filter((each) => each.consequence).sort((a, b) => a.remoteness - b.remoteness || byVerdict(a.verdict_otherwise, b.verdict_otherwise));
  const { near = [], far = [] } = Object.groupBy(carrying, (each) => (each.remoteness > 1 ? "far" : "near"));
  const title = (name) => family.inputs.find((input) => input.name === name)?.title;
  const line = (each) => [say(each.consequence), ". ", title(each.input) && stateButton(each.input, title(each.input), actions)];
  const quiet = assumptions.map((each) => say(title(each.input) ? `${title(each.input)}: ${each.text}` : each.text));
  return [section("What the verdict rests on", near.map(line)), foldedList("Only if far otherwise", far.map(line)), foldedList("All that was assumed", quiet)];
}

function stateButton(name, title, actions) {
  const state = linkButton("State it", () => actions.revealInput(name));
  state.ariaLabel = `State it: ${title}`;
  return state;
}

export function plotsView(plots) {
  return section("Limits", plots, () => [el("div", { class: "plots" }, plots.map(fromTree)), el("small", {}, PLOT_KEY)]);
}

export function factsView({ facts }, glossary) {
  const line = (fact) => tableRow([fact.title, fact.amount ? amountText(fact.amount) : plain(fact.text, glossary)]);
  return [...Map.groupBy(facts, (fact) => fact.group)].map(([group, own]) => {
    const details = folded(group, el("table", { class: "facts" }, el("tbody", {}, own.map(line))));
    details.open = group === "Dimensions";
    return details;
  });
}

export function resultView(result, family, readings, actions) {
  const say = (text) => sentence(plain(text, family.glossary));
  const asked = new Set();
  const findings = result.findings
    .filter((finding) => VERDICTS.includes(finding.status))
    .sort((a, b) => byVerdict(a.status, b.status) || (b.utilization ?? 0) - (a.utilization ?? 0));
  const listed = (isWanted) => findings.filter(isWanted).map((finding) => findingRow(finding, family, actions, asked));
  const isPassed = (finding) => finding.status === "STATUS_PASS";
  const slight = listed((finding) => isPassed(finding) && !finding.utilization);
  const remedies = result.remedies.map((remedy) =>
    [may("evaluate") ? linkButton(say(remedy.text), () => actions.applyRemedy(remedy)) : say(remedy.text), " gives ", status(remedy.verdict)]);
  const isWanted = (name) => findings.some((finding) => finding.wanted_readings.some((wanted) => wanted.name === name));
  const read = Object.entries(readings).map(([name, { value, read_at: place }]) => [
    `${value}, from ${plain(place, family.glossary)}. `,
    isWanted(name) ? "The design is no longer at that point, so it does not count. " : extension.givenTools(name),
    may("evaluate") && linkButton("Remove", () => actions.useReading(name, undefined)),
  ]);
  const keyFigure = ({ title, amount, needs }) =>
    say(`${title}: ${amountText(amount)}${needs.length ? ` (depends on ${needs.join(", ")})` : ""}`);
  const id = result.record_id;
  return el("div", {},
    el("h2", {}, status(result.verdict), ` ${result.part}`, result.id && ` (${result.id})`),
    id ? el("p", { class: "tools" }, sheetLink(id, "Open the calculation sheet"), sheetLink(id, "With the whole trace", "?trace"))
      : el("p", {}, "This is a worked example, and is not recorded. Change it, or press Clear, and then Check."),
    section("Open points", listed((finding) => !isPassed(finding)), rows),
    section("Any one of these would help", remedies),
    section("Figures", result.key_figures.map(keyFigure)),
    section("Your chart readings", read),
    section("Given, but used by no rule", result.unused_inputs.map(say)),
    section("Passed", listed((finding) => isPassed(finding) && finding.utilization), rows),
    slight.length > 0 && folded(`${slight.length} more checks pass`, rows(slight)),
    assumptionsView(result, family, say, actions),
    el("div", { id: "sign-off" }),
    el("div", { id: "plots" }),
    el("div", { id: "facts" }),
    foldedList("Catalog errata", result.errata.map((each) => say(`${each.problem} Used: ${each.resolution}.`))),
    foldedList("Not covered", result.not_covered),
    id && el("small", {}, `Record ${id}`));
}
