// Shows the result of a machine, and that of one of its items.

import { sheetLink } from "./api.js";
import { el, folded, linkButton, section, status } from "./dom.js";
import { t, tNodes } from "./language.js";
import { papersView } from "./papers.js";
import { assumptionsView, findingRow, remedyLine, rows } from "./result.js";
import { amountText, plain, remarkOn, sentence, VERDICTS } from "./words.js";

/** @import { Message } from "./api.js" */

const BAD_INPUT = "assembly.input";

/** @param {Message} finding */
const isOpen = (finding) => VERDICTS.includes(finding.status) && finding.status !== "STATUS_PASS";

/** @param {Message} a @param {Message} b */
const worstFirst = (a, b) =>
  VERDICTS.indexOf(a.status) - VERDICTS.indexOf(b.status) || (b.utilization ?? 0) - (a.utilization ?? 0);

/**
 * The item's own findings and the machine's findings about it, each once.
 * @param {Message} whole @param {string} name @returns {Message[]}
 */
function findingsOf(whole, name) {
  const result = whole.items.find((/** @type {Message} */ each) => each.id === name);
  const about = whole.findings.filter((/** @type {Message} */ each) => each.item === name);
  const byRule = new Map([...about, ...(result?.findings ?? [])].map((each) => [each.rule, each]));
  return [...byRule.values()].filter((each) => VERDICTS.includes(each.status)).sort(worstFirst);
}

/** @param {Message} figure */
const figureText = ({ title, amount }) => remarkOn(title, amountText(amount));

/**
 * @param {Message} whole
 * @param {(item?: string) => Message} glossaryOf
 * @param {{ open: (name: string) => unknown, applyRemedy: (remedy: Message) => unknown }} actions
 */
export function machineResultView(whole, glossaryOf, { open, applyRemedy }) {
  /** @type {Message[]} */
  const items = whole.items;
  const names = new Set([
    ...items.map(({ id }) => id),
    ...whole.findings.map((/** @type {Message} */ each) => each.item),
  ]);
  const isItem = (/** @type {string} */ name) => items.some(({ id }) => id === name);
  const named = (/** @type {string} */ name) => (isItem(name) ? linkButton(name, () => open(name)) : name);
  const points = [...names]
    .flatMap((name) =>
      findingsOf(whole, name)
        .filter(isOpen)
        .map((finding) => ({ ...finding, item: name })),
    )
    .sort(worstFirst)
    .map((/** @type {Message} */ { status: word, item, rule, title, message }) =>
      el(
        "li",
        {},
        rule === BAD_INPUT ? el("span", { class: "status fail" }, "ERROR") : status(word),
        el(
          "div",
          {},
          el(
            "strong",
            {},
            rule === BAD_INPUT
              ? named(item)
              : tNodes(t("{subject}: {remark}"), { subject: named(item), remark: title }),
          ),
          el("div", {}, plain(message.replace(/\b(inputs|readings)\./g, ""), glossaryOf(item))),
        ),
      ),
    );
  const remedies = whole.remedies.map((/** @type {Message} */ remedy) => remedyLine(remedy.text, remedy, applyRemedy));
  const sources = whole.links.filter((/** @type {Message} */ link) => !link.driven_by && link.speed);
  const needs = items
    .filter(({ id }) => sources.some((/** @type {Message} */ link) => link.item === id))
    .flatMap(({ id, key_figures: figures }) =>
      figures.map((/** @type {Message} */ each) => remarkOn(id, figureText(each))),
    );
  const uncovered = new Set(
    [...items, ...whole.links.map((/** @type {Message} */ link) => link.drive)].flatMap(
      (each) => each?.not_covered ?? [],
    ),
  );
  return [
    el(
      "h2",
      {},
      whole.errors.length ? el("span", { class: "status fail" }, "ERROR") : status(whole.verdict),
      " ",
      whole.id || t("The machine"),
    ),
    el(
      "p",
      { class: "tools" },
      sheetLink(whole.record_id, t("Open the machine's sheet")),
      sheetLink(whole.record_id, t("With every trace"), { withTrace: true }),
    ),
    whole.errors.length === 0 &&
      papersView(
        whole.record_id,
        [whole, ...whole.items].flatMap((each) => each.findings),
      ),
    section(t("Open points"), points, rows),
    section(t("Any one of these would help"), remedies),
    section(t("What the motor must give"), needs),
    section(
      t("Conditions that no item takes"),
      whole.unused_conditions.map((/** @type {string} */ name) => sentence(plain(name, glossaryOf()))),
    ),
    el("div", { id: "machine-sign-off" }),
    folded(
      t("Not covered"),
      el(
        "ul",
        { class: "plain" },
        [...uncovered].map((text) => el("li", {}, text)),
      ),
    ),
    el("small", {}, t("Record {id}", { id: whole.record_id })),
  ];
}

/**
 * @param {Message} whole @param {string} name
 * @param {Message} family Its description.
 * @param {Message} actions As for a design's result.
 */
export function itemResultView(whole, name, family, actions) {
  const result = whole.items.find((/** @type {Message} */ each) => each.id === name);
  const link = whole.links.find((/** @type {Message} */ each) => each.item === name);
  if (!result || !family) return [];
  const say = (/** @type {string} */ text) => sentence(plain(text, family.glossary));
  const asked = new Set();
  const findings = findingsOf(whole, name);
  const listed = (/** @type {Message[]} */ some) => some.map((finding) => findingRow(finding, family, actions, asked));
  const duty = [
    [t("Speed"), link.speed],
    [t("Torque"), link.torque],
    [t("Peak torque"), link.peak_torque],
  ];
  return [
    section(
      t("On its shaft"),
      duty.filter(([, amount]) => amount).map(([title, amount]) => figureText({ title, amount })),
    ),
    section(t("Its open points"), listed(findings.filter(isOpen)), rows),
    section(t("Its figures"), result.key_figures.map(figureText)),
    section(t("It passes"), listed(findings.filter((each) => !isOpen(each) && each.utilization)), rows),
    assumptionsView(result, family, say, actions),
  ];
}
