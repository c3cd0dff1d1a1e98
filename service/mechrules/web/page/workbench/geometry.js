// Points and lines on a page.

/** @typedef {number[]} Point Its x and y. */
/** @typedef {[number, number, boolean]} CurvePoint With whether the stretch up to it is dashed. */
/** @typedef {number[]} Box Left, top, right and bottom. */
/** @typedef {Point | CurvePoint} Spot */

/** @param {Spot} a @param {Spot} b */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @param {Spot} a @param {Spot} b @param {number} share */
export const between = (a, b, share) => [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];

/** @param {Point} a @param {Point} b */
export const boxOf = (a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])];

/** @param {Box} box @param {number} by */
export const grown = ([left, top, right, bottom], by) => [left - by, top - by, right + by, bottom + by];

/**
 * @template T
 * @param {T[]} points
 */
export const segments = (points) => points.slice(1).map((end, index) => [points[index], end]);

/** @param {Point} point @param {Spot[]} points */
export function distanceToLine(point, points) {
  const gaps = segments(points).map(([a, b]) => {
    const along = ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / distance(a, b) ** 2;
    return distance(point, between(a, b, Math.max(0, Math.min(1, along || 0))));
  });
  return Math.min(...gaps);
}

/**
 * How far along `path` it first crosses `line`, counted in its segments; or undefined.
 * @param {Point[]} path
 * @param {Spot[]} line
 */
export function firstCrossing(path, line) {
  const pieces = segments(line);
  for (const [index, [a, b]] of segments(path).entries()) {
    const shares = pieces.map(([c, d]) => crossing(a, b, c, d)).filter((share) => share !== undefined);
    if (shares.length) return index + Math.min(...shares);
  }
  return undefined;
}

/** @param {Spot} a @param {Spot} b @param {Spot} c @param {Spot} d */
function crossing(a, b, c, d) {
  const area = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  const onFirst = ((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0])) / area;
  const onSecond = ((c[0] - a[0]) * (b[1] - a[1]) - (c[1] - a[1]) * (b[0] - a[0])) / area;
  return [onFirst, onSecond].every((share) => share >= 0 && share <= 1) ? onFirst : undefined;
}

/**
 * A point as shares of the two axes. It mirrors the server's reading of a capture.
 * @param {Point[]} anchors The corner, and the ends of the horizontal and the vertical axis.
 * @param {Spot} point
 */
export function sharesAt([corner, xEnd, yEnd], [x, y]) {
  const [ax, ay, bx, by] = [xEnd[0] - corner[0], xEnd[1] - corner[1], yEnd[0] - corner[0], yEnd[1] - corner[1]];
  const [dx, dy, area] = [x - corner[0], y - corner[1], ax * by - ay * bx];
  return [(dx * by - dy * bx) / area, (ax * dy - ay * dx) / area];
}

/** @param {Point[]} anchors @param {number[]} shares */
export function pointAt([corner, xEnd, yEnd], [u, v]) {
  return [0, 1].map((i) => corner[i] + (xEnd[i] - corner[i]) * u + (yEnd[i] - corner[i]) * v);
}

/**
 * The longest stretch of a curve that lies within these shares of the two axes.
 * @param {CurvePoint[]} points
 * @param {Point[]} anchors
 * @param {number[][]} ranges
 */
export function within(points, anchors, ranges) {
  /** @type {CurvePoint[][]} */
  const stretches = [];
  let isInside = false;
  for (const [a, b] of segments(points)) {
    const [enters, leaves] = insideShares(sharesAt(anchors, a), sharesAt(anchors, b), ranges);
    const at = (/** @type {number} */ share) =>
      /** @type {CurvePoint} */ ([...between(a, b, share), share > 0 && b[2]]);
    if (enters < leaves) {
      if (!isInside) stretches.push([at(enters)]);
      stretches.at(-1)?.push(at(leaves));
    }
    isInside = enters < leaves && leaves === 1;
  }
  const reach = (/** @type {CurvePoint[]} */ stretch) => distance(stretch[0], stretch[stretch.length - 1]);
  return stretches.toSorted((a, b) => reach(b) - reach(a))[0] ?? [];
}

/** @param {number[]} from @param {number[]} to @param {number[][]} ranges */
function insideShares(from, to, ranges) {
  let [enters, leaves] = [0, 1];
  for (const [i, [low, high]] of ranges.entries()) {
    if (from[i] === to[i]) {
      if (from[i] < low || from[i] > high) return [1, 0];
    } else {
      const ends = [low, high].map((end) => (end - from[i]) / (to[i] - from[i]));
      [enters, leaves] = [Math.max(enters, Math.min(...ends)), Math.min(leaves, Math.max(...ends))];
    }
  }
  return [enters, leaves];
}
