// Longitudes and latitudes as people read them.

export const wrapped = (longitude) => longitude - 360 * Math.round(longitude / 360);

export const rounded = (degrees, decimals) => Number(degrees.toFixed(decimals));

export function longitudeText(longitude, decimals) {
  const east = wrapped(longitude);
  return `${Math.abs(east).toFixed(decimals)}°${Math.abs(east) === 180 ? "" : east < 0 ? " W" : " E"}`;
}

export const latitudeText = (latitude, decimals) => `${Math.abs(latitude).toFixed(decimals)}° ${latitude < 0 ? "S" : "N"}`;

/** The points of a line that runs straight in degrees, and so is curved on the map. */
export function along([x0, y0], [x1, y1], steps) {
  return Array.from({ length: steps + 1 }, (_, step) => [x0 + ((x1 - x0) * step) / steps, y0 + ((y1 - y0) * step) / steps]);
}
