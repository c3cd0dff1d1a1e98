// @ts-nocheck
// Draws a draft over its page: the box, the calibration as a grid, and the curves.

import { isCalibrated } from "./draft.js";
import { pointAt, shareOf, ticksOf } from "./geometry.js";
import { shape } from "./viewer.js";

const joined = (points) => points.map(([x, y]) => `${x},${y}`).join(" ");

export const line = (kind, points) => shape("polyline", { class: kind, points: joined(points) });

export const rectangle = (kind, [left, top, right, bottom]) =>
  shape("rect", { class: kind, x: left, y: top, width: right - left, height: bottom - top });

export const label = (kind, text, [x, y], pixel, [dx, dy] = [0, 0]) =>
  shape("text", { class: kind, transform: `translate(${x} ${y}) scale(${pixel})`, x: dx, y: dy }, text);

export const crosshair = ([x, y], pixel) =>
  [line("cross", [[x - 12 * pixel, y], [x + 12 * pixel, y]]), line("cross", [[x, y - 12 * pixel], [x, y + 12 * pixel]])];

function grid({ anchors, x, y }, pixel) {
  const upright = ticksOf(x).map((tick) => {
    const ends = [0, 1].map((v) => pointAt(anchors, shareOf(x, tick), v));
    return [line("grid", ends), label("tick", String(tick), ends[0], pixel, [3, -4])];
  });
  const level = ticksOf(y).map((tick) => {
    const ends = [0, 1].map((u) => pointAt(anchors, u, shareOf(y, tick)));
    return [line("grid", ends), label("tick", String(tick), ends[1], pixel, [4, 4])];
  });
  return [upright, level];
}

export function curveLines(kind, points, mayBeDashed) {
  const dashed = mayBeDashed ? points.flatMap((point, i) => (i > 0 && point[2] ? [line("dashed", [points[i - 1], point])] : [])) : [];
  return [line(kind, points), dashed];
}

export const namesOf = (figure, ids) => figure.curves.filter(({ serves }) => ids.includes(serves[0])).map((each) => each.label).join("; ");

export function draftShapes(draft, figure, pixel) {
  const curves = draft.curves.map(({ points, serves }, index) => {
    const [first, last, share] = [points[0], points.at(-1), 0.15 + (index % 5) * 0.17];
    const middle = points.length > 4 ? points[Math.floor(points.length * share)] : [0, 1].map((i) => points[0][i] + ((points[1] ?? last)[i] - first[i]) * share);
    return [curveLines("chosen", points, figure.may_be_dashed), crosshair(last, pixel / 3), label("name", namesOf(figure, serves), middle, pixel, [4, -6])];
  });
  return [
    draft.box && rectangle("box", draft.box),
    isCalibrated(draft) && grid(draft, pixel),
    curves,
    draft.anchors.map(([cx, cy]) => shape("circle", { class: "anchor", cx, cy, r: 7 * pixel })),
  ];
}
