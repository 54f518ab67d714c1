// Shows the selection's areas, and lets the visitor draw one in their place.

import { visit } from "../in-place.js";
import { AREAS, ringsOnMap } from "./areas.js";
import { areaStyle } from "./symbols.js";

export function showAreas({ map, atlas, ink, dataset }) {
  const features = [...new URLSearchParams(dataset.selection)]
    .filter(([name]) => Object.hasOwn(AREAS, name))
    .flatMap(([name, value]) => ringsOnMap(name, value, atlas))
    .map((ring) => new ol.Feature(new ol.geom.Polygon([ring])));
  map.addLayer(new ol.layer.Vector({ source: new ol.source.Vector({ features }), style: areaStyle(ink), zIndex: 1 }));
}

function select(host, name, value) {
  const parameters = new URLSearchParams(host.dataset.selection);
  Object.keys(AREAS).forEach((area) => parameters.delete(area));
  parameters.set(name, value);
  visit(`/map?${parameters.toString().replaceAll("%2C", ",")}`, host);
}

function drawInteraction(host, name) {
  const { atlas, ink } = host;
  let value;
  const fromTwoPoints = (points, shape = new ol.geom.Polygon([])) => {
    value = AREAS[name].value(points, atlas);
    shape.setCoordinates(ringsOnMap(name, value, atlas));
    return shape;
  };
  const kind = name === "within" ? { type: "Polygon" } : { type: "Circle", geometryFunction: fromTwoPoints };
  const draw = new ol.interaction.Draw({ ...kind, style: areaStyle(ink), stopClick: true });
  draw.on("drawend", ({ feature }) => select(host, name, value ?? AREAS[name].value(feature.getGeometry().getCoordinates()[0], atlas)));
  return draw;
}

export function offerDrawing(host, buttons, hint) {
  function choose(chosen) {
    if (host.drawing) host.map.removeInteraction(host.drawing);
    host.drawing = chosen && drawInteraction(host, chosen.dataset.draw);
    if (host.drawing) host.map.addInteraction(host.drawing);
    buttons.forEach((button) => (button.ariaPressed = String(button === chosen)));
    hint.textContent = chosen ? `${AREAS[chosen.dataset.draw].hint} Escape cancels.` : "";
  }
  buttons.forEach((button) => button.addEventListener("click", () => choose(button.ariaPressed === "true" ? null : button)));
}

document.addEventListener("keydown", ({ key }) => key === "Escape" && document.querySelector("[data-draw][aria-pressed=true]")?.click());
