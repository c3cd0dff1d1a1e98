// The page's language and its words. They are here before any script that imports this one runs.

/** @typedef {{ language: string, names: Record<string, string>, words: Record<string, string> }} Offer */

const GAP = /\{([A-Za-z_]\w*)\}/g;
const SHOWN_ATTRIBUTES = ["aria-label", "placeholder", "title", "alt"];
const LONGEST_WAIT_MILLISECONDS = 10_000;
/** @type {Offer} */
const ENGLISH = { language: "en", names: { en: "English" }, words: {} };

// `mechrules workbench --language` opens the page so. From then on the switch decides.
const asked = new URLSearchParams(location.search).get("language");
if (asked) {
  localStorage.setItem("language", asked);
  history.replaceState(null, "", location.pathname + location.hash);
}

const wanted = [localStorage.getItem("language") ?? [], navigator.languages, "en"].flat();

/** @type {Promise<Offer>} */
const offer = fetch(`page/words?${new URLSearchParams({ language: wanted.join(",") })}`, {
  signal: AbortSignal.timeout(LONGEST_WAIT_MILLISECONDS),
})
  .then((response) => (response.ok ? response.json() : ENGLISH))
  .catch(() => ENGLISH);

// English waits for nothing.
const chosen = /^en\b/i.test(wanted[0]) ? ENGLISH : await offer;
const words = new Map(Object.entries(chosen.words));

/** A code such as "en" or "ja". */
export const language = chosen.language;

/** Each language that the server has, by its code, in its own words. */
export const languageNames = async () => (await offer).names;

/** @param {string} code It holds from the page's next start. */
export const rememberLanguage = (code) => localStorage.setItem("language", code);

/** @param {string} code As HTML writes it: `pt_BR` is "pt-BR". */
export const languageTag = (code) => code.replaceAll("_", "-");

/**
 * gettext. Babel finds the message only if it is one string literal. A gap that is not given stays.
 * @param {string} message
 * @param {Record<string, unknown>} gaps
 */
export const t = (message, gaps = {}) =>
  (words.get(message) ?? message).replace(GAP, (gap, name) => (Object.hasOwn(gaps, name) ? String(gaps[name]) : gap));

/** @param {Element} root Its texts are messages as they stand. languages/extraction.py finds the same. */
export function translateMarkup(root) {
  for (const element of root.querySelectorAll("*")) {
    for (const { name, value } of [...element.attributes]) {
      if (SHOWN_ATTRIBUTES.includes(name)) element.setAttribute(name, words.get(value) ?? value);
    }
    for (const node of element.getAttribute("translate") === "no" ? [] : element.childNodes) {
      if (node instanceof Text) node.data = node.data.replace(/\S(.*\S)?/s, (text) => words.get(text) ?? text);
    }
  }
}

/**
 * The children for a sentence with elements inside it: a link for {link}, say.
 * @param {string} translated What `t` gave, without the gaps.
 * @param {Record<string, unknown>} gaps Texts, nodes, or lists of them.
 * @returns {unknown[]}
 */
export const tNodes = (translated, gaps) =>
  translated.split(GAP).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const content = Object.hasOwn(gaps, piece) ? gaps[piece] : `{${piece}}`;
    return typeof content === "number" ? String(content) : content;
  });
