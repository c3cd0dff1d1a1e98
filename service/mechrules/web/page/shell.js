// What stands around the views: the navigation, the two message lines and the sign-in form.
// This is the only script that may look at the whole document.

import { el } from "./dom.js";
import { areKnown, may, setCaller } from "./scopes.js";
import { View } from "./view.js";

/**
 * @typedef {object} Entry A view, and what the shell may ask of it.
 * @property {View} view
 * @property {() => unknown} show Runs each time that the user comes to it.
 * @property {(file: File) => unknown} [dropped] Takes a file that was dropped on the page.
 * @property {(file: File) => unknown} [pasted] Takes a picture that was pasted.
 */

const frame = new View(document.body);

const state = {
  /** @type {Map<string, Entry>} */
  entries: new Map(),
  unfinished: 0,
  askCaller: async () => ({ name: "", scopes: /** @type {string[]} */ ([]) }),
};

/** @param {string} name The view that index.html holds under this name. */
export const viewNamed = (name) => new View(frame.part(`${name}-view`));

/**
 * @param {string} name As in the address, after the #.
 * @param {Entry} entry
 */
export function addView(name, entry) {
  state.entries.set(name, entry);
  if (!entry.view.root.isConnected) frame.part("views").append(entry.view.root);
}

/** @param {string} name @param {string} title */
export function addLink(name, title) {
  frame.part("first-link").after(" ", el("a", { href: `#${name}` }, title));
}

/** @param {Element} element */
export const addToHeader = (element) => frame.part("header").append(element);

/** @param {string} href */
export const addStyle = (href) => document.head.append(el("link", { rel: "stylesheet", href }));

/**
 * Marks the page as busy until the work is done, for the pointer's shape and for tests.
 * @template T
 * @param {() => T} work
 */
export async function whileBusy(work) {
  state.unfinished += 1;
  frame.root.toggleAttribute("data-busy", true);
  try {
    return await work();
  } finally {
    state.unfinished -= 1;
    frame.root.toggleAttribute("data-busy", state.unfinished > 0);
  }
}

/** @param {string} text */
export const notify = (text) => frame.fill("notice", text);

/** @param {Element} answer It is scrolled to, unless a notice should be read first. */
export function scrollTo(answer) {
  (frame.part("notice").textContent ? frame.part("notice") : answer).scrollIntoView();
}

export const clearProblem = () => frame.fill("problem");

/** @param {any} error */
export function showProblem(error) {
  frame.fill("problem", error.message);
  // A fault in a field is shown beside that field, which must stay in sight.
  if (!error.violations?.length) frame.part("problem").scrollIntoView();
}

/**
 * Runs a user's action, and shows whatever goes wrong with it.
 * @param {() => unknown} action
 */
export function attempt(action) {
  clearProblem();
  return whileBusy(action).catch(showProblem);
}

export function askForToken() {
  frame.part("sign-in").hidden = false;
  frame.part("token").focus();
}

// A design follows its view's name in the address, after a slash.
export function currentView() {
  const name = location.hash.slice(1).split("/")[0];
  return state.entries.has(name) ? name : "design";
}

/** @param {string} name */
export function goTo(name) {
  location.hash = `#${name}`;
}

const currentEntry = () => /** @type {Entry} */ (state.entries.get(currentView()));

async function offerWhatIsAllowed() {
  setCaller(await state.askCaller());
  for (const element of frame.root.querySelectorAll("[data-needs]")) {
    const scopes = element.getAttribute("data-needs")?.split(" ") ?? [];
    element.classList.toggle("not-allowed", !may(...scopes));
  }
}

function showView() {
  const entry = currentEntry();
  for (const link of frame.part("header").querySelectorAll("a")) {
    link.ariaCurrent = link.hash === `#${currentView()}` ? "page" : null;
  }
  for (const other of state.entries.values()) other.view.root.hidden ||= other !== entry;
  return attempt(async () => {
    try {
      if (!areKnown()) await offerWhatIsAllowed();
      const link = frame.part("header").querySelector(`a[href="#${currentView()}"]`);
      // An approver makes no designs, but follows links to them.
      const isReading = may("approve") && location.hash.includes("/");
      if (link?.classList.contains("not-allowed") && !isReading) return goTo(may("audit") ? "trail" : "releases");
      await entry.show();
    } finally {
      entry.view.root.hidden = entry !== currentEntry();
    }
  });
}

/** @param {"dropped" | "pasted"} how @param {Event} event @param {DataTransfer | null} data */
function offerFile(how, event, data) {
  const take = currentEntry()[how];
  const file = data?.files[0];
  if (!take || !file || !may("evaluate")) return;
  event.preventDefault();
  attempt(() => take(file));
}

/** @param {(token: string) => void} useToken @param {typeof state.askCaller} askCaller */
export function startShell(useToken, askCaller) {
  state.askCaller = askCaller;
  frame.part("sign-in").addEventListener("submit", (event) => {
    event.preventDefault();
    useToken(frame.field("token").value);
    setCaller(null);
    frame.field("token").value = "";
    frame.part("sign-in").hidden = true;
    showView();
  });
  document.addEventListener("dragover", (event) => currentEntry().dropped && event.preventDefault());
  document.addEventListener("drop", (event) => offerFile("dropped", event, event.dataTransfer));
  document.addEventListener("paste", (event) => offerFile("pasted", event, event.clipboardData));
  window.addEventListener("hashchange", showView);
  showView();
}
