// Turns clicks, drags and keys into changes of a draft, and keeps the screen in step with it.

import { valueAt } from "./axis.js";
import { axesPanel, scaleText } from "./axis_fields.js";
import { curvesPanel, ended } from "./curve_fields.js";
import * as drafts from "./draft.js";
import { chosenCurves, strokedSizes, withoutStrays } from "./fans.js";
import { between, boxOf, distance, distanceToLine, firstCrossing, grown, sharesAt } from "./geometry.js";
import { DASHED_END_HINT, hintFor, miscountHint } from "./hints.js";
import { t } from "./language.js";
import { crosshair, curveLines, draftShapes, line, rectangle, withRoomForNames } from "./overlay.js";
import { attempt, clearProblem, showProblem, whileBusy } from "./shell.js";
import { inkOf, snapped, traced } from "./tracing.js";
import { makeViewer } from "./viewer.js";

/** @import { Draft, Line } from "./draft.js" */
/** @import { Box, CurvePoint, Point } from "./geometry.js" */
/** @import { Source } from "./sources.js" */
/** @import { View } from "./view.js" */
/** @typedef {(point: Point, isDone: boolean) => unknown} Drag */

const REACH_PIXELS = 10;

export class Editor {
  /** @type {Draft[]} */
  #past = [];
  /** @type {Draft[]} */
  #future = [];
  /** @type {any} What tracing follows, with the box that it is for. */
  #ink = null;
  /** @type {Point} */
  #cursor = [0, 0];
  /** @type {Point | null} */
  #firstCorner = null;
  /** @type {Point[]} The drag that is being made across a fan. */
  #stroke = [];
  /** @type {Line | undefined} It shows as chosen, not as hovered, until the pointer has left it. */
  #justChosen;
  // Which of the page's lines the keys have reached.
  #lineIndex = -1;

  /**
   * @param {View} view
   * @param {Source} source
   * @param {Draft} draft
   * @param {() => void} onChange
   */
  constructor(view, source, draft, onChange) {
    this.view = view;
    this.source = source;
    this.draft = draft;
    this.onChange = onChange;
    this.viewer = makeViewer({
      hover: this.#hover.bind(this),
      click: this.#click.bind(this),
      dragFrom: this.#dragFrom.bind(this),
    });
    this.viewer.element.addEventListener(
      "keydown",
      (event) => event.ctrlKey || event.metaKey || this.#press(event.key),
    );
  }

  // Its viewer must be on the screen by now.
  async start() {
    this.viewer.show(this.source, this.draft.box ? withRoomForNames(this.draft.box) : undefined);
    this.#show();
    await this.#readInk();
  }

  get hasNewCurves() {
    return this.#past.length > 0 && this.draft.curves.length > 0;
  }

  /** @param {(now: Draft) => Draft} next */
  change = (next) => {
    this.#past.push(this.draft);
    this.#future = [];
    clearProblem();
    this.draft = next(this.draft);
    this.#show();
    whileBusy(() => this.#readInk()).catch(showProblem);
  };

  undo(isRedo = false) {
    const [from, to] = isRedo ? [this.#future, this.#past] : [this.#past, this.#future];
    const draft = from.pop();
    if (!draft) return;
    to.push(this.draft);
    this.draft = draft;
    this.#show();
    return this.#readInk();
  }

  // Only tracing and placing need it.
  async #readInk() {
    const { box, tool } = this.draft;
    if (box && tool !== "path" && this.#ink?.box !== box) this.#ink = { ...(await inkOf(this.source, box)), box };
  }

  #show() {
    const { view, draft } = this;
    const focused = view.part("capture-panel").querySelector(":focus");
    view.fill(
      "capture-hint",
      this.source.isBlank
        ? t("Open {file} to correct this capture.", { file: this.source.origin.file })
        : hintFor(draft),
    );
    // A field that is being typed in must stay.
    if (focused instanceof HTMLInputElement && focused.type === "number") {
      for (const [index, axis] of draft.axes.entries()) view.fill(`scale-${index}`, scaleText(axis));
    } else {
      view.fill("capture-panel", draft.box && [axesPanel(draft, this.change), curvesPanel(draft, this.change)]);
      if (focused) (view.find(focused.id) ?? this.viewer.element).focus();
    }
    this.#hover(this.#cursor);
    this.onChange();
  }

  get #reach() {
    return REACH_PIXELS * this.viewer.pixel();
  }

  /** @param {Point} point */
  #lineNear(point) {
    // A hairline may run along the edge of the bold line that the eye sees.
    const gap = (/** @type {Line} */ each) => distanceToLine(point, each.points) - each.width;
    return this.draft.lines.filter((each) => gap(each) < this.#reach).sort((a, b) => gap(a) - gap(b))[0];
  }

  // In the order in which the stroke meets them.
  #linesCrossed() {
    const met = this.draft.lines.map((each) => ({ each, at: firstCrossing(this.#stroke, each.points) ?? -1 }));
    const crossed = met.filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at);
    return withoutStrays(crossed.map(({ each }) => each));
  }

  #lastPoint() {
    return this.draft.isDrawing ? this.draft.curves.at(-1)?.points.at(-1) : undefined;
  }

  /**
   * What a click here would add to the curve in hand.
   * @param {Point} point
   * @returns {CurvePoint[]}
   */
  #pointsFor(point) {
    const { figure, tool, box } = this.draft;
    const [ink, last] = [this.#ink, this.#lastPoint()];
    const isMarked = figure.may_be_dashed && this.view.field("is-dashed").checked;
    if (ink?.box !== box) return [[point[0], point[1], isMarked]];
    const to = tool === "placed" ? point : snapped(ink, point);
    const way = /** @type {any[][]} */ (last ? traced(ink, last, to) : [[...to, false]]);
    if (tool === "placed") return [[to[0], to[1], isMarked || (figure.may_be_dashed && way.some((each) => each[2]))]];
    return way.map(([x, y, isBroken]) => [x, y, isMarked || (figure.may_be_dashed && isBroken)]);
  }

  /** @param {Point} point */
  #preview(point) {
    const { draft } = this;
    const last = this.#lastPoint();
    if (!draft.box) return this.#firstCorner && rectangle("box", boxOf(this.#firstCorner, point));
    if (draft.anchors.length < 3) return draft.anchors.length > 0 && line("hovered", [draft.anchors[0], point]);
    if (this.#stroke.length)
      return [this.#linesCrossed().map((each) => line("hovered", each.points)), line("cross", this.#stroke)];
    if (last) return curveLines("hovered", [last, ...this.#pointsFor(point)]);
    const near = draft.tool === "path" ? this.#lineNear(point) : undefined;
    if (near !== this.#justChosen) this.#justChosen = undefined;
    return near && !this.#justChosen && curveLines("hovered", near.points);
  }

  /** @param {Point} point */
  #hover(point) {
    const { draft, source, viewer } = this;
    this.#cursor = point;
    const values = drafts.isCalibrated(draft)
      ? sharesAt(draft.anchors, point).map((share, i) => valueAt(draft.axes[i], share))
      : [];
    this.view.fill(
      "readout",
      values.map((value, i) => `${Number(value.toPrecision(4))} ${draft.axes[i].unit}`).join(", "),
    );
    const caption = !draft.box && source.caption && rectangle("caption", grown(source.caption, 3));
    viewer.draw(caption, draftShapes(draft, viewer.pixel()), this.#preview(point), crosshair(point, viewer.pixel()));
  }

  /** @param {Box} box */
  #setBox(box) {
    this.#firstCorner = null;
    if (Math.min(box[2] - box[0], box[3] - box[1]) < 2 * this.#reach) return this.#hover(this.#cursor);
    this.view.fill("capture-hint", t("Reading the chart…"));
    return attempt(async () => {
      // Whatever cannot be read can still be calibrated by hand.
      let proposal = {};
      try {
        proposal = await this.source.propose(box);
      } finally {
        if (this.viewer.element.isConnected) {
          this.change((now) => drafts.boxed(now, box, proposal));
          this.viewer.fit(withRoomForNames(this.draft.box ?? box));
        }
      }
    });
  }

  /** @param {Point} point @param {{ shiftKey: boolean }} event */
  #click(point, { shiftKey }) {
    const { draft } = this;
    if (!draft.box) {
      if (this.#firstCorner) return this.#setBox(boxOf(this.#firstCorner, point));
      this.#firstCorner = point;
      return;
    }
    if (drafts.needsRing(draft)) return this.change((now) => drafts.withNextRing(now, this.#onTheRuling(point)));
    const isPiece = shiftKey && draft.tool === "path" && draft.curves.length > 0;
    if (!isPiece && chosenCurves(draft.figure, draft.choice).length === 0) return;
    if (draft.tool !== "path") return this.change((now) => drafts.withPoints(now, this.#pointsFor(point)));
    const near = this.#lineNear(point);
    this.#justChosen = near;
    if (near?.is_dashed_end && !isPiece) return this.view.fill("capture-hint", DASHED_END_HINT);
    if (near) return this.change((now) => (isPiece ? drafts.withPiece(now, near) : drafts.withLine(now, near)));
    this.view.fill(
      "capture-hint",
      t("The page has no line of its own here. Click nearer, or choose the tool that traces the ink."),
    );
  }

  /** @param {Point} point It moves to a ruled line or a tick that is near. */
  #onTheRuling(point) {
    const { ruling, offers } = this.draft;
    return point.map((at, index) => {
      const lines = [...(ruling[index] ?? []), ...offers[index].flatMap(({ ticks }) => ticks)];
      const near = lines.filter((each) => Math.abs(each - at) < this.#reach);
      return near.sort((a, b) => Math.abs(a - at) - Math.abs(b - at))[0] ?? at;
    });
  }

  /**
   * @param {Point} start
   * @returns {Drag | null} Without one, the page is panned.
   */
  #dragFrom(start) {
    const { draft } = this;
    if (!draft.box) {
      this.#firstCorner = start;
      return (point, isDone) => (isDone ? this.#setBox(boxOf(start, point)) : this.#hover(point));
    }
    const ring = drafts.ringsOf(draft).findIndex((at) => at && distance(at, start) < this.#reach);
    if (ring >= 0) return (point, isDone) => this.#moveRing(draft, ring, point, isDone);
    if (draft.tool !== "path" || drafts.needsRing(draft)) return null;
    this.#stroke = [start];
    return (point, isDone) => {
      this.#stroke.push(point);
      if (isDone) this.#nameTheFan();
      else this.#hover(point);
    };
  }

  /** @param {Draft} before @param {number} ring @param {Point} point @param {boolean} isDone */
  #moveRing(before, ring, point, isDone) {
    const moved = drafts.withRing(before, ring, this.#onTheRuling(point));
    this.draft = isDone ? before : moved;
    if (isDone) this.change(() => moved);
    else this.#hover(point);
  }

  // A stroke that missed one curve would give each of the others its neighbour's name.
  #nameTheFan() {
    const [lines, sizes] = [this.#linesCrossed(), strokedSizes(this.draft.figure, this.draft.choice)];
    this.#stroke = [];
    if (lines.length === sizes.length) return this.change((now) => drafts.withFan(now, lines));
    this.#hover(this.#cursor);
    this.view.fill("capture-hint", miscountHint(lines.length, sizes));
  }

  /** @param {number} step */
  #toNextLine(step) {
    const { lines } = this.draft;
    if (lines.length === 0) return;
    this.#lineIndex = (this.#lineIndex + step + lines.length) % lines.length;
    const { points } = lines[this.#lineIndex];
    const middle = Math.floor(points.length / 2);
    this.viewer.moveCursor(between(points[middle - 1], points[middle], 0.5));
  }

  /** @param {string} key */
  #press(key) {
    if (key === "Escape" && this.draft.isDrawing) this.change(ended);
    if (key === "Delete") this.change(drafts.withoutChosen);
    if (key === "n" || key === "p") this.#toNextLine(key === "n" ? 1 : -1);
    if (key === "d") this.view.part("is-dashed").click();
  }
}
