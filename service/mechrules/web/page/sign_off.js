// @ts-nocheck
// Where a recorded design stands, the button that submits it, and the form by which an approver signs it.

import { call, callWithEnglish } from "./api.js";
import { bullets, button, el, folded, linkButton, replace } from "./dom.js";
import { t } from "./language.js";
import { may } from "./scopes.js";
import { attempt } from "./shell.js";
import { clauses, plain, sentence, sentences, timeText, withAside } from "./words.js";

async function sha256(file) {
  const digest = await crypto.subtle.digest("SHA-256", await file.arrayBuffer());
  return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

const field = (label, box) => el("label", { class: "signed" }, label, box);

// The file stays in the browser. Only its hash is sent.
function acceptanceFields({ rule, title, message }) {
  const [reason, document, hash] = [el("input"), el("input"), el("input", { spellcheck: "false" })];
  const onchange = ({ target }) => attempt(async () => (hash.value = target.files[0] ? await sha256(target.files[0]) : ""));
  return {
    element: el("fieldset", {}, el("legend", {}, title), el("small", {}, message), field(t("Why it is accepted"), reason), field(t("Letter or report"), document),
      crypto.subtle && field(t("Its file"), el("input", { type: "file", onchange })), field(t("The file's SHA-256"), hash)),
    read: () => ({ rule, reason: reason.value, document: document.value, sha256: hash.value }),
  };
}

function attestationLine({ id, caller, on_behalf_of: person, time, attestation }, withdraw) {
  const gaps = { who: person ? t("{person} (through {caller})", { person, caller }) : caller, time: timeText(time) };
  const signed = attestation.stance === "STANCE_APPROVE" ? t("Approved by {who}, {time}.", gaps) : t("Rejected by {who}, {time}.", gaps);
  const accepted = attestation.acceptances.map(({ reason, document }) => withAside(reason, document));
  return [sentences([signed, clauses([attestation.reason, ...accepted])]), " ",
    withdraw && linkButton(t("Withdraw"), () => withdraw(id))];
}

const FIELD_NAMES = { reason: t("reason"), document: t("document"), sha256: "SHA-256", acceptances: t("acceptances") };

function faultText({ field: path, description }) {
  const name = path.split(".").at(-1);
  return t("{field} {problem}", { field: FIELD_NAMES[name] ?? name, problem: description });
}

function heading({ released, caveats, decision }) {
  if (decision.kind === "trial") return t("Tried, not submitted");
  if (!released) return t("Not released");
  return caveats.length ? t("Submitted, but unguarded") : t("Released");
}

function submitOffer({ decision, english }, submit) {
  if (!submit || !may("evaluate") || !(decision.kind === "trial" || english.obstacles.some((each) => /submit it|supersedes/.test(each)))) return null;
  const effect = decision.reference ? t("It takes the place of any design that was submitted as “{reference}”.", { reference: decision.reference })
    : t("Give it a reference first, so that others can ask for it.");
  return el("p", { class: "tools" }, button(t("Submit for release"), () => attempt(submit)), el("small", {}, effect));
}

// `whole` is filled, and filled again after each signature. `question` is a GetReleaseRequest.
export async function showRelease(whole, question, glossary, submit) {
  const release = await callWithEnglish("SignOffService/GetRelease", question);
  const { decision } = release;
  const isTrial = decision.kind === "trial";
  const acceptances = release.open_findings.map((finding) => acceptanceFields({ ...finding, message: plain(finding.message, glossary) }));
  const reason = el("input");
  const refusal = el("small", { class: "fault", role: "status" });
  const send = (method, message) => call(`SignOffService/${method}`, message).then(() => showRelease(whole, question, glossary, submit), (error) => {
    const said = clauses(error.violations?.map(faultText) ?? []);
    refusal.textContent = sentence(plain(said || error.message, glossary));
  });
  const attest = (stance, accepted) => send("Attest", { attestation: { decision_id: decision.id, stance, reason: reason.value, acceptances: accepted } });
  const withdraw = (id) => send("WithdrawAttestation", { withdrawal: { attestation_id: id, reason: reason.value } });
  // An assembly's findings may be left for someone else to accept.
  const isFilled = ({ reason, document, sha256 }) => decision.part !== "ASSEMBLY" || reason || document || sha256;
  const form = folded(t("Approve or reject"), release.may_approve && acceptances.map(({ element }) => element),
    field(t("Remark; needed to reject or withdraw"), reason),
    el("p", { class: "tools" },
      release.may_approve && button(t("Approve"), () => attest("STANCE_APPROVE", acceptances.map(({ read }) => read()).filter(isFilled))),
      button(t("Reject"), () => attest("STANCE_REJECT", []))));
  form.open = release.attestations.length > 0;
  const reasons = isTrial ? [] : [...release.obstacles, ...release.caveats];
  const lines = [...reasons.map((text) => sentence(plain(text, glossary))),
    ...release.attestations.map((each) => attestationLine(each, release.withdrawable.includes(each.id) && withdraw))];
  const maySign = release.may_attest && (decision.kind === "submission" || release.withdrawable.length > 0);
  replace(whole, el("h3", {}, heading(release)), bullets(lines), submitOffer(release, submit), maySign && [form, refusal]);
}
