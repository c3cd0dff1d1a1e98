// A capture that is being made. Each change gives a new draft, so any can be undone.

import {
  AXIS_NAMES,
  blankAxis,
  offeredAxis,
  savedAxis,
  scaleOf,
  storedAxis,
  typedAxis,
  valueAt,
  whatIsMissing,
} from "./axis.js";
import { chosenCurves, nextChoice, strokedSizes } from "./fans.js";
import { distance, pointAt, sharesAt, within } from "./geometry.js";
import { t } from "./language.js";

/** @import { Message } from "./api.js" */
/** @import { Axis, Offer } from "./axis.js" */
/** @import { Choice } from "./fans.js" */
/** @import { Box, CurvePoint, Point } from "./geometry.js" */
/** @import { Figure, FigureCurve } from "./session.js" */

/** @typedef {{ points: CurvePoint[], width: number, is_dashed_end?: boolean }} Line One of the page's own. */
/** @typedef {{ serves: string[], how: string, error: number, points: CurvePoint[] }} Curve */

/**
 * @typedef {object} Draft
 * @property {Figure} figure
 * @property {Box | null} box
 * @property {Point[]} anchors The corner, and the ends of the horizontal and the vertical axis.
 * @property {Axis[]} axes The horizontal and the vertical one.
 * @property {Offer[][]} offers For each of them, what the server read in the box.
 * @property {number[][]} ruling For each, where its ruled lines stand. It is empty on a scan.
 * @property {Line[]} lines
 * @property {Curve[]} curves
 * @property {Choice} choice
 * @property {string} tool
 * @property {boolean} isDrawing Whether the last curve is still being drawn.
 */

// How far a point may be off: on a path, half its width; by hand or traced, a share of the chart.
const LEAST_PATH_ERROR = 0.25;
const HAND_ERROR = 0.004;

/**
 * @param {Figure} figure
 * @param {Choice} choice
 * @returns {Draft}
 */
export const emptyDraft = (figure, choice) => ({
  figure,
  choice,
  box: null,
  anchors: [],
  axes: [blankAxis, blankAxis],
  offers: [[], []],
  ruling: [],
  lines: [],
  curves: [],
  tool: "traced",
  isDrawing: false,
});

/** @param {Draft} draft @param {Box} box @param {Message} proposal It is empty for a scan. */
export function boxed({ figure, choice }, box, proposal) {
  if (!proposal.x) return { ...emptyDraft(figure, choice), box };
  /** @type {Offer[][]} */
  const offers = [proposal.x, proposal.y];
  /** @type {Draft} */
  let draft = {
    ...emptyDraft(figure, choice),
    box: proposal.box,
    anchors: [
      [0, 0],
      [0, 0],
      [0, 0],
    ],
    offers,
    ruling: proposal.lines,
    lines: proposal.strokes,
    tool: proposal.strokes.length ? "path" : "traced",
  };
  for (const [index, [first, ...others]] of offers.entries()) {
    draft = withOffer(draft, index, first);
    if (others.length) draft = withAxis(draft, index, { ...blankAxis, isUndecided: true });
  }
  return draft;
}

/**
 * @param {Draft} empty
 * @param {Message} file A saved capture.
 * @param {Message} proposal
 * @returns {Draft}
 */
export function reopened(empty, { box, calibration, curves }, proposal) {
  const anchors = [calibration.corner, calibration.x_end, calibration.y_end];
  /** @type {number[][]} */
  const used = curves.flatMap((/** @type {Curve} */ curve) => curve.points.map((point) => sharesAt(anchors, point)));
  const axes = [calibration.x, calibration.y].map((axis, index) =>
    savedAxis(
      axis,
      used.map((shares) => shares[index]),
    ),
  );
  return { ...boxed(empty, box, proposal), anchors, axes, curves };
}

/** @param {Draft} draft @param {number} index @param {Axis} axis */
export const withAxis = (draft, index, axis) => ({ ...draft, axes: draft.axes.with(index, axis) });

/** @param {Draft} draft @param {number} index @param {Offer} offer */
export function withOffer(draft, index, offer) {
  const [first, last] = [offer.ticks[0], offer.ticks[offer.ticks.length - 1]];
  const anchors = draft.anchors.map((point, n) => point.with(index, n === index + 1 ? last : first));
  return withAxis({ ...draft, anchors }, index, offeredAxis(offer));
}

/** @param {Draft} draft */
export const withAxesByHand = (draft) => ({
  ...draft,
  anchors: [],
  axes: [blankAxis, blankAxis],
  offers: [[], []],
  ruling: [],
});

/**
 * Setting the axes by hand takes five clicks: the three anchors, then the middle of each axis.
 * @param {Draft} draft
 */
export const needsRing = ({ anchors, axes }) =>
  anchors.length < 3 || axes.some((axis) => axis.middle === null && !axis.isUndecided);

/** @param {Draft} draft @param {Point} point */
export function withNextRing(draft, point) {
  if (draft.anchors.length < 3) return { ...draft, anchors: [...draft.anchors, point] };
  return withRing(draft, 3 + draft.axes.findIndex((axis) => axis.middle === null && !axis.isUndecided), point);
}

/**
 * The three anchors, then the middle of each axis. One that is not set yet is null.
 * @param {Draft} draft
 */
export function ringsOf({ anchors, axes }) {
  if (anchors.length < 3) return anchors;
  return [
    ...anchors,
    ...axes.map(({ middle }, index) => (middle === null ? null : pointAt(anchors, [0, 0].with(index, middle)))),
  ];
}

/** @param {Draft} draft @param {number} ring As `ringsOf` counts them. @param {Point} point */
export function withRing(draft, ring, point) {
  if (ring >= 3) {
    const index = ring - 3;
    return withAxis(draft, index, typedAxis(draft.axes[index], { middle: sharesAt(draft.anchors, point)[index] }));
  }
  const anchors = draft.ruling.length ? squarelyMoved(draft.anchors, ring, point) : draft.anchors.with(ring, point);
  if (anchors.length < 3) return { ...draft, anchors };
  const axes = draft.axes.map((axis, index) => {
    const moved = (/** @type {number} */ share) =>
      sharesAt(anchors, pointAt(draft.anchors, [0, 0].with(index, share)))[index];
    if (Math.abs(moved(0)) + Math.abs(moved(1) - 1) < 1e-4) return axis;
    const { ticks, middle } = typedAxis(axis, {});
    return typedAxis(axis, { ticks: ticks.map(moved), middle: middle === null ? null : moved(middle) });
  });
  return { ...draft, anchors, axes };
}

/**
 * A PDF's own ruling is square, and stays so.
 * @param {Point[]} anchors
 * @param {number} ring
 * @param {Point} point
 */
function squarelyMoved([corner, xEnd, yEnd], ring, [x, y]) {
  if (ring === 0)
    return [
      [x, y],
      [xEnd[0], y],
      [x, yEnd[1]],
    ];
  return ring === 1 ? [corner, [x, xEnd[1]], yEnd] : [corner, xEnd, [yEnd[0], y]];
}

/** @param {Draft} draft */
export const isCalibrated = ({ anchors, axes }) => anchors.length === 3 && axes.every(scaleOf);

/**
 * Where the server was unsure of the rings on a fine ruling, they may all be one line off, and still
 * fit a scale. Its zero then misses the frame by a little.
 * @param {Draft} draft
 * @param {number} index
 */
function missesTheFrame({ anchors, axes, ruling }, index) {
  const axis = axes[index];
  if (!axis.offer?.note || scaleOf(axis) !== "linear" || !ruling[index]?.length) return false;
  const sides = [Math.min(...ruling[index]), Math.max(...ruling[index])];
  const values = sides.map((side) => valueAt(axis, sharesAt(anchors, anchors[0].with(index, side))[index]));
  const miss = Math.min(...values.map(Math.abs)) / Math.abs(values[1] - values[0]);
  return miss > 0.004 && miss < 0.03;
}

/** @param {Draft} draft */
export function missingFromAxes(draft) {
  const problems = draft.axes.map((axis, index) => {
    const offByALine = t(
      "The {axis}'s zero just misses the frame. Drag its rings onto their labels' lines, or set the axes by hand.",
      { axis: AXIS_NAMES[index] },
    );
    return whatIsMissing(axis, index) || (missesTheFrame(draft, index) ? offByALine : "");
  });
  return problems.find(Boolean) ?? "";
}

/** @param {Draft} draft */
const chosenIds = ({ figure, choice }) => chosenCurves(figure, choice).flatMap(({ serves }) => serves);

/** @param {Draft} draft @param {FigureCurve} wanted */
export const isDrawn = ({ curves }, wanted) => curves.some(({ serves }) => serves.includes(wanted.serves[0]));

/** @param {Draft} draft */
export function withoutChosen(draft) {
  const ids = chosenIds(draft);
  const curves = draft.curves.map((curve) => ({ ...curve, serves: curve.serves.filter((id) => !ids.includes(id)) }));
  return { ...draft, isDrawing: false, curves: curves.filter(({ serves }) => serves.length > 0) };
}

/**
 * Ends the curve in hand, and turns to the next that is missing.
 * @param {Draft} draft
 */
export function finished(draft) {
  const curves = draft.curves.filter(({ points }) => points.length > 1);
  const next = nextChoice(draft.figure, draft.choice, (curve) => !curve.done && !isDrawn(draft, curve));
  return { ...draft, curves, isDrawing: false, choice: curves.length < draft.curves.length ? draft.choice : next };
}

/** @param {Line} line @param {string[]} serves */
const curveOn = ({ points, width }, serves) => ({
  serves,
  how: "path",
  error: Math.max(LEAST_PATH_ERROR, width / 2),
  points,
});

/** @param {Draft} draft @param {Line} line It becomes the curve of what is chosen. */
function withLineNamed(draft, line) {
  const { curves } = withoutChosen(draft);
  const same = curves.find((each) => JSON.stringify(each.points) === JSON.stringify(line.points));
  const curve = curveOn(line, [...(same?.serves ?? []), ...chosenIds(draft)]);
  return { ...draft, curves: [...curves.filter((each) => each !== same), curve] };
}

/** @param {Draft} draft @param {Line} line */
export const withLine = (draft, line) => finished(withLineNamed(draft, line));

/** @param {Draft} draft @param {Line} line A further piece of the last curve. */
export const withPiece = (draft, line) => ({
  ...draft,
  curves: [...draft.curves, curveOn(line, draft.curves.at(-1)?.serves ?? [])],
});

/** @param {Draft} draft @param {Line[]} lines One for each of `strokedSizes`, in order. */
export function withFan(draft, lines) {
  let next = draft;
  for (const [index, size] of strokedSizes(draft.figure, draft.choice).entries()) {
    next = withLineNamed({ ...next, choice: { ...draft.choice, sizes: [size] } }, lines[index]);
  }
  return finished(next);
}

/** @param {Draft} draft @param {CurvePoint[]} points */
export function withPoints(draft, points) {
  const last = draft.curves.at(-1);
  if (draft.isDrawing && last)
    return { ...draft, curves: draft.curves.with(-1, { ...last, points: [...last.points, ...points] }) };
  const error = HAND_ERROR * Math.max(...draft.anchors.map((point) => distance(point, draft.anchors[0])));
  const curve = { serves: chosenIds(draft), how: draft.tool, error, points };
  return { ...draft, isDrawing: true, curves: [...withoutChosen(draft).curves, curve] };
}

/**
 * The curves as they are shown and saved: without what lies where the labels do not vouch for it.
 * @param {Draft} draft
 */
export function trustedCurves(draft) {
  if (!isCalibrated(draft)) return draft.curves;
  const ranges = draft.axes.map(({ trusted }) => trusted);
  return draft.curves
    .map((curve) => ({ ...curve, points: within(curve.points, draft.anchors, ranges) }))
    .filter(({ points }) => points.length > 1);
}

/**
 * As the server takes it. It throws what is still missing.
 * @param {Draft} draft
 * @param {Message} origin
 */
export function captureOf(draft, origin) {
  const {
    figure,
    box,
    anchors: [corner, xEnd, yEnd],
  } = draft;
  if (!box || !yEnd) throw new Error(t("Box the chart, and set its axes, first."));
  if (missingFromAxes(draft)) throw new Error(missingFromAxes(draft));
  const curves = trustedCurves(draft);
  if (curves.length === 0) throw new Error(t("Choose a curve between the rings first."));
  const [x, y] = draft.axes.map(storedAxis);
  return { figure: figure.section, origin, box, calibration: { corner, x_end: xEnd, y_end: yEnd, x, y }, curves };
}
