// A view reaches its controls through this class, which finds nothing outside the view.

import { replace } from "./dom.js";

export class View {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
  }

  /**
   * For an element that may not be there.
   * @param {string} id
   * @returns {HTMLElement | null}
   */
  find(id) {
    return id ? this.root.querySelector(`#${CSS.escape(id)}`) : null;
  }

  /** @param {string} id */
  part(id) {
    const found = this.find(id);
    if (!found) throw new Error(`${this.root.id} has no #${id}`);
    return found;
  }

  /** @param {string} id Of an input or a select. */
  field(id) {
    return /** @type {HTMLInputElement} */ (this.part(id));
  }

  /** @param {string} id */
  form(id) {
    return /** @type {HTMLFormElement} */ (this.part(id));
  }

  /**
   * What a form's named controls hold.
   * @param {string} id
   */
  formTexts(id) {
    return /** @type {Record<string, string>} */ (Object.fromEntries(new FormData(this.form(id))));
  }

  /** @param {string} id @param {...unknown} children */
  fill(id, ...children) {
    replace(this.part(id), children);
  }

  /**
   * Hands over each file that a file input is given, also the same one twice.
   * @param {string} id
   * @param {(file: File) => unknown} take
   */
  onFile(id, take) {
    const input = this.field(id);
    input.addEventListener("change", () => {
      const file = input.files?.[0];
      input.value = "";
      if (file) take(file);
    });
  }
}
