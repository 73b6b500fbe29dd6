// Keeps what is typed on a problem page until the server has it, and says plainly when it has not.
"use strict";

const form = document.querySelector("form.answers");
const draftKey = form.dataset.drafts && `gradebank-draft-${form.dataset.drafts}`;
let sent = {};
let isLeavingWithAnswers = false;

function boxes() {
  return [...form.querySelectorAll("[name^='answer-']:enabled")];
}

function isTick(box) {
  return box.type === "radio" || box.type === "checkbox";
}

function valuesOf(name) {
  return boxes().filter((box) => box.name === name && (!isTick(box) || box.checked)).map((box) => box.value);
}

// Whether a box holds something that the server has not stored. An emptied box has nothing to send.
function isUnsent(box) {
  if (isTick(box)) return box.checked !== box.defaultChecked && box.value !== "";
  if (box.options) return box.selectedIndex !== Math.max(0, [...box.options].findIndex((each) => each.defaultSelected));
  return box.value.trim() !== "" && box.value.trim() !== box.defaultValue.trim();
}

// Marks the parts that are not submitted, and keeps a draft of those alone.
function noteUnsent() {
  if (!draftKey) return; // a preview
  const unsent = boxes().filter((box) => isUnsent(box) || box.closest("[data-refused]"));
  const parts = new Set(unsent.map((box) => box.closest(".part")).filter(Boolean));
  for (const part of form.querySelectorAll(".part")) part.classList.toggle("edited", parts.has(part));
  saveDrafts(Object.fromEntries(unsent.map(({ name }) => [name, valuesOf(name)])));
  const count = form.querySelector("[data-unsent-count]");
  count.textContent = parts.size === 1 ? "1 answer is not submitted" : `${parts.size} answers are not submitted`;
  count.hidden = !parts.size;
}

function loadDrafts() {
  try {
    return (draftKey && JSON.parse(localStorage.getItem(draftKey))) || {};
  } catch {
    return {}; // storage is blocked, as in some LMS frames
  }
}

function saveDrafts(drafts) {
  try {
    if (draftKey && Object.keys(drafts).length) localStorage.setItem(draftKey, JSON.stringify(drafts));
    else localStorage.removeItem(draftKey);
  } catch {
    // The text is still in its box.
  }
}

function restoreDrafts() {
  const restored = [];
  for (const [name, values] of Object.entries(loadDrafts())) {
    const named = boxes().filter((box) => box.name === name);
    if (!named.length || String(valuesOf(name)) === String(values)) continue;
    for (const box of named) {
      if (isTick(box)) box.checked = values.includes(box.value);
      else box.value = values[0];
    }
    restored.push(named[0]);
  }
  for (const box of restored) box.dispatchEvent(new Event("input", { bubbles: true }));
  // Once the whole problem has closed, the drafts are kept in case it reopens.
  if (boxes().length) noteUnsent();
}

function report(trouble) {
  const notice = form.querySelector("[data-trouble]");
  notice.textContent = trouble;
  notice.hidden = false;
}

form.addEventListener("input", ({ target }) => {
  if (target.type === "checkbox" && target.checked) {
    for (const box of boxes()) {
      if (box.name === target.name && (box.value === "none") !== (target.value === "none")) box.checked = false;
    }
  }
  noteUnsent();
});

document.addEventListener("click", ({ target }) => {
  const symbol = target.closest("[data-insert]");
  if (!symbol) return;
  const box = document.getElementById(symbol.dataset.into);
  const before = box.value.slice(0, box.selectionStart);
  // On the pad, a word straight after a number would be read as its unit.
  const gap = box.id === "working" && /\d *$/.test(before) ? "*" : /\w$/.test(before) ? " " : "";
  box.setRangeText(gap + symbol.dataset.insert, box.selectionStart, box.selectionEnd, "end");
  box.focus();
  box.dispatchEvent(new Event("input", { bubbles: true }));
});

// The clean reading of an answer goes in its box. It is not submitted until the student does so.
form.addEventListener("click", ({ target }) => {
  const offer = target.closest("[data-offer]");
  if (!offer) return;
  const box = form.querySelector(`[aria-describedby~="${offer.closest(".reading").id}"]`);
  box.value = offer.dataset.offer;
  box.focus();
  box.dispatchEvent(new Event("input", { bubbles: true }));
});

form.addEventListener("htmx:beforeRequest", ({ target }) => {
  if (target === form) sent = Object.fromEntries(boxes().map(({ name }) => [name, valuesOf(name)]));
});

form.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.target !== form) return;
  if (detail.xhr.status === 409) {
    // Refused, and the fragment says why.
    detail.shouldSwap = true;
    detail.isError = false;
  } else if (detail.xhr.status === 200 && !detail.xhr.getResponseHeader("HX-Redirect")) {
    const typedSince = Object.entries(loadDrafts()).filter(([name, values]) => String(sent[name]) !== String(values));
    saveDrafts(Object.fromEntries(typedSince));
  }
});

form.addEventListener("htmx:afterSettle", ({ detail }) => {
  if (detail.target !== form) return;
  restoreDrafts();
  const fresh = form.querySelector("[data-fresh]");
  fresh?.focus({ preventScroll: true });
  fresh?.scrollIntoView({ block: "nearest" });
});

form.addEventListener("htmx:responseError", ({ target, detail }) => {
  if (target !== form) return;
  // The page is out of date, or its assignment withdrawn. The full answer from the server offers to send it again.
  isLeavingWithAnswers = detail.xhr.status === 403;
  if (isLeavingWithAnswers) form.submit();
  else if (detail.xhr.status === 429) report("Not submitted: you have submitted too often in a short time. Wait a minute, then submit again.");
  else report("Not submitted: the server could not store your answers. They are still here, so try again shortly.");
});

for (const failure of ["htmx:sendError", "htmx:timeout"]) {
  form.addEventListener(failure, ({ target }) => {
    if (target === form) report("No reply from the server. Your answers are still here. Submit again when you are back online: it cannot cost a second attempt.");
  });
}

// The server keeps the answers while the student signs in again.
form.addEventListener("htmx:beforeOnLoad", ({ detail }) => {
  if (detail.xhr.getResponseHeader("HX-Redirect")) isLeavingWithAnswers = true;
});

addEventListener("beforeunload", (event) => {
  if (!isLeavingWithAnswers && form.querySelector(".part.edited :enabled")) event.preventDefault();
});

document.addEventListener("DOMContentLoaded", restoreDrafts);
