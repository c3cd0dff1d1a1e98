// Adds the charts view and the capture of charts to the page.

import * as capture from "./capture.js";
import * as charts from "./charts.js";
import { button, el, linkButton, option } from "./dom.js";
import { t } from "./language.js";
import { ask, session, signature, signed, startSession } from "./session.js";
import { addLink, addStyle, addToHeader, addView, attempt } from "./shell.js";
import { remarkOn } from "./words.js";

/** @import { Message } from "./api.js" */
/** @import { Family } from "./session.js" */

/** @param {Message[]} designs */
function designChooser(designs) {
  const names = designs.map(({ id, part, family }, index) => {
    const subject = part || t("a duty for {family}", { family });
    return option(index, id ? remarkOn(id, subject) : subject);
  });
  const onchange = (/** @type {any} */ { target }) => attempt(() => session.design.open(designs[target.value]));
  const select = el("select", { id: "from-file", onchange }, names);
  return el("div", { class: "field" }, el("label", { for: select.id }, t("From your files")), select);
}

/** @param {string} name */
async function keep(name) {
  await ask("keep_reading", signed({ design: session.design.current(), name }));
  await session.design.removeReading(name);
}

/** @param {string} familyId @param {string} curve */
async function captureCurve(familyId, curve) {
  /** @type {Family[]} */
  const families = (await ask("figures")).families;
  const family = families.find(({ id }) => id === familyId);
  const figure = family?.figures.find(({ curves }) => curves.some(({ serves }) => serves.includes(curve)));
  if (family && figure) await capture.openCapture(family, figure, { curve });
}

/** @type {import("../extension.js").Extension} */
export const extension = {
  addViews(started) {
    addStyle("workbench.css");
    addLink("charts", t("Charts"));
    addToHeader(signature);
    addView("charts", { view: charts.view, show: () => started().then(charts.show) });
    addView("capture", { view: capture.view, show: capture.show, dropped: capture.openFile, pasted: capture.openFile });
  },
  async start(design) {
    const designs = await startSession(design);
    if (designs.length > 1) design.addField(designChooser(designs));
    if (designs.length > 0) await design.open(designs[0]);
  },
  wantedTools({ curve }, family) {
    return (
      curve &&
      button(t("Capture the chart"), () => attempt(() => captureCurve(family.summary.id, curve)), { class: "primary" })
    );
  },
  givenTools: (name) => [linkButton(t("Keep for every design"), () => attempt(() => keep(name))), " "],
};
