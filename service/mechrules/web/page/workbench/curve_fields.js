// The controls that say which parts the next curve is for, and how it is taken.

import { button, el, option } from "./dom.js";
import { finished, isDrawn, withoutChosen } from "./draft.js";
import { fanOf, sizesOf } from "./fans.js";
import { t } from "./language.js";
import { sentence, withAside } from "./words.js";

/** @import { Change } from "./axis_fields.js" */
/** @import { Draft } from "./draft.js" */

const TOOLS = { path: t("Take the page's own line"), traced: t("Trace the ink"), placed: t("Place points by hand") };
const MOST_ROWS = 6;

/** @param {Draft} draft */
export const ended = (draft) => (draft.isDrawing ? finished(draft) : draft);

/** @param {Draft} draft @param {string} name @param {Change} change */
function kindChoice({ figure, choice }, name, change) {
  const words = new Map(figure.curves.map(({ kinds, labels }) => [kinds[name], labels[name].word]));
  const title = sentence(figure.curves[0].labels[name].title);
  const boxes = [...words.keys()].map((word, index) => {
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
    { class: "kinds", role: "group", "aria-label": title || t("Side"), onchange },
    title && el("span", {}, t("{title}:", { title })),
    boxes.map((box) => el("label", {}, box, words.get(box.value))),
  );
}

/** @param {Draft} draft @param {Change} change */
function sizeList(draft, change) {
  const fan = fanOf(draft.figure, draft.choice);
  const options = sizesOf(fan).map((size) => {
    const own = fan.filter((curve) => curve.size === size);
    const title = own[0].size_title || own[0].title;
    const saved = withAside(title, own.every(({ done }) => done) && t("saved before"));
    const made = option(size, own.every((curve) => isDrawn(draft, curve)) ? `${title} ✓` : saved);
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
      "aria-label": t("The next curve is for"),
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
    { id: "tool", "aria-label": t("Tool"), onchange },
    tools.map(([name, title]) => option(name, title)),
  );
  select.value = tool;
  return select;
}

/** @param {Draft} draft @param {Change} change */
export function curvesPanel(draft, change) {
  return [
    el("h3", {}, t("The next curve is for")),
    Object.keys(draft.choice.kinds).map((name) => kindChoice(draft, name, change)),
    sizeList(draft, change),
    draft.figure.curves.length > 1 &&
      el("small", {}, t("Choose several, with Ctrl or Shift, if one curve serves them all.")),
    el(
      "p",
      { class: "tools" },
      toolChoice(draft, change),
      draft.isDrawing
        ? button(t("End this curve"), () => change(ended))
        : button(t("Take out the chosen"), () => change(withoutChosen)),
    ),
  ];
}
