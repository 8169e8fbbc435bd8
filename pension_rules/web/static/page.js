// Conveniences only: the server checks every fact and figures every amount.
"use strict";

const byId = (id) => document.getElementById(id);

// Offer only the options and fields of the chosen plan and Part. What is hidden is disabled, so it is not sent.
function fitToPlan(form) {
  const plan = form.elements.plan.value;
  for (const option of form.querySelectorAll("option[data-plan]")) {
    option.hidden = option.disabled = option.dataset.plan !== plan;
    if (option.hidden && option.selected) option.parentElement.value = "";
  }
  const audience = `${plan}/${form.elements.part.value}`;
  for (const field of form.querySelectorAll("[data-for]")) {
    field.hidden = !field.dataset.for.split(" ").includes(audience);
    for (const control of field.querySelectorAll("input, select, textarea")) control.disabled = field.hidden;
  }
}

// A bill may ask for facts of its own.
function fitToBill(form) {
  for (const field of form.querySelectorAll("[data-bills]")) {
    field.hidden = !field.dataset.bills.split(" ").includes(form.elements.bill.value);
  }
}

let latestAsked = 0;

async function showClass(form) {
  const asked = ++latestAsked;
  const typed = [...new FormData(form)].filter(([, value]) => typeof value === "string");
  const response = await fetch("/class", { method: "POST", body: new URLSearchParams(typed) }).catch(() => null);
  // The server has escaped whatever was typed.
  const html = response?.ok ? await response.text() : "";
  if (asked === latestAsked && byId("standing").innerHTML !== html) byId("standing").innerHTML = html;
}

// Printing now would hand the member a statement of other facts than those on the screen.
function markStale() {
  if (!byId("stale")) return;
  byId("stale").hidden = false;
  byId("print").hidden = true;
}

function refuseLargeFile(input) {
  if (input.files[0]?.size > Number(input.dataset.most)) {
    input.value = "";
    const message = Object.assign(document.createElement("p"), { className: "error", role: "alert" });
    message.textContent = `That file is too large to be a saved ${input.dataset.holds}. Choose another.`;
    byId(`${input.id}-about`).replaceChildren(message);
  }
}

// A link to a field opens the section that holds it and puts the cursor there.
function goToField(event) {
  const target = byId(event.target.closest("a[href^='#']")?.hash.slice(1));
  const field = target?.closest(".field");
  if (!field) return;
  event.preventDefault();
  field.closest("details")?.setAttribute("open", "");
  field.hidden = false;
  field.scrollIntoView({ block: "center" });
  const control = field.querySelector("input, select, textarea");
  control.disabled = false;
  control.focus({ preventScroll: true });
}

document.addEventListener("click", goToField);
document.addEventListener("change", ({ target }) => {
  if (target.name === "plan" || target.name === "part") fitToPlan(target.form);
  if (target.name === "bill") fitToBill(target.form);
  if (target.type === "file") refuseLargeFile(target);
});
byId("facts")?.addEventListener("input", ({ target }) => {
  markStale();
  if (/^(plan|enrolled|class|tier|break_|transferred_)/.test(target.name)) showClass(target.form);
});
if (byId("print")) {
  byId("print").hidden = false;
  byId("print").addEventListener("click", () => window.print());
}
