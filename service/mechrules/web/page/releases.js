// The releases view: where the design under a reference stands.

import { call, sheetLink } from "./api.js";
import { el, status } from "./dom.js";
import { recordLink } from "./keeping.js";
import { t } from "./language.js";
import { may, mayRead } from "./scopes.js";
import { attempt, viewNamed } from "./shell.js";
import { showRelease } from "./sign_off.js";
import { sentences, timeText, withStop } from "./words.js";

export const view = viewNamed("releases");

const state = { question: /** @type {Record<string, string>} */ ({}) };

// An answer is true only when it is given.
export const show = () => view.fill("release-answer");

export const handover = {
  held: () => view.part("release-answer").hasChildNodes() && state.question,
  resume: ask,
};

async function ask(question = view.formTexts("release-question")) {
  show();
  state.question = question;
  const { decision, project, revision } = await call("SignOffService/GetRelease", question);
  const signOff = el("div");
  await showRelease(signOff, question, {}, null);
  const isDecided = decision.kind === "submission";
  const filed = [
    project && t("Project {project}", { project }),
    revision && t("Revision {revision}", { revision }),
    t("Sent by {caller}, {time}", { caller: decision.caller, time: timeText(decision.time) }),
  ];
  view.fill(
    "release-answer",
    isDecided && el("h2", {}, status(decision.verdict), ` ${decision.part} (${decision.reference})`),
    el("p", {}, sentences(filed.filter(Boolean).map(withStop))),
    isDecided &&
      mayRead(decision.caller) &&
      el(
        "p",
        { class: "tools" },
        sheetLink(decision.id, t("Open its sheet")),
        may("evaluate", "approve") &&
          el("a", { href: recordLink(decision.id, decision.part === "ASSEMBLY") }, t("Open the design")),
      ),
    signOff,
  );
}

window.addEventListener("hashchange", show);
view.part("release-question").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(ask);
});
