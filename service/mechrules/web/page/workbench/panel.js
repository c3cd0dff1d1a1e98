// @ts-nocheck
// The controls beside the page: each axis, the tool, and the list of the figure's curves.

import { el, option } from "./dom.js";
import { isDrawn, withReading } from "./draft.js";

const TOOLS = { path: "Click the page's own line", traced: "Trace the ink", placed: "Place points by hand" };

const field = (text, control, ...more) => el("div", { class: "field" }, el("label", { for: control.id }, text), el("span", { class: "amount" }, control, more));

function choice(id, options, value, onchange) {
  const select = el("select", { id, onchange: () => onchange(select.value) }, options);
  select.value = value;
  return select;
}

function axisFields(name, draft, figure, change) {
  const [title, axis] = [name === "x" ? "Horizontal" : "Vertical", draft[name]];
  const set = (values) => change((now) => ({ ...now, [name]: { ...now[name], ...values } }));
  const holds = figure.quantities.flatMap(({ quantity, title, units }) =>
    units.map((unit) => option(`${quantity} ${unit}`, unit ? `${unit}: ${title}` : title)));
  const number = (end, text) => el("input", {
    id: `${name}-${end}`, type: "number", step: "any", value: axis[end] ?? "", "aria-label": `${title} axis ${text}`,
    oninput: ({ target }) => set({ [end]: target.value === "" ? null : target.valueAsNumber }),
  });
  const scale = choice(`${name}-scale`, [option("linear"), option("log")], axis.scale, (scale) => set({ scale }));
  scale.ariaLabel = `${title} scale`;
  const readings = draft.proposal[name]?.readings ?? [];
  const others = [option("", "choose"), readings.map(({ low, high, scale }, index) => option(index, `${low} to ${high}, ${scale}`))];
  return [
    field(`${title} axis`, choice(`${name}-holds`, [option(" ", "what does it hold?"), holds], `${axis.quantity} ${axis.unit}`, (text) => {
      const [quantity, unit] = text.split(" ");
      set({ quantity, unit });
    })),
    field("From, to", number("start", "from"), number("end", "to"), scale),
    readings.length > 1 && field("Other labels", choice(`${name}-others`, others, "", (index) => change((now) => withReading(now, name, readings[index])))),
  ];
}

function curveList(draft, figure, chooseTargets) {
  const state = (curve) => (isDrawn(draft, curve) ? " ✓" : curve.done ? " (saved before)" : "");
  const options = figure.curves.map((curve, index) => option(index, curve.label + state(curve)));
  const onchange = ({ target }) => chooseTargets([...target.selectedOptions].map(({ index }) => index));
  const list = el("select", { id: "targets", multiple: "", size: Math.min(9, options.length), onchange }, options);
  for (const index of draft.targets) options[index].selected = true;
  return [el("label", { for: "targets" }, "The next curve is for"), list,
    el("small", {}, "Hold Ctrl or Shift to choose several parts that one curve serves.")];
}

export function panelFor(draft, figure, { change, chooseTargets, chooseTool, finish, forget }) {
  const button = (text, onclick) => el("button", { type: "button", onclick }, text);
  const tools = Object.entries(TOOLS).filter(([tool]) => tool !== "path" || draft.proposal.strokes?.length);
  return [
    el("h3", {}, "Axes"),
    draft.proposal.warnings?.map((text) => el("p", { class: "fault" }, text)),
    ["x", "y"].map((name) => axisFields(name, draft, figure, change)),
    button("Set the axes by hand", () => change((now) => ({ ...now, anchors: [] }))), " ",
    button("Box again", () => change((now) => ({ ...now, box: null, anchors: [], curves: [], isDrawing: false }))),
    el("h3", {}, "Curves"),
    curveList(draft, figure, chooseTargets),
    field("Tool", choice("tool", tools.map((pair) => option(...pair)), draft.tool, chooseTool)),
    draft.isDrawing ? button("End this curve", finish) : button("Take out the chosen", forget),
  ];
}
