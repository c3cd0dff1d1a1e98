// @ts-nocheck
// The charts view: what the user's designs wait for, what is done, and every way to add more.

import { attempt } from "./shell.js";
import { openCapture } from "./capture.js";
import { el, linkButton } from "./dom.js";
import { textControl } from "./controls.js";
import { gridForm } from "./grid.js";
import { ask, session, signed } from "./session.js";

export const chartsView = el("div", { id: "charts-view", hidden: "" });

// The sections that are unfolded stay so when the view is built again.
const unfolded = new Set();

const button = (text, action) => el("button", { type: "button", onclick: () => attempt(action) }, text);

async function changed() {
  await loadCharts();
  await session.design.askAgain();
}

const removal = (name, message) => linkButton("Remove", () => attempt(() => ask(name, message).then(changed)));

function folding(id, summary, content) {
  const details = el("details", {}, el("summary", {}, summary));
  const fill = () => details.children.length === 1 && details.append(el("div", {}, content()));
  details.addEventListener("toggle", () => (details.open ? (unfolded.add(id), fill()) : unfolded.delete(id)));
  details.open = unfolded.has(id);
  if (details.open) fill();
  return details;
}

function cellForm(family, figure, cell, index) {
  const made = textControl({ ...cell, kinds: ["quantity"] }, `cell ${family.id} ${figure.section} ${index}`);
  const onsubmit = (event) => {
    event.preventDefault();
    const point = { figure: figure.section, at: cell.at, value: made.read() ?? "" };
    attempt(() => ask("save_cell", signed({ family: family.id, chart: cell.chart, cell: point })).then(changed));
  };
  return el("form", { class: "cell", onsubmit }, el("label", { for: made.box.id }, `${cell.title}: ${cell.place}`), made.element, el("button", {}, "Keep"));
}

function savedItems(family, figure) {
  const files = family.files.filter((file) => file.figure === figure.section).map((file) => el("li", {},
    `${file.path}, by ${file.by} on ${file.when.slice(0, 10)} `,
    file.origin && [linkButton("Reopen", () => attempt(() => openCapture(family, figure, { file }))), " "],
    removal("remove", { path: file.path }),
    file.differences.map((text) => el("small", {}, `${text}; the less favourable counts.`))));
  const points = family.files.flatMap(({ path, points = [] }) => points.filter((point) => point.figure === figure.section).map((point) => {
    const chart = path.split("/").at(-1).split(".")[0];
    const place = Object.entries(point.at).map((pair) => pair.join(" ")).join(", ");
    return el("li", {}, `${chart} at ${place}: ${point.value}, by ${point.by} `, removal("remove_point", { family: family.id, chart, point }));
  }));
  return [...files, ...points];
}

function figureTools(family, figure, need) {
  const id = `${need ? "needed" : "all"} ${family.id} ${figure.section}`;
  const waiting = ({ place }) => need?.places[place] ?? 0;
  const wanted = figure.curves.filter(waiting).toSorted((a, b) => waiting(b) - waiting(a))[0]?.serves[0];
  const cells = figure.cells.filter((cell) => !cell.done && (!need || waiting(cell)));
  const saved = need ? [] : savedItems(family, figure);
  return [
    figure.curves.length > 0 && button("Capture", () => openCapture(family, figure, { wanted })),
    figure.quantities.some(({ quantity }) => quantity === "figure") && folding(`${id} grid`, "Paste a table", () => gridForm(family, figure, changed)),
    cells.length > 0 && folding(`${id} cells`, "Enter cells", () => cells.map((cell, index) => cellForm(family, figure, cell, `${id} ${index}`))),
    saved.length > 0 && el("ul", { class: "plain" }, saved),
  ];
}

const table = (titles, rows) => el("div", { class: "scrolls" }, el("table", {},
  el("thead", {}, el("tr", {}, titles.map((title) => el("th", {}, title)))),
  el("tbody", {}, rows.map((cells) => el("tr", {}, cells.map((cell) => el("td", {}, cell)))))));

const progress = ({ done, total }) => (total ? `${done} of ${total}` : "");

function rankingTable({ designs, needs }, families) {
  if (designs === 0) return el("p", {}, "Check a design, or start the workbench with your files, to see which figures you need.");
  if (needs.length === 0) return el("p", {}, `None of your ${designs} designs waits for a figure.`);
  return table(["Figure", `Waiting, of ${designs}`, "Settled by it alone", "Done", "Add"], needs.map((need) => {
    const family = families.find(({ id }) => id === need.family);
    const figure = family.figures.find(({ section }) => section === need.section);
    const name = [figure.section, el("small", {}, [family.title, ...Object.keys(need.places).slice(0, 4)].join("; "))];
    return [name, String(need.waiting), String(need.settled), progress(figure), figureTools(family, figure, need)];
  }));
}

function familySection(family) {
  const figures = family.figures.filter((figure) => figure.total > 0 || savedItems(family, figure).length > 0)
    .toSorted((a, b) => a.section.localeCompare(b.section, "en", { numeric: true }));
  const sum = (name) => figures.reduce((total, figure) => total + figure[name], 0);
  return folding(family.id, `${family.title}: ${sum("done")} of ${sum("total")} curves and cells`, () =>
    table(["Figure", "Done", "Add"], figures.map((figure) => [figure.section, progress(figure), figureTools(family, figure)])));
}

export async function loadCharts() {
  const [{ families, notices }, ranking] = await Promise.all([ask("figures"), ask("ranking", { design: session.design.current() })]);
  chartsView.replaceChildren(
    el("h2", {}, "What your designs wait for"), rankingTable(ranking, families),
    el("h2", {}, "Every figure"), ...families.map(familySection),
    ...notices.map((text) => el("p", { class: "fault" }, text)),
    el("small", {}, `Charts are kept in ${session.folder}.`));
}
