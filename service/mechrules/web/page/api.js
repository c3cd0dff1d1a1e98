// Calls to the server. The token is held in memory only.

import { download, el, linkButton } from "./dom.js";
import { language, t } from "./language.js";
import { handedOver } from "./restart.js";
import { askForToken, attempt, whileBusy } from "./shell.js";

/** @typedef {Record<string, any>} Message JSON to or from the server; the proto files describe it. */

const LANGUAGE = "x-mechrules-language";

let token = handedOver?.token ?? "";

/** For the page's next start, in this window. */
export const heldToken = () => token;

/** @param {string} text */
export function useToken(text) {
  token = text.trim();
}

/** @param {string} path @param {RequestInit} init */
export async function request(path, init = {}) {
  const headers = {
    "Content-Type": "application/json",
    [LANGUAGE]: language,
    ...init.headers,
    ...(token && { Authorization: `Bearer ${token}` }),
  };
  const response = await fetch(path, { ...init, headers, redirect: "manual" });
  // Only a sign-on proxy redirects.
  if (response.type === "opaqueredirect")
    throw new Error(t("Your sign-on has ended. Reload the page to sign on again."));
  if (response.ok) return response;
  const failure = await response.json().catch(() => ({ message: `HTTP ${response.status}` }));
  if (response.status === 401 || (response.status === 403 && token)) askForToken();
  const violations = failure.details?.[0]?.field_violations ?? [];
  throw Object.assign(new Error(failure.message), { violations });
}

/**
 * @param {string} path
 * @param {RequestInit} [init]
 * @returns {Promise<any>}
 */
export const fetchJson = (path, init) => whileBusy(async () => (await request(path, init)).json());

/** @param {string} method Such as "RulesService/Evaluate". @param {Message} message */
export const call = (method, message = {}) =>
  fetchJson(`mechrules.v1.${method}`, { method: "POST", body: JSON.stringify(message) });

/** @param {any} answer @param {any} english The same answer. */
function pairUp(answer, english) {
  if (typeof answer !== "object" || !answer) return;
  for (const [key, value] of Object.entries(answer)) pairUp(value, english?.[key]);
  if (!Object.hasOwn(answer, "english")) Object.defineProperty(answer, "english", { value: english ?? answer });
}

/**
 * Nothing that the page decides may rest on a translation, so each object of this answer has its
 * original as `english`. It asks twice, so it is not for a question that is recorded.
 * @param {string} path
 * @param {RequestInit} [init]
 */
export async function fetchWithEnglish(path, init) {
  const original = language !== "en" && fetchJson(path, { ...init, headers: { [LANGUAGE]: "en" } });
  const [answer, english] = await Promise.all([fetchJson(path, init), original]);
  pairUp(answer, english || answer);
  return answer;
}

/** @param {string} method @param {Message} message */
export const callWithEnglish = (method, message) =>
  fetchWithEnglish(`mechrules.v1.${method}`, { method: "POST", body: JSON.stringify(message) });

/**
 * An engine's text that a design holds, and so is English. It is translated when the server answers.
 * @param {string} text
 * @param {string} family Its id.
 * @param {(text: string) => string} say
 */
export function saidLater(text, family, say) {
  const node = new Text(say(text));
  const show = (/** @type {Message} */ answer) => node.replaceData(0, node.length, say(answer.text));
  if (language !== "en") fetchJson(`page/said?${new URLSearchParams({ text, family })}`).then(show, () => null);
  return node;
}

/** @param {string} path @param {string} name @param {RequestInit} [init] */
export function downloadButtons(path, name, init, label = t("Download as {format}")) {
  return ["xlsx", "csv"].map((format) => {
    const save = async () =>
      download(
        await (await request(`${path}?format=${format}&language=${language}`, init)).blob(),
        `${name}.${format}`,
      );
    return linkButton(label.replace("{format}", format), () => attempt(save));
  });
}

/** @param {string} recordId @param {string} text */
export const sheetLink = (recordId, text, { withTrace = false } = {}) =>
  paperLink(`sheets/${encodeURIComponent(recordId)}?${withTrace ? "trace&" : ""}`, text);

/** @param {string} start An address that ends in ? or &. @param {string} text */
export function paperLink(start, text) {
  const path = `${start}language=${language}`;
  if (!token) return el("a", { href: path, target: "_blank" }, text);
  // A link cannot carry the token.
  const open = async () => window.open(URL.createObjectURL(await (await request(path)).blob()));
  return linkButton(text, () => attempt(open));
}
