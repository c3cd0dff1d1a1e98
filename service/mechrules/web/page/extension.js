// What a program adds to the page. A server adds nothing; the workbench serves its own file here.

/** @import { Message } from "./api.js" */

/**
 * @typedef {object} DesignView What an extension may do with the design view.
 * @property {(design: Message) => Promise<unknown>} open Puts a design in the form, and checks it.
 * @property {() => Message} current
 * @property {() => unknown} askAgain For when the rules have changed under an answer.
 * @property {(name: string) => unknown} removeReading
 * @property {(field: Element) => void} addField Puts a control of the extension's above the form.
 */

/**
 * @typedef {object} Extension
 * @property {(started: () => Promise<unknown>) => void} addViews `started` waits for `start`.
 * @property {(design: DesignView) => Promise<void>} start Runs once, when the design form is ready.
 * @property {(wanted: Message, family: Message) => unknown} wantedTools Stand beside a wanted reading.
 * @property {(name: string) => unknown} givenTools Stand beside a reading that is given.
 */

/** @type {Extension} */
export const extension = {
  addViews() {},
  async start() {},
  wantedTools: () => null,
  givenTools: () => null,
};
