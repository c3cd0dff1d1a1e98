// @ts-nocheck
// Adds the charts view and the capture of charts to the page.

import { addView, attempt } from "./shell.js";
import { captureView, openCapture } from "./capture.js";
import { chartsView, loadCharts } from "./charts.js";
import { el, linkButton, option } from "./dom.js";
import { View } from "./view.js";
import { ask, figureWith, session, signed, startSession } from "./session.js";

document.head.append(el("link", { rel: "stylesheet", href: "workbench.css" }));
document.querySelector("nav a").after(" ", el("a", { href: "#charts" }, "Charts"));
document.querySelector("body > header").append(el("label", { id: "signature" }, "Captures are signed by ", el("input", { id: "user", maxlength: 200 })));
document.querySelector("main").append(chartsView, captureView);

function designChooser(designs) {
  const names = designs.map(({ id, part, family }, index) => option(index, [id, part || `a duty for ${family}`].filter(Boolean).join(": ")));
  const onchange = ({ target }) => attempt(() => session.design.open(designs[target.value]));
  return el("div", { class: "field" }, el("label", { for: "from-file" }, "From your files"), el("select", { id: "from-file", onchange }, names));
}

async function keep(name) {
  await ask("keep_reading", signed({ design: session.design.current(), name }));
  await session.design.removeReading(name);
}

export const extension = {
  addViews(started) {
    addView("charts", { view: new View(chartsView), show: () => started().then(loadCharts) });
    addView("capture", { view: new View(captureView), show: () => session.capturing || location.replace("#charts") });
  },
  async start(design) {
    const { designs } = await startSession(design);
    if (designs.length > 1) design.addField(designChooser(designs));
    if (designs.length > 0) await design.open(designs[0]);
  },
  wantedTools(wanted, family) {
    const capture = async () => openCapture(...(await figureWith(family.summary.id, wanted.curve)), { wanted: wanted.curve });
    return wanted.curve && el("button", { type: "button", class: "primary", onclick: () => attempt(capture) }, "Capture the chart");
  },
  givenTools: (name) => [linkButton("Keep for every design", () => attempt(() => keep(name))), " "],
};
