// The cover grid: moving by keyboard, a blank line always at hand, running totals, and saving as it changes.
import { clearFailure, requestHeaders, showFailure } from "./page.js";

const form = document.getElementById("cover-grid");
const body = form.querySelector("tbody");
const status = document.getElementById("grid-status");
const blankLine = body.lastElementChild.cloneNode(true);

const control = (line, kind) => line.querySelector(`[name^="${kind}."]`);
const isBlank = (line) => !control(line, "name").value.trim() && !control(line, "cover").value.trim();

function addLine() {
  const index = body.rows.length;
  const line = blankLine.cloneNode(true);
  for (const element of line.querySelectorAll("*")) {
    for (const attribute of ["name", "id", "aria-describedby", "aria-label"]) {
      const value = element.getAttribute(attribute);
      if (value) {
        element.setAttribute(attribute, value.replace(/\.\d+$/, `.${index}`).replace(/line \d+$/, `line ${index + 1}`));
      }
    }
  }
  control(line, "type").value = control(body.lastElementChild, "type").value;
  body.append(line);
}

function focus(line, kind) {
  const input = line && control(line, kind);
  input?.focus();
  input?.select?.();
}

function showTotals() {
  const filled = [...body.rows].filter((line) => !isBlank(line));
  const totals = new Map([["Lines", filled.length]]);
  for (const line of filled) {
    const group = control(line, "type").value + (control(line, "dead").checked ? ", dead" : "") + " (%)";
    const cover = parseFloat(control(line, "cover").value.replace(",", "."));
    totals.set(group, (totals.get(group) ?? 0) + (cover > 0 ? cover : 0));
  }
  const cell = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  document.getElementById("grid-totals")
    .replaceChildren(...[...totals].flatMap(([group, total]) => [cell("dt", group), cell("dd", Number(total.toFixed(3)))]));
}

// Saves run one after another, because each needs the row ids that the one before was given.
let saving = Promise.resolve();
let waiting = false;
let unsaved = false;

function save() {
  if (!waiting) {
    waiting = true;
    saving = saving.then(send);
  }
}

async function send() {
  waiting = false;
  unsaved = false;
  status.textContent = "Saving…";
  const response = await fetch(form.action, { method: "POST", headers: requestHeaders(), body: new URLSearchParams(new FormData(form)) }).catch(() => null);
  if (!response?.ok) {
    unsaved = true;
    status.textContent = "Not saved";
    showFailure(response?.status, await response?.text());
    return;
  }
  (await response.json()).forEach((saved, index) => {
    const line = body.rows[index];
    control(line, "row").value = saved.rowId;
    control(line, "seen").value = saved.seen;
    line.querySelector(".field-error").textContent = line.contains(document.activeElement) ? "" : saved.errors.join(" ");
  });
  clearFailure();
  status.textContent = waiting ? "Saving…" : "Saved";
}

body.addEventListener("input", ({ target }) => {
  unsaved = true;
  const line = target.closest("tr");
  if (target.matches("select")) {
    for (let later = line.nextElementSibling; later; later = later.nextElementSibling) {
      control(later, "type").value = isBlank(later) ? target.value : control(later, "type").value;
    }
  }
  if (!isBlank(body.lastElementChild)) {
    addLine();
  }
  showTotals();
});

body.addEventListener("change", save);

body.addEventListener("keydown", (event) => {
  const line = event.target.closest("tr");
  const kind = event.target.name.split(".")[0];
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    form.requestSubmit(form.querySelector('[value="leave"]'));
  } else if (event.key === "Enter") {
    kind === "name" ? focus(line, "cover") : focus(line.nextElementSibling, "name");
  } else if (kind !== "type" && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
    focus(event.key === "ArrowDown" ? line.nextElementSibling : line.previousElementSibling, kind);
  } else {
    return;
  }
  event.preventDefault();
});

body.addEventListener("name-chosen", ({ target }) => focus(target.closest("tr"), "cover"));

document.getElementById("source").addEventListener("keydown", (event) => {
  if (event.key === "Enter") {
    event.preventDefault();
    form.requestSubmit(form.querySelector('[value="copy"]'));
  }
});

// The buttons send the whole grid too, so they wait for the ids of lines that are being saved.
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const { name, value } = event.submitter;
  document.activeElement.blur();
  await saving;
  unsaved = false;
  form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  form.submit();
});

window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

showTotals();
const firstGap = [...body.rows].find((line) => !control(line, "cover").value);
focus(firstGap, isBlank(firstGap) ? "name" : "cover");
