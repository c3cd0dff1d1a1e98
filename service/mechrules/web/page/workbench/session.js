// @ts-nocheck
// What the workbench's views share: the server, the open PDFs, and who signs.

import { request } from "./api.js";

const byId = (id) => document.getElementById(id);
export const session = { pdfs: [], folder: "", design: null, capturing: false, differences: [] };

export const post = (name, message = {}) => request(`workbench/${name}`, { method: "POST", body: JSON.stringify(message) });

export const ask = async (name, message) => (await post(name, message)).json();

export async function startSession(design) {
  const started = await ask("start");
  Object.assign(session, { design, pdfs: started.pdfs, folder: started.folder });
  byId("user").value ||= started.user;
  return started;
}

export function signed(message) {
  const by = byId("user").value.trim();
  if (!by) {
    byId("user").focus();
    throw new Error("Give your name at the top of the page; it is recorded with what you save.");
  }
  return { ...message, by };
}

export async function figureWith(familyId, curve) {
  const family = (await ask("figures")).families.find(({ id }) => id === familyId);
  return [family, family.figures.find(({ curves }) => curves.some(({ serves }) => serves.includes(curve)))];
}
