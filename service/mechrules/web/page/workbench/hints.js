// What the user should do next to a draft.

import { whatIsMissing } from "./axis.js";
import { AXIS_NAMES, missingFromAxes } from "./draft.js";
import { chosenCurves, nameOf, strokedSizes } from "./fans.js";

/** @import { Draft } from "./draft.js" */

const ANCHOR_HINTS = [
  "Click where two labelled lines cross near the bottom left, such as the corner. Zoom in to be exact.",
  "Click the last labelled line far to the right, on the same horizontal line.",
  "Click the last labelled line high above the first ring, on the same vertical line.",
];

/** @param {Draft} draft */
export function hintFor(draft) {
  const { figure, choice, anchors, axes } = draft;
  if (!draft.box) return `Drag a box around ${figure.section}, with its labels.`;
  if (anchors.length < 3) return ANCHOR_HINTS[anchors.length];
  const unset = axes.findIndex((axis) => axis.middle === null && !axis.isUndecided);
  if (unset >= 0) return whatIsMissing(axes[unset], AXIS_NAMES[unset]);
  if (missingFromAxes(draft)) return missingFromAxes(draft);
  if (draft.isDrawing)
    return `Click further along the curve. ${figure.may_be_dashed ? "Press D before a dashed stretch. " : ""}Esc ends it.`;
  const name = nameOf(chosenCurves(figure, choice));
  if (!name) return "Save, or choose what the next curve is for.";
  const check = draft.curves.length ? "Save, or click" : "Check the blue numbers against the labels. Click";
  if (draft.tool !== "path") return `${check} one end of the curve for ${name}.`;
  const sizes = strokedSizes(figure, choice);
  return `${check} the curve for ${name}${sizes.length > 1 ? `; or drag across ${sizes.length} curves, from ${sizes[0]} to ${sizes.at(-1)}` : ""}.`;
}

/** @param {number} crossed @param {string[]} sizes */
export function miscountHint(crossed, sizes) {
  const counts = `${crossed} curve${crossed === 1 ? "" : "s"}, and there are ${sizes.length} to name`;
  return `Nothing was named: that crossed ${counts}. Cross each once, choose just their sizes in the list, or click them one by one.`;
}

export const DASHED_END_HINT =
  "This end is dashed. Click the solid part; then Shift and a click add the dashes, if the catalog allows that stretch.";
