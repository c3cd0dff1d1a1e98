// @ts-nocheck
// Figures and names as people read them. The sheet has the same rules, in reports/wording.py.

import { language, languageTag, t } from "./language.js";

const INTERNAL_NAME = /(?<![\w./-])[a-z][a-z0-9]*(?:(?:_|\.(?=[A-Za-z]))[A-Za-z0-9]+)+/g;
// These two are as in rulebook/plain_words.py.
const ANY_NAME = /(?<![\w./·-])(?<!\d )[a-z][a-z0-9]*(?:(?:_|\.(?=[A-Za-z]))[A-Za-z0-9]+)*\b(?![(/])/g;
const PROSE = /\b(?:the|is|are|of|to|an|with|be)\b/;
const QUOTED = /(?<!\w)'.*?'(?!\w)/g;
const WIDE = /[\u3000-\u9fff\uff00-\uffef]/;
// A fault may name these fields of a design, which are no family's.
const FIELDS = { part: t("Part number"), id: t("Your reference"), project: t("Project"), revision: t("Revision") };
const USERS_OWN = Symbol("texts that stay as they are");
const SYMBOLS = [["degC", "°C"], ["degF", "°F"], ["deg", "°"], ["um", "µm"], ["*", "·"], ["^2", "²"], ["^3", "³"], ["^4", "⁴"]];

export const VERDICTS = ["ERROR", "STATUS_FAIL", "STATUS_CONSULT", "STATUS_UNKNOWN", "STATUS_WARN", "STATUS_PASS"];

// The glossary, for sentences that may hold these texts of the user's, such as an item's name.
export const sparing = (glossary, texts) => ({ ...glossary, [USERS_OWN]: texts });

// In English a name of one word, such as `speed`, reads well as it is. Elsewhere it does not.
export function plain(text, glossary) {
  const isEnglish = language === "en" || PROSE.test(text.replace(QUOTED, ""));
  const spared = [...(glossary[USERS_OWN] ?? []), ...((language !== "en" && text.match(QUOTED)) || [])];
  const isInside = (own, name, at) => {
    const start = text.lastIndexOf(own, at);
    return start >= 0 && start + own.length >= at + name.length;
  };
  const titled = text.replace(isEnglish ? INTERNAL_NAME : ANY_NAME, (name, at) => {
    if (spared.some((own) => isInside(own, name, at))) return name;
    const title = [FIELDS, glossary].find((titles) => Object.hasOwn(titles, name))?.[name];
    return `\0${title ?? name.replaceAll("_", " ")}\0`;
  });
  // The spaces that set a name off are out of place around its title, in a script that has none.
  return titled.replace(/(?<=(.)\0?) (?=\0?(.))/g, (space, before, after, at) =>
    (WIDE.test(before) && WIDE.test(after) && [titled[at - 1], titled[at + 1]].includes("\0") ? "" : space)).replaceAll("\0", "");
}

const joined = (texts, joint) => texts.filter(Boolean).join(joint.replace(/\{\w+\}/g, ""));

export const commaList = (texts) => joined(texts, t("{item}, {next_item}"));

export const eitherOf = (texts) => joined(texts, t("{item} or {next_item}"));
export const allOf = (texts) => joined(texts, t("{item} and {next_item}"));
export const clauses = (texts) => joined(texts, t("{clause}; {next_clause}"));

export const sentences = (texts) => joined(texts, t("{sentence} {next_sentence}"));

export const remarkOn = (subject, remark) => t("{subject}: {remark}", { subject, remark });

export const withStop = (words) => t("{words}.", { words });

export const withAside = (words, aside) => (aside ? t("{words} ({aside})", { words, aside }) : words);

// The browser's own variety of the language, such as British English, has the user's order of a date.
const TAG = languageTag(language);
const DATES = navigator.languages.find((each) => each === TAG || each.startsWith(`${TAG}-`)) ?? TAG;

export const timeText = (time) => new Date(time).toLocaleString(DATES);

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const percent = (share) => `${Math.max(Math.floor(share * 100 + 0.5), share > 1 ? 101 : 0)}%`;

export const unitSymbol = (unit) => SYMBOLS.reduce((text, [name, symbol]) => text.replaceAll(name, symbol), unit);

// A fourth decimal shows that the point of 1.250 is no thousands mark.
export const clearly = (number) => String(number).replace(/\.\d{3}$/, "$&0");

// An exact half goes to the even digit, as in Python.
const DIGITS = { useGrouping: false, roundingMode: "halfEven" };
const WHOLE = new Intl.NumberFormat("en", { ...DIGITS, maximumFractionDigits: 0 });
const FOUR_DIGITS = new Intl.NumberFormat("en", { ...DIGITS, maximumSignificantDigits: 4 });

export function numberText(number) {
  const full = String(Number(number.toPrecision(12)));
  if (full.length <= 7 && !full.includes("e")) return full;
  return (Math.abs(number) >= 1e4 ? WHOLE : FOUR_DIGITS).format(number.toPrecision(40));
}

export function amountText({ value, low, high, unit = "" } = {}) {
  const symbol = unitSymbol(unit);
  const text = (number) => numberText(number) + (["", "°"].includes(symbol) ? symbol : ` ${symbol}`);
  if (value !== undefined) return text(value);
  if (high !== undefined) return low === undefined ? t("{high} or less", { high: text(high) }) : t("{low} to {high}", { low: numberText(low), high: text(high) });
  return low ? t("{low} or more", { low: text(low) }) : t("unknown");
}
