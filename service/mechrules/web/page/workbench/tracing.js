// @ts-nocheck
// Assisted tracing: between two clicks, the line that keeps to the ink.

import { distance } from "./geometry.js";

const SIDE = 700;
// In the ink's pixels.
const SNAP_REACH = 5, SMOOTHING = 4, POINT_SPACING = 5, DASH_REACH = 22;
const SLOPES = [0, -1, 1, -2, 2];
// Even solid ink costs something, so that of two inked ways the shorter is taken.
const COST_OF_INK = 0.08, COST_OF_A_TURN = 0.02;

// Blurring makes a curve darker than a thin ruled line, and darkest along its middle.
function blurred(values, width) {
  const weighted = (source, step) => source.map((value, i) => ((source[i - step] ?? 0) + value + (source[i + step] ?? 0)) / 3);
  return weighted(weighted(weighted(weighted(values, 1), width), 1), width);
}

export async function inkOf(source, box) {
  const scale = SIDE / Math.max(box[2] - box[0], box[3] - box[1]);
  const [width, height] = [box[2] - box[0], box[3] - box[1]].map((side) => Math.max(1, Math.round(side * scale)));
  const { data } = await source.pixels(box, width, height);
  const darkness = Float32Array.from({ length: width * height }, (_, i) => 1 - Math.min(data[4 * i], data[4 * i + 1], data[4 * i + 2]) / 255);
  const ink = blurred(darkness, width);
  const [across, down] = [width / (box[2] - box[0]), height / (box[3] - box[1])];
  return {
    at: (x, y) => (x >= 0 && x < width && ink[Math.floor(y) * width + Math.floor(x)]) || 0,
    toPixels: ([x, y]) => [(x - box[0]) * across, (y - box[1]) * down],
    toPage: ([x, y]) => [box[0] + x / across, box[1] + y / down],
  };
}

export function snapped(ink, point) {
  const [x, y] = ink.toPixels(point);
  let best = [x, y], most = ink.at(x, y);
  for (let dx = -SNAP_REACH; dx <= SNAP_REACH; dx += 1) {
    for (let dy = -SNAP_REACH; dy <= SNAP_REACH; dy += 1) {
      const pull = ink.at(x + dx, y + dy) - 0.06 * Math.hypot(dx, dy);
      if (pull > most) [best, most] = [[x + dx, y + dy], pull];
    }
  }
  return ink.toPage(best);
}

// For each step along the chord, how far aside the cheapest way runs.
function cheapestOffsets(steps, inkAt) {
  const reach = Math.ceil(steps * 0.45), lanes = 2 * reach + 1;
  const cameBy = new Int8Array((steps + 1) * lanes);
  let costs = new Float32Array(lanes).fill(Infinity);
  costs[reach] = 0;
  for (let step = 1; step <= steps; step += 1) {
    const next = new Float32Array(lanes).fill(Infinity);
    for (let lane = 0; lane < lanes; lane += 1) {
      const toll = COST_OF_INK + (1 - inkAt(step, lane - reach)) ** 2;
      for (const slope of SLOPES) {
        const cost = costs[lane - slope] + toll * Math.sqrt(1 + slope * slope) + COST_OF_A_TURN * Math.abs(slope);
        if (cost < next[lane]) [next[lane], cameBy[step * lanes + lane]] = [cost, slope];
      }
    }
    costs = next;
  }
  const offsets = [];
  for (let step = steps, lane = reach; step >= 0; lane -= cameBy[step * lanes + lane], step -= 1) offsets[step] = lane - reach;
  return offsets;
}

// The points after `from`, up to `to`. Each says whether the ink is broken near it.
export function traced(ink, from, to) {
  const [a, b] = [ink.toPixels(from), ink.toPixels(to)];
  const steps = Math.round(distance(a, b));
  if (steps < POINT_SPACING) return [[...to, false]];
  const [ux, uy] = [(b[0] - a[0]) / steps, (b[1] - a[1]) / steps];
  const pixelAt = (step, aside) => [a[0] + ux * step - uy * aside, a[1] + uy * step + ux * aside];
  const inkAt = (step, aside) => ink.at(a[0] + ux * step - uy * aside, a[1] + uy * step + ux * aside);
  const offsets = cheapestOffsets(steps, inkAt);
  const inks = offsets.map((aside, step) => inkAt(step, aside));
  const faint = 0.35 * inks.toSorted((p, q) => p - q)[Math.floor(steps * 0.8)];
  const points = [];
  for (let step = steps; step > 0; step -= POINT_SPACING) {
    const span = Math.min(SMOOTHING, step, steps - step);
    const aside = offsets.slice(step - span, step + span + 1).reduce((sum, each) => sum + each) / (2 * span + 1);
    const isBroken = inks.slice(Math.max(0, step - DASH_REACH), step + DASH_REACH).some((each) => each <= faint);
    points.unshift([...ink.toPage(pixelAt(step, aside)), isBroken]);
  }
  return points;
}
