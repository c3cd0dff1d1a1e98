// What the user should do next to a draft.

import { whatIsMissing } from "./axis.js";
import { missingFromAxes } from "./draft.js";
import { chosenCurves, nameOf, strokedSizes } from "./fans.js";
import { t } from "./language.js";
import { sentence, sentences } from "./words.js";

/** @import { Draft } from "./draft.js" */

const ANCHOR_HINTS = [
  t("Click where two labelled lines cross near the bottom left, such as the corner. Zoom in to be exact."),
  t("Click the last labelled line far to the right, on the same horizontal line."),
  t("Click the last labelled line high above the first ring, on the same vertical line."),
];

/** @param {Draft} draft */
export function hintFor(draft) {
  const { figure, choice, anchors, axes } = draft;
  if (!draft.box) return t("Drag a box around {figure}, with its labels.", { figure: figure.title });
  if (anchors.length < 3) return ANCHOR_HINTS[anchors.length];
  const unset = axes.findIndex((axis) => axis.middle === null && !axis.isUndecided);
  if (unset >= 0) return whatIsMissing(axes[unset], unset);
  if (missingFromAxes(draft)) return missingFromAxes(draft);
  if (draft.isDrawing) {
    const dashes = figure.may_be_dashed && t("Press D before a dashed stretch.");
    return sentences([t("Click further along the curve."), dashes, t("Esc ends it.")]);
  }
  const name = nameOf(chosenCurves(figure, choice));
  if (!name) return t("Save, or choose what the next curve is for.");
  const click = clickHint(draft, name);
  return draft.curves.length
    ? t("Save, or {action}", { action: click })
    : sentences([t("Check the blue numbers against the labels."), sentence(click)]);
}

/** @param {Draft} draft @param {string} name */
function clickHint({ figure, choice, tool }, name) {
  if (tool !== "path") return t("click one end of the curve for {name}.", { name });
  const sizes = strokedSizes(figure, choice).map(
    (size) => figure.curves.find((curve) => curve.size === size)?.size_title,
  );
  if (sizes.length < 2) return t("click the curve for {name}.", { name });
  const gaps = { name, count: sizes.length, first: sizes[0], last: sizes.at(-1) };
  return t("click the curve for {name}; or drag across {count} curves, from {first} to {last}.", gaps);
}

/** @param {number} crossed @param {string[]} sizes */
export function miscountHint(crossed, sizes) {
  const gaps = { crossed, count: sizes.length };
  return sentences([
    crossed === 1
      ? t("Nothing was named: that crossed 1 curve, and there are {count} to name.", gaps)
      : t("Nothing was named: that crossed {crossed} curves, and there are {count} to name.", gaps),
    t("Cross each once, choose just their sizes in the list, or click them one by one."),
  ]);
}

export const DASHED_END_HINT = t(
  "This end is dashed. Click the solid part; then Shift and a click add the dashes, if the catalog allows that stretch.",
);
