// Land, place names and the operator's own layer.

import { element } from "./libraries.js";

/** Metres to a pixel below which the names of each rank show. */
const NAMES_BELOW = { 1: 5200, 2: 2000, 3: 800 };

export function landLayer(atlas, ink) {
  const features = new ol.format.TopoJSON().readFeatures(atlas.land, { dataProjection: "EPSG:4326", featureProjection: atlas.code });
  const homeland =
    features.find((land) => land.get("home")) ??
    features.find((land) => land.getGeometry().intersectsCoordinate(ol.extent.getCenter(atlas.home)));
  const style = (color, zIndex) => new ol.style.Style({ fill: new ol.style.Fill({ color }), stroke: new ol.style.Stroke({ color: ink.coast, width: 0.7 }), zIndex });
  return new ol.layer.VectorImage({
    source: new ol.source.Vector({ features, attributions: "Natural Earth" }),
    imageRatio: 1.5,
    style: (land) => (land === homeland ? style(ink.land, 1) : style(ink.abroad, 0)),
  });
}

export function placeLayer(atlas, ink) {
  const features = atlas.places.map((place) => new ol.Feature({ geometry: new ol.geom.Point(atlas.toPlane([place.lon, place.lat])), place }));
  const style = (feature, resolution) => {
    const { name, kind, rank } = feature.get("place");
    if (resolution > NAMES_BELOW[rank]) return null;
    const town = kind === "town";
    const fill = new ol.style.Fill({ color: kind === "sea" ? ink.water : ink.label });
    return new ol.style.Style({
      image: town ? new ol.style.RegularShape({ points: 4, radius: 2.6, angle: Math.PI / 4, fill }) : undefined,
      text: new ol.style.Text({
        text: name,
        font: town ? `11px ${ink.sans}` : `italic 12.5px ${ink.serif}`,
        textAlign: town ? "left" : "center",
        offsetX: town ? 5 : 0,
        fill,
        stroke: kind === "sea" ? undefined : new ol.style.Stroke({ color: ink.land, width: 2.5 }),
      }),
    });
  };
  return new ol.layer.Vector({ source: new ol.source.Vector({ features }), style, declutter: true });
}

export function operatorLayers({ layer }) {
  if (!layer) return [];
  const attributions = element("span", {}, layer.credit).innerHTML;
  const source =
    layer.wmsLayers === null
      ? new ol.source.XYZ({ url: layer.url, attributions })
      : new ol.source.TileWMS({ url: layer.url, params: { LAYERS: layer.wmsLayers }, attributions });
  return [new ol.layer.Tile({ source, maxResolution: layer.belowMetres })];
}
