// Switches between the two views, and takes the token.

import { attempt, useToken } from "./api.js";
import { loadFamilies } from "./design.js";
import { byId } from "./dom.js";
import { loadTrail } from "./trail.js";

const currentView = () => (location.hash === "#trail" ? "trail" : "design");

function showView() {
  const view = currentView();
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === `#${view}` ? "page" : null;
    byId(`${link.hash.slice(1)}-view`).hidden = true;
  }
  return attempt(async () => {
    await (view === "trail" ? loadTrail() : loadFamilies());
    byId(`${view}-view`).hidden = view !== currentView();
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
