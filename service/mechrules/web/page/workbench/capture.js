// The capture view: which page is shown, and saving.

import { Appraisal } from "./appraisal.js";
import { button, el, linkButton } from "./dom.js";
import { captureOf, emptyDraft, reopened } from "./draft.js";
import { Editor } from "./editor.js";
import { choiceOf } from "./fans.js";
import { t, tNodes } from "./language.js";
import { ask, savedText, session, signed } from "./session.js";
import { attempt, currentView, goTo, notify } from "./shell.js";
import { cropOf, openPdf, pdfPage, savedCrop, screenshot } from "./sources.js";
import { View } from "./view.js";
import { remarkOn, sentences } from "./words.js";

/** @import { Message } from "./api.js" */
/** @import { Family, Figure, FigureCurve, Pdf } from "./session.js" */
/** @import { Source } from "./sources.js" */

/**
 * @typedef {object} Job
 * @property {Family} family
 * @property {Figure} figure
 * @property {FigureCurve} wanted The curve to start with.
 * @property {Message | null} saved The capture that is being corrected or continued.
 * @property {string} cameFrom
 */

const KEYS = t(
  "Wheel, + and − zoom; 0 shows the page; a drag with Alt or the right button pans. Arrows move the cross, and Enter clicks. N and P go from line to line. Shift and a click add a piece to the last curve. Ctrl+Z undoes, Ctrl+Y redoes, Ctrl+S saves.",
);
const PAGES_OFFERED = 5;

const state = {
  /** @type {Job | null} */
  job: null,
  /** @type {Editor | null} */
  editor: null,
  appraisal: new Appraisal(),
};

/** @param {string} text @param {() => unknown} action */
const actionButton = (text, action, more = {}) => button(text, () => attempt(action), more);

export const view = new View(
  el(
    "div",
    { id: "capture-view", hidden: "" },
    el(
      "div",
      { id: "capture-side" },
      el("h2", { id: "capture-title" }),
      el("label", { for: "open-file" }, t("Open a PDF or a picture")),
      el("input", { id: "open-file", type: "file", accept: ".pdf,image/*" }),
      el(
        "p",
        { id: "pages" },
        el("label", {}, t("Page"), " ", el("input", { id: "page-number", type: "number", min: 1 })),
        el("span", { id: "page-count" }),
      ),
      el("small", { id: "found" }),
      el("div", { id: "capture-panel" }),
      el(
        "label",
        { id: "dashed-choice" },
        el("input", { id: "is-dashed", type: "checkbox" }),
        " ",
        t("The next stretch that I draw is dashed (D)"),
      ),
      el("small", { id: "capture-keys" }, KEYS),
      el(
        "div",
        { class: "actions" },
        actionButton(t("Save"), save, { class: "primary" }),
        actionButton(t("Undo"), () => state.editor?.undo()),
        actionButton(t("Redo"), () => state.editor?.undo(true)),
        actionButton(t("Cancel"), leave),
      ),
    ),
    el(
      "div",
      { id: "capture-page" },
      el(
        "div",
        { id: "capture-bar" },
        el("span", { id: "capture-hint", role: "status" }),
        el("span", { id: "readout" }),
        actionButton("−", () => state.editor?.viewer.zoom(0.8), { "aria-label": t("Zoom out") }),
        actionButton("+", () => state.editor?.viewer.zoom(1.25), { "aria-label": t("Zoom in") }),
        actionButton(t("Whole page"), () => state.editor?.viewer.fit()),
      ),
      el("div", { id: "viewer-place" }),
      state.appraisal.element,
    ),
  ),
);

function job() {
  if (!state.job) throw new Error(t("No chart is being captured."));
  return state.job;
}

const named = () => ({ family: job().family.id, section: job().figure.section });

/** @param {string} sha256 */
const pdfWith = (sha256) => session.pdfs.find((pdf) => pdf.sha256 === sha256);

const hasUnsavedWork = () => Boolean(state.job && state.editor?.hasNewCurves);

const mayDiscard = () => !hasUnsavedWork() || confirm(t("Discard the curves that are not saved yet?"));

// The address may name this view when nothing is being captured, as after a reload.
export const show = () => state.job || location.replace("#charts");

/**
 * With `path`, that capture is corrected. Otherwise one whose PDF is open is continued.
 * @param {Family} family
 * @param {Figure} figure
 * @param {{ curve?: string, path?: string }} options
 */
export async function openCapture(family, figure, { curve, path } = {}) {
  const isResumed = hasUnsavedWork() && !path && named().family === family.id && named().section === figure.section;
  if (isResumed || !mayDiscard()) return goTo("capture");
  const wanted = figure.curves.find(({ serves, done }) => (curve ? serves.includes(curve) : !done)) ?? figure.curves[0];
  const earlier =
    path ?? family.files.findLast((file) => file.figures.includes(figure.section) && pdfWith(file.pdf))?.path;
  const saved = earlier ? await ask("capture", { path: earlier }) : null;
  state.job = { family, figure, wanted, saved, cameFrom: currentView() };
  goTo("capture");
  // The viewer measures itself, so it cannot wait for the shell to show it.
  view.root.hidden = false;
  view.fill("capture-title", remarkOn(family.title, figure.title));
  view.part("dashed-choice").hidden = !figure.may_be_dashed;
  view.field("is-dashed").checked = false;
  notify("");
  showNoPage();
  if (!saved) return findPage();
  const pdf = pdfWith(saved.origin.sha256);
  await showPage(pdf ? await pdfPage(pdf, saved.origin.page, named()) : await savedCrop(saved));
  const advice = !pdf && t("Open {file} to take further lines from it.", { file: saved.origin.file });
  view.fill("found", sentences([t("This is {path}.", { path: saved.path }), advice]));
}

/** @param {Source} source */
function savedPathFor({ origin }) {
  const { saved } = job();
  return saved?.origin.sha256 === origin.sha256 && saved.origin.page === origin.page ? saved.path : "";
}

function showNoPage() {
  state.editor = null;
  for (const id of ["found", "capture-panel", "viewer-place", "readout"]) view.fill(id);
  view.part("pages").hidden = true;
  view.fill("capture-hint", t("Open the catalog's PDF, or paste a screenshot of the chart."));
  state.appraisal.clear();
}

/** @param {Source} source */
async function showPage(source) {
  const { figure, wanted, saved } = job();
  const empty = emptyDraft(figure, choiceOf(wanted));
  const draft = saved && savedPathFor(source) ? reopened(empty, saved, await source.propose(saved.box)) : empty;
  view.part("pages").hidden = !source.pages;
  view.field("page-number").value = String(source.origin.page);
  view.fill("page-count", " ", t("of {pages}, {file}", { pages: source.pages, file: source.origin.file }));
  state.editor = new Editor(view, source, draft, appraise);
  view.fill("viewer-place", state.editor.viewer.element);
  state.editor.viewer.element.focus({ preventScroll: true });
  await state.editor.start();
}

/** @param {Pdf} [only] */
async function findPage(only) {
  const fallback = only ?? session.pdfs.at(-1);
  if (!fallback) return;
  /** @type {{ sha256: string, page: number }[]} */
  const found = (await ask("find", named())).pages;
  const pages = found
    .map(({ sha256, page }) => ({ pdf: pdfWith(sha256) ?? fallback, page }))
    .filter(({ pdf }) => !only || pdf === only);
  const open = async (/** @type {(typeof pages)[0]} */ { pdf, page }) => showPage(await pdfPage(pdf, page, named()));
  const links = pages.slice(0, PAGES_OFFERED).map((each) => {
    const text = (session.pdfs.length > 1 ? `${each.pdf.name} ` : "") + t("p. {page}", { page: each.page });
    return [linkButton(text, () => attempt(() => mayDiscard() && open(each))), " "];
  });
  await open(pages[0] ?? { pdf: fallback, page: 1 });
  view.fill(
    "found",
    pages.length
      ? tNodes(t("Likely pages: {links}"), { links })
      : t("The caption was not found, as on a scan; turn to its page."),
  );
}

/** @param {number} page */
async function turnTo(page) {
  const pdf = pdfWith(state.editor?.source.origin.sha256 ?? "");
  if (pdf && page >= 1 && page <= pdf.pages && mayDiscard()) await showPage(await pdfPage(pdf, page, named()));
}

/** @param {File} file */
export async function openFile(file) {
  if (!mayDiscard()) return;
  view.fill("found", t("Reading {file}…", { file: file.name }));
  const isPicture = file.type.startsWith("image/");
  const opened = await (isPicture ? screenshot(file) : openPdf(file)).finally(() => view.fill("found"));
  const { saved } = job();
  if ("origin" in opened) await showPage(opened);
  else if (saved?.origin.sha256 === opened.sha256) await showPage(await pdfPage(opened, saved.origin.page, named()));
  else await findPage(opened);
}

/** @param {Editor} editor */
function requestFor({ draft, source }) {
  return { family: job().family.id, draft: captureOf(draft, source.origin), path: savedPathFor(source) };
}

function appraise() {
  try {
    if (state.editor) state.appraisal.show(requestFor(state.editor));
  } catch {
    // The hint says what is missing.
    state.appraisal.clear(t("Once the axes are set and a curve is chosen, what it would allow each part shows here."));
  }
}

async function save() {
  const { editor } = state;
  if (!editor) throw new Error(t("Open the catalog's PDF first."));
  const { draft, ...request } = requestFor(editor);
  const crop = await cropOf(editor.source, draft.box);
  const saved = await ask(
    "save",
    signed({ ...request, draft: { ...draft, confirmed: state.appraisal.confirmed }, crop }),
  );
  leave();
  await session.design.askAgain();
  notify(savedText(saved));
}

function leave() {
  goTo(job().cameFrom);
  state.job = null;
}

/** @param {KeyboardEvent} event */
function actionFor({ key, ctrlKey, metaKey, shiftKey, target }) {
  const { editor } = state;
  if (!editor) return null;
  if (ctrlKey || metaKey) {
    const isTyping = target instanceof HTMLInputElement && target.type === "number";
    const undoing = { z: () => editor.undo(shiftKey), y: () => editor.undo(true) };
    return { s: save, ...(!isTyping && undoing) }[key.toLowerCase()];
  }
  const step = { PageUp: -1, PageDown: 1 }[key];
  return step && target === editor.viewer.element && !editor.draft.box
    ? () => turnTo(editor.source.origin.page + step)
    : null;
}

view.onFile("open-file", (file) => attempt(() => openFile(file)));
view
  .part("page-number")
  .addEventListener("change", () => attempt(() => turnTo(view.field("page-number").valueAsNumber)));
view.root.addEventListener("keydown", (event) => {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  attempt(action);
});
window.addEventListener("beforeunload", (event) => hasUnsavedWork() && event.preventDefault());
