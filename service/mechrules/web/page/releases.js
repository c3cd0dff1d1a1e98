// The releases view: where the design under a reference stands.

import { call, sheetLink } from "./api.js";
import { el, status } from "./dom.js";
import { recordLink } from "./keeping.js";
import { may, mayRead } from "./scopes.js";
import { attempt, viewNamed } from "./shell.js";
import { showRelease } from "./sign_off.js";

export const view = viewNamed("releases");

// An answer is true only when it is given.
export const show = () => view.fill("release-answer");

async function ask() {
  show();
  const question = view.formTexts("release-question");
  const { decision, project, revision } = await call("SignOffService/GetRelease", question);
  const signOff = el("div");
  await showRelease(signOff, question, {}, null);
  const isDecided = decision.kind === "submission";
  const filed = [project && `Project ${project}`, revision && `Revision ${revision}`, `Sent by ${decision.caller}`];
  view.fill(
    "release-answer",
    isDecided && el("h2", {}, status(decision.verdict), ` ${decision.part} (${decision.reference})`),
    el("p", {}, `${filed.filter(Boolean).join(". ")}, ${new Date(decision.time).toLocaleString()}.`),
    isDecided &&
      mayRead(decision.caller) &&
      el(
        "p",
        { class: "tools" },
        sheetLink(decision.id, "Open its sheet"),
        may("evaluate", "approve") &&
          el("a", { href: recordLink(decision.id, decision.part === "ASSEMBLY") }, "Open the design"),
      ),
    signOff,
  );
}

window.addEventListener("hashchange", show);
view.part("release-question").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(ask);
});
