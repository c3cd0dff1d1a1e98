// @ts-nocheck
// Shows the result of one design. `actions` holds what the user can do from there.

import { saidLater, sheetLink } from "./api.js";
import { textControl } from "./controls.js";
import { bullets, el, folded, fromTree, linkButton, section, status, tableRow, usage } from "./dom.js";
import { extension } from "./extension.js";
import { t, tNodes } from "./language.js";
import { papersView } from "./papers.js";
import { may } from "./scopes.js";
import { VERDICTS, amountText, commaList, plain, remarkOn, sentence, sentences, withAside, withStop } from "./words.js";

const PLOT_KEY = t("Green is proved to be allowed, grey is unknown, and white is not allowed or not rated.");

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
  return el("form", { onsubmit, autocomplete: "off" }, el("label", { for: made.box.id }, t("{title}, as read", { title: chart.title })),
    el("span", { class: "amount" }, made.element, el("button", {}, t("Use reading")), !actions.idStart && extension.wantedTools(wanted, family)));
}

export function findingRow(finding, family, actions, asked) {
  const inputs = family.inputs.filter((input) => finding.needs.includes(input.name));
  const isNew = ({ name }) => family.charts.some((chart) => chart.name === name) && !asked.has(name) && asked.add(name);
  return el("li", { "data-rule": finding.rule }, status(finding.status), el("div", {},
    el("strong", {}, finding.title),
    el("div", {}, sentences([finding.message, finding.advice].map((text) => plain(text, family.glossary)))),
    el("small", {}, commaList([finding.source.document, finding.source.section])),
    inputs.map((input) => [linkButton(t("Enter: {title}", { title: input.title }), () => actions.revealInput(input.name)), " "]),
    may("evaluate") && finding.wanted_readings.filter(isNew).map((wanted) => readingForm(wanted, family, actions))), usage(finding));
}

// The nearest come first. The far-fetched, and those that change nothing, wait behind folds.
export function assumptionsView({ assumptions }, family, say, actions) {
  const carrying = assumptions.filter((each) => each.consequence).sort((a, b) => a.remoteness - b.remoteness || byVerdict(a.verdict_otherwise, b.verdict_otherwise));
  const { near = [], far = [] } = Object.groupBy(carrying, (each) => (each.remoteness > 1 ? "far" : "near"));
  const title = (name) => family.inputs.find((input) => input.name === name)?.title;
  const line = (each) => [withStop(say(each.consequence)), " ", title(each.input) && stateButton(each.input, title(each.input), actions)];
  const quiet = assumptions.map((each) => (title(each.input) ? remarkOn(title(each.input), plain(each.text, family.glossary)) : say(each.text)));
  return [section(t("What the verdict rests on"), near.map(line)), foldedList(t("Only if far otherwise"), far.map(line)), foldedList(t("All that was assumed"), quiet)];
}

function stateButton(name, title, actions) {
  const state = linkButton(t("State it"), () => actions.revealInput(name));
  state.ariaLabel = t("State it: {title}", { title });
  return state;
}

export function plotsView(plots) {
  return section(t("Limits"), plots, () => [el("div", { class: "plots" }, plots.map(fromTree)), el("small", {}, PLOT_KEY)]);
}

export function factsView({ facts }, glossary) {
  const line = (fact) => tableRow([fact.title, fact.amount ? amountText(fact.amount) : plain(fact.text, glossary)]);
  return [...Map.groupBy(facts, (fact) => fact.group)].map(([group, own]) => {
    const details = folded(group, el("table", { class: "facts" }, el("tbody", {}, own.map(line))));
    details.open = own[0].english.group === "Dimensions";
    return details;
  });
}

export const remedyLine = (text, remedy, apply) =>
  tNodes(t("{remedy} gives {verdict}"), { remedy: may("evaluate") ? linkButton(text, () => apply(remedy)) : text, verdict: status(remedy.verdict) });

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
    remedyLine(say(remedy.text), remedy, actions.applyRemedy));
  const isWanted = (name) => findings.some((finding) => finding.wanted_readings.some((wanted) => wanted.name === name));
  const read = Object.entries(readings).map(([name, { value, read_at: place }]) => [
    tNodes(t("{value}, from {place}."), { value, place: saidLater(place, family.summary.id, (text) => plain(text, family.glossary)) }), " ",
    isWanted(name) ? [t("The design is no longer at that point, so it does not count."), " "] : extension.givenTools(name),
    may("evaluate") && linkButton(t("Remove"), () => actions.useReading(name, undefined)),
  ]);
  const keyFigure = ({ title, amount, needs }) =>
    withAside(remarkOn(say(title), amountText(amount)), needs.length && t("depends on {names}", { names: commaList(needs.map((name) => plain(name, family.glossary))) }));
  const id = result.record_id;
  return el("div", {},
    el("h2", {}, status(result.verdict), ` ${result.part}`, result.id && ` (${result.id})`),
    id ? el("p", { class: "tools" }, sheetLink(id, t("Open the calculation sheet")), sheetLink(id, t("With the whole trace"), { withTrace: true }))
      : el("p", {}, t("This is a worked example, and is not recorded. Change it, or press Clear, and then Check.")),
    id && papersView(id, findings),
    section(t("Open points"), listed((finding) => !isPassed(finding)), rows),
    section(t("Any one of these would help"), remedies),
    section(t("Figures"), result.key_figures.map(keyFigure)),
    section(t("Your chart readings"), read),
    section(t("Given, but used by no rule"), result.unused_inputs.map(say)),
    section(t("Passed"), listed((finding) => isPassed(finding) && finding.utilization), rows),
    slight.length > 0 && folded(t("{count} more checks pass", { count: slight.length }), rows(slight)),
    assumptionsView(result, family, say, actions),
    el("div", { id: "sign-off" }),
    el("div", { id: "plots" }),
    el("div", { id: "facts" }),
    foldedList(t("Catalog errata"), result.errata.map((each) => say(t("{problem} Used: {resolution}.", each)))),
    foldedList(t("Not covered"), result.not_covered),
    id && el("small", {}, t("Record {id}", { id })));
}
