// Shows what a capture or a table would mean, and what speaks against it, before it is saved.

import { bullets, el, replace } from "./dom.js";
import { t } from "./language.js";
import { ask } from "./session.js";
import { whileBusy } from "./shell.js";
import { plain, sentence, sentences } from "./words.js";

/** @import { Message } from "./api.js" */

/** @param {string} text */
const said = (text) => sentence(plain(text, {}));

export class Appraisal {
  element = el("div", { class: "appraisal", role: "region", "aria-label": t("What it would mean"), tabindex: 0 });
  // The request that is shown. A confirmation holds for that one alone.
  #asked = "";

  /** @param {string} text Shown until there is something to appraise. */
  clear(text = "") {
    this.#asked = "";
    replace(this.element, el("small", {}, text));
  }

  /** @param {Message} request */
  show(request) {
    const asked = JSON.stringify(request);
    if (asked === this.#asked) return;
    this.clear(t("Working out what this would mean…"));
    this.#asked = asked;
    whileBusy(async () => {
      const found = await ask("appraise", request).catch(({ message }) => ({ refusal: message }));
      if (asked === this.#asked) replace(this.element, content(found));
    });
  }

  // The ids of the presumptions that the user has seen the printed chart go against.
  get confirmed() {
    return [...this.element.querySelectorAll("input")].filter((box) => box.checked).map((box) => box.value);
  }
}

/** @param {{ refusal: string, doubts?: Record<string, string>, meanings?: string[], differences?: string[] }} found */
function content({ refusal, doubts = {}, meanings = [], differences = [] }) {
  const questions = Object.entries(refusal ? {} : doubts).map(([id, text]) =>
    el(
      "div",
      { class: "doubt" },
      el("p", {}, sentences([said(text), t("If they were named from the wrong side, press Undo.")])),
      el(
        "label",
        {},
        el("input", { type: "checkbox", value: id }),
        " ",
        t("I have checked each name against the page, and it is printed so"),
      ),
    ),
  );
  const lines = [...meanings, ...differences];
  return [
    refusal && el("p", { class: "fault" }, sentences([t("This cannot be saved."), said(refusal)])),
    questions,
    lines.length > 0 && [
      el("strong", {}, t("Hold this against the page before you save:")),
      bullets(lines.map((text) => plain(text, {}))),
    ],
  ];
}
