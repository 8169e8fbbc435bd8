// Conveniences only: without them the editor has a Check button, and a run's page reloads itself. Needs page.js.
"use strict";

const PAUSE_BEFORE_CHECK = 400;
const PAUSE_BEFORE_RETRY = 2000;
const PAUSE_BETWEEN_LOOKS = 300;

function startEditor(form) {
  const text = byId("text"), lines = byId("lines"), reading = byId("reading"), verdict = byId("verdict");
  let savedText = "unsaved" in form.dataset ? null : text.defaultValue;
  let checkedText = "checked" in form.dataset ? text.defaultValue : null;
  let timer, checking = false, leaving = false;

  // Marks belong to the text that was checked, so they go as soon as it changes.
  function drawLines() {
    const drawn = text.value.split("\n").map((textContent) => Object.assign(document.createElement("div"), { textContent }));
    lines.replaceChildren(...drawn);
    for (const link of text.value === checkedText ? reading.querySelectorAll("[data-fault]") : []) {
      const line = drawn[Math.min(link.dataset.line, drawn.length) - 1];
      if ("fault" in line.dataset) continue;
      line.dataset.fault = "";
      const words = line.appendChild(Object.assign(document.createElement("span"), { textContent: link.dataset.fault }));
      words.style.maxWidth = `${Math.max(lines.clientWidth - words.offsetLeft - 8, 0)}px`;
    }
  }

  function showVerdict() {
    const faulty = Boolean(reading.querySelector(".faults"));
    verdict.textContent = reading.querySelector("[data-verdict]")?.dataset.verdict ?? "";
    verdict.classList.toggle("error", faulty);
    text.setAttribute("aria-invalid", faulty);
    reading.removeAttribute("aria-busy");
    drawLines();
  }

  function checkSoon(pause) {
    clearTimeout(timer);
    timer = setTimeout(check, pause);
  }

  async function check() {
    if (checking) return;
    const sent = text.value;
    if (sent === checkedText) return showVerdict();
    checking = true;
    const response = await fetch("/bills/check", { method: "POST", body: new URLSearchParams({ text: sent }) }).catch(() => null);
    const html = [200, 400].includes(response?.status) ? await response.text().catch(() => null) : null;
    checking = false;
    if (sent !== text.value) return checkSoon(0);
    if (html === null) {
      verdict.textContent = response?.status === 413 ? "Too long to check" : response ? "Waiting for the server" : "The server does not answer";
      verdict.classList.add("error");
      return response?.status === 413 || checkSoon(PAUSE_BEFORE_RETRY);
    }
    // The server has escaped whatever was typed.
    reading.innerHTML = html;
    checkedText = sent;
    showVerdict();
  }

  function goToLine(number) {
    const before = text.value.split("\n").slice(0, number);
    const start = before.join("\n").length - before.at(-1).trimStart().length;
    text.focus({ preventScroll: true });
    text.setSelectionRange(start, start);
    lines.children[before.length - 1].scrollIntoView({ block: "center" });
  }

  // Tab is left alone, so that the keyboard can leave the box. A new line starts where YAML would have it.
  function indentNewLine(event) {
    const line = text.value.slice(0, text.selectionStart).split("\n").at(-1);
    const depth = line.match(/^ *(- )?/)[0].length + (line.trimEnd().endsWith(":") ? 2 : 0);
    // Unlike setting the value, this can be undone.
    if (document.execCommand("insertText", false, `\n${" ".repeat(depth)}`)) event.preventDefault();
  }

  text.addEventListener("input", () => {
    drawLines();
    reading.setAttribute("aria-busy", "true");
    checkSoon(PAUSE_BEFORE_CHECK);
  });
  text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !(event.isComposing || event.ctrlKey || event.metaKey)) indentNewLine(event);
  });
  reading.addEventListener("click", (event) => {
    if (!event.target.dataset.line) return;
    event.preventDefault();
    event.stopPropagation();
    goToLine(Number(event.target.dataset.line));
  });
  form.addEventListener("submit", ({ submitter }) => {
    if (submitter === byId("save")) savedText = text.value;
    else leaving = true;
  });
  addEventListener("beforeunload", (event) => {
    if (!leaving && text.value !== savedText) event.preventDefault();
    leaving = false;
  });
  addEventListener("resize", drawLines);
  // The browser may have put back what was typed, which it does after this script has run.
  addEventListener("pageshow", () => {
    drawLines();
    check();
  });
  byId("check").hidden = true;
}

async function followRun(bar) {
  const response = await fetch(bar.dataset.from).catch(() => null);
  const run = response?.ok ? await response.json().catch(() => null) : null;
  if (run?.ended || response?.status === 404) return location.reload();
  if (run?.share) bar.value = run.share;
  byId("elapsed").textContent = run ? `${Math.floor(run.share * 100)}% done after ${run.seconds} s` : "The server does not answer.";
  setTimeout(followRun, run ? PAUSE_BETWEEN_LOOKS : PAUSE_BEFORE_RETRY, bar);
}

// Ctrl+Enter does in a textarea what Enter does in any other field.
document.addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
  if (key === "Enter" && (ctrlKey || metaKey) && target.matches("textarea")) target.form.querySelector(".primary").click();
});
// A bill is checked before its run starts, which can take a moment.
document.addEventListener("submit", ({ submitter }) => {
  if (submitter?.value === "price" || submitter?.name === "bill") document.body.classList.add("waiting");
});
addEventListener("pagehide", () => document.body.classList.remove("waiting"));
if (byId("editor")) startEditor(byId("editor"));
if (byId("progress")) followRun(byId("progress"));
