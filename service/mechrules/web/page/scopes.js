// What the user's credential allows, so that the page offers nothing that would be refused.

/** @typedef {{ name: string, scopes: string[] }} Caller */

/** @type {{ caller: Caller | null }} */
const state = { caller: null };

export const areKnown = () => state.caller !== null;

/** @param {Caller | null} caller */
export function setCaller(caller) {
  state.caller = caller;
}

/** @param {...string} scopes Any one of them will do. */
export const may = (...scopes) => scopes.some((scope) => state.caller?.scopes.includes(scope));

/** @param {string} author */
export const mayRead = (author) => may("audit", "approve") || author === state.caller?.name;
