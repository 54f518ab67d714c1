package org.quadrat.catalog;

/** What a data table is about. Forms and lists group the tables by it. */
public enum Subject {
    /** The projects, sites and visits to which all observations belong. */
    PLOTS,
    VEGETATION,
    STRUCTURE,
    ENVIRONMENT
}
