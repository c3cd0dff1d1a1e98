// @ts-nocheck
// Shows a selection as a table to compare, with each part's near-twins folded under it.

import { downloadButtons, sheetLink } from "./api.js";
import { el, folded, linkButton, scrolling, section, status, tableRow, usage } from "./dom.js";
import { t } from "./language.js";
import { amountText, clauses, plain, remarkOn, sentences, withStop } from "./words.js";

const GROUPS_SHOWN = 6;
const POINTS_SHOWN = 4;

function inBrief(points) {
  const rest = points.slice(POINTS_SHOWN);
  return el("div", { class: "points" }, clauses(points.slice(0, POINTS_SHOWN)), rest.length > 0 && folded(t("{count} more", { count: rest.length }), clauses(rest)));
}

function candidateRow(candidate, actions, lastCell) {
  return tableRow([
    status(candidate.verdict),
    [linkButton(candidate.part, () => actions.choose(candidate)), el("small", {}, candidate.description)],
    candidate.is_strength_proved ? [usage(candidate), el("small", {}, candidate.utilized_by)] : t("Not proved"),
    ...candidate.figures.map(({ name, amount }) => name && el("span", { class: "figure" }, amountText(amount))),
    lastCell(candidate),
  ]);
}

function groupRows({ candidates }, actions, lastCell) {
  const [best, ...twins] = candidates.map((candidate) => candidateRow(candidate, actions, lastCell));
  if (twins.length > 0) {
    const toggle = linkButton(t("{count} alike", { count: twins.length }), () => show(toggle.ariaExpanded !== "true"));
    const show = (isShown) => {
      toggle.ariaExpanded = isShown;
      for (const twin of twins) twin.hidden = !isShown;
    };
    show(false);
    best.cells[1].append(el("small", {}, toggle));
  }
  return el("tbody", {}, best, twins);
}

function table(label, groups, actions, lastTitle, lastCell) {
  const titles = [t("Verdict"), t("Part"), t("Utilization"), ...groups[0].candidates[0].figures.map(({ title }) => title), lastTitle];
  const bodies = groups.map((group) => groupRows(group, actions, lastCell));
  const later = bodies.slice(GROUPS_SHOWN);
  for (const body of later) body.hidden = true;
  const more = linkButton(t("Show {count} more", { count: later.length }), () => {
    for (const body of later) body.hidden = false;
    later[0].querySelector("button").focus();
    Object.assign(more, { ariaExpanded: true, hidden: true });
  });
  more.ariaExpanded = false;
  return [scrolling(label, el("table", { class: "compare" }, el("thead", {}, tableRow(titles, "th")), bodies)), later.length > 0 && more];
}

export function selectionView(selection, family, actions) {
  const { candidate_count: count, groups, record_id: id } = selection;
  const reasons = selection.rejected.flatMap((result) => result.findings
    .filter((finding) => finding.status === "STATUS_FAIL")
    .map((finding) => remarkOn(result.part, sentences([withStop(finding.title), plain(finding.message, family.glossary)]))));
  const listed = (title, mayDo, ...last) => section(title, groups.filter((group) => group.may_do === mayDo), (own) => table(title, own, actions, ...last));
  const isProved = groups[0]?.candidates[0].is_strength_proved;
  return el("div", {},
    el("h2", {}, count > 1 ? t("{count} parts do not fail", { count }) : count ? t("1 part does not fail") : t("No part can do this duty")),
    el("p", { class: "tools" }, sheetLink(id, t("Open the selection sheet")), groups.length > 0 && downloadButtons(`page/candidates/${id}`, "candidates")),
    listed(isProved ? t("Best first") : t("No part's strength is proved; these may do"), false, t("Open"), (each) => inBrief(each.open_points)),
    listed(t("Smaller parts that may do"), true, t("Settled by"), (each) => inBrief(each.settled_by)),
    section(count ? t("Why not a smaller size") : t("The nearest parts"), reasons),
    section(t("Left out, since the rules fail for them"), selection.undecided));
}
