// Draws a draft over its page: the box, the calibration as a grid, and the curves with their names.

import { printedLabels } from "./axis.js";
import { el } from "./dom.js";
import { isCalibrated, ringsOf, trustedCurves } from "./draft.js";
import { nameOf } from "./fans.js";
import { between, grown, pointAt, segments } from "./geometry.js";

/** @import { Curve, Draft } from "./draft.js" */
/** @import { Box, CurvePoint, Point, Spot } from "./geometry.js" */

// In pixels.
const ROW_HEIGHT = 17;
const RING_RADIUS = 7;
const LETTER_WIDTH = 7.5;
const COLOURS = 4;

/** @param {string} kind @param {Spot[]} points */
export const line = (kind, points) =>
  el("polyline", { class: kind, points: points.map(([x, y]) => `${x},${y}`).join(" ") });

/** @param {string} kind @param {Box} box */
export const rectangle = (kind, [left, top, right, bottom]) =>
  el("rect", { class: kind, x: left, y: top, width: right - left, height: bottom - top });

/** @param {string} kind @param {string} text @param {Point} at @param {number} pixel @param {number[]} shift */
function label(kind, text, [x, y], pixel, [dx, dy]) {
  return el("text", { class: kind, transform: `translate(${x} ${y}) scale(${pixel})`, x: dx, y: dy }, text);
}

/** @param {Point} point @param {number} pixel */
export const crosshair = ([x, y], pixel) => [
  line("cross", [
    [x - 12 * pixel, y],
    [x + 12 * pixel, y],
  ]),
  line("cross", [
    [x, y - 12 * pixel],
    [x, y + 12 * pixel],
  ]),
];

/** @param {string} kind @param {CurvePoint[]} points */
export const curveLines = (kind, points) => [
  line(kind, points),
  segments(points).map((ends) => ends[1][2] && line("dashed", ends)),
];

/**
 * A line for each printed label, with its value just inside the chart, on that label's side.
 * @param {Draft} draft
 * @param {number} index Of the axis.
 * @param {number} pixel
 */
function grid({ anchors, axes }, index, pixel) {
  const { known, others } = printedLabels(axes[index]);
  const isFar = ["right", "above"].includes(axes[index].offer?.side ?? "");
  const shift = index === 0 ? [0, isFar ? 22 : -10] : [isFar ? -10 : 10, 4];
  const kind = `tick ${index === 0 ? "centred" : isFar ? "leftwards" : ""}`;
  return [...known, ...others].map(([share, value]) => {
    const ends = [0, 1].map((across) => pointAt(anchors, [across, across].with(index, share)));
    // The page's x grows rightwards, and its y downwards.
    const [near, far] = ends.toSorted((a, b) => (index === 0 ? b[1] - a[1] : a[0] - b[0]));
    return [line("grid", ends), label(kind, String(value), isFar ? far : near, pixel, shift)];
  });
}

/**
 * The rightmost point of a line at this height, or else its nearest point.
 * @param {Spot[]} points
 * @param {number} y
 * @returns {Spot}
 */
function nearestInHeight(points, y) {
  const crossings = segments(points)
    .filter(([a, b]) => a[1] <= y !== b[1] <= y)
    .map(([a, b]) => between(a, b, (y - a[1]) / (b[1] - a[1])));
  return (crossings.length ? crossings : points).toSorted(
    (a, b) => Math.abs(a[1] - y) - Math.abs(b[1] - y) || b[0] - a[0],
  )[0];
}

/** @param {string} text In letters. A character of Japanese is as wide as two. */
const widthOf = (text) => text.length + (text.match(/[\u3000-\u9fff\uff00-\uff60]/g)?.length ?? 0);

/** @param {Curve} curve */
const middleHeight = ({ points }) => (points[0][1] + points[points.length - 1][1]) / 2;

/**
 * It is less for a curve that lies higher in its fan. In a steep fan, that one lies further aside.
 * @param {Curve} curve
 */
function depth(curve) {
  const [first, last] = [curve.points[0], curve.points[curve.points.length - 1]];
  const fall = Math.sign(Math.round(last[1] - first[1]) * (last[0] - first[0]));
  return middleHeight(curve) - (fall * (first[0] + last[0])) / 2;
}

/**
 * The names stand beside the box, so that they cover nothing that is printed in it.
 * @param {Draft} draft
 * @param {Box} box
 * @param {number} pixel
 */
function namedCurves(draft, [, top, right, boxBottom], pixel) {
  const curves = trustedCurves(draft).toSorted((a, b) => depth(a) - depth(b));
  const gap = Math.min(ROW_HEIGHT * pixel, (boxBottom - top) / curves.length);
  const ends = curves.flatMap(({ points }) => [points[0][1], points[points.length - 1][1]]);
  const bottom = Math.max(top + gap * curves.length, ...ends);
  let y = top;
  return curves.map((curve, index) => {
    y = Math.min(Math.max(middleHeight(curve), y + gap), bottom - gap * (curves.length - index - 0.5));
    const dot = nearestInHeight(curve.points, y);
    const name = nameOf(draft.figure.curves.filter(({ serves }) => curve.serves.includes(serves[0])));
    const size = gap / ROW_HEIGHT;
    return el(
      "g",
      { class: `colour-${index % COLOURS}` },
      curveLines("chosen", curve.points),
      line("leader", [dot, [right, y]]),
      el("circle", { class: "dot", cx: dot[0], cy: dot[1], r: 5 * pixel }),
      rectangle("backing", [right, y - gap / 2, right + (8 + LETTER_WIDTH * widthOf(name)) * size, y + gap / 2]),
      label("name", name, [right, y], size, [4, 4]),
    );
  });
}

/** @param {Box} box What to show of the page, so that there is room for the names. */
export const withRoomForNames = (box) => grown(box, 8).with(2, box[2] + 0.3 * (box[2] - box[0]));

/** @param {Draft} draft @param {number} pixel The size of a pixel on the page. */
export function draftShapes(draft, pixel) {
  const { box, axes, offers } = draft;
  if (!box) return [];
  const labelBoxes = offers.map(
    (several, index) =>
      several.length > 1 &&
      several.map((offer) => {
        const isShown = axes[index].isUndecided || offer === axes[index].offer;
        return isShown && offer.box && rectangle("labels", grown(offer.box, 2));
      }),
  );
  const rings = axes.some(({ isUndecided }) => isUndecided) ? [] : ringsOf(draft);
  return [
    rectangle("box", box),
    labelBoxes,
    isCalibrated(draft) && axes.map((_, index) => grid(draft, index, pixel)),
    namedCurves(draft, box, pixel),
    rings.map((at) => at && el("circle", { class: "ring", cx: at[0], cy: at[1], r: RING_RADIUS * pixel })),
  ];
}
