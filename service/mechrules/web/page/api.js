// Calls to the server. The token is held in memory only.

import { download, el, linkButton } from "./dom.js";
import { askForToken, attempt, whileBusy } from "./shell.js";

/** @typedef {Record<string, any>} Message JSON to or from the server; the proto files describe it. */

let token = "";

/** @param {string} text */
export function useToken(text) {
  token = text.trim();
}

/** @param {string} path @param {RequestInit} init */
export async function request(path, init = {}) {
  const headers = {
    "Content-Type": "application/json",
    ...init.headers,
    ...(token && { Authorization: `Bearer ${token}` }),
  };
  const response = await fetch(path, { ...init, headers, redirect: "manual" });
  // Only a sign-on proxy redirects.
  if (response.type === "opaqueredirect") throw new Error("Your sign-on has ended. Reload the page to sign on again.");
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

/** @param {string} path @param {string} name @param {RequestInit} [init] */
export function downloadButtons(path, name, init) {
  return ["xlsx", "csv"].map((format) => {
    const save = async () =>
      download(await (await request(`${path}?format=${format}`, init)).blob(), `${name}.${format}`);
    return linkButton(`Download as ${format}`, () => attempt(save));
  });
}

/** @param {string} recordId @param {string} text */
export function sheetLink(recordId, text, query = "") {
  const path = `sheets/${encodeURIComponent(recordId)}${query}`;
  if (!token) return el("a", { href: path, target: "_blank" }, text);
  // A link cannot carry the token.
  const open = async () => window.open(URL.createObjectURL(await (await request(path)).blob()));
  return linkButton(text, () => attempt(open));
}
