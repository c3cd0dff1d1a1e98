// The papers that follow a recorded verdict.

import { downloadButtons, paperLink } from "./api.js";
import { el } from "./dom.js";
import { t } from "./language.js";

/** @import { Message } from "./api.js" */

/** @param {Message} finding */
const isForTheMaker = ({ status, needs, wanted_readings: wanted, house_rules: house }) =>
  !house && (status === "STATUS_CONSULT" || (status === "STATUS_UNKNOWN" && (wanted.length > 0 || needs.length === 0)));

/** @param {string} recordId @param {Message[]} findings */
export function papersView(recordId, findings) {
  const id = encodeURIComponent(recordId);
  return el(
    "p",
    { class: "tools" },
    findings.some(isForTheMaker) && paperLink(`enquiries/${id}?`, t("Write to the maker")),
    paperLink(`sheets/${id}?ordering&`, t("Sheet with ordering and fitting")),
    downloadButtons(`orders/${id}`, "order", undefined, t("Order list as {format}")),
  );
}
