// Keeps what is typed on the server, and brings the parts marked data-follows up to date. The page works without it.
"use strict";

(() => {
  const form = document.getElementById("composing");
  const status = document.getElementById("kept");
  const shown = new Map();
  let edits = 0;
  let kept = 0;
  let timer;
  let sending = null;
  let isPressing = false;

  function body() {
    const data = new FormData(form);
    data.set("live", "yes");
    return data;
  }

  function show(page) {
    const { id, selectionStart, selectionEnd } = document.activeElement;
    for (const part of form.querySelectorAll("[data-follows]")) {
      const html = page.getElementById(part.id).innerHTML;
      if (shown.get(part.id) !== html) part.innerHTML = html;
      shown.set(part.id, html);
    }
    const focused = id && document.getElementById(id);
    if (focused && focused !== document.activeElement) {
      focused.focus({ preventScroll: true });
      if (selectionStart != null) focused.setSelectionRange(selectionStart, selectionEnd);
    }
  }

  async function send() {
    const sent = edits;
    try {
      const reply = await fetch(form.action, { method: "POST", body: body() });
      if (!reply.ok || reply.redirected) throw new Error(reply.statusText);
      const page = new DOMParser().parseFromString(await reply.text(), "text/html");
      kept = sent;
      status.textContent = "";
      // A reply to older text would undo what has been typed since, and one during a click would swallow it.
      if (sent === edits && !isPressing) show(page);
      else later(150);
    } catch {
      status.textContent = "Not saved: the site did not answer, or you are signed out. Keep this page open.";
      later(5000);
    }
  }

  function later(delay) {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (sending) later(100);
      else sending = send().finally(() => (sending = null));
    }, delay);
  }

  form.addEventListener("input", ({ target }) => {
    edits += 1;
    later(target.type === "checkbox" ? 0 : 300);
  });
  form.addEventListener("pointerdown", () => (isPressing = true));
  for (const name of ["pointerup", "pointercancel"]) addEventListener(name, () => (isPressing = false));

  form.addEventListener("submit", async (event) => {
    if (sending) {
      // Or that request could put back what this one clears.
      event.preventDefault();
      await sending;
      event.submitter?.removeAttribute("data-confirm");
      setTimeout(() => form.requestSubmit(event.submitter));
    }
    clearTimeout(timer);
    kept = edits;
  });

  addEventListener("beforeunload", (event) => {
    if (kept !== edits) event.preventDefault();
  });
})();
