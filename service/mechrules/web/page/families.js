// What the server says of its families, asked once and shared by the views.

import { call, callWithEnglish } from "./api.js";

/** @type {Map<string, import("./api.js").Message>} */
const descriptions = new Map();

/** @returns {Promise<{ id: string, title: string }[]>} */
export const listFamilies = async () => (await call("RulesService/ListFamilies")).families;

/** @param {string} id */
export async function describe(id) {
  const family = descriptions.get(id) ?? (await callWithEnglish("RulesService/DescribeFamily", { family: id })).family;
  descriptions.set(id, family);
  return family;
}

// For when the rules have changed.
export const forgetFamilies = () => descriptions.clear();
