// Elements are built from nodes and text, never from markup, so users' text stays text.

export const byId = (id) => document.getElementById(id);

export function el(name, attributes = {}, ...children) {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else element.setAttribute(key, value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

export const option = (value, text = value) => el("option", { value }, text);

export const linkButton = (text, onclick) => el("button", { type: "button", class: "link", onclick }, text);

export function status(name) {
  const word = name.replace("STATUS_", "");
  return el("span", { class: `status ${word.toLowerCase()}` }, word.replace("_", " "));
}
