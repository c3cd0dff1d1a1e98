// The controls for a capture's two axes.

import { AXIS_NAMES, scaleOf, typedAxis } from "./axis.js";
import { button, el, option } from "./dom.js";
import { emptyDraft, withAxesByHand, withAxis, withOffer } from "./draft.js";
import { t, tNodes } from "./language.js";
import { remarkOn, sentence } from "./words.js";

/** @import { Axis, Offer } from "./axis.js" */
/** @import { Draft } from "./draft.js" */
/** @typedef {(next: (now: Draft) => Draft) => void} Change */

/** @type {Record<string, string>} */
const SIDES = { below: t("below"), above: t("above"), left: t("left"), right: t("right") };
/** @type {Record<string, string>} */
const SCALES = { linear: t("a linear scale"), log: t("a log scale") };
const RINGS = [
  [t("left ring"), t("middle ring"), t("right ring")],
  [t("bottom ring"), t("middle ring"), t("top ring")],
];

/** @param {Offer} offer */
function offerText({ title, values, ticks, side, is_foreign: isForeign }) {
  const shown = values.length > 8 ? [...values.slice(0, 3), "…", values.at(-1)] : values;
  const labels = values.length ? shown.join("  ") : t("{count} labels that were not read", { count: ticks.length });
  return [
    tNodes(t("{title}, {side}"), { title: el("strong", {}, title || t("No title")), side: SIDES[side] }),
    el("small", {}, isForeign ? t("{labels}. This figure has no such unit.", { labels }) : labels),
  ];
}

/** @param {Draft} draft @param {number} index @param {Change} change */
function offerChoice({ offers, axes }, index, change) {
  return offers[index].map((offer, number) => {
    const onchange = () => change((now) => withOffer(now, index, offer));
    const radio = el("input", { type: "radio", id: `offer-${index}-${number}`, name: `offer-${index}`, onchange });
    radio.checked = offer === axes[index].offer;
    radio.disabled = offer.is_foreign;
    return el("label", { class: "offer" }, radio, el("span", {}, offerText(offer)));
  });
}

/** @param {Draft} draft @param {number} index @param {Change} change */
function holdsChoice({ figure, axes }, index, change) {
  const { quantity, unit, offer } = axes[index];
  const options = figure.quantities.flatMap((each) =>
    each.units.map((name) => option(`${each.quantity} ${name}`, name ? remarkOn(name, each.title) : each.title)),
  );
  const onchange = () => {
    const [quantity, unit] = select.value.split(" ");
    change((now) => withAxis(now, index, { ...now.axes[index], quantity, unit }));
  };
  const select = el(
    "select",
    { id: `holds-${index}`, "aria-label": sentence(t("{axis} holds", { axis: AXIS_NAMES[index] })), onchange },
    option(" ", t("what does it hold?")),
    options,
  );
  select.value = `${quantity} ${unit}`;
  // Labels cannot be given another unit than the one that is printed with them.
  select.disabled = Boolean(offer?.is_unit_printed);
  return select;
}

/** @param {Draft} draft @param {number} index @param {Change} change */
function valueFields({ anchors, axes }, index, change) {
  const isReversed = anchors[index + 1][index] < anchors[0][index] === (index === 0);
  return (isReversed ? RINGS[index].toReversed() : RINGS[index]).map((place, ring) => {
    const oninput = () => {
      const value = input.value === "" ? null : input.valueAsNumber;
      change((now) =>
        withAxis(now, index, typedAxis(now.axes[index], { values: now.axes[index].values.with(ring, value) })),
      );
    };
    const input = el("input", {
      id: `value-${index}-${ring}`,
      type: "number",
      step: "any",
      value: axes[index].values[ring] ?? "",
      placeholder: place,
      "aria-label": sentence(t("{axis}, {ring}", { axis: AXIS_NAMES[index], ring: place })),
      oninput,
    });
    return input;
  });
}

/** @param {Axis} axis */
export const scaleText = (axis) => SCALES[scaleOf(axis) ?? ""] ?? "";

/** @param {Draft} draft @param {number} index @param {Change} change */
function axisFields(draft, index, change) {
  const axis = draft.axes[index];
  const { offer } = axis;
  const hasSeveral = draft.offers[index].length > 1;
  return el(
    "fieldset",
    { class: "axis" },
    el(
      "legend",
      {},
      `${sentence(AXIS_NAMES[index])} `,
      el("span", { id: `scale-${index}`, class: "scale" }, scaleText(axis)),
    ),
    hasSeveral
      ? offerChoice(draft, index, change)
      : offer?.has_clear_title && el("small", {}, t("Printed beside it: {title}", { title: offer.title })),
    offer?.note && el("p", { class: "fault" }, offer.note),
    !axis.isUndecided && [
      holdsChoice(draft, index, change),
      el("span", { class: "amount" }, valueFields(draft, index, change)),
    ],
  );
}

/** @param {Draft} draft @param {Change} change */
export function axesPanel(draft, change) {
  return [
    draft.anchors.length === 3 && draft.axes.map((_, index) => axisFields(draft, index, change)),
    el(
      "p",
      { class: "tools" },
      button(t("Set the axes by hand"), () => change(withAxesByHand)),
      button(t("Box again"), () => change((now) => emptyDraft(now.figure, now.choice))),
    ),
  ];
}
