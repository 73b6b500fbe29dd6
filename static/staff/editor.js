// Saves the draft and refreshes the live side as the author types. Without it, the form does both on request.
"use strict";

const PAUSE = 600; // milliseconds without typing
const RETRY = 5000;
const PLAIN = "gradebank-plain-editor";

const byId = (id) => document.getElementById(id);
const form = byId("editor");
const source = byId("source");
const live = byId("live");
const tab = crypto.getRandomValues(new Uint32Array(4)).join("");

let code = null; // Ace, once it is started
let markers = [];
let savedText = "unsaved" in form.dataset ? null : source.value;
let timer;
let requests = Promise.resolve(); // one at a time, so that saves arrive in order
let isLeaving = false;

// The source, in Ace or in the plain box. The box always holds the text.

const usesAce = () => source.hidden;

function startAce() {
  ace.config.set("useStrictCSP", true);
  code = ace.edit("ace", {
    useWorker: false, // before the mode, which would start one
    mode: "ace/mode/yaml",
    theme: { cssClass: "ace-gradebank" },
    readOnly: source.readOnly,
    enableKeyboardAccessibility: true,
    textInputAriaLabel: "Template",
    tabSize: 2,
    wrap: true,
    showPrintMargin: false,
    showFoldWidgets: false,
    fontSize: "0.84rem",
  });
  code.renderer.setScrollMargin(6, 6);
  code.session.setNewLineMode("unix");
  // These would load panels that the page does not have, in place of the browser's own keys.
  code.commands.removeCommands(["showSettingsMenu", "gotoline", "openCommandPalette"]);
  code.on("input", () => {
    if (usesAce() && source.value !== code.getValue()) {
      source.value = code.getValue();
      edited();
    }
  });
}

function chooseEditor(isPlain) {
  takeText();
  source.hidden = !isPlain;
  byId("ace").hidden = byId("ace-help").hidden = isPlain;
  byId("switch-editor").textContent = isPlain ? "Use the code editor" : "Use a plain text box";
  if (isPlain) return;
  if (!code) startAce();
  code.session.setValue(source.value);
  code.resize();
  markFaults();
}

// Ace reports a change a moment after it is made.
function takeText() {
  if (usesAce()) source.value = code.getValue();
}

function prefersPlain(choice) {
  try {
    if (choice !== undefined) localStorage.setItem(PLAIN, choice);
    choice = JSON.parse(localStorage.getItem(PLAIN));
  } catch {
    // Storage is blocked, as in some LMS frames.
  }
  return choice ?? matchMedia("(pointer: coarse)").matches;
}

function markFaults() {
  if (!code) return;
  const notes = [...byId("faults").querySelectorAll("[data-line]")].map((link) => (
    { row: link.dataset.line - 1, text: link.nextElementSibling.textContent, type: "error" }
  ));
  code.session.setAnnotations(notes);
  for (const marker of markers) code.session.removeMarker(marker);
  markers = notes.map(({ row }) => code.session.addMarker(new ace.Range(row, 0, row, Infinity), "faulty-line", "fullLine"));
}

function goToLine(line) {
  if (usesAce()) {
    code.gotoLine(line, 0);
    code.focus();
  } else {
    const start = source.value.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    source.setSelectionRange(start, start);
    source.focus();
  }
}

function insert(box, text) {
  if (box === source && usesAce()) {
    code.insert(text);
    code.focus();
  } else {
    box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
    box.focus();
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

// Saving, and the live side

function tell(status, isTrouble = false) {
  if (source.readOnly) return;
  if (byId("saved").textContent !== status) byId("saved").textContent = status;
  byId("saved").classList.toggle("complaint", isTrouble);
}

function edited() {
  tell("Saving…");
  sendSoon(PAUSE);
}

function sendSoon(delay) {
  clearTimeout(timer);
  timer = setTimeout(send, delay);
}

function send(button) {
  clearTimeout(timer);
  requests = requests.then(() => exchange(button));
  return requests;
}

async function exchange(button) {
  takeText();
  const text = source.value;
  const body = new FormData(form);
  if (button?.name) body.set(button.name, button.value);
  if (button?.value !== "image") body.delete("image");
  try {
    const options = { method: "POST", body, headers: { Accept: "application/json" }, signal: AbortSignal.timeout(60000) };
    const response = await fetch(form.action, options);
    if (response.redirected || response.status === 403) {
      await renewToken();
      throw new Error("you are signed out. Sign in again in another tab");
    }
    if (response.status === 400 || response.status === 413) return tell("Not saved: that is too large to send.", true);
    if (!response.ok) throw new Error("the server could not take it");
    show(await response.json(), text, body, button);
  } catch (error) {
    const cause = error.name === "Error" ? error.message : "there is no reply from the server";
    tell(`Not saved: ${cause}. Your text is still here, and saving will be tried again.`, true);
    sendSoon(RETRY);
  }
}

// Signing in again changes the token that the form must send.
async function renewToken() {
  const page = new DOMParser().parseFromString(await (await fetch(form.action)).text(), "text/html");
  const token = page.querySelector("#editor [name=csrfmiddlewaretoken]");
  if (token) form.elements.csrfmiddlewaretoken.value = token.value;
}

function show(reply, text, sent, button) {
  form.elements.seen.value = reply.seen;
  byId("draft-title").textContent = reply.title;
  if (reply.address) {
    form.action = reply.address;
    history.replaceState(null, "", reply.address);
  }
  if (!reply.isSaved) tell("Not saved.", true);
  else if (text === source.value && reply.address) tell("Saved as a draft.");
  else if (text === source.value) tell("Nothing has changed yet.");
  if (reply.isSaved) savedText = text;
  // News of a clash stays for as long as the page does.
  const clash = byId("notices").querySelector("[data-clash]");
  if (!clash || reply.isRefused || /data-clash/.test(reply.notices)) fill(byId("notices"), reply.notices);
  fill(byId("faults"), reply.faults);
  markFaults();
  // Half-way through an edit, the last good preview is more use than none.
  const keepsLast = reply.isBlank && !button && live.querySelector(".card") !== null;
  const isAside = !button && (sent.get("view") === "images" || (sent.get("view") === "functions" && sent.get("find") === live.dataset.find));
  live.classList.toggle("stale", keepsLast);
  if (!keepsLast && !isAside) replaceLive(reply.live, sent);
}

// Only if it differs, or a screen reader would repeat it after every pause.
const filled = new WeakMap();
function fill(element, html) {
  if (filled.get(element) !== html) element.innerHTML = html;
  filled.set(element, html);
}

function replaceLive(html, sent) {
  const focused = live.contains(document.activeElement) ? document.activeElement : null;
  const typedSince = [...live.querySelectorAll(".answer, #find")].filter((box) => box.value !== sent.get(box.name));
  const unfolded = [...live.querySelectorAll("details")].map((each) => each.open);
  const view = form.elements.view.value;
  live.innerHTML = html;
  htmx.process(live);
  live.dataset.find = sent.get("find") ?? "";
  for (const box of typedSince) if (byId(box.id)) byId(box.id).value = box.value;
  if (view !== form.elements.view.value) live.scrollTop = 0;
  else if (view === "student") live.querySelectorAll("details").forEach((each, index) => (each.open = unfolded[index] ?? false));
  const again = focused && (byId(focused.id) ?? live.querySelector("[aria-pressed=true]"));
  again?.focus({ preventScroll: true });
  if (focused?.selectionStart != null) again.setSelectionRange?.(focused.selectionStart, focused.selectionEnd);
}

form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "tab", value: tab }));

form.addEventListener("input", ({ target }) => {
  if (target === source) edited();
  else if (target.id === "find") sendSoon(250);
  else target.closest(".part")?.classList.add("edited");
});

form.addEventListener("submit", async (event) => {
  const button = event.submitter;
  event.preventDefault();
  if (!button || "live" in button.dataset) {
    send(document.activeElement.id === "description" ? byId("add-image") : button);
    return;
  }
  // These leave the page, once any save on its way has been answered.
  clearTimeout(timer);
  if (button.value === "discard") await requests;
  else await send();
  // An unsaved text goes nowhere but to a file.
  if (button.value === "vet" && source.value !== savedText) return;
  isLeaving = true;
  const action = Object.assign(document.createElement("input"), { type: "hidden", name: "do", value: button.value });
  form.append(action);
  form.submit();
  action.remove();
});

form.addEventListener("click", ({ target }) => {
  const { line, place, insert: symbol, into } = target.closest("button")?.dataset ?? {};
  if (line) goToLine(Number(line));
  if (place) insert(source, byId(place).textContent);
  if (symbol) insert(byId(into), ` ${symbol}`);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    send(source.readOnly ? undefined : form.querySelector("[value=save]"));
  }
});

window.addEventListener("beforeunload", (event) => {
  takeText();
  if (!isLeaving && source.value !== savedText) event.preventDefault();
  isLeaving = false;
});

if (window.ace) {
  byId("switch-editor").hidden = false;
  byId("switch-editor").addEventListener("click", () => chooseEditor(prefersPlain(usesAce())));
  chooseEditor(prefersPlain());
}
if (byId("added-feedback")) byId("added-feedback").click();
else if (/^#line-\d+$/.test(location.hash)) goToLine(Number(location.hash.slice(6)));
