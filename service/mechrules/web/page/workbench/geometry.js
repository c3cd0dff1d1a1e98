// @ts-nocheck
// Between a page and a chart's values. It mirrors the server's reading of a capture file.

export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const boxOf = (a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])];

export const grown = ([left, top, right, bottom], by) => [left - by, top - by, right + by, bottom + by];

export function distanceToLine(point, points) {
  let nearest = Infinity;
  for (let i = 1; i < points.length; i += 1) {
    const [a, b] = [points[i - 1], points[i]];
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    const share = Math.max(0, Math.min(1, ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy) || 0));
    nearest = Math.min(nearest, distance(point, [a[0] + dx * share, a[1] + dy * share]));
  }
  return nearest;
}

export const hasValues = ({ scale, start, end }) =>
  Number.isFinite(start) && Number.isFinite(end) && start !== end && (scale === "linear" || Math.min(start, end) > 0);

export const valueAt = ({ scale, start, end }, share) => (scale === "log" ? start * (end / start) ** share : start + (end - start) * share);

export const shareOf = ({ scale, start, end }, value) =>
  scale === "log" ? Math.log(value / start) / Math.log(end / start) : (value - start) / (end - start);

// A point as shares of the two axes, and back.
export function sharesAt([corner, xEnd, yEnd], [x, y]) {
  const [ax, ay, bx, by] = [xEnd[0] - corner[0], xEnd[1] - corner[1], yEnd[0] - corner[0], yEnd[1] - corner[1]];
  const [dx, dy, area] = [x - corner[0], y - corner[1], ax * by - ay * bx];
  return [(dx * by - dy * bx) / area, (ax * dy - ay * dx) / area];
}

export const pointAt = ([corner, xEnd, yEnd], u, v) => [0, 1].map((i) => corner[i] + (xEnd[i] - corner[i]) * u + (yEnd[i] - corner[i]) * v);

// Round values between an axis's two ends.
export function ticksOf({ scale, start, end }) {
  const [low, high] = [Math.min(start, end), Math.max(start, end)];
  const ticks = [];
  if (scale === "log") {
    const leads = high / low > 2000 ? [1] : [1, 2, 5];
    for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high) + 1e-9; power += 1) ticks.push(...leads.map((lead) => lead * 10 ** power));
  } else {
    const magnitude = 10 ** Math.floor(Math.log10((high - low) / 8));
    const step = [1, 2, 5, 10].map((lead) => lead * magnitude).find((each) => (high - low) / each <= 8.01);
    const first = Math.ceil(low / step - 1e-9);
    ticks.push(...Array.from({ length: 10 }, (_, n) => (first + n) * step));
  }
  const inside = ticks.map((tick) => Number(tick.toPrecision(10))).filter((tick) => tick >= low && tick <= high);
  return [...new Set([low, ...inside, high])];
}
