package org.quadrat.ecology.diversity;

/** The number of taxa to expect in so many visits, and its standard deviation. */
public record AccumulationPoint(int visits, double richness, double deviation) {}
