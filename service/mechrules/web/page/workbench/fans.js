// Which of a figure's curves the next click or stroke is for. A fan is a curve for each size.

import { distance, distanceToLine } from "./geometry.js";
import { commaList, eitherOf } from "./words.js";

/** @import { Figure, FigureCurve } from "./session.js" */

/**
 * @typedef {object} Choice
 * @property {string[]} sizes
 * @property {Record<string, string[]>} kinds The words that are ticked, for each further key.
 */

/**
 * @param {FigureCurve} curve
 * @returns {Choice}
 */
export const choiceOf = ({ size, kinds }) => ({
  sizes: [size],
  kinds: Object.fromEntries(Object.entries(kinds).map(([name, word]) => [name, [word]])),
});

/** @param {Figure} figure @param {Choice} choice */
export function fanOf(figure, { kinds }) {
  const isTicked = (/** @type {FigureCurve} */ curve) =>
    Object.entries(curve.kinds).every(([name, word]) => kinds[name].includes(word));
  return figure.curves.filter(isTicked).sort((a, b) => a.rank - b.rank);
}

/** @param {FigureCurve[]} curves */
export const sizesOf = (curves) => [...new Set(curves.map(({ size }) => size))];

/** @param {Figure} figure @param {Choice} choice */
export const chosenCurves = (figure, choice) => fanOf(figure, choice).filter(({ size }) => choice.sizes.includes(size));

/**
 * Those that a stroke names, in order: the sizes that are chosen, if several are, or else all.
 * @param {Figure} figure
 * @param {Choice} choice
 */
export const strokedSizes = (figure, choice) =>
  sizesOf(choice.sizes.length > 1 ? chosenCurves(figure, choice) : fanOf(figure, choice));

/**
 * The next size of this fan that is missing; or, once it is whole, the first of another fan.
 * @param {Figure} figure
 * @param {Choice} choice
 * @param {(curve: FigureCurve) => boolean} isMissing
 * @returns {Choice}
 */
export function nextChoice(figure, choice, isMissing) {
  const reached = Math.max(...chosenCurves(figure, choice).map(({ rank }) => rank));
  const missing = fanOf(figure, choice).filter(isMissing);
  if (missing.length)
    return {
      ...choice,
      sizes: missing
        .filter(({ rank }) => rank > reached)
        .slice(0, 1)
        .map(({ size }) => size),
    };
  const other = figure.curves.find(isMissing);
  return other ? choiceOf(other) : { ...choice, sizes: [] };
}

/** @param {FigureCurve[]} curves Their name is such as "series 25, type BP or BT". */
export function nameOf(curves) {
  const keys = Object.entries(curves[0]?.labels ?? {}).map(([name, { title }]) =>
    `${title} ${eitherOf([...new Set(curves.map(({ labels }) => labels[name].word))])}`.trim(),
  );
  return commaList(keys) || (curves[0]?.title ?? "");
}

/** @param {number[]} numbers */
const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/**
 * Leaves out dashed ends, and what is drawn as a leader line is: sloping the other way, far shorter
 * than the rest, or somewhat shorter and either thinner or ending on one of them.
 * @param {import("./draft.js").Line[]} crossed
 */
export function withoutStrays(crossed) {
  const lines = crossed.filter((line) => !line.is_dashed_end);
  const shapes = lines.map(({ points, width }) => {
    const [first, last] = [points[0], points[points.length - 1]];
    const others = lines.filter((other) => other.points !== points);
    const endsOnAnother = others.some((other) =>
      [first, last].some(([x, y]) => distanceToLine([x, y], other.points) < 1.5),
    );
    return { width, endsOnAnother, length: distance(first, last), slope: Math.sign(Math.round(last[1] - first[1])) };
  });
  const usual = (/** @type {"width" | "length" | "slope"} */ name) => median(shapes.map((shape) => shape[name]));
  return lines.filter((_, index) => {
    const { width, length, slope, endsOnAnother } = shapes[index];
    const shortest = endsOnAnother || width < 0.9 * usual("width") ? 0.7 : 0.3;
    return length >= shortest * usual("length") && slope * usual("slope") >= 0;
  });
}
