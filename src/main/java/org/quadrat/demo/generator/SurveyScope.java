package org.quadrat.demo.generator;

/** How completely a crew records a group of plants. */
enum SurveyScope {
    EXHAUSTIVE("exhaustive", 0),
    NON_TRACE_SPECIES("non-trace species", 1),
    COMMON_SPECIES("common species", 2),
    HIGH_COVER_SPECIES("high cover species", 4),
    GENUS("genus", 1),
    CATEGORY("category", 1),
    NONE("none", Double.POSITIVE_INFINITY);

    final String term;
    private final double leastCover;

    SurveyScope(String term, double leastCover) {
        this.term = term;
        this.leastCover = leastCover;
    }

    boolean notices(double cover) {
        return cover >= leastCover;
    }
}
