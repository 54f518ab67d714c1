package org.quadrat.archive.map;

/**
 * The plane that the map is drawn on.
 *
 * @param definition a PROJ string
 * @param home the archive's region on that plane
 */
public record MapProjection(String code, String definition, PlaneBox home) {}
