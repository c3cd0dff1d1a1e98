// @ts-nocheck
// Shows a source, with zoom and panning, and reports the pointer and the keys in page coordinates.

import { t } from "./language.js";
import { showProblem, whileBusy } from "./shell.js";
import { el, replace } from "./dom.js";
import { distance } from "./geometry.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const DRAG_PIXELS = 4, MOST_SCALE = 60, LONGEST_SIDE = 3600;

// `on` has hover(point), click(point, event), and dragFrom(point), which returns what follows the
// drag, or nothing to pan.
export function makeViewer(on) {
  const canvas = el("canvas");
  const overlay = el("svg", { "aria-hidden": "true" });
  const element = el("div", { id: "viewer", tabindex: 0, role: "application", "aria-label": t("The page with the chart"), "aria-describedby": "capture-keys" }, canvas, overlay);
  // The page's point at the top left corner, and pixels for each of its units.
  let view = { x: 0, y: 0, scale: 1 };
  let source, picture, drag, cursor = [0, 0], asked = 0, moves = 0;

  const visible = () => [view.x, view.y, view.x + element.clientWidth / view.scale, view.y + element.clientHeight / view.scale];

  function pointOf({ clientX, clientY }) {
    const { left, top } = element.getBoundingClientRect();
    return [view.x + (clientX - left) / view.scale, view.y + (clientY - top) / view.scale];
  }

  function paint() {
    const ratio = devicePixelRatio, scale = view.scale * ratio;
    Object.assign(canvas, { width: element.clientWidth * ratio, height: element.clientHeight * ratio });
    if (!picture) return;
    const [left, top, right, bottom] = picture.box;
    canvas.getContext("2d").drawImage(picture.bitmap, (left - view.x) * scale, (top - view.y) * scale, (right - left) * scale, (bottom - top) * scale);
  }

  async function fetchPicture() {
    const turn = (asked += 1), seen = visible(), [width, height] = source.origin.size;
    const box = [Math.max(0, seen[0]), Math.max(0, seen[1]), Math.min(width, seen[2]), Math.min(height, seen[3])];
    const sides = [box[2] - box[0], box[3] - box[1]];
    const scale = Math.min(view.scale * devicePixelRatio, LONGEST_SIDE / Math.max(...sides));
    if (Math.min(...sides) * scale < 2) return;
    const bitmap = await createImageBitmap(await source.pixels(box, ...sides.map((side) => Math.round(side * scale))));
    if (turn !== asked) return;
    picture = { box, bitmap };
    paint();
  }

  function moveTo(next) {
    if (!source || !element.clientWidth) return;
    view = next;
    const [left, top, right, bottom] = visible();
    overlay.setAttribute("viewBox", `${left} ${top} ${right - left} ${bottom - top}`);
    paint();
    on.hover(cursor);
    const move = (moves += 1);
    whileBusy(async () => {
      await new Promise((resolve) => setTimeout(resolve, 60));
      if (move === moves) await fetchPicture();
    }).catch(showProblem);
  }

  function fit(box) {
    const [left, top, right, bottom] = box ?? [0, 0, ...source.origin.size];
    const scale = Math.min(MOST_SCALE, element.clientWidth / (right - left), element.clientHeight / (bottom - top));
    cursor = [(left + right) / 2, (top + bottom) / 2];
    moveTo({ scale, x: cursor[0] - element.clientWidth / scale / 2, y: cursor[1] - element.clientHeight / scale / 2 });
  }

  function zoom(factor, [x, y] = cursor) {
    const scale = Math.max(0.02, Math.min(MOST_SCALE, view.scale * factor)), kept = view.scale / scale;
    moveTo({ scale, x: x - (x - view.x) * kept, y: y - (y - view.y) * kept });
  }

  function moveCursor(point) {
    cursor = point;
    const seen = visible();
    const [dx, dy] = [0, 1].map((i) => Math.min(0, point[i] - seen[i]) + Math.max(0, point[i] - seen[i + 2]));
    if (dx || dy) moveTo({ ...view, x: view.x + dx, y: view.y + dy });
    else on.hover(cursor);
  }

  element.addEventListener("pointerdown", (event) => {
    if (!source) return;
    element.setPointerCapture(event.pointerId);
    drag = { from: pointOf(event), pixel: [event.clientX, event.clientY], pans: event.button !== 0 || event.altKey };
  });
  element.addEventListener("pointermove", (event) => {
    if (!source) return;
    cursor = pointOf(event);
    if (drag && !drag.moved && distance(drag.pixel, [event.clientX, event.clientY]) > DRAG_PIXELS) {
      Object.assign(drag, { moved: true, follow: !drag.pans && on.dragFrom(drag.from) });
    }
    if (!drag?.moved) on.hover(cursor);
    else if (drag.follow) drag.follow(cursor, false);
    else moveTo({ ...view, x: view.x + drag.from[0] - cursor[0], y: view.y + drag.from[1] - cursor[1] });
  });
  element.addEventListener("pointerup", (event) => {
    const ended = drag;
    drag = null;
    if (ended?.follow) ended.follow(pointOf(event), true);
    else if (ended && !ended.moved && !ended.pans) on.click(pointOf(event), event);
  });
  element.addEventListener("contextmenu", (event) => event.preventDefault());
  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.25 : 0.8, pointOf(event));
  }, { passive: false });
  element.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key], step = (event.shiftKey ? 20 : 1) / view.scale;
    if (!source || event.ctrlKey || event.metaKey) return;
    if (arrow) moveCursor([cursor[0] + arrow[0] * step, cursor[1] + arrow[1] * step]);
    else if (event.key === "Enter") on.click(cursor, event);
    else if (["+", "=", "-"].includes(event.key)) zoom(event.key === "-" ? 0.8 : 1.25);
    else if (event.key === "0") fit();
    else return;
    event.preventDefault();
  });
  new ResizeObserver(() => moveTo(view)).observe(element);

  return {
    element,
    fit,
    zoom,
    moveCursor,
    // The size of a pixel on the page.
    pixel: () => 1 / view.scale,
    draw: (...shapes) => replace(overlay, shapes),
    show(next, box) {
      [source, picture] = [next, null];
      asked += 1;
      if (source) fit(box);
      else paint();
    },
  };
}
