// Marking from the keyboard: a number chooses a rubric item, and Enter saves and goes on.
"use strict";

const mark = document.getElementById("mark");
let isUnsaved = "unsaved" in mark.dataset;
let isSent = false;

function showTotal() {
  const chosen = [...mark.querySelectorAll("[name=items]:checked")].map((each) => each.dataset.percent);
  const terms = [...chosen, mark.elements.adjustment.value, mark.elements.new_percent.value].filter(Boolean);
  const total = Math.min(Math.max(terms.reduce((sum, each) => sum + Number(each), 0), 0), 100);
  mark.querySelector("output strong").textContent = terms.length ? `${Number(total.toFixed(2))}%` : "–";
}

document.addEventListener("keydown", (event) => {
  const isHeld = event.ctrlKey || event.metaKey;
  if (event.repeat || event.altKey || event.isComposing) return;
  if (event.key === "Enter" && (isHeld || !event.target.closest("a, button, summary, textarea"))) {
    event.preventDefault();
    if (!isSent) mark.requestSubmit();
  } else if (!isHeld && !event.target.matches("textarea, input:not([type=checkbox])")) {
    // By its place too, as on some keyboards the top row gives digits only with Shift.
    const digit = /^\d$/.test(event.key) ? event.key : /^Digit(\d)$/.exec(event.code)?.[1];
    mark.querySelector(`[aria-keyshortcuts="${digit}"]`)?.click();
  }
});

mark.addEventListener("input", () => {
  isUnsaved = true;
  isSent = false;
  showTotal();
});

mark.addEventListener("submit", () => {
  isUnsaved = false;
  isSent = true;
});

addEventListener("beforeunload", (event) => {
  if (isUnsaved) event.preventDefault();
});

showTotal();
