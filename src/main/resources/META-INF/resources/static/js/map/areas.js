// The areas of a selection: each as the value of its parameter, and as rings on the map.

import { along, rounded, wrapped } from "./degrees.js";

const EDGE_PARTS = 32;

/** A drawn edge is straight on the map. It gets a point this often, so that the server's edges follow it closely. */
const METRES_BETWEEN_POINTS = 150_000;

const numbers = (value) => value.split(",").map(Number);
const position = (atlas, point) => atlas.toDegrees(point).map((degrees) => rounded(degrees, 4));
const curved = (corners) => corners.slice(1).flatMap((corner, index) => along(corners[index], corner, EDGE_PARTS));

export const AREAS = {
  bbox: {
    hint: "Click two opposite corners.",
    value(points, atlas) {
      const corners = points.map((point) => position(atlas, point)).map(([longitude, latitude]) => [atlas.unbroken(longitude), latitude]);
      const [west, south, east, north] = ol.extent.boundingExtent(corners);
      return [rounded(wrapped(west), 4), south, rounded(wrapped(east), 4), north].join();
    },
    rings(value) {
      const [west, south, edge, north] = numbers(value);
      const east = edge < west ? edge + 360 : edge;
      return [curved([[west, south], [east, south], [east, north], [west, north], [west, south]])];
    },
  },
  near: {
    hint: "Click the centre, then the rim.",
    value(points, atlas) {
      const [centre, rim] = points.map((point) => position(atlas, point));
      return [...centre, Number((ol.sphere.getDistance(centre, rim) / 1000).toPrecision(3))].join();
    },
    rings(value) {
      const [longitude, latitude, km] = numbers(value);
      return ol.geom.Polygon.circular([longitude, latitude], km * 1000, 96).getCoordinates();
    },
  },
  within: {
    hint: "Click each corner, then the first again.",
    value(points, atlas) {
      const ring = points.slice(1).flatMap((point, index) => {
        const length = Math.hypot(point[0] - points[index][0], point[1] - points[index][1]);
        return along(points[index], point, Math.max(1, Math.ceil(length / METRES_BETWEEN_POINTS))).slice(0, -1);
      });
      return `POLYGON((${[...ring, ring[0]].map((point) => position(atlas, point).join(" ")).join()}))`;
    },
    rings(value, atlas) {
      const shape = new ol.format.WKT().readGeometry(value);
      return (shape.getPolygons?.() ?? [shape])
        .flatMap((polygon) => polygon.getCoordinates())
        .map((ring) => curved(ring.map(([longitude, latitude]) => [atlas.unbroken(longitude), latitude])));
    },
  },
};

export const ringsOnMap = (name, value, atlas) => AREAS[name].rings(value, atlas).map((ring) => ring.map(atlas.toPlane));
