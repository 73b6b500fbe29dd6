// Small aids for every page. Each page works without them.
"use strict";

document.addEventListener("click", (event) => {
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!menu.contains(event.target)) menu.open = false;
  }
  const copier = event.target.closest("[data-copy]");
  if (copier) {
    const source = document.getElementById(copier.dataset.copy);
    source.select();
    navigator.clipboard?.writeText(source.value).then(() => (copier.textContent = "Copied"));
  }
  if (event.target.closest("[data-print]")) window.print();
});

document.addEventListener("keydown", (event) => {
  const menu = event.key === "Escape" && document.querySelector("details.menu[open]");
  if (menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !window.confirm(question)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}, true);

// A fragment that has been redirected, as to the sign-in page, must not be set inside this page.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const landed = new URL(detail.xhr.responseURL, location.href).pathname;
  const asked = new URL(detail.pathInfo.finalRequestPath, location.href).pathname;
  if (landed !== asked) {
    detail.shouldSwap = false;
    if (!detail.target.matches(".reading")) location.reload();
  }
});

// A page of other work that was left open in another tab closes when an exam starts.
if (document.querySelector(".solution, form.answers[data-drafts]")) {
  new BroadcastChannel("gradebank-exam").onmessage = () => location.reload();
}
