package org.quadrat.archive.listing;

/** The number of visits in one class, such as a year or a range of cover. */
public record VisitCount(String label, long visits) {}
