// @ts-nocheck
// A capture that is being made. Each change gives a new draft, so any can be undone.

import { distance, hasValues } from "./geometry.js";

// How far a point may be off: on a path, half its width; by hand or traced, a share of the chart.
const LEAST_PATH_ERROR = 0.25, HAND_ERROR = 0.004;

const blankAxis = { quantity: "", unit: "", scale: "linear", start: null, end: null };

export const emptyDraft = (targets) => ({
  box: null,
  // The corner, and the ends of the horizontal and the vertical axis.
  anchors: [],
  x: blankAxis,
  y: blankAxis,
  // What the server read in the box.
  proposal: {},
  curves: [],
  // The figure's curves, by index, that the next click is for.
  targets,
  tool: "path",
  // Whether the last curve is still being drawn.
  isDrawing: false,
});

export function withReading(draft, name, reading) {
  const at = name === "x" ? 0 : 1;
  const anchors = draft.anchors.map((point, i) => point.with(at, i === at + 1 ? reading.end : reading.start));
  return { ...draft, anchors, [name]: { ...draft[name], scale: reading.scale, start: reading.low, end: reading.high } };
}

export function boxed(draft, box, proposal) {
  let next = { ...emptyDraft(draft.targets), box, proposal, tool: proposal.strokes?.length ? "path" : "traced" };
  if (!proposal.x) return next;
  next.anchors = [[0, 0], [0, 0], [0, 0]];
  for (const name of ["x", "y"]) next = withReading({ ...next, [name]: { ...blankAxis, ...proposal[name].holds } }, name, proposal[name].readings[0]);
  return next;
}

export function reopened(file, proposal, targets) {
  const { corner, x_end: xEnd, y_end: yEnd, x, y } = file.calibration;
  return { ...boxed({ targets }, file.box, proposal), anchors: [corner, xEnd, yEnd], x, y, curves: file.curves };
}

const idsOf = (draft, figure) => draft.targets.flatMap((index) => figure.curves[index].serves);

export const isDrawn = (draft, { serves }) => draft.curves.some((curve) => curve.serves.includes(serves[0]));

export function withoutTargets(draft, figure) {
  const ids = idsOf(draft, figure);
  const curves = draft.curves.map((curve) => ({ ...curve, serves: curve.serves.filter((id) => !ids.includes(id)) }));
  return { ...draft, isDrawing: false, curves: curves.filter(({ serves }) => serves.length > 0) };
}

// Ends the curve in hand, and turns to the next that is missing.
export function finished(draft, figure) {
  const next = figure.curves.findIndex((curve, index) => index > Math.max(...draft.targets) && !curve.done && !isDrawn(draft, curve));
  const curves = draft.curves.filter(({ points }) => points.length > 1);
  return { ...draft, curves, isDrawing: false, targets: curves.length < draft.curves.length ? draft.targets : [next].filter((index) => index >= 0) };
}

export function withStroke(draft, figure, { points, width }, continuesLast) {
  const curve = { how: "path", error: Math.max(LEAST_PATH_ERROR, width / 2), points };
  if (continuesLast) return { ...draft, curves: [...draft.curves, { ...curve, serves: draft.curves.at(-1).serves }] };
  const { curves } = withoutTargets(draft, figure);
  const same = curves.find((each) => JSON.stringify(each.points) === JSON.stringify(points));
  const serves = [...(same?.serves ?? []), ...idsOf(draft, figure)];
  return finished({ ...draft, curves: [...curves.filter((each) => each !== same), { ...curve, serves }] }, figure);
}

export function withPoints(draft, figure, points) {
  if (draft.isDrawing) {
    const last = draft.curves.at(-1);
    return { ...draft, curves: draft.curves.with(-1, { ...last, points: [...last.points, ...points] }) };
  }
  const error = HAND_ERROR * Math.max(...draft.anchors.map((point) => distance(point, draft.anchors[0])));
  const curve = { how: draft.tool, error, points, serves: idsOf(draft, figure) };
  return { ...draft, isDrawing: true, curves: [...withoutTargets(draft, figure).curves, curve] };
}

export const isCalibrated = ({ anchors, x, y }) => anchors.length === 3 && hasValues(x) && hasValues(y);

export function fileOf(draft, figure, origin) {
  const { box, anchors: [corner, xEnd, yEnd], x, y } = draft;
  const curves = draft.curves.filter(({ points }) => points.length > 1);
  if (!isCalibrated(draft)) throw new Error("Give each axis two different values; on a log scale both are above 0.");
  if (!x.quantity || !y.quantity) throw new Error("Say what each axis holds, and in which unit.");
  if (curves.length === 0) throw new Error("Choose a curve first.");
  return { figure: figure.section, origin, box, calibration: { corner, x_end: xEnd, y_end: yEnd, x, y }, curves };
}
