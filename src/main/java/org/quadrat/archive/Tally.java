package org.quadrat.archive;

/** The number of visits in one class, such as a year or a range of cover. */
public record Tally(String label, long visits) {}
