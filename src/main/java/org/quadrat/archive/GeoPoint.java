package org.quadrat.archive;

/** A place in decimal degrees. */
public record GeoPoint(double latitude, double longitude) {}
