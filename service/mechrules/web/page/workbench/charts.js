// The charts view: what the user's designs wait for, what is done, and every way to add more.

import { openCapture } from "./capture.js";
import { cellsForm } from "./cells.js";
import { button, el, fromTree, linkButton, replace } from "./dom.js";
import { gridForm } from "./grid.js";
import { t } from "./language.js";
import { ask, session, signed } from "./session.js";
import { attempt, notify } from "./shell.js";
import { View } from "./view.js";
import { clauses, commaList, plain } from "./words.js";

/** @import { Message } from "./api.js" */
/** @import { Family, Figure } from "./session.js" */

const PLACES_SHOWN = 4;

export const view = new View(el("div", { id: "charts-view", hidden: "" }));

// These outlive each building of the view, so that nothing that is open or half typed is lost.
const state = {
  /** @type {Set<string>} The families that are unfolded. */
  unfolded: new Set(),
  /** @type {Map<string, Element>} The form that is open under a figure's row. */
  forms: new Map(),
};

/** @param {string} notice */
async function changed(notice = "") {
  await show();
  await session.design.askAgain();
  notify(notice);
}

/** @param {string} name @param {Message} message */
const removal = (name, message) =>
  linkButton(t("Remove"), () => attempt(() => ask(name, message).then(() => changed())));

/** @param {Message} file @param {(notice: string) => unknown} onMarked */
async function reviewForm({ path, state: standing }, onMarked) {
  const { tree, code } = await ask("review", { path });
  const mark = async () => {
    await ask("mark_reviewed", signed({ code }));
    await onMarked(t("{path} is marked as reviewed.", { path }));
  };
  const advice = t(
    "Check each blue number against its label, and each name against its curve. The reviewer is not the author: give your own name at the top of the page.",
  );
  return el(
    "div",
    { class: "review" },
    fromTree(tree),
    standing === "not_reviewed" && [
      el("small", {}, advice),
      button(t("Mark as reviewed"), () => attempt(mark), { class: "primary" }),
    ],
  );
}

/** @typedef {(title: string, make: (done: (notice: string) => unknown) => Element | Promise<Element>) => Element} Opener */

/** @param {Family} family @param {Figure} figure @param {Message} file @param {Opener} opener */
function fileItem(family, figure, file, opener) {
  const { path, points } = file;
  const own = /** @type {Message[]} */ (points ?? []).filter(({ kept }) => kept.figure === figure.section);
  const pointItem = (/** @type {Message} */ { kept, place }) =>
    el(
      "li",
      {},
      t("{place}: {value}, by {name}", { place: plain(place, {}), value: kept.value, name: kept.by }),
      " ",
      removal("remove_point", { path, point: kept }),
    );
  return el(
    "li",
    {},
    el("span", { class: `status ${file.state}` }, file.state_title),
    ` ${t("{path}, by {names}", { path, names: commaList(file.authors) })} `,
    opener(t("Review"), (done) => reviewForm(file, done)),
    " ",
    file.pdf && [linkButton(t("Reopen"), () => attempt(() => openCapture(family, figure, { path }))), " "],
    points
      ? el(
          "details",
          {},
          el("summary", {}, t("{count} kept", { count: own.length })),
          el("ul", { class: "plain" }, own.map(pointItem)),
        )
      : removal("remove", { path }),
    file.refusal && el("small", { class: "fault" }, file.refusal),
    file.differences.map((/** @type {string} */ text) => el("small", {}, text)),
  );
}

/**
 * A figure's row, and under it the place for a form, which needs the table's whole width.
 * @param {Family} family
 * @param {Figure} figure
 * @param {unknown[]} cells Those before its tools.
 * @param {Message} [need] Why the user's designs wait for it.
 */
function figureRows(family, figure, cells, need) {
  const id = `${need ? "needed" : "all"} ${family.id} ${figure.section}`;
  const place = el("td", { colspan: cells.length + 1, class: "opened" }, state.forms.get(id));
  /** @type {Opener} */
  const opener = (title, make) =>
    linkButton(title, () =>
      attempt(async () => {
        const form = await make((notice) => {
          state.forms.delete(id);
          return changed(notice);
        });
        const close = () => {
          state.forms.delete(id);
          opened.remove();
        };
        const opened = el("div", {}, form, linkButton(t("Close"), close));
        state.forms.set(id, opened);
        replace(place, opened);
      }),
    );
  const waiting = (/** @type {{ place: string }} */ curve) => need?.places[curve.place] ?? 0;
  const curve = figure.curves.filter(waiting).toSorted((a, b) => waiting(b) - waiting(a))[0]?.serves[0];
  const files = need ? [] : family.files.filter((file) => file.figures.includes(figure.section));
  const tools = [
    figure.curves.length > 0 && button(t("Capture"), () => attempt(() => openCapture(family, figure, { curve }))),
    " ",
    figure.quantities[1]?.quantity === "figure" && opener(t("Paste a table"), (done) => gridForm(family, figure, done)),
    figure.has_cells && opener(t("Enter cells"), (done) => cellsForm(family, figure, done)),
    files.length > 0 &&
      el(
        "ul",
        { class: "plain" },
        files.map((file) => fileItem(family, figure, file, opener)),
      ),
  ];
  return el(
    "tbody",
    { "data-figure": `${family.id} ${figure.section}` },
    el(
      "tr",
      {},
      [...cells, tools].map((cell) => el("td", {}, cell)),
    ),
    el("tr", {}, place),
  );
}

/** @param {string[]} titles @param {Element[]} bodies */
const table = (titles, bodies) =>
  el(
    "table",
    { class: "figures" },
    el(
      "thead",
      {},
      el(
        "tr",
        {},
        titles.map((title) => el("th", {}, title)),
      ),
    ),
    bodies,
  );

/** @param {{ done: number, total: number }} counts */
const progress = ({ done, total }) => (total ? t("{done} of {total}", { done, total }) : "");

/** @param {{ designs: number, needs: Message[] }} ranking @param {Family[]} families */
function rankingTable({ designs, needs }, families) {
  if (designs === 0)
    return el("p", {}, t("Check a design, or start the workbench with your files, to see which figures you need."));
  if (needs.length === 0) return el("p", {}, t("None of your {count} designs waits for a figure.", { count: designs }));
  const rows = needs.flatMap((need) =>
    families
      .filter(({ id }) => id === need.family)
      .flatMap((family) =>
        family.figures
          .filter(({ section }) => section === need.section)
          .map((figure) => {
            const places = need.place_titles
              .slice(0, PLACES_SHOWN)
              .map((/** @type {string} */ place) => plain(place, {}));
            const name = [figure.title, el("small", {}, clauses([family.title, ...places]))];
            return figureRows(
              family,
              figure,
              [name, String(need.waiting), String(need.settled), progress(figure)],
              need,
            );
          }),
      ),
  );
  return table(
    [t("Figure"), t("Waiting, of {count}", { count: designs }), t("Settled by it alone"), t("Done"), t("Add")],
    rows,
  );
}

/** @param {Family} family */
function familySection(family) {
  const figures = family.figures
    .filter(({ total, section }) => total > 0 || family.files.some((file) => file.figures.includes(section)))
    .toSorted((a, b) => a.section.localeCompare(b.section, "en", { numeric: true }));
  const sum = (/** @type {"done" | "total"} */ name) => figures.reduce((total, figure) => total + figure[name], 0);
  const ontoggle = () => (details.open ? state.unfolded.add(family.id) : state.unfolded.delete(family.id));
  const details = el(
    "details",
    { ontoggle },
    el(
      "summary",
      {},
      t("{family}: {done} of {total} curves and cells", {
        family: family.title,
        done: sum("done"),
        total: sum("total"),
      }),
    ),
    table(
      [t("Figure"), t("Done"), t("Add")],
      figures.map((figure) => figureRows(family, figure, [figure.title, progress(figure)])),
    ),
  );
  details.open = state.unfolded.has(family.id);
  return details;
}

export async function show() {
  const [{ families, notices }, ranking] = await Promise.all([
    ask("figures"),
    ask("ranking", { design: session.design.current() }),
  ]);
  replace(
    view.root,
    el("h2", {}, t("What your designs wait for")),
    rankingTable(ranking, families),
    el("h2", {}, t("Every figure")),
    families.map(familySection),
    notices.map((/** @type {string} */ text) => el("p", { class: "fault" }, text)),
    el("small", {}, t("Charts are kept in {folder}.", { folder: session.folder })),
  );
}
