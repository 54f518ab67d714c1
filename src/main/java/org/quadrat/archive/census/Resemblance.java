package org.quadrat.archive.census;

/**
 * How like another visit this one is.
 *
 * @param percent Bray-Curtis similarity
 * @param otherCoverType whether the two measured cover in different ways
 */
public record Resemblance(String visit, double percent, int sharedTaxa, boolean otherCoverType) {}
