package org.quadrat.archive.names;

/** A place where names were written, in decimal degrees. */
public record Position(double latitude, double longitude) {}
