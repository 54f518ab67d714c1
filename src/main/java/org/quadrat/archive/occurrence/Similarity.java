package org.quadrat.archive.occurrence;

/**
 * How like another visit this one is.
 *
 * @param percent Bray-Curtis similarity
 * @param otherCoverType whether the two measured cover in different ways
 */
public record Similarity(String visit, double percent, int sharedTaxa, boolean otherCoverType) {}
