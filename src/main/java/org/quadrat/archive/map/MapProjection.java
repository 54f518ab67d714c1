package org.quadrat.archive.map;

import org.quadrat.archive.place.Datum;

/**
 * The plane that the map is drawn on.
 *
 * @param definition a PROJ string
 * @param home the archive's region on that plane
 * @param datum of the degrees that the map shows
 */
public record MapProjection(String code, String definition, PlaneBox home, Datum datum) {}
