// What stands around the views: the navigation, the language, two message lines and the sign-in form.
// Only this script and restart.js may look at the whole document.

import { controlStates, restoreControls } from "./control_states.js";
import { el } from "./dom.js";
import { language, languageNames, languageTag, rememberLanguage, t, translateMarkup } from "./language.js";
import { handedOver, hasUnsavedWork, restart } from "./restart.js";
import { areKnown, may, setCaller } from "./scopes.js";
import { View } from "./view.js";

/**
 * @typedef {object} Entry A view, and what the shell may ask of it.
 * @property {View} view
 * @property {() => unknown} show Runs each time that the user comes to it.
 * @property {(file: File) => unknown} [dropped] Takes a file that was dropped on the page.
 * @property {(file: File) => unknown} [pasted] Takes a picture that was pasted.
 * @property {(isCurrent: boolean) => unknown} [held] What it must get back after a change of language, if anything.
 * @property {(held: any) => unknown} [resume] Gets that back, in place of `show`. It must record nothing.
 */

const frame = new View(document.body);
document.documentElement.lang = languageTag(language);
translateMarkup(frame.root);

const state = {
  /** @type {Map<string, Entry>} */
  entries: new Map(),
  unfinished: 0,
  /** @type {Map<string, unknown>} What each view held in the last language, until it has that back. */
  held: handedOver?.views ?? new Map(),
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

// An extension may pin the notice to the window's top, where it lies over the page.
const isPinned = () => getComputedStyle(frame.part("notice")).position === "sticky";

/** @param {string} text */
export function notify(text) {
  const notice = frame.part("notice");
  const heightBefore = notice.offsetHeight;
  frame.fill("notice", text);
  const { top, height } = notice.getBoundingClientRect();
  if (isPinned() && top < 1 && height > heightBefore) window.scrollBy(0, heightBefore - height);
}

/** @param {Element} answer It is scrolled to, unless a notice should be read first. */
export function scrollTo(answer) {
  const notice = frame.part("notice");
  if (notice.textContent && !isPinned()) return notice.scrollIntoView();
  window.scrollBy(0, answer.getBoundingClientRect().top - notice.offsetHeight);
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
      const isResumed = state.held.has(currentView());
      for (const [name, held] of state.held) {
        state.held.delete(name);
        await state.entries.get(name)?.resume?.(held);
      }
      if (isResumed) return;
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

async function untilIdle() {
  do await new Promise((resolve) => setTimeout(resolve, 20));
  while (state.unfinished > 0);
}

/** @param {string} code @param {() => string} heldToken */
async function changeLanguage(code, heldToken) {
  // The page must not be taken down unless it can come back.
  const answer = await whileBusy(() => fetch("page/words").catch(() => null));
  if (!answer?.ok) throw new Error(t("The server does not answer, so the language stays as it is."));
  await untilIdle();
  if (hasUnsavedWork() && !confirm(t("Change the language, and discard what is not saved yet?"))) return;
  for (const [name, entry] of state.entries) {
    const held = entry.held?.(name === currentView());
    if (held) state.held.set(name, held);
  }
  rememberLanguage(code);
  await restart({ token: heldToken(), views: state.held, controls: controlStates(frame.part("views")), top: scrollY });
}

/** @param {() => string} heldToken */
async function offerLanguages(heldToken) {
  const chooser = frame.field("language");
  const names = Object.entries(await languageNames());
  frame.fill(
    "language",
    names.map(([value, name]) => el("option", { value, lang: languageTag(value) }, name)),
  );
  chooser.value = language;
  chooser.hidden = names.length < 2;
  chooser.addEventListener("change", async () => {
    chooser.disabled = true;
    frame.root.toggleAttribute("data-changing", true);
    await changeLanguage(chooser.value, heldToken).catch(showProblem);
    frame.root.toggleAttribute("data-changing", false);
    Object.assign(chooser, { value: language, disabled: false });
  });
}

/** @param {import("./api.js").Message} before @param {Promise<void>} offering */
async function resume({ controls, top }, offering) {
  frame.root.hidden = false;
  frame.root.toggleAttribute("data-changing", true);
  frame.part("views").inert = true;
  // Once for the forms that a view reads, and again for those that it draws.
  restoreControls(frame.part("views"), controls);
  await showView();
  await Promise.all([untilIdle(), offering]);
  restoreControls(frame.part("views"), controls);
  frame.part("views").inert = false;
  frame.part("language").focus();
  window.scrollTo({ top });
  frame.root.toggleAttribute("data-changing", false);
}

/** @param {{ useToken: (token: string) => void, heldToken: () => string, askCaller: typeof state.askCaller }} server */
export function startShell({ useToken, heldToken, askCaller }) {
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
  const offering = offerLanguages(heldToken);
  if (handedOver) resume(handedOver, offering);
  else showView();
}
