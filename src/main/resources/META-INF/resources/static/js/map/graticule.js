// Meridians and parallels. OpenLayers' own graticule breaks at 180°.

import { along, latitudeText, longitudeText } from "./degrees.js";

const STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20];
const LINE_PARTS = 120;
const PIXELS_APART = 130;
const LABEL_INSET = 12;

/** West, south, east and north of what an extent shows, from a grid of samples. */
function degreesShown(atlas, [left, bottom, right, top]) {
  const samples = along([left, bottom], [left, top], 8)
    .flatMap(([, y]) => along([left, y], [right, y], 8))
    .map(atlas.toDegrees)
    .filter((point) => point?.every(Number.isFinite));
  return ol.extent.boundingExtent(samples.map(([longitude, latitude]) => [atlas.unbroken(longitude), latitude]));
}

function multiples(from, to, pixels) {
  const step = STEPS.find((it) => it >= ((to - from) * PIXELS_APART) / pixels) ?? STEPS.at(-1);
  const first = Math.ceil(from / step);
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  return Array.from({ length: Math.max(0, Math.floor(to / step) - first + 1) }, (_, index) => [(first + index) * step, decimals]);
}

export function graticuleLayer(map, atlas, ink, labelled) {
  const source = new ol.source.Vector();

  function line(from, to, text, inset, placing) {
    const points = along(from, to, LINE_PARTS).map(atlas.toPlane);
    const drawn = new ol.Feature(new ol.geom.LineString(points));
    drawn.setStyle(new ol.style.Style({ stroke: new ol.style.Stroke({ color: ink.graticule, width: 0.7 }) }));
    source.addFeature(drawn);
    const entry = points.find((point) => ol.extent.containsCoordinate(inset, point));
    if (!labelled || !entry) return;
    const label = new ol.Feature(new ol.geom.Point(entry));
    label.setStyle(new ol.style.Style({ text: new ol.style.Text({ text, font: `10px ${ink.sans}`, fill: new ol.style.Fill({ color: ink.label }), ...placing }) }));
    source.addFeature(label);
  }

  function redraw() {
    const view = map.getView();
    const extent = view.calculateExtent();
    const inset = ol.extent.buffer(extent, -LABEL_INSET * view.getResolution());
    const [west, south, east, north] = degreesShown(atlas, extent);
    const [width, height] = map.getSize();
    source.clear();
    for (const [longitude, decimals] of multiples(west, east, width)) {
      line([longitude, north], [longitude, south], longitudeText(longitude, decimals), inset, { offsetY: -3 });
    }
    for (const [latitude, decimals] of multiples(south, north, height)) {
      line([east, latitude], [west, latitude], latitudeText(latitude, decimals), inset, { textAlign: "right", textBaseline: "bottom", offsetX: 8 });
    }
  }

  map.on("moveend", redraw);
  return new ol.layer.Vector({ source, declutter: "graticule" });
}
