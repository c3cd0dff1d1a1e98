// The controls that say which parts the next curve is for, and how it is taken.

import { button, el, option } from "./dom.js";
import { finished, isDrawn, withoutChosen } from "./draft.js";
import { fanOf, sizesOf } from "./fans.js";
import { sentence } from "./words.js";

/** @import { Change } from "./axis_fields.js" */
/** @import { Draft } from "./draft.js" */

const TOOLS = { path: "Take the page's own line", traced: "Trace the ink", placed: "Place points by hand" };
const MOST_ROWS = 6;

/** @param {Draft} draft */
export const ended = (draft) => (draft.isDrawing ? finished(draft) : draft);

/** @param {Draft} draft @param {string} name @param {Change} change */
function kindChoice({ figure, choice }, name, change) {
  const words = [...new Set(figure.curves.map(({ kinds }) => kinds[name]))];
  const boxes = words.map((word, index) => {
    const box = el("input", { type: "checkbox", id: `kind-${name}-${index}`, value: word });
    box.checked = choice.kinds[name].includes(word);
    return box;
  });
  const onchange = () => {
    const kinds = { ...choice.kinds, [name]: boxes.filter((box) => box.checked).map((box) => box.value) };
    const sizes = choice.sizes.length ? choice.sizes : sizesOf(fanOf(figure, { sizes: [], kinds })).slice(0, 1);
    change((now) => ({ ...ended(now), choice: { sizes, kinds } }));
  };
  return el(
    "div",
    { class: "kinds", role: "group", "aria-label": sentence(name || "side"), onchange },
    name && el("span", {}, `${sentence(name)}:`),
    boxes.map((box) => el("label", {}, box, box.value)),
  );
}

/** @param {Draft} draft @param {Change} change */
function sizeList(draft, change) {
  const fan = fanOf(draft.figure, draft.choice);
  const options = sizesOf(fan).map((size) => {
    const own = fan.filter((curve) => curve.size === size);
    const state = own.every((curve) => isDrawn(draft, curve))
      ? " ✓"
      : own.every(({ done }) => done)
        ? " (saved before)"
        : "";
    const made = option(size, (size || own[0].title) + state);
    made.selected = draft.choice.sizes.includes(size);
    return made;
  });
  const onchange = () => {
    const sizes = options.filter(({ selected }) => selected).map(({ value }) => value);
    change((now) => ({ ...ended(now), choice: { ...now.choice, sizes } }));
  };
  return el(
    "select",
    {
      id: "sizes",
      multiple: "",
      size: Math.min(MOST_ROWS, options.length + 1),
      "aria-label": "The next curve is for",
      onchange,
    },
    options,
  );
}

/** @param {Draft} draft @param {Change} change */
function toolChoice({ lines, tool }, change) {
  const tools = Object.entries(TOOLS).filter(([name]) => name !== "path" || lines.length > 0);
  const onchange = (/** @type {any} */ { target }) => change((now) => ({ ...ended(now), tool: target.value }));
  const select = el(
    "select",
    { id: "tool", "aria-label": "Tool", onchange },
    tools.map(([name, title]) => option(name, title)),
  );
  select.value = tool;
  return select;
}

/** @param {Draft} draft @param {Change} change */
export function curvesPanel(draft, change) {
  return [
    el("h3", {}, "The next curve is for"),
    Object.keys(draft.choice.kinds).map((name) => kindChoice(draft, name, change)),
    sizeList(draft, change),
    draft.figure.curves.length > 1 &&
      el("small", {}, "Choose several, with Ctrl or Shift, if one curve serves them all."),
    el(
      "p",
      { class: "tools" },
      toolChoice(draft, change),
      draft.isDrawing
        ? button("End this curve", () => change(ended))
        : button("Take out the chosen", () => change(withoutChosen)),
    ),
  ];
}
