// Shows the filter panel in place, and keeps its counts in step with what is typed and ticked.

import { requestHeaders, showFailure } from "./page.js";
import "./name-combobox.js";

const opener = document.getElementById("selection-open");
const panel = document.getElementById("selection-panel");
let counting;

async function fetchPage(address, signal) {
  const response = await fetch(address, { headers: requestHeaders(), signal });
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

async function togglePanel(event) {
  event.preventDefault();
  if (!panel.firstChild) {
    const page = await fetchPage(opener.href).catch(() => null);
    const form = page?.querySelector("form.filters");
    if (!form) return showFailure(page?.documentElement.outerHTML);
    panel.replaceChildren(form);
  }
  panel.hidden = !panel.hidden;
  opener.setAttribute("aria-expanded", !panel.hidden);
  if (!panel.hidden) panel.querySelector("input:not([type=hidden])").focus();
}

/** Only the numbers are replaced, so that focus and the open lists stay as they are. */
async function recount(form) {
  counting?.abort();
  counting = new AbortController();
  const page = await fetchPage(`/selection?${new URLSearchParams(new FormData(form))}`, counting.signal).catch(() => null);
  if (!page) return;
  const refusal = page.getElementById("failure-detail");
  const status = form.querySelector(".actions [role=status]");
  status.textContent = (refusal ?? page.querySelector(".filters .actions [role=status]")).textContent;
  status.classList.toggle("field-error", Boolean(refusal));
  const fresh = new Map([...page.querySelectorAll("[data-count]")].map((count) => [count.dataset.count, count]));
  for (const count of form.querySelectorAll("[data-count]")) count.replaceWith(fresh.get(count.dataset.count) ?? count);
}

if (opener) {
  opener.role = "button";
  opener.setAttribute("aria-expanded", false);
  opener.setAttribute("aria-controls", panel.id);
  opener.addEventListener("click", togglePanel);
  opener.addEventListener("keydown", (event) => event.key === " " && togglePanel(event));
}

document.addEventListener("change", ({ target }) => target.form?.matches(".filters") && recount(target.form));
