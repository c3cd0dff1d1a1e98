// @ts-nocheck
// Keeps a design: in the address, so that it survives a reload and can be shared, and in a file.

import { download } from "./dom.js";
import { t } from "./language.js";

const START = "#design/";

export function keep(design) {
  const hash = START + encodeURIComponent(JSON.stringify(design));
  sessionStorage.setItem("design", hash);
  if (location.hash === "" || location.hash.startsWith("#design")) history.replaceState(null, "", hash);
}

// The design of the address, or else the one that this tab held last.
export const kept = () => (location.hash.startsWith(START) ? designIn(location.hash) : keptLast());

export const keptLast = () => designIn(sessionStorage.getItem("design"));

function designIn(hash) {
  if (!hash) return null;
  try {
    return JSON.parse(decodeURIComponent(hash.slice(START.length)));
  } catch {
    throw new Error(t("This link is cut short or damaged, so its design cannot be opened."));
  }
}

export const isKept = () => !location.hash.startsWith(START) || location.hash === sessionStorage.getItem("design");

export const recordLink = (id, isAssembly) => (isAssembly ? "#assembly/" : START) + encodeURIComponent(JSON.stringify({ record: id }));

// JSON's values are YAML's too. Without a part it is a duty, for `mechrules select`.
export function save({ id, project, revision, part, family, types, inputs, readings }) {
  const line = (margin) => ([name, value]) => `${margin}${name}: ${JSON.stringify(value)}\n`;
  const head = part ? { id, project, revision, part } : { id, family, types };
  const block = (name, values) => (Object.keys(values).length ? [`${name}:\n`, ...Object.entries(values).map(line("  "))] : []);
  const lines = [...Object.entries(head).filter(([, value]) => value.length).map(line("")), ...block("inputs", inputs), ...block("readings", part ? readings : {})];
  download(new Blob(lines, { type: "application/yaml" }), `${id || part || family}.yaml`);
}
