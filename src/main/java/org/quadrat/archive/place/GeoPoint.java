package org.quadrat.archive.place;

/** A place in decimal degrees. */
public record GeoPoint(double latitude, double longitude) {}
