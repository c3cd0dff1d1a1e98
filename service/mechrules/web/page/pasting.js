// @ts-nocheck
// Reads cells that were copied from a spreadsheet. What could be read in two ways is refused.

import { withUnit } from "./controls.js";
import { t } from "./language.js";
import { commaList } from "./words.js";

const STARTS_AS_A_FIGURE = /^[-+−]?[\d.,]/;
const POINT_MAY_GROUP = /^[1-9]\d{0,2}\.\d{3}(?![\d.,])/;
const DECIMAL_POINT = /^(0\.|\d+\.(\d\d?|\d{4,})(?![\d.,]))/;
const DECIMAL_COMMA = /^(0,|[\d.]+,(\d\d?|\d{4,})(?![\d.,])|\d+\.\d{3},)/;

export const comparable = (text) => text.normalize("NFKC").toLowerCase();

// What pastes in English does so in every language.
export const titlesOf = ({ title, english }) => [title, english.title].map(comparable);

// If the line is a header: for each of its cells, the grid's column and the unit that it names.
function headerOf(cells, fields) {
  const names = (field) => [...titlesOf(field), field.name, field.name.replaceAll("_", " ")];
  const found = cells.map((cell) => {
    // A title may have brackets of its own.
    const ways = [[cell, cell], cell.match(/^(.*?)\s*\[([^[]*)\]$/), cell.match(/^(.*?)\s*(?:(?:[[(]|, )(.*?)[\])]?)?$/)];
    const read = ways.filter(Boolean).map(([, name, unit]) => ({ column: fields.findIndex((field) => names(field).includes(comparable(name))), unit }));
    return read.find(({ column }) => column >= 0) ?? read[0];
  });
  const columns = new Set(found.map(({ column }) => column));
  return !columns.has(-1) && columns.size === cells.length && found;
}

function requireClearMarks(figures) {
  const doubtful = figures.find((cell) => POINT_MAY_GROUP.test(cell));
  const shows = (pattern) => figures.some((cell) => pattern.test(cell));
  if (doubtful && (shows(DECIMAL_COMMA) || !shows(DECIMAL_POINT))) {
    throw new Error(t("the point in {figure} may mark thousands. Copy the figures without such marks, or with a fourth decimal.", { figure: doubtful }));
  }
}

// Each row as pairs of a column and a text.
export function pastedRows(text, fields, firstColumn) {
  const lines = text.normalize("NFKC").split(/\r?\n/).map((line) => line.replace(/\t+$/, "").split("\t").map((cell) => cell.trim()));
  const header = headerOf(lines[0], fields);
  if (header) lines.shift();
  const places = header || fields.map((_, column) => ({ column })).slice(firstColumn);
  if (lines.some((cells) => cells.length > places.length)) throw new Error(t("there is room for {count} columns.", { count: places.length }));
  const figures = lines.flatMap((cells) => cells.filter((cell, n) => cell && fields[places[n].column].titled_choices.length === 0));
  const word = figures.find((cell) => !STARTS_AS_A_FIGURE.test(cell));
  if (word) {
    const titles = fields.map(({ title, units }) => (units.length ? `${title} [${units[0]}]` : title));
    throw new Error(t("“{typed}” is no figure. A header is one line, with titles such as {titles}.", { typed: word, titles: commaList(titles) }));
  }
  requireClearMarks(figures);
  return lines.map((cells) => cells.map((cell, n) => [places[n].column, withUnit(cell, places[n].unit && { value: places[n].unit }) ?? ""]));
}
