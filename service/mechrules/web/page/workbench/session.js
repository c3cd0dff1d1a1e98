// What the workbench's views share: the server, the open PDFs, and who signs.

import { fetchJson, request } from "./api.js";
import { el } from "./dom.js";
import { t } from "./language.js";
import { sentences } from "./words.js";

/** @import { Message } from "./api.js" */
/** @import { DesignView } from "../extension.js" */

/** @typedef {{ name: string, sha256: string, pages: number }} Pdf */

/**
 * @typedef {object} FigureCurve One of the curves that a figure should have. Its titles and labels are
 * translated, and only shown; the rest is the same in every language.
 * @property {string[]} serves
 * @property {Record<string, string>} keys
 * @property {string} place
 * @property {string} size Such as "series 25". It is empty if the figure has no sizes.
 * @property {string} size_title
 * @property {number} rank The size as a number.
 * @property {Record<string, string>} kinds Such as its type of shaft.
 * @property {Record<string, { title: string, word: string }>} labels For its size, and then each of its kinds.
 * @property {string} title
 * @property {boolean} done
 */

/**
 * @typedef {object} Figure
 * @property {string} section Its key, which is saved.
 * @property {string} title
 * @property {number} done
 * @property {number} total
 * @property {{ quantity: string, title: string, units: string[] }[]} quantities
 * @property {boolean} may_be_dashed
 * @property {FigureCurve[]} curves
 * @property {boolean} has_cells
 */

/** @typedef {{ id: string, title: string, figures: Figure[], files: Message[] }} Family */

export const session = {
  /** @type {Pdf[]} */
  pdfs: [],
  folder: "",
  requiresReview: false,
  // The page has started before anything uses it.
  design: /** @type {DesignView} */ ({}),
};

// A reload must not put the login name back, and credit someone's work to it.
/** @type {HTMLInputElement} */
const user = el("input", {
  id: "user",
  maxlength: 200,
  value: localStorage.getItem("user") ?? "",
  oninput: () => localStorage.setItem("user", user.value),
});

export const signature = el("label", { id: "signature" }, t("Your name, for captures and reviews"), " ", user);

/** @param {string} name @param {Message} message */
export const ask = (name, message = {}) =>
  fetchJson(`workbench/${name}`, { method: "POST", body: JSON.stringify(message) });

/** @param {string} name @param {Message} message */
export async function askForBytes(name, message) {
  return (await request(`workbench/${name}`, { method: "POST", body: JSON.stringify(message) })).arrayBuffer();
}

/**
 * @param {DesignView} design
 * @returns {Promise<Message[]>} The designs that the workbench was started with.
 */
export async function startSession(design) {
  const started = await ask("start");
  Object.assign(session, {
    design,
    pdfs: started.pdfs,
    folder: started.folder,
    requiresReview: started.requires_review,
  });
  user.value ||= started.user;
  return started.designs;
}

/** @param {Message} message */
export function signed(message) {
  const by = user.value.trim();
  if (!by) {
    user.focus();
    throw new Error(t("Give your name at the top of the page; it is recorded with what you save."));
  }
  return { ...message, by };
}

/** @param {{ path: string, differences: string[] }} saved */
export function savedText({ path, differences }) {
  const waiting = session.requiresReview && t("It counts once a second person has reviewed it.");
  return sentences([t("Saved as {path}.", { path }), waiting, ...differences]);
}
