// @ts-nocheck
// Figures and names as people read them. The sheet has the same rules, in reports/wording.py.

const INTERNAL_NAME = /(?<![\w./-])[a-z][a-z0-9]*(?:(?:_|\.(?=[A-Za-z]))[A-Za-z0-9]+)+/g;
const SYMBOLS = [["degC", "°C"], ["degF", "°F"], ["deg", "°"], ["um", "µm"], ["*", "·"], ["^2", "²"], ["^3", "³"], ["^4", "⁴"]];

export const VERDICTS = ["ERROR", "STATUS_FAIL", "STATUS_CONSULT", "STATUS_UNKNOWN", "STATUS_WARN", "STATUS_PASS"];

export const plain = (text, glossary) => text.replace(INTERNAL_NAME, (name) => glossary[name] ?? name.replaceAll("_", " "));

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
  if (high !== undefined) return low === undefined ? `${text(high)} or less` : `${numberText(low)} to ${text(high)}`;
  return low ? `${text(low)} or more` : "unknown";
}
