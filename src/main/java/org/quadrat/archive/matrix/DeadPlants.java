package org.quadrat.archive.matrix;

import java.util.Locale;

/** What a matrix does with the cover of dead plants. */
public enum DeadPlants {
    EXCLUDE("NOT dead_status", "Dead plants are left out."),
    INCLUDE("true", "Dead plants are added to the living."),
    ONLY("dead_status", "Only dead plants are counted.");

    private final String condition;
    private final String description;

    DeadPlants(String condition, String description) {
        this.condition = condition;
        this.description = description;
    }

    public String parameter() {
        return name().toLowerCase(Locale.ROOT);
    }

    String condition() {
        return condition;
    }

    String description() {
        return description;
    }
}
