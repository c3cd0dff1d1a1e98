// @ts-nocheck
// Turns clicks, drags and keys into changes of a draft, and keeps the screen in step with it.

import { attempt } from "./shell.js";
import { el } from "./dom.js";
import * as drafts from "./draft.js";
import { boxOf, distance, distanceToLine, grown, sharesAt, valueAt } from "./geometry.js";
import { crosshair, curveLines, draftShapes, label, line, rectangle } from "./overlay.js";
import { panelFor } from "./panel.js";
import { inkOf, snapped, traced } from "./tracing.js";
import { makeViewer } from "./viewer.js";

const byId = (id) => document.getElementById(id);
const REACH_PIXELS = 10;
const ANCHOR_HINTS = [
  "Click a crossing of two ruled lines near the bottom left, such as the corner. Zoom in to be exact.",
  "Click a ruled crossing far to the right, on the same horizontal line.",
  "Click a ruled crossing high above the first one, on the same vertical line.",
];

let figure, source, draft, ink;
let past = [], future = [];
// A line that was just chosen shows as chosen until the pointer has left it.
let justChosen;
// The pointer, the first corner of a box, and which of the page's lines the keys have reached.
let cursor, firstCorner, strokeIndex = -1;

export const panel = el("div");
export const viewer = makeViewer({ hover, click, dragFrom });
export const currentDraft = () => draft;
export const hasNewCurves = () => past.length > 0 && draft.curves.length > 0;

export async function edit(nextFigure, nextSource, nextDraft) {
  [figure, source, draft, past, future, firstCorner, ink] = [nextFigure, nextSource, nextDraft, [], [], null, null];
  viewer.show(source, draft.box ? grown(draft.box, 8) : undefined);
  show();
  if (draft.box) await readInk();
}

async function readInk() {
  const { box } = draft;
  ink = { ...(await inkOf(source, box)), box };
}

function change(next) {
  [past, future, draft] = [[...past, draft], [], next(draft)];
  show();
}

export function undo(isRedo = false) {
  const [from, to] = isRedo ? [future, past] : [past, future];
  if (from.length === 0) return;
  to.push(draft);
  draft = from.pop();
  if (draft.box && ink?.box !== draft.box) attempt(readInk);
  show();
}

const ended = (now) => (now.isDrawing ? drafts.finished(now, figure) : now);

const actions = {
  change,
  chooseTargets: (targets) => change((now) => ({ ...ended(now), targets })),
  chooseTool: (tool) => change((now) => ({ ...ended(now), tool })),
  finish: () => draft.isDrawing && change(ended),
  forget: () => change((now) => drafts.withoutTargets(now, figure)),
};

function hint() {
  if (!source) return "Open the catalog's PDF, or paste a screenshot of the chart.";
  if (!draft.box) return `Drag a box around ${figure.section}, with its labels.`;
  if (draft.anchors.length < 3) return ANCHOR_HINTS[draft.anchors.length];
  if (!drafts.isCalibrated(draft)) return "Give each axis's values at its two rings.";
  if (!draft.x.quantity || !draft.y.quantity) return "Say what each axis holds.";
  if (draft.isDrawing) return `Click further along the curve. ${figure.may_be_dashed ? "Press D before a dashed stretch. " : ""}Esc ends it.`;
  if (draft.targets.length === 0) return "Save, or choose what the next curve is for.";
  const verb = draft.tool === "path" ? "Click the curve" : "Click one end of the curve";
  return `Check that the blue grid fits the labels. ${verb} for ${targetNames()}${draft.curves.length ? ", or save" : ""}.`;
}

const targetNames = () => draft.targets.map((index) => figure.curves[index].label).join("; ");

function show() {
  const focused = document.activeElement;
  byId("capture-hint").textContent = hint();
  // A field that is being typed in must stay.
  if (!(panel.contains(focused) && focused.type === "number")) {
    panel.replaceChildren(el("div", {}, draft.box && panelFor(draft, figure, actions)));
    if (!focused.isConnected) (byId(focused.id) ?? viewer.element).focus();
  }
  hover(cursor);
}

function strokeNear(point) {
  // A hairline may run along the edge of the bold line that the eye sees.
  const near = (draft.proposal.strokes ?? []).map((stroke) => [distanceToLine(point, stroke.points) - stroke.width, stroke]);
  return near.filter(([gap]) => gap < REACH_PIXELS * viewer.pixel()).sort((a, b) => a[0] - b[0])[0]?.[1];
}

// What a click here would add to the curve in hand.
function pointsFor(point) {
  const isMarked = figure.may_be_dashed && byId("is-dashed").checked;
  if (ink?.box !== draft.box) return [[...point, isMarked]];
  if (draft.tool === "placed") {
    const isBroken = figure.may_be_dashed && draft.isDrawing && traced(ink, draft.curves.at(-1).points.at(-1), point).some((each) => each[2]);
    return [[...point, isMarked || isBroken]];
  }
  const to = snapped(ink, point);
  const points = draft.isDrawing ? traced(ink, draft.curves.at(-1).points.at(-1), to) : [[...to, false]];
  return points.map(([x, y, isBroken]) => [x, y, figure.may_be_dashed && (isMarked || isBroken)]);
}

function preview(point) {
  if (!draft.box) return firstCorner && rectangle("box", boxOf(firstCorner, point));
  if (draft.anchors.length < 3) return draft.anchors.length > 0 && line("hovered", [draft.anchors[0], point]);
  if (draft.isDrawing) return curveLines("hovered", [draft.curves.at(-1).points.at(-1), ...pointsFor(point)], figure.may_be_dashed);
  const stroke = draft.tool === "path" && strokeNear(point);
  if (stroke !== justChosen) justChosen = null;
  return stroke && !justChosen && [curveLines("hovered", stroke.points, figure.may_be_dashed), label("name", targetNames(), point, viewer.pixel(), [14, 22])];
}

function readout(point) {
  if (!drafts.isCalibrated(draft)) return "";
  const shares = sharesAt(draft.anchors, point);
  return [draft.x, draft.y].map((axis, i) => `${Number(valueAt(axis, shares[i]).toPrecision(4))} ${axis.unit}`).join(", ");
}

function hover(point) {
  cursor = point;
  if (!source || !point) return viewer.draw();
  const pixel = viewer.pixel();
  byId("readout").textContent = readout(point);
  const caption = !draft.box && source.caption && rectangle("caption", grown(source.caption, 3));
  viewer.draw(caption, draftShapes(draft, figure, pixel), preview(point), crosshair(point, pixel));
}

function setBox(box) {
  firstCorner = null;
  if (Math.min(box[2] - box[0], box[3] - box[1]) < 2 * REACH_PIXELS * viewer.pixel()) return hover(cursor);
  const asked = source;
  byId("capture-hint").textContent = "Reading the chart…";
  return attempt(async () => {
    // Whatever cannot be read can still be calibrated by hand.
    let proposal = {};
    try {
      proposal = await source.propose(box);
    } finally {
      if (source === asked) {
        change((now) => drafts.boxed(now, box, proposal));
        viewer.fit(grown(box, 8));
        await readInk();
      }
    }
  });
}

function click(point, { shiftKey }) {
  if (!draft.box) return firstCorner ? setBox(boxOf(firstCorner, point)) : (firstCorner = point);
  if (draft.anchors.length < 3) return change((now) => ({ ...now, anchors: [...now.anchors, point] }));
  const continuesLast = shiftKey && draft.curves.length > 0;
  if (draft.targets.length === 0 && !(continuesLast && draft.tool === "path")) return;
  if (draft.tool !== "path") return change((now) => drafts.withPoints(now, figure, pointsFor(point)));
  const stroke = (justChosen = strokeNear(point));
  if (stroke) change((now) => drafts.withStroke(now, figure, stroke, continuesLast));
  else byId("capture-hint").textContent = "The page has no line of its own here. Click nearer, or choose the tool that traces the ink.";
}

function dragFrom(start) {
  if (!draft.box) {
    firstCorner = start;
    return (point, isDone) => (isDone ? setBox(boxOf(start, point)) : hover(point));
  }
  const index = draft.anchors.findIndex((anchor) => distance(anchor, start) < REACH_PIXELS * viewer.pixel());
  if (index < 0) return null;
  change((now) => now);
  return (point) => {
    draft = { ...draft, anchors: draft.anchors.with(index, point) };
    hover(point);
  };
}

function toNextStroke(step) {
  const { strokes = [] } = draft.proposal;
  if (strokes.length === 0) return;
  strokeIndex = (strokeIndex + step + strokes.length) % strokes.length;
  const { points } = strokes.at(strokeIndex), middle = Math.floor(points.length / 2);
  viewer.moveCursor([0, 1].map((i) => (points[middle - 1][i] + points[middle][i]) / 2));
}

const KEYS = {
  Escape: actions.finish,
  Delete: actions.forget,
  n: () => toNextStroke(1),
  p: () => toNextStroke(-1),
  d: () => byId("is-dashed").click(),
};
viewer.element.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => source && !ctrlKey && !metaKey && KEYS[key]?.());
