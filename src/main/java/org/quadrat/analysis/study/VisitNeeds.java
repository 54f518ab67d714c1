package org.quadrat.analysis.study;

/** What a method needs of a visit. Those that lack it are left out, and the result says so. */
public enum VisitNeeds {
    NOTHING,
    PLANTS,
    PLANTS_AND_GROUP
}
