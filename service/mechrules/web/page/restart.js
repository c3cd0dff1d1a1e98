// Starts the page afresh without leaving it, so that its scripts run again in another language.
// A reload would do that too, but could hand over neither the token nor a file.

/** @import { Message } from "./api.js" */

const untouched = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
const shared = /** @type {{ handedOver?: Message }} */ (/** @type {unknown} */ (window));

/** What the page held before it started afresh, if it did. */
export const handedOver = shared.handedOver;
delete shared.handedOver;

/** Whether a view would have the browser ask before a reload. */
export const hasUnsavedWork = () => !window.dispatchEvent(new Event("beforeunload", { cancelable: true }));

/** @param {Message} held */
export async function restart(held) {
  const turn = (handedOver?.turn ?? 0) + 1;
  shared.handedOver = { ...held, turn };
  // Nothing else removes every listener from the window and the document.
  document.open();
  document.write("<!doctype html>");
  document.close();
  document.documentElement.replaceWith(untouched);
  document.body.hidden = true;
  // A module runs once for each address that it has.
  await import(new URL(`again/${turn}/app.js`, document.baseURI).href).catch(() => location.reload());
}
