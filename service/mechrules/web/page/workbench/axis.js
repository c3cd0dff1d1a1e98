// One axis of a capture. Its scale is never chosen or assumed: three values prove it.

import { t } from "./language.js";

/**
 * @typedef {object} Offer A row of labels that the server found, from web/proposal_views.py.
 * @property {number[]} ticks Where each label's tick is on the page.
 * @property {number[]} values Empty unless one scale fits every label.
 * @property {number[]} lengths For labels that are outlines, how many characters each has.
 * @property {number[]} trusted
 * @property {string} side
 * @property {number[] | null} box
 * @property {string} title
 * @property {boolean} has_clear_title
 * @property {{ quantity: string, unit: string } | null} holds
 * @property {boolean} is_unit_printed
 * @property {boolean} is_foreign Its title names a unit that the figure cannot have.
 * @property {string} note
 */

/**
 * @typedef {object} Axis Places on it are shares of the way from its first ring to its last.
 * @property {Offer | null} offer The labels that it stands for, if the server found them.
 * @property {boolean} isUndecided The chart has several axes this way, and the user has not chosen.
 * @property {string} quantity
 * @property {string} unit
 * @property {(number | null)[]} values At the first, the middle and the last ring.
 * @property {number | null} middle
 * @property {number[][]} labels Each further label that was read: its place and its value.
 * @property {number[]} ticks The places of labels whose values were not read.
 * @property {number[]} trusted What lies outside this stretch is no part of any curve.
 */

// By an axis's index.
export const AXIS_NAMES = [t("horizontal axis"), t("vertical axis")];

// The server holds a label to the same, in loading/captures.py.
const LABEL_SLACK = 0.015;
const INNER = [0.15, 0.85];
// Beyond the rings that were typed, the axis may be broken. A click on the frame may miss a little.
const BETWEEN_THE_RINGS = [-0.01, 1.01];

/** @type {Axis} */
export const blankAxis = {
  offer: null,
  isUndecided: false,
  quantity: "",
  unit: "",
  values: [null, null, null],
  middle: null,
  labels: [],
  ticks: [],
  trusted: BETWEEN_THE_RINGS,
};

/** @param {number[]} shares */
const nearestToTheMiddle = (shares) =>
  shares.indexOf(shares.toSorted((a, b) => Math.abs(a - 0.5) - Math.abs(b - 0.5))[0]);

/**
 * @param {Offer} offer
 * @returns {Axis}
 */
export function offeredAxis(offer) {
  const { ticks, values } = offer;
  const shareAt = (/** @type {number} */ at) => (at - ticks[0]) / (ticks[ticks.length - 1] - ticks[0]);
  const shares = ticks.map(shareAt);
  const middle = nearestToTheMiddle(shares);
  const axis = { ...blankAxis, ...offer.holds, offer, middle: shares[middle] };
  if (values.length === 0) return { ...axis, ticks: shares };
  return {
    ...axis,
    values: [values[0], values[middle], values[values.length - 1]],
    labels: shares.map((share, index) => [share, values[index]]).slice(1, -1),
    trusted: offer.trusted.map(shareAt).sort((a, b) => a - b),
  };
}

/**
 * @param {import("./api.js").Message} saved As a capture file has it.
 * @param {number[]} used The places of the saved curves' points.
 * @returns {Axis}
 */
export function savedAxis({ quantity, unit, start, end, labels, ticks }, used) {
  const [middle = null, value = null] =
    labels[nearestToTheMiddle(labels.map((/** @type {number[]} */ each) => each[0]))] ?? [];
  const trusted = [
    used.reduce((a, b) => Math.min(a, b - 1e-6), BETWEEN_THE_RINGS[0]),
    used.reduce((a, b) => Math.max(a, b + 1e-6), BETWEEN_THE_RINGS[1]),
  ];
  return { ...blankAxis, quantity, unit, values: [start, value, end], middle, labels, ticks, trusted };
}

/**
 * What was read no longer vouches for an axis that the user has changed.
 * @param {Axis} axis
 * @param {Partial<Axis>} changes
 * @returns {Axis}
 */
export function typedAxis(axis, changes) {
  const ticks = [...new Set([...axis.ticks, ...axis.labels.map(([share]) => share)])];
  return { ...axis, labels: [], ticks, trusted: BETWEEN_THE_RINGS, ...changes };
}

/** @param {string} scale @param {number} start @param {number} end @param {number} value */
const shareOn = (scale, start, end, value) =>
  scale === "log" ? Math.log(value / start) / Math.log(end / start) : (value - start) / (end - start);

/**
 * The scale that puts the middle value at the middle ring, if any does.
 * @param {Axis} axis
 */
export function scaleOf({ values: [start, value, end], middle }) {
  if (start === null || value === null || end === null || middle === null) return null;
  if (middle < INNER[0] || middle > INNER[1]) return null;
  const scales = Math.min(start, value, end) > 0 ? ["linear", "log"] : ["linear"];
  const miss = (/** @type {string} */ scale) => Math.abs(shareOn(scale, start, end, value) - middle);
  return scales.filter((scale) => miss(scale) <= LABEL_SLACK).sort((a, b) => miss(a) - miss(b))[0] ?? null;
}

/** @param {Axis} axis @param {number} share */
export function valueAt(axis, share) {
  const [start, , end] = axis.values.map(Number);
  const value = scaleOf(axis) === "log" ? start * (end / start) ** share : start + (end - start) * share;
  return scaleOf(axis) === "linear" && Math.abs(value) < 1e-4 * Math.abs(end - start) ? 0 : value;
}

/**
 * Three values may fit an uneven axis by chance. Outlines cannot be read, but they can be counted:
 * labels that would have equally many digits must be equally long.
 * @param {Axis} axis
 */
function misfitLabel(axis) {
  const labels = (scaleOf(axis) === "linear" ? (axis.offer?.lengths ?? []) : [])
    .map((length, index) => ({
      length,
      share: axis.ticks[index],
      value: Number(valueAt(axis, axis.ticks[index]).toPrecision(2)),
    }))
    .filter(({ length, share, value }) => length >= 3 && value >= 100 && share > -0.01 && share < 1.01);
  return labels.find((one) =>
    labels.some((other) => String(other.value).length === String(one.value).length && other.length > one.length),
  )?.value;
}

/**
 * What the user must still do to an axis, or nothing.
 * @param {Axis} axis
 * @param {number} index
 */
export function whatIsMissing(axis, index) {
  const gaps = { axis: AXIS_NAMES[index] };
  if (axis.isUndecided) {
    return index === 0
      ? t("This chart has several horizontal axes. Choose the one that your curves are read on.")
      : t("This chart has several vertical axes. Choose the one that your curves are read on.");
  }
  if (axis.middle === null) return t("Click a labelled line near the middle of the {axis}.", gaps);
  if (axis.values.includes(null))
    return t("Type the labels at the three rings of the {axis}. Each ring must be on its label's line.", gaps);
  if (axis.middle < INNER[0] || axis.middle > INNER[1])
    return t("Drag the {axis}'s middle ring to a label nearer the middle.", gaps);
  if (!scaleOf(axis)) {
    return t(
      "The three values of the {axis} fit neither a linear nor a log scale. Check them and the rings; on a broken axis, keep all three on one side of the break.",
      gaps,
    );
  }
  const value = misfitLabel(axis);
  if (value) {
    return t(
      "The {axis} seems uneven: its label at {value} has too many or too few digits. Drag the rings to a stretch that is even, or set the axes by hand.",
      { ...gaps, value },
    );
  }
  return axis.quantity ? "" : t("Say what the {axis} holds.", gaps);
}

/**
 * Every printed label that is known: its place, and the value that the scale gives it.
 * @param {Axis} axis A calibrated one.
 */
export function printedLabels(axis) {
  const [start, value, end] = axis.values.map(Number);
  const known = [[0, start], ...(axis.labels.length ? axis.labels : [[Number(axis.middle), value]]), [1, end]];
  const others = axis.ticks.filter((share) => known.every(([at]) => Math.abs(at - share) > 0.004));
  return { known, others: others.map((share) => [share, Number(valueAt(axis, share).toPrecision(3))]) };
}

/** @param {Axis} axis A calibrated one, as a capture file has it. */
export function storedAxis(axis) {
  const { quantity, unit, values } = axis;
  const { known, others } = printedLabels(axis);
  const ticks = others.map(([share]) => share).filter((share) => share > 0 && share < 1);
  return { quantity, unit, scale: scaleOf(axis), start: values[0], end: values[2], labels: known.slice(1, -1), ticks };
}
