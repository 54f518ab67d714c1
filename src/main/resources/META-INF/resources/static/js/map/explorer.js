// The map page: drawing, the legend, the list of the sites in view, and the view kept in the address.

import { offerDrawing, showAreas } from "./drawing.js";
import { element } from "./libraries.js";
import { classSymbol, swatch } from "./symbols.js";

const byId = (id) => document.getElementById(id);
const grouped = (number) => number.toLocaleString("en");
const sitesText = (count) => `${grouped(count)} ${count === 1 ? "site" : "sites"}`;
const labelOf = (legend, index) => legend.labels[index] ?? legend.missing;

/** The fragment holds the centre in degrees and the metres to a pixel, so that back and bookmarks return to the view. */
function keepView({ map, atlas }) {
  const view = map.getView();
  const [longitude, latitude, resolution] = location.hash.slice(1).split(",").map(Number);
  if (Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90 && resolution > 0) {
    view.setCenter(atlas.toPlane([longitude, latitude]));
    view.setResolution(resolution);
  }
  map.on("moveend", () => {
    const centre = atlas.toDegrees(view.getCenter()).map((degrees) => degrees.toFixed(5));
    history.replaceState(null, "", `#${centre},${Number(view.getResolution().toPrecision(4))}`);
  });
}

function showLegend(host, { legend, counts }) {
  byId("legend").hidden = !legend.title;
  if (!legend.title) return;
  byId("legend-title").textContent = legend.title;
  const entries = counts
    .map((count, index) => element("li", {}, swatch(classSymbol(legend, index, 5.5, host.ink)), labelOf(legend, index), element("span", { className: "number" }, grouped(count))))
    .filter((_, index) => index < legend.labels.length || counts[index] > 0);
  byId("legend").querySelector("ul").replaceChildren(...entries);
}

function listEntry(host, site, legend) {
  const { code, x, y, colour, generalisedKm } = site;
  const bounds = [Math.floor(x), Math.floor(y), Math.ceil(x), Math.ceil(y)];
  const notes = [legend.title && labelOf(legend, colour), generalisedKm && `generalised to ${generalisedKm} km`].filter(Boolean);
  const show = element("button", { type: "button", className: "link", onclick: () => host.describe({ x, y, bounds }) }, code);
  return element("li", {}, show, " ", element("span", { className: "muted" }, notes.join(", ")));
}

/** A site keeps its entry, also while out of view, so that the focus can return to the one that opened a pop-up. */
function showList(host, entries, { sites, inView, listed, legend }) {
  const list = byId("in-view-list");
  listed.filter(({ code }) => !entries.has(code)).forEach((site) => entries.set(site.code, listEntry(host, site, legend)));
  const focused = document.activeElement;
  list.replaceChildren(...listed.map(({ code }) => entries.get(code)));
  if (list.contains(focused)) focused.focus({ preventScroll: true });
  const shortened = inView > listed.length ? ` The first ${listed.length} are listed; zoom in for others.` : "";
  byId("in-view-count").textContent = sites ? `${grouped(inView)} of ${sitesText(sites)}.${shortened}` : "No site matches. Remove a filter to see more.";
}

// The listeners are on the document, because a change of selection or colouring brings a new map.
document.addEventListener("map-ready", ({ target: host }) => {
  if (!host.closest(".explorer")) return;
  keepView(host);
  showAreas(host);
  offerDrawing(host, [...document.querySelectorAll("[data-draw]")], byId("draw-hint"));
  host.addEventListener("map-marks", ({ detail }) => showLegend(host, detail), { once: true });
  const entries = new Map();
  host.addEventListener("map-marks", ({ detail }) => showList(host, entries, detail));
});

// Drawing and colouring keep the view. After a change in the selection bar, the map fits the new sites.
document.addEventListener("htmx:beforeHistoryUpdate", ({ detail }) => {
  if (detail.requestConfig.elt.closest(".explorer")) detail.history.path += location.hash;
});

document.addEventListener("formdata", ({ target, formData }) => {
  if (target.id !== "colouring") return;
  if (formData.get("colour") !== "cover" || !formData.get("cover_of")) formData.delete("cover_of");
  if (!formData.get("colour")) formData.delete("colour");
});
