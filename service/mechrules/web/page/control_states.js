// What is typed and unfolded on the page, to put back when the same has been drawn again.

/** @typedef {Map<string, { value?: string, checked?: boolean, isOpen: boolean }[]>} ControlStates */

const CONTROLS = "input:not([type=file]), select, details, [aria-expanded]";

/**
 * The controls under each id. The key lists them, so no state can land on another control.
 * @param {Element} root
 */
function regionsOf(root) {
  // A grid closes up its empty rows when it is drawn, and its view holds all that is in it.
  const controls = [...root.querySelectorAll(CONTROLS)].filter((each) => !each.closest(".items"));
  const regions = Map.groupBy(controls, (each) => each.parentElement?.closest("[id]")?.id);
  return [...regions].map(([id, own]) => ({ key: `${id} ${own.map((each) => `${each.tagName}#${each.id}`)}`, own }));
}

/** @param {any} control */
const stateOf = ({ value, checked, open, ariaExpanded }) => ({
  value,
  checked,
  isOpen: open ?? ariaExpanded === "true",
});

/** @param {Element} root @returns {ControlStates} */
export const controlStates = (root) => new Map(regionsOf(root).map(({ key, own }) => [key, own.map(stateOf)]));

/** @param {Element} root @param {ControlStates} states */
export function restoreControls(root, states) {
  for (const { key, own } of regionsOf(root)) {
    for (const [index, { value, checked, isOpen }] of states.get(key)?.entries() ?? []) {
      const control = own[index];
      if (control instanceof HTMLDetailsElement) control.open = isOpen;
      else if (control instanceof HTMLInputElement) Object.assign(control, { value, checked });
      else if (control instanceof HTMLSelectElement) control.value = value ?? "";
      else if (control instanceof HTMLElement && stateOf(control).isOpen !== isOpen) control.click();
    }
  }
}
