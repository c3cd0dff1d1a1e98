// The machine that the assembly view holds: its items, and its forms as a request and as a file.

/** @import { Message } from "./api.js" */

/**
 * @typedef {object} Item
 * @property {string} name
 * @property {string} kind An element's word, or a family's id.
 * @property {string} element
 * @property {string} part Empty while it is yet to be chosen.
 * @property {string[]} types
 * @property {string} driven_by
 * @property {string[]} carried_by
 * @property {number | undefined} quantity
 * @property {Message} inputs
 * @property {Message} readings
 */

/** @param {Message} values */
const withoutEmpty = (values) =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([, value]) => value !== undefined && value !== "" && !(typeof value === "object" && !Object.keys(value).length),
    ),
  );

/** @param {string} name @param {Message} stated @returns {Item} */
export function newItem(name, stated) {
  const { element = "", part = "", types = [], driven_by = "", carried_by = [], inputs = {}, readings = {} } = stated;
  const kind = stated.kind || element || stated.family || "";
  return { name, kind, element, part, types, driven_by, carried_by, quantity: stated.quantity, inputs, readings };
}

export class Machine {
  /** @param {Message} stated As `kept` gives it. */
  constructor(stated = {}) {
    /** @type {Record<string, string>} */
    this.texts = { assembly: stated.assembly ?? "", revision: stated.revision ?? "", project: stated.project ?? "" };
    /** @type {Message} */
    this.conditions = stated.conditions ?? {};
    /** @type {Message[]} */
    this.partsList = stated.parts_list ?? [];
    /** @type {string} The file that an opened assembly names, until the user hands it over. */
    this.missingList = stated.missing_list ?? "";
    this.items = Object.entries(/** @type {Message} */ (stated.items ?? {}))
      .sort(([, a], [, b]) => (a.position ?? 0) - (b.position ?? 0))
      .map(([name, item]) => newItem(name, item));
  }

  /** @param {string} name */
  named(name) {
    return this.items.find((item) => item.name === name);
  }

  /** @param {string} name */
  drivenBy(name) {
    return this.items.filter((item) => item.driven_by === name);
  }

  /** @param {string} word */
  freeName(word) {
    let name = word;
    for (let number = 2; this.named(name); number++) name = `${word} ${number}`;
    return name;
  }

  /** @param {Item} item @param {string} name */
  rename(item, name) {
    for (const other of this.items) {
      if (other.driven_by === item.name) other.driven_by = name;
      other.carried_by = other.carried_by.map((each) => (each === item.name ? name : each));
    }
    item.name = name;
  }

  /** @param {Item} item What it drove is then driven by what drove it. */
  remove(item) {
    this.items = this.items.filter((other) => other !== item);
    for (const other of this.items) {
      if (other.driven_by === item.name) other.driven_by = item.driven_by;
      other.carried_by = other.carried_by.filter((each) => each !== item.name);
    }
  }

  /** @param {(item: Item, position: number) => Message} more */
  #stated(more) {
    const items = this.items.map((item, position) => {
      const { name, kind, types, ...fields } = item;
      const toChoose = item.element || item.part ? {} : { family: kind, types };
      return [name, withoutEmpty({ ...fields, ...toChoose, ...more(item, position) })];
    });
    const whole = { ...this.texts, conditions: this.conditions, parts_list: this.partsList };
    return { ...withoutEmpty(whole), items: Object.fromEntries(items) };
  }

  get request() {
    return this.#stated((_, position) => ({ position }));
  }

  // For the address.
  get kept() {
    return { ...this.#stated(({ kind }, position) => ({ kind, position })), missing_list: this.missingList };
  }

  // JSON's values are YAML's too.
  get fileText() {
    const { items, ...head } = this.#stated(() => ({}));
    const line = (/** @type {string} */ name, /** @type {unknown} */ value) => `${name}: ${JSON.stringify(value)}\n`;
    const named = this.missingList ? { parts_list: this.missingList } : {};
    return [
      ...Object.entries({ ...head, ...named }).map(([name, value]) => line(name, value)),
      "items:\n",
      ...this.items.map(({ name }) => line(`  ${JSON.stringify(name)}`, items[name])),
    ].join("");
  }
}
