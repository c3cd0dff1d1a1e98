// Switches between the views, and takes the token.

import { attempt, useToken } from "./api.js";
import { showDesign, start } from "./design.js";
import { byId } from "./dom.js";
import { extension } from "./extension.js";
import "./list.js";
import { loadTrail } from "./trail.js";

const VIEWS = { design: showDesign, list() {}, trail: loadTrail, ...extension.views };

// A design follows its view's name in the address, after a slash.
function currentView() {
  const name = location.hash.slice(1).split("/")[0];
  return Object.hasOwn(VIEWS, name) ? name : "design";
}

function showView() {
  const view = currentView();
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.hash === `#${view}` ? "page" : null;
  for (const other of Object.keys(VIEWS)) byId(`${other}-view`).hidden ||= other !== view;
  return attempt(async () => {
    // An auditor's token may read the trail and nothing else.
    if (view !== "trail") await start();
    try {
      await VIEWS[view]();
    } finally {
      byId(`${view}-view`).hidden = view !== currentView();
    }
  });
}

byId("sign-in").addEventListener("submit", (event) => {
  event.preventDefault();
  useToken(byId("token").value);
  event.target.reset();
  event.target.hidden = true;
  showView();
});
window.addEventListener("hashchange", showView);
showView();
