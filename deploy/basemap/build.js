// Rebuilds the bundled base map. In this folder: npm install && npm run build
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import mapshaper from "mapshaper";
import { feature } from "topojson-client";

const TARGET = new URL("../../src/main/resources/META-INF/resources/static/map/land.topo.json", import.meta.url);
const COUNTRIES = ["United States of America", "Canada", "Russia", "China", "Japan", "North Korea"];
const [WEST, SOUTH, EAST, NORTH] = [-234, 40, -100, 84];
const SOUTH_OF_ALASKA = 50;

const world = createRequire(import.meta.url)("world-atlas/countries-10m.json");

// Longitudes run on below -180, so land that crosses the antimeridian stays in one piece.
const continuous = (ring) => ring.map(([lon, lat]) => [lon > 0 ? lon - 360 : lon, lat]);

function nameOf(country, rings) {
  if (country !== "United States of America") return country;
  return rings[0][0][1] > SOUTH_OF_ALASKA ? "Alaska" : "United States";
}

const polygon = (rings, properties) => ({ type: "Feature", properties, geometry: { type: "Polygon", coordinates: rings } });

const parts = feature(world, world.objects.countries)
  .features.filter((country) => COUNTRIES.includes(country.properties.name))
  .flatMap(({ geometry, properties }) =>
    geometry.coordinates.map((rings) => polygon(rings.map(continuous), { name: nameOf(properties.name, rings) })),
  );

// A vertex at every degree lets the frame's parallels curve when projected.
const meridians = Array.from({ length: EAST - WEST + 1 }, (_, step) => WEST + step);
const frame = [...meridians.map((lon) => [lon, SOUTH]), ...meridians.toReversed().map((lon) => [lon, NORTH]), [WEST, SOUTH]];

const output = await mapshaper.applyCommands(
  "-i land.json -clip frame.json -dissolve fields=name -o out.json format=topojson quantization=50000",
  { "land.json": { type: "FeatureCollection", features: parts }, "frame.json": polygon([frame], {}) },
);
writeFileSync(TARGET, output["out.json"]);
