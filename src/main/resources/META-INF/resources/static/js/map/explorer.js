// The map page: drawing, the legend, the list of the sites in view, and the view kept in the address.

import { offerDrawing, showAreas } from "./drawing.js";
import { element } from "./libraries.js";
import { classSymbol, swatch } from "./symbols.js";

const host = document.querySelector("site-map");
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
    byId("colouring").action = `/map${location.hash}`;
  });
}

function showLegend({ legend, counts }) {
  byId("legend").hidden = !legend.title;
  if (!legend.title) return;
  byId("legend-title").textContent = legend.title;
  const entries = counts
    .map((count, index) => element("li", {}, swatch(classSymbol(legend, index, 5.5, host.ink)), labelOf(legend, index), element("span", { className: "number" }, grouped(count))))
    .filter((_, index) => index < legend.labels.length || counts[index] > 0);
  byId("legend").querySelector("ul").replaceChildren(...entries);
}

function listEntry(site, legend) {
  const { code, x, y, colour, generalisedKm } = site;
  const bounds = [Math.floor(x), Math.floor(y), Math.ceil(x), Math.ceil(y)];
  const notes = [legend.title && labelOf(legend, colour), generalisedKm && `generalised to ${generalisedKm} km`].filter(Boolean);
  const show = element("button", { type: "button", className: "link", onclick: () => host.describe({ x, y, bounds }) }, code);
  const entry = element("li", {}, show, " ", element("span", { className: "muted" }, notes.join(", ")));
  entry.dataset.code = code;
  return entry;
}

/** Entries that stay in view are kept, so that the focus can return to the one that opened a pop-up. */
function showList({ sites, inView, listed, legend }) {
  const list = byId("in-view-list");
  const kept = new Map([...list.children].map((entry) => [entry.dataset.code, entry]));
  const focused = document.activeElement;
  list.replaceChildren(...listed.map((site) => kept.get(site.code) ?? listEntry(site, legend)));
  if (list.contains(focused)) focused.focus({ preventScroll: true });
  const shortened = inView > listed.length ? ` The first ${listed.length} are listed; zoom in for others.` : "";
  byId("in-view-count").textContent = sites ? `${grouped(inView)} of ${sitesText(sites)}.${shortened}` : "No site matches. Remove a filter to see more.";
}

host.addEventListener("map-ready", () => {
  keepView(host);
  showAreas(host);
  offerDrawing(host, [...document.querySelectorAll("[data-draw]")], byId("draw-hint"));
});
host.addEventListener("map-marks", ({ detail }) => showLegend(detail), { once: true });
host.addEventListener("map-marks", ({ detail }) => showList(detail));

byId("colour").addEventListener("change", ({ target }) => (byId("cover-field").hidden = target.value !== "cover"));
byId("colouring").addEventListener("formdata", ({ formData }) => {
  if (formData.get("colour") !== "cover" || !formData.get("cover_of")) formData.delete("cover_of");
  if (!formData.get("colour")) formData.delete("colour");
});
