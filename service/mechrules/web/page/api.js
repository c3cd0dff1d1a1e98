// Calls to the server. The token is held in memory only.

import { byId, download, el, linkButton } from "./dom.js";

let token = "";

export function useToken(text) {
  token = text.trim();
}

export async function request(path, init = {}) {
  const headers = { "Content-Type": "application/json", ...init.headers };
  if (token) headers.Authorization = `Bearer ${token}`;
  const response = await fetch(path, { ...init, headers, redirect: "manual" });
  // Only a sign-on proxy redirects.
  if (response.type === "opaqueredirect") throw new Error("Your sign-on has ended. Reload the page to sign on again.");
  if (response.ok) return response;
  const failure = await response.json().catch(() => ({ message: `HTTP ${response.status}` }));
  if (response.status === 401 || (response.status === 403 && token)) {
    byId("sign-in").hidden = false;
    byId("token").focus();
  }
  const violations = failure.details?.[0]?.field_violations ?? [];
  throw Object.assign(new Error(failure.message), { violations });
}

export const fetchJson = async (path) => (await request(path)).json();

export function downloadButtons(path, name, init) {
  const fetched = async (format) => download(await (await request(`${path}?format=${format}`, init)).blob(), `${name}.${format}`);
  return ["xlsx", "csv"].map((format) => linkButton(`Download as ${format}`, () => attempt(() => fetched(format))));
}

export async function call(method, message = {}) {
  const response = await request(`mechrules.v1.${method}`, { method: "POST", body: JSON.stringify(message) });
  return response.json();
}

// Runs a user's action, and shows whatever goes wrong with it.
export async function attempt(action) {
  byId("problem").textContent = "";
  try {
    await action();
  } catch (error) {
    byId("problem").textContent = error.message;
    if (!error.violations?.length) byId("problem").scrollIntoView();
  }
}

export function sheetLink(recordId, text, query = "") {
  const path = `sheets/${encodeURIComponent(recordId)}${query}`;
  if (!token) return el("a", { href: path, target: "_blank" }, text);
  // A link cannot carry the token.
  const open = async () => window.open(URL.createObjectURL(await (await request(path)).blob()));
  return linkButton(text, () => attempt(open));
}
