package org.quadrat.archive.map;

/**
 * A site on the map's plane.
 *
 * @param colour its class in the legend
 * @param generalisedKm the side of the cell whose centre stands in for it, or 0 if this is its true place
 */
public record MappedSite(String code, double x, double y, int colour, int generalisedKm) {}
