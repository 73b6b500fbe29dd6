// An open exam: sends what is typed, says plainly when it could not, and shows what the server replies.
import { Boxes } from "./boxes.js";
import { Clock } from "./clock.js";
import { Queue } from "./queue.js";

// In milliseconds.
const WHILE_TYPING = 3000;
const WHILE_IDLE = 15_000;
const RETRY = 3000;
const PATIENCE = 15_000;
const SLOW = 4000; // a save that takes longer is pointed out
const GRACE = 10_000; // after the end, in which the server still takes the last saves

const KEPT = "Carry on. What you type is kept in this browser, and will be sent as soon as possible.";
const TROUBLES = {
  slow: `Not saved yet: the server is slow to reply. ${KEPT}`,
  unreached: `Not saved: the server cannot be reached, or cannot save just now. ${KEPT}`,
  signedOut: "Not saved: you have been signed out. What you typed is kept here, and is sent once you sign in, or open Gradebank from your LMS in another tab.",
  refused: `Not saved: the server refused it. Tell the staff. ${KEPT}`,
  late: "Your time is up, and your last changes were not saved. Keep this page open and tell the staff. If they give you more time, the changes will be saved.",
};

const bar = document.getElementById("exam");
const form = document.getElementById("answers");
const token = document.querySelector("input[name=csrfmiddlewaretoken][form]");
const instance = Number(bar.dataset.instance) || null;
const queue = new Queue(bar.dataset.sitting);
const clock = new Clock(bar, announce);
const boxes = instance ? new Boxes(form, instance, () => clock.now, record) : null;

let trouble = null;
let isSending = false;
let timer;
let dueAt = Infinity;
let newsTimer;
let isLeaving = false;

function record(edit) {
  queue.add(edit);
  sendWithin(edit.stage === "typing" ? WHILE_TYPING : 0);
  show();
}

function sendWithin(delay) {
  if (performance.now() + delay >= dueAt) return;
  clearTimeout(timer);
  dueAt = performance.now() + delay;
  timer = setTimeout(send, delay);
}

function post(edits, options) {
  // Signing in again changes the token.
  token.value = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1] ?? token.value;
  const body = new URLSearchParams({ csrfmiddlewaretoken: token.value, sent: JSON.stringify({ instance, edits }) });
  return fetch(bar.dataset.save, { method: "POST", body, redirect: "manual", ...options });
}

// One request at a time, so that replies come in order.
async function send() {
  dueAt = Infinity;
  if (isSending) return;
  isSending = true;
  const edits = queue.next();
  const slow = setTimeout(() => ((trouble ??= "slow"), show()), SLOW);
  try {
    const reply = await post(edits, { signal: AbortSignal.timeout(PATIENCE) });
    if (reply.ok) receive(await reply.json(), edits);
    else if (reply.type === "opaqueredirect" || reply.status === 403) trouble = "signedOut";
    else trouble = reply.status >= 500 ? "unreached" : "refused";
  } catch {
    trouble = "unreached";
  }
  clearTimeout(slow);
  isSending = false;
  show();
  sendWithin(nextDelay());
}

function nextDelay() {
  const spread = 0.75 + Math.random() / 2; // or a whole class would ask at the same moment
  if (trouble) return RETRY * spread;
  if (!queue.edits.length) return clock.left ? WHILE_IDLE * spread : GRACE * (1 + Math.random());
  return queue.edits.every(({ stage }) => stage === "typing") && clock.left ? WHILE_TYPING : 0;
}

function receive(state, sent) {
  if (state.is_saved) queue.acknowledge(sent);
  trouble = state.is_over && queue.edits.length ? "late" : null;
  if ((state.is_marked && !trouble) || state.is_replaced) {
    isLeaving = true;
    location.assign(bar.dataset.cover);
  }
  // The list of problems was drawn before these arrived.
  if (!form && sent.length && !queue.edits.length) location.reload();
  clock.set(state);
  if (boxes) {
    for (const [name, [stamp, values]] of Object.entries(state.boxes)) {
      if (!queue.of(instance, name).length) boxes.fill(name, stamp, values);
    }
    boxes.showNotes(state.notes);
  }
  for (const link of bar.querySelectorAll("[data-problem]")) {
    link.classList.toggle("doubtful", state.to_look_at.includes(Number(link.dataset.problem)));
  }
  clock.reminder = state.to_look_at.length ? " One of your answers is half-typed or cannot be read." : "";
  state.corrections.forEach(showCorrection);
}

function showCorrection({ id, text }) {
  const list = document.querySelector("[data-corrections]");
  if (list.querySelector(`[data-id="${id}"]`)) return;
  const notice = Object.assign(document.createElement("p"), { className: "notice warning correction" });
  notice.dataset.id = id;
  notice.append(Object.assign(document.createElement("strong"), { textContent: "Correction." }), " ", text);
  list.append(notice);
  if (notice.getBoundingClientRect().top < bar.getBoundingClientRect().bottom) announce(`Correction: ${text}`);
}

function announce(text) {
  const news = bar.querySelector("[data-news]");
  Object.assign(news, { textContent: text, hidden: false });
  clearTimeout(newsTimer);
  newsTimer = setTimeout(() => (news.hidden = true), 30_000);
}

function show() {
  const isUnsaved = queue.edits.length > 0;
  const saved = bar.querySelector("[data-saved]");
  saved.textContent = !isUnsaved ? "All answers saved" : trouble ? "Not saved" : "Saving…";
  saved.classList.toggle("unsaved", isUnsaved && Boolean(trouble));
  boxes?.showUnsaved(trouble ? queue.edits : []);
  const notice = bar.querySelector("[data-trouble]");
  const text = troubleText(isUnsaved);
  if (notice.firstElementChild.textContent !== text) notice.firstElementChild.textContent = text;
  notice.lastElementChild.hidden = trouble !== "signedOut";
  notice.hidden = !text;
}

function troubleText(isUnsaved) {
  if (!trouble) return "";
  if (isUnsaved) return TROUBLES[clock.left || trouble === "slow" ? trouble : "late"];
  if (trouble === "signedOut") return "You have been signed out. Your answers so far are saved.";
  return trouble === "slow" ? "" : "The server cannot be reached. Your answers so far are saved.";
}

let hadTime = true;

function tick() {
  clock.tick();
  const hasTime = clock.left > 0;
  if (hasTime === hadTime) return;
  hadTime = hasTime;
  if (form) form.inert = !hasTime;
  if (hasTime) return;
  announce("Your time is up. Your saved answers are being handed in.");
  sendWithin(queue.edits.length ? 0 : nextDelay());
  show();
}

document.getElementById("hand-in")?.addEventListener("submit", (event) => {
  if (!queue.edits.length) return;
  event.preventDefault();
  announce("Not handed in, as some of your answers are not saved yet.");
  sendWithin(0);
});

// Moving to another problem waits a moment for the save. If that fails, the next page would not load either.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[href]:not([target], [href^='#'], [hx-get])");
  if (!link || !queue.edits.length || ["refused", "late"].includes(trouble) || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  sendWithin(0);
  while (queue.edits.length && [null, "slow"].includes(trouble)) await new Promise((done) => setTimeout(done, 50));
  if (!queue.edits.length) location.assign(link.href);
  else announce("You can go on to another page once your answers here are saved.");
});

addEventListener("online", () => sendWithin(0));
addEventListener("focus", () => sendWithin(0));
document.addEventListener("visibilitychange", () => (!document.hidden || queue.edits.length) && sendWithin(0));
addEventListener("pagehide", () => queue.edits.length && post(queue.next(), { keepalive: true }).catch(() => {}));
addEventListener("beforeunload", (event) => !isLeaving && trouble && queue.edits.length && event.preventDefault());

const first = JSON.parse(document.getElementById("exam-state").textContent);
clock.set(first);
boxes?.know(first.boxes);
for (const edit of queue.edits) if (edit.instance === instance) boxes?.fill(edit.name, edit.stamp, edit.values);
if ("isNew" in bar.dataset) new BroadcastChannel("gradebank-exam").postMessage("started");
setInterval(tick, 250);
tick();
show();
sendWithin(queue.edits.length ? 0 : nextDelay());
