// @ts-nocheck
// Where a recorded decision stands, and the form by which an approver signs it.

import { call } from "./api.js";
import { bullets, button, el, folded, linkButton } from "./dom.js";
import { attempt } from "./shell.js";
import { plain, sentence } from "./words.js";

async function sha256(file) {
  const digest = await crypto.subtle.digest("SHA-256", await file.arrayBuffer());
  return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

const field = (label, box) => el("label", { class: "signed" }, label, box);

// The file stays in the browser. Only its hash is sent.
function acceptanceFields({ rule, title }) {
  const [reason, document, hash] = [el("input"), el("input"), el("input", { spellcheck: "false" })];
  const onchange = ({ target }) => attempt(async () => (hash.value = target.files[0] ? await sha256(target.files[0]) : ""));
  return {
    element: el("fieldset", {}, el("legend", {}, title), field("Why it is accepted", reason), field("Letter or report", document),
      crypto.subtle && field("Its file", el("input", { type: "file", onchange })), field("The file's SHA-256", hash)),
    read: () => ({ rule, reason: reason.value, document: document.value, sha256: hash.value }),
  };
}

function attestationLine({ id, caller, time, attestation }, withdraw) {
  const verb = attestation.stance === "STANCE_APPROVE" ? "Approved" : "Rejected";
  const accepted = attestation.acceptances.map(({ reason, document }) => `${reason} (${document})`);
  return [`${verb} by ${caller}, ${new Date(time).toLocaleString()}. ${[attestation.reason, ...accepted].filter(Boolean).join("; ")} `,
    withdraw && linkButton("Withdraw", () => withdraw(id))];
}

// `whole` is filled, and filled again after each signature.
export async function showSignOff(whole, recordId, glossary) {
  const release = await call("SignOffService/GetRelease", { record_id: recordId });
  const acceptances = release.open_findings.map(acceptanceFields);
  const reason = el("input");
  const refusal = el("small", { class: "fault", role: "status" });
  const send = (method, message) => call(`SignOffService/${method}`, message).then(() => showSignOff(whole, recordId, glossary), (error) => {
    const said = error.violations?.map(({ field: name, description }) => `${name.split(".").at(-1)} ${description}`).join("; ");
    refusal.textContent = sentence(plain(said || error.message, glossary));
  });
  const attest = (stance, accepted) => send("Attest", { attestation: { decision_id: recordId, stance, reason: reason.value, acceptances: accepted } });
  const withdraw = release.may_attest && ((id) => send("WithdrawAttestation", { withdrawal: { attestation_id: id, reason: reason.value } }));
  const mayApprove = release.decision.verdict !== "STATUS_FAIL" && !release.superseded_by;
  const form = folded("Approve or reject", mayApprove && acceptances.map(({ element }) => element),
    field("Remark; needed to reject or withdraw", reason),
    el("p", { class: "tools" },
      mayApprove && button("Approve", () => attest("STANCE_APPROVE", acceptances.map(({ read }) => read()))),
      button("Reject", () => attest("STANCE_REJECT", []))));
  form.open = release.attestations.length > 0;
  const lines = [...release.obstacles.map(sentence), ...release.attestations.map((each) => attestationLine(each, withdraw))];
  whole.replaceChildren(el("h3", {}, release.released ? "Released" : "Not released"), bullets(lines), ...(release.may_attest ? [form, refusal] : []));
}
