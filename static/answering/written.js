// Sends a student's pages one file at a time, and changes only their list, so nothing that is typed is disturbed.
"use strict";

(() => {
  const RELOAD = "Reload this page, and sign in if you are asked to. Then try again.";
  let queue = Promise.resolve();
  let waiting = 0;

  // By its address, as submitting the answers draws the list anew.
  const listAt = (address) => document.querySelector(`[data-pages="${CSS.escape(address)}"]`);

  // Gives what went wrong.
  async function post(address, name, value) {
    const body = new FormData();
    body.append("csrfmiddlewaretoken", document.querySelector("[name=csrfmiddlewaretoken]").value);
    body.append(name, value);
    const what = value.name ? `“${value.name}” is not handed in.` : "Nothing was changed.";
    let reply, text;
    try {
      reply = await fetch(address, { method: "POST", body, headers: { "X-Pages-Only": "1" } });
      text = await reply.text();
    } catch {
      return [`${what} There was no reply from the server. Try again when you are back online.`];
    }
    const fresh = new DOMParser().parseFromString(text, "text/html").querySelector("body > [data-pages]");
    if (fresh) {
      const refusals = [...fresh.querySelectorAll("[data-refusals] p")].map((each) => each.textContent);
      listAt(address)?.replaceWith(fresh);
      return refusals;
    }
    if (reply.status === 413) return [`${what} It is too large.`];
    if (reply.status === 429) return [`${what} That was too many in a short time. Wait a minute.`];
    if (reply.status >= 500) return [`${what} The server could not store it. Try again shortly.`];
    return [`${what} ${reply.headers.get("Content-Type")?.startsWith("text/plain") ? text : RELOAD}`];
  }

  function send(list, name, values) {
    const address = list.dataset.pages;
    const most = Number(list.dataset.mostBytes);
    waiting += 1;
    queue = queue.then(async () => {
      const troubles = [];
      for (const [place, value] of values.entries()) {
        const status = listAt(address)?.querySelector("[data-status]");
        if (status && value.name) status.textContent = `Sending ${place + 1} of ${values.length}. Keep this page open.`;
        if (value.size > most) troubles.push(`“${value.name}” is larger than ${most / 1e6} MB, which is the limit for one file.`);
        else troubles.push(...(await post(address, name, value)));
      }
      waiting -= 1;
      finish(listAt(address), troubles, name === "turn" && values[0]);
    });
  }

  function finish(list, troubles, turned) {
    if (!list) return;
    const notices = troubles.map((textContent) => Object.assign(document.createElement("p"), { className: "notice error", textContent }));
    list.querySelector("[data-refusals]").replaceChildren(...notices);
    const count = list.querySelectorAll(".thumbnails li").length;
    const status = list.querySelector("[data-status]");
    status.textContent = count === 1 ? "1 page is handed in." : `${count || "No"} pages are handed in.`;
    // The control that had the focus was replaced.
    if (document.activeElement === document.body) (list.querySelector(`[name=turn][value="${turned}"]`) ?? status).focus({ preventScroll: true });
  }

  // A change is handed in at once, so one that would cost something is asked about first.
  function agrees(list, question = "") {
    const cost = list.querySelector("[data-cost]")?.textContent ?? "";
    return !(cost || question) || confirm(`${cost} ${question || "Go on?"}`.trim());
  }

  document.addEventListener("change", ({ target }) => {
    const list = target.closest("[data-pages]");
    if (!list || !target.files?.length) return;
    if (agrees(list)) send(list, "files", [...target.files]);
    target.value = "";
  });

  document.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-pages] button[name]");
    const list = button?.closest("[data-pages]");
    if (list && (button.name === "turn" || agrees(list, "Remove this page?"))) send(list, button.name, [button.value]);
  });

  addEventListener("beforeunload", (event) => {
    if (waiting) event.preventDefault();
  });
})();
