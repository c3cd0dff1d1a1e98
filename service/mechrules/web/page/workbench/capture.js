// @ts-nocheck
// The capture view: which page is shown, and saving.

import { attempt } from "./shell.js";
import { el, linkButton } from "./dom.js";
import { emptyDraft, fileOf, reopened } from "./draft.js";
import { currentDraft, edit, hasNewCurves, panel, undo, viewer } from "./editor.js";
import { ask, session, signed } from "./session.js";
import { blankPage, openPdf, pdfPage, screenshot } from "./sources.js";

const byId = (id) => document.getElementById(id);
const KEYS = "Wheel, + and − zoom; 0 shows the page; a drag pans, or moves a ring. Arrows move the cross, and Enter clicks. " +
  "N and P go from line to line. Shift and a click add a piece to the last curve. Ctrl+Z undoes, Ctrl+Y redoes, Ctrl+S saves.";

// `saved` is the capture file that is being corrected or continued.
let family, figure, source, saved, firstTargets, cameFrom;

const button = (text, action, more = {}) => el("button", { type: "button", onclick: () => attempt(action), ...more }, text);

const fileInput = el("input", { id: "open-file", type: "file", accept: ".pdf,image/*", onchange: () => attempt(() => openFile(fileInput.files[0])) });
const pageInput = el("input", { id: "page-number", type: "number", min: 1, onchange: () => attempt(() => turnTo(pageInput.valueAsNumber)) });

export const captureView = el("div", { id: "capture-view", hidden: "" },
  el("div", { id: "capture-side" },
    el("h2", { id: "capture-title" }),
    el("label", { for: "open-file" }, "Open a PDF or a picture"), fileInput,
    el("p", { id: "pages" }, el("label", {}, "Page ", pageInput), el("span", { id: "page-count" })),
    el("small", { id: "found" }),
    el("label", { id: "dashed-choice" }, el("input", { id: "is-dashed", type: "checkbox" }), " The next stretch that I draw is dashed (D)"),
    panel,
    el("small", { id: "capture-keys" }, KEYS),
    el("div", { class: "actions" }, button("Save", save, { class: "primary" }), button("Undo", () => undo()), button("Redo", () => undo(true)), button("Cancel", leave))),
  el("div", { id: "capture-page" },
    el("div", { id: "capture-bar" }, el("span", { id: "capture-hint", role: "status" }), el("span", { id: "readout" }),
      button("−", () => viewer.zoom(0.8), { "aria-label": "Zoom out" }), button("+", () => viewer.zoom(1.25), { "aria-label": "Zoom in" }),
      button("Whole page", () => source && viewer.fit())),
    viewer.element));

const named = () => ({ family: family.id, section: figure.section });

const pdfWith = (sha256) => session.pdfs.find((pdf) => pdf.sha256 === sha256);

const hasUnsavedWork = () => session.capturing && hasNewCurves();

const mayDiscard = () => !hasUnsavedWork() || confirm("Discard the curves that are not saved yet?");

// With `file`, that capture is corrected. Otherwise one whose PDF is open is continued.
export async function openCapture(nextFamily, nextFigure, { wanted, file } = {}) {
  const isResumed = hasUnsavedWork() && !file && family.id === nextFamily.id && figure.section === nextFigure.section;
  if (isResumed || !mayDiscard()) return location.assign("#capture");
  [family, figure, cameFrom, source] = [nextFamily, nextFigure, location.hash.split("/")[0] || "#design", null];
  saved = file ?? family.files.findLast((each) => each.figure === figure.section && each.origin && pdfWith(each.origin.sha256));
  firstTargets = [figure.curves.findIndex(({ serves, done }) => (wanted ? serves.includes(wanted) : !done))].filter((index) => index >= 0);
  session.capturing = true;
  location.hash = "#capture";
  for (const view of document.querySelectorAll("main > div")) view.hidden = view !== captureView;
  byId("capture-title").textContent = `${family.title}: ${figure.section}`;
  byId("dashed-choice").hidden = !figure.may_be_dashed;
  byId("is-dashed").checked = false;
  for (const id of ["found", "notice"]) byId(id).replaceChildren();
  await show(null);
  if (!saved) return findPage();
  const pdf = pdfWith(saved.origin.sha256);
  await show(pdf ? await pdfPage(pdf, saved.origin.page, named()) : blankPage(saved.origin));
  byId("found").textContent = `This is ${saved.path}. ${pdf ? "" : `Open ${saved.origin.file} to see the page under it.`}`;
}

const isSavedPage = () => Boolean(saved) && source?.origin.sha256 === saved.origin.sha256 && source.origin.page === saved.origin.page;

async function show(next) {
  source = next;
  fileInput.value = "";
  byId("pages").hidden = !source?.pages;
  pageInput.value = source?.origin.page ?? "";
  byId("page-count").textContent = ` of ${source?.pages}, ${source?.origin.file}`;
  await edit(figure, source, isSavedPage() ? reopened(saved, await source.propose(saved.box), firstTargets) : emptyDraft(firstTargets));
  viewer.element.focus({ preventScroll: true });
}

async function findPage(only) {
  if (session.pdfs.length === 0) return;
  const pages = (await ask("find", named())).pages.filter(({ sha256 }) => !only || sha256 === only.sha256);
  const open = async ({ sha256, page }) => show(await pdfPage(pdfWith(sha256), page, named()));
  const links = pages.slice(0, 5).map((found) =>
    [linkButton(`${session.pdfs.length > 1 ? `${pdfWith(found.sha256).name} ` : ""}p. ${found.page}`, () => attempt(() => mayDiscard() && open(found))), " "]);
  await open(pages[0] ?? { sha256: (only ?? session.pdfs.at(-1)).sha256, page: 1 });
  byId("found").replaceChildren(el("span", {}, pages.length ? ["Likely pages: ", links] : "The caption was not found, as on a scan; turn to its page."));
}

async function turnTo(page) {
  if (page >= 1 && page <= source?.pages && mayDiscard()) await show(await pdfPage(pdfWith(source.origin.sha256), page, named()));
}

async function openFile(file) {
  if (!file || !mayDiscard()) return;
  byId("found").textContent = `Reading ${file.name}…`;
  try {
    if (file.type.startsWith("image/")) return await show(await screenshot(file));
    const pdf = await openPdf(file);
    await (saved?.origin.sha256 === pdf.sha256 ? show(await pdfPage(pdf, saved.origin.page, named())) : findPage(pdf));
  } finally {
    if (byId("found").children.length === 0) byId("found").textContent = "";
  }
}

async function save() {
  const capture = fileOf(currentDraft(), figure, source?.origin);
  const { path, differences } = await ask("save_capture", signed({ family: family.id, capture, path: isSavedPage() ? saved.path : "" }));
  leave();
  await session.design.askAgain();
  byId("notice").textContent = `Saved as ${path}. ${differences.map((text) => `${text}; the less favourable counts. `).join("")}`;
}

function leave() {
  session.capturing = false;
  location.hash = cameFrom;
}

window.addEventListener("beforeunload", (event) => hasUnsavedWork() && event.preventDefault());
document.addEventListener("paste", ({ clipboardData }) => captureView.hidden || attempt(() => openFile(clipboardData.files[0])));
captureView.addEventListener("dragover", (event) => event.preventDefault());
captureView.addEventListener("drop", (event) => {
  event.preventDefault();
  attempt(() => openFile(event.dataTransfer.files[0]));
});
captureView.addEventListener("keydown", (event) => {
  const withControl = { z: () => undo(event.shiftKey), y: () => undo(true), s: save };
  const turns = { PageUp: -1, PageDown: 1 }[event.key];
  const mayTurn = turns && event.target === viewer.element && !currentDraft().box;
  const action = event.ctrlKey || event.metaKey ? withControl[event.key.toLowerCase()] : mayTurn && (() => turnTo(source?.origin.page + turns));
  if (!action || (event.target.type === "number" && action !== save)) return;
  event.preventDefault();
  attempt(action);
});
