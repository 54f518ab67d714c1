package org.quadrat.archive.query;

import java.util.Locale;

/** The ways in which a column can be filtered. A parameter names one after the column, as in {@code ph.gte}. */
public enum FilterOperator {
    EQ("is", "%s = %s"),
    NE("is not", "%s IS DISTINCT FROM %s"),
    CONTAINS("contains", "strpos(lower(%s::text), lower(%s)) > 0"),
    STARTS("starts with", "starts_with(lower(%s::text), lower(%s))"),
    GT("is more than", "%s > %s"),
    GTE("is at least", "%s >= %s"),
    LT("is less than", "%s < %s"),
    LTE("is at most", "%s <= %s"),
    EMPTY("is empty", "(%s IS NULL) = %s");

    private final String words;
    private final String condition;

    FilterOperator(String words, String condition) {
        this.words = words;
        this.condition = condition;
    }

    public String suffix() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String words() {
        return words;
    }

    public String parameter(QueryColumn column) {
        return column.name() + "." + suffix();
    }

    String condition(String expression, String placeholder) {
        return condition.formatted(expression, placeholder);
    }
}
