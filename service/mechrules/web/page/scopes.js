// What the user's credential allows, so that the page offers nothing that would be refused.

/** @type {{ scopes: string[] | null }} */
const state = { scopes: null };

export const areKnown = () => state.scopes !== null;

/** @param {string[] | null} scopes */
export function setScopes(scopes) {
  state.scopes = scopes;
}

/** @param {...string} scopes Any one of them will do. */
export const may = (...scopes) => scopes.some((scope) => state.scopes?.includes(scope));
