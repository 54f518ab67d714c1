// The filter panel under the selection bar. htmx fetches it and keeps its counts in step; this opens and closes it.

import { parsePage } from "./page.js";
import "./name-combobox.js";

const byId = (id) => document.getElementById(id);

function showPanel(shown) {
  byId("selection-panel").hidden = !shown;
  byId("selection-open").ariaExpanded = String(shown);
}

function openPanel() {
  showPanel(true);
  byId("filters").querySelector("[data-focus], input:not([type=hidden])").focus();
}

htmx.onLoad((content) => {
  const opener = content.querySelector("#selection-open");
  if (!opener) return;
  opener.role = "button";
  opener.setAttribute("aria-controls", "selection-panel");
  showPanel(false);
  opener.addEventListener("keydown", (event) => event.key === " " && (event.preventDefault(), opener.click()));
  // The panel is fetched once, so that closing it loses nothing.
  opener.addEventListener("htmx:confirm", (event) => {
    if (!byId("filters")) return;
    event.preventDefault();
    event.stopPropagation();
    if (byId("selection-panel").hidden) openPanel();
    else showPanel(false);
  });
  opener.addEventListener("htmx:afterRequest", () => byId("filters") && openPanel());
});

// Values that make no selection are explained inside the panel, and the page behind it stays.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.xhr.status !== 400) return;
  const source = detail.requestConfig.elt;
  if (source === byId("filter-status")) detail.selectOverride = "#failure-detail";
  const refused = source === byId("filters") && parsePage(detail.serverResponse).getElementById("filters");
  if (refused) Object.assign(detail, { target: source, serverResponse: refused.outerHTML, selectOverride: "#filters" });
}, true);
