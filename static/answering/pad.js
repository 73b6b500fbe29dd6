// The working pad: shows each line's value as it is typed, and keeps the text until the server has it.

const SHOW_AFTER = 250; // milliseconds without a key
const SAVE_AFTER = 2000; // from the first key that is not saved
const RETRY_AFTER = 8000;
const KEPT = "Your working is kept in this browser.";

const pad = document.getElementById("pad");
const box = document.getElementById("working");
const base = pad.querySelector("[name=working-base]"); // the pad as the server last had it from this tab
const [lines, trouble, spoken] = ["lines", "trouble", "spoken"].map((name) => pad.querySelector(`[data-pad-${name}]`));
const status = document.getElementById("pad-status");
const token = pad.querySelector("[name=csrfmiddlewaretoken]").value;
const prefix = `gradebank-pad-${pad.dataset.drafts}-`;
const ownKey = prefix + Math.random().toString(36).slice(2);

let unanswered = null; // a save that got no reply is sent again as it was, so that it is not taken for another tab's
let isSaving = false;
let isKept = true;
let shown = box.value;
let showTimer, saveTimer;

function stored(act) {
  try {
    return act(localStorage);
  } catch {
    isKept = false; // storage is blocked, as in some LMS frames
  }
}

function isUnsaved() {
  return box.value !== base.value || unanswered !== null;
}

function keepDraft() {
  const saves = unanswered ? [unanswered, { base: unanswered.text, text: box.value }] : [{ base: base.value, text: box.value }];
  stored((drafts) => (isUnsaved() ? drafts.setItem(ownKey, JSON.stringify(saves)) : drafts.removeItem(ownKey)));
}

class Refusal extends Error {}

async function post(fields, options = {}) {
  const body = new URLSearchParams({ csrfmiddlewaretoken: token, ...fields });
  const reply = await fetch(pad.dataset.url, { method: "POST", body, redirect: "manual", signal: AbortSignal.timeout(30_000), ...options });
  if (reply.ok) return reply.json();
  if (reply.status === 409) throw new Refusal((await reply.json()).refusal);
  if (reply.type === "opaqueredirect" || reply.status === 403) throw new Refusal("You have been signed out. Reload this page to sign in again.");
  if (reply.status === 429) throw new Refusal("The pad had too many changes in a short time. It will work again in a minute.");
  if (reply.status === 404) throw new Refusal("The pad is closed just now.");
  if (reply.status === 400 || reply.status === 413) throw new Refusal("That is more than the pad can hold. Delete some lines.");
  throw new Error("The server could not answer.");
}

function report(error) {
  const cause = error instanceof Refusal ? error.message : "No reply from the server. The pad will try again.";
  const text = isUnsaved() ? `Not saved. ${cause} ${isKept ? KEPT : "Copy your working before you leave."}` : cause;
  if (trouble.textContent !== text) trouble.textContent = text;
  trouble.hidden = false;
}

function lineAtCaret() {
  return lines.querySelector(`[data-line="${box.value.slice(0, box.selectionStart).split("\n").length}"]`);
}

// Keeps the line that is being typed in view, without moving the page.
function followCaret() {
  const line = document.activeElement === box && lineAtCaret();
  for (const each of lines.querySelectorAll("[data-line]")) each.classList.toggle("current", each === line);
  if (line) lines.scrollTop = line.offsetTop + line.offsetHeight - lines.clientHeight;
}

function offerOpenBoxes() {
  for (const button of lines.querySelectorAll("[data-use]")) {
    button.hidden = !document.getElementById(`answer-${button.dataset.part}`)?.matches(":enabled");
  }
  for (const offer of document.querySelectorAll("[data-copy-pad]")) offer.hidden = !box.value.trim();
}

async function show() {
  const text = box.value;
  if (text === shown) return;
  try {
    const reply = await post({ working: text });
    if (text !== box.value) return;
    lines.innerHTML = reply.lines;
    shown = text;
    lines.classList.remove("stale");
    offerOpenBoxes();
    followCaret();
    spoken.textContent = lineAtCaret()?.querySelector(".value, .complaint")?.textContent ?? "";
  } catch (error) {
    lines.classList.add("stale");
    report(error);
  }
}

// What a closed page could not save. The server puts its lines together with any newer ones.
async function saveLeftovers() {
  for (const key of stored(Object.keys) ?? []) {
    if (!key.startsWith(prefix) || key === ownKey || (await isInAnotherTab(key))) continue;
    for (const each of stored((drafts) => JSON.parse(drafts.getItem(key))) ?? []) {
      try {
        await post({ "working-base": each.base, working: each.text });
      } catch (error) {
        if (isUnsaved() || box.readOnly) return;
        // It goes back in the box, where it can be seen and mended.
        const saves = stored((drafts) => JSON.parse(drafts.getItem(key)));
        [base.value, box.value] = [each.base, saves.at(-1).text];
        pad.open = true;
        keepDraft();
        break;
      }
    }
    stored((drafts) => drafts.removeItem(key));
  }
}

async function isInAnotherTab(key) {
  const locks = await navigator.locks?.query().catch(() => null);
  return Boolean(locks?.held.some(({ name }) => name === key));
}

// With nothing changed here, it only fetches what another tab or device has written.
async function save(options) {
  if (isSaving) return;
  clearTimeout(saveTimer);
  isSaving = true;
  const sent = (unanswered ??= { base: base.value, text: box.value });
  let wait = SAVE_AFTER;
  try {
    const { text } = await post({ "working-base": sent.base, working: sent.text }, options);
    unanswered = null;
    base.value = box.value === sent.text ? text : sent.text;
    if (box.value === sent.text && text !== sent.text) {
      const caret = box.selectionStart;
      box.value = text;
      box.setSelectionRange(caret, caret);
      pad.open ||= text !== "";
    }
    trouble.hidden = true;
    if (sent.text !== sent.base && !isUnsaved()) status.textContent = "Saved. The course staff can see your working.";
    show();
  } catch (error) {
    if (error instanceof Refusal || sent.text === sent.base) unanswered = null;
    if (isUnsaved()) report(error);
    wait = RETRY_AFTER;
  }
  isSaving = false;
  keepDraft();
  saveTimer = isUnsaved() ? setTimeout(save, wait) : null;
}

box.addEventListener("input", () => {
  keepDraft();
  status.textContent = "Saving… The course staff can see your working.";
  clearTimeout(showTimer);
  showTimer = setTimeout(show, SHOW_AFTER);
  saveTimer ??= setTimeout(save, SAVE_AFTER);
});
box.addEventListener("blur", () => isUnsaved() && save());
for (const event of ["keyup", "click", "blur"]) box.addEventListener(event, followCaret);

lines.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-use]");
  if (!button) return;
  const answer = document.getElementById(`answer-${button.dataset.part}`);
  answer.value = button.dataset.use;
  answer.focus();
  answer.dispatchEvent(new Event("input", { bubbles: true }));
});

// Into a written part, after whatever it holds.
document.addEventListener("click", ({ target }) => {
  const offer = target.closest("button")?.closest("[data-copy-pad]");
  if (!offer) return;
  const answer = document.getElementById(offer.dataset.copyPad);
  if (!answer.value.includes(box.value.trim())) answer.value = `${answer.value.trimEnd()}\n${box.value}`.trim();
  answer.focus();
  answer.dispatchEvent(new Event("input", { bubbles: true }));
});

document.addEventListener("htmx:afterSettle", offerOpenBoxes);
document.addEventListener("visibilitychange", () => {
  if (document.hidden ? isUnsaved() : pad.open && !box.readOnly) save({ keepalive: document.hidden });
});
addEventListener("online", () => isUnsaved() && save());
addEventListener("beforeunload", (event) => {
  if (isUnsaved() && (!isKept || !trouble.hidden)) event.preventDefault();
});

navigator.locks?.request(ownKey, () => new Promise(() => {})).catch(() => {}); // held while this page lives
offerOpenBoxes();
box.setSelectionRange(box.value.length, box.value.length); // where a symbol's button first puts it
lines.scrollTop = lines.scrollHeight;
if (stored(Object.keys)?.some((key) => key.startsWith(prefix))) saveLeftovers().then(() => save());
